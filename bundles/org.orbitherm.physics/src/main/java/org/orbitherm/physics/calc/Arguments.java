package org.orbitherm.physics.calc;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The inputs of one run of a calculator. */
public record Arguments(Map<String, Object> values) {

  /** A number in SI; NaN for an optional one that was left out. */
  public double get(String name) {
    return (Double) Objects.requireNonNull(values.get(name), name);
  }

  public double get(String name, double otherwise) {
    return Double.isNaN(get(name)) ? otherwise : get(name);
  }

  public String word(String name) {
    return (String) Objects.requireNonNull(values.get(name), name);
  }

  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    return Enum.valueOf(type, word(name).toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
