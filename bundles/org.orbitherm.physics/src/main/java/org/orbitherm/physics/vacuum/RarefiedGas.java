package org.orbitherm.physics.vacuum;

import org.orbitherm.physics.FluxLaw;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.fluid.FluidState;
import org.orbitherm.physics.fluid.Gas;

/**
 * Conduction across a gap at any pressure, from free molecules to a continuum (Favorsky and
 * Kadaner, 3.6).
 *
 * @param diameter of an inner cylinder, to whose area the flux refers; infinite for a plane gap
 */
public record RarefiedGas(
    Gas gas, double pressure, double gap, double diameter, double accommodation, double gravity)
    implements FluxLaw {
  @Override
  public double flux(double first, double second, Validity validity) {
    double mean = (first + second) / 2;
    gas.check(mean, pressure, validity);
    FluidState state = gas.at(mean, pressure);
    validity.range("the Rayleigh number", state.rayleigh(first - second, gap, gravity), 0, 1000);
    double path = Double.isInfinite(diameter) ? gap : diameter / 2 * Math.log1p(2 * gap / diameter);
    double free =
        Vacuum.freeMolecular(pressure, mean, gas.molarMass(), gas.gamma(mean), accommodation);
    return (first - second) * free / (1 + free * path / state.conductivity());
  }
}
