package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.analysis.assembly.Assemblers;
import org.orbitherm.model.Models;
import org.orbitherm.model.Samples;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.physics.fluid.WorkingFluid;
import org.orbitherm.solver.Network;

/** Each kind of hardware between a heated node and a sink, against its closed form. */
class HardwareTest {
  private static final String CONTACTS =
      "<contacts node='a' length='0.2'/><contacts node='b' length='0.2' gap='0.6'/>";
  private static final String GROOVED =
      "name='pipe' fluid='Ammonia' diameter='8 mm' grooves='24' grooveWidth='0.6 mm' grooveDepth='1 mm'";
  private static final double SURFACE = Math.PI * 0.008 * 0.2;

  private static String pair(double load, double sink) {
    return "<nodes name='a' capacity='100' load='"
        + load
        + "'/><nodes name='b' kind='boundary' temperature='"
        + sink
        + "'/>";
  }

  private static String equipment(String type, String attributes, String parts) {
    return "<equipment xsi:type='"
        + (type.contains(":") ? type : "hardware:" + type)
        + "' "
        + attributes
        + ">"
        + parts
        + "</equipment>";
  }

  private static Result solve(String body) {
    ThermalModel model = Samples.model(body);
    return Analysis.solve(model, Request.first(model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Bar          | material='mine' area='1 cm2' length='10 cm'                             | 400
      CylinderWall | material='mine' innerDiameter='1' outerDiameter='exp(1)' length='0.01 / pi' | 305
      Contact      | coefficient='500' area='10 cm2'                                          | 320
      Shields      | area='1' fromEmissivity='0.5' toEmissivity='1' count='2' shieldEmissivity='0.4' | 315.1435
      Blanket      | area='5' emittance='0.02'                                                | 315.1435
      HeatSwitch   | closedConductance='2' openConductance='0.01' open='280' closed='290'     | 305
      HeatSwitch   | closedConductance='2' openConductance='0.5' open='380' closed='390'      | 320
      HeatSwitch   | closedConductance='1.5' openConductance='0.5' open='309.9' closed='310.1'| 310
      """)
  void linkCarriesTenWatts(String type, String attributes, double expected) {
    Result result =
        solve(
            pair(10, 300)
                + "<library xsi:type='hardware:Material' name='mine' conductivity='100' specificHeat='1' density='1'/><links xsi:type='hardware:"
                + type
                + "' from='a' to='b' "
                + attributes
                + "/>");
    assertThat(result.series("a")[0]).isCloseTo(expected, within(1e-3));
  }

  /**
   * The conductivity integral of stainless steel from 4 to 300 K is 3.0 kW/m in the cryogenic
   * tables.
   */
  @Test
  void steelBarFromRoomTemperatureToHeliumCarriesItsConductivityIntegral() {
    Result result =
        solve(
            "<nodes name='a' kind='boundary' temperature='300'/><nodes name='b' kind='boundary' temperature='4'/><links xsi:type='hardware:Bar' from='a' to='b' material='stainless steel 304' area='1 cm2' length='0.1'/>");
    assertThat(result.nodeBalances(result.means()).get(1).total())
        .isCloseTo(3.03, withinPercentage(2));
  }

  @Test
  void capacityFollowsFromMaterialAndVolume() {
    Result result =
        solve(
            "<library xsi:type='hardware:Material' name='mine' conductivity='1' specificHeat='2 J/kg/K2 * T' density='1000'/><nodes name='a' temperature='300' material='mine' volume='1 L' load='700'/><cases name='c' kind='transient' end='100'/>");
    assertThat(result.solution().finalTemperatures()[0]).isCloseTo(400, within(0.01));
  }

  @Test
  void phaseChangeReturnsAllTheEnergyThatItTook() {
    Result result =
        solve(
            "<tables name='q' interpolation='step' period='4000' points='0 20; 2000 -20'/><nodes name='a' temperature='290' load='q'/>"
                + equipment(
                    "PhaseChange",
                    "name='wax' node='a' mass='0.1' latentHeat='200 kJ/kg' melting='300' range='0.01'",
                    "")
                + "<cases name='c' kind='transient' end='40000' outputStep='500'/>");
    assertThat(result.series("a")[77]).isCloseTo(340, within(0.01));
    assertThat(result.series("a")[73]).isCloseTo(300, within(0.01));
    assertThat(result.series("a")[76]).isCloseTo(390, within(0.01));
    assertThat(result.series("a")[80]).isCloseTo(290, within(0.01));
  }

  @Test
  void proportionalHeaterSettlesOnItsLineAndReportsItsDuty() {
    Result result =
        solve(
            pair(0, 250)
                + "<links xsi:type='network:Conductor' from='a' to='b' conductance='1'/>"
                + equipment(
                    "Heater",
                    "name='h' node='a' power='50' control='proportional' on='270' off='280'",
                    ""));
    assertThat(result.series("a")[0]).isCloseTo(275, within(1e-6));
    assertThat(result.heaters().get(0).duty()).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void coolerReachesItsClosedFormAndPutsItsPowerIntoTheHotSide() {
    Result result =
        solve(
            pair(5, 300)
                + equipment(
                    "Cooler",
                    "name='c' cold='a' hot='b' current='2' seebeck='0.05' resistance='2' conductance='0.5'",
                    ""));
    double cold = (5 + 4 + 150) / 0.6;
    assertThat(result.series("a")[0]).isCloseTo(cold, within(1e-6));
    assertThat(result.nodeBalances(result.means()).get(1).total())
        .isCloseTo(5 + 8 + 0.1 * (300 - cold), within(1e-6));
  }

  @Test
  void loopActsAsTwoExchangersInSeries() {
    Result result =
        solve(
            pair(100, 280)
                + equipment(
                    "PumpedLoop",
                    "name='loop' massFlow='0.01' specificHeat='1000'",
                    "<passes node='a' conductance='10'/><passes node='b' conductance='30'/>"));
    assertThat(result.series("a")[0])
        .isCloseTo(280 + 10 * (1 / -Math.expm1(-1) + 1 / -Math.expm1(-3) - 1), within(1e-6));
  }

  @Test
  void louvreOpensHalfWay() {
    double load = 0.5 * Network.SIGMA * (Math.pow(290, 4) - Math.pow(2.7, 4));
    assertThat(
            solve(
                    "<nodes name='a' load='"
                        + load
                        + "'/>"
                        + equipment(
                            "orbit:Louvre",
                            "name='l' node='a' area='1' absorptance='0' closedEmissivity='0.2' openEmissivity='0.8' closed='285' open='295'",
                            ""))
                .series("a")[0])
        .isCloseTo(290, within(1e-4));
  }

  @Test
  void enclosureFromAMatrixMatchesTheNestedFormula() {
    Result result =
        solve(
            pair(283.52, 300)
                + equipment(
                    "Enclosure",
                    "name='e' geometry='matrix' viewFactors='0 1; 0.25 0.75'",
                    "<faces node='a' area='1' emissivity='0.8'/><faces node='b' area='4' emissivity='0.1'/>"));
    assertThat(result.series("a")[0]).isCloseTo(400, within(0.001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 1; 0.25 0.65 | from face 2 (b) add up to 0.9, not 1
      0 1; 0.5 0.5   | between face 1 (a) and face 2 (b): area times view factor is 1 m2 one way and 2 m2 back
      0 1.2; 0.3 0.7 | from face 1 (a) to face 2 (b) is 1.2, not a number from 0 to 1
      0 1            | there are 1 rows for 2 faces
      """)
  void wrongViewFactorsAreRefusedWithSizeAndPlace(String matrix, String cause) {
    assertThatThrownBy(
            () ->
                solve(
                    pair(1, 300)
                        + equipment(
                            "Enclosure",
                            "name='e' geometry='matrix' viewFactors='" + matrix + "'",
                            "<faces node='a' area='1' emissivity='1'/><faces node='b' area='4' emissivity='1'/>")))
        .hasMessageContaining(cause);
  }

  @Test
  void heatPipeUsesEachCoefficientByTheSignOfItsFlow() {
    for (double load : new double[] {50, -50}) {
      Result result = solve(pair(load, 293) + equipment("HeatPipe", GROOVED, CONTACTS));
      assertThat(result.series("pipe.vapour")[0])
          .isCloseTo(293 + load / ((load > 0 ? 13000 : 7000) * SURFACE), within(1e-6));
      assertThat(result.series("a")[0])
          .isCloseTo(293 + load / SURFACE * (1.0 / 7000 + 1.0 / 13000), within(1e-6));
      assertThat(result.pipes().get(0).limit()).isEqualTo("capillary");
      assertThat(result.pipes().get(0).capacity()).isCloseTo(162.45, withinPercentage(3));
    }
  }

  @Test
  void pipesSideBySideShareTheLoad() {
    Result result =
        solve(pair(500, 293) + equipment("HeatPipe", GROOVED + " count='10'", CONTACTS));
    assertThat(result.series("a")[0])
        .isCloseTo(293 + 50 / SURFACE * (1.0 / 7000 + 1.0 / 13000), within(1e-6));
    assertThat(result.pipes().get(0).load()).isCloseTo(50, within(1e-6));
  }

  @Test
  void adverseTiltDriesAPipeOutOnTheGroundButNotInOrbit() {
    String tilted = pair(50, 293) + equipment("HeatPipe", GROOVED + " tilt='1 deg'", CONTACTS);
    assertThat(solve(tilted).violations())
        .singleElement()
        .asString()
        .contains("pipe dries out", "capillary");
    assertThat(solve(tilted.replace("1 deg", "-1 deg")).violations()).isEmpty();
    assertThat(
            solve(tilted + equipment("orbit:Orbit", "name='o' altitude='500 km'", "")).violations())
        .isEmpty();
    assertThat(solve(pair(1, 150) + equipment("HeatPipe", GROOVED, CONTACTS)).violations())
        .singleElement()
        .asString()
        .contains("frozen");
  }

  @Test
  void dryOutBetweenOutputRowsIsCaught() {
    Result result =
        solve(
            "<tables name='q' interpolation='step' points='0 0; 40 200; 70 0'/>"
                + pair(0, 293).replace("0.0", "q")
                + equipment(
                    "HeatPipe",
                    "name='pipe' fluid='Ammonia' diameter='8 mm' wick='dataSheet' capability='80 W m'",
                    CONTACTS)
                + "<cases name='c' kind='transient' end='500' outputStep='500'/>");
    assertThat(result.pipes().get(0).capacity()).isCloseTo(100, within(1e-6));
    assertThat(result.pipes().get(0).time()).isCloseTo(70, within(0.01));
    assertThat(result.violations()).hasSize(1);
  }

  @Test
  void screenPipeConductsThroughItsWick() {
    Result result =
        solve(
            pair(5, 373)
                + equipment(
                    "HeatPipe",
                    "name='pipe' fluid='Water' diameter='8 mm' wick='screen'",
                    CONTACTS));
    double filled = 1.05 * Math.PI * 100 / 0.0254 * 0.114e-3 / 4 * (0.679 - 15);
    double conductance =
        2 * Math.PI * 0.2 * 0.679 * (15.679 - filled) / (15.679 + filled) / Math.log(9.0 / 8);
    assertThat(result.series("a")[0] - 373).isCloseTo(2 * 5 / conductance, withinPercentage(1));
  }

  @Test
  void diodeLeaksOnlyThroughItsWallInReverse() {
    assertThat(solve(pair(-0.5, 300) + equipment("DiodePipe", GROOVED, CONTACTS)).series("a")[0])
        .isCloseTo(250, within(0.1));
    assertThat(solve(pair(0.5, 300) + equipment("DiodePipe", GROOVED, CONTACTS)).series("a")[0])
        .isCloseTo(300, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"5", "50", "100"})
  void gasFrontObeysTheIdealGasLaw(double load) {
    Result result =
        solve(
            pair(load, 250)
                + equipment(
                    "GasLoadedPipe",
                    GROOVED + " reservoir='b' reservoirVolume='50 cm3' gas='0.016' leak='1e-9'",
                    "<contacts node='a' length='0.2'/><contacts node='b' length='0.5' joint='2.5'/>"));
    double vapour = result.series("pipe.vapour")[0];
    double blocked =
        0.5 * (1 - load * (1 / 2.5 + 1 / (13000 * Math.PI * 0.008 * 0.5)) / (vapour - 250));
    double gas =
        (WorkingFluid.AMMONIA.pressure(vapour) - WorkingFluid.AMMONIA.pressure(250))
            * (5e-5 + Math.PI * 16e-6 * blocked)
            / (8.314462618 * 250);
    assertThat(blocked).isBetween(0.0, 0.5);
    assertThat(gas).isCloseTo(0.016, withinPercentage(0.001));
  }

  /**
   * Imura gives 3962 W/(m2 K) at 10 kW/m2, and the wavy film 10751 W/(m2 K) at 1 kW, for water at
   * 100 degC.
   */
  @Test
  void thermosyphonHasItsFilmCoefficientsAndNeedsGravity() {
    String body =
        pair(1000, 372.22)
            + equipment(
                "Thermosyphon",
                "name='pipe' fluid='Water' diameter='20 mm'",
                "<contacts node='a' length='5 / pi'/><contacts node='b' length='5 / pi'/>");
    Result result = solve(body);
    assertThat(result.series("pipe.vapour")[0] - 372.22)
        .isCloseTo(1e4 / 10751, withinPercentage(1.5));
    assertThat(result.series("a")[0] - result.series("pipe.vapour")[0])
        .isCloseTo(1e4 / 3962, withinPercentage(1.5));
    assertThat(result.pipes().get(0).capacity()).isCloseTo(4850, withinPercentage(1.5));
    assertThat(solve(body.replace("1000.0", "1") + "<cases name='c' gravity='0'/>").warnings())
        .anyMatch(warning -> warning.cause().contains("without gravity"));
  }

  @Test
  void everySlopeOfEveryDeviceMatchesFiniteDifferences() {
    String three =
        "<contacts node='a' length='0.2' joint='9'/><contacts node='b' length='0.5' gap='0.1'/><contacts node='c' length='0.4' gap='0.1' joint='4'/>";
    Slopes.assertMatchFiniteDifferences(
        Samples.model(
            pair(0, 250)
                + "<nodes name='c'/><nodes name='r' kind='boundary'/><cases name='c' gravity='9.8'/>"
                + "<links xsi:type='hardware:Bar' from='a' to='b' material='Copper OFHC' area='1e-4' length='1'/><links xsi:type='hardware:HeatSwitch' from='a' to='b' closedConductance='2' openConductance='0.1' open='270' closed='300'/>"
                + equipment("orbit:Orbit", "name='o' altitude='500 km'", "")
                + equipment(
                    "orbit:Louvre",
                    "name='l' node='a' area='1' facing='+Z' absorptance='0.1' closedEmissivity='0.2' openEmissivity='0.8' closed='270' open='300'",
                    "")
                + equipment(
                    "Heater",
                    "name='h' node='a' sensor='c' power='50' control='proportional' on='270' off='300'",
                    "")
                + equipment(
                    "Cooler",
                    "name='t' cold='a' hot='c' current='2' seebeck='0.05' resistance='2' conductance='0.5'",
                    "")
                + equipment(
                    "HeatPipe", "name='s' fluid='Methanol' diameter='8 mm' wick='screen'", three)
                + equipment("DiodePipe", GROOVED, three)
                + Stream.of("true", "false")
                    .map(
                        wicked ->
                            equipment(
                                "GasLoadedPipe",
                                GROOVED.replace("pipe", wicked)
                                    + " reservoir='r' reservoirVolume='5 cm3' gas='0.006' wickedReservoir='"
                                    + wicked
                                    + "'",
                                three))
                    .collect(Collectors.joining())
                + Stream.of("pool", "film")
                    .map(
                        kind ->
                            equipment(
                                "Thermosyphon",
                                "name='"
                                    + kind
                                    + "' fluid='Ammonia' diameter='20 mm' evaporator='"
                                    + kind
                                    + "'",
                                three))
                    .collect(Collectors.joining())),
        255,
        320);
  }

  @Test
  void everyKindOfLinkAndEquipmentHasAnAssembler() {
    assertThat(
            Models.packages().stream()
                .flatMap(each -> each.getEClassifiers().stream())
                .filter(
                    each ->
                        each instanceof EClass type
                            && !type.isAbstract()
                            && (NetworkPackage.Literals.LINK.isSuperTypeOf(type)
                                || NetworkPackage.Literals.EQUIPMENT.isSuperTypeOf(type))))
        .isNotEmpty()
        .allMatch(type -> Assemblers.serves((EClass) type));
  }
}
