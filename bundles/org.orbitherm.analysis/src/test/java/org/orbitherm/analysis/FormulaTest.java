package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitherm.analysis.Xml.boundary;
import static org.orbitherm.analysis.Xml.last;
import static org.orbitherm.analysis.Xml.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A node that loses no heat warms by the integral of its load, which each row gives in closed form.
 */
class FormulaTest {
  private static final String TABLES =
      """
      <tables name='burn' interpolation='step' points='0 0; 1 1; 41 0'/>
      <tables name='tooth' period='1000' points='0 0; 1 1; 2 0'/>
      <tables name='ramp' points='0 0; 100000 100000'/>
      <parameters name='x' value='(time - 54321 s) / (2 s)'/>
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      exp(-x^2)                            | 3.5449077
      1 / (1 + x^2)                        | 6.2830241
      max(0, 1 - abs(x))                   | 2
      max(0, 1 - x^2)                      | 2.6666667
      max(300, 301 - x * x) - 300          | 2.6666667
      sqrt(max(0, 1 - x^2))                | 3.1415927
      min(1, max(0, 5 - abs(x)))           | 18
      (atan(1e6 * (x + 1)) - atan(1e6 * (x - 1))) / pi | 4
      exp(-(ramp - 54321)^2)               | 1.7724539
      exp(-x^2 * T / T)                    | 3.5449077
      10^(-x^2)                            | 2.3361304
      0.001 * exp(-(x * 1000)^2) * 1e6     | 3.5449077
      exp(-(x / 1000 - 49)^2) + burn        | 40
          burn(time - 7000 s)                  | 40
      burn(2 * (time - 7000 s))            | 20
      burn(7000 s - time)                  | 40
      burn(x^2 * 1 s)                      | 21.612497
      tooth(time + 1e7 s + 500 s) / 10     | 10
      cos(pi * (time - 5000 s) / (10000 s))^20000 / 100 | 5.6418253
      max(0, sin(time / (15000 s)) - 0.999999) * 1e6    | 28.284272
      abs(sin(time / (9 s)) - sin(time / (9 s))) + burn | 40
      """)
  void noPulseIsSteppedOver(String shape, double integral) {
    Result result =
        solve(
            TABLES
                + "<nodes name='a' temperature='300' capacity='1' load='1 W * (%s)'/><cases name='c' kind='transient' end='1e5' outputStep='1e5'/>"
                    .formatted(shape));
    assertThat(last(result, "a") - 300).isCloseTo(integral, within(0.01));
  }

  @Test
  void smallPulseOnALargeLoadIsSeenAtABoundaryAndInAConductance() {
    Result result =
        solve(
            TABLES
                + """
                <nodes name='b' kind='boundary' temperature='300 K + 50 K * exp(-x^2)' maximum='400'/>
                <nodes name='a' temperature='400' capacity='10'/><nodes name='c' kind='boundary' temperature='300'/>
                <links xsi:type='network:Conductor' from='a' to='c' conductance='1 W/K * max(0, 1 - abs(x - 9000))'/>
                <cases name='c' kind='transient' end='1e5'/>
                """);
    assertThat(result.margins().get(0).maximum()).isCloseTo(350, within(0.01));
    assertThat(last(result, "a")).isCloseTo(300 + 100 * Math.exp(-0.2), within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      exp(-((ramp - 54321) / 2)^2) | 3.5449077e-5
      max(0, ramp - 99999)         | 0.5e-5
      tooth(time - 300 s)          | 1e-3
      """)
  void steadyMeanSeesPulsesToo(String shape, double mean) {
    Result result =
        solve(
            TABLES
                + boundary("b", 300)
                + "<nodes name='a' load='1 MW * (%s)'/><links xsi:type='network:Conductor' from='a' to='b' conductance='1'/>"
                    .formatted(shape));
    assertThat(last(result, "a") - 300).isCloseTo(1e6 * mean, withinPercentage(0.01));
  }

  @Test
  void periodicSolveTakesAFormulaThatRepeatsAndRefusesOneThatDoesNot() {
    String model =
        boundary("b", 300)
            + """
            <nodes name='a' capacity='100' load='10 W * sin(2 * pi * time / (%s s))'/>
            <links xsi:type='network:Conductor' from='a' to='b' conductance='1'/><cases name='c' kind='periodic' period='600'/>
            """;
    assertThat(solve(model.formatted(600)).solution().extremes().maximum(1))
        .isCloseTo(300 + 10 / Math.hypot(1, 100 * 2 * Math.PI / 600), within(0.01));
    assertThatThrownBy(() -> solve(model.formatted(601)))
        .hasMessageContaining("does not repeat after the cycle of 600 s");
  }

  @Test
  void formulaIsHeldToItsRangeWhileTheCaseLasts() {
    String model =
        boundary("b", 300)
            + """
            <nodes name='a' capacity='100'/><cases name='c' kind='transient' end='%s'/>
            <links xsi:type='network:FlowConductor' from='b' to='a' rate='1 W/K * cos(time / (100 s))'/>
            """;
    assertThat(last(solve(model.formatted(150)), "a"))
        .isCloseTo(300 - 6.85 * Math.exp(-Math.sin(1.5)), within(0.01));
    assertThatThrownBy(() -> solve(model.formatted(600)))
        .hasMessageContaining("must be at least 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1000 J/K * exp(-((T - 320 K) / (0.05 K))^2) | 88.622693
      100 J/K * peak(T - 20 K)                    | 10
      """)
  void narrowPeakOfAFormulaOfTemperatureTakesItsLatentHeat(String peak, double joules) {
    Result result =
        solve(
            """
            <tables name='peak' argument='temperature' points='0 0; 300 0; 300.1 1; 300.2 0; 900 0'/>
            <nodes name='a' temperature='300' capacity='10 J/K + %s' load='1'/><cases name='c' kind='transient' end='1000' outputStep='1000'/>
            """
                .formatted(peak));
    assertThat(last(result, "a")).isCloseTo(400 - joules / 10, within(0.01));
  }

  @Test
  void loadThatActsOverANarrowRangeOfTemperatureIsNotJumped() {
    Result result =
        solve(
            """
            <tables name='q' argument='temperature' valueUnit='W' interpolation='step' points='0 1; 333 100; 335 1; 900 1'/>
            <nodes name='a' temperature='300' capacity='10' load='q'/><cases name='c' kind='transient' end='3000' outputStep='3000'/>
            """);
    // The 2 K take 0.2 s in place of 20 s.
    assertThat(last(result, "a")).isCloseTo(600 + 1.98, within(0.01));
  }

  @Test
  void periodicSolveClosesTheCycleOfACapacityThatVariesInTime() {
    Result result =
        solve(
            boundary("b", 300)
                + """
                <tables name='on' interpolation='step' period='200' points='0 1; 100 0'/>
                <nodes name='a' capacity='10000 J/K - 9000 J/K * on' load='10 W * on'/>
                <links xsi:type='network:Conductor' from='a' to='b' conductance='1'/><cases name='c' kind='periodic'/>
                """);
    // It warms for a tenth of a time constant, and cools for a hundredth.
    assertThat(result.solution().extremes().maximum(1))
        .isCloseTo(300 + 10 * Math.expm1(-0.1) / Math.expm1(-0.11), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-((time - 12 h) / (10 min))^2)",
        "cos(2 * pi * time / (1 yr))",
        "1 + time / (15 yr)",
        "sin(pi * time / (600 s))"
      })
  void periodicSolveRefusesWhatOnlySeemsToRepeat(String shape) {
    assertThatThrownBy(
            () ->
                solve(
                    boundary("b", 300)
                        + "<nodes name='a' load='1 W * (%s)'/><links xsi:type='network:Conductor' from='a' to='b' conductance='1'/><cases name='c' kind='periodic' period='600'/>"
                            .formatted(shape)))
        .hasMessageContaining("does not repeat");
  }

  @Test
  void flowAndFilmThatVanishTogetherAreFollowed() {
    Result result =
        solve(
            boundary("inlet", 300)
                + """
                <tables name='pump' points='0 1; 10 0'/><nodes name='fluid' kind='arithmetic'/>
                <nodes name='hot' kind='boundary' temperature='350'/><cases name='c' kind='transient' end='20' outputStep='5'/>
                <links xsi:type='network:FlowConductor' from='inlet' to='fluid' rate='1 W/K * pump'/>
                <links xsi:type='network:Conductor' from='hot' to='fluid' conductance='1 W/K * pump^0.8'/>
                """);
    assertThat(result.series("fluid")[1])
        .isCloseTo(300 + 50 / (1 + Math.pow(0.5, 0.2)), within(0.01));
    assertThat(last(result, "fluid")).isBetween(345.0, 350.0);
  }
}
