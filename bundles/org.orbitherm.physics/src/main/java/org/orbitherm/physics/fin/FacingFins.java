package org.orbitherm.physics.fin;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.orbitherm.physics.Numerics;

/** Fins that see each other (Favorsky and Kadaner, 5.2b). */
public final class FacingFins {
  private static final int ZONES = 150;

  private FacingFins() {}

  /**
   * The heat of a star of rectangular fins on a thin core, over that of the same star at the root
   * temperature.
   */
  public static double starEfficiency(double angle, double number, double emissivity) {
    double[][] view = new double[ZONES][ZONES];
    for (int i = 0; i < ZONES; i++) {
      double x = (i + 0.5) / ZONES;
      Arrays.setAll(
          view[i], j -> seen(x, (j + 1.0) / ZONES, angle) - seen(x, (double) j / ZONES, angle));
    }
    return heat(
            view,
            emissivity,
            arriving -> new RadiatingFin(number, x -> 1, arriving, x -> 1, 0).solve()::at)
        / heat(view, emissivity, arriving -> x -> 1);
  }

  /** The view from a point of one fin to the next fin, from the core out to y. */
  private static double seen(double x, double y, double angle) {
    return (1 - (x - y * Math.cos(angle)) / Math.sqrt(x * x + y * y - 2 * x * y * Math.cos(angle)))
        / 2;
  }

  /** Takes turns between the temperatures of a fin and the radiation that arrives on it. */
  private static double heat(
      double[][] view, double emissivity, UnaryOperator<DoubleUnaryOperator> temperatures) {
    double[] arriving = new double[ZONES];
    double last = 0;
    for (int round = 0; round < 5000; round++) {
      DoubleUnaryOperator u =
          temperatures.apply(x -> arriving[Math.min(ZONES - 1, (int) (x * ZONES))]);
      double[] emitted =
          IntStream.range(0, ZONES)
              .mapToDouble(i -> RadiatingFin.fourth(u.applyAsDouble((i + 0.5) / ZONES)))
              .toArray();
      double[] leaving =
          IntStream.range(0, ZONES)
              .mapToDouble(i -> emissivity * emitted[i] + (1 - emissivity) * arriving[i])
              .toArray();
      double heat = IntStream.range(0, ZONES).mapToDouble(i -> emitted[i] - arriving[i]).sum();
      if (Math.abs(heat - last) <= 1e-8 * heat) {
        return heat;
      }
      last = heat;
      Arrays.setAll(
          arriving, i -> IntStream.range(0, ZONES).mapToDouble(j -> view[i][j] * leaving[j]).sum());
    }
    throw new IllegalStateException("the radiation between the fins does not converge");
  }

  /** The heat of black isothermal discs on a cylinder, over that of the bare cylinder. */
  public static double discGain(double cylinder, double disc, double spacing) {
    Numerics.require(disc > cylinder, "the discs must be larger than the cylinder");
    double x = disc / cylinder;
    double y = 2 * spacing / cylinder;
    double b = Math.sqrt(4 * x * x + y * y) / y;
    double arcs =
        b
                * Math.asin(
                    (4 * (x * x - 1) + Numerics.square(y / x) * (x * x - 2))
                        / (y * y + 4 * (x * x - 1)))
            - Math.asin((x * x - 2) / (x * x))
            + Math.PI / 2 * (b - 1);
    double selfView =
        1
            - 1 / x
            + 2 / (Math.PI * x) * Math.atan(2 * Math.sqrt(x * x - 1) / y)
            - y / (2 * Math.PI * x) * arcs;
    return x * (1 - selfView);
  }
}
