package org.orbitherm.solver;

import java.util.Arrays;

/** The lowest and highest temperature of each node over a solve, also between the output times. */
public final class Extremes {
  private final double[] minimum;
  private final double[] maximum;
  private final double[] timeOfMinimum;
  private final double[] timeOfMaximum;

  Extremes(int size) {
    minimum = new double[size];
    maximum = new double[size];
    timeOfMinimum = new double[size];
    timeOfMaximum = new double[size];
    Arrays.fill(minimum, Double.POSITIVE_INFINITY);
    Arrays.fill(maximum, Double.NEGATIVE_INFINITY);
  }

  void add(double time, double[] temperature) {
    for (int node = 0; node < temperature.length; node++) {
      add(node, time, temperature[node]);
    }
  }

  void add(Extremes other) {
    for (int node = 0; node < minimum.length; node++) {
      add(node, other.timeOfMinimum[node], other.minimum[node]);
      add(node, other.timeOfMaximum[node], other.maximum[node]);
    }
  }

  void add(int node, double time, double temperature) {
    if (temperature < minimum[node]) {
      minimum[node] = temperature;
      timeOfMinimum[node] = time;
    }
    if (temperature > maximum[node]) {
      maximum[node] = temperature;
      timeOfMaximum[node] = time;
    }
  }

  public double minimum(int node) {
    return Math.max(0, minimum[node]);
  }

  public double maximum(int node) {
    return Math.max(0, maximum[node]);
  }

  public double timeOfMinimum(int node) {
    return timeOfMinimum[node];
  }

  public double timeOfMaximum(int node) {
    return timeOfMaximum[node];
  }
}
