package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.model.Samples;

/** In every field of a study, degC and degF mean what they mean in the model. */
class StudyDegreesTest {
  /** The wall, and the chip on it, are at base + rise, which is 298.15 K. */
  private static final String WALL =
      """
      <parameters name='two' value='2 degC'/><parameters name='room' value='20 degC'/>
      <parameters name='base' value='room'/><parameters name='rise' value='%s'/>
      <nodes name='chip' maximum='30 degC'/><nodes name='wall' kind='boundary' temperature='base + rise'/>
      <links xsi:type='network:Conductor' from='chip' to='wall' conductance='1'/><cases name='c'/>
      """;

  @TempDir Path folder;

  private Run study(String body, String kind, String parts) throws IOException {
    String study = "<studies xsi:type='study:%s' name='it' %s</studies>".formatted(kind, parts);
    Path model = Files.writeString(folder.resolve("wall.thermal"), Samples.file(body + study));
    return Run.of("study", model, "--study", "it", "--out", folder);
  }

  private void run(String rise, String kind, String parts) throws IOException {
    Run run = study(WALL.formatted(rise), kind, parts);
    assertThat(run.status()).as(run.err()).isZero();
  }

  private double[] column(String file, String title) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    int column = List.of(lines.get(0).split(",")).indexOf(title);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
        .toArray();
  }

  /** The unit is 10 K above its interface, so it has the same deviation. */
  @Test
  void deviationThatNamesAParameterInCelsiusIsADifference() throws IOException {
    Path model =
        Samples.inProject(
            "bundles/org.orbitherm.cli/src/test/resources/faults/deviation-parameter.thermal");
    Run.done("study", model, "--study", "spread", "--out", folder, "--fail-on-limits");
    assertThat(column("percentiles.csv", "deviation [K]")[0]).isCloseTo(2, within(0.05));
    assertThat(column("percentiles.csv", "mean [K]")[0]).isCloseTo(303.15, within(0.02));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      5 degC | rise' values='2 degC; 4 K; 9 degF; 6; 2 * two'           | 2 4 5 6 4
      5 K    | rise' values='4 K; 2 degC'                               | 4 2
      two    | rise' first='rise' last='3 * rise' count='3'             | 2 4 6
      5 degC | rise' first='1 degC' last='100 degC' count='3' logarithmic='true' | 1 10 100
      5 degC | base' first='base - 10 degC' last='base + two' count='2' | -5 7
      5 degC | base' values='68 degF; 300.15 K; 20 degC + 5 degC'       | 5 12 10
      5 K    | base' values='300.15 K; 68 degF'                         | 12 5
      5 degC | base' values='300.15 K; 68 degF'                         | 12 5
      """)
  void sweepGivesWhatEachValueGivesAlone(String rise, String axis, String aboveRoom)
      throws IOException {
    run(rise, "Sweep", "><axes parameter='Parameter/" + axis + "/>");
    assertThat(column("runs.csv", "chip [K]"))
        .containsExactly(
            Arrays.stream(aboveRoom.split(" "))
                .mapToDouble(each -> 293.15 + Double.parseDouble(each))
                .toArray(),
            within(1e-6));
  }

  @Test
  void differenceIsListedAsADifference() throws IOException {
    run("5 degC", "Sweep", "><axes parameter='Parameter/rise' values='8 degC'/>");
    assertThat(column("runs.csv", "rise [K]")).containsExactly(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      base' deviation='two / 2'                               | 5 | 1
      base' deviation='3.6 degF' centre='room + two'          | 7 | 2
      rise' deviation='10 %'                                  | 5 | 0.5
      rise' deviation='1 K' lower='0 K'                       | 5 | 1
      rise' deviation='two' shape='logNormal'                 | 5 | 2
      rise' shape='triangular' lower='two' upper='8 K'        | 5 | 1.2247
      """)
  void distributionHasItsMoments(String distribution, double mean, double deviation)
      throws IOException {
    run(
        "5 degC",
        "Uncertainty",
        "samples='400'><distributions parameter='Parameter/" + distribution + "/>");
    double[] chip = column("runs.csv", "chip [K]");
    assertThat(StatUtils.mean(chip)).isCloseTo(293.15 + mean, within(0.02));
    assertThat(Math.sqrt(StatUtils.variance(chip))).isCloseTo(deviation, within(0.03 * deviation));
  }

  /** The chip follows two twice, and each of the other parameters once. */
  @Test
  void sensitivityChangesDerivedParametersByTheStep() throws IOException {
    run("2 * two", "Sensitivity", "temperatureChange='two'>");
    assertThat(column("sensitivities.csv", "linear effect [K]"))
        .containsExactly(new double[] {4, 2, 2, 2, 0}, within(1e-4));
    assertThat(StatUtils.max(column("runs.csv", "chip [K]"))).isCloseTo(301.15, within(1e-6));
  }

  /** The chip may reach 30 degC less the margin of 2 K, which is 8 K above the base. */
  @Test
  void sizingFindsADifferenceBetweenBoundsInMixedUnits() throws IOException {
    run(
        "5 degC",
        "Sizing",
        "objective='-rise' margin='two'><variables parameter='Parameter/rise' lower='1 K' upper='36 degF'/>");
    assertThat(column("parameters.csv", "before")).containsExactly(new double[] {5}, within(1e-9));
    assertThat(column("parameters.csv", "after")).containsExactly(new double[] {8}, within(0.01));
  }

  @Test
  void correlationFindsADifferenceBetweenBoundsInMixedUnits() throws IOException {
    run(
        "5 degC",
        "Correlation",
        "><variables parameter='Parameter/rise' lower='two' upper='20 K'/>"
            + "<tests analysis='Case/c' deviation='two'><measurements>chip [degC]; 27</measurements></tests>");
    assertThat(column("parameters.csv", "after")).containsExactly(new double[] {7}, within(0.01));
  }

  @Test
  void whatWouldBeAGuessIsRefused() throws IOException {
    String bothWays =
        WALL.formatted("5 degC") + "<nodes name='cold' kind='boundary' temperature='rise'/>";
    assertThat(
            study(bothWays, "Sweep", "><axes parameter='Parameter/rise' values='2 degC; 4 K'/>")
                .err())
        .contains("axis 1, values", "give all its values in one unit");
    assertThat(
            study(bothWays, "Sweep", "><axes parameter='Parameter/rise' values='2 degC; 4 degC'/>")
                .status())
        .isZero();
    assertThat(
            study(
                    WALL.formatted("5 K"),
                    "Uncertainty",
                    "><distributions parameter='Parameter/base' deviation='10 %'/>")
                .err())
        .contains("a percentage of degrees Celsius is ambiguous");
    assertThat(
            study(
                    WALL.formatted("5 K"),
                    "Sweep",
                    "><axes parameter='Parameter/base' values='2 * base'/>")
                .err())
        .contains("base is a temperature", "write it in K");
  }
}
