package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orbitherm.analysis.Xml.last;
import static org.orbitherm.analysis.Xml.solve;
import static org.orbitherm.analysis.Xml.warnings;

import org.junit.jupiter.api.Test;
import org.orbitherm.model.Samples;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.solver.Monitor;

/** Runs that stop and go on: chained cases, and runs that their caller steps. */
class ChainTest {
  /** A burn of 500 J on 100 J/K, which only the second case arms. */
  private static final String BURN =
      """
      <parameters name='armed' value='0'/><tables name='burn' valueUnit='W' interpolation='step' points='%s'/>
      <nodes name='a' temperature='300' capacity='100' load='armed * burn'/>
      <cases name='second' kind='transient' end='100' start='otherCase' after='Case/first' clock='%s'>
        <overrides parameter='Parameter/armed' value='1'/></cases>
      <cases name='first' kind='transient' end='100'/>
      """;

  private static final String PANEL =
      """
      <parameters name='height' value='500 km'/><nodes name='a' capacity='1500'/>
      <equipment xsi:type='orbit:Surface' name='s' node='a' area='0.1' facing='-Z' absorptance='0.9' emissivity='0.8'/>
      <equipment xsi:type='orbit:Orbit' name='low' altitude='height'/>
      <equipment xsi:type='orbit:Orbit' name='safe' altitude='500 km' attitude='sun'/>
      <equipment xsi:type='orbit:Orbit' name='high' altitude='900 km'/>
      <cases name='second' kind='transient' end='10' start='otherCase' after='Case/first' orbit='Orbit/%s'>%s</cases>
      <cases name='first' kind='transient' end='orbitPeriod / 2' orbit='Orbit/low'/>
      """;

  @Test
  void tablesGoOnFromTheEndOfTheCaseBefore() {
    Result result = solve(BURN.formatted("0 0; 110 10; 160 0", "continues"));
    assertThat(last(result, "a")).isCloseTo(305, within(1e-6));
    assertThat(result.solution().history().time(0)).isZero();
    assertThat(warnings(result)).isEmpty();
  }

  @Test
  void scheduleThatTheClockHasPassedIsNamedUnlessTheClockRestarts() {
    assertThat(warnings(solve(BURN.formatted("0 0; 10 10; 60 0", "continues"))))
        .singleElement()
        .asString()
        .contains("set the case's clock to restarts");
    Result restarted = solve(BURN.formatted("0 0; 10 10; 60 0", "restarts"));
    assertThat(last(restarted, "a")).isCloseTo(305, within(1e-6));
    assertThat(warnings(restarted)).isEmpty();
  }

  @Test
  void placeOnTheOrbitCarriesOverToAnotherAttitudeOrAltitudeButNotToAnotherOrbit() {
    assertThat(revolutions("safe", "")).isCloseTo(0.5, within(1e-9));
    assertThat(revolutions("low", "<overrides parameter='Parameter/height' value='900 km'/>"))
        .isCloseTo(0.5, within(1e-9));
    assertThat(revolutions("high", "")).isZero();
  }

  private static double revolutions(String orbit, String overrides) {
    Result result = solve(PANEL.formatted(orbit, overrides));
    return result.orbitStart() / result.flight().orElseThrow().period();
  }

  @Test
  void heaterThatIsOnInTheSteadyStateStaysOn() {
    // Full power holds 272 K, which is inside the band.
    Result result =
        solve(
            Xml.boundary("sink", 250)
                + """
                <nodes name='a' capacity='100'/><links xsi:type='network:Conductor' from='a' to='sink' conductance='1'/>
                <equipment xsi:type='hardware:Heater' name='h' node='a' power='22' on='270 K' off='280 K'/>
                <cases name='c' kind='transient' end='100' start='steadyState'/>
                """);
    assertThat(result.series("a")).containsOnly(new double[] {272}, within(1e-3));
  }

  private static Simulation start(String body) {
    ThermalModel model = Samples.model(body);
    return Analysis.prepare(model, Request.first(model)).start(Monitor.NONE);
  }

