package org.orbitherm.diagram.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.orbitherm.analysis.Analysis;
import org.orbitherm.analysis.Request;
import org.orbitherm.analysis.Result;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.diagram.layout.AutoLayout;
import org.orbitherm.diagram.layout.Positions;
import org.orbitherm.diagram.scene.Scene;
import org.orbitherm.diagram.scene.ViewOptions;
import org.orbitherm.diagram.sheet.SheetKind;
import org.orbitherm.diagram.sheet.Spreadsheet;
import org.orbitherm.model.Field;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Models;
import org.orbitherm.model.Samples;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.thermal.Placement;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.model.units.TemperatureScale;

class EditsTest {
  private static final String BODY =
      """
      <parameters name='m' value='2 kg'/><parameters name='c' value='m * 900 J/kg/K + 1 m * 1 J/m/K'/>
      <nodes name='sink' kind='boundary' temperature='300'/><nodes name='plate' capacity='c'/>
      <links xsi:type='network:Conductor' from='plate' to='sink' conductance='2'/>
      <couplingTables name='bulk'><rows>box.unit plate linear 1\nbox.unit sink radiative 0.01\nbox.unit box.lid linear 3</rows></couplingTables>
      <submodels name='box'>
        <parameters name='power' value='5 W'/><nodes name='unit' load='power' capacity='c'/><nodes name='lid'/>
        <equipment xsi:type='network:HeatLoad' name='extra' node='box.unit' power='power / 5'/>
      </submodels>
      <cases name='hot'><overrides parameter='Parameter/box.power' value='2 * power'/></cases>
      """;

  private final ThermalModel model = Samples.model(BODY);
  private final Submodel box = model.getSubmodels().get(0);

  private static double temperature(ThermalModel model, String node) {
    return Analysis.solve(model, Request.first(model)).series(node)[0];
  }

  private static String text(ThermalModel model) {
    return new String(ThermalFiles.bytes(model), StandardCharsets.UTF_8);
  }

  @Test
  void renamingFollowsIntoExpressionsAndTablesButNotIntoUnits() {
    double before = temperature(model, "box.unit");
    Edits.rename(model.getParameters().get(0), "mass");
    Edits.rename(box.getParameters().get(0), "p");
    Edits.rename(box, "bay");
    assertThat(model.getParameters().get(1).getValue())
        .isEqualTo("mass * 900 J/kg/K + 1 m * 1 J/m/K");
    assertThat(temperature(model, "bay.unit")).isEqualTo(before);
  }

  @Test
  void nodeMovedOutOfItsSubmodelKeepsItsParametersAndCouplings() {
    double before = temperature(model, "box.unit");
    Node unit = box.getNodes().get(0);
    Arrangement.moveOut(List.of(unit));
    assertThat(unit.getLoad()).isEqualTo("box.power");
    assertThat(temperature(model, "unit")).isCloseTo(before, within(1e-9));
  }

  @Test
  void renameThatWouldCaptureAnotherNameIsRefusedAndChangesNothing() {
    String before = text(model);
    assertThatThrownBy(
            () ->
                new EditHistory(model)
                    .run("Rename", () -> Edits.rename(box.getParameters().get(0), "c")))
        .hasMessageContaining("would come to mean another");
    assertThat(text(model)).isEqualTo(before);
  }

  @Test
  void deletingANodeTakesWhatCannotBeWithoutIt() {
    Edits.delete(List.of(box.getNodes().get(0), model.getNodes().get(1)));
    assertThat(text(model)).doesNotContain("unit", "plate", "extra");
    assertThat(Samples.load(text(model)).getSubmodels().get(0).getNodes()).hasSize(1);
  }

  @Test
  void bareTemperatureTakesTheChosenScale() {
    Node plate = model.getNodes().get(1);
    Edits.set(
        plate, Field.of(NetworkPackage.Literals.NODE__MAXIMUM), "40", TemperatureScale.CELSIUS);
    assertThat(plate.getMaximum()).isEqualTo("40 degC");
  }

  @Test
  void pasteIntoAnotherModelBringsParametersWithoutDisturbingItsOwn() {
    ThermalModel other =
        Samples.model("<parameters name='m' value='7 kg'/><submodels name='box'/>");
    Clipping.paste(
        Clipping.copy(List.of(box, model.getNodes().get(0), model.getNodes().get(1))),
        other,
        Vec.ZERO);
    assertThat(other.getParameters().get(0).getValue()).isEqualTo("7 kg");
    Result pasted = Analysis.solve(other, Request.first(other).set("box2.power", "10 W"));
    assertThat(pasted.series("box2.unit")[0])
        .isCloseTo(temperature(model, "box.unit"), within(1e-9));
    assertThat(pasted.network().capacity(pasted.names().indexOf("plate"))).isEqualTo(1801);
  }

