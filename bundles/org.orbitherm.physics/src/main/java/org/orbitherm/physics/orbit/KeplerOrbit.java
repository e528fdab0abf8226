package org.orbitherm.physics.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/**
 * An elliptical orbit whose node, periapsis and mean anomaly drift at the secular rates of J2
 * (Vallado 2013, 9.6).
 */
public final class KeplerOrbit implements Trajectory {
  private final Planet planet;
  private final double planetRadius;
  private final Elements start;
  private final Sun sun;
  private final double meanMotion;
  private final double nodeRate;
  private final double periapsisRate;
  private final boolean frozen;

  private KeplerOrbit(
      Planet planet, double planetRadius, Elements start, Sun sun, boolean drifts, boolean frozen) {
    this.planet = planet;
    this.planetRadius = planetRadius;
    this.start = start;
    this.sun = sun;
    this.frozen = frozen;
    double unperturbed = 2 * Math.PI / planet.period(start.semiMajorAxis());
    double rate = drifts ? driftScale(planet, start.semiMajorAxis(), start.eccentricity()) : 0;
    double cosine = Math.cos(start.inclination());
    nodeRate = -rate * cosine;
    periapsisRate = rate * (5 * cosine * cosine - 1) / 2;
    meanMotion =
        unperturbed
            + rate
                * Math.sqrt(1 - Math.pow(start.eccentricity(), 2))
                * (3 * cosine * cosine - 1)
                / 2;
  }

  public static KeplerOrbit of(
      Planet planet, double planetRadius, Elements start, Sun sun, boolean drifts) {
    return new KeplerOrbit(planet, planetRadius, start, sun, drifts, false);
  }

  /**
   * The circular orbit whose node keeps pace with the mean Sun. It starts at its ascending node.
   *
   * @param localTime the mean local time at that node, in s after midnight
   * @param meanSun the right ascension of the mean Sun at time 0
   */
  public static KeplerOrbit sunSynchronous(
      Planet planet,
      double planetRadius,
      double altitude,
      double localTime,
      Sun sun,
      double meanSun) {
    double axis = planetRadius + altitude;
    double cosine = -2 * Math.PI / planet.year() / driftScale(planet, axis, 0);
    Numerics.require(
        cosine >= -1,
        "no inclination makes an orbit of this planet sun-synchronous at this altitude");
    return of(
        planet,
        planetRadius,
        new Elements(
            axis,
            0,
            Math.acos(cosine),
            meanSun + 2 * Math.PI * (localTime / Constants.DAY - 0.5),
            0,
            0),
        sun,
        true);
  }

  /** The orbit that stays over one point of the Earth's equator. It starts at local noon. */
  public static KeplerOrbit geostationary(double planetRadius, Sun sun) {
    double siderealDay = 86164.0905;
    double axis = Math.cbrt(Planet.EARTH.mu() * Math.pow(siderealDay / (2 * Math.PI), 2));
    return of(
        Planet.EARTH,
        planetRadius,
        new Elements(axis, 0, 0, 0, 0, sun.at(0).getAlpha()),
        sun,
        false);
  }

  private static double driftScale(Planet planet, double axis, double eccentricity) {
    double semiLatusRectum = axis * (1 - eccentricity * eccentricity);
    return 1.5
        * planet.j2()
        * Math.pow(planet.radius() / semiLatusRectum, 2)
        * 2
        * Math.PI
        / planet.period(axis);
  }

  public Elements elements() {
    return start;
  }

  @Override
  public Situation at(double time) {
    double axis = start.semiMajorAxis();
    double eccentricity = start.eccentricity();
    double anomaly = eccentricAnomaly(time);
    double node = start.node() + nodeRate * time;
    double periapsis = start.periapsis() + periapsisRate * time;
    Vector3D ascending = new Vector3D(node, 0);
    Vector3D normal =
        new Vector3D(
            Math.sin(node) * Math.sin(start.inclination()),
            -Math.cos(node) * Math.sin(start.inclination()),
            Math.cos(start.inclination()));
    Vector3D toPeriapsis =
        new Vector3D(
            Math.cos(periapsis), ascending, Math.sin(periapsis), normal.crossProduct(ascending));
    Vector3D sideways = normal.crossProduct(toPeriapsis);
    double minor = axis * Math.sqrt(1 - eccentricity * eccentricity);
    double rate = meanMotion / (1 - eccentricity * Math.cos(anomaly));
    return new Situation(
        new Vector3D(
            axis * (Math.cos(anomaly) - eccentricity),
            toPeriapsis,
            minor * Math.sin(anomaly),
            sideways),
        new Vector3D(
            -axis * rate * Math.sin(anomaly),
            toPeriapsis,
            minor * rate * Math.cos(anomaly),
            sideways),
        normal,
        sun.at(time),
        planetRadius);
  }

  /**
   * Kepler's equation by Newton's method, which converges from pi for any ellipse. The result
   * counts whole turns too.
   */
  private double eccentricAnomaly(double time) {
    double mean = start.meanAnomaly() + meanMotion * time;
    if (start.eccentricity() == 0) {
      return mean;
    }
    double turns = 2 * Math.PI * Math.floor(mean / (2 * Math.PI));
    double anomaly = Math.PI;
    for (int iteration = 0; iteration < 60; iteration++) {
      double step =
          (anomaly - start.eccentricity() * Math.sin(anomaly) - (mean - turns))
              / (1 - start.eccentricity() * Math.cos(anomaly));
      anomaly -= step;
      if (Math.abs(step) < 1e-12) {
        break;
      }
    }
    return turns + anomaly;
  }

  @Override
  public double period() {
    return 2 * Math.PI / meanMotion;
  }

  @Override
  public double phase(double time) {
    return eccentricAnomaly(time) / (2 * Math.PI);
  }

  @Override
  public double timeAt(double phase) {
    double anomaly = 2 * Math.PI * phase;
    return (anomaly - start.eccentricity() * Math.sin(anomaly) - start.meanAnomaly()) / meanMotion;
  }

  @Override
  public boolean repeats() {
    return frozen;
  }

  @Override
  public Trajectory frozen() {
    return new KeplerOrbit(planet, planetRadius, start, sun.frozen(), false, true);
  }
}
