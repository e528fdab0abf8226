package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitherm.model.Samples;

class ImplausibleValuesTest {
  private static final Path BARE_NUMBERS =
      Samples.inProject("bundles/org.orbitherm.cli/src/test/resources/faults/bare-numbers.thermal");

  @TempDir Path folder;

  private static List<String> warnings(Object... arguments) {
    return Run.done(arguments).err().lines().filter(line -> line.startsWith("warning")).toList();
  }

  @Test
  void checkNamesEachBareNumberAndEachFieldThatDoesNotApply() {
    assertThat(warnings("check", BARE_NUMBERS))
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains(":9: Orbit orbit, altitude", "500 m", "write 500 km"),
            line -> assertThat(line).contains(":8: Heater heater, on", "8 K", "write 8 degC"),
            line -> assertThat(line).contains(":8: Heater heater, off", "12 K", "write 12 degC"),
            line -> assertThat(line).contains(":6: Node battery, lower limit", "write 5 degC"),
            line -> assertThat(line).contains(":6: Node battery, mass", "no effect"),
            line -> assertThat(line).contains(":9: Orbit orbit, local time", "no effect"),
            line -> assertThat(line).contains(":9: Orbit orbit, inclination", "no effect"));
  }

  @Test
  void doubtedValuesKeepTheirMeaning() throws IOException {
    Run.done("solve", BARE_NUMBERS, "--out", folder);
    // The heater stays off: -40 degC + 10 W / (0.5 W/K).
    assertThat(Run.columns(folder.resolve("temperatures.csv")).get("battery")[0])
        .isCloseTo(253.15, within(1e-4));
    assertThat(Run.summary(folder).get("warnings").toString()).contains("write 8 degC");
  }

  @Test
  void followingTheAdviceLeavesNoWarning() throws IOException {
    String mended =
        Files.readString(BARE_NUMBERS)
            .replaceAll(" (minimum|on|off)=\"(\\d+)\"", " $1=\"$2 degC\"")
            .replace("\"500\"", "\"500 km\"")
            .replaceAll(" (mass|localTime|inclination)=\"[^\"]*\"", "");
    assertThat(warnings("check", Files.writeString(folder.resolve("mended.thermal"), mended)))
        .isEmpty();
  }

  @Test
  void bareSettingOfParameterInCelsiusIsDoubtedOnlyWhereItSuitsCelsius() {
    Path model = Samples.inProject("examples/instrument.thermal");
    assertThat(warnings("check", model, "--set", "platformTemperature=2"))
        .singleElement()
        .asString()
        .contains("Parameter platformTemperature: 2 is read as 2 K", "write 2 degC");
    assertThat(warnings("check", model, "--set", "platformTemperature=275")).isEmpty();
  }

  @Test
  void boundOfStudyIsDoubtedOnceWhateverTheCases() throws IOException {
    String body =
        """
        <parameters name='plate' value='20 degC'/>
        <nodes name='sink' kind='boundary' temperature='plate'/><nodes name='unit' load='1 W'/>
        <links xsi:type='network:Conductor' from='unit' to='sink' conductance='1 W/K'/>
        <cases name='first'/><cases name='second'/>
        <studies xsi:type='study:Sweep' name='sweep'>
          <axes parameter='Parameter/plate' first='-10 degC' last='40'/>
        </studies>
        """;
    Path model = Files.writeString(folder.resolve("sweep.thermal"), Samples.file(body));
    assertThat(warnings("check", model)).singleElement().asString().contains("write 40 degC");
  }
}
