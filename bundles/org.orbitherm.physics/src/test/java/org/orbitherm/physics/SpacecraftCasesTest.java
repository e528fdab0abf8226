package org.orbitherm.physics;

import static java.lang.Math.toRadians;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.orbitherm.physics.fluid.Saturation;
import org.orbitherm.physics.orbit.CircularOrbit;
import org.orbitherm.physics.orbit.Planet;
import org.orbitherm.physics.orbit.PlanetView;
import org.orbitherm.physics.radiation.Gebhart;
import org.orbitherm.physics.radiation.Geometry;
import org.orbitherm.physics.radiation.GreyBodies;
import org.orbitherm.physics.radiation.ViewFactors;
import org.orbitherm.physics.twophase.GasFront;
import org.orbitherm.physics.twophase.PipeLimits;
import org.orbitherm.physics.twophase.Thermosyphons;
import org.orbitherm.physics.twophase.Transport;
import org.orbitherm.physics.twophase.Wick;

/** The reference rows on orbits, view factors, enclosures, heat pipes and thermosyphons. */
class SpacecraftCasesTest {
  private static final double EARTH = 6371e3;
  private static final double G = Constants.GRAVITY;
  static final Saturation WATER =
      new Saturation(373.15, 101325, 958.4, 0.598, 2.257e6, 0.0589, 2.82e-4, 1.23e-5, 0.679, 4217);
  private static final Saturation AMMONIA =
      new Saturation(
          293.15, 8.57e5, 610.2, 6.70, 1.186e6, 0.0217, 1.38e-4, 9.7e-6, Double.NaN, Double.NaN);

  private static double height(double kilometres) {
    return 1 + kilometres * 1e3 / EARTH;
  }

  private static CircularOrbit orbit(double kilometres, double beta) {
    return CircularOrbit.of(Planet.EARTH, EARTH, kilometres * 1e3, toRadians(beta));
  }

  static Map<String, DoubleSupplier> rows() {
    Map<String, DoubleSupplier> rows = new TreeMap<>();
    addEnvironment(rows);
    addRadiation(rows);
    addPipes(rows);
    return rows;
  }

  private static void addEnvironment(Map<String, DoubleSupplier> rows) {
    rows.put("ENV-01", () -> GreyBodies.equilibrium(1400, 1 - 0.39, 0.25));
    rows.put(
        "ENV-02", () -> Math.pow(Planet.VENUS.evenInfrared(2730, 0.64) / Constants.SIGMA, 0.25));
    rows.put("ENV-03", () -> 4 * PlanetView.sphere(height(10000)));
    rows.put("ENV-04", () -> PlanetView.plate(height(200), 1));
    rows.put("ENV-05", () -> PlanetView.plate(height(500), Math.cos(toRadians(45))));
    rows.put("ENV-06", () -> PlanetView.plate(height(500), Math.cos(toRadians(120))));
    rows.put("ENV-07", () -> PlanetView.cylinder(height(500), 0));
    rows.put(
        "ENV-08",
        () ->
            0.39
                * 1400
                * PlanetView.sunlit(
                    height(200), Vector3D.PLUS_K, Vector3D.PLUS_K, Vector3D.MINUS_K));
    rows.put(
        "ENV-09",
        () -> PlanetView.sunlit(height(500), Vector3D.PLUS_K, Vector3D.PLUS_I, Vector3D.MINUS_K));
    rows.put("ORB-01", () -> orbit(200, 0).cylindricalEclipse());
    rows.put("ORB-02", () -> orbit(2000, 0).cylindricalEclipse());
    rows.put("ORB-03", () -> orbit(500, 45).cylindricalEclipse() * orbit(500, 45).period());
    rows.put("EQT-01", () -> GreyBodies.equilibrium(1400, 1, 1));
    rows.put("EQT-02", () -> GreyBodies.equilibrium(1400, 1, 1 / Math.PI));
    rows.put("EQT-03", () -> GreyBodies.equilibrium(1400, 100, 0.5));
    rows.put("EQT-04", () -> GreyBodies.equilibrium(1400, 1, Math.cos(toRadians(60))));
  }

