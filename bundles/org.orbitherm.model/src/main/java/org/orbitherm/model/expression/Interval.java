package org.orbitherm.model.expression;

import java.util.function.DoubleUnaryOperator;

/** All numbers between two bounds, and what the operations can make of them (Moore 1966). */
record Interval(double low, double high) {
  static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Interval ZERO = of(0);
  static final Interval ONE = of(1);

  static Interval of(double number) {
    return between(number, number);
  }

  static Interval between(double one, double other) {
    return Double.isNaN(one) || Double.isNaN(other)
        ? ALL
        : new Interval(Math.min(one, other), Math.max(one, other));
  }

  double width() {
    return low == high ? 0 : high - low;
  }

  boolean contains(double number) {
    return low <= number && number <= high;
  }

  Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** The part of it that lies within another, or else the nearer end of that. */
  Interval within(Interval other) {
    return map(number -> Math.max(other.low, Math.min(other.high, number)));
  }

  /** Its image under a function that only rises or only falls. */
  Interval map(DoubleUnaryOperator monotonic) {
    return between(monotonic.applyAsDouble(low), monotonic.applyAsDouble(high));
  }

  Interval negated() {
    return new Interval(-high, -low);
  }

  Interval abs() {
    return contains(0) ? new Interval(0, Math.max(-low, high)) : map(Math::abs);
  }

  Interval plus(Interval other) {
    return between(low + other.low, high + other.high);
  }

  Interval minus(Interval other) {
    return plus(other.negated());
  }

  Interval times(double factor) {
    return map(number -> number == 0 || factor == 0 ? 0 : number * factor);
  }

  Interval times(Interval other) {
    return times(other.low).hull(times(other.high));
  }

  Interval reciprocal() {
    if (low < 0 && high > 0) {
      return ALL;
    }
    return high > 0 ? abs().map(number -> 1 / number) : abs().map(number -> -1 / number);
  }

  Interval power(double exponent) {
    if (exponent < 0) {
      return power(-exponent).reciprocal();
    }
    Interval base = exponent == Math.rint(exponent) ? this : positivePart();
    return (exponent % 2 == 0 ? base.abs() : base).map(number -> Math.pow(number, exponent));
  }

  Interval positivePart() {
    return map(number -> Math.max(0, number));
  }

  Interval sin() {
    Interval ends = map(Math::sin);
    return new Interval(
        holdsAngle(-Math.PI / 2, 2 * Math.PI) ? -1 : ends.low,
        holdsAngle(Math.PI / 2, 2 * Math.PI) ? 1 : ends.high);
  }

  Interval cos() {
    return plus(of(Math.PI / 2)).sin();
  }

  Interval tan() {
    return holdsAngle(Math.PI / 2, Math.PI) ? ALL : map(Math::tan);
  }

  private boolean holdsAngle(double angle, double period) {
    return !(width() < period) || angle + period * Math.ceil((low - angle) / period) <= high;
  }
}
