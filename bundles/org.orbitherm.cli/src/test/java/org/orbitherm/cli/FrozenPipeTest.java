package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitherm.model.Samples;
import org.orbitherm.model.expression.Evaluator;

/** Water freezes at its triple point, 273.16 K, on any wall that it wets. */
class FrozenPipeTest {
  private static final String GROOVED =
      "diameter='9 mm' grooves='28' grooveWidth='0.6 mm' grooveDepth='1.2 mm' ";

  @TempDir Path folder;

  private static String pipe(String kind, String fields) {
    return "<equipment xsi:type='hardware:%s' name='pipe' fluid='Water' %s>"
            .formatted(kind, kind.equals("Thermosyphon") ? "diameter='20 mm'" : GROOVED + fields)
        + "<contacts node='first' length='0.25' joint='25'/><contacts node='last' length='0.6' gap='0.5' joint='5'/></equipment>";
  }

  private Run run(String command, String body, Object... options) throws IOException {
    Path model = Files.writeString(folder.resolve("pipe.thermal"), Samples.file(body));
    return Run.of(
        Stream.concat(
                Stream.of(command, model, "--out", folder, "--fail-on-limits"), Stream.of(options))
            .toArray());
  }

  @Test
  void frozenCondenserIsABrokenLimit() {
    Path model =
        Samples.inProject(
            "bundles/org.orbitherm.cli/src/test/resources/faults/frozen-condenser.thermal");
    Path report = folder.resolve("report.html");
    assertThat(Run.of("report", model, "--out", report, "--fail-on-limits").status()).isEqualTo(3);
    assertThat(report)
        .content()
        .contains(
            "Limits are exceeded: pipe is frozen", "1.01 K below its freezing point", ">-100<")
        .doesNotContain("All limits are met");
  }

  /** The wall is at its lowest, 290 K - dip, halfway between the two rows. */
  @ParameterizedTest
  @CsvSource({"16.8, 0", "16.9, 3"})
  void freezingBetweenOutputRowsIsCaught(double dip, int status) throws IOException {
    Run run =
        run(
            "solve",
            "<nodes name='first' load='30'/><nodes name='last' kind='boundary' temperature='290 K - %s K * sin(pi * time / 1000 s)'/>"
                    .formatted(dip)
                + pipe("HeatPipe", "")
                + "<cases name='c' kind='transient' end='1000' outputStep='1000'/>");
    assertThat(run.status()).as(run.err()).isEqualTo(status);
  }

  /**
   * The reservoir holds 8e-5 mol at 30 degC, so 1e-2 mol block the whole pipe and 1e-6 mol none.
   */
  @ParameterizedTest
  @CsvSource({
    "DiodePipe,     330, 270,     , 9.81, 3",
    "DiodePipe,     270, 330,     , 9.81, 0",
    "HeatPipe,      272, 330,     , 9.81, 3",
    "GasLoadedPipe, 303, 260, 1e-2, 9.81, 0",
    "GasLoadedPipe, 303, 270, 1e-6, 9.81, 3",
    "Thermosyphon,  330, 270,     , 9.81, 3",
    "Thermosyphon,  270, 330,     , 9.81, 3",
    "Thermosyphon,  330, 270,     , 0,    0"
  })
  void onlyAWettedWallFreezes(
      String kind, double first, double last, String gas, double gravity, int status)
      throws IOException {
    Run run =
        run(
            "solve",
            "<nodes name='first' kind='boundary' temperature='%s'/><nodes name='last' kind='boundary' temperature='%s'/>"
                    .formatted(first, last)
                + pipe(
                    kind,
                    gas == null
                        ? ""
                        : "reservoir='last' reservoirVolume='50 cm3' gas='" + gas + "'")
                + "<cases name='c' gravity='"
                + gravity
                + "'/>");
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).contains(status == 3 ? "limit: pipe is frozen" : "It is dry or blocked");
  }

  private static String cooled(String strap) {
    return "<parameters name='strap' value='"
        + strap
        + "'/><nodes name='first' load='20' maximum='350'/><nodes name='last'/>"
        + "<nodes name='sink' kind='boundary' temperature='253.16'/><links xsi:type='network:Conductor' from='last' to='sink' conductance='strap'/>"
        + pipe("HeatPipe", "");
  }

  /** The condenser is at 253.16 K + 20 W / strap, so it freezes above 1 W/K. */
  @ParameterizedTest
  @ValueSource(strings = {"0.5 W/K", "1.1 W/K", "3 W/K"})
  void sizingStopsShortOfFreezing(String start) throws IOException {
    Run run =
        run(
            "study",
            cooled(start)
                + "<studies xsi:type='study:Sizing' name='it' objective='-strap'><variables parameter='Parameter/strap' lower='0.3' upper='4'/></studies>",
            "--study",
            "it");
    assertThat(run.status()).as(run.err()).isZero();
    double strap =
        Evaluator.read(
            Run.summary(folder).getAsJsonObject("values").get("strap").getAsString(), "W/K", false);
    assertThat(strap).isLessThanOrEqualTo(1).isCloseTo(1, within(1e-3));
  }

  @Test
  void sweepGivesTheMarginToFreezing() throws IOException {
    Run run =
        run(
            "study",
            cooled("1")
                + "<studies xsi:type='study:Sweep' name='it'><axes parameter='Parameter/strap' values='0.5; 1.25'/></studies>",
            "--study",
            "it");
    assertThat(run.status()).isEqualTo(3);
    assertThat(folder.resolve("margins.csv"))
        .content()
        .contains("pipe pipe margin,-900.0", "pipe freezing margin,-4.000");
  }
}
