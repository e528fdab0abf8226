package org.orbitherm.physics.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Where a craft is at one instant, in an inertial frame at the centre of its planet.
 *
 * @param normal the unit normal of the orbit, along position x velocity
 * @param sun the vector from the planet to the Sun
 * @param planetRadius 0 in deep space
 */
public record Situation(
    Vector3D position, Vector3D velocity, Vector3D normal, Vector3D sun, double planetRadius) {

  /** The unit vector from the craft to the Sun. */
  public Vector3D toSun() {
    return sun.subtract(position).normalize();
  }

  /** The elevation of the Sun above the orbit plane. */
  public double beta() {
    return Math.PI / 2 - Vector3D.angle(normal, sun);
  }

  /** The distance from the planet's centre in planet radii. */
  public double height() {
    return position.getNorm() / planetRadius;
  }
}
