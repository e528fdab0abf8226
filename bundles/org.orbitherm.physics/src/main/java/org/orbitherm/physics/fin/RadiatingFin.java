package org.orbitherm.physics.fin;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/**
 * A thin fin with both faces radiating and an adiabatic tip, in dimensionless form: x runs from 0
 * at the root to 1, and u is the temperature over that of the root (Favorsky and Kadaner, 5.1).
 *
 * @param number N = 2 emissivity sigma T0^3 L^2 / (k d0)
 * @param thickness over that at the root
 * @param irradiation what it absorbs, as a share of what it emits at the root temperature
 * @param girth the length across the heat path, over that at the root; it grows on an annular fin
 * @param coating the temperature drop across a coating per unit of u^4
 */
public record RadiatingFin(
    double number,
    DoubleUnaryOperator thickness,
    DoubleUnaryOperator irradiation,
    DoubleUnaryOperator girth,
    double coating) {
  private static final int CELLS = 400;

  /**
   * The solved fin.
   *
   * @param efficiency its heat over what it would emit at the root temperature
   */
  public record Solved(double efficiency, double[] temperatures) {
    public double at(double x) {
      return Numerics.between(temperatures, Math.sqrt(x) * CELLS);
    }
  }

  /** A bare straight fin that tapers evenly, under even irradiation. */
  public static RadiatingFin tapered(double number, double tipThickness, double irradiation) {
    return new RadiatingFin(number, x -> 1 - (1 - tipThickness) * x, x -> irradiation, x -> 1, 0);
  }

  /** A disc of even thickness, given its outer radius over its inner one. */
  public static RadiatingFin annular(double number, double radiusRatio, double irradiation) {
    return new RadiatingFin(number, x -> 1, x -> irradiation, x -> 1 + (radiusRatio - 1) * x, 0);
  }

  public RadiatingFin coated(double drop) {
    return new RadiatingFin(number, thickness, irradiation, girth, drop);
  }

  /** N, from SI values. */
  public static double number(
      double emissivity, double root, double length, double conductivity, double thickness) {
    return 2
        * emissivity
        * Constants.SIGMA
        * Math.pow(root, 3)
        * length
        * length
        / (conductivity * thickness);
  }

  /** The cells crowd at the root, where a long fin loses all its heat. */
  private static double position(double index) {
    return Numerics.square(Numerics.clamp(index, 0, CELLS) / CELLS);
  }

  /** Solves by finite volumes and Newton's method. */
  public Solved solve() {
    double[] area = new double[CELLS + 1];
    double[] link = new double[CELLS + 1];
    double[] absorbed = new double[CELLS + 1];
    for (int k = 0; k <= CELLS; k++) {
      double face = (position(k) + position(k + 1)) / 2;
      area[k] = girth.applyAsDouble(position(k)) * (position(k + 1) - position(k - 1)) / 2;
      link[k] =
          k == CELLS
              ? 0
              : thickness.applyAsDouble(face)
                  * girth.applyAsDouble(face)
                  / (position(k + 1) - position(k))
                  / number;
      absorbed[k] = irradiation.applyAsDouble(position(k));
    }
    double[] u = new double[CELLS + 1];
    Arrays.setAll(u, k -> k == 0 ? 1 : Math.max(1, Math.pow(absorbed[k], 0.25)));
    for (int iteration = 0; iteration < 200; iteration++) {
      if (improve(u, area, link, absorbed) < 1e-11) {
        double heat =
            IntStream.rangeClosed(0, CELLS)
                .mapToDouble(k -> area[k] * (fourth(surface(u[k], absorbed[k])) - absorbed[k]))
                .sum();
        return new Solved(heat / Arrays.stream(area).sum(), u);
      }
    }
    throw new IllegalStateException("the temperatures of the fin do not converge");
  }

  /** One Newton step, eliminating from the tip. Returns the largest relative change. */
  private double improve(double[] u, double[] area, double[] link, double[] absorbed) {
    double[] conductance = new double[CELLS + 2];
    double[] heat = new double[CELLS + 2];
    for (int k = CELLS; k > 0; k--) {
      double outer = surface(u[k], absorbed[k]);
      double slope = 4 * outer * outer * outer;
      double passed = k == CELLS ? 0 : link[k] / (link[k] + conductance[k + 1]);
      conductance[k] = area[k] * slope / (1 + coating * slope) + passed * conductance[k + 1];
      heat[k] =
          -area[k] * (fourth(outer) - absorbed[k])
              + (k == CELLS ? 0 : passed * (heat[k + 1] + conductance[k + 1] * (u[k + 1] - u[k])));
    }
    double largest = 0;
    for (int k = 1; k <= CELLS; k++) {
      double change = (heat[k] + link[k - 1] * (u[k - 1] - u[k])) / (link[k - 1] + conductance[k]);
      u[k] += change;
      largest = Math.max(largest, Math.abs(change) / Math.max(1, u[k]));
    }
    return largest;
  }

  private double surface(double metal, double absorbed) {
    return coating == 0
        ? metal
        : Numerics.root(
            outer -> outer + coating * (fourth(outer) - absorbed) - metal,
            0,
            2 * Math.max(metal, Math.pow(absorbed, 0.25)));
  }

  static double fourth(double value) {
    return value * value * value * value;
  }
}
