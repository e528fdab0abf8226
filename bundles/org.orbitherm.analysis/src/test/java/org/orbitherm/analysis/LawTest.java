package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitherm.analysis.Xml.boundary;
import static org.orbitherm.analysis.Xml.law;
import static org.orbitherm.analysis.Xml.massless;
import static org.orbitherm.analysis.Xml.solve;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.model.Samples;
import org.orbitherm.physics.ReferenceCases;
import org.orbitherm.physics.fluid.WorkingFluid;
import org.orbitherm.physics.twophase.GasFront;
import org.orbitherm.physics.twophase.PipeLimits;
import org.orbitherm.solver.Network;

/** Each conductor law in a network. */
class LawTest {
  private static final String LAWS =
      """
      NaturalConvection | fluid='Air' area='1' size='0.3'                                                  | 310 | 290 | 87.9  | 2
      EnclosedGap    | fluid='Air' area='1' gap='0.03'                                                     | 310 | 290 | 47.7  | 2
      PipeFlow       | fluid='Water' massFlow='0.15733' diameter='0.01' length='1'                         | 293.25 | 293.15 | 25.13 | 3
      EnhancedTube   | fluid='Air' massFlow='0.0058' diameter='0.01' length='1' pitch='0.005' ribHeight='0.0003' pressure='10 bar' | 301 | 300 | 16.01 | 2
      ExternalFlow   | fluid='Air' speed='15.69' body='cylinder' area='1' size='0.01'                      | 301 | 300 | 151.3 | 2
      ExternalFlow   | fluid='Air' speed='15.69' body='staggeredBank' area='1' size='0.01' pitchAcross='0.03' pitchAlong='0.02' | 301 | 300 | 228.6 | 2
      ExternalFlow   | fluid='Air' speed='1.569' area='1' size='1'                                         | 301 | 300 | 4.90  | 2
      HighSpeedGas   | fluid='Air' mach='3' pressure='5 kPa' distance='0.5' area='1'                       | 300 | 220 | -24860 | 2
      ChamberGas     | fluid='Helium' pressure='1e-4' area='1' gap='0.1' accommodation='1'                 | 350 | 250 | 0.02098 | 1
      Boiling        | fluid='Water' area='1'                                                              | 387.06 | 373.15 | 1e5 | 6
      Condensation   | fluid='Water' area='1' body='tube' size='0.02'                                      | 372.15 | 373.15 | -23724 | 2
      FlameRadiation | area='1' beamLength='1' emissivity='1'                                              | 1 | 1273 | -29603 | 0.1
      FinArray       | shape='annular' film='50' conductivity='200' height='0.0175' thickness='0.0005' count='10' | 301 | 300 | 2.0215 | 0.1
      FinArray       | film='20' conductivity='1e9' height='0.5' thickness='0.001' bareArea='1' innerFilm='1000' innerArea='1' | 301 | 300 | 38.462 | 0.01
      PressedContact | area='1' pressure='1 MPa' fromMaterial='mine' toMaterial='mine' roughness='1 um' slope='0.1' hardness='1 GPa' | 301 | 300 | 17657 | 0.01
      """;
  private static final String MINE =
      "<library xsi:type='hardware:Material' name='mine' conductivity='100' specificHeat='1' density='1'/>";
  private static final String ORBIT =
      "<equipment xsi:type='orbit:Orbit' name='orbit' altitude='500 km'/>";

  private static double heat(String type, String attributes, String parts, double from, double to) {
    return Xml.heatFrom(
        solve(MINE + boundary("a", from) + boundary("b", to) + law(type, attributes, parts)), "a");
  }

