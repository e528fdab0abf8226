package org.orbitherm.exchange.deck;

import org.orbitherm.model.ModelException;
import org.orbitherm.model.units.Numbers;

/** A line of a deck. It prints as its place. */
public record Line(String file, int number, String text) {
  public Line with(String other) {
    return new Line(file, number, other);
  }

  public ModelException fault(String cause) {
    return new ModelException(this + ": " + cause);
  }

  /** The text in quotes, for a message. */
  public String quoted() {
    return "'" + Numbers.excerpt(text.strip().replaceAll("\\s+", " ")) + "'";
  }

  @Override
  public String toString() {
    return file + ":" + number;
  }
}
