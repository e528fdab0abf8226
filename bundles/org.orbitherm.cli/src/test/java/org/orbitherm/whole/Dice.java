package org.orbitherm.whole;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitherm.model.units.Numbers;

/**
 * Fills in templates from a seed. {@code [a|b]} is one of its choices. {@code {1..5 W}} is a value
 * in that range, where the unit T stands for a temperature in K. {@code @name} is what a supplier
 * gives.
 */
final class Dice {
  private static final Pattern CHOICE = Pattern.compile("\\[([^\\[\\]]*)]");
  private static final Pattern VALUE = Pattern.compile("\\{(-?[0-9.]+?)\\.\\.([0-9.]+) ?([^}]*)}");
  private static final Pattern WORD = Pattern.compile("@([a-z]+)");

  /** Another unit, and how a value turns into it. */
  private record Other(String unit, double factor, double offset) {}

  /** The factors are the definitions of these units (NIST SP 811). */
  private static final Map<String, List<Other>> OTHERS =
      Map.of(
          "T",
              List.of(
                  new Other("degC", 1, -273.15),
                  new Other("degF", 1.8, -459.67),
                  new Other("degR", 1.8, 0)),
          "W", List.of(new Other("mW", 1e3, 0), new Other("Wh/min", 1 / 60.0, 0)),
          "W/K", List.of(new Other("mW/K", 1e3, 0), new Other("W/degF", 1 / 1.8, 0)),
          "J/K", List.of(new Other("kJ/K", 1e-3, 0), new Other("Wh/degC", 1 / 3600.0, 0)),
          "m2", List.of(new Other("cm2", 1e4, 0), new Other("ft2", 1 / (0.3048 * 0.3048), 0)),
          "mm", List.of(new Other("in", 1 / 25.4, 0), new Other("m", 1e-3, 0)),
          "kg", List.of(new Other("lb", 1 / 0.45359237, 0), new Other("g", 1e3, 0)),
          "km", List.of(new Other("m", 1e3, 0)),
          "deg", List.of(new Other("rad", Math.PI / 180, 0)),
          "s", List.of(new Other("min", 1 / 60.0, 0), new Other("ms", 1e3, 0)));

  private final Random random;
  private final Random units;

  /** Makes dice. With other units they give the same values, spelled in another way. */
  Dice(long seed, boolean otherUnits) {
    random = new Random(new SplittableRandom(seed).nextLong());
    units = otherUnits ? new Random(seed) : null;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String fill(String template) {
    return fill(template, Map.of());
  }

  String fill(String template, Map<String, Supplier<String>> words) {
    String text = template;
    while (CHOICE.matcher(text).find()) {
      text =
          CHOICE
              .matcher(text)
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(pick(List.of(found.group(1).split("\\|", -1)))));
    }
    text =
        VALUE
            .matcher(text)
            .replaceAll(
                found ->
                    value(
                        Double.parseDouble(found.group(1)),
                        Double.parseDouble(found.group(2)),
                        found.group(3)));
    return WORD.matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(words.get(found.group(1)).get()));
  }

  private String value(double low, double high, String unit) {
    String digits = Numbers.rounded(low + (high - low) * random.nextDouble(), 4);
    if (units == null || !OTHERS.containsKey(unit)) {
      return (digits + " " + (unit.equals("T") ? "K" : unit)).strip();
    }
    Other other = OTHERS.get(unit).get(units.nextInt(OTHERS.get(unit).size()));
    return (Double.parseDouble(digits) * other.factor + other.offset) + " " + other.unit;
  }
}
