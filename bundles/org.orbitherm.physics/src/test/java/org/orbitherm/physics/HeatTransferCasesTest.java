package org.orbitherm.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.orbitherm.physics.boiling.BoilingCurve;
import org.orbitherm.physics.boiling.NucleateBoiling;
import org.orbitherm.physics.conduction.ConvectiveFins;
import org.orbitherm.physics.conduction.PeriodicWave;
import org.orbitherm.physics.conduction.Quench;
import org.orbitherm.physics.conduction.Shape;
import org.orbitherm.physics.conduction.Walls;
import org.orbitherm.physics.convection.FreeConvection;
import org.orbitherm.physics.convection.HelicalKnurl;
import org.orbitherm.physics.convection.HighSpeedFlow;
import org.orbitherm.physics.convection.PlateFlow;
import org.orbitherm.physics.convection.RingKnurl;
import org.orbitherm.physics.convection.TubeFlow;
import org.orbitherm.physics.convection.WireCoil;
import org.orbitherm.physics.fin.LightestFin;
import org.orbitherm.physics.fin.RadiatingFin;
import org.orbitherm.physics.radiation.GasRadiation;
import org.orbitherm.physics.radiation.Planck;
import org.orbitherm.physics.radiator.Concentrator;
import org.orbitherm.physics.radiator.JetSheet;
import org.orbitherm.physics.radiator.TubePanel;

/** The reference rows on conduction, convection, boiling, concentrators and droplet radiators. */
class HeatTransferCasesTest {
  @TestFactory
  Stream<DynamicTest> referenceRows() {
    Map<String, DoubleSupplier> rows = new TreeMap<>();
    rows.put("CCT-01", () -> Walls.plane(40, 0, 5000));
    rows.put("CCT-02", () -> Walls.plane(40, 0, 10000));
    rows.put("CCT-03", () -> Walls.plane(200, 0, 5000));
    rows.put("CCT-04", () -> Walls.plane(1000, 0, 20 * 2));
    rows.put("CCT-05", HeatTransferCasesTest::insulatedTube);
    rows.put("CCT-06", () -> ConvectiveFins.annular(50, 200, 0.0005, 0.0125, 0.03));
    rows.put("CCT-07", () -> new Quench(Shape.PLATE, 1).at(0.5, 0));
    rows.put("CCT-08", () -> new Quench(Shape.PLATE, 10).at(0.05, 1));
    rows.put(
        "CCT-09",
        () ->
            Math.exp(2 * Math.sqrt(Math.PI * 1e-6 * 5400) / PeriodicWave.penetration(1e-6, 5400)));
    rows.put("CCT-10", () -> 20 * PeriodicWave.surfaceFlux(1.5, 1e-6, 5400));
    rows.put("CCT-11", () -> PlateFlow.nusselt(1e4, 0.71, false) / 100);
    rows.put("CCT-12", () -> TubeFlow.turbulent(1e5, 0.71, 60) / 1e4);
    rows.put("CCT-13", () -> FreeConvection.nusselt(1e6));
    rows.put("CCT-14", () -> new HelicalKnurl(1.79, 0.72, 2).transition());
    rows.put("CCT-15", () -> new WireCoil(1.786, 0.171).transition());
    rows.put("CCT-16", () -> new WireCoil(1.786, 0.171).nusselt(0, 500, 100, Validity.REFUSE));
    rows.put("CCT-17", () -> new RingKnurl(0.5, 0.94).nusselt(1, 4e4, 0.71, Validity.REFUSE));
    rows.put("CCT-18", () -> HighSpeedFlow.recovery(220, 3, 1.4, 0.71, true));
    rows.put(
        "CCT-19", () -> NucleateBoiling.LABUNTSOV.film(SpacecraftCasesTest.WATER, 1e5, 9.80665));
    rows.put("CCT-20", () -> BoilingCurve.peakFlux(SpacecraftCasesTest.WATER, 9.80665, 0.16));
    rows.put("CCT-21", () -> Planck.SECOND);
    rows.put("CCT-24", () -> new GasRadiation(1e5, 0.1, 0.1, 1, 0, 0.9).emissivity(1273));
    TubePanel bare = new TubePanel(0.012, 0.01, 0, 0.0005, 28.1, 0.95, 2);
    TubePanel steel = new TubePanel(0.012, 0.01, 0.009, 0.0005, 28.1, 0.95, 2);
    TubePanel aluminium = new TubePanel(0.012, 0.01, 0.02, 0.0007, 230, 0.95, 2);
    rows.put("CCT-33", () -> area(steel) / area(bare));
    rows.put(
        "CCT-34",
        () ->
            area(bare)
                * bare.arealMass(7900, 736, 7900)
                / (area(steel) * steel.arealMass(7900, 736, 7900)));
    rows.put("CCT-35", () -> area(aluminium));
    rows.put("CCT-36", () -> area(aluminium) * aluminium.arealMass(7900, 736, 2700));
    Concentrator mirror = new Concentrator(1400, 0.88, 5000, 1100);
    rows.put("CCT-25", () -> Concentrator.mirrorArea(1, Math.PI / 3));
    rows.put("CCT-27", () -> mirror.bestEfficiency(0.97561));
    rows.put("CCT-29", () -> RadiatingFin.tapered(0.3616, 1, 0).solve().efficiency());
    rows.put("CCT-28", () -> RadiatingFin.number(0.95, 835, 0.009, 28.1, 0.0005));
    rows.put("CCT-30", () -> RadiatingFin.tapered(1, 1, 0.5).solve().efficiency() / 0.5);
    rows.put("CCT-31", () -> RadiatingFin.tapered(1, 0, 0).solve().efficiency());
    rows.put("CCT-32", () -> LightestFin.tapered(1, 0).number());
    rows.put("CCT-37", () -> JetSheet.viewFactor(0.2, 4));
    rows.put("CCT-38", () -> JetSheet.flight(150, 350, 300, 0.8 * 0.7, 2 * 1.02));
    rows.put("CCT-39", () -> 2 * JetSheet.emittance(0.01, 1, 0.8) / (Math.PI * 0.01));
    return ReferenceCases.tests(rows);
  }

  private static double insulatedTube() {
    return Walls.layered(
        Shape.CYLINDER, 2000, new double[] {0.005, 0.006, 0.016}, new double[] {16, 0.04}, 10);
  }

  private static double area(TubePanel panel) {
    return panel.specificArea(870, 800, 0, Double.POSITIVE_INFINITY);
  }

  @Test
  void finOnAVeryWideTubeIsAStraightFin() {
    double straight =
        50
            * 2
            * 0.02
            * 2
            * Math.PI
            * 100
            * ConvectiveFins.straightEfficiency(50, 200, 0.0005, 0.02);
    assertThat(ConvectiveFins.annular(50, 200, 0.0005, 100, 100.02))
        .isCloseTo(straight, withinPercentage(0.05));
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void bodyStartsUniformAndIsOneNodeAtASmallBiotNumber(Shape shape) {
    assertThat(new Quench(shape, 100).at(1e-4, 0)).isCloseTo(1, withinPercentage(1e-4));
    assertThat(new Quench(shape, 1e-5).mean(1e5))
        .isCloseTo(Math.exp(-shape.dimensions()), withinPercentage(0.01));
    assertThat(new Quench(shape, 1e-5).fourierFor(Math.exp(-shape.dimensions())))
        .isCloseTo(1e5, withinPercentage(0.01));
  }
}
