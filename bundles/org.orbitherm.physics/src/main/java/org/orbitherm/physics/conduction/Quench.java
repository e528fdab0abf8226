package org.orbitherm.physics.conduction;

import java.util.function.DoubleUnaryOperator;
import org.orbitherm.physics.Numerics;

/**
 * A uniform body that suddenly meets a fluid, by the exact series at constant properties (Heat and
 * Mass Transfer, 2.6). Results are the share of the first temperature difference that remains.
 *
 * @param biot on the radius, or on half the thickness of a plate
 */
public record Quench(Shape shape, double biot) {
  private static final double LEAST_FOURIER = 1e-5;

  /** The n-th eigenvalue, counted from 0. */
  public double root(int n) {
    double start = n * Math.PI;
    return switch (shape) {
      case PLATE -> Numerics.root(u -> u - start - Math.atan2(biot, u), start, start + 2);
      // n pi lies between a zero of J0 and the next of J1, where there is no root.
      case CYLINDER ->
          Numerics.root(u -> u * bessel(1, u) - biot * bessel(0, u), start, start + Math.PI);
      case SPHERE ->
          Numerics.root(u -> (1 - biot) * profile(u) - Math.cos(u), start, start + Math.PI);
    };
  }

  /** The weight of the term of an eigenvalue at the centre. */
  public double weight(double u) {
    return switch (shape) {
      case PLATE -> 2 * Math.sin(u) / (u + Math.sin(u) * Math.cos(u));
      case CYLINDER ->
          2 * bessel(1, u) / (u * (Numerics.square(bessel(0, u)) + Numerics.square(bessel(1, u))));
      case SPHERE -> 2 * (Math.sin(u) - u * Math.cos(u)) / (u - Math.sin(u) * Math.cos(u));
    };
  }

  /** At a position from 0 in the centre to 1 at the surface. */
  public double at(double fourier, double position) {
    return sum(fourier, u -> profile(u * position));
  }

  /** The mean over the volume. */
  public double mean(double fourier) {
    return sum(fourier, u -> shape.dimensions() * biot * profile(u) / (u * u));
  }

  /** The Fourier number at which the centre has a share left. */
  public double fourierFor(double share) {
    Numerics.require(share < 1 - 1e-6, "the target must lie between the start and the fluid");
    return Numerics.root(
        fourier -> at(fourier, 0) - share,
        0.005,
        1 + Math.log(2 / share) / Numerics.square(root(0)));
  }

  private double sum(double fourier, DoubleUnaryOperator factor) {
    Numerics.require(
        fourier >= LEAST_FOURIER, "the time is too short: the Fourier number must be 1e-5 or more");
    double sum = 0;
    for (int n = 0; Numerics.square(n * Math.PI) * fourier < 30; n++) {
      double u = root(n);
      sum += weight(u) * factor.applyAsDouble(u) * Math.exp(-u * u * fourier);
    }
    return sum;
  }

  private double profile(double z) {
    return switch (shape) {
      case PLATE -> Math.cos(z);
      case CYLINDER -> bessel(0, z);
      case SPHERE -> z == 0 ? 1 : Math.sin(z) / z;
    };
  }

  private static double bessel(int order, double x) {
    return org.apache.commons.math3.special.BesselJ.value(order, x);
  }
}