  @Test
  void pastedSpreadsheetMakesNodesAndLinksWithTheUnitsOfItsHeader() {
    ThermalModel empty = Models.create("empty");
    SheetKind.NODES
        .of(empty, TemperatureScale.CELSIUS)
        .paste(
            "name\tKind\ttemperature [K]\tLoad (mW)\nchip\tDiffusion\t290\t1500,0\nwall\tboundary\t280\t\n",
            List.of(),
            0);
    SheetKind.COUPLINGS
        .of(empty, TemperatureScale.CELSIUS)
        .paste("chip\twall\tlinear\t0,5", List.of(), 0);
    assertThat(temperature(empty, "chip")).isCloseTo(283, within(1e-9));
  }

  @Test
  void sheetSortsValuesByTheirSizeAndFilters() {
    ThermalModel loads =
        Samples.model(
            "<nodes name='n10' load='2 W'/><nodes name='n9' load='1 kW'/><nodes name='other' load='30 mW'/>");
    Spreadsheet sheet = SheetKind.NODES.of(loads, TemperatureScale.CELSIUS);
    assertThat(sheet.view("", sheet.columns().indexOf("Load"), false)).containsExactly(2, 0, 1);
    assertThat(sheet.view("", 0, false)).containsExactly(1, 0, 2);
    assertThat(sheet.view("KW diff", -1, false)).containsExactly(1);
  }

  @Property(seed = "7", tries = 30)
  void anySequenceOfEditsUndoneRestoresTheFileExactly(@ForAll long seed) {
    Random random = new Random(seed);
    Positions.of(model).store(model);
    EditHistory history = new EditHistory(model);
    List<String> states = new ArrayList<>(List.of(text(model)));
    for (int step = 0; step < 20; step++) {
      try {
        if (history.run("Edit", () -> editAtRandom(random))) {
          states.add(text(model));
        }
      } catch (ModelException refused) {
        assertThat(refused.getMessage()).isNotBlank();
      }
      assertThat(text(Samples.load(text(model)))).isEqualTo(states.get(states.size() - 1));
      assertThat(
              new Scene(
                      ViewOptions.of(model, TemperatureScale.KELVIN),
                      Positions.stored(model),
                      new Evaluator(model, Map.of()))
                  .bounds()
                  .width())
          .isFinite();
    }
    for (int step = states.size() - 2; step >= 0; step--) {
      history.undo();
      assertThat(text(model)).isEqualTo(states.get(step));
    }
    for (String state : states.subList(1, states.size())) {
      history.redo();
      assertThat(text(model)).isEqualTo(state);
    }
    states.forEach(state -> history.undo());
  }

  private void editAtRandom(Random random) {
    List<EObject> parts = new ArrayList<>();
    Models.visit(model, parts::add);
    parts.removeIf(Placement.class::isInstance);
    List<Element> members = Models.all(model, Positions::members);
    Submodel owner = pick(Models.submodels(model), random);
    Tool tool = pick(Tool.all(), random);
    Vec at = new Vec(random.nextInt(900), random.nextInt(600));
    EObject part = pick(parts, random);
    switch (members.isEmpty() ? 0 : random.nextInt(11)) {
      case 0 -> Edits.place(tool.makesLink() ? Tool.all().get(0) : tool, owner, at);
      case 1 ->
          Connections.connect(
              tool.makesLink() ? tool : Tool.of(NetworkPackage.Literals.CONDUCTOR),
              pick(members, random),
              pick(members, random));
      case 2 -> Edits.delete(List.of(part));
      case 3, 4 ->
          Edits.set(
              part,
              pick(Field.of(part.eClass()), random),
              pick(List.of("", "5", "c", "a b", "plate", "boundary", "<&\"", "x.y", "1 +"), random),
              TemperatureScale.CELSIUS);
      case 5 -> Arrangement.move(List.of(pick(members, random)), at);
      case 6 -> Arrangement.moveInto(List.of(pick(members, random)), owner);
      case 7 ->
          Clipping.paste(
              Clipping.copy(List.of(pick(members, random), pick(members, random))), owner, at);
      case 8 ->
          Arrangement.setCollapsed(
              Arrangement.group(List.of(pick(members, random))), random.nextBoolean());
      case 9 -> Arrangement.align(members, pick(List.of(Arrangement.Alignment.values()), random));
      default -> AutoLayout.arrange(owner);
    }
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
