package org.orbitherm.physics.fluid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orbitherm.physics.Validity;

/** A gas or a liquid that keeps its phase. docs/materials.md says which data were checked. */
public sealed interface Fluid permits Gas, Liquid {
  String name();

  /** The range of the data, in K. Outside it the end values hold. */
  double lowest();

  double highest();

  FluidState at(double temperature, double pressure);

  /** Reports a state that the data do not cover. */
  default void check(double temperature, double pressure, Validity validity) {
    validity.range("the temperature of the fluid in K", temperature, lowest(), highest());
  }

  /**
   * Mikheev's factor for the properties at the wall: (Pr / Pr at the wall)^0.25, and 1 for a gas.
   */
  default double wallFactor(double wall, double bulk) {
    return 1;
  }

  static List<Fluid> all() {
    return Stream.<Fluid>concat(Gas.ALL.stream(), Liquid.ALL.stream()).toList();
  }

  static Optional<Fluid> named(String name) {
    return all().stream().filter(each -> each.name().equalsIgnoreCase(name)).findAny();
  }
}
