package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitherm.model.Samples;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.calc.Calculator;
import org.orbitherm.physics.calc.Calculators;

class ExamplesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cubesat", "geostationary-payload", "instrument"})
  void exampleKeepsItsLimitsAndItsEnergyWhenHotAndCold(String name) throws IOException {
    for (String each : List.of("hot", "cold")) {
      Run.done(
          "solve",
          Samples.inProject("examples/" + name + ".thermal"),
          "--case",
          each,
          "--out",
          folder,
          "--fail-on-limits");
      assertThat(Run.summary(folder).get("energyImbalance").getAsDouble())
          .isCloseTo(0, within(1e-4));
    }
  }

  @Test
  void orbitFluxGivesTheClosedFormsOfAZenithPlate() {
    JsonObject flux =
        JsonParser.parseString(
                Run.done(
                        "calc",
                        "orbit-flux",
                        "planet=earth",
                        "altitude=408km",
                        "beta=45deg",
                        "face=zenith",
                        "solar=1361",
                        "albedo=0.3",
                        "infrared=237",
                        "--json")
                    .out())
            .getAsJsonObject();
    double radius = 6371e3 + 408e3;
    double eclipse =
        Math.acos(Math.sqrt(1 - Math.pow(6371e3 / radius, 2)) / Math.sqrt(0.5)) / Math.PI;
    assertThat(flux.get("period").getAsDouble())
        .isCloseTo(2 * Math.PI * Math.sqrt(Math.pow(radius, 3) / 3.986004418e14), within(1e-3));
    assertThat(flux.get("eclipseFraction").getAsDouble()).isCloseTo(eclipse, within(1e-4));
    double parallax = 3.0 / 8 * radius / Constants.AU;
    assertThat(flux.get("meanSolar").getAsDouble())
        .isCloseTo(1361 * (Math.sqrt(0.5) / Math.PI - parallax), within(0.01));
    assertThat(flux.get("meanAlbedo").getAsDouble()).isZero();
    assertThat(flux.get("meanInfrared").getAsDouble()).isZero();
  }

  @Test
  void everyCalculatorIsListedAndRunsOnItsExamples() {
    String list = Run.done("calc", "--list", "--json").out();
    for (Calculator calculator : Calculators.ALL) {
      assertThat(list).contains('"' + calculator.name() + '"');
      Stream<String> inputs =
          calculator.inputs().stream()
              .filter(input -> !input.optional())
              .map(input -> input.name() + "=" + input.example());
      String out =
          Run.done(Stream.concat(Stream.of("calc", calculator.name(), "--json"), inputs).toArray())
              .out();
      assertThat(JsonParser.parseString(out).getAsJsonObject().keySet())
          .containsAll(calculator.outputs().stream().map(Calculator.Output::name).toList());
    }
  }

  @Test
  void heatPipeCalculatorAgreesWithChiOnTabulatedAmmonia() {
    String call =
        "calc heat-pipe-limits --json fluid=ammonia temperature=20degC core=8mm grooves=24 width=0.6mm depth=1mm length=0.8 evaporator=0.2 wick=2";
    JsonObject limits =
        JsonParser.parseString(Run.done(Stream.of(call.split(" ", -1)).toArray()).out())
            .getAsJsonObject();
    Map.of("capillary", 162.45, "sonic", 67711.0, "entrainment", 656.19, "boiling", 70.967)
        .forEach(
            (name, expected) ->
                assertThat(limits.get(name).getAsDouble())
                    .isCloseTo(expected, withinPercentage(1)));
  }
}
