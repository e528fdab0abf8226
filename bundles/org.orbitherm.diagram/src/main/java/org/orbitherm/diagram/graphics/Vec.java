package org.orbitherm.diagram.graphics;

/** A point or a displacement, with y downwards. */
public record Vec(double x, double y) {
  public static final Vec ZERO = new Vec(0, 0);

  public static Vec polar(double length, double angle) {
    return new Vec(length * Math.cos(angle), length * Math.sin(angle));
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  public Vec plus(double dx, double dy) {
    return new Vec(x + dx, y + dy);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public Vec unit() {
    return length() == 0 ? new Vec(1, 0) : times(1 / length());
  }

  /** Turned by a right angle. */
  public Vec normal() {
    return new Vec(-y, x);
  }

  /** The point at a share of the way to another. */
  public Vec towards(Vec other, double share) {
    return new Vec(x + share * (other.x - x), y + share * (other.y - y));
  }

  public double distanceToSegment(Vec from, Vec to) {
    Vec along = to.minus(from);
    double share =
        ((x - from.x) * along.x + (y - from.y) * along.y)
            / Math.max(along.x * along.x + along.y * along.y, 1e-12);
    return minus(from.towards(to, Math.max(0, Math.min(1, share)))).length();
  }
}
