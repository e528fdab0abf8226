package org.orbitherm.physics.radiator;

import org.orbitherm.physics.Numerics;

/**
 * A moving belt that cools by radiation (Favorsky and Kadaner, 5.3). Its mass is given in units of
 * Q^2 / (emissivity sigma c width speed T0^5), with the emissivities of both faces summed.
 */
public final class Belt {
  private static final int STEPS = 200;

  private Belt() {}

  /** Of an open loop that returns at a share of its first temperature. */
  public static double mass(double returning) {
    return Cooling.areaFactor(returning) / (1 - returning);
  }

  public static double bestReturn() {
    return Numerics.root(t -> t + t * t + t * t * t - 1.5, 0, 1);
  }

  /** The least mass of a loop pressed flat, whose inner faces see only each other. */
  public static double leastFlattenedMass(double emissivity) {
    return flattenedMass(
        Numerics.argMinimum(first -> flattenedMass(first, emissivity), 1.01, 2.5), emissivity);
  }

  /**
   * Integrates from the fold, where both strands are at 1, to where the warm one is at the given
   * temperature.
   */
  private static double flattenedMass(double first, double emissivity) {
    double inner = emissivity / (2 - emissivity);
    double[] coldAndLength = {1, 0};
    new org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator((first - 1) / STEPS)
        .integrate(
            new org.apache.commons.math3.ode.FirstOrderDifferentialEquations() {
              @Override
              public int getDimension() {
                return 2;
              }

              @Override
              public void computeDerivatives(double warm, double[] state, double[] slope) {
                double across = inner * (Math.pow(warm, 4) - Math.pow(state[0], 4));
                slope[1] = 1 / (emissivity * Math.pow(warm, 4) + across);
                slope[0] = (across - emissivity * Math.pow(state[0], 4)) * slope[1];
              }
            },
            1,
            coldAndLength,
            first,
            coldAndLength);
    return 4
        * emissivity
        * coldAndLength[1]
        * Math.pow(first, 3)
        / Numerics.square(1 - coldAndLength[0] / first);
  }
}
