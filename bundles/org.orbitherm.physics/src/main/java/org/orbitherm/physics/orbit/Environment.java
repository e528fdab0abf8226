package org.orbitherm.physics.orbit;

import org.orbitherm.physics.Constants;

/**
 * The radiation at the craft's planet.
 *
 * @param solar in W/m2; NaN to follow the distance of the Sun
 * @param infrared emitted evenly by the whole planet, in W/m2; NaN for the planet's own
 * @param density of the gas that the craft flies through, in kg/m3
 */
public record Environment(
    Planet planet, double solar, double albedo, double infrared, double density) {

  public static Environment nominal(Planet planet) {
    return new Environment(planet, Double.NaN, planet.albedo(), Double.NaN, 0);
  }

  /**
   * Perihelion with a bright, warm planet. Earth's 1414 W/m2, 0.35 and 258 W/m2 are customary
   * design values.
   */
  public static Environment hot(Planet planet) {
    return planet == Planet.EARTH
        ? new Environment(planet, 1414, 0.35, 258, 0)
        : new Environment(
            planet,
            sunlight(planet.distance() * (1 - planet.eccentricity())),
            planet.albedo(),
            Double.NaN,
            0);
  }

  /**
   * Aphelion with a dark, cool planet. Earth's 1316 W/m2, 0.25 and 216 W/m2 are customary design
   * values.
   */
  public static Environment cold(Planet planet) {
    return planet == Planet.EARTH
        ? new Environment(planet, 1316, 0.25, 216, 0)
        : new Environment(
            planet,
            sunlight(planet.distance() * (1 + planet.eccentricity())),
            planet.albedo(),
            Double.NaN,
            0);
  }

  /** The sunlight at a distance from the Sun, in W/m2. */
  public static double sunlight(double distance) {
    return Constants.SOLAR * Math.pow(Constants.AU / distance, 2);
  }

  public double solar(Situation where) {
    return Double.isNaN(solar) ? sunlight(where.sun().getNorm()) : solar;
  }

  public double evenInfrared(Situation where) {
    return Double.isNaN(infrared) ? planet.evenInfrared(solar(where), albedo) : infrared;
  }

  /**
   * What the ground under the Sun emits on top of that, in W/m2. It falls off as the reflected
   * light does.
   */
  public double subsolarInfrared(Situation where) {
    return planet.hasHotDaySide() ? (1 - albedo) * solar(where) : 0;
  }
}
