package org.orbitherm.physics;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.orbitherm.physics.boiling.BoilingCurve;
import org.orbitherm.physics.boiling.FilmCondensation;
import org.orbitherm.physics.boiling.NucleateBoiling;
import org.orbitherm.physics.conduction.Quench;
import org.orbitherm.physics.conduction.Shape;
import org.orbitherm.physics.conduction.Walls;
import org.orbitherm.physics.convection.BankFlow;
import org.orbitherm.physics.convection.CylinderFlow;
import org.orbitherm.physics.convection.FreeConvection;
import org.orbitherm.physics.convection.GapConvection;
import org.orbitherm.physics.convection.TubeFlow;
import org.orbitherm.physics.fluid.Gas;
import org.orbitherm.physics.fluid.Saturation;
import org.orbitherm.physics.furnace.BilletHeating;
import org.orbitherm.physics.furnace.Steel;
import org.orbitherm.physics.radiation.Waveband;

/**
 * The reference rows on walls, series, convection, phase change and the hand method for a billet.
 */
class WallAndFurnaceCasesTest {
  private static final Saturation WATER = SpacecraftCasesTest.WATER;

  @TestFactory
  Stream<DynamicTest> wallsAndSeries() {
    Map<String, DoubleSupplier> rows = new TreeMap<>();
    rows.put(
        "WALL-1",
        () ->
            110
                * Walls.layered(
                    Shape.PLATE,
                    50,
                    new double[] {0, 0.002, 0.022, 0.023},
                    new double[] {160, 0.04, 16},
                    10));
    rows.put(
        "WALL-2",
        () ->
            60
                * Walls.layered(
                    Shape.CYLINDER,
                    1000,
                    new double[] {0.005, 0.006, 0.016},
                    new double[] {16, 0.04},
                    10));
    rows.put(
        "WALL-3",
        () ->
            200
                * Walls.layered(
                    Shape.SPHERE, 200, new double[] {0.5, 0.55}, new double[] {0.02}, 5));
    rows.put(
        "WALL-4",
        () ->
            100
                * (Shape.CYLINDER.area(1.5) * Shape.PLATE.factor(1, 2) / Shape.CYLINDER.factor(1, 2)
                    - 1));
    rows.put("SER-1", () -> Numerics.square(new Quench(Shape.PLATE, 0.62).root(0)));
    Quench thick = new Quench(Shape.PLATE, 4.5);
    rows.put("SER-2", () -> thick.weight(thick.root(0)) * Math.cos(thick.root(0)));
    rows.put("SER-3", () -> new Quench(Shape.PLATE, 1).at(0.5, 0));
    rows.put("SER-4", () -> new Quench(Shape.CYLINDER, 1).at(0.5, 1));
    rows.put("SER-5", () -> new Quench(Shape.SPHERE, 1).mean(0.5));
    rows.put("RAD-1", () -> new Waveband(1e-6, 3e-6).share(1300));
    return ReferenceCases.tests(rows);
  }

  @TestFactory
  Stream<DynamicTest> convectionAndPhaseChange() {
    Map<String, DoubleSupplier> rows = new TreeMap<>();
    Gas air =
        new Gas(
            "given", 0.029, 1, 1000, t -> 1.6e-5, t -> 0.0267, t -> 0.71 * 0.0267 / 1.6e-5 * 0.029);
    double unitDensity = Constants.GAS * 300 / 0.029;
    rows.put(
        "CONV-1",
        () ->
            new FreeConvection(
                        air,
                        unitDensity,
                        FreeConvection.Body.VERTICAL_WALL,
                        FreeConvection.Correlation.GENERAL,
                        0.3,
                        9.81)
                    .flux(310, 290, Validity.REFUSE)
                / 20);
    rows.put(
        "CONV-2",
        () ->
            new GapConvection(air, unitDensity, GapConvection.Lie.BESIDE, 0.03, 9.81)
                .flux(310, 290, Validity.REFUSE));
    rows.put("CONV-3", () -> TubeFlow.calmedLaminar(5000, 50, 1.5));
    rows.put("CONV-4", () -> TubeFlow.turbulent(1e4, 1, 50));
    rows.put(
        "CONV-5",
        () ->
            new CylinderFlow(air, unitDensity, 16, 0.01, Math.PI / 2, 0)
                    .flux(301, 300, Validity.REFUSE)
                * 0.01
                / 0.0267);
    rows.put(
        "CONV-6",
        () ->
            new BankFlow(air, unitDensity, 16, 0.01, Math.PI / 2, new BankFlow.Bank(true, 6, 3, 2))
                    .flux(301, 300, Validity.REFUSE)
                * 0.01
                / 0.0267);
    rows.put("PHASE-1", () -> FilmCondensation.nusselt(WATER, 0.943, 0.5, 10, 9.81));
    rows.put("PHASE-2", () -> FilmCondensation.reynolds(2300, 1.75));
    Saturation atOneBar =
        new Saturation(372.75, 1e5, 958.4, 0.598, 2.257e6, 0.0589, 2.82e-4, 1.23e-5, 0.679, 4217);
    rows.put("PHASE-3", () -> NucleateBoiling.WATER.flux(atOneBar, 12.2, 9.81) / 12.2);
    rows.put("PHASE-4", () -> BoilingCurve.peakFlux(WATER, 9.81, 0.14));
    return ReferenceCases.tests(rows);
  }

  @TestFactory
  Stream<DynamicTest> billetByHand() {
    Steel steel = new Steel(1, 0.5, 0.25);
    BilletHeating billet = new BilletHeating(steel, 0.145, 890, 0.88);
    BilletHeating.State warm = billet.heat(new BilletHeating.State(0, 10, 10), 650);
    BilletHeating.State hot = billet.heat(warm, 790);
    Map<String, DoubleSupplier> rows = new TreeMap<>();
    rows.put("FURN-1", () -> steel.conductivity(1200));
    rows.put("FURN-2", () -> steel.conductivity(727.4));
    rows.put("FURN-3", () -> billet.flux(10));
    rows.put("FURN-4", () -> billet.gas(10, 0.66));
    rows.put("FURN-5", warm::time);
    rows.put("FURN-6", () -> hot.time() - warm.time());
    rows.put("FURN-7", () -> hot.time() + 2 * (billet.equalise(hot, 12).time() - hot.time()));
    return ReferenceCases.tests(rows);
  }
}
