package org.orbitherm.exchange.tables;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column as its header gives it.
 *
 * @param header the whole text
 * @param name the text without the unit
 * @param unit the text in square or round brackets at the end; empty if there is none
 */
record Column(int index, String header, String name, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?s)(.*?)[\\s\\h]*(?:\\[([^\\[\\]]*)\\]|\\(((?:[^()]|\\([^()]*\\))*+)\\))");

  /** Headers are often typed in one letter case throughout. */
  private static final List<String> USUAL_UNITS =
      List.of(
          "K", "degC", "degF", "°C", "C", "J/K", "kJ/K", "W", "kW", "s", "min", "h", "W/K", "m2");

  static Column of(int index, String header) {
    Matcher match = WITH_UNIT.matcher(header);
    if (header.length() > 500 || !match.matches()) {
      return new Column(index, header, header, "");
    }
    String unit = Objects.requireNonNullElse(match.group(2), match.group(3)).strip();
    return new Column(
        index,
        header,
        match.group(1),
        USUAL_UNITS.stream()
            .filter(unit.replaceFirst("(?i)^deg ", "deg")::equalsIgnoreCase)
            .findAny()
            .orElse(unit));
  }

  boolean is(String wanted) {
    return name.equalsIgnoreCase(wanted);
  }
}
