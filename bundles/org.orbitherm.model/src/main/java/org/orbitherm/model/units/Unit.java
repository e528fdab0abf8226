package org.orbitherm.model.units;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A unit: a value in SI is {@code scale * value + offset}. Only degC and degF on their own have an
 * offset; inside a compound unit they stand for a difference.
 */
public record Unit(double scale, double offset, Dimension dimension) {
  public static final double ZERO_CELSIUS = 273.15;
  public static final Unit ONE = new Unit(1, 0, Dimension.NONE);

  private static final Map<String, Unit> PARSED = new ConcurrentHashMap<>();

  /**
   * Reads a unit such as "W/(m K)", "J/kg/K" or "cm2". Empty text and "1" are a pure number.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Unit parse(String text) {
    Unit known = PARSED.get(text);
    if (known == null) {
      known = UnitReader.readWhole(text.strip());
      PARSED.put(text, known);
    }
    return known;
  }

  public double toSi(double value) {
    return scale * value + offset;
  }

  public double fromSi(double value) {
    return (value - offset) / scale;
  }

  Unit times(Unit other) {
    return new Unit(scale * other.scale, 0, dimension.times(other.dimension));
  }

  Unit times(double factor) {
    return new Unit(scale * factor, 0, dimension);
  }

  Unit power(int exponent) {
    return new Unit(
        Math.pow(scale, exponent),
        0,
        dimension
            .power(exponent)
            .orElseThrow(() -> new IllegalArgumentException("the power of the unit is too high")));
  }
}
