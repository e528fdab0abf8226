package org.orbitherm.physics.radiator;

import org.orbitherm.physics.Numerics;

/**
 * A Brayton cycle without recuperator, as an engine or a refrigerator (Favorsky and Kadaner, 2.3b
 * and 2.4).
 *
 * @param recovery the share of the pressure ratio that reaches the turbine
 */
public record GasCycle(double gamma, double compressor, double turbine, double recovery) {
  /**
   * A radiator area, as in {@link PowerCycles}, with the efficiency or the work per cooled watt.
   */
  public record Point(double area, double work) {}

  public double compression(double pressureRatio) {
    return 1 + (Math.pow(pressureRatio, 1 - 1 / gamma) - 1) / compressor;
  }

  private double expansion(double pressureRatio) {
    return 1 - turbine * (1 - Math.pow(pressureRatio * recovery, 1 / gamma - 1));
  }

  /**
   * An engine, given the compressor's inlet temperature over the turbine's. All losses go to the
   * radiator.
   */
  public Point engine(double pressureRatio, double cold, double generator) {
    double compressed = cold * compression(pressureRatio);
    double expanded = expansion(pressureRatio);
    double efficiency = generator * ((1 - expanded) - (compressed - cold)) / (1 - compressed);
    return new Point(
        (1 - efficiency) / efficiency * Cooling.areaFactor(cold / expanded) / Math.pow(expanded, 4),
        efficiency);
  }

  /**
   * The cold temperature of least area at a pressure ratio; above the limit the engine gives no
   * work.
   */
  public double bestCold(double pressureRatio, double generator) {
    double limit = (1 - expansion(pressureRatio)) / (compression(pressureRatio) - 1);
    return Numerics.argMinimum(
        cold -> engine(pressureRatio, cold, generator).area, 0.01 * limit, 0.99 * limit);
  }

  public double bestPressureRatio(double generator) {
    return Numerics.argMinimum(
        ratio -> engine(ratio, bestCold(ratio, generator), generator).area,
        1.02 / recovery,
        30 / recovery);
  }

  /**
   * A refrigerator, with its area scaled by the warm end of its load. At a pressure ratio of 1 /
   * recovery it is a plain gas loop.
   *
   * @param lift the compressor's outlet temperature over the cold end of the load
   */
  public Point refrigerator(double pressureRatio, double lift) {
    double warm = lift / compression(pressureRatio);
    double cooled = 1 / expansion(pressureRatio);
    Numerics.require(
        warm > 1 && cooled < lift,
        "at this pressure ratio the gas takes up no heat; raise the lift");
    double area =
        (lift - cooled)
            / (warm - 1)
            * Cooling.areaFactor(cooled / lift)
            / Math.pow(compression(pressureRatio), 4);
    return new Point(area, ((lift - warm) - (cooled - 1)) / (warm - 1));
  }

  public double bestLift(double pressureRatio) {
    double least = Math.max(compression(pressureRatio), 1 / expansion(pressureRatio));
    return Numerics.argMinimum(
        lift -> refrigerator(pressureRatio, lift).area, 1.001 * least, 4 * least);
  }
}
