package org.orbitherm.physics.orbit;

import org.orbitherm.physics.Constants;

/**
 * The bodies that a craft can orbit. Distance, mean radius and Bond albedo follow Favorsky and
 * Kadaner (1967) as updated; gravity, J2, eccentricity, obliquity and the night-side and
 * giant-planet temperatures are handbook values that were not checked, apart from Earth's.
 */
public enum Planet {
  MERCURY(0.387, 0.2056, 0.03, 2440, 2.2032e13, 5.03e-5, 0.07, 100),
  VENUS(0.723, 0.0068, 2.64, 6052, 3.24859e14, 4.46e-6, 0.76, 0),
  EARTH(
      1, 0.0167, 23.439, 6371, 3.986004418e14, 1.08263e-3 * Math.pow(6378.137 / 6371, 2), 0.30, 0),
  MOON(1, 0.0167, 1.54, 1737, 4.9028e12, 2.03e-4, 0.11, 100),
  MARS(1.524, 0.0934, 25.19, 3390, 4.282837e13, 1.968e-3, 0.25, 0),
  JUPITER(5.20, 0.0489, 3.13, 69911, 1.26686534e17, 1.541e-2, 0.34, 124.4),
  SATURN(9.54, 0.0565, 26.73, 58232, 3.7931187e16, 1.746e-2, 0.34, 95),
  URANUS(19.2, 0.0463, 82.23, 25362, 5.793939e15, 3.395e-3, 0.30, 59.1),
  NEPTUNE(30.1, 0.0095, 28.32, 24622, 6.836529e15, 3.45e-3, 0.29, 59.3),
  PLUTO(39.5, 0.2488, 57.47, 1188, 8.71e11, 0, 0.72, 0);

  /** Earth's mean infrared, in W/m2. */
  private static final double EARTH_INFRARED = 237;

  private final double distance;
  private final double eccentricity;
  private final double obliquity;
  private final double radius;
  private final double mu;
  private final double j2;
  private final double albedo;
  private final double ownTemperature;

  /**
   * Describes a body.
   *
   * @param j2 referred to the mean radius
   * @param ownTemperature of the night side of an airless body, or the effective one of a giant
   *     with its inner heat; 0 where the infrared follows from the albedo
   */
  Planet(
      double au,
      double eccentricity,
      double obliquityDegrees,
      double radiusKm,
      double mu,
      double j2,
      double albedo,
      double ownTemperature) {
    this.distance = au * Constants.AU;
    this.eccentricity = eccentricity;
    this.obliquity = Math.toRadians(obliquityDegrees);
    this.radius = radiusKm * 1e3;
    this.mu = mu;
    this.j2 = j2;
    this.albedo = albedo;
    this.ownTemperature = ownTemperature;
  }

  /** The mean distance from the Sun, in m. */
  public double distance() {
    return distance;
  }

  public double eccentricity() {
    return eccentricity;
  }

  public double obliquity() {
    return obliquity;
  }

  /** The mean radius, in m. */
  public double radius() {
    return radius;
  }

  /** The gravitational parameter, in m3/s2. */
  public double mu() {
    return mu;
  }

  public double j2() {
    return j2;
  }

  public double albedo() {
    return albedo;
  }

  /** The length of its year, in s. */
  public double year() {
    return 365.2422 * Constants.DAY * Math.pow(distance / Constants.AU, 1.5);
  }

  /**
   * Whether it is airless and turns slowly, so that its day side glows with the sunlight it
   * absorbs.
   */
  public boolean hasHotDaySide() {
    return this == MERCURY || this == MOON;
  }

  /**
   * The infrared that its whole surface emits evenly, in W/m2, under the given sunlight and albedo.
   */
  public double evenInfrared(double solar, double reflectance) {
    if (this == EARTH) {
      return EARTH_INFRARED;
    }
    return ownTemperature > 0
        ? Constants.SIGMA * Math.pow(ownTemperature, 4)
        : (1 - reflectance) * solar / 4;
  }

  /** The period of an orbit with a semi-major axis, in s. */
  public double period(double semiMajorAxis) {
    return 2 * Math.PI * Math.sqrt(Math.pow(semiMajorAxis, 3) / mu);
  }
}
