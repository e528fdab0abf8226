package org.orbitherm.physics.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A circular orbit under a Sun that stands still. Time 0 is orbit noon, the point nearest the Sun.
 *
 * @param radius from the planet's centre
 * @param beta the Sun's elevation above the orbit plane
 */
public record CircularOrbit(
    double planetRadius, double radius, double period, double beta, double sunDistance)
    implements Trajectory {

  public static CircularOrbit of(Planet planet, double planetRadius, double altitude, double beta) {
    return new CircularOrbit(
        planetRadius,
        planetRadius + altitude,
        planet.period(planetRadius + altitude),
        beta,
        planet.distance());
  }

  @Override
  public Situation at(double time) {
    double angle = 2 * Math.PI * time / period;
    double speed = 2 * Math.PI * radius / period;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Situation(
        new Vector3D(radius * cos, radius * sin, 0),
        new Vector3D(-speed * sin, speed * cos, 0),
        Vector3D.PLUS_K,
        new Vector3D(sunDistance * Math.cos(beta), 0, sunDistance * Math.sin(beta)),
        planetRadius);
  }

  /** The share of the orbit in a cylindrical shadow (Favorsky and Kadaner, 1.12). */
  public double cylindricalEclipse() {
    double horizon = Math.sqrt(1 - Math.pow(planetRadius / radius, 2));
    return Math.cos(beta) <= horizon ? 0 : Math.acos(horizon / Math.cos(beta)) / Math.PI;
  }
}
