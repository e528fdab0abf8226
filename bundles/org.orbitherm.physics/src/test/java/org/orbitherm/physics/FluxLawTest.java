package org.orbitherm.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orbitherm.physics.boiling.BoilingCurve;
import org.orbitherm.physics.boiling.FilmCondensation;
import org.orbitherm.physics.boiling.NucleateBoiling;
import org.orbitherm.physics.convection.CylinderFlow;
import org.orbitherm.physics.convection.FreeConvection;
import org.orbitherm.physics.convection.GapConvection;
import org.orbitherm.physics.convection.HighSpeedFlow;
import org.orbitherm.physics.convection.PlateFlow;
import org.orbitherm.physics.convection.RingKnurl;
import org.orbitherm.physics.convection.TubeFlow;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.fluid.FluidState;
import org.orbitherm.physics.fluid.Gas;
import org.orbitherm.physics.fluid.Liquid;
import org.orbitherm.physics.fluid.Vapours;
import org.orbitherm.physics.fluid.WorkingFluid;
import org.orbitherm.physics.vacuum.RarefiedGas;

/** What holds for every law, and what independent correlations say of some. */
class FluxLawTest {
  private static final double G = Constants.GRAVITY;
  private static final double PLANE = Double.POSITIVE_INFINITY;

  private static double film(FluxLaw law, double wall, double other) {
    return law.flux(wall, other, Validity.IGNORE) / (wall - other);
  }

  private static BoilingCurve pool(double diameter) {
    return new BoilingCurve(
        WorkingFluid.WATER, NucleateBoiling.LABUNTSOV, diameter, 1, 0.16, 0, 0, G);
  }

  private static FreeConvection still(
      FreeConvection.Body body, FreeConvection.Correlation correlation, double size) {
    return new FreeConvection(Gas.AIR, 1e5, body, correlation, size, G);
  }

  static Stream<Named<DoubleUnaryOperator>> sweeps() {
    Map<String, DoubleUnaryOperator> sweeps = new LinkedHashMap<>();
    for (FreeConvection.Correlation each : FreeConvection.Correlation.values()) {
      sweeps.put(
          "free " + each,
          x -> film(still(FreeConvection.Body.VERTICAL_WALL, each, x / 100), 320, 300));
    }
    sweeps.put(
        "gap",
        x -> film(new GapConvection(Gas.AIR, 1e5, GapConvection.Lie.BESIDE, x / 100, G), 320, 300));
    for (Fluid fluid : Fluid.all()) {
      sweeps.put(
          "tube " + fluid.name(),
          x -> film(TubeFlow.round(fluid, 1e5, x / 100, 0.01, 0.45, G), 320, 300));
    }
    sweeps.put(
        "buoyant tube",
        x -> film(TubeFlow.round(Liquid.WATER, 1e5, 0.01, 0.03, 3, G), 300 + x / 10, 300));
    sweeps.put("knurled", x -> new RingKnurl(0.5, 0.95).nusselt(1, 1000 * x, 6, Validity.IGNORE));
    sweeps.put("knurl pitch", x -> new RingKnurl(x, 0.95).heatGain(4e4));
    sweeps.put("plate", x -> film(new PlateFlow(Gas.AIR, 1e5, x, 1, false), 320, 300));
    sweeps.put("cylinder", x -> film(new CylinderFlow(Gas.AIR, 1e5, x, x / 100, 1, 0.1), 320, 300));
    sweeps.put(
        "fast", x -> -new HighSpeedFlow(Gas.AIR, 1000 * x, 3, 0.5).flux(300, 220, Validity.IGNORE));
    sweeps.put("rarefied", x -> film(new RarefiedGas(Gas.HELIUM, x, 0.01, 0.1, 0.4, G), 320, 300));
    sweeps.put("boiling", x -> film(pool(PLANE), 373.15 + x, 373.15));
    sweeps.put("boiling tube", x -> film(pool(0.01), 373.15 + x, 373.15));
    sweeps.put(
        "condensing", x -> film(new FilmCondensation(WorkingFluid.WATER, false, x, G), 360, 373));
    return sweeps.entrySet().stream().map(each -> Named.of(each.getKey(), each.getValue()));
  }

  /** Over six decades of size, flow or superheat, a step of 0.1 % never changes the film by 1 %. */
  @ParameterizedTest
  @MethodSource("sweeps")
  void lawIsContinuousAcrossItsRegimes(DoubleUnaryOperator film) {
    double last = film.applyAsDouble(1e-3);
    for (double x = 1e-3; x < 1e3; x *= 1.001) {
      double value = film.applyAsDouble(x);
      assertThat(value / last).as("at %s", x).isBetween(0.99, 1.01);
      last = value;
    }
  }

  @Test
  void propertiesMatchTabulatedStates() {
    // Gases: Incropera, table A.4, at 300 K and one atmosphere. Water: IAPWS at 20 degC.
    assertState(Gas.AIR.at(300, 101325), 1.1614, 184.6e-7, 26.3e-3, 1007);
    assertState(Gas.NITROGEN.at(300, 101325), 1.1233, 178.2e-7, 25.9e-3, 1041);
    assertState(Gas.HELIUM.at(300, 101325), 0.1625, 199e-7, 152e-3, 5193);
    assertState(Liquid.WATER.at(293.15, 101325), 998.21, 1.0016e-3, 0.598, 4184);
    assertThat(Liquid.WATER.at(293.15, 1e5).expansion()).isCloseTo(2.07e-4, withinPercentage(1));
    assertThat(Liquid.NAK.at(835, 1e5).density()).isCloseTo(736, withinPercentage(0.5));
    assertThat(Vapours.of(WorkingFluid.WATER).at(400, 101325).conductivity())
        .isCloseTo(26.1e-3, withinPercentage(4));
  }

