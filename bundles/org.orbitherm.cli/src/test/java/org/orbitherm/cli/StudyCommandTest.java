package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitherm.analysis.study.PreparedStudy;
import org.orbitherm.diagram.edit.Tool;
import org.orbitherm.model.Samples;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.study.Study;
import org.orbitherm.model.study.StudyPackage;
import org.orbitherm.model.study.Uncertainty;
import org.orbitherm.model.thermal.ThermalModel;

class StudyCommandTest {
  private static final String MODEL =
      """
      <parameters name='strap' value='1 W/K'/>
      <nodes name='=chip, &lt;b&gt;' load='10' maximum='315'/><nodes name='wall' kind='boundary' temperature='300'/>
      <links xsi:type='network:Conductor' from='=chip,%20%3Cb%3E' to='wall' conductance='strap'/>
      <cases name='balance'/>
      <studies xsi:type='study:Sweep' name='scan'><axes parameter='Parameter/strap' values='0.5; 1'/></studies>
      <studies xsi:type='study:Correlation' name='fit'>
        <variables parameter='Parameter/strap' lower='0.1' upper='1.9'/><tests analysis='Case/balance'/>
      </studies>
      """;

  @TempDir Path folder;
  private Path model;
  private Path out;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("chip.thermal"), Samples.file(MODEL));
    out = folder.resolve("out");
  }

  @Test
  void runsHaveTheirParametersThenTheirOutputsAndNamesStayText() throws IOException {
    assertThat(Run.of("study", model, "--study", "scan", "--out", out, "--fail-on-limits").status())
        .isEqualTo(3);
    assertThat(Files.readAllLines(out.resolve("runs.csv")))
        .containsExactly(
            "run,case,strap [W/K],\"'=chip, <b> [K]\",\"'=chip, <b> hot margin [K]\",error,warnings",
            "1,balance,0.5000000000,320.0000000,-5.000000000,,",
            "2,balance,1.000000000,310.0000000,5.000000000,,");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Study scan", "<svg")
        .doesNotContain("<b>");
  }

  @Test
  void limitThatOnlyAStudyMissesIsTheHeadline() {
    Path report = folder.resolve("report.html");
    assertThat(
            Run.of("report", model, "--study", "scan", "--out", report, "--fail-on-limits")
                .status())
        .isEqualTo(3);
    assertThat(report)
        .content()
        .containsSubsequence("Study scan: A limit is exceeded", "Margins over all cases")
        .doesNotContain("All limits are met");
  }

  @Test
  void changedModelIsRefusedUntilARestart() throws IOException {
    Run.done("study", model, "--study", "scan", "--out", out);
    Files.writeString(model, Samples.file(MODEL.replace("load='10'", "load='11'")));
    Run refused = Run.of("study", model, "--study", "scan", "--out", out);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("the model has changed", "--restart");
    assertThat(out.resolve("runs.csv")).content().contains("320.0000000");
    Run.done("study", model, "--study", "scan", "--out", out, "--restart");
    assertThat(out.resolve("runs.csv")).content().contains("322.0000000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Test 4\nTime (min);\"=chip, <b> [°C]\";Pressure [mbar]\n0;46,8;1\n5;46,9;2\n",
        "Time [s],\"=CHIP, <B> [Deg C]\",Remarks\n0,NaN,unplugged\n60,46.85,\n",
        "node,temperature [K]\n\"'=chip, <b>\",320\n"
      })
  void fitReadsATableAndSavesTheModel(String table) throws IOException {
    Path readings = Files.writeString(folder.resolve("readings.csv"), table);
    Path fitted = folder.resolve("fitted.thermal");
    Run.done(
        "study",
        model,
        "--study",
        "fit",
        "--out",
        out,
        "--measurements",
        "balance=" + readings,
        "--apply",
        fitted);
    assertThat(
            Evaluator.read(
                ThermalFiles.load(fitted).getParameters().get(0).getValue(), "W/K", false))
        .isCloseTo(0.5, within(1e-4));
  }

  @Test
  void wrongCallsSayWhatIsWrong() {
    assertThat(Run.of("study", model, "--study", "other", "--out", out).err())
        .contains("the studies are scan, fit");
    assertThat(Run.of("study", model, "--study", "scan", "--out", out, "--spark", "local").err())
        .contains("needs the cluster jar");
    assertThat(Run.of("check", model).err())
        .containsPattern("chip.thermal:\\d+: Correlation fit, test 1, measurements");
  }

  @Test
  void cubeSatHasAStudyOfEachKindAndTheReportAChapterForThoseAskedFor() {
    Path cubeSat = Samples.inProject("examples/cubesat.thermal");
    ThermalModel example = ThermalFiles.load(cubeSat);
    assertThat(example.getStudies())
        .extracting(Study::eClass)
        .containsExactlyInAnyOrderElementsOf(Tool.kindsOf(StudyPackage.Literals.STUDY));
    assertThat(((Uncertainty) PreparedStudy.named(example, "uncertainty")).getSamples())
        .isEqualTo("200");
    assertThat(Run.done("check", cubeSat).err()).contains("0 errors, 0 warnings");
    Run.done(
        "report",
        cubeSat,
        "--study",
        "sensitivity",
        "--study",
        "correlation",
        "--out",
        folder.resolve("report.html"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(
            "Study sensitivity", "What moves bus.computer", "Study correlation", "Fitted values")
        .doesNotContain("Study sweep");
  }
}
