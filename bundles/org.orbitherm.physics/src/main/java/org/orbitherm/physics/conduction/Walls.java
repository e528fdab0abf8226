package org.orbitherm.physics.conduction;

import org.orbitherm.physics.Numerics;

/** Steady conduction through layers between two films (Belozertsev et al. 2018, chapter 5). */
public final class Walls {
  private Walls() {}

  /** W/m2/K, from two film coefficients and the resistance in m2 K/W of what lies between. */
  public static double plane(double firstFilm, double resistance, double secondFilm) {
    return 1 / (1 / firstFilm + resistance + 1 / secondFilm);
  }

  /**
   * W/K: per m2 of a plate, and per metre of a cylinder. Layer i lies between the radii i and i +
   * 1.
   */
  public static double layered(
      Shape shape, double innerFilm, double[] radii, double[] conductivities, double outerFilm) {
    double resistance =
        1 / (innerFilm * shape.area(radii[0]))
            + 1 / (outerFilm * shape.area(radii[conductivities.length]));
    for (int i = 0; i < conductivities.length; i++) {
      Numerics.require(radii[i + 1] >= radii[i], "the diameters must grow outwards");
      resistance += 1 / (conductivities[i] * shape.factor(radii[i], radii[i + 1]));
    }
    return 1 / resistance;
  }
}
