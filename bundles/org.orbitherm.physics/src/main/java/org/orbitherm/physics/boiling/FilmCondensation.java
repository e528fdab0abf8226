package org.orbitherm.physics.boiling;

import static java.lang.Math.pow;

import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.Saturation;
import org.orbitherm.physics.fluid.Vapours;
import org.orbitherm.physics.fluid.WorkingFluid;

/**
 * Still, pure vapour on a colder wall (Heat and Mass Transfer, 5.1): Nusselt's film, which on a
 * wall grows waves and then turns turbulent (Labuntsov).
 *
 * @param size the height of a wall, or the diameter of a horizontal tube
 * @param gravity along the wall
 */
public record FilmCondensation(WorkingFluid fluid, boolean tube, double size, double gravity)
    implements FluxLaw {
  private static final double TURBULENT = 2300;

  /** Below this difference, in K, the law is linear, since it has no finite slope at zero. */
  private static final double LINEAR_BELOW = 1e-3;

  /** The smooth film in W/(m2 K), with the constant 0.943 for a wall and 0.728 for a tube. */
  public static double nusselt(
      Saturation fluid, double constant, double size, double subcooling, double gravity) {
    double drainage =
        gravity * fluid.liquidDensity() * fluid.densityDifference() * fluid.latentHeat();
    return constant
        * pow(
            drainage
                * pow(fluid.liquidConductivity(), 3)
                / (fluid.liquidViscosity() * subcooling * size),
            0.25);
  }

  /**
   * The film's Reynolds number, a quarter of the usual one, from the reduced length Z of a wall.
   */
  public static double reynolds(double reducedLength, double prandtl) {
    double smooth = 0.943 * pow(Math.min(reducedLength, TURBULENT), 0.75);
    double wavy = Math.max(smooth, pow(smooth, 1 / 0.96));
    return pow(
        pow(wavy, 0.75) + 0.024 * Math.sqrt(prandtl) * Math.max(0, reducedLength - TURBULENT),
        4.0 / 3);
  }

  @Override
  public double flux(double wall, double vapour, Validity validity) {
    double weight = validity.gravity(gravity);
    validity.range(
        "the temperature of the vapour in K",
        vapour,
        fluid.substance().triplePoint(),
        fluid.highest());
    validity.require(wall >= fluid.substance().triplePoint(), "the condensate freezes on the wall");
    Saturation state = fluid.at(vapour);
    if (wall > vapour) {
      validity.require(
          wall - vapour < LINEAR_BELOW,
          "the wall is warmer than the vapour, so nothing condenses and the vapour only conducts");
      return Vapours.of(fluid).at(vapour, state.pressure()).conductivity() / size * (wall - vapour);
    }
    double subcooling = Math.max(vapour - wall, LINEAR_BELOW);
    Saturation cold = fluid.at(wall);
    double properties =
        pow(
            pow(cold.liquidConductivity() / state.liquidConductivity(), 3)
                * state.liquidViscosity()
                / cold.liquidViscosity(),
            0.125);
    return properties * film(state, subcooling, weight, validity) * (wall - vapour);
  }

  private double film(Saturation state, double subcooling, double weight, Validity validity) {
    if (tube) {
      validity.range("the diameter in m", size, 0, 20 * state.capillaryLength(weight));
      return nusselt(state, 0.728, size, subcooling, weight);
    }
    double perReynolds = state.latentHeat() * state.liquidViscosity() / (subcooling * size);
    double reducedLength = pow(nusselt(state, 1, size, subcooling, weight) / perReynolds, 4.0 / 3);
    return perReynolds
        * reynolds(
            reducedLength,
            state.liquidViscosity() * state.liquidSpecificHeat() / state.liquidConductivity());
  }
}
