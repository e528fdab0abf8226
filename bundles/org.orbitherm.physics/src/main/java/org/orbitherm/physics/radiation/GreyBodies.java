package org.orbitherm.physics.radiation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orbitherm.physics.Constants;

/**
 * Closed forms for grey surfaces (Favorsky and Kadaner 1967, 3.4). Couplings are in m2 without
 * sigma.
 */
public final class GreyBodies {
  private GreyBodies() {}

  /** A convex body inside a shell; parallel planes if the areas are equal. */
  public static double nested(
      double innerArea, double outerArea, double innerEmissivity, double outerEmissivity) {
    return innerArea / (1 / innerEmissivity + innerArea / outerArea * (1 / outerEmissivity - 1));
  }

  /** Parallel planes with shields between them that do not touch. */
  public static double shieldedPlanes(
      double area,
      double firstEmissivity,
      double secondEmissivity,
      double shields,
      double shieldEmissivity) {
    return area
        / (1 / firstEmissivity + 1 / secondEmissivity - 1 + shields * (2 / shieldEmissivity - 1));
  }

  /**
   * The emissivity of the aperture of an evenly lit cavity, given aperture area over wall area.
   * Exact for a sphere.
   */
  public static double cavity(double emissivity, double apertureShare) {
    return 1 / (1 + (1 / emissivity - 1) * apertureShare);
  }

  /**
   * The same for a sphere with a small cap removed, given the diameter of the aperture over that of
   * the sphere.
   */
  public static double sphericalCavity(double emissivity, double diameterRatio) {
    return cavity(emissivity, (1 - Math.sqrt(1 - diameterRatio * diameterRatio)) / 2);
  }

  /** The emissivity of the mouth of a long groove, with each wall in zones. */
  public static double groove(double emissivity, double angle, int zones) {
    double[] walls = new double[2 * zones];
    Arrays.fill(walls, emissivity);
    return Arrays.stream(Gebhart.of(Geometry.groove(angle, zones), walls).toOpening()).sum()
        / (2 * Math.sin(angle / 2));
  }

  /** The emissivity of the mouth of a tube with a closed bottom, with the wall in zones. */
  public static double closedTube(double emissivity, double lengthOverDiameter, int zones) {
    double[] faces =
        IntStream.range(0, zones + 2).mapToDouble(face -> face == 0 ? 1 : emissivity).toArray();
    return Arrays.stream(
                Gebhart.of(Geometry.tube(1, lengthOverDiameter, zones), faces).between()[0])
            .skip(1)
            .sum()
        / (Math.PI / 4);
  }

  /**
   * The share of its free emission that a disc at the bottom of an insulated tube still loses, with
   * the wall as one zone.
   */
  public static double discUnderAdiabaticTube(double emissivity, double lengthOverDiameter) {
    double[][] factors = Geometry.tube(1, lengthOverDiameter, 1).factors();
    double andBack = factors[0][1] * factors[1][0];
    return (1 - factors[1][1] - andBack) / (1 - factors[1][1] - (1 - emissivity) * andBack);
  }

  /**
   * The temperature at which a grey body emits what it absorbs from a beam, given projected over
   * radiating area.
   */
  public static double equilibrium(
      double flux, double absorptanceOverEmissivity, double projectedShare) {
    return Math.pow(absorptanceOverEmissivity * flux * projectedShare / Constants.SIGMA, 0.25);
  }
}
