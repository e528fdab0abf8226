package org.orbitherm.physics.fluid;

import static java.lang.Math.pow;

import java.util.function.DoubleUnaryOperator;

/**
 * The superheated vapours of the working fluids, for film boiling. Conductivities are DIPPR's;
 * specific heats are straight lines through the ideal-gas values at 300 K and 800 K.
 */
public final class Vapours {
  private Vapours() {}

  public static Gas of(WorkingFluid fluid) {
    return switch (fluid.name()) {
      case "Water" -> gas(fluid, t -> 6.2041e-6 * pow(t, 1.3973), 33.6, 38.7);
      case "Ammonia" -> gas(fluid, t -> 9.6608e-6 * pow(t, 1.3799), 35.7, 51.2);
      case "Methanol" -> gas(fluid, t -> 5.7992e-7 * pow(t, 1.7862), 44.2, 79.8);
      case "Ethane" -> gas(fluid, t -> 7.3869e-5 * pow(t, 1.1689) / (1 + 500.73 / t), 52.7, 107.9);
      case "Propylene" -> gas(fluid, t -> 4.49e-5 * pow(t, 1.2018) / (1 + 421 / t), 64.7, 128.7);
      default ->
          throw new IllegalArgumentException("there are no data on the vapour of " + fluid.name());
    };
  }

  private static Gas gas(
      WorkingFluid fluid, DoubleUnaryOperator conductivity, double cool, double hot) {
    return new Gas(
        fluid.name(),
        fluid.substance().molarMass(),
        fluid.substance().triplePoint(),
        1000,
        fluid::vapourViscosity,
        conductivity,
        t -> cool + (hot - cool) * (t - 300) / 500);
  }
}
