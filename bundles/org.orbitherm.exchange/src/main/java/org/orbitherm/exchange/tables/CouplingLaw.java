package org.orbitherm.exchange.tables;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.orbitherm.model.CouplingRows;
import org.orbitherm.model.units.Unit;

/** The kinds of coupling as tables name them, and what a value means for each. */
enum CouplingLaw {
  LINEAR(CouplingRows.Kind.LINEAR, "W/K"),
  RESISTANCE(CouplingRows.Kind.LINEAR, "K/W"),
  RADIATIVE(CouplingRows.Kind.RADIATIVE, "m2"),
  FLOW(CouplingRows.Kind.FLOW, "W/K");

  private final CouplingRows.Kind kind;
  private final String siUnit;

  CouplingLaw(CouplingRows.Kind kind, String siUnit) {
    this.kind = kind;
    this.siUnit = siUnit;
  }

  static Optional<CouplingLaw> named(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "linear", "conductance", "conductances", "conductive", "conduction", "gl" ->
          Optional.of(LINEAR);
      case "resistance", "resistances", "thermal resistance", "rth" -> Optional.of(RESISTANCE);
      case "radiative", "radiation", "gr" -> Optional.of(RADIATIVE);
      case "flow", "gf" -> Optional.of(FLOW);
      default -> Optional.empty();
    };
  }

  /** The law that a unit implies; W/K is linear. */
  static Optional<CouplingLaw> inUnit(Unit unit) {
    return Arrays.stream(values()).filter(law -> law.takes(unit)).findFirst();
  }

  CouplingRows.Kind kind() {
    return kind;
  }

  String siUnit() {
    return siUnit;
  }

  private boolean takes(Unit unit) {
    return unit.dimension().equals(Unit.parse(siUnit).dimension());
  }

  /** Whether a value is in K/W, by its unit or else by this law. */
  boolean isResistance(Quantity value) {
    return value.isBare() ? this == RESISTANCE : RESISTANCE.takes(value.unit());
  }

  /** The coupling in W/K, or in m2 for radiation. */
  double coupling(Quantity value, TableReader table) {
    boolean resistance = isResistance(value);
    if (!value.isBare() && !takes(value.unit()) && !(this == LINEAR && resistance)) {
      throw table.fault(
          "a %s coupling cannot be in %s; it needs a unit like %s"
              .formatted(name().toLowerCase(Locale.ROOT), value.symbol(), siUnit));
    }
    double coupling = resistance ? 1 / value.si() : value.si();
    if (!Double.isFinite(coupling)) {
      throw table.fault(
          resistance
              ? "a resistance cannot be 0; give a small one, or make the two nodes one"
              : "the value is beyond the range of numbers");
    }
    if (coupling < 0 && this == FLOW) {
      throw table.fault("a flow cannot be negative; swap its ends instead");
    }
    return coupling;
  }
}
