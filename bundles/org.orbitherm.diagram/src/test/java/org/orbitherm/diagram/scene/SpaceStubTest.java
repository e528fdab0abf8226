package org.orbitherm.diagram.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.diagram.layout.Positions;
import org.orbitherm.model.Samples;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.model.units.TemperatureScale;

/** A stub with no name leads to cold space, and to nothing else. */
class SpaceStubTest {
  private static ThermalModel platesFacing(String name, String temperature, int plates) {
    StringBuilder body =
        new StringBuilder(
            "<parameters name='shroud' value='3 K'/><nodes name='%s' kind='boundary' temperature='%s'/>"
                .formatted(name, temperature));
    for (int plate = 0; plate < plates; plate++) {
      body.append(
          "<nodes name='p%d'/><links xsi:type='network:RadiativeCoupling' from='p%d' to='%s' area='1'/>"
              .formatted(plate, plate, name));
    }
    return Samples.model(body.toString());
  }

  private static List<Edge> edges(ThermalModel model, Map<Parameter, Evaluator.Setting> settings) {
    ViewOptions whole = ViewOptions.of(model, TemperatureScale.KELVIN);
    return new Scene(whole, Positions.of(model), new Evaluator(model, settings)).edges();
  }

  @ParameterizedTest
  @CsvSource({
    "space, 3 K, 1, true, ''",
    "SPACE, -270 degC, 1, true, ''",
    "space, shroud, 1, true, ''",
    "space, 293 K, 9, false, ''",
    "space, 3 K + time * 1 K/s, 1, false, ''",
    "space, 1 +, 1, false, ''",
    "spacecraft, 293 K, 9, false, ''",
    "spacer, 4 K, 1, false, ''",
    "99999, 3 K, 7, false, ''",
    "99999, 3 K, 8, true, 99999"
  })
  void onlyColdSinksGetStubsAndAllButSpaceAreNamed(
      String name, String temperature, int plates, boolean stub, String caption) {
    assertThat(edges(platesFacing(name, temperature, plates), Map.of()))
        .hasSize(plates)
        .allSatisfy(
            edge -> {
              assertThat(edge.stub).isEqualTo(stub);
              assertThat(edge.caption("")).isEqualTo(caption);
            });
  }

  @Test
  void spaceThatACaseWarmsIsDrawnAsAnyBoundary() {
    ThermalModel model = platesFacing("space", "shroud", 1);
    assertThat(
            edges(model, Map.of(model.getParameters().get(0), new Evaluator.Setting("293", model))))
        .singleElement()
        .matches(edge -> !edge.stub);
  }
}
