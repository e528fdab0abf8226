package org.orbitherm.whole;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitherm.analysis.Result;
import org.orbitherm.model.Models;
import org.orbitherm.model.Samples;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.whole.Courses.Timing;

/**
 * Holds generated models to relations that need no reference. Each seed gives a transient, a
 * periodic and two steady models. A model that fails is kept in target/whole-models.
 */
class WholeModelsTest {
  /** By default each template leads one seed. Ask for others with -Dseeds=2000 -DfirstSeed=0. */
  private static final int SEEDS = Integer.getInteger("seeds", WholeModel.TEMPLATES.size());

  private static final int FIRST = Integer.getInteger("firstSeed", 0);
  private static final List<String> EXPORTS = List.of("tables", "deck.d", "deck.inp", "book.xlsx");

  @TempDir Path folder;

  @Test
  void everyKindOfElementIsGenerated() {
    Set<EClass> seen = new HashSet<>();
    for (int seed = 0; seed < WholeModel.TEMPLATES.size(); seed++) {
      for (Timing timing : Timing.values()) {
        Models.visit(new WholeModel(seed, timing, false).model(), part -> seen.add(part.eClass()));
      }
    }
    assertThat(
            Models.packages().stream()
                .flatMap(each -> each.getEClassifiers().stream())
                .filter(
                    each ->
                        each instanceof EClass type && !type.isAbstract() && !seen.contains(type))
                .map(each -> each.getName()))
        .as("the classes that elements.txt lacks, apart from those that change no temperature")
        .containsExactlyInAnyOrder("Omission", "Placement");
  }

  @Test
  void everyModelHoldsAllRelations() {
    List<String> failures =
        IntStream.range(FIRST, FIRST + SEEDS)
            .parallel()
            .boxed()
            .flatMap(seed -> failuresOf(seed).stream())
            .toList();
    assertThat(failures).isEmpty();
  }

  private List<String> failuresOf(int seed) {
    List<String> failures = new ArrayList<>();
    for (Timing timing : Timing.values()) {
      WholeModel generated = new WholeModel(seed, timing, false);
      String name = seed + "-" + timing;
      Map<String, Runnable> relations = new LinkedHashMap<>();
      check(
          name,
          "solve",
          generated,
          () -> relations.putAll(relations(generated, seed, timing)),
          failures);
      relations.forEach((relation, test) -> check(name, relation, generated, test, failures));
    }
    return failures;
  }

  private Map<String, Runnable> relations(WholeModel generated, int seed, Timing timing) {
    ThermalModel model = generated.model();
    Result result = Results.solve(model, generated.caseName());
    Map<String, Runnable> relations = new LinkedHashMap<>();
    switch (timing) {
      case ANY -> {
        relations.put("fine", () -> InTime.agreesWithAFineIntegration(model, result));
        relations.put("chain", () -> InTime.equalsItsChainedParts(model, result));
      }
      case REPEATING -> relations.put("long", () -> LongRun.endsInThePeriodicCycle(model, result));
      case CONSTANT -> relations.put("long", () -> LongRun.settlesInTheSteadyState(model, result));
      case TABLES ->
          relations.put("ended", () -> LongRun.staysWithinTheSteadyMargins(model, result));
    }
    relations.put("study", () -> Studied.runsEqualPlainSolves(model, result));
    relations.put(
        "rewrite",
        () -> Rewritten.staysTheSame(new WholeModel(seed, timing, true).model(), result, seed));
    Path file =
        folder
            .resolve(seed + "-" + timing)
            .resolve(new Dice(~seed * 4L + timing.ordinal(), false).pick(EXPORTS));
    relations.put("export", () -> Rewritten.survivesAnExport(model, result, file));
    return relations;
  }

  private static void check(
      String name, String relation, WholeModel generated, Runnable test, List<String> failures) {

    try {
      test.run();
    } catch (AssertionError | RuntimeException e) {
      failures.add(name + " " + relation + ": " + e.toString().replaceAll("\\s+", " "));
      // A long run shows its failures as it goes.
      System.err.println("FAIL " + failures.get(failures.size() - 1));
      keep(name, generated);
    }
  }

  private static void keep(String name, WholeModel generated) {
    try {
      Path kept =
          Files.createDirectories(
              Samples.inProject("bundles/org.orbitherm.cli/target/whole-models"));
      Files.writeString(kept.resolve(name + ".thermal"), generated.file());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
