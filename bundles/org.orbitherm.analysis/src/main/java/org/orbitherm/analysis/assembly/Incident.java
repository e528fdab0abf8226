package org.orbitherm.analysis.assembly;

import org.orbitherm.physics.orbit.Exposure;
import org.orbitherm.physics.orbit.Flight;
import org.orbitherm.solver.Signal;

/** A flux of the orbit times an area, in W. */
record Incident(Flight flight, Exposure exposure, Exposure.Kind kind, double area)
    implements Signal {
  /** The load as a solve needs it: in a steady one, its mean. */
  static Signal of(
      Assembly assembly, Flight flight, Exposure exposure, Exposure.Kind kind, double area) {
    if (!assembly.isSteady()) {
      return new Incident(flight, exposure, kind, area);
    }
    double mean = area * exposure.mean(kind);
    return time -> mean;
  }

  @Override
  public double at(double time) {
    return area * exposure.flux(kind, time);
  }

  @Override
  public double nextBreak(double time) {
    return flight.nextStop(time);
  }
}