  @Test
  void steppedRunTakesNewValuesAndGoesOnBeyondTheEndOfItsCase() {
    Simulation run =
        start(
            Xml.boundary("sink", 300)
                + """
                <parameters name='q' value='10 W'/><nodes name='a' temperature='300' capacity='100' load='q'/>
                <nodes name='b' temperature='300' capacity='1' load='1 W * max(0, 1 - abs(time - 7777 s) / (1 s))'/>
                <links xsi:type='network:Conductor' from='a' to='sink' conductance='1'/><cases name='c' kind='transient' end='150'/>
                """);
    run.advance(100);
    assertThatThrownBy(() -> run.set("q", "5 m")).hasMessageContaining("q is in W");
    run.set("q", "0 W");
    assertThat(run.advance(100).solution().history().time(0)).isEqualTo(100);
    assertThat(run.temperature("a")).isCloseTo(300 - 10 * Math.expm1(-1) / Math.E, within(0.01));
    run.advance(9800);
    assertThat(run.time()).isEqualTo(10000);
    assertThat(run.temperature("b")).isCloseTo(301, within(0.01));
  }

  @Test
  void steppedRunKeepsItsPlaceOnAnOrbitThatChanges() {
    Simulation run = start(PANEL.formatted("low", ""));
    double period = 2 * run.orbitTime();
    run.advance(period / 4);
    run.set("height", "900 km");
    assertThat(run.orbitTime() / run.advance(1e-3).flight().orElseThrow().period())
        .isCloseTo(0.75, within(1e-9));
  }

  @Test
  void formulaThatTheClockHasPassedIsNamedToo() {
    assertThat(
            warnings(
                solve(
                    BURN.formatted("0 1; 1 1", "continues")
                        .replace("armed * burn", "armed * 1 W * exp(-(time / (5 s) - 3)^2)"))))
        .singleElement()
        .asString()
        .contains("lies before this case");
  }

  @Test
  void tableKeepsItsPhaseWhereItsPeriodChanges() {
    // The first case ends a quarter into a cycle, which is 40 s of the longer one, so 50 s of load
    // remain.
    Result result =
        solve(
            """
            <parameters name='cycle' value='100 s'/><tables name='on' interpolation='step' period='cycle' points='0 1; 90 0'/>
            <nodes name='a' temperature='300' capacity='1000' load='on'/>
            <cases name='second' kind='transient' end='100' start='otherCase' after='Case/first'><overrides parameter='Parameter/cycle' value='160 s'/></cases>
            <cases name='first' kind='transient' end='1025'/>
            """);
    assertThat(last(result, "a")).isCloseTo(300 + (925 + 50) / 1000.0, within(1e-6));
  }

  @Test
  void limitThatTheCaseBeforeBreaksFailsTheVerdict() {
    Result result =
        solve(
            """
            <tables name='q' interpolation='step' points='0 1; 50 -1; 100 0'/><nodes name='a' temperature='300' capacity='1' load='q' maximum='340'/>
            <cases name='second' kind='transient' end='100' start='otherCase' after='Case/first'/><cases name='first' kind='transient' end='100'/>
            """);
    assertThat(Verdict.of(result).texts(Verdict.Kind.LIMIT))
        .containsExactly("a is 10 K above its upper limit in case first");
  }

  @Test
  void anotherDateStartsOnItsOwnDay() {
    Result result =
        solve(
            """
            <nodes name='a' kind='arithmetic' load='10'/>
            <equipment xsi:type='orbit:Surface' name='s' node='a' area='0.1' facing='+Y' absorptance='0.6' emissivity='0.8'/>
            <equipment xsi:type='orbit:Orbit' name='spring' kind='geostationary' epoch='2027-03-20' albedo='0' infrared='0'/>
            <equipment xsi:type='orbit:Orbit' name='winter' kind='geostationary' epoch='2027-12-21' albedo='0' infrared='0'/>
            <cases name='second' kind='transient' end='1 h' start='otherCase' after='Case/first' orbit='Orbit/winter'/>
            <cases name='first' kind='transient' end='60 d' orbit='Orbit/spring'/>
            """);
    // At the solstice, 1407 W/m2 meet the south face at 23.44 degrees.
    double watts = 10 + 0.06 * 1407 * Math.sin(Math.toRadians(23.44));
    assertThat(last(result, "a"))
        .isCloseTo(Math.pow(watts / (0.08 * 5.670374419e-8), 0.25), within(0.2));
  }
}
