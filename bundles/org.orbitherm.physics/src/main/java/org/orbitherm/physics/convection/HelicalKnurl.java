package org.orbitherm.physics.convection;

import org.orbitherm.physics.Validity;

/**
 * A helical rib in laminar flow (Belozertsev et al. 2018, 3.5.3.1). The source has its gain only as
 * graphs, so the user gives it. Sizes are over the bore.
 *
 * @param throat the bore at the ribs
 */
public record HelicalKnurl(double pitch, double throat, double gain) implements Enhancement {
  /** The Reynolds number at which large vortices appear. */
  public double transition() {
    return 1070 * Math.pow(pitch, 0.15) * Math.pow(throat, 3.6);
  }

  @Override
  public double nusselt(double smooth, double reynolds, double prandtl, Validity validity) {
    validity.range("the Reynolds number", reynolds, 30, 2000);
    validity.range("the pitch over the bore", pitch, 0.72, 4.29);
    validity.range("the throat over the bore", throat, 0.72, 0.86);
    boolean vortices = reynolds > transition();
    validity.range("the gain", gain, vortices ? 2.5 : 1.4, vortices ? 8 : 3.5);
    return gain * smooth;
  }
}
