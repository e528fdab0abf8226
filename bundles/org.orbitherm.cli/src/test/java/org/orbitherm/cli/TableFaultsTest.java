package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitherm.model.Samples;

/** Tables that are easy to misread. In most, 10 W cross 0.5 W/K to a plate at 20 degC. */
class TableFaultsTest {
  private static final double PLATE = 293.15;

  @TempDir Path out;

  private static Path input(String name) {
    return Samples.inProject("bundles/org.orbitherm.cli/src/test/resources/faults/" + name);
  }

  private double[] temperatures(String node) throws IOException {
    return Run.columns(out.resolve("temperatures.csv")).get(node);
  }

  private String warnings() throws IOException {
    return Run.summary(out).get("warnings").toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tables-units-row", "tables-resistance", "tables-mass-cp"})
  void ordinaryFormIsReadWithNoWarning(String name) throws IOException {
    Run.done("solve", input(name), "--out", out);
    assertThat(temperatures("unit")[0]).isCloseTo(PLATE + 10 / 0.5, within(1e-6));
    assertThat(warnings()).isEqualTo("[]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      tables-remarks        | unit | 313.15 | nodes.csv:1: the column 'remarks' is none of
      tables-matrix         | unit | 313.15 | couplings.csv:1: the matrix is read as linear couplings
      tables-short-cyrillic | АКБ  | 314.15 | was read as windows-1251
      tables-no-unit        | unit | 40     | nodes.csv:2: temperature has no unit, so 20 is read as 20 K
      tables-both-ways      | unit | 303.15 | unit and plate are listed in both directions
      tables-bare-limit     | unit | 245.15 | nodes.csv:2: minimum has no unit, so 0 is read as 0 K
      """)
  void plateTemperaturePlusLoadOverConductanceComesWithAWarning(
      String name, String node, double kelvin, String warning) throws IOException {
    assertThat(Run.done("solve", input(name), "--out", out).err()).contains(warning);
    assertThat(temperatures(node)[0]).isCloseTo(kelvin, within(1e-6));
    assertThat(warnings()).contains(warning);
  }

  @Test
  void massTimesSpecificHeatSetsTheTimeConstant() throws IOException {
    Run.done("solve", input("tables-mass-cp"), "--transient", 900, "--out", out);
    double[] unit = temperatures("unit");
    // 0.5 kg * 900 J/kg/K / 0.5 W/K = 900 s
    assertThat(unit[unit.length - 1]).isCloseTo(PLATE + 20 * (1 - Math.exp(-1)), within(0.01));
  }

  @Test
  void cellsFormattedAsTimesAreReadAsShown() throws IOException {
    Run.done(
        "solve", input("clock-times.xlsx"), "--transient", 3600, "--output-step", 60, "--out", out);
    // 40 W for two time constants of 900 s
    assertThat(Arrays.stream(temperatures("unit")).max().orElseThrow())
        .isCloseTo(PLATE + 80 * (1 - Math.exp(-2)), within(0.01));
    assertThat(warnings()).isEqualTo("[]");
  }

  @Test
  void pointBeforeThreeDigitsIsRefusedBesideDecimalCommasInAnotherFile() {
    Run run = Run.of("solve", input("tables-thousands"), "--out", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("nodes.csv:2: capacity '45.000' could be a decimal or thousands");
  }

  @Test
  void gapsInLoadsAreNamed() throws IOException {
    Run.done("solve", input("tables-load-gaps"), "--transient", 3600, "--out", out);
    assertThat(warnings()).contains("loads.csv:3: the empty cells under unit count as 0 W");
  }

  @Test
  void sheetThatIsNotReadIsNamed() throws IOException {
    Run.done("solve", input("loads-sheet-name.xlsx"), "--transient", 3600, "--out", out);
    assertThat(warnings()).contains("'Heat loads' is not read; only nodes, couplings, loads are");
  }

  @Test
  void fileThatIsNotReadIsNamedButResultsBesideTheTablesAreNot() throws IOException {
    for (String file : new String[] {"nodes.csv", "couplings.csv"}) {
      Files.copy(input("tables-resistance").resolve(file), out.resolve(file));
    }
    Run.done("solve", out, "--out", out.resolve("results"));
    Files.copy(out.resolve("results/temperatures.csv"), out.resolve("temperatures.csv"));
    Files.writeString(out.resolve("load.csv"), "time,unit\n0,40\n");
    assertThat(Run.done("check", out).err()).contains(": 'load.csv' is not read");
  }

  @Test
  void diffusionNodeWithNoCapacityIsNamed() throws IOException {
    Run.done("solve", input("tables-no-capacity"), "--transient", 100, "--out", out);
    assertThat(warnings()).contains("nodes.csv:2: diffusion node unit has no capacity");
  }
}
