package org.orbitherm.physics.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitherm.physics.orbit.Exposure.Kind.AERODYNAMIC;
import static org.orbitherm.physics.orbit.Exposure.Kind.ALBEDO;
import static org.orbitherm.physics.orbit.Exposure.Kind.INFRARED;
import static org.orbitherm.physics.orbit.Exposure.Kind.SOLAR;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orbitherm.physics.Constants;

class FlightTest {
  private static final Environment LIGHT = new Environment(Planet.EARTH, 1000, 0.3, 200, 1e-10);

  private static Attitude attitude(Attitude.Pointing pointing, double spinPeriod) {
    return new Attitude(pointing, Rotation.IDENTITY, spinPeriod);
  }

  private static Flight circular(double beta, Attitude attitude) {
    return new Flight(
        CircularOrbit.of(Planet.EARTH, 6371e3, 600e3, Math.toRadians(beta)), attitude, LIGHT);
  }

  @Test
  void eclipseMatchesThermalDesktop() {
    double radius = Math.cbrt(Planet.EARTH.mu() * Math.pow(5553.62 / (2 * Math.PI), 2));
    Flight flight =
        new Flight(
            CircularOrbit.of(Planet.EARTH, 6378137, radius - 6378137, 0), Attitude.NADIR, LIGHT);
    assertThat(360 * flight.eclipseFraction()).isCloseTo(250.216 - 109.784, within(0.02));
  }

  @Property(seed = "9", tries = 25)
  void albedoMatchesASumOverPatchesOfTheGround(@ForAll long seed) {
    Random random = new Random(seed);
    double height = 1.05 + Math.pow(random.nextDouble(), 2) * 5;
    Vector3D sun = new Vector3D(random.nextDouble() * 7, random.nextDouble() * 2 - 0.5);
    Vector3D normal = new Vector3D(random.nextDouble() * 7, random.nextDouble() * 2.5 - 1.5);
    int rings = 300;
    double cap = Math.acos(1 / height);
    double sum = 0;
    for (int patch = 0; patch < rings * rings; patch++) {
      int ring = patch / rings;
      double polar = (ring + 0.5) * cap / rings;
      Vector3D ground = new Vector3D(2 * Math.PI * patch / rings, Math.PI / 2 - polar);
      Vector3D ray = new Vector3D(0, 0, height).subtract(ground);
      double area = Math.sin(polar) * cap / rings * 2 * Math.PI / rings;
      sum +=
          Math.max(0, ground.dotProduct(sun))
              * ground.dotProduct(ray)
              * Math.max(0, -normal.dotProduct(ray))
              * area
              / (Math.PI * Math.pow(ray.getNormSq(), 2));
    }
    assertThat(PlanetView.sunlit(height, Vector3D.PLUS_K, sun, normal))
        .isCloseTo(sum, within(1e-4 / (height * height)));
  }

  @Test
  void nadirAttitudeHasXAheadAndTheSunOnMinusYForPositiveBeta() {
    Flight flight = circular(80, Attitude.NADIR);
    assertThat(flight.exposure(Facet.plate(Vector3D.MINUS_J)).mean(SOLAR))
        .isCloseTo(1000 * Math.sin(Math.toRadians(80)), within(0.01));
    assertThat(flight.exposure(Facet.plate(Vector3D.PLUS_J)).mean(SOLAR)).isZero();
    double speed = Math.sqrt(Planet.EARTH.mu() / 6971e3);
    assertThat(flight.exposure(Facet.plate(Vector3D.PLUS_I)).mean(AERODYNAMIC))
        .isCloseTo(0.5e-10 * Math.pow(speed, 3), withinPercentage(1e-6));
  }

  @Test
  void yawOfARightAngleTurnsXOntoY() {
    Flight flight =
        circular(-80, new Attitude(Attitude.Pointing.NADIR, Attitude.turn(Math.PI / 2, 0, 0), 0));
    assertThat(flight.exposure(Facet.plate(Vector3D.PLUS_I)).mean(SOLAR))
        .isCloseTo(1000 * Math.sin(Math.toRadians(80)), within(0.01));
  }

  @Test
  void pointingAndTrackingGiveTheirClosedForms() {
    double lit = 1000 * (1 - circular(30, Attitude.NADIR).eclipseFraction());
    double cosine = Math.cos(Math.toRadians(30));
    assertThat(
            circular(30, attitude(Attitude.Pointing.SUN, 0))
                .exposure(Facet.plate(Vector3D.PLUS_K))
                .mean(SOLAR))
        .isCloseTo(lit, within(0.05));
    assertThat(
            circular(30, attitude(Attitude.Pointing.INERTIAL, 0))
                .exposure(Facet.plate(Vector3D.MINUS_K))
                .mean(SOLAR))
        .isCloseTo(lit * cosine, within(0.05));
    assertThat(
            circular(30, Attitude.NADIR)
                .exposure(Facet.tracking(Facet.Shape.PLATE, Facet.Tracking.ABOUT_Y, false))
                .mean(SOLAR))
        .isCloseTo(lit * cosine, within(0.05));
    assertThat(
            circular(30, Attitude.NADIR)
                .exposure(Facet.tracking(Facet.Shape.PLATE, Facet.Tracking.FULL, true))
                .mean(SOLAR))
        .isZero();
    assertThat(
            circular(30, Attitude.NADIR)
                .exposure(Facet.fixed(Facet.Shape.SPHERE, 0, 0))
                .mean(SOLAR))
        .isCloseTo(lit / 4, within(0.05));
    assertThat(
            circular(90, attitude(Attitude.Pointing.SUN, 0))
                .exposure(Facet.plate(Vector3D.PLUS_K))
                .mean(SOLAR))
        .isCloseTo(1000, within(0.05));
  }

