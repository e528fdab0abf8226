package org.orbitherm.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitherm.ui.tests.Bench.answering;
import static org.orbitherm.ui.tests.Bench.at;
import static org.orbitherm.ui.tests.Bench.click;
import static org.orbitherm.ui.tests.Bench.command;
import static org.orbitherm.ui.tests.Bench.document;
import static org.orbitherm.ui.tests.Bench.drag;
import static org.orbitherm.ui.tests.Bench.editor;
import static org.orbitherm.ui.tests.Bench.key;
import static org.orbitherm.ui.tests.Bench.node;
import static org.orbitherm.ui.tests.Bench.pick;
import static org.orbitherm.ui.tests.Bench.set;
import static org.orbitherm.ui.tests.Bench.settle;
import static org.orbitherm.ui.tests.Bench.temperature;
import static org.orbitherm.ui.tests.Bench.view;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitherm.analysis.Result;
import org.orbitherm.diagram.HeatBudget;
import org.orbitherm.diagram.Labels;
import org.orbitherm.diagram.edit.Edits;
import org.orbitherm.diagram.edit.Tool;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.diagram.scene.Edge;
import org.orbitherm.exchange.Formats;
import org.orbitherm.exchange.Imported;
import org.orbitherm.model.Field;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.network.Conductor;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.study.StudyPackage;
import org.orbitherm.ui.canvas.DiagramCanvas;
import org.orbitherm.ui.document.Documents;
import org.orbitherm.ui.document.Recovery;
import org.orbitherm.ui.document.Solved;
import org.orbitherm.ui.document.Solving;
import org.orbitherm.ui.editor.Editors;
import org.orbitherm.ui.editor.ModelInput;
import org.orbitherm.ui.widgets.FileChooser;
import org.orbitherm.ui.widgets.Icons;
import org.orbitherm.ui.widgets.Widgets;

/** A user's work in the real workbench. No test may leave an error in the log. */
class EditorTest {
  @TempDir Path folder;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void drawAChipOnAWall() {
    Platform.addLogListener(log);
    settle();
    command("new");
    pick("Diffusion node");
    click(new Point(150, 120));
    set("name", "chip");
    set("load", "10");
    key('b');
    click(new Point(500, 120));
    key(SWT.F2);
    Bench.enter(Bench.find(editor().diagram().canvas(), Text.class, field -> true), "wall");
    set("temperature", "26.85");
    pick("Conductor");
    drag(at("chip"), at("wall"));
    set("conductance", "500 mW/K");
  }

  @AfterEach
  void closeAll() {
    Bench.page().closeAllEditors(false);
    settle();
    Platform.removeLogListener(log);
    assertThat(logged).noneMatch(status -> status.getSeverity() == IStatus.ERROR);
  }

  private Path save() {
    Path file = folder.resolve("my chip.thermal");
    FileChooser.answerNext(file);
    command("save");
    return file;
  }

  @Test
  void networkIsDrawnSolvedSavedAndReopened() {
    Point inside = new Point(at("chip").x + 55, at("chip").y + 12);
    assertThat(Bench.colourAt(editor().diagram().canvas(), inside)).isEqualTo(Colours.PAPER);
    Bench.press("Solve");
    settle();
    assertThat(temperature("chip")).isCloseTo(320, within(1e-6));
    assertThat(Bench.colourAt(editor().diagram().canvas(), inside)).isEqualTo(Colours.heat(0.5));

    Path file = save();
    assertThat(editor().isDirty()).isFalse();
    assertThat(Editors.shell().getText()).isEqualTo("my chip.thermal - Orbitherm");
    command("org.eclipse.ui.file.close");
    FileChooser.answerNext(file);
    command("open");
    command("solve");
    assertThat(temperature("chip")).isCloseTo(320, within(1e-6));
    assertThat(node("wall").getTemperature()).isEqualTo("26.85 degC");
  }

  @Test
  void calculatorSizesAFinThatGoesIntoTheModelAsOneEdit() {
    click(at("wall"));
    Composite calculators = view("calculators").getParent().getParent();
    Bench.enter(
        Bench.find(calculators, Text.class, field -> "thickness".equals(field.getData())), "2 mm");
    Button insert =
        Bench.find(
            calculators, Button.class, button -> button.getText().equals("Insert radiating fin"));
    Bench.until(insert::isEnabled);
    double perMetre =
        Double.parseDouble(
            Bench.find(calculators, Table.class, table -> true)
                .getItem(1)
                .getText(1)
                .replace(" W/m", ""));
    insert.notifyListeners(SWT.Selection, new Event());
    command("solveSteady");
    Result result = document().solving().shown().orElseThrow().result();
    assertThat(result.nodeBalances(result.means()).get(result.names().indexOf("space")).total())
        .isCloseTo(perMetre, withinPercentage(0.05));
    Bench.page().activate(editor());
    command("org.eclipse.ui.edit.undo");
    assertThat(document().model().getEquipment()).isEmpty();
  }