  private static void assertState(FluidState state, double... expected) {
    double[] own = {state.density(), state.viscosity(), state.conductivity(), state.specificHeat()};
    IntStream.range(0, own.length)
        .forEach(k -> assertThat(own[k]).isCloseTo(expected[k], withinPercentage(2.5)));
  }

  @Test
  void turbulentAirInATubeAgreesWithGnielinski() {
    TubeFlow tube = TubeFlow.round(Gas.AIR, 1e5, 0.02, 0.03, 3, 0);
    FluidState air = Gas.AIR.at(300, 1e5);
    double eighth = Math.pow(0.79 * Math.log(tube.reynolds(300)) - 1.64, -2) / 8;
    double nusselt =
        eighth
            * (tube.reynolds(300) - 1000)
            * air.prandtl()
            / (1 + 12.7 * Math.sqrt(eighth) * (Math.pow(air.prandtl(), 2.0 / 3) - 1));
    assertThat(film(tube, 310, 300))
        .isCloseTo(nusselt * air.conductivity() / 0.03, withinPercentage(5));
  }

  @Test
  void plateWithBothLayersAgreesWithTheMixedLaw() {
    assertThat(PlateFlow.nusselt(2e6, 1, false))
        .isCloseTo(0.037 * Math.pow(2e6, 0.8) - 871, withinPercentage(0.2));
  }

  @Test
  void rarefiedGasHasBothLimits() {
    // Favorsky and Kadaner give q sqrt(T) / (p dT) = 20.0 for air at full accommodation.
    assertThat(film(new RarefiedGas(Gas.AIR, 1e-5, 0.1, PLANE, 1, 0), 301, 299))
        .isCloseTo(20.0 * 1e-5 / Math.sqrt(300), withinPercentage(2));
    assertThat(film(new RarefiedGas(Gas.AIR, 1e5, 0.1, 0.2, 1, 0), 301, 299))
        .isCloseTo(0.0263 / (0.1 * Math.log(2)), withinPercentage(1.5));
  }

  @Test
  void boilingCurveRisesToItsPeakFallsAndFollowsBromleyInAFilm() {
    BoilingCurve curve = pool(0.01);
    double peak = 373.15 + curve.peakSuperheat(373.15);
    assertThat(curve.flux(peak - 1e-9, 373.15, Validity.REFUSE))
        .isCloseTo(1.3548e6, withinPercentage(1));
    assertThat(curve.flux(peak + 20, 373.15, Validity.IGNORE)).isLessThan(1e6);
    // Bromley's law with steam at 523 K: 0.42 kg/m3, 1.8e-5 Pa s, 0.038 W/m/K and 1990 J/kg/K.
    double bromley =
        0.62
            * Math.pow(
                G
                    * 0.42
                    * 958
                    * (2.257e6 + 0.8 * 1990 * 300)
                    * Math.pow(0.038, 3)
                    / (1.8e-5 * 300 * 0.01),
                0.25);
    assertThat(film(curve, 673.15, 373.15)).isCloseTo(bromley, withinPercentage(10));
  }

  @Test
  void nucleateLawsMatchTheirOtherForms() {
    assertThat(NucleateBoiling.WATER.film(SpacecraftCasesTest.WATER, 1e5, G))
        .isCloseTo(3 * Math.pow(1e5, 0.7), withinPercentage(2));
    // Kutateladze's groups for this state are Pe = 1104, Ga = 1.777e6 and Kp = 4307, on a length of
    // 2.503 mm.
    double nusselt = 3.25e-4 * Math.pow(1104, 0.6) * Math.pow(1.777e6, 0.125) * Math.pow(4307, 0.7);
    assertThat(NucleateBoiling.KUTATELADZE.film(SpacecraftCasesTest.WATER, 1e5, G))
        .isCloseTo(nusselt * 0.679 / 2.503e-3, withinPercentage(0.2));
  }

  @Test
  void hotFaceUpEqualsColdFaceDownAndAGapHeatedFromAboveOnlyConducts() {
    assertThat(
            film(
                still(FreeConvection.Body.FACE_UP, FreeConvection.Correlation.GENERAL, 0.2),
                320,
                300))
        .isEqualTo(
            film(
                still(FreeConvection.Body.FACE_DOWN, FreeConvection.Correlation.GENERAL, 0.2),
                300,
                320))
        .isCloseTo(
            1.3
                * film(
                    still(
                        FreeConvection.Body.VERTICAL_WALL, FreeConvection.Correlation.GENERAL, 0.2),
                    320,
                    300),
            within(1e-9));
    assertThat(film(new GapConvection(Gas.AIR, 1e5, GapConvection.Lie.ABOVE, 0.1, G), 310, 290))
        .isCloseTo(0.263, withinPercentage(1.5));
  }

  @Test
  void calculatorsHearOfARangeThatIsLeft() {
    assertThatThrownBy(
            () -> new PlateFlow(Gas.AIR, 1e5, 50, 10, false).flux(320, 300, Validity.REFUSE))
        .hasMessageMatching(
            "the Reynolds number is 3.1\\d*e7, but the law holds only from 100 to 1e7");
  }
}
