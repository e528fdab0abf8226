package org.orbitherm.physics.twophase;

import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.fluid.Saturation;
import org.orbitherm.physics.fluid.WorkingFluid;

/**
 * The lengths in m that an upright thermosyphon with a pool needs for a heat (Popov and Svidlo,
 * equations 1 to 5).
 */
public record ThermosyphonDesign(WorkingFluid fluid, double heat, double bore, double gravity) {
  /** The outer film counts the wall too, and refers to the area of the bore. */
  public double evaporator(double source, double vapour, double outerFilm) {
    Saturation state = fluid.at(vapour);
    double flux =
        Numerics.root(
            each ->
                each / outerFilm
                    + (each == 0 ? 0 : each / Thermosyphons.pool(state, each, gravity))
                    - (source - vapour),
            0,
            outerFilm * (source - vapour));
    return heat / (Math.PI * bore * flux);
  }

  public double condenser(double sink, double vapour, double outerFilm) {
    double resistance =
        1 / outerFilm + 1 / Thermosyphons.condenser(fluid.at(vapour), heat, bore, gravity);
    return heat * resistance / (Math.PI * bore * (vapour - sink));
  }
}