  @Test
  void everyLawAndComponentIsPlacedFromThePaletteAndHasAForm() {
    for (Tool tool : Tool.all()) {
      if (tool.type().getEPackage().getName().matches("law|component")) {
        pick(tool.label());
        drag(at("chip"), at(tool.makesLink() ? "wall" : "chip"));
        EObject made = document().selection().get(0);
        assertThat(made.eClass()).isSameAs(tool.type());
        Field main = Labels.mainField(made).orElseThrow();
        set(main.feature().getName(), "2 * 3");
        assertThat(Edits.text(made, main)).isEqualTo("2 * 3");
        document().undo();
        document().undo();
      }
    }
  }

  @Test
  void studyIsDefinedInTheFormRunAndAppliedAsOneEdit() {
    set("conductance", "strap");
    document()
        .create(
            "Add",
            () ->
                List.of(Edits.add(Tool.of(NetworkPackage.Literals.PARAMETER), document().model())));
    set("name", "strap");
    set("value", "1 W/K");
    document()
        .create(
            "Add",
            () ->
                List.of(Edits.add(Tool.of(StudyPackage.Literals.CORRELATION), document().model())));
    set("parameter", "strap");
    set("lower", "0.1 W/K");
    set("upper", "1.9 W/K");
    set("analysis", "steady");
    set("measurements", "node\ttemperature [degC]\nchip\t66,85");
    assertThat(document().checking().problems()).isEmpty();
    command("runStudy");
    Composite studies = view("studies").getParent().getParent();
    assertThat(Bench.all(studies, Label.class).map(Label::getText))
        .anyMatch(text -> text.startsWith("The fit takes the residual from 30 K"));
    Bench.find(
            studies, Button.class, button -> button.getText().equals("Apply") && button.isEnabled())
        .notifyListeners(SWT.Selection, new Event());
    command("solveSteady");
    assertThat(temperature("chip")).isCloseTo(340, within(0.01));
    document().undo();
    assertThat(document().model().getParameters().get(0).getValue()).isEqualTo("1 W/K");
  }

  @Test
  void everyEditUndoesAndRedoes() {
    byte[] drawn = ThermalFiles.bytes(document().model());
    drag(at("chip"), new Point(200, 300));
    key(SWT.DEL);
    assertThat(document().model().getLinks()).isEmpty();
    command("org.eclipse.ui.edit.undo");
    command("org.eclipse.ui.edit.undo");
    assertThat(ThermalFiles.bytes(document().model())).isEqualTo(drawn);
    command("org.eclipse.ui.edit.redo");
    assertThat(at("chip").y).isCloseTo(300, within(6));
  }

  @Test
  void illegalLinkIsRefusedAndAnEndCanBeMoved() {
    key('s');
    click(new Point(330, 330));
    key('n');
    click(new Point(680, 300));
    pick("Radiative coupling");
    drag(at("chip"), at(document().model().getSubmodels().get(0)));
    key(SWT.ESC);
    assertThat(document().model().getLinks()).hasSize(1);

    DiagramCanvas diagram = editor().diagram();
    Edge edge = diagram.scene().edges().get(0);
    click(diagram.viewport().toScreen(edge.at(0.3)));
    drag(diagram.viewport().toScreen(edge.at(1)), at("node1"));
    assertThat(document().model().getLinks().get(0).getTo()).isSameAs(node("node1"));
  }

  @Test
  void wrongUnitShowsAtTheFieldAndInAListThatLeadsToTheElement() {
    click(at("chip"));
    set("load", "10 K");
    assertThat(Bench.all(view("properties"), Label.class).map(Label::getText))
        .anyMatch(text -> text.contains("needs a value in W"));
    click(new Point(20, 20));
    Table problems = (Table) view("problems");
    Event choice = new Event();
    choice.item = problems.getItem(0);
    problems.notifyListeners(SWT.Selection, choice);
    assertThat(document().selection()).containsExactly(node("chip"));
    command("solve");
    assertThat(document().notice().orElseThrow().text()).startsWith("Node chip, load:");
  }

  @Test
  void resultGoesStaleOnAnEditButNotOnAMoveAndLiveModeRenewsIt() {
    command("solveSteady");
    Solving solving = document().solving();
    drag(at("chip"), new Point(200, 300));
    assertThat(solving.isCurrent(solving.shown().orElseThrow())).isTrue();
    set("load", "20");
    assertThat(solving.isCurrent(solving.shown().orElseThrow())).isFalse();
    Bench.press("Live");
    set("load", "5");
    assertThat(temperature("chip")).isCloseTo(310, within(1e-6));
  }

  @Test
  void transientHasASliderAPlotAndAHeatBudget() {
    command("solveTransient");
    click(at("chip"));
    Scale slider =
        Bench.find(editor().diagram().canvas().getParent().getParent(), Scale.class, each -> true);
    slider.setSelection(10);
    slider.notifyListeners(SWT.Selection, new Event());
    double expected = 320 - 26.85 * Math.exp(-1);
    assertThat(
            editor()
                .diagram()
                .overlay()
                .orElseThrow()
                .temperature(node("chip"))
                .orElseThrow()
                .high())
        .isCloseTo(expected, within(0.01));
    Control plot = view("plot");
    assertThat(
            IntStream.range(20, plot.getSize().y / 2)
                .map(y -> Bench.colourAt(plot, new Point(plot.getSize().x / 2, y))))
        .anyMatch(colour -> (colour & 0xFF) - (colour >> 16) > 100);
    assertThat((List<?>) view("heat").getData())
        .hasSize(2)
        .last()
        .satisfies(
            entry ->
                assertThat(((HeatBudget.Entry) entry).watts())
                    .isCloseTo(0.5 * (300 - expected), within(0.01)));
  }

