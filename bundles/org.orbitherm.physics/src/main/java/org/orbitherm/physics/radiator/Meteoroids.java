package org.orbitherm.physics.radiator;

import org.apache.commons.math3.special.Beta;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;

/** Armour against meteoroids, and radiators in sections (Favorsky and Kadaner, 4.3). */
public final class Meteoroids {
  private Meteoroids() {}

  /** The number of punctures that gives a chance of having none. */
  public static double punctures(double survival) {
    Numerics.require(survival < 1, "no wall is certain to survive");
    return -Math.log(survival);
  }

  /**
   * A population of particles, of which flux * mass^-exponent arrive per m2 and second above a mass
   * in grams.
   */
  public record Population(double flux, double exponent, double density, double speed) {
    /** The mass in kg of the largest particle that the wall must stop. */
    public double criticalMass(double area, double duration, double survival) {
      return 1e-3 * Math.pow(flux * area * duration / punctures(survival), 1 / exponent);
    }

    /** The single wall in m that stops a particle. */
    public double wall(double mass, double wallDensity, double modulus) {
      double crater =
          2
              * Math.cbrt(6 * mass / (Math.PI * density))
              * Math.sqrt(density / wallDensity)
              * Math.pow(speed / Math.sqrt(modulus / wallDensity), 2.0 / 3);
      return 1.75 * crater * Math.pow(1 + exponent, -1 / (3 * exponent));
    }
  }

  /** The wall in m by the flux of 1963. It is of historical interest only: it has no debris. */
  public static double wallOf1963(
      double area, double duration, double survival, double density, double modulus) {
    return 1.410
        * Math.pow(area * duration / Constants.DAY / punctures(survival), 0.25)
        / (Math.pow(density / 1000, 1.0 / 6) * Math.cbrt(modulus));
  }

  /** The chance that a wall has no puncture, by the same flux. */
  public static double survivalOf1963(
      double area, double duration, double wall, double density, double modulus) {
    return Math.exp(-Math.pow(wallOf1963(area, duration, 1 / Math.E, density, modulus) / wall, 4));
  }

  /** The chance with which each section must survive, so that enough of them do. */
  public static double sectionSurvival(double sections, double needed, double survival) {
    Numerics.require(
        needed <= sections && sections % 1 == 0 && needed % 1 == 0,
        "the counts must be whole, and no more sections needed than there are");
    return Numerics.root(
        each -> Beta.regularizedBeta(each, needed, sections - needed + 1) - survival, 0, 1);
  }

  /**
   * The wall of a section over that of one undivided radiator, where punctures fall with the fourth
   * power of the wall.
   */
  public static double sectionWall(double sections, double needed, double survival) {
    return Math.pow(
        punctures(survival) / (needed * punctures(sectionSurvival(sections, needed, survival))),
        0.25);
  }
}
