package org.orbitherm.physics.radiation;

import org.orbitherm.physics.Numerics;

/**
 * A range of wavelengths in m, and what a black body emits in it.
 *
 * @param longest may be infinite
 */
public record Waveband(double shortest, double longest) {
  /** The share of the whole emission. */
  public double share(double temperature) {
    return Planck.below(longest, temperature) - Planck.below(shortest, temperature);
  }

  /** The share times T^4, which sigma turns into W/m2. */
  public double potential(double temperature) {
    return temperature > 0 ? share(temperature) * Numerics.square(temperature * temperature) : 0;
  }

  /** The derivative of the potential by temperature. */
  public double slope(double temperature) {
    return temperature > 0
        ? temperature
            * temperature
            * temperature
            * (4 * share(temperature)
                + Planck.shift(longest, temperature)
                - Planck.shift(shortest, temperature))
        : 0;
  }
}
