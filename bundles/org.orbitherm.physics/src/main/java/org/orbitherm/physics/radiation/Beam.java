package org.orbitherm.physics.radiation;

import java.util.Arrays;

/**
 * A collimated beam in an absorbing layer, by the law of Beer and Lambert, with all reflections
 * between the faces.
 */
public final class Beam {
  private Beam() {}

  /**
   * The shares of the incident beam that each cell absorbs, and last the share that passes the back
   * face.
   *
   * @param absorption per metre of thickness, along the refracted path
   */
  public static double[] shares(
      double[] thickness, double absorption, double frontReflectance, double backReflectance) {
    double whole = Arrays.stream(thickness).sum();
    double through = Math.exp(-absorption * whole);
    double inward =
        frontReflectance == 1
            ? 0
            : (1 - frontReflectance) / (1 - frontReflectance * backReflectance * through * through);
    double[] shares = new double[thickness.length + 1];
    double depth = 0;
    for (int k = 0; k < thickness.length; k++) {
      double returning =
          through * backReflectance * Math.exp(-absorption * (whole - depth - thickness[k]));
      shares[k] =
          -inward
              * (Math.exp(-absorption * depth) + returning)
              * Math.expm1(-absorption * thickness[k]);
      depth += thickness[k];
    }
    shares[thickness.length] = inward * through * (1 - backReflectance);
    return shares;
  }
}
