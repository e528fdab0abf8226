package org.orbitherm.exchange.tables;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dates of one column, as seconds after the earliest of them. */
final class Dates {
  private static final Pattern DATE =
      Pattern.compile(
          "(?<a>\\d{4}|\\d\\d?)(?<mark>[-./])(?<b>\\d\\d?)\\k<mark>(?<c>\\d{4}|\\d\\d?)"
              + "(?:(?:T|,?\\h+)(?<clock>.+?)\\h*(?<zone>Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?");

  /** The earliest instant for each order that fits every date; true is for the day first. */
  private final Map<Boolean, Instant> origins = new HashMap<>();

  Dates(List<String> cells) {
    List<String> dates = cells.stream().filter(Dates::isDate).toList();
    for (boolean dayFirst : new boolean[] {true, false}) {
      List<Instant> instants =
          dates.stream().flatMap(date -> instant(date, dayFirst).stream()).toList();
      if (instants.size() == dates.size()) {
        origins.put(dayFirst, Collections.min(instants));
      }
    }
  }

  static boolean isDate(String text) {
    return text.length() >= 6 && text.length() < 60 && DATE.matcher(text).matches();
  }

  /** What a date may mean: nothing if some date does not exist, two times if the order is open. */
  double[] seconds(String date) {
    return origins.entrySet().stream()
        .map(
            origin ->
                Duration.between(origin.getValue(), instant(date, origin.getKey()).orElseThrow()))
        .mapToDouble(since -> since.getSeconds() + since.getNano() / 1e9)
        .distinct()
        .toArray();
  }

  private static Optional<Instant> instant(String text, boolean dayFirst) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return Optional.empty();
    }
    OptionalDouble clock =
        Clock.seconds(Objects.requireNonNullElse(date.group("clock"), "0:00"), false);
    String zone = Objects.requireNonNullElse(date.group("zone"), "Z").replace("UTC", "Z");
    try {
      Instant midnight = day(date, dayFirst).atStartOfDay().toInstant(ZoneOffset.of(zone));
      return clock.isPresent()
          ? Optional.of(midnight.plusNanos(Math.round(clock.getAsDouble() * 1e9)))
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static LocalDate day(Matcher date, boolean dayFirst) {
    int a = Integer.parseInt(date.group("a"));
    int b = Integer.parseInt(date.group("b"));
    int c = Integer.parseInt(date.group("c"));
    if (date.group("a").length() == 4) {
      return LocalDate.of(a, b, c);
    }
    int year = c < 100 ? 2000 + c : c;
    // Where dates are written with points, the day comes first.
    return dayFirst || date.group("mark").equals(".")
        ? LocalDate.of(year, b, a)
        : LocalDate.of(year, a, b);
  }
}
