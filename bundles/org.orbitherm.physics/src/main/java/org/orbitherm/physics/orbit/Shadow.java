package org.orbitherm.physics.orbit;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/**
 * The planet's shadow, from the discs of Sun and planet as the craft sees them (Montenbruck and
 * Gill 2000, 3.4).
 */
public final class Shadow {
  private static final int SAMPLES = 48;

  private final Trajectory path;
  private final Map<Long, double[]> edgesByRevolution = new ConcurrentHashMap<>();

  /** The angular radii of Sun and planet, and the angle between their centres. */
  private record Discs(double sun, double planet, double apart) {
    static Discs of(Situation where) {
      Vector3D toSun = where.sun().subtract(where.position());
      return new Discs(
          Math.asin(Constants.SUN_RADIUS / toSun.getNorm()),
          Math.asin(Math.min(1, 1 / where.height())),
          Vector3D.angle(toSun, where.position().negate()));
    }
  }

  public Shadow(Trajectory path) {
    this.path = path;
  }

  /** The share of the Sun's disc that is visible, from 0 to 1. */
  public static double lighting(Situation where) {
    if (where.planetRadius() == 0) {
      return 1;
    }
    Discs discs = Discs.of(where);
    double a = discs.sun;
    double b = discs.planet;
    double c = discs.apart;
    if (c >= a + b) {
      return 1;
    }
    if (c <= Math.abs(a - b)) {
      return Math.max(0, 1 - b * b / (a * a));
    }
    double x = ((c - b) * (c + b) + a * a) / (2 * c);
    double y = Math.sqrt(Math.max(0, a * a - x * x));
    double hidden = a * a * Math.atan2(y, x) + b * b * Math.atan2(y, c - x) - c * y;
    return Numerics.clamp(1 - hidden / (Math.PI * a * a), 0, 1);
  }

  /**
   * The first time after the given one at which the craft enters or leaves the penumbra or umbra;
   * or else a time about one revolution on.
   */
  public double nextEdge(double time) {
    long revolution = (long) Math.floor(path.phase(time));
    for (long each = revolution; each <= revolution + 1; each++) {
      for (double edge : edges(each)) {
        if (edge > time) {
          return edge;
        }
      }
    }
    return path.timeAt(revolution + 2.0);
  }

  /** The edges within one revolution, ascending. */
  public double[] edges(long revolution) {
    if (path.repeats() && revolution != 0) {
      return Arrays.stream(edges(0)).map(edge -> edge + revolution * path.period()).toArray();
    }
    return edgesByRevolution.computeIfAbsent(
        revolution,
        key ->
            DoubleStream.concat(
                    crossings(key, discs -> discs.apart - discs.planet - discs.sun),
                    crossings(key, discs -> discs.apart - Math.abs(discs.planet - discs.sun)))
                .sorted()
                .toArray());
  }

  /**
   * Searches each dip of the clearance, so that a grazing eclipse between two samples is found too.
   */
  private DoubleStream crossings(long revolution, ToDoubleFunction<Discs> clearance) {
    DoubleUnaryOperator gap = time -> clearance.applyAsDouble(Discs.of(path.at(time)));
    double[] times =
        IntStream.rangeClosed(-1, SAMPLES + 1)
            .mapToDouble(k -> path.timeAt(revolution + (double) k / SAMPLES))
            .toArray();
    double[] gaps = Arrays.stream(times).map(gap).toArray();
    double begin = times[1];
    double end = times[SAMPLES + 1];
    DoubleStream dips =
        IntStream.range(1, times.length - 1)
            .filter(k -> gaps[k] > 0 && gaps[k] <= gaps[k - 1] && gaps[k] < gaps[k + 1])
            .mapToDouble(k -> Numerics.argMinimum(gap, times[k - 1], times[k + 1]));
    double[] points =
        DoubleStream.concat(Arrays.stream(times), dips)
            .filter(time -> time >= begin && time <= end)
            .sorted()
            .toArray();
    return IntStream.range(1, points.length)
        .filter(k -> (gap.applyAsDouble(points[k - 1]) > 0) != (gap.applyAsDouble(points[k]) > 0))
        .mapToDouble(k -> Numerics.root(gap, points[k - 1], points[k]));
  }
}
