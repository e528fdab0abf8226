package org.orbitherm.model.validation;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.model.units.Unit;

/**
 * An expression that is only a number and its unit.
 *
 * @param symbol the unit as written; empty for a bare number
 */
record Literal(double number, String symbol) {
  private static final Pattern FORM =
      Pattern.compile("([-+]?[0-9.]++(?:[eED][-+]?[0-9]++)?)\\s*+([^+*]*+)");

  static Optional<Literal> of(String text) {
    OptionalDouble plain = Numbers.parse(text);
    if (plain.isPresent()) {
      return Optional.of(new Literal(plain.getAsDouble(), ""));
    }
    Matcher parts = FORM.matcher(text.strip());
    OptionalDouble number =
        parts.matches() ? Numbers.parse(parts.group(1)) : OptionalDouble.empty();
    if (number.isEmpty()) {
      return Optional.empty();
    }
    try {
      Unit.parse(parts.group(2));
      return Optional.of(new Literal(number.getAsDouble(), parts.group(2)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  boolean isBare() {
    return symbol.isEmpty();
  }

  Unit unit() {
    return Unit.parse(symbol);
  }

  double si() {
    return unit().toSi(number);
  }

  /** The same number in another unit. */
  Literal in(String other) {
    return new Literal(number, other);
  }

  String text() {
    return (Numbers.rounded(number, 6) + " " + symbol).strip();
  }
}
