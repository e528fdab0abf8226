package org.orbitherm.physics.radiator;

import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/**
 * A liquid droplet radiator, taken as rows of continuous jets. Source: Belozertsev et al. 2018,
 * section 4.9 (corrected).
 */
public final class JetSheet {
  private JetSheet() {}

  /**
   * The view factor from a plane to the rows.
   *
   * @param density diameter over pitch
   */
  public static double viewFactor(double density, double rows) {
    double one = 1 - Math.sqrt(1 - density * density) + density * Math.acos(density);
    return 1 - Math.pow(1 - one, rows);
  }

  /** The emittance of each face of a sheet that is much wider than thick. */
  public static double emittance(double density, double rows, double emissivity) {
    double factor = viewFactor(density, rows);
    double back = Math.min(1, 2 * factor / (rows * Math.PI * density));
    return factor / (1 + (1 / emissivity - 1) * back);
  }

  /**
   * The flight in m that cools the liquid, facing a sink at 0 K.
   *
   * @param capacityRate mass flow times specific heat, W/K
   * @param perimeter of the sheet's cross-section, m
   */
  public static double flight(
      double capacityRate, double inlet, double outlet, double emittance, double perimeter) {
    Numerics.require(outlet < inlet, "the outlet must be colder than the inlet");
    return capacityRate
        * (Math.pow(outlet, -3) - Math.pow(inlet, -3))
        / (3 * Constants.SIGMA * emittance * perimeter);
  }
}
