package org.orbitherm.physics.convection;

import org.orbitherm.physics.Validity;

/** What ribs or an insert do to the heat transfer of a tube (Belozertsev et al. 2018, 3.5). */
@FunctionalInterface
public interface Enhancement {
  Enhancement NONE = (smooth, reynolds, prandtl, validity) -> smooth;

  /** The Nusselt number, given that of the smooth tube. */
  double nusselt(double smooth, double reynolds, double prandtl, Validity validity);

  /**
   * The area of an exchanger over that with smooth tubes, at equal duty and pressure drop in
   * turbulent flow.
   */
  static double areaRatio(double heatGain, double frictionGain) {
    return Math.pow(frictionGain, 0.4) / Math.pow(heatGain, 1.4);
  }
}
