package org.orbitherm.exchange.tables;

import org.orbitherm.model.units.Numbers;

/** Warns of temperatures that have no unit, and so are in kelvin, but do not seem to be. */
final class BareTemperatures {
  /** In K. Hardware is rarely colder, and rarely hotter than this many degrees Celsius. */
  static final double CRYOGENIC = 150;

  private BareTemperatures() {}

  static boolean isSuspect(Quantity temperature) {
    return temperature.isBare() && temperature.value() < CRYOGENIC;
  }

  /** Warns once for a column. */
  static void warn(TableReader table, Column column, Quantity temperature) {
    table.warnOnce("unit of " + column.index(), warning(column, temperature));
  }

  static String warning(Column column, Quantity temperature) {
    return "%s has no unit, so %2$s is read as %2$s K; state the unit, as in '%1$s [degC]' or '%1$s [K]'"
        .formatted(column.name(), Numbers.exact(temperature.value()));
  }
}