  /**
   * The expected heats are the reference rows, or the formulas worked with tabulated properties.
   */
  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = LAWS)
  void lawCarriesTheHeatOfItsSource(
      String type, String attributes, double from, double to, double watts, double percent) {
    assertThat(heat(type, attributes, "", from, to)).isCloseTo(watts, withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = LAWS)
  void freeNodeFindsTheTemperatureThatCarriesItsLoad(
      String type, String attributes, double from, double to) {
    double wall = from < 10 ? 600 : from;
    double watts = heat(type, attributes, "", wall, to);
    assertThat(
            Xml.last(
                solve(MINE + massless("a", watts) + boundary("b", to) + law(type, attributes, "")),
                "a"))
        .isCloseTo(wall, within(1e-3));
  }

  @TestFactory
  Stream<DynamicTest> wallsInANetworkMatchTheReferenceRows() {
    String layer = "<layers conductivity='%s' thickness='%s'/>";
    return ReferenceCases.tests(
        Map.of(
            "WALL-1",
                () ->
                    heat(
                        "LayeredWall",
                        "area='1' fromFilm='50' toFilm='10'",
                        layer.formatted(160, 0.002)
                            + layer.formatted(0.04, 0.02)
                            + layer.formatted(16, 0.001),
                        400,
                        290),
            "WALL-2",
                () ->
                    heat(
                        "LayeredWall",
                        "shape='cylinder' fromFilm='1000' toFilm='10'",
                        layer.formatted(16, 0.001) + layer.formatted(0.04, 0.01),
                        350,
                        290),
            "WALL-3",
                () ->
                    -heat(
                        "LayeredWall",
                        "shape='sphere' innerDiameter='1' fromFilm='200' toFilm='5'",
                        layer.formatted(0.02, 0.05),
                        90,
                        290)));
  }

  @Test
  void eachLayerConductsAtItsOwnTemperatures() {
    // With k = T/100 and then k = T^2/1e4, joints at 300 K and 200 K pass 350 W through 1 m, 38/21
    // m and 2/7 m2 K/W.
    String layers =
        "<layers conductivity='T / 100 K * 1 W/m/K' thickness='1'/><layers conductivity='(T / 100 K)^2 * 1 W/m/K' thickness='38 / 21'/>";
    String attributes = "area='1' toFilm='3.5'";
    assertThat(heat("LayeredWall", attributes, layers, 400, 100)).isCloseTo(350, within(1e-7));
    Slopes.assertMatchFiniteDifferences(
        Samples.model(
            massless("a", 1) + boundary("b", 100) + law("LayeredWall", attributes, layers)),
        50,
        500);
  }

  @Test
  void selectiveSurfaceEmitsOnlyInItsBands() {
    String bands = "<bands shortest='1 um' longest='3 um' fromEmissivity='0.5'/>";
    assertThat(heat("SelectiveRadiation", "area='1'", bands, 1300, 0))
        .isCloseTo(0.5 * 0.45809 * Network.SIGMA * Math.pow(1300, 4), withinPercentage(0.01));
    String grey =
        "<bands longest='8 um' fromEmissivity='0.5' toEmissivity='0.5'/><bands shortest='8 um' fromEmissivity='0.5' toEmissivity='0.5'/>";
    assertThat(heat("SelectiveRadiation", "area='3'", grey, 400, 300))
        .isCloseTo(Network.SIGMA * 175e8, withinPercentage(1e-8));
    Slopes.assertMatchFiniteDifferences(
        Samples.model(
            massless("a", 1) + boundary("b", 100) + law("SelectiveRadiation", "area='1'", bands)),
        300,
        3000);
    assertThatThrownBy(() -> heat("SelectiveRadiation", "area='1'", bands + grey, 400, 300))
        .hasMessageContaining("overlaps another");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      NaturalConvection | fluid='Air' area='1' size='0.3' | Free convection it
      Boiling           | fluid='Water' area='1'          | Boiling it
      Condensation      | fluid='Water' area='1' size='1' | Condensation it
      """)
  void lawThatNeedsGravityIsNamedInAnOrbit(String type, String attributes, String name) {
    String model = boundary("a", 370) + boundary("b", 373.2) + law(type, attributes, "");
    assertThat(solve(model).warnings()).isEmpty();
    assertThat(Xml.warnings(solve(model + ORBIT)))
        .anyMatch(text -> text.startsWith(name + ": the law needs gravity"));
  }

  @Test
  void rangeThatIsLeftBetweenTwoOutputRowsIsReportedWithItsTime() {
    Result result =
        solve(
            "<tables name='gust' valueUnit='m/s' points='0 5; 40 5; 41 200; 42 5'/><nodes name='a' capacity='1000'/>"
                + boundary("b", 280)
                + law("ExternalFlow", "fluid='Air' speed='gust' area='0.1' size='0.3'", "")
                + "<cases name='run' kind='transient' end='100' outputStep='100'/>");
    assertThat(Xml.warnings(result))
        .singleElement()
        .asString()
        .matches(
            "External flow it: the Mach number is 0.59\\d*, but the law holds only up to 0.3 \\(at 41 s\\)");
  }

  @Test
  void heatedWallBoilsInNucleiUpToTheCriticalFluxAndInAFilmBeyond() {
    String pool = boundary("b", 373.15) + law("Boiling", "fluid='Water' area='1e-4'", "");
    Result below = solve(massless("a", 130) + pool);
    assertThat(Xml.last(below, "a") - 373.15).isBetween(25.0, 40.0);
    assertThat(Xml.warnings(below))
        .singleElement()
        .asString()
        .contains("96 % of the critical flux", "both nucleate and film");
    Result beyond = solve(massless("a", 140) + pool);
    assertThat(Xml.last(beyond, "a")).isGreaterThan(1500);
    assertThat(Xml.warnings(beyond)).anyMatch(text -> text.contains("past the critical flux"));
  }

  @Test
  void sizedReservoirShutsAndOpensThePipeAtTheEndsOfItsBand() {
    String band = "coldest=283 hottest=303 coldSink=200 hotSink=250 diameter=8mm condenser=0.5";
    GasFront front =
        new GasFront(
            Xml.calc("gas-reservoir", band, "gas"),
            Xml.calc("gas-reservoir", band, "reservoirVolume"),
            true,
            PipeLimits.core(0.008),
            WorkingFluid.AMMONIA::pressure,
            WorkingFluid.AMMONIA::pressureSlope);
    DoubleBinaryOperator open =
        (vapour, sink) ->
            front.open(new double[] {vapour, sink, sink}, new double[1], new double[] {0.5})
                .share()[0];
    assertThat(open.applyAsDouble(283.01, 200)).isStrictlyBetween(0.0, 0.01);
    assertThat(open.applyAsDouble(302.99, 250)).isStrictlyBetween(0.99, 1.0);
  }

  @Test
  void designedThermosyphonCarriesItsHeatInANetwork() {
    String duty = "heat=500 source=380 sink=320 diameter=20mm sourceFilm=1000 sinkFilm=500";
    String contact = "<contacts node='%s' length='%s' joint='%2$s * pi * 0.02 * %s'/>";
    Result result =
        solve(
            boundary("a", 380)
                + boundary("b", 320)
                + "<equipment xsi:type='hardware:Thermosyphon' name='it' fluid='Water' diameter='20 mm' leak='1e-9'>"
                + contact.formatted("a", Xml.calc("thermosyphon-design", duty, "evaporator"), 1000)
                + contact.formatted("b", Xml.calc("thermosyphon-design", duty, "condenser"), 500)
                + "</equipment>");
    assertThat(Xml.heatFrom(result, "a")).isCloseTo(500, withinPercentage(0.01));
  }

  @Test
  void quenchPassesThroughEveryRegimeAndKeepsItsEnergy() {
    Result result =
        solve(
            "<nodes name='a' capacity='40' temperature='900'/>"
                + boundary("b", 373.15)
                + law("Boiling", "fluid='Water' area='0.002' diameter='0.02'", "")
                + "<cases name='run' kind='transient' end='600'/>");
    assertThat(Xml.last(result, "a")).isBetween(373.15, 373.5);
    assertThat(result.solution().energy().imbalance()).isCloseTo(0, within(1e-4));
  }
}
