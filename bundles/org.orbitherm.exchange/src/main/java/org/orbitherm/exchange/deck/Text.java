package org.orbitherm.exchange.deck;

import org.orbitherm.model.units.Numbers;

/**
 * An expression of the model.
 *
 * @param rank 0 for a sum, 1 for a product, 2 for a power, 3 for what never needs brackets
 */
public record Text(String written, int rank) {
  static Text of(double number) {
    return new Text(Numbers.exact(number), number < 0 ? 0 : 3);
  }

  static Text name(String name) {
    return new Text(name, 3);
  }

  Text with(String operator, Text right) {
    int own =
        switch (operator) {
          case "+", "-" -> 0;
          case "*", "/" -> 1;
          default -> 2;
        };
    return new Text(
        atLeast(own == 2 ? 3 : own)
            + " "
            + operator.replace("**", "^")
            + " "
            + right.atLeast(own + 1),
        own);
  }

  String atLeast(int wanted) {
    return rank >= wanted ? written : "(" + written + ")";
  }
}
