package org.orbitherm.physics.radiation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.orbitherm.physics.Numerics;

/**
 * Radiation within one band of a semitransparent layer, in the P1 approximation (Rubtsov and
 * Shvartsburg 1975). The intensities form a linear ladder, which is eliminated to leave exchange
 * factors.
 */
public final class DiffusionLadder {
  /** A clear cell still gets this optical depth, which keeps the ladder regular. */
  private static final double THINNEST = 1e-9;

  private DiffusionLadder() {}

  /** The resistance of an opaque wall, or of a refracting face with its inner emissivity. */
  public static double faceResistance(double emissivity) {
    return 1 / emissivity - 0.5;
  }

  /** What a smooth face reflects of diffuse radiation from outside (Fresnel). */
  public static double diffuseReflectance(double index) {
    return Numerics.integral(cosine -> 2 * cosine * reflectance(index, cosine), 0, 1, 8);
  }

  /** What it reflects of a beam, given the cosine of its angle to the normal. */
  public static double reflectance(double index, double cosine) {
    double inside = refracted(index, cosine);
    return (Numerics.square((cosine - index * inside) / (cosine + index * inside))
            + Numerics.square((inside - index * cosine) / (inside + index * cosine)))
        / 2;
  }

  /** The cosine of the angle inside the layer. */
  public static double refracted(double index, double cosine) {
    return Math.sqrt(1 - (1 - cosine * cosine) / (index * index));
  }

  /**
   * The symmetric exchange factors between the cells, the front side and the back side, in that
   * order. The flux between two of them is their factor times the difference of their n^2 sigma T^4
   * in the band.
   *
   * @param absorption in 1/m
   * @param extinction the absorption plus the part of the scattering that turns radiation back
   */
  public static double[][] factors(
      double[] thickness,
      double absorption,
      double extinction,
      double frontResistance,
      double backResistance) {
    int cells = thickness.length;
    DoubleUnaryOperator halfCell = size -> 3 * Math.max(extinction * size, THINNEST) / 8;
    double[] source = new double[cells + 2];
    Arrays.setAll(source, k -> k < cells ? 4 * absorption * thickness[k] : 0);
    source[cells] = 1 / (frontResistance + halfCell.applyAsDouble(thickness[0]));
    source[cells + 1] = 1 / (backResistance + halfCell.applyAsDouble(thickness[cells - 1]));
    double[] ground = Arrays.copyOf(source, cells);
    ground[0] += source[cells];
    ground[cells - 1] += source[cells + 1];
    double[] link = new double[cells];
    Arrays.setAll(
        link,
        k ->
            k == 0
                ? 0
                : 1
                    / (halfCell.applyAsDouble(thickness[k - 1])
                        + halfCell.applyAsDouble(thickness[k])));

    // Conductances to ground through all that lies before and behind each rung; no term is ever
    // subtracted.
    double[] before = new double[cells];
    double[] behind = new double[cells];
    for (int k = 1; k < cells; k++) {
      before[k] = inSeries(link[k], before[k - 1] + ground[k - 1]);
      behind[cells - 1 - k] = inSeries(link[cells - k], behind[cells - k] + ground[cells - k]);
    }
    double[][] response = new double[cells][cells];
    for (int i = 0; i < cells; i++) {
      double total = before[i] + ground[i] + behind[i];
      response[i][i] = total == 0 ? 0 : 1 / total;
      for (int j = i + 1; j < cells; j++) {
        response[i][j] = response[i][j - 1] * link[j] / (link[j] + ground[j] + behind[j]);
        response[j][i] = response[i][j];
      }
    }
    IntUnaryOperator rung = k -> k < cells ? k : k == cells ? 0 : cells - 1;
    double[][] factors = new double[cells + 2][cells + 2];
    for (int i = 0; i < factors.length; i++) {
      for (int j = 0; j < factors.length; j++) {
        factors[i][j] =
            i == j ? 0 : source[i] * source[j] * response[rung.applyAsInt(i)][rung.applyAsInt(j)];
      }
    }
    return factors;
  }

  private static double inSeries(double one, double other) {
    return one * other / (one + other);
  }
}