  @Test
  void spinningPlateTakesWhatACylinderDoes() {
    Flight fast = circular(30, attitude(Attitude.Pointing.SPINNING, 0));
    Flight slow = circular(30, attitude(Attitude.Pointing.SPINNING, fast.period() / 40));
    for (Exposure.Kind kind : List.of(SOLAR, ALBEDO, INFRARED)) {
      double cylinder =
          circular(30, Attitude.NADIR)
              .exposure(Facet.fixed(Facet.Shape.CYLINDER, Math.PI / 2, 0))
              .mean(kind);
      assertThat(fast.exposure(Facet.plate(Vector3D.PLUS_I)).mean(kind))
          .isCloseTo(cylinder, withinPercentage(0.2));
      assertThat(slow.exposure(Facet.plate(Vector3D.PLUS_I)).mean(kind))
          .isCloseTo(cylinder, withinPercentage(2));
    }
  }

  @Test
  void moonGlowsOnItsDaySideOnly() {
    Flight flight =
        new Flight(
            CircularOrbit.of(Planet.MOON, 1737e3, 1e3, 0),
            Attitude.NADIR,
            Environment.nominal(Planet.MOON));
    Exposure down = flight.exposure(Facet.plate(Vector3D.PLUS_K));
    assertThat(down.flux(INFRARED, 0)).isCloseTo(0.89 * 1361 + 5.67, withinPercentage(0.3));
    assertThat(down.flux(INFRARED, flight.period() / 2)).isCloseTo(5.67, withinPercentage(0.3));
  }

  /** Sentinel-2 flies at 786 km with an inclination of 98.6 degrees. */
  @Test
  void sunSynchronousOrbitHasItsKnownInclinationAndKeepsItsLocalTime() {
    Instant epoch = Instant.parse("2027-04-15T00:00:00Z");
    KeplerOrbit orbit =
        KeplerOrbit.sunSynchronous(
            Planet.EARTH,
            6378137,
            786e3,
            22.5 * 3600,
            Sun.byDate(Planet.EARTH, epoch),
            Sun.meanLongitude(epoch));
    assertThat(Math.toDegrees(orbit.elements().inclination())).isCloseTo(98.6, within(0.1));
    // The equation of time is near zero on 15 April and 1 September.
    for (double time : new double[] {0, 139 * Constants.DAY}) {
      Situation now = orbit.at(time);
      double hours =
          12
              + 12
                  / Math.PI
                  * Math.IEEEremainder(
                      Vector3D.PLUS_K.crossProduct(now.normal()).getAlpha() - now.sun().getAlpha(),
                      2 * Math.PI);
      assertThat(hours).isCloseTo(22.5, within(0.03));
    }
  }

  @Test
  void periapsisStandsStillAtTheCriticalInclination() {
    KeplerOrbit molniya =
        KeplerOrbit.of(
            Planet.EARTH,
            6371e3,
            new Elements(26600e3, 0.72, Math.toRadians(63.435), 0, -Math.PI / 2, 0),
            Sun.bySeason(Planet.EARTH, 0),
            true);
    assertThat(Math.toDegrees(molniya.at(molniya.timeAt(700)).position().getDelta()))
        .isCloseTo(-63.435, within(0.01));
  }

  @Test
  void geostationaryEclipseLasts72MinutesAtTheEquinoxAndNoneAtTheSolstice() {
    DoubleFunction<List<Flight.Interval>> eclipses =
        season ->
            new Flight(
                    KeplerOrbit.geostationary(6378137, Sun.bySeason(Planet.EARTH, season)),
                    Attitude.NADIR,
                    LIGHT)
                .eclipses(Constants.DAY);
    assertThat(eclipses.apply(0))
        .singleElement()
        .satisfies(
            shade -> assertThat((shade.end() - shade.begin()) / 60).isCloseTo(71.7, within(0.4)));
    assertThat(eclipses.apply(Math.PI / 2)).isEmpty();
  }

  @Test
  void sunlightInDeepSpaceFallsWithTheSquareOfTheDistance() {
    Flight flight =
        new Flight(
            Trajectory.deepSpace(2 * Constants.AU),
            attitude(Attitude.Pointing.SUN, 0),
            Environment.nominal(Planet.EARTH));
    assertThat(flight.exposure(Facet.plate(Vector3D.PLUS_K)).mean(SOLAR))
        .isCloseTo(1361 / 4.0, within(1e-6));
  }
}
