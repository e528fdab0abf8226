package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orbitherm.model.Problem;
import org.orbitherm.model.Samples;
import org.orbitherm.model.thermal.ThermalModel;

class AnalysisTest {
  /** Node a, tied by 2 W/K to a sink at 300 K. */
  private static String tied(String attributes) {
    return "<nodes name='a' temperature='300' "
        + attributes
        + "/><nodes name='sink' kind='boundary' temperature='300'/><links xsi:type='network:Conductor' from='a' to='sink' conductance='2'/>";
  }

  private static Result solve(String body) {
    ThermalModel model = Samples.model(body);
    return Analysis.solve(model, Request.first(model));
  }

  @Test
  void caseAndRequestOverrideParametersInThatOrder() {
    ThermalModel model =
        Samples.model(
            tied("load='power + extra'")
                + """
        <parameters name='power' value='10 W'/><parameters name='extra' value='0 W'/>
        <cases name='hot'><overrides parameter='Parameter/power' value='20 W'/><overrides parameter='Parameter/extra' value='2'/></cases>
        """);
    assertThat(Analysis.solve(model, Request.first(model)).series("a")[0])
        .isCloseTo(311, within(1e-9));
    assertThat(
            Analysis.solve(model, Request.named(model, "hot").set("power", "0.1 kW"))
                .series("a")[0])
        .isCloseTo(351, within(1e-9));
    assertThatThrownBy(() -> Analysis.solve(model, Request.first(model).set("powr", "1")))
        .hasMessageContaining("the model has power, extra");
  }

  @Test
  void sigmaOfTheModelIsUsed() {
    ThermalModel model =
        Samples.model(
            "<nodes name='a' load='81'/><nodes name='s' kind='boundary' temperature='0'/><links xsi:type='network:RadiativeCoupling' from='a' to='s' area='1'/>");
    model.setSigma("1e-8");
    assertThat(Analysis.solve(model, Request.first(model)).series("a")[0])
        .isCloseTo(300, within(1e-5));
  }

  @Test
  void steadySolveTakesTheMeanOfAProductNotTheProductOfMeans() {
    Result result =
        solve(
            tied("load='60 W * first * second + ramp'")
                + """
        <tables name='first' interpolation='step' period='2' points='0 1; 1 0'/>
        <tables name='second' interpolation='step' period='4' points='0 1; 1 0'/>
        <tables name='ramp' valueUnit='W' argumentUnit='min' points='0 0; 1 10; 1 0; 5 0'/>
        """);
    assertThat(result.series("a")[0]).isCloseTo(300 + (15 + 1) / 2.0, within(1e-9));
  }

  @Test
  void boundaryFollowsARepeatingTableInCelsius() {
    Result result =
        solve(
            """
        <tables name='shroud' valueUnit='degC' interpolation='step' period='0.2' points='0 -20; 0.1 40'/>
        <nodes name='b' kind='boundary' temperature='shroud + 5 K'/><nodes name='a'/>
        <links xsi:type='network:Conductor' from='a' to='b' conductance='1'/>
        <cases name='c' kind='transient' end='100' outputStep='0.05'/>
        """);
    double[] expected =
        IntStream.rangeClosed(0, 2000)
            .mapToDouble(row -> row % 4 == 1 || row % 4 == 2 ? 258.15 : 318.15)
            .toArray();
    assertThat(result.series("a")).containsExactly(expected, within(1e-6));
    assertThat(result.series("b")).containsExactly(expected, within(1e-9));
  }

  @Test
  void conductanceAgainstTemperatureIsIntegratedOrReadAtTheMean() {
    String body =
        "<nodes name='a' load='1 W'/><nodes name='s' kind='boundary' temperature='4'/><links xsi:type='network:Conductor' from='a' to='s' conductance='1e-6 W/K3 * T^2' averaging='%s'/>";
    assertThat(solve(body.replace("%s", "integral")).series("a")[0])
        .isCloseTo(Math.cbrt(3e6 + 64), within(1e-5));
    double found = solve(body.replace("%s", "meanTemperature")).series("a")[0];
    assertThat(1e-6 * Math.pow((found + 4) / 2, 2) * (found - 4)).isCloseTo(1, within(1e-7));
  }

