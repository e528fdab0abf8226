package org.orbitherm.physics.convection;

import static java.lang.Math.exp;
import static java.lang.Math.pow;

import org.orbitherm.physics.Validity;

/**
 * A coil of wire in a tube in laminar flow (Belozertsev et al. 2018, 3.5.3.2, corrected). Sizes are
 * over the bore.
 */
public record WireCoil(double pitch, double wire) implements Enhancement {
  /** The Reynolds number at which large vortices appear. */
  public double transition() {
    return 415 * pow(pitch, 0.73) * exp(-7.8 * wire);
  }

  /** Darcy's factor. */
  public double friction(double reynolds) {
    return reynolds < transition()
        ? 64 / reynolds * exp(5.5 * pow(wire, 0.4) - Math.sqrt(pitch))
        : 530 * pow(reynolds, -0.36) * pow(wire, 1.4) * exp(-pow(pitch, 0.65));
  }

  @Override
  public double nusselt(double smooth, double reynolds, double prandtl, Validity validity) {
    validity.range("the Reynolds number", reynolds, 80, 1200);
    validity.range("the pitch over the bore", pitch, 0.71, 4.3);
    validity.range("the wire over the bore", wire, 0.0714, 0.171);
    return Math.max(
        smooth,
        0.23 * pow(reynolds * wire, 0.7) * pow(prandtl, 0.35) * Math.sqrt(Math.max(0, 9 - pitch)));
  }
}
