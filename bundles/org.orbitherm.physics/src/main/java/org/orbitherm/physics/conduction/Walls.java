package org.orbitherm.physics.conduction;

import org.orbitherm.physics.Numerics;

/**
 * Steady conduction through layers between two films. Source: Belozertsev et al. 2018, chapter 5.
 */
public final class Walls {
  private Walls() {}

  /** W/m2/K, from two film coefficients and the resistance in m2 K/W of what lies between. */
  public static double plane(double firstFilm, double resistance, double secondFilm) {
    return 1 / (1 / firstFilm + resistance + 1 / secondFilm);
  }

  /** W/K per metre of tube. Layer i lies between the diameters i and i + 1. */
  public static double cylinder(
      double innerFilm, double[] diameters, double[] conductivities, double outerFilm) {
    double resistance =
        1 / (innerFilm * diameters[0]) + 1 / (outerFilm * diameters[conductivities.length]);
    for (int i = 0; i < conductivities.length; i++) {
      Numerics.require(diameters[i + 1] >= diameters[i], "the diameters must grow outwards");
      resistance += Math.log(diameters[i + 1] / diameters[i]) / (2 * conductivities[i]);
    }
    return Math.PI / resistance;
  }
}
