package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orbitherm.analysis.Xml.boundary;
import static org.orbitherm.analysis.Xml.last;
import static org.orbitherm.analysis.Xml.solve;
import static org.orbitherm.analysis.Xml.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitherm.solver.SolverException;

/** Steady states where a load feeds back, or where what varies does not act through its mean. */
class SteadyStateTest {
  private static String part(String name, double start, String load) {
    return "<nodes name='%s' temperature='%s' capacity='50' load='%s'/><links xsi:type='network:Conductor' from='%1$s' to='sink' conductance='1'/>"
        .formatted(name, start, load);
  }

  private static final String SINK = boundary("sink", 300);

  /** With 1 W/K to 300 K, this balances at 310 K, at 330 K (unstable) and at 380 K. */
  private static final String THREE_ROOTS =
      "<tables name='q' argument='temperature' valueUnit='W' points='0 10; 320 10; 355 80; 9000 80'/>";

  @ParameterizedTest
  @CsvSource({"5,310", "300,310", "325,310", "329.9,310", "330.1,380", "345,380", "5000,380"})
  void startDecidesBetweenTwoStableStates(double start, double reached) {
    assertThat(last(solve(THREE_ROOTS + SINK + part("a", start, "q")), "a"))
        .isCloseTo(reached, within(1e-4));
  }

