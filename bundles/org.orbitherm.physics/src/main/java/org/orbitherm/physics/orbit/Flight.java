package org.orbitherm.physics.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.orbitherm.physics.Numerics;

/** A craft on its path: the source of every outer load. */
public final class Flight {
  /** A solver stops this often per revolution, so that it steps over no change of the loads. */
  private static final int STOPS = 12;

  private final Trajectory path;
  private final Attitude attitude;
  private final Environment environment;
  private final Shadow shadow;
  private final Situation start;
  private final Map<Facet, Exposure> exposures = new ConcurrentHashMap<>();
  private volatile Moment latest;

  /** What all surfaces share at one time. */
  record Moment(double time, Situation where, double lighting) {}

  /** A span of time in s. */
  public record Interval(double begin, double end) {}

  public Flight(Trajectory path, Attitude attitude, Environment environment) {
    this.path = path;
    this.attitude = attitude;
    this.environment = environment;
    shadow = new Shadow(path);
    start = path.at(0);
    latest = new Moment(0, start, Shadow.lighting(start));
  }

  public Trajectory path() {
    return path;
  }

  public Attitude attitude() {
    return attitude;
  }

  public Environment environment() {
    return environment;
  }

  /** The time after which the loads come round again; 0 if they are constant. */
  public double period() {
    return path.period() == 0 && attitude.spinsSlowly() ? attitude.spinPeriod() : path.period();
  }

  public Exposure exposure(Facet facet) {
    return exposures.computeIfAbsent(facet, key -> new Exposure(this, key));
  }

  Moment at(double time) {
    Moment known = latest;
    if (known.time != time) {
      Situation where = path.at(time);
      known = new Moment(time, where, Shadow.lighting(where));
      latest = known;
    }
    return known;
  }

  /** The share of the Sun that is visible. */
  public double lighting(double time) {
    return at(time).lighting;
  }

  /** A vector of the body in the inertial frame at a time. */
  public Vector3D toInertial(Vector3D body, double time, double extraSpin) {
    return attitude.toInertial(
        body,
        at(time).where,
        start,
        extraSpin + (attitude.spinsSlowly() ? 2 * Math.PI * time / attitude.spinPeriod() : 0));
  }

  /** The next shadow edge or regular stop after a time; infinite if the loads are constant. */
  public double nextStop(double time) {
    double next = Double.POSITIVE_INFINITY;
    if (path.period() > 0) {
      next =
          Math.min(
              shadow.nextEdge(time),
              after(time, Math.floor(path.phase(time) * STOPS), stop -> path.timeAt(stop / STOPS)));
    }
    return attitude.spinsSlowly()
        ? Math.min(
            next,
            after(
                time,
                Math.floor(8 * time / attitude.spinPeriod()),
                stop -> stop * attitude.spinPeriod() / 8))
        : next;
  }

  private static double after(double time, double count, DoubleUnaryOperator timeOfStop) {
    double next = timeOfStop.applyAsDouble(count + 1);
    return next > time ? next : timeOfStop.applyAsDouble(count + 2);
  }

  /** The mean of a function of time over the first period. */
  public double mean(DoubleUnaryOperator function) {
    if (period() == 0) {
      return function.applyAsDouble(0);
    }
    double sum = 0;
    for (double time = 0; time < period(); ) {
      double end = Math.min(period(), nextStop(time));
      sum += Numerics.integral(function, time, end, 4);
      time = end;
    }
    return sum / period();
  }

  /**
   * The share of the first revolution that is lost to the shadow, with the penumbra counted by its
   * depth.
   */
  public double eclipseFraction() {
    return mean(time -> 1 - lighting(time));
  }

  /** The spans in umbra or penumbra between time 0 and an end. */
  public List<Interval> eclipses(double end) {
    return eclipses(0, end);
  }

  /** The same between two times. */
  public List<Interval> eclipses(double begin, double end) {
    List<Interval> found = new ArrayList<>();
    for (double time = begin; time < end && path.period() > 0; ) {
      double next = Math.min(end, shadow.nextEdge(time));
      if (lighting((time + next) / 2) < 1) {
        boolean continues = !found.isEmpty() && found.get(found.size() - 1).end == time;
        found.add(new Interval(continues ? found.remove(found.size() - 1).begin : time, next));
      }
      time = next;
    }
    return found;
  }
}
