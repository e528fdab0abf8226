package org.orbitherm.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitherm.ui.tests.Bench.at;
import static org.orbitherm.ui.tests.Bench.click;
import static org.orbitherm.ui.tests.Bench.command;
import static org.orbitherm.ui.tests.Bench.document;
import static org.orbitherm.ui.tests.Bench.editor;
import static org.orbitherm.ui.tests.Bench.set;
import static org.orbitherm.ui.tests.Bench.temperature;
import static org.orbitherm.ui.tests.Bench.view;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.orbitherm.analysis.Result;
import org.orbitherm.diagram.edit.Edits;
import org.orbitherm.diagram.edit.Tool;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.study.Correlation;
import org.orbitherm.model.study.StudyPackage;
import org.orbitherm.ui.widgets.FileChooser;

/** Calculators and studies, from their views into the model. */
class DesignViewsTest extends ChipOnAWall {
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
  void measurementsAreReadFromAFile() throws IOException {
    document()
        .create(
            "Add",
            () ->
                List.of(Edits.add(Tool.of(StudyPackage.Literals.CORRELATION), document().model())));
    set("analysis", "steady");
    FileChooser.answerNext(
        Files.writeString(folder.resolve("log.csv"), "time [min];chip [degC]\n2;46,85\n"));
    Bench.find(
            view("properties"), Button.class, button -> button.getText().equals("Read a file..."))
        .notifyListeners(SWT.Selection, new Event());
    Correlation fit = (Correlation) document().model().getStudies().get(0);
    assertThat(fit.getTests().get(0).getMeasurements()).isEqualTo("time [s], chip [K]\n120, 320");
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
}
