package org.orbitherm.physics.conduction;

/** A body through which heat flows in one direction: across a plate, or along the radius. */
public enum Shape {
  PLATE,
  CYLINDER,
  SPHERE;

  /** In how many directions it spreads. */
  public int dimensions() {
    return switch (this) {
      case PLATE -> 1;
      case CYLINDER -> 2;
      case SPHERE -> 3;
    };
  }

  /** The area at a radius: per m2 of a plate, and per metre of a cylinder. */
  public double area(double radius) {
    return switch (this) {
      case PLATE -> 1;
      case CYLINDER -> 2 * Math.PI * radius;
      case SPHERE -> 4 * Math.PI * radius * radius;
    };
  }

  /** The volume between two radii, likewise. */
  public double volume(double inner, double outer) {
    return (outer * area(outer) - inner * area(inner)) / dimensions();
  }

  /**
   * The conductance between two radii over the conductivity, likewise (Heat and Mass Transfer, 3.1
   * to 3.4).
   */
  public double factor(double inner, double outer) {
    return switch (this) {
      case PLATE -> 1 / (outer - inner);
      case CYLINDER -> 2 * Math.PI / Math.log(outer / inner);
      case SPHERE -> 4 * Math.PI * inner * outer / (outer - inner);
    };
  }
}
