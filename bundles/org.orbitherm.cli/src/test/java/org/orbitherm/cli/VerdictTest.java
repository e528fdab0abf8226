package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.model.Samples;

/** Whatever makes a result unsafe reaches the exit status, the summary and the report alike. */
class VerdictTest {
  /** The chip is at 300 K + power / strap, and a power below -300 W has no answer above 0 K. */
  private static final String CHIP =
      """
      <parameters name='power' value='%s'/><parameters name='strap' value='1 W/K'/>
      <nodes name='chip' load='power' %s/><nodes name='wall' kind='boundary' temperature='300'/>
      <links xsi:type='network:Conductor' from='chip' to='wall' conductance='strap'/>
      <cases name='usual'/>
      <studies xsi:type='study:%s' name='it' %s</studies>
      """;

  @TempDir Path folder;

  private Path model(String body) throws IOException {
    return Files.writeString(folder.resolve("model.thermal"), Samples.file(body));
  }

  /** Runs both commands, which must agree, and returns the report. */
  private String judge(Path model, String study, int status) throws IOException {
    Path out = folder.resolve("out");
    Path report = folder.resolve("report.html");
    Run alone = Run.of("study", model, "--study", study, "--out", out, "--fail-on-limits");
    Run all = Run.of("report", model, "--studies", "--out", report, "--fail-on-limits");
    assertThat(alone.status()).as(alone.err()).isEqualTo(status);
    assertThat(all.status()).as(all.err()).isEqualTo(status);
    assertThat(Run.of("report", model, "--studies", "--out", report).status())
        .isEqualTo(status == 3 ? 0 : status);
    assertThat(Run.summary(out).get("safe").getAsBoolean()).isEqualTo(status == 0);
    assertThat(Run.summary(out).get("limitsExceeded").getAsBoolean()).isEqualTo(status == 3);
    assertThat(Files.readString(report).contains("All limits are met")).isEqualTo(status == 0);
    return Files.readString(report);
  }

  /** The load q exp(dT / 25 K) meets the loss 0.2 W/K dT only up to q = 5 W / e = 1.84 W. */
  @Test
  void failedRunsOfASweepFailTheVerdict() throws IOException {
    Path model =
        Samples.inProject(
            "bundles/org.orbitherm.cli/src/test/resources/faults/sweep-failed-runs.thermal");
    assertThat(judge(model, "sw", 3))
        .containsSubsequence(
            "Study sw: 2 of 4 runs failed",
            "Margins over all cases",
            "Warnings",
            "Study sw: 2 of 4 runs failed",
            "Case s");
    assertThat(Run.summary(folder.resolve("out")).get("concerns").toString())
        .contains("2 of 4 runs failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      10 W   | maximum='320' | Sweep       | ><axes parameter='Parameter/power' values='5 W; 15 W'/>   | 0 | Every solved run keeps its limits
      10 W   |               | Sweep       | ><axes parameter='Parameter/power' values='-1 kW; 15 W'/> | 3 | Study it: 1 of 2 runs failed
      10 W   | maximum='320' | Sweep       | ><axes parameter='Parameter/power' values='-1 kW'/>       | 1 | Study it: Every run failed
      10 W   |               | Uncertainty | samples='4'><distributions parameter='Parameter/power' shape='uniform' lower='-600' upper='0'/> | 3 | Study it: 2 of 4 runs failed
      10 W   | maximum='320' | Uncertainty | samples='4'><distributions parameter='Parameter/power' shape='uniform' lower='-600' upper='0'/> | 3 | Study it: 2 of 4 runs failed
      -290 W |               | Sensitivity | >                                                         | 3 | runs failed, and could hide
      10 W   | maximum='305' | Sensitivity | >                                                         | 3 | Study it: A limit is exceeded: chip is 5 K above
      10 W   | maximum='310.5' | Sensitivity | >                                                       | 0 | What moves chip
      10 W   | maximum='320' | Correlation | ><variables parameter='Parameter/strap' lower='0.1' upper='1.9'/><tests analysis='Case/usual' ><measurements>chip; 325</measurements></tests> | 3 | Study it: A limit is exceeded: chip is 5 K above
      10 W   | maximum='320' | Correlation | ><variables parameter='Parameter/strap' lower='0.1' upper='1.9'/><tests analysis='Case/usual' ><measurements>chip; 315</measurements></tests> | 0 | The fit takes
      10 W   | maximum='320' | Sizing      | objective='power'><variables parameter='Parameter/power' lower='30' upper='40'/> | 3 | Study it: No values within the bounds
      10 W   | maximum='320' | Sizing      | objective='power'><variables parameter='Parameter/power' lower='-2000' upper='20'/> | 0 | runs failed. The first is
      """)
  void studyAndReportAgree(
      String power, String limit, String kind, String parts, int status, String said)
      throws IOException {
    Path model = model(CHIP.formatted(power, limit == null ? "" : limit, kind, parts));
    assertThat(judge(model, "it", status)).contains(said);
  }

  @Test
  void limitOfANodeThatIsNotRecordedCounts() throws IOException {
    String sweep = "><axes parameter='Parameter/power' values='25 W'/><outputs node='other'/>";
    Path model =
        model(
            CHIP.formatted("10 W", "maximum='320'", "Sweep", sweep)
                + "<nodes name='other'/><links xsi:type='network:Conductor' from='other' to='wall' conductance='1'/>");
    assertThat(judge(model, "it", 3)).contains("chip hot margin, -5 K");
  }

  /** Only the outer cells of the finer mesh are too cold, and the model as it stands has none. */
  @Test
  void limitOfACellThatOnlyARunHasCounts() throws IOException {
    Path model =
        model(
            """
      <parameters name='cells' value='2'/><nodes name='root' kind='boundary' temperature='400'/>
      <nodes name='sink' kind='boundary' temperature='0'/>
      <equipment xsi:type='component:Fin' name='fin' cells='cells' root='root' sink='sink' length='0.2'
          thickness='1 mm' conductivity='167' emissivity='0.9' minimum='291.5'/>
      <studies xsi:type='study:Sweep' name='it'><axes parameter='Parameter/cells' values='20'/></studies>
      """);
    assertThat(
            Run.of("solve", model, "--out", folder, "--set", "cells=20", "--fail-on-limits")
                .status())
        .isEqualTo(3);
    assertThat(judge(model, "it", 3)).contains("Study it: A limit is exceeded: fin.");
  }

  @Test
  void resumedStudyRemembersTheLimitsThatItsRunsBroke() throws IOException {
    Path model = model(CHIP.formatted("10 W", "maximum='305'", "Sensitivity", ">"));
    judge(model, "it", 3);
    judge(model, "it", 3);
    assertThat(Run.summary(folder.resolve("out")).get("resumedRuns").getAsInt()).isPositive();
  }

  @Test
  void incompleteModelIsNeverCalledSafe() throws IOException {
    Path model =
        model(
            CHIP.formatted("10 W", "maximum='320'", "Sensitivity", ">")
                + "<omissions name='deck.d:5' description='CALL PID'/>");
    Path out = folder.resolve("out");
    Run.done("report", model, "--out", folder.resolve("report.html"), "--allow-incomplete");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("The model is incomplete")
        .doesNotContain("All limits are met");
    Run.done("solve", model, "--out", out, "--allow-incomplete");
    assertThat(Run.summary(out).get("safe").getAsBoolean()).isFalse();
    Run.done("study", model, "--study", "it", "--out", out, "--allow-incomplete");
    assertThat(Run.summary(out).get("safe").getAsBoolean()).isFalse();
    assertThat(out.resolve("report.html")).content().contains("The model is incomplete");
  }
}
