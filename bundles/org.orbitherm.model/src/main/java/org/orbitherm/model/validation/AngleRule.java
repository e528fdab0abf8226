package org.orbitherm.model.validation;

import java.util.Optional;
import org.orbitherm.model.units.Numbers;

/** Nobody means a whole number of radians, though a small one lies in the range of any angle. */
final class AngleRule implements ValueRule {
  @Override
  public Optional<String> objection(FieldValue value) {
    double angle = value.peak();
    if (!value.symbol().equals("deg")
        || angle == 0
        || angle != Math.rint(angle)
        || !value.isBare()) {
      return Optional.empty();
    }
    return Optional.of(
        "which is " + Numbers.rounded(Math.toDegrees(angle), 4) + " deg; " + value.advice("deg"));
  }
}
