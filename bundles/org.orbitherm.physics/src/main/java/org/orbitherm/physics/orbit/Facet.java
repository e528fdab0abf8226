package org.orbitherm.physics.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * An outer surface, apart from its size and coating.
 *
 * @param direction in the body frame, the normal of a plate or the axis of a cylinder
 * @param back for a panel that tracks the Sun, whether this is the side turned away from it
 */
public record Facet(Shape shape, Vector3D direction, Tracking tracking, boolean back) {
  /** A plate has one side, and a cylinder only its wall. */
  public enum Shape {
    PLATE,
    CYLINDER,
    SPHERE
  }

  /** How a panel follows the Sun. */
  public enum Tracking {
    NONE,
    ABOUT_Y,
    FULL
  }

  public static Facet plate(Vector3D normal) {
    return new Facet(Shape.PLATE, normal, Tracking.NONE, false);
  }

  /**
   * A facet whose direction is given by its angle from +X towards +Y, and from there towards +Z.
   */
  public static Facet fixed(Shape shape, double azimuth, double elevation) {
    return new Facet(shape, new Vector3D(azimuth, elevation), Tracking.NONE, false);
  }

  public static Facet tracking(Shape shape, Tracking tracking, boolean back) {
    return new Facet(shape, Vector3D.PLUS_K, tracking, back);
  }
}
