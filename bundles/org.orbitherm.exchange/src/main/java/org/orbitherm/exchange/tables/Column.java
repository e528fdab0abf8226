package org.orbitherm.exchange.tables;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orbitherm.model.units.Unit;

/**
 * A column as its header gives it.
 *
 * @param header the whole text
 * @param name the text without the unit
 * @param unit the unit after the name or in a row of units; empty if there is none
 */
record Column(int index, String header, String name, String unit) {
  private static final Pattern WITH_BRACKETS =
      Pattern.compile("(?s)(.*?)[\\s\\h]*(?:\\[([^\\[\\]]*)\\]|\\(((?:[^()]|\\([^()]*\\))*+)\\))");

  private static final Pattern WITHOUT_BRACKETS =
      Pattern.compile("(?i)(.+?)(?:\\s+in\\s+|\\s*[,/_]\\s*|\\s+)([^\\s,_]+)");

  /** Only these take a unit without brackets, and only their own, as "panel C" may name a node. */
  private static final Map<String, String> SI_UNITS =
      Map.of(
          "time",
          "s",
          "temperature",
          "K",
          "minimum",
          "K",
          "maximum",
          "K",
          "capacity",
          "J/K",
          "load",
          "W",
          "mass",
          "kg",
          "cp",
          "J/kg/K",
          "conductance",
          "W/K",
          "resistance",
          "K/W");

  private static final Map<String, List<String>> OTHER_NAMES =
      Map.of(
          "capacity", List.of("heat capacity", "thermal capacity", "capacitance"),
          "load", List.of("heat load"),
          "minimum", List.of("min", "tmin", "t min", "minimum temperature", "min temperature"),
          "maximum", List.of("max", "tmax", "t max", "maximum temperature", "max temperature"),
          "cp", List.of("specific heat", "specific heat capacity", "c p"),
          "conductance", List.of("thermal conductance"),
          "resistance", List.of("thermal resistance", "rth"),
          "unit", List.of("units"),
          "time", List.of("elapsed time", "timestamp", "date time", "date/time", "datetime"));

  private static final List<String> OF_WORDS =
      List.of("name", "node", "kind", "from", "to", "description");

  static Column of(int index, String header) {
    if (header.length() <= 500) {
      Matcher match = WITH_BRACKETS.matcher(header);
      if (match.matches()) {
        String unit = Objects.requireNonNullElse(match.group(2), match.group(3)).strip();
        return new Column(index, header, match.group(1), UnitSpelling.usual(unit));
      }
      match = WITHOUT_BRACKETS.matcher(header);
      if (match.matches()) {
        Column split =
            new Column(index, header, match.group(1), UnitSpelling.usual(match.group(2)));
        if (split.hasItsUnit()) {
          return split;
        }
      }
    }
    return new Column(index, header, header, "");
  }

  private boolean hasItsUnit() {
    Unit given = UnitSpelling.parse(unit).orElse(Unit.ONE);
    return is("value")
        ? CouplingLaw.inUnit(given).isPresent()
        : SI_UNITS.entrySet().stream()
            .filter(each -> Unit.parse(each.getValue()).dimension().equals(given.dimension()))
            .anyMatch(each -> is(each.getKey()));
  }

  /** Whether it has this name, or another with the same meaning. */
  boolean is(String wanted) {
    return name.equalsIgnoreCase(wanted)
        || OTHER_NAMES.getOrDefault(wanted, List.of()).stream()
            .anyMatch(other -> other.equalsIgnoreCase(name.replaceAll("[\\s_]+", " ")));
  }

  /** Whether it holds names or words, even where they look like numbers or units. */
  boolean holdsWords() {
    return OF_WORDS.stream().anyMatch(name::equalsIgnoreCase);
  }

  Column withUnit(String symbol) {
    return new Column(index, header, name, symbol);
  }
}
