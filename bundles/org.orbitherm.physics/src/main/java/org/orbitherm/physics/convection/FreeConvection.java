package org.orbitherm.physics.convection;

import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.fluid.FluidState;
import org.orbitherm.physics.fluid.Gas;

/**
 * A body in a still fluid (Mikheev; Belozertsev et al. 2018, equation 3.65; Heat and Mass Transfer,
 * 4.4.1). The branches change where they cross, so there is no step, and conduction sets a floor.
 *
 * @param size the height of a wall, the diameter of a tube or sphere, or the shorter side of a
 *     level plate
 */
public record FreeConvection(
    Fluid fluid, double pressure, Body body, Correlation correlation, double size, double gravity)
    implements FluxLaw {
  /** The shape, and how it lies. */
  public enum Body {
    VERTICAL_WALL,
    HORIZONTAL_TUBE,
    SPHERE,
    FACE_UP,
    FACE_DOWN
  }

  /** The general law, or those of Isachenko for a wall and Mikheeva for a tube. */
  public enum Correlation {
    GENERAL,
    BY_SHAPE
  }

  /** Mikheev's law for any body, with the properties at the film temperature. */
  public static double nusselt(double rayleigh) {
    return Math.max(
        1.18 * Math.pow(rayleigh, 0.125),
        Math.max(0.54 * Math.pow(rayleigh, 0.25), 0.135 * Math.cbrt(rayleigh)));
  }

  @Override
  public double flux(double wall, double still, Validity validity) {
    boolean byShape =
        correlation == Correlation.BY_SHAPE
            && (body == Body.VERTICAL_WALL || body == Body.HORIZONTAL_TUBE);
    double reference = byShape ? still : (wall + still) / 2;
    fluid.check(reference, pressure, validity);
    FluidState state = fluid.at(reference, pressure);
    validity.range("the Prandtl number", state.prandtl(), 0.6, Double.POSITIVE_INFINITY);
    if (fluid instanceof Gas gas) {
      validity.range("the Knudsen number", gas.meanFreePath(reference, pressure) / size, 0, 0.01);
    }
    double rayleigh = state.rayleigh(wall - still, size, validity.gravity(gravity));
    double nusselt =
        byShape
            ? byShape(rayleigh, validity) * fluid.wallFactor(wall, still)
            : general(rayleigh, wall > still, validity);
    return Math.max(body == Body.SPHERE ? 2 : 0.5, nusselt)
        * state.conductivity()
        / size
        * (wall - still);
  }

  private double general(double rayleigh, boolean hot, Validity validity) {
    validity.range("the Rayleigh number", rayleigh, 0, 1e13);
    boolean level = body == Body.FACE_UP || body == Body.FACE_DOWN;
    boolean rises = hot == (body == Body.FACE_UP);
    return nusselt(rayleigh) * (!level ? 1 : rises ? 1.3 : 0.7);
  }

  private double byShape(double rayleigh, Validity validity) {
    boolean tube = body == Body.HORIZONTAL_TUBE;
    if (rayleigh > 0) {
      validity.range("the Rayleigh number", rayleigh, 1e3, tube ? 1e8 : 1e13);
    }
    return tube
        ? 0.5 * Math.pow(rayleigh, 0.25)
        : Math.max(0.75 * Math.pow(rayleigh, 0.25), 0.15 * Math.cbrt(rayleigh));
  }
}
