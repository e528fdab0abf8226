package org.orbitherm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitherm.analysis.Analysis;
import org.orbitherm.analysis.Result;
import org.orbitherm.diagram.Labels;
import org.orbitherm.exchange.Formats;
import org.orbitherm.exchange.Imported;
import org.orbitherm.model.units.TemperatureScale;
import org.orbitherm.report.Report;
import org.orbitherm.solver.SolverException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves cases into a report. */
@Command(name = "report", description = "Solve the cases, by default all, and write a report.")
final class ReportCommand extends ModelCommand {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The .html, .pdf or .xlsx file. Default: NAME-report.html in the current folder.")
  private @Nullable Path out;

  @Option(names = "--kelvin", description = "Give temperatures in K instead of degrees Celsius.")
  private boolean kelvin;

  @Option(names = "--fail-on-limits", description = "Exit with status 3 if a limit is exceeded.")
  private boolean failOnLimits;

  @Mixin private AnalysisOptions options = new AnalysisOptions();

  @Override
  int run(Imported imported) {
    Path file = out != null ? out : Path.of(Formats.stem(input) + "-report.html");
    Report.requireFormat(file);
    requireWhole(imported.model());
    List<Analysis> analyses =
        options.requests(imported.model()).stream()
            .map(request -> Analysis.prepare(imported.model(), request))
            .toList();
    List<Result> results = new ArrayList<>();
    for (Analysis analysis : analyses) {
      try {
        results.add(solve(analysis));
      } catch (SolverException e) {
        return notConverged(analysis, e);
      }
    }
    Report.of(
            results,
            String.valueOf(input.toAbsolutePath().normalize().getFileName()),
            imported.warnings(),
            kelvin ? TemperatureScale.KELVIN : TemperatureScale.CELSIUS)
        .write(file);
    say("Solved " + Labels.count(results.size(), "case") + ". The report is " + file);
    return failOnLimits && results.stream().anyMatch(result -> !result.violations().isEmpty())
        ? Main.LIMIT_EXCEEDED
        : Main.DONE;
  }
}
