package org.orbitherm.whole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.orbitherm.analysis.Analysis;
import org.orbitherm.analysis.Margin;
import org.orbitherm.analysis.Request;
import org.orbitherm.analysis.Result;
import org.orbitherm.analysis.study.Findings;
import org.orbitherm.analysis.study.Job;
import org.orbitherm.analysis.study.Journal;
import org.orbitherm.analysis.study.Outcome;
import org.orbitherm.analysis.study.Output;
import org.orbitherm.analysis.study.PreparedStudy;
import org.orbitherm.analysis.study.Run;
import org.orbitherm.analysis.study.Runner;
import org.orbitherm.analysis.study.Worker;
import org.orbitherm.model.Models;
import org.orbitherm.model.Names;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.study.Sizing;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.solver.Monitor;

/** Runs the study of a model, and holds its first runs to plain solves with the same values. */
final class Studied implements Runner {
  private static final int COMPARED = 2;

  private static final int RUN_LIMIT = 40;

  private final ThermalModel model;
  private final boolean toTheEnd;
  private Worker worker;
  private int count;

  private Studied(ThermalModel model, boolean toTheEnd) {
    this.model = model;
    this.toTheEnd = toTheEnd;
  }

  /** A steady study is cheap enough to finish. A design that it approves must keep its limits. */
  static void runsEqualPlainSolves(ThermalModel model, Result plain) {
    try (Studied runner = new Studied(model, plain.settings().isSteady())) {
      Findings findings =
          new PreparedStudy(model.getStudies().get(0)).run(runner, Journal.NONE, Monitor.NONE);
      if (findings.study() instanceof Sizing && findings.standing() == Findings.Standing.MET) {
        ThermalModel sized = EcoreUtil.copy(model);
        findings.applyTo(sized);
        assertThat(Results.solve(sized, plain.settings().name()).violations())
            .as("the sized design")
            .isEmpty();
      }
    } catch (CancellationException enough) {
      assertThat(enough).hasMessage("enough runs");
    }
  }

  @Override
  public void run(Job job, List<Run> runs, Consumer<Outcome> finished, Monitor monitor) {
    worker = worker == null ? new Worker(job) : worker;
    for (Run run : runs) {
      if (count == (toTheEnd ? RUN_LIMIT : COMPARED)) {
        throw new CancellationException("enough runs");
      }
      Outcome outcome = worker.solve(run, monitor);
      if (count++ < COMPARED) {
        compare(job, outcome);
      }
      finished.accept(outcome);
    }
  }

  private void compare(Job job, Outcome outcome) {
    Run run = outcome.run();
    assertThat(outcome.error()).as("run " + run).isEmpty();
    ThermalModel edited = EcoreUtil.copy(model);
    Request request = Request.all(edited).get(run.analysis());
    if (job.overriding()) {
      run.settings().forEach(request::set);
    } else {
      edited
          .getParameters()
          .forEach(
              each ->
                  each.setValue(run.settings().getOrDefault(Names.path(each), each.getValue())));
    }
    List<Element> conductors = new ArrayList<>(Models.all(edited, Submodel::getLinks));
    conductors.addAll(Models.all(edited, Submodel::getCouplingTables));
    if (run.conductor() >= 0) {
      request.scale(conductors.get(run.conductor()), run.factor());
    }
    Result plain = Analysis.solve(edited, request);
    // A fit solves more finely than its case asks for.
    boolean finer = run.test() >= 0 && !plain.settings().isSteady();
    for (int k = 0; k < job.outputs().size() && !(finer && Results.isErratic(plain)); k++) {
      Output output = job.outputs().get(k);
      double expected = valueOf(output, plain);
      if (!Double.isNaN(expected)) {
        assertThat(outcome.values()[k])
            .as(output + " of " + run)
            .isCloseTo(expected, within(finer ? Results.APART : 1e-6));
      }
    }
  }

  private static double valueOf(Output output, Result result) {
    int node = result.names().indexOf(output.subject());
    List<Margin> margin =
        result.marginsOfChain().stream().filter(each -> each.node() == node).toList();
    return switch (output.kind()) {
      case STEADY, MAXIMUM -> result.solution().extremes().maximum(node);
      case MINIMUM -> result.solution().extremes().minimum(node);
      case COLD -> margin.stream().mapToDouble(Margin::cold).min().orElseThrow();
      case HOT -> margin.stream().mapToDouble(Margin::hot).min().orElseThrow();
      default -> Double.NaN;
    };
  }

  @Override
  public void close() {
    worker = null;
  }
}