  private static void addRadiation(Map<String, DoubleSupplier> rows) {
    rows.put("VF-01", () -> ViewFactors.opposedRectangles(2, 1, 1));
    rows.put("VF-02", () -> ViewFactors.perpendicularRectangles(1, 1, 2));
    rows.put("VF-03", () -> ViewFactors.coaxialDiscs(1, 2, 1));
    rows.put("VF-04", () -> ViewFactors.longCylinders(2, 4, 5));
    rows.put("VF-05", () -> ViewFactors.uprightElementToDisc(1, 0.7, 1.5));
    rows.put("ENC-01", () -> GreyBodies.sphericalCavity(0.9, 0.6));
    rows.put("ENC-02", () -> GreyBodies.sphericalCavity(0.1, 0.1));
    rows.put("ENC-03", () -> GreyBodies.discUnderAdiabaticTube(0.8, 1));
    rows.put("ENC-04", () -> GreyBodies.shieldedPlanes(1, 0.9, 1, 5, 0.05) / 0.9);
    rows.put("ENC-05", () -> GreyBodies.groove(0.5, toRadians(45), 100));
    rows.put("ENC-06", () -> GreyBodies.groove(0.5, toRadians(45), 2));
    rows.put("ENC-07", () -> GreyBodies.closedTube(0.5, 1, 200));
    rows.put("ENC-08", () -> GreyBodies.closedTube(0.5, 4, 200));
    rows.put(
        "CCT-22",
        () ->
            Gebhart.of(Geometry.nested(1, 4), new double[] {0.8, 0.1}).between()[0][1]
                * Constants.SIGMA
                * (Math.pow(400, 4) - Math.pow(300, 4)));
    rows.put(
        "CCT-23",
        () -> GreyBodies.nested(1, 1, 0.7, 0.7) / GreyBodies.shieldedPlanes(1, 0.7, 0.7, 1, 0.2));
    rows.put("CCT-26", () -> GreyBodies.cavity(0.8, 0.1));
  }

  private static void addPipes(Map<String, DoubleSupplier> rows) {
    Wick grooves = Wick.grooves(24, 0.0006, 0.001);
    rows.put("CCT-40", () -> Thermosyphons.evaporatingFilm(WATER, 1e4, G));
    rows.put("CCT-41", () -> Thermosyphons.wavyCondenser(WATER, 1000, 0.02, G));
    rows.put("CCT-42", () -> Thermosyphons.filmThickness(WATER, 1000, 0.02, G));
    rows.put("CCT-43", () -> Thermosyphons.onsetOfBoiling(WATER, 1000, 0.02, G));
    rows.put("CCT-44", () -> Thermosyphons.flooding(WATER, 0.02, G));
    rows.put(
        "CCT-45",
        () ->
            PipeLimits.capillary(
                AMMONIA,
                grooves,
                0.008,
                Transport.of(new double[] {0, 0.6}, new double[] {0.2, 0.2}, new double[] {1, -1})
                    .effectiveLength(),
                0));
    rows.put("CCT-46", () -> PipeLimits.sonic(AMMONIA, 0.008));
    rows.put("CCT-47", () -> PipeLimits.entrainment(AMMONIA, grooves, 0.008));
    rows.put(
        "CCT-48",
        () ->
            PipeLimits.boiling(
                AMMONIA, grooves, PipeLimits.wickConductance(2, 0.008, 0.001, 0.2), 2.54e-7));
    rows.put(
        "CCT-49",
        () ->
            PipeLimits.viscous(
                new Saturation(273.16, 611.7, 1000, 0.00485, 2.501e6, 0, 0, 9.0e-6, 0, 0),
                0.008,
                0.8));
    rows.put(
        "CCT-50",
        () -> {
          GasFront gas =
              new GasFront(0.016, 5e-5, true, 5e-5, t -> Math.exp(23.31 - 2828 / t), t -> 0);
          return Numerics.root(
              vapour ->
                  5
                          * 0.5
                          * gas.open(
                                  new double[] {vapour, 250, 250},
                                  new double[] {0},
                                  new double[] {0.5})
                              .share()[0]
                          * (vapour - 250)
                      - 50,
              251,
              400);
        });
  }

  @TestFactory
  Stream<DynamicTest> rowsMatch() {
    return ReferenceCases.tests(rows());
  }
}
