package org.orbitherm.physics.orbit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitherm.physics.Numerics;

/**
 * How much of a spherical planet, and of its sunlit side, a surface sees. Heights are in planet
 * radii from its centre.
 */
public final class PlanetView {
  private static final int PIECES = 5;

  private PlanetView() {}

  /** The view factor of a sphere (Favorsky and Kadaner, 1.4). */
  public static double sphere(double height) {
    return (1 - Math.sqrt(1 - 1 / (height * height))) / 2;
  }

  /** The view factor of a plate whose normal makes an angle with the nadir. */
  public static double plate(double height, double cosTilt) {
    if (Math.abs(cosTilt) >= 1 / height) {
      return Math.max(0, cosTilt) / (height * height);
    }
    double sinTilt = Math.sqrt(1 - cosTilt * cosTilt);
    double horizon = Math.sqrt(height * height - 1);
    double partial =
        cosTilt * Numerics.acos(-horizon * cosTilt / sinTilt)
            - horizon * Math.sqrt(1 - height * height * cosTilt * cosTilt);
    return Math.max(
        0,
        Numerics.acos(horizon / (height * sinTilt)) / Math.PI
            + partial / (Math.PI * height * height));
  }

  /** The view factor of the wall of a cylinder whose axis makes an angle with the nadir. */
  public static double cylinder(double height, double cosAxis) {
    double sinAxis = Math.sqrt(Math.max(0, 1 - cosAxis * cosAxis));
    return Numerics.integral(around -> plate(height, sinAxis * Math.cos(around)), 0, Math.PI, 4)
        / Math.PI;
  }

  /**
   * The reflected sunlight on a plate, as a share of albedo times sunlight. The cosine of the Sun's
   * zenith angle is integrated over the visible disc, so it holds at the terminator and at any
   * height (Favorsky and Kadaner, 1.7, corrected).
   *
   * @param up the unit vector from the planet's centre to the craft
   * @param sun the unit vector to the Sun
   * @param normal the plate's unit normal; null for the mean over a sphere
   */
  public static double sunlit(double height, Vector3D up, Vector3D sun, @Nullable Vector3D normal) {
    double cosZenith = up.dotProduct(sun);
    double sinZenith = Math.sqrt(Math.max(0, 1 - cosZenith * cosZenith));
    double cosTilt = normal == null ? 0 : -up.dotProduct(normal);
    double sinTilt = normal == null ? 0 : Math.sqrt(Math.max(0, 1 - cosTilt * cosTilt));
    if (cosZenith < -Math.sqrt(1 - 1 / (height * height)) || cosTilt <= -1 / height) {
      return 0;
    }
    double azimuth =
        normal == null || sinZenith * sinTilt < 1e-12
            ? 0
            : Numerics.acos((sun.dotProduct(normal) + cosZenith * cosTilt) / (sinZenith * sinTilt));
    // The variable is the zenith angle of the craft seen from the ground, in which the integrand is
    // smooth at the limb.
    return Numerics.integral(
            seen -> {
              double sinNadir = Math.sin(seen) / height;
              double cosNadir = Math.sqrt(1 - sinNadir * sinNadir);
              double cosCentral = Math.cos(seen) * cosNadir + Math.sin(seen) * sinNadir;
              double sinCentral = Math.sin(seen) * cosNadir - Math.cos(seen) * sinNadir;
              double ring =
                  ring(
                      cosZenith * cosCentral,
                      sinZenith * sinCentral,
                      normal == null ? 0.25 : cosTilt * cosNadir,
                      sinTilt * sinNadir,
                      azimuth);
              return ring * sinNadir * Math.cos(seen) / (height * cosNadir);
            },
            0,
            Math.PI / 2,
            PIECES)
        / Math.PI;
  }

  /** The integral over a circle of max(0, a + b cos w) times max(0, c + d cos(w - shift)). */
  private static double ring(double a, double b, double c, double d, double shift) {
    double lit = halfArc(a, b);
    double seen = halfArc(c, d);
    DoubleUnaryOperator antiderivative =
        w ->
            a * c * w
                + b * c * Math.sin(w)
                + a * d * Math.sin(w - shift)
                + b * d * (w * Math.cos(shift) / 2 + Math.sin(2 * w - shift) / 4);
    double sum = 0;
    for (int turn = 0; turn < 2; turn++) {
      double from = Math.max(-lit, shift - 2 * Math.PI * turn - seen);
      double to = Math.min(lit, shift - 2 * Math.PI * turn + seen);
      sum += to > from ? antiderivative.applyAsDouble(to) - antiderivative.applyAsDouble(from) : 0;
    }
    return sum;
  }

  /** Half the arc on which a + b cos w is positive. */
  static double halfArc(double a, double b) {
    if (b <= Math.abs(a)) {
      return a > 0 ? Math.PI : 0;
    }
    return Numerics.acos(-a / b);
  }
}