  @Test
  void latentPeakInACapacityTableTakesAllItsEnergy() {
    Result result =
        solve(
            """
        <tables name='c' argument='temperature' interpolation='step' points='200 10; 310 100000; 310.01 10; 500 10'/>
        <nodes name='a' temperature='300' capacity='c' load='1'/><cases name='t' kind='transient' end='2000' outputStep='500'/>
        """);
    assertThat(result.series("a"))
        .containsExactly(new double[] {300, 310.004, 310.009, 350.01, 400.01}, within(1e-3));
  }

  @Test
  void capacityAgainstTimeKeepsTheTemperatureContinuous() {
    Result result =
        solve(
            """
        <tables name='c' points='0 20; 100 10'/>
        <nodes name='a' temperature='300' capacity='c' load='5'/><cases name='t' kind='transient' end='100'/>
        """);
    assertThat(result.solution().finalTemperatures()[0])
        .isCloseTo(300 + 50 * Math.log(2), within(0.01));
    assertThat(result.solution().energy().imbalance()).isLessThan(1e-5);
  }

  @Test
  void steepFallingLoadActsAsAThermostatAndLeavingATableIsReported() {
    Result inside =
        solve(
            tied("load='q'")
                + "<tables name='q' argument='temperature' points='320 100; 320.01 0'/>");
    assertThat(inside.series("a")[0]).isCloseTo((600 + 320.01e4) / 10002, within(1e-6));
    assertThat(inside.warnings()).isEmpty();
    Result outside =
        solve(
            tied("load='q'") + "<tables name='q' argument='temperature' points='100 0; 200 10'/>");
    assertThat(outside.warnings())
        .singleElement()
        .extracting(Problem::text)
        .isEqualTo(
            "Node a, load: table q covers 100 K to 200 K, so its end value was used at 305 K");
  }

  @Test
  void floatingGroupIsAnErrorOnlyForASteadyCase() {
    ThermalModel model =
        Samples.model(
            """
        <nodes name='a' capacity='1'/><nodes name='b'/><links xsi:type='network:Conductor' from='a' to='b' conductance='1'/>
        <cases name='warmup' kind='transient' end='1'/><cases name='final'/>
        """);
    assertThat(Analysis.check(model))
        .singleElement()
        .extracting(Problem::text)
        .isEqualTo(
            "Node a: its group (with b) has no heat path to a boundary node, so there is no steady state (in case final)");
  }

  @Test
  void transientMayStartFromTheSteadyState() {
    assertThat(
            solve(
                    tied("load='10' capacity='1e6'")
                        + "<cases name='c' kind='transient' end='10' start='steadyState'/>")
                .series("a")[0])
        .isCloseTo(305, within(1e-6));
  }

  @Test
  void meanBalanceOfANodeIsTheHeatThatItStores() {
    Result result =
        solve(
            tied("load='10' capacity='200' maximum='303'")
                + "<cases name='c' kind='transient' end='100'/>");
    double rise = 5 * (1 - Math.exp(-1));
    Balance balance = result.nodeBalances(result.means()).get(0);
    assertThat(balance.net(Mechanism.LOAD)).isEqualTo(10);
    assertThat(balance.total()).isCloseTo(200 * rise / 100, within(0.01));
    assertThat(result.margins())
        .singleElement()
        .satisfies(margin -> assertThat(margin.least()).isCloseTo(3 - rise, within(0.01)));
    assertThat(result.violations()).hasSize(1);
  }

  @Test
  void slopesOfVaryingLinksAndLoadsMatchFiniteDifferences() {
    Slopes.assertMatchFiniteDifferences(
        Samples.model(
            """
        <tables name='k' argument='temperature' points='10 1; 280 3; 900 2'/><parameters name='g' value='k * (T / 300 K)^1.5'/>
        <nodes name='a' load='g * 1 W'/><nodes name='b' kind='boundary'/>
        <links xsi:type='network:Conductor' from='a' to='b' conductance='g * 1 W/K'/>
        <links xsi:type='network:Conductor' from='a' to='b' conductance='g * 1 W/K' averaging='meanTemperature'/>
        <links xsi:type='network:RadiativeCoupling' from='a' to='b' area='g * 1 m2'/>
        <links xsi:type='network:FlowConductor' from='a' to='b' rate='g * 1 W/K'/>
        """),
        200,
        400);
  }
}
