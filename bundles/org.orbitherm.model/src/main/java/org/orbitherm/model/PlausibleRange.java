package org.orbitherm.model;

import org.orbitherm.model.units.Unit;

/**
 * The sizes that a field's value has in real hardware. One outside is allowed, but is more likely a
 * slip of the unit.
 *
 * @param least the least magnitude, in SI units
 * @param greatest the greatest magnitude, in SI units
 * @param text as the metamodel gives it: "50 km to 2e6 km", "up to 360 deg" or "at least 100
 *     W/m2/K"
 */
public record PlausibleRange(double least, double greatest, String text) {
  private static final String AT_LEAST = "at least ";

  static PlausibleRange parse(String text) {
    if (text.startsWith(AT_LEAST)) {
      return new PlausibleRange(
          si(text.substring(AT_LEAST.length())), Double.POSITIVE_INFINITY, text);
    }
    String[] ends = text.split(" to ", 2);
    return new PlausibleRange(ends[0].equals("up") ? 0 : si(ends[0]), si(ends[1]), text);
  }

  private static double si(String end) {
    String[] words = end.split(" ", 2);
    return Unit.parse(words.length == 1 ? "" : words[1]).toSi(Double.parseDouble(words[0]));
  }

  /** Whether it holds a value of either sign. Zero is the same in any unit, and always passes. */
  public boolean contains(double value) {
    return containsWithin(value, 1);
  }

  /** Whether it holds a value once both its ends are moved outwards by a factor. */
  public boolean containsWithin(double value, double factor) {
    // The slack lets an end pass that is written in another unit.
    double widening = factor * (1 + 1e-9);
    double size = Math.abs(value);
    return size == 0 || (size * widening >= least && size <= greatest * widening);
  }
}
