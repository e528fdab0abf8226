package org.orbitherm.physics.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How the body axes are pointed.
 *
 * @param offset turns a body vector into the frame that the pointing defines
 * @param spinPeriod of a spinning craft, in s; 0 if it spins so fast that the loads average out
 */
public record Attitude(Pointing pointing, Rotation offset, double spinPeriod) {
  public static final Attitude NADIR = new Attitude(Pointing.NADIR, Rotation.IDENTITY, 0);

  /** The frame before any offset. */
  public enum Pointing {
    /** +Z to the planet, +X along the track, +Y against the orbit normal. */
    NADIR,
    /** +Z to the Sun, +Y as near as can be against the orbit normal. */
    SUN,
    /** The nadir frame of time 0, held still. */
    INERTIAL,
    /** +Z along the orbit normal of time 0, and the craft turning about its own Z. */
    SPINNING
  }

  /** The turn by yaw about Z, then pitch about the new Y, then roll about the new X. */
  public static Rotation turn(double yaw, double pitch, double roll) {
    return new Rotation(RotationOrder.ZYX, RotationConvention.VECTOR_OPERATOR, yaw, pitch, roll);
  }

  boolean spinsFast() {
    return pointing == Pointing.SPINNING && spinPeriod == 0;
  }

  boolean spinsSlowly() {
    return pointing == Pointing.SPINNING && spinPeriod > 0;
  }

  /** A vector of the body in the inertial frame, with the craft turned by an angle if it spins. */
  Vector3D toInertial(Vector3D body, Situation now, Situation start, double spin) {
    Vector3D turned =
        offset.applyTo(
            pointing == Pointing.SPINNING
                ? new Rotation(Vector3D.PLUS_K, spin, RotationConvention.VECTOR_OPERATOR)
                    .applyTo(body)
                : body);
    Vector3D z =
        switch (pointing) {
          case NADIR -> now.position().normalize().negate();
          case SUN -> now.toSun();
          case INERTIAL -> start.position().normalize().negate();
          case SPINNING -> start.normal();
        };
    Vector3D towardsY =
        switch (pointing) {
          case NADIR, SUN -> now.normal().negate();
          case INERTIAL -> start.normal().negate();
          case SPINNING -> start.normal().crossProduct(start.position()).normalize();
        };
    Vector3D across = towardsY.crossProduct(z);
    Vector3D x =
        across.getNorm() < 1e-3
            ? start
                .normal()
                .crossProduct(start.position())
                .crossProduct(z)
                .crossProduct(z)
                .normalize()
                .negate()
            : across.normalize();
    return new Vector3D(turned.getX(), x, turned.getY(), z.crossProduct(x), turned.getZ(), z);
  }
}
