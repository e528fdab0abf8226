package org.orbitherm.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.orbitherm.physics.conduction.ConvectiveFins;
import org.orbitherm.physics.conduction.Unsteady;
import org.orbitherm.physics.conduction.Walls;
import org.orbitherm.physics.convection.Nusselt;
import org.orbitherm.physics.convection.PoolBoiling;
import org.orbitherm.physics.fin.LightestFin;
import org.orbitherm.physics.fin.RadiatingFin;
import org.orbitherm.physics.radiation.Planck;
import org.orbitherm.physics.radiator.Concentrator;
import org.orbitherm.physics.radiator.JetSheet;

/** The reference rows on conduction, convection, boiling, concentrators and droplet radiators. */
class HeatTransferCasesTest {
  @TestFactory
  Stream<DynamicTest> referenceRows() {
    Map<String, DoubleSupplier> rows = new TreeMap<>();
    rows.put("CCT-01", () -> Walls.plane(40, 0, 5000));
    rows.put("CCT-02", () -> Walls.plane(40, 0, 10000));
    rows.put("CCT-03", () -> Walls.plane(200, 0, 5000));
    rows.put("CCT-04", () -> Walls.plane(1000, 0, 20 * 2));
    rows.put(
        "CCT-05",
        () -> Walls.cylinder(2000, new double[] {0.01, 0.012, 0.032}, new double[] {16, 0.04}, 10));
    rows.put("CCT-06", () -> ConvectiveFins.annular(50, 200, 0.0005, 0.0125, 0.03));
    rows.put("CCT-07", () -> Unsteady.plate(1, 0.5, 0));
    rows.put("CCT-08", () -> Unsteady.plate(10, 0.05, 1));
    rows.put(
        "CCT-09",
        () -> Math.exp(2 * Math.sqrt(Math.PI * 1e-6 * 5400) / Unsteady.penetration(1e-6, 5400)));
    rows.put("CCT-10", () -> 20 * Unsteady.surfaceFlux(1.5, 1e-6, 5400));
    rows.put("CCT-11", () -> Nusselt.laminarPlate(1e4, 0.71) / 100);
    rows.put("CCT-12", () -> Nusselt.tube(1e5, 0.71, 60) / 1e4);
    rows.put("CCT-13", () -> Nusselt.natural(1e6));
    rows.put("CCT-18", () -> Nusselt.recovery(220, 3, 1.4, 0.71));
    rows.put("CCT-19", () -> PoolBoiling.nucleate(SpacecraftCasesTest.WATER, 1e5));
    rows.put("CCT-20", () -> PoolBoiling.peakFlux(SpacecraftCasesTest.WATER, 9.80665));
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
    rows.put("WALL-1", () -> 110 * Walls.plane(50, 0.002 / 160 + 0.02 / 0.04 + 0.001 / 16, 10));
    rows.put(
        "WALL-2",
        () ->
            60
                * Walls.cylinder(
                    1000, new double[] {0.01, 0.012, 0.032}, new double[] {16, 0.04}, 10));
    rows.put("SER-3", () -> Unsteady.plate(1, 0.5, 0));
    rows.put("CONV-1", () -> Nusselt.natural(4.897e7) * 0.0267 / 0.3);
    rows.put("CONV-4", () -> Nusselt.tube(1e4, 1, 50));
    rows.put("RAD-1", () -> Planck.below(3e-6, 1300) - Planck.below(1e-6, 1300));
    return ReferenceCases.tests(rows);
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

  @Test
  void plateStartsUniformAndIsOneNodeAtASmallBiotNumber() {
    assertThat(Unsteady.plate(100, 1e-4, 0)).isCloseTo(1, withinPercentage(1e-4));
    assertThat(Unsteady.plate(1e-5, 1e5, 1)).isCloseTo(Math.exp(-1), withinPercentage(0.01));
  }

  @Test
  void tubeLawIsContinuousAndLawsRefuseWhatLiesOutsideTheirRange() {
    for (double edge : new double[] {2300, 1e4}) {
      assertThat(Nusselt.tube(edge + 1e-3, 5, 20))
          .isCloseTo(Nusselt.tube(edge - 1e-3, 5, 20), withinPercentage(0.01));
    }
    assertThatThrownBy(() -> Nusselt.tube(2e4, 0.01, 100)).hasMessageContaining("Prandtl");
    assertThatThrownBy(() -> Nusselt.natural(1e14)).hasMessageContaining("Rayleigh");
  }
}
