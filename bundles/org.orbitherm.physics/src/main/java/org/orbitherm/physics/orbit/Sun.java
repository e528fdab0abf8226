package org.orbitherm.physics.orbit;

import java.time.Instant;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.orbitherm.physics.Constants;

/**
 * The Sun as seen from a planet, in its equatorial frame with X towards the Sun at the northern
 * spring equinox.
 */
@FunctionalInterface
public interface Sun {
  /** The vector to the Sun in m, at a time in s. */
  Vector3D at(double time);

  /** The same Sun, standing still where it is at time 0. */
  default Sun frozen() {
    Vector3D start = at(0);
    return time -> start;
  }

  /**
   * The Sun from the Earth or the Moon, by date: the low-precision formulas of the Astronomical
   * Almanac, good to 0.01 degrees from 1950 to 2050. The Moon's equator is taken to tilt about the
   * same line as the Earth's.
   */
  static Sun byDate(Planet planet, Instant epoch) {
    double start = daysSince2000(epoch);
    return time -> {
      double days = start + time / Constants.DAY;
      double anomaly = Math.toRadians(357.528 + 0.9856003 * days);
      double longitude =
          meanLongitude(days)
              + Math.toRadians(1.915 * Math.sin(anomaly) + 0.020 * Math.sin(2 * anomaly));
      double distance = 1.00014 - 0.01671 * Math.cos(anomaly) - 0.00014 * Math.cos(2 * anomaly);
      return towards(planet, longitude).scalarMultiply(distance * Constants.AU);
    };
  }

  /**
   * The Sun at the planet's mean distance, moving evenly from a solar longitude: 0 at the spring
   * equinox, pi/2 at the summer solstice.
   */
  static Sun bySeason(Planet planet, double solarLongitude) {
    return time ->
        towards(planet, solarLongitude + 2 * Math.PI * time / planet.year())
            .scalarMultiply(planet.distance());
  }

  /** The right ascension of the mean Sun, by which local time is counted. */
  static double meanLongitude(Instant date) {
    return meanLongitude(daysSince2000(date));
  }

  private static double meanLongitude(double days) {
    return Math.toRadians(280.460 + 0.9856474 * days);
  }

  private static double daysSince2000(Instant date) {
    return (date.getEpochSecond() - Instant.parse("2000-01-01T12:00:00Z").getEpochSecond())
        / Constants.DAY;
  }

  private static Vector3D towards(Planet planet, double longitude) {
    return new Vector3D(
        Math.cos(longitude),
        Math.sin(longitude) * Math.cos(planet.obliquity()),
        Math.sin(longitude) * Math.sin(planet.obliquity()));
  }
}
