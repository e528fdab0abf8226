package org.orbitherm.physics.twophase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What a pipe with many sources and sinks must do.
 *
 * @param peak the largest axial heat flow, in W
 * @param work the range of the integral of the axial flow along the pipe, in W m
 * @param lift the position of the driest point less that of the wettest, in m
 */
public record Transport(double peak, double work, double lift) {

  /**
   * Integrates along a pipe.
   *
   * @param gaps the adiabatic length before each contact
   * @param heat what each contact gives to the pipe, spread evenly over its length
   */
  public static Transport of(double[] gaps, double[] lengths, double[] heat) {
    // Points as {position, integral}. The flow runs from the lowest integral to the highest.
    List<double[]> points = new ArrayList<>(List.of(new double[] {gaps[0], 0}));
    double position = gaps[0];
    double flow = 0;
    double integral = 0;
    double peak = 0;
    for (int k = 0; k < heat.length; k++) {
      double gap = k == 0 ? 0 : gaps[k];
      position += gap;
      integral += flow * gap;
      double toZero = -flow / heat[k] * lengths[k];
      if (toZero > 0 && toZero < lengths[k]) {
        points.add(new double[] {position + toZero, integral + flow * toZero / 2});
      }
      position += lengths[k];
      integral += (flow + heat[k] / 2) * lengths[k];
      flow += heat[k];
      peak = Math.max(peak, Math.abs(flow));
      points.add(new double[] {position, integral});
    }
    double[] dry = Collections.min(points, Comparator.comparingDouble(point -> point[1]));
    double[] wet = Collections.max(points, Comparator.comparingDouble(point -> point[1]));
    return new Transport(peak, wet[1] - dry[1], dry[0] - wet[0]);
  }

  /** The length over which the peak flow would do the same work. */
  public double effectiveLength() {
    return work / peak;
  }
}