  @Test
  void startOnTheUnstableBalanceLeavesIt() {
    assertThat(last(solve(THREE_ROOTS + SINK + part("a", 330, "q")), "a"))
        .isCloseTo(380, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {280, 315, 319.9})
  void warmStartBelowTheUnstableRootCoolsToTheStableOne(double start) {
    // 5 W times 2 to the power of a tenth of the rise balances at rises of 10 K and 20 K.
    assertThat(last(solve(SINK + part("a", start, "5 W * 2^((T - 300 K) / (10 K))")), "a"))
        .isCloseTo(310, within(1e-4));
  }

  @Test
  void startAboveTheUnstableRootRunsAway() {
    assertThatThrownBy(
            () ->
                solve(
                    SINK + part("a", 321, "5 W * 2^((T - 300 K) / (10 K))") + part("b", 300, "1")))
        .isInstanceOfSatisfying(
            SolverException.class, e -> assertThat(e.nodes()).containsExactly("a"))
        .hasMessageContaining("runaway");
  }

  @Test
  void twoRunawaysDoNotCancel() {
    String load = "5 W + 2 W/K * (T - 300 K)";
    assertThatThrownBy(() -> solve(SINK + part("a", 300, load) + part("b", 300, load)))
        .isInstanceOfSatisfying(
            SolverException.class, e -> assertThat(e.nodes()).containsExactlyInAnyOrder("a", "b"));
  }

  @Test
  void runawayThroughAChainIsFoundThoughEachNodeAloneIsStable() {
    assertThatThrownBy(
            () ->
                solve(
                    SINK
                        + part("plate", 300, "0")
                        + "<nodes name='chip' temperature='300' load='5 W + 2 W/K * (T - 300 K)'/>"
                        + "<links xsi:type='network:Conductor' from='chip' to='plate' conductance='100'/>"))
        .hasMessageContainingAll("runaway", "chip");
  }

  @Test
  void proportionalHeaterHoldsAPartThatIsUnstableAlone() {
    // 2 (T - 300) - 20 + 10 (305 - T) = T - 300
    assertThat(
            last(
                solve(
                    SINK
                        + part("a", 302, "2 W/K * (T - 300 K) - 20 W")
                        + "<equipment xsi:type='hardware:Heater' name='h' node='a' control='proportional' power='100' on='295 K' off='305 K'/>"),
                "a"))
        .isCloseTo(300 + 30.0 / 9, within(1e-4));
  }

  @Test
  void coolerWhoseHotSideCannotShedItsHeatRunsAway() {
    assertThatThrownBy(
            () ->
                solve(
                    SINK
                        + """
                        <nodes name='hot' capacity='10'/><links xsi:type='network:Conductor' from='hot' to='sink' conductance='0.01'/>
                        <equipment xsi:type='hardware:Cooler' name='c' cold='sink' hot='hot' current='5' seebeck='0.05' resistance='2' conductance='0.1'/>
                        """))
        .hasMessageContainingAll("runaway", "hot");
  }

  @Test
  void flowThatRunsOnlyWhileItsInletIsColdGivesTheColdInlet() {
    Result result =
        solve(
            """
            <tables name='on' interpolation='step' period='100' points='0 1; 50 0'/>
            <nodes name='inlet' kind='boundary' temperature='350 K - 100 K * on'/><nodes name='a' capacity='1e6' load='10'/>
            <links xsi:type='network:FlowConductor' from='inlet' to='a' rate='2 W/K * on'/>
            """);
    assertThat(last(result, "a")).isCloseTo(260, within(1e-4));
  }

  @Test
  void fanThatRunsHalfTheTimeMovesHalfTheHeat() {
    String model =
        boundary("a", 330)
            + boundary("b", 300)
            + "<tables name='on' interpolation='step' period='100' points='0 1; 50 0'/>"
            + Xml.law("ExternalFlow", "fluid='Air' speed='%s' area='1' size='0.3'", "");
    double running = Xml.heatFrom(solve(model.formatted("4 m/s")), "a");
    double still = Xml.heatFrom(solve(model.formatted("0")), "a");
    assertThat(Xml.heatFrom(solve(model.formatted("4 m/s * on")), "a"))
        .isCloseTo((running + still) / 2, within(1e-6));
  }

  @Test
  void periodicMarginCoversALoadThatStaysOn() {
    Result result =
        solve(
            SINK
                + """
                <tables name='duty' period='1000' points='0 0; 500 0'/><tables name='on' interpolation='step' points='0 0; 900 1'/>
                <nodes name='a' capacity='1e4' load='50 W * on + 1 W * duty' maximum='320'/>
                <links xsi:type='network:Conductor' from='a' to='sink' conductance='1'/><cases name='c' kind='periodic'/>
                """);
    assertThat(result.violations())
        .containsExactly("a is 30 K above its upper limit once the tables have ended");
    assertThat(warnings(result)).singleElement().asString().contains("plays it again every 1000 s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a * b                                   | 25
      min(a, b)                               | 25
      a * fast                                | 25
      u(time - 1000 s) - u(time - 1999 s)     | 99.9
      """)
  void meanOfTablesIsThatOverAllTheirPhases(String shape, double mean) {
    String tables =
        """
        <tables name='a' interpolation='step' period='1000' points='0 1; 500 0'/><tables name='b' interpolation='step' period='1000.2137' points='0 0; 500.10685 1'/>
        <tables name='fast' interpolation='step' period='1e-3' points='0 1; 0.5e-3 0'/><tables name='u' points='0 0; 1 1'/>
        """;
    assertThat(last(solve(tables + SINK + part("p", 300, "100 W * (" + shape + ")")), "p") - 300)
        .isCloseTo(mean, within(shape.startsWith("min") ? 1 : 1e-4));
  }

  @Test
  void marginCoversAWeakHeaterThatStaysOn() {
    Result result =
        solve(
            SINK
                + part("a", 290, "0").replace("load=", "maximum='307' load=")
                + "<equipment xsi:type='hardware:Heater' name='h' node='a' power='8' on='299 K' off='309 K'/>");
    assertThat(result.margins().get(0).maximum()).isCloseTo(308, within(1e-3));
  }

  @Test
  void periodicSolveGivesTheCycleThatItsStartLeadsTo() {
    String cycle =
        "<tables name='w' interpolation='step' period='600' points='0 1; 300 -1'/><cases name='c' kind='periodic'/>";
    assertThat(
            solve(THREE_ROOTS + SINK + cycle + part("a", 340, "q + w"))
                .solution()
                .extremes()
                .maximum(1))
        .isCloseTo(380 + Math.tanh(3), within(0.01));
  }

  @Test
  void switchedFlowBesideAMasslessNodeIsDoubtedButNotBesideAHeavyOne() {
    String model =
        SINK
            + """
            <tables name='on' interpolation='step' period='100' points='0 1; 50 0'/><nodes name='a' capacity='%s' load='1'/>
            <links xsi:type='network:FlowConductor' from='sink' to='a' rate='10 W/K * on'/>
            """;
    assertThat(warnings(solve(model.formatted(0))))
        .singleElement()
        .asString()
        .contains("a is light enough to follow");
    assertThat(warnings(solve(model.formatted(1e5)))).isEmpty();
  }

  @Test
  void backupHeaterWithAWiderBandStaysOff() {
    Result result =
        solve(
            SINK
                + part("a", 312, "0").replace("load=", "maximum='320' load=")
                + """
                <equipment xsi:type='hardware:Heater' name='prime' node='a' power='20' on='310 K' off='314 K'/>
                <equipment xsi:type='hardware:Heater' name='backup' node='a' power='30' on='304 K' off='325 K'/>
                """);
    assertThat(result.heaters().stream().mapToDouble(HeaterUse::meanPower).toArray())
        .containsExactly(new double[] {12, 0}, within(1e-3));
    assertThat(result.margins().get(0).maximum()).isCloseTo(314, within(1e-3));
  }

  @Test
  void runawayWithinTheBandOfAThermostatFailsTheVerdict() {
    // Above 320 K the load alone outgrows the loss.
    Result result =
        solve(
            SINK
                + part("a", 300, "5 W * 2^((T - 300 K) / (10 K))")
                    .replace("load=", "maximum='400' load=")
                + "<equipment xsi:type='hardware:Heater' name='h' node='a' power='20' on='295 K' off='325 K'/>");
    assertThat(result.violations())
        .singleElement()
        .asString()
        .contains("as the thermostats cycle", "runaway");
  }

  @Test
  void pipeMustCarryTheFullPowerOfAHeaterThatCycles() {
    Result result =
        solve(
            SINK
                + """
                <nodes name='a' temperature='300' capacity='50'/><nodes name='b' temperature='300' capacity='1e5'/>
                <links xsi:type='network:Conductor' from='b' to='sink' conductance='1'/>
                <equipment xsi:type='hardware:Heater' name='h' node='a' power='100' on='308 K' off='318 K'/>
                <equipment xsi:type='hardware:HeatPipe' name='p' fluid='Ammonia' diameter='9 mm' wick='dataSheet' capability='25 W m'>
                  <contacts node='a' length='0.5'/><contacts node='b' length='0.5'/></equipment>
                """);
    assertThat(result.violations())
        .singleElement()
        .asString()
        .contains("p dries out", "as the thermostats cycle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "kind='transient' end='1 h'"})
  void nodeComesToRestOnAStepOfItsLoad(String analysis) {
    String step =
        "<tables name='q' argument='temperature' interpolation='step' points='0 20; 310 0; 900 0'/>";
    assertThat(
            last(
                solve(step + SINK + part("a", 300, "q") + "<cases name='c' " + analysis + "/>"),
                "a"))
        .isCloseTo(310, within(1e-3));
  }
}
