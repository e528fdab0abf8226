package org.orbitherm.physics.convection;

import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;

/**
 * Air along a bundle of grooved tubes, at a pitch of 1.2 and a groove pitch of 0.454 outer
 * diameters (Belozertsev et al. 2018, 3.5.4.1).
 *
 * @param root the diameter at the bottom of a groove over the outer one
 */
public record GroovedBundle(double root) implements Enhancement {
  @Override
  public double nusselt(double smooth, double reynolds, double prandtl, Validity validity) {
    validity.range("the Reynolds number", reynolds, 3.1e3, 1e5);
    validity.range("the Prandtl number", prandtl, 0.6, 0.8);
    validity.range("the root over the outer diameter", root, 0.9, 0.97);
    double covered = Numerics.clamp(root, 0.9, 0.97);
    double onset = (30 * covered - 26.4) * 1e4;
    double full = (16.8 * covered - 12.1) * 1e4;
    double share = Numerics.clamp(Math.log(reynolds / onset) / Math.log(full / onset), 0, 1);
    return smooth * (1 - 0.465 * share * Math.expm1(-33.7 * (1 - root)));
  }

  /**
   * The friction factor over that of smooth tubes. The two fits are blended between 1.8e4 and
   * 2.2e4.
   */
  public double frictionGain(double reynolds) {
    double wave = Math.sin(20 * Math.PI * (root - 0.95));
    double decades = Math.log10(reynolds);
    double slow = 1 + 6.72 * (decades - 3.5) * (1 - root) - 0.035 * wave;
    double fast = 1 + 2.86 * (decades - 2.27) * (1 - root) + 0.09 * (decades - 4.3) * wave;
    return slow + (fast - slow) * Numerics.clamp((reynolds - 1.8e4) / 4e3, 0, 1);
  }
}
