package org.orbitherm.physics.calc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * One input of a calculator.
 *
 * @param unit SI, or "deg" for an angle, which is passed in radians; empty for a choice
 * @param example a typical value as a user would type it
 * @param optional whether it may be left out; it then takes the example, or NaN if that is empty
 * @param absolute whether it is a temperature, as opposed to a difference
 */
public record Input(
    String name,
    String unit,
    String example,
    String help,
    List<String> choices,
    Range range,
    boolean optional,
    boolean absolute) {

  /** Bounds in SI. */
  public record Range(double low, boolean lowExcluded, double high) {}

  private static Input number(String name, String unit, String example, String help, Range range) {
    return new Input(name, unit, example, help, List.of(), range, false, false);
  }

  public static Input positive(String name, String unit, String example, String help) {
    return number(name, unit, example, help, new Range(0, true, Double.POSITIVE_INFINITY));
  }

  public static Input zeroOrMore(String name, String unit, String example, String help) {
    return between(name, unit, example, help, 0, Double.POSITIVE_INFINITY);
  }

  public static Input between(
      String name, String unit, String example, String help, double low, double high) {
    return number(name, unit, example, help, new Range(low, false, high));
  }

  /** A pure number above 0 and up to 1. */
  public static Input share(String name, String example, String help) {
    return number(name, "1", example, help, new Range(0, true, 1));
  }

  public static Input temperature(String name, String example, String help) {
    return new Input(
        name,
        "K",
        example,
        help,
        List.of(),
        new Range(0, false, Double.POSITIVE_INFINITY),
        false,
        true);
  }

  /** One of some words; the first is the default. */
  public static Input choice(String name, String help, List<String> choices) {
    return new Input(name, "", choices.get(0), help, choices, new Range(0, false, 0), true, false);
  }

  /** The constants of an enum in lower case, with hyphens. */
  public static Input choice(String name, String help, Enum<?>[] constants) {
    return choice(
        name,
        help,
        Arrays.stream(constants)
            .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList());
  }

  /** The same input, which takes its example if it is left out. */
  public Input byDefault() {
    return new Input(name, unit, example, help, choices, range, true, absolute);
  }

  /** The same choice with another default. */
  public Input byDefault(String other) {
    return new Input(name, unit, other, help, choices, range, true, absolute);
  }
}
