package org.orbitherm.physics.furnace;

import java.util.stream.DoubleStream;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.conduction.Quench;
import org.orbitherm.physics.conduction.Shape;

/**
 * The hand method for a billet heated on one face: the first term of the plate's series, with
 * properties averaged over each interval (Heat and Mass Transfer, 7.3). A meshed slab is more
 * exact; this is up to 11 % slow.
 *
 * @param emissivity from furnace to metal, with the allowance for convection
 */
public record BilletHeating(Steel steel, double thickness, double furnace, double emissivity) {
  /** The roundings of the source. */
  private static final double SIGMA = 5.67e-8;

  private static final double ZERO = 273;

  /** The billet at a time in s. */
  public record State(double time, double surface, double bottom) {
    double mean() {
      return surface - 2 * (surface - bottom) / 3;
    }
  }

  /** Into the surface, in W/m2. */
  public double flux(double surface) {
    return emissivity * SIGMA * (Math.pow(furnace + ZERO, 4) - Math.pow(surface + ZERO, 4));
  }

  /**
   * The temperature of the gas that gives that flux, with the emissivity of gas, lining and metal.
   */
  public double gas(double surface, double gasEmissivity) {
    return Math.pow(flux(surface) / (gasEmissivity * SIGMA) + Math.pow(surface + ZERO, 4), 0.25)
        - ZERO;
  }

  /** One interval, until the surface reaches a temperature. */
  public State heat(State from, double surface) {
    Numerics.require(
        from.surface < surface && surface < furnace,
        "the surface must rise in each interval, and stay below the furnace");
    double film =
        (flux(from.surface) / (furnace - from.surface) + flux(surface) / (furnace - surface)) / 2;
    State reached = new State(0, surface, from.bottom);
    for (int iteration = 0; iteration < 30; iteration++) {
      double conductivity = conductivity(from, reached);
      Quench plate = new Quench(Shape.PLATE, film * thickness / conductivity);
      double root = plate.root(0);
      double fourier =
          Math.log(
                  plate.weight(root)
                      * Math.cos(root)
                      * (furnace - from.mean())
                      / (furnace - surface))
              / (root * root);
      Numerics.require(
          fourier >= 0.3,
          "an interval is too short for the first term of the series; use a meshed slab");
      reached = new State(0, surface, furnace - (furnace - surface) / Math.cos(root));
      reached =
          new State(
              from.time + fourier * thickness * thickness / diffusivity(from, reached),
              surface,
              reached.bottom);
    }
    return reached;
  }

  /** Holds the surface until it is only a spread above the bottom. */
  public State equalise(State from, double spread) {
    Numerics.require(
        spread < from.surface - from.bottom, "the billet is within the spread already");
    State reached = new State(0, from.surface, from.surface - spread);
    double fourier = 0.15 * (from.surface - from.bottom) / spread;
    return new State(
        from.time + fourier * thickness * thickness / diffusivity(from, reached),
        reached.surface,
        reached.bottom);
  }

  private double conductivity(State from, State to) {
    return DoubleStream.of(from.surface, from.bottom, to.surface, to.bottom)
            .map(steel::conductivity)
            .sum()
        / 4;
  }

  private double diffusivity(State from, State to) {
    double specificHeat =
        (steel.enthalpy(to.mean()) - steel.enthalpy(from.mean())) / (to.mean() - from.mean());
    return conductivity(from, to) / (steel.density() * specificHeat);
  }
}
