package org.orbitherm.exchange.tables;

import org.orbitherm.model.units.Unit;

/**
 * The number in a cell with its unit.
 *
 * @param value NaN if the cell is empty
 * @param symbol the unit of the cell, or else of its column; empty if neither has one
 */
record Quantity(double value, String symbol, Unit unit) {
  static final Quantity EMPTY = new Quantity(Double.NaN, "", Unit.ONE);

  boolean isEmpty() {
    return Double.isNaN(value);
  }

  /** Whether it is a number for which no unit is stated, and which is therefore in SI. */
  boolean isBare() {
    return symbol.isEmpty() && !isEmpty();
  }

  double si() {
    return unit.toSi(value);
  }
}
