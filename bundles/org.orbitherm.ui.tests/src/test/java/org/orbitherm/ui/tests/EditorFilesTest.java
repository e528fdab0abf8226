package org.orbitherm.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orbitherm.ui.tests.Bench.command;
import static org.orbitherm.ui.tests.Bench.document;
import static org.orbitherm.ui.tests.Bench.editor;
import static org.orbitherm.ui.tests.Bench.node;
import static org.orbitherm.ui.tests.Bench.temperature;
import static org.orbitherm.ui.tests.Dialogs.answering;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.orbitherm.exchange.Formats;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.network.Conductor;
import org.orbitherm.ui.document.Recovery;
import org.orbitherm.ui.editor.Editors;
import org.orbitherm.ui.widgets.FileChooser;

/** Import, export, changes on disk and recovery. */
class EditorFilesTest extends ChipOnAWall {
  @Test
  void reportAndDiagramAreExported() throws IOException {
    FileChooser.answerNext(folder.resolve("report.html"));
    Bench.press("Report");
    Bench.until(() -> document().notice().isPresent());
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Case steady", "Case transient", ">46.85<");
    for (String name : List.of("report.pdf", "report.xlsx", "model.d", "model.xlsx")) {
      FileChooser.answerNext(folder.resolve(name));
      command(name.startsWith("report") ? "exportReport" : "exportModel");
      Bench.until(
          () ->
              document()
                  .notice()
                  .filter(notice -> notice.error() || notice.text().contains(name))
                  .isPresent());
      assertThat(document().notice().orElseThrow().text()).startsWith("Wrote");
    }
    assertThat(Formats.read(folder.resolve("model.xlsx")).model().getNodes()).hasSize(2);
    for (String name : List.of("diagram.svg", "diagram.png")) {
      FileChooser.answerNext(folder.resolve(name));
      command("exportDiagram");
    }
    assertThat(folder.resolve("diagram.svg")).content().contains(">chip<", ">10 W<");
    assertThat(
            new String(
                Files.readAllBytes(folder.resolve("diagram.png")), StandardCharsets.ISO_8859_1))
        .contains("PNG", "IEND");
  }

  @Test
  void fileChangedOnDiskIsReadAgainAndABrokenOneIsLeftAlone() throws IOException {
    Path file = save();
    Files.writeString(file, Files.readString(file).replace("10 W", "125 W"));
    Bench.until(() -> "125 W".equals(node("chip").getLoad()));
    Path newer =
        Files.writeString(
            folder.resolve("newer.thermal"),
            Files.readString(file)
                .replaceFirst("formatVersion=\"[0-9]+\"", "formatVersion=\"99\""));
    assertThat(answering("OK", () -> Editors.open(newer))).contains("newer Orbitherm");
    assertThat(newer).content().contains("formatVersion=\"99\"");
  }

  @Test
  void unsavedWorkOfAnEndedProcessIsRestored() throws IOException {
    Supplier<List<File>> drafts =
        () ->
            Arrays.stream(
                    Objects.requireNonNullElse(Recovery.folder().toFile().listFiles(), new File[0]))
                .filter(file -> file.getName().endsWith(".thermal"))
                .toList();
    Bench.until(
        () ->
            drafts.get().stream()
                .anyMatch(
                    file ->
                        "500 mW/K"
                            .equals(
                                ThermalFiles.load(file.toPath()).getLinks().stream()
                                    .map(link -> ((Conductor) link).getConductance())
                                    .findAny()
                                    .orElse(""))));
    assertThat(Recovery.orphans()).isEmpty();
    Files.copy(drafts.get().get(0).toPath(), Recovery.folder().resolve("99999999-1_ended.thermal"));
    Bench.page().closeAllEditors(false);
    Recovery.Orphan orphan = Recovery.orphans().get(0);
    Editors.restore(orphan);
    orphan.discard();
    command("solve");
    assertThat(editor().isDirty()).isTrue();
    assertThat(temperature("chip")).isCloseTo(320, within(1e-6));
  }

  @Test
  void wizardListsWhatADeckLoses() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("deck.d"),
            "$MODEL A\n$NODES\nB1 = 'wall';\n$VARIABLES1\n      CALL PID(T1)\n$ENDMODEL\n");
    assertThat(answering("Finish", () -> Editors.open(deck))).contains("deck.d:5", "CALL PID");
  }

  @Test
  @NeedsReference
  void wizardReadsATmdFile() {
    Path tmd = Bench.reference("samples/tmd-disc/DISCTR_TRANSIENT.TMD");
    assertThat(answering("Finish", () -> Editors.open(tmd))).contains("102 nodes");
  }

  @Test
  @NeedsReference
  void radioBoxImportsAndMatchesSinda() throws IOException {
    Path tables = Bench.reference("samples/radio-box-tables");
    assertThat(answering("Finish", () -> Editors.open(tables))).contains("127 nodes");
    command("solve");
    List<String> lines = Files.readAllLines(Bench.reference("samples/radio-box-expected.csv"));
    assertThat(lines.subList(1, lines.size()))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(temperature(line.split(",")[0]))
                    .isCloseTo(Double.parseDouble(line.split(",")[1]), within(0.01)));
    Bench.choose(editor().diagram().canvas(), "Lay out automatically");
    assertThat(editor().diagram().scene().boxes()).hasSizeLessThan(20);
  }
}
