package org.orbitherm.physics.radiator;

import java.util.function.DoubleUnaryOperator;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/** A body or a stream that cools by radiation (Favorsky and Kadaner, 1.4 and 2.2). */
public final class Cooling {
  private Cooling() {}

  /** The area that a cooling stream needs, over that at its inlet temperature. */
  public static double areaFactor(double outletOverInlet) {
    return (1 + outletOverInlet + outletOverInlet * outletOverInlet)
        / (3 * Math.pow(outletOverInlet, 3));
  }

  /** An integral of 1 / (T^4 - sink^4) over T. */
  private static double primitive(double temperature, double sink) {
    return sink < 0.02 * temperature
        ? -(1 / 3.0 + Math.pow(sink / temperature, 4) / 7) / Math.pow(temperature, 3)
        : (Math.log(Math.abs((temperature - sink) / (temperature + sink)))
                + 2 * Math.atan(sink / temperature))
            / (4 * Math.pow(sink, 3));
  }

  /**
   * The temperature of an isothermal body after a time, given its capacity and absorbed flux per
   * area.
   */
  public static double after(
      double time, double start, double capacity, double emissivity, double absorbed) {
    double radiance = emissivity * Constants.SIGMA;
    double sink = Math.pow(absorbed / radiance, 0.25);
    double end = sink + 1e-9 * (start - sink);
    DoubleUnaryOperator late =
        temperature ->
            capacity / radiance * (primitive(start, sink) - primitive(temperature, sink)) - time;
    return Math.abs(start - sink) < 1e-6 || late.applyAsDouble(end) <= 0
        ? sink
        : Numerics.root(late, Math.min(start, end), Math.max(start, end));
  }

  /**
   * The radiating area in m2 that cools a stream.
   *
   * @param rate mass flow times specific heat, in W/K
   * @param resistance from the fluid to the outer surface, in m2 K/W
   */
  public static double area(
      double rate,
      double inlet,
      double outlet,
      double emissivity,
      double resistance,
      double absorbed) {
    double radiance = emissivity * Constants.SIGMA;
    double sink = Math.pow(absorbed / radiance, 0.25);
    Numerics.require(inlet > outlet, "the inlet must be warmer than the outlet");
    Numerics.require(outlet > sink, "the outlet is below the sink temperature");
    DoubleUnaryOperator excess = wall -> Math.pow(wall, 4) - absorbed / radiance;
    DoubleUnaryOperator wallAt =
        fluid ->
            resistance == 0
                ? fluid
                : Numerics.root(
                    wall -> wall + radiance * resistance * excess.applyAsDouble(wall) - fluid,
                    sink,
                    fluid);
    double first = wallAt.applyAsDouble(inlet);
    double last = wallAt.applyAsDouble(outlet);
    return rate
        * ((primitive(first, sink) - primitive(last, sink)) / radiance
            + resistance * Math.log(excess.applyAsDouble(first) / excess.applyAsDouble(last)));
  }
}
