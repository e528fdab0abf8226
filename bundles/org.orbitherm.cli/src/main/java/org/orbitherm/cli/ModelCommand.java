package org.orbitherm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.orbitherm.analysis.Analysis;
import org.orbitherm.analysis.Result;
import org.orbitherm.exchange.Formats;
import org.orbitherm.exchange.Imported;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Problem;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.solver.SolverException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the commands that read a model share: the input, and messages that name file and line. */
abstract class ModelCommand implements Callable<Integer> {
  private static final int MOST_SHOWN = 50;

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "A .thermal file, or a folder of tables.")
  Path input = Path.of("");

  @Spec private @Nullable CommandSpec spec;

  /** Does the command's work, and returns the exit status. */
  abstract int run(Imported imported);

  @Override
  public final Integer call() {
    Imported imported = Formats.read(input);
    imported.warnings().forEach(warning -> say("warning: " + warning));
    try {
      return run(imported);
    } catch (ModelException e) {
      show(e.problems());
      return Main.BAD_INPUT;
    }
  }

  /** Prints a line to standard error. */
  final void say(String line) {
    Objects.requireNonNull(spec).commandLine().getErr().println(line);
  }

  final void show(List<Problem> problems) {
    problems.stream()
        .limit(MOST_SHOWN)
        .forEach(problem -> say((problem.isError() ? "error: " : "warning: ") + located(problem)));
    if (problems.size() > MOST_SHOWN) {
      say("and " + (problems.size() - MOST_SHOWN) + " more");
    }
  }

  private String located(Problem problem) {
    EObject element = problem.element();
    if (element == null) {
      return problem.text();
    }
    OptionalInt line = ThermalFiles.lineOf(element);
    return input + (line.isPresent() ? ":" + line.getAsInt() : "") + ": " + problem.text();
  }

  /** Solves, with progress on a long run, and shows the warnings. */
  final Result solve(Analysis analysis) {
    Result result = analysis.solve(new Progress(analysis.settings().name(), this::say));
    show(result.warnings());
    result.violations().stream()
        .limit(MOST_SHOWN)
        .forEach(line -> say("limit: " + line + " in case " + result.settings().name()));
    return result;
  }

  final int notConverged(Analysis analysis, SolverException failure) {
    say("error: " + input + ": case " + analysis.settings().name() + ": " + failure.getMessage());
    return Main.NOT_CONVERGED;
  }
}