  @Test
  void warningOfNoElementIsListedAndSavingLeavesTheResultCurrent() {
    Editors.show(
        new ModelInput(
            new Imported(EcoreUtil.copy(document().model()), List.of("a line was left aside")),
            null,
            false));
    command("solve");
    click(at("chip"));
    assertThat(((Table) view("problems")).getItemCount()).isEqualTo(1);
    save();
    assertThat(document().solving().shown())
        .get()
        .matches(solved -> document().solving().isCurrent((Solved) solved));
  }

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
  void marqueeCopyPastesIntoAnotherModel() {
    click(new Point(20, 20));
    drag(new Point(20, 20), new Point(650, 250));
    command("org.eclipse.ui.edit.copy");
    command("new");
    command("org.eclipse.ui.edit.paste");
    command("solve");
    assertThat(Documents.all()).hasSize(2);
    assertThat(temperature("chip")).isCloseTo(320, within(1e-6));
  }

  @Test
  void tableTakesPastedRowsAndEditsManyAtOnce() {
    Table table = (Table) view("tables");
    Widgets.copyText("Name\tCapacity [kJ/K]\nlid\t2\nbase\t3\n");
    Bench.choose(table, "Paste as new rows");
    assertThat(node("base").getCapacity()).isEqualTo("3 kJ/K");
    table.setSelection(2, 3);
    table.notifyListeners(SWT.Selection, new Event());
    assertThat(document().selection()).containsExactly(node("lid"), node("base"));
    Rectangle cell =
        table
            .getItem(2)
            .getBounds(
                Arrays.stream(table.getColumns())
                    .map(TableColumn::getText)
                    .toList()
                    .indexOf("Load"));
    Bench.mouse(table, SWT.MouseDown, new Point(cell.x + 5, cell.y + 5));
    key(table, SWT.F2);
    Bench.enter(Bench.find(table, Text.class, field -> true), "7");
    assertThat(List.of(node("lid"), node("base"))).extracting(Node::getLoad).containsOnly("7 W");
  }

  @Test
  void fileChangedOnDiskIsReadAgainAndABrokenOneIsLeftAlone() throws IOException {
    Path file = save();
    Files.writeString(file, Files.readString(file).replace("10 W", "125 W"));
    Bench.until(() -> "125 W".equals(node("chip").getLoad()));
    Path newer =
        Files.writeString(
            folder.resolve("newer.thermal"),
            Files.readString(file).replace("formatVersion=\"1\"", "formatVersion=\"99\""));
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
  void wizardListsWhatADeckLosesAndReadsATmdFile() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("deck.d"),
            "$MODEL A\n$NODES\nB1 = 'wall';\n$VARIABLES1\n      CALL PID(T1)\n$ENDMODEL\n");
    assertThat(answering("Finish", () -> Editors.open(deck))).contains("deck.d:5", "CALL PID");
    Path tmd = Bench.reference("samples/tmd-disc/DISCTR_TRANSIENT.TMD");
    assertThat(answering("Finish", () -> Editors.open(tmd))).contains("102 nodes");
  }

  @Test
  void radioBoxImportsAndMatchesSinda() throws IOException {
    Path samples = Bench.reference("samples");
    assertThat(answering("Finish", () -> Editors.open(samples.resolve("radio-box-tables"))))
        .contains("127 nodes");
    command("solve");
    List<String> lines = Files.readAllLines(samples.resolve("radio-box-expected.csv"));
    assertThat(lines.subList(1, lines.size()))
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(temperature(line.split(",")[0]))
                    .isCloseTo(Double.parseDouble(line.split(",")[1]), within(0.01)));
    Bench.choose(editor().diagram().canvas(), "Lay out automatically");
    assertThat(editor().diagram().scene().boxes()).hasSizeLessThan(20);
  }

  @Test
  void everyPaletteToolHasAnIconAndAForm() {
    for (Tool tool : Tool.all()) {
      assertThat(Icons.class.getResource("/icons/" + tool.glyph() + ".png"))
          .as(tool.label())
          .isNotNull();
      pick(tool.label());
      drag(!tool.group().equals("Nodes") ? at("chip") : new Point(300, 330), at("wall"));
      assertThat(document().selection())
          .as(tool.label())
          .singleElement()
          .matches(tool.type()::isInstance);
      assertThat(
              Bench.all(view("properties"), CLabel.class)
                  .filter(Control::getVisible)
                  .map(CLabel::getText))
          .containsExactly(tool.label());
      Bench.page().activate(editor());
      command("org.eclipse.ui.edit.undo");
    }
  }
}
