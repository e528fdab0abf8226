package org.orbitherm.model.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.model.Models;
import org.orbitherm.model.network.NetworkFactory;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.model.units.Numbers;

class ExpressionTest {
  private final ThermalModel model = Models.create("test");

  private Parameter parameter(Submodel owner, String name, String value) {
    Parameter parameter = NetworkFactory.eINSTANCE.createParameter();
    parameter.setName(name);
    parameter.setValue(value);
    owner.getParameters().add(parameter);
    return parameter;
  }

  private Term value(String expression) {
    return new Evaluator(model, Map.of()).term(parameter(model, "result", expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      408km                 | m     | 408000
      90min                 | s     | 5400
      1.5D-3                | m     | 0.0015
      3 cm2                 | m2    | 0.0003
      3 cm^2                | m2    | 0.0003
      2 W/degC              | W/K   | 2
      2 W / K               | W/K   | 2
      167 W/(m K)           | W/m/K | 167
      167 W/m K             | W/m/K | 167
      5 W/m²·K              | W/m2/K | 5
      5 W/m2K               | W/m2/K | 5
      1 Btu/h/degF          | W/K   | 0.52752792631
      2 Wh/K                | J/K   | 7200
      1 kg * 900 J/kg/K     | J/K   | 900
      3e-3 /K * 2 K         | 1     | 0.006
      -2^2 + 2^3^2 - 2**-1  | 1     | 507.5
      10 - 4 - 3            | 1     | 3
      sqrt(4 m2) + 50 cm    | m     | 2.5
      max(1 W, 3 W, 2000 mW)| W     | 3
      2 min + min(1 s, 2 s) | s     | 121
      cos(60 deg) * 50 %    | 1     | 0.25
      5 degC                | K     | 5
      9 degF                | K     | 5
      2 * 5 degC + 1 K      | K     | 11
      30 degC - 20 degC     | K     | 10
      86 degF - 20 degC     | K     | 10
      2 W/K * (30 degC - 293.15 K) | W | 20
      1 W/K4 * (-271.15 degC)^4    | W | 16
      1 W/K * kelvin(0 degC)       | W | 273.15
      """)
  void valueIsConvertedToSiWithoutAnyOffset(String text, String unit, double expected) {
    assertThat(Evaluator.read(text, unit, false)).isCloseTo(expected, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      300                     | 300
      20degC                  | 293.15
      -20 °C                  | 253.15
      −40 degF                | 233.15
      20 degC + 5 K           | 298.15
      20 degC + 5 degC        | 298.15
      20 degC - 5 degC        | 288.15
      20 degC - 5 K           | 288.15
      (10 degC + 30 degC) / 2 | 293.15
      10 degC + 0.5 * (30 degC - 10 degC) | 293.15
      max(10 degC, 290 K)     | 290
      """)
  void temperatureTakesTheOffsetOnce(String text, double expected) {
    assertThat(Evaluator.read(text, "K", true)).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      300 K + 5 degC | K   | temperature or a difference
      2 * 20 degC    | K   | temperature or a difference
      10 W / 5 degC  | W/K | temperature or a difference
      2 W            | W/K | needs a value in W/K, but it is a value in W
      1 W + 1 K      | W   | cannot be combined
      167 W/mK       | W/K | millikelvin
      2 furlong      | m   | not a known unit
      1,5            | m   | decimals with a point
      1 / 0          | m   | not a finite number
      (1 + 2         | m   | is missing
      exp(1 m)       | 1   | pure number
      width          | m   | no parameter or table named 'width'
      """)
  void doubtfulValueIsRefusedWithItsCause(String text, String unit, String cause) {
    assertThatThrownBy(() -> Evaluator.read(text, unit, true)).hasMessageContaining(cause);
  }

  @Test
  void parametersNamedLikeUnitsStayParameters() {
    parameter(model, "k", "167 W/m/K");
    parameter(model, "A", "2 cm2");
    parameter(model, "L", "10 mm");
    parameter(model, "m", "2 kg");
    assertThat(value("k * A / L").value(0, 0)).isCloseTo(3.34, within(1e-12));
    assertThat(value("2/L").value(0, 0)).isCloseTo(200, within(1e-9));
  }

  @Test
  void nameThatFitsAsBothUnitAndParameterIsRefused() {
    parameter(model, "h", "2 s");
    assertThatThrownBy(() -> value("10 J/h")).hasMessageContaining("both a unit and a parameter");
    assertThat(value("10 J / h").value(0, 0)).isEqualTo(5);
  }

  @Test
  void innerParameterHidesTheOuterAndIsReachedByItsPath() {
    Submodel box = NetworkFactory.eINSTANCE.createSubmodel();
    box.setName("box");
    model.getSubmodels().add(box);
    parameter(model, "power", "1 W");
    parameter(box, "power", "10 W");
    parameter(box, "twice", "2 * power");
    assertThat(value("box.twice + power").value(0, 0)).isEqualTo(21);
  }

  @Test
  void cycleIsSpelledOut() {
    parameter(model, "a", "b + 1");
    parameter(model, "b", "2 * a");
    assertThatThrownBy(() -> value("a")).hasMessageContaining("a -> b -> a");
  }

  @Test
  void overrideKeepsTheDimensionAndMaySeeTheDeclaredValue() {
    Parameter power = parameter(model, "power", "10 W");
    Function<String, Evaluator> with =
        text -> new Evaluator(model, Map.of(power, new Evaluator.Setting(text, power)));
    assertThat(with.apply("1.5 * power").term(power).value(0, 0)).isEqualTo(15);
    assertThat(with.apply("3").unit(power)).isEqualTo("W");
    assertThatThrownBy(() -> with.apply("3 K").term(power)).hasMessageContaining("power is in W");
  }

  @Test
  void slopeByTemperatureMatchesFiniteDifferences() {
    parameter(model, "x", "T / 400 K");
    Term term =
        value(
            "sqrt(x) * exp(x) + ln(x) / log10(3 + x) - sin(x) * cos(x) + tan(x) + asin(x) * acos(x) + atan(x) + abs(-x) + x^x + min(x, 2) * max(x, 0)");
    assertThat(term.slope(0, 300))
        .isCloseTo((term.value(0, 300.001) - term.value(0, 299.999)) / 0.002, within(1e-9));
  }

  @Test
  void repeatingCurveWrapsFromItsLastRowToItsFirst() {
    Curve curve = new Curve("c", new double[] {10, 20, 20}, new double[] {0, 4, 8}, false, 30);
    assertThat(DoubleStream.of(0, 15, 20, 30, 45, -30).map(curve::at))
        .containsExactly(4.0, 2.0, 8.0, 4.0, 2.0, 4.0);
    assertThat(DoubleStream.of(0, 10, 20, 40).map(curve::nextKnot))
        .containsExactly(10.0, 20.0, 40.0, 50.0);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> value("(".repeat(5000) + "1"))
        .hasMessageContaining("nested more than");
  }

  @Property(seed = "2", tries = 3000)
  void anyTextGivesAValueOrAMessage(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "1", "2.5e3", " ", "-", "+", "*", "/", "^", "(", ")", ",", "W", "K", "degC", "m2", "T",
            "min", "sqrt", ".", "°", "%", "\0");
    String text =
        random
            .ints(1 + random.nextInt(10), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    try {
      assertThat(Parser.parse(text, Scope.EMPTY).size()).isPositive();
    } catch (IllegalArgumentException e) {
      assertThat(e).isExactlyInstanceOf(IllegalArgumentException.class).message().isNotBlank();
    }
  }

  @Property(seed = "3", tries = 3000)
  void numbersReadAsTheJdkReadsThem(@ForAll long seed) {
    Random random = new Random(seed);
    double number = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
    String brief = Numbers.rounded(number, 1 + random.nextInt(17));
    assertThat(Numbers.parse(Numbers.exact(number))).hasValue(number);
    assertThat(Numbers.parse(brief)).hasValue(Double.parseDouble(brief));
  }
}
