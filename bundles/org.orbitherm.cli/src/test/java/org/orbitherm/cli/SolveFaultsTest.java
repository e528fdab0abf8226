package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitherm.model.Samples;

/**
 * Small models on which features meet. Values without a formula come from an independent
 * integration of the same equations.
 */
class SolveFaultsTest {
  @TempDir Path folder;

  private static Path model(String name) {
    return Samples.inProject(
        "bundles/org.orbitherm.cli/src/test/resources/faults/" + name + ".thermal");
  }

  private Run run(String command, Path input, String... options) {
    return Run.of(
        Stream.concat(
                Stream.of(command, input, "--out", folder, "--fail-on-limits"), Stream.of(options))
            .toArray());
  }

  private Run solve(String name, String... options) {
    return run("solve", model(name), options);
  }

  private double[] series(String node) throws IOException {
    return Run.columns(folder.resolve("temperatures.csv")).get(node);
  }

  private double last(String node) throws IOException {
    return series(node)[series(node).length - 1];
  }

  /** A cell of a result file, by the first cell of its row and the title of its column. */
  private double cell(String file, String row, String column) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(folder.resolve(file)).stream()
            .map(line -> Arrays.asList(line.split(",")))
            .toList();
    return Double.parseDouble(
        rows.stream()
            .filter(cells -> cells.get(0).equals(row))
            .findFirst()
            .orElseThrow()
            .get(rows.get(0).indexOf(column)));
  }

  @Test
  void sweepSolvesTheWholeCycleOfALoadThatRepeatsEveryFourOrbits() throws IOException {
    assertThat(run("study", model("study-cycle"), "--study", "sweep").status()).isEqualTo(3);
    assertThat(cell("runs.csv", "1", "radio maximum [K]")).isCloseTo(325.04, within(0.02));
    assertThat(cell("runs.csv", "2", "radio maximum [K]")).isCloseTo(397.04, within(0.02));
  }

  @Test
  void sizingSolvesTheWholeCycleToo() throws IOException {
    assertThat(run("study", model("study-cycle"), "--study", "size").status()).isZero();
    assertThat(cell("parameters.csv", "area", "after")).isCloseTo(0.1554, within(2e-4));
  }

  @Test
  void studyFindsThePeriodOfATableWithoutAnOrbit() throws IOException {
    assertThat(run("study", model("study-no-orbit"), "--study", "sweep").status()).isZero();
    double perWatt = Math.expm1(-1) / Math.expm1(-3);
    assertThat(cell("runs.csv", "1", "unit maximum [K]"))
        .isCloseTo(293.15 + 30 * perWatt, within(0.01));
    assertThat(cell("runs.csv", "2", "unit maximum [K]"))
        .isCloseTo(293.15 + 60 * perWatt, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1s", "3h"})
  void pulsesOfAFormulaAndOfAShiftedTableAreSeen(String outputStep) throws IOException {
    assertThat(solve("pulse-formula", "--output-step", outputStep).status()).isEqualTo(3);
    assertPulses();
    assertThat(cell("heat-balance.csv", "valve", "load [W]"))
        .isCloseTo(200 * 20 * Math.sqrt(Math.PI) / 10800, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tables", "deck.d", "deck.inp"})
  void exportsKeepThosePulses(String name) throws IOException {
    Run.done("convert", model("pulse-formula"), folder.resolve(name));
    run("solve", folder.resolve(name), "--transient", "3h", "--output-step", "1s");
    assertThat(Arrays.stream(series("valve")).max().orElseThrow()).isCloseTo(353.21, within(0.03));
    assertThat(Arrays.stream(series("thruster")).max().orElseThrow())
        .isCloseTo(365.66, within(0.02));
  }

  private void assertPulses() throws IOException {
    assertThat(cell("margins.csv", "valve", "maximum [K]")).isCloseTo(353.21, within(0.02));
    assertThat(cell("margins.csv", "thruster", "maximum [K]"))
        .isCloseTo(293.15 - 400 * Math.expm1(-0.2), within(0.01));
  }

  @Test
  void thermalRunawayHasNoSteadyStateAndItsNodeIsNamed() {
    Run run = solve("runaway");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no stable steady state", "runaway", "transistor");
  }

  @Test
  void chainedCaseGoesOnRoundTheOrbit() throws IOException {
    assertThat(solve("chain-orbit", "--case", "second").status()).isEqualTo(3);
    assertThat(last("panel")).isCloseTo(266.12, within(0.02));
  }

  @Test
  void chainedCaseKeepsItsHeaterOn() throws IOException {
    assertThat(solve("chain-thermostat", "--case", "second").status()).isZero();
    // It heats from 0 degC towards 60 degC until it reaches 14 degC, and then cools towards -40
    // degC.
    double off = 25000 * Math.log(60.0 / 46);
    assertThat(last("tank")).isCloseTo(233.15 + 54 * Math.exp((off - 7200) / 25000), within(0.01));
  }

  @Test
  void chainedCasePassesOnTheWarningsOfTheOneBefore() throws IOException {
    assertThat(solve("chain-dry-out", "--case", "b").err())
        .contains("dries out", "in case a, which this one follows");
    assertThat(Run.summary(folder).get("warnings").toString()).contains("dries out");
    assertThat(Run.summary(folder).get("safe").getAsBoolean()).isFalse();
  }

  @Test
  void periodicSolveCoversWholeCyclesOfASlowThermostat() throws IOException {
    assertThat(solve("slow-thermostat").status()).isEqualTo(3);
    // By hand, the line comes within 0.04 K of 15 degC + 20 W / (0.6 W/K).
    assertThat(cell("margins.csv", "line", "maximum [K]")).isCloseTo(321.45, within(0.02));
    assertThat(cell("margins.csv", "tank", "maximum [K]")).isGreaterThan(288.14);
    assertThat(cell("margins.csv", "tank", "minimum [K]")).isLessThan(278.16);
    // Over whole cycles the heater makes up the loss of a tank in the middle of its band.
    double watts = cell("heaters.csv", "h", "mean power [W]");
    solve("slow-thermostat", "--steady");
    assertThat(watts).isCloseTo(cell("heaters.csv", "h", "mean power [W]"), within(0.05));
  }

  @Test
  void steadyMarginCoversAHeaterThatLiesAwayFromItsSensor() throws IOException {
    assertThat(solve("slow-thermostat", "--steady").status()).isEqualTo(3);
    assertThat(cell("margins.csv", "line", "maximum [K]")).isCloseTo(321.45, within(0.03));
  }

  @Test
  void steadyMarginIsTakenFromTheBandOfAThermostat() throws IOException {
    Run run = solve("steady-thermostat");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("tank is 3 K below its lower limit as the thermostats cycle");
    assertThat(last("tank")).isCloseTo(282.15, within(1e-4));
  }

  @Test
  void steadyMarginCoversLoadsThatStayOn() throws IOException {
    Run run = solve("steady-last-step");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("does not repeat", "40 W for good");
    assertThat(cell("margins.csv", "unit", "maximum [K]"))
        .isCloseTo(293.15 + 40 / 0.5, within(1e-3));
    assertThat(cell("margins.csv", "u2", "maximum [K]")).isCloseTo(293.15 + 30 / 0.5, within(1e-3));
  }

  @Test
  void varyingBoundaryRadiatesByTheMeanOfItsFourthPower() throws IOException {
    assertThat(solve("steady-mean-boundary").status()).isEqualTo(3);
    double fourthPower = (Math.pow(100, 4) + Math.pow(350, 4)) / 2 + 1 / (0.1 * 5.670374419e-8);
    assertThat(last("a")).isCloseTo(Math.pow(fourthPower, 0.25), within(1e-3));
  }

  @Test
  void periodicSolveFindsACycleThatEndsInTheMeltingRange() throws IOException {
    assertThat(solve("periodic-phase-change").status()).isZero();
    assertThat(cell("margins.csv", "p", "minimum [K]")).isCloseTo(301.45, within(0.02));
    assertThat(cell("margins.csv", "p", "maximum [K]")).isCloseTo(312.28, within(0.02));
  }

  @Test
  void masslessNodeHoldsItsTemperatureWhileItsFlowIsOff() throws IOException {
    assertThat(solve("pump-off", "--output-step", "50").status()).isZero();
    // While the fluid flows, 2 W/K and 5 W/K lie in series.
    double wall = -7 * Math.expm1(-10.0 / 7);
    assertThat(Arrays.copyOfRange(series("out"), 2, 5))
        .containsOnly(new double[] {293.15 + wall * 2 / 7}, within(0.01));
    assertThat(series("wall")[4]).isCloseTo(293.15 + wall + 10, within(0.01));
  }

  @Test
  void steadyFlagTakesTheSteadyCaseOfADeck() throws IOException {
    Path deck =
        Samples.inProject(
            "bundles/org.orbitherm.exchange/src/test/resources/decks/thermisol-steady-start/burn.dck");
    assertThat(run("solve", deck, "--steady").status()).isZero();
    assertThat(last("100")).isCloseTo(285.15, within(1e-3));
  }
}
