package org.orbitherm.exchange.tables;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads durations and times of day, such as 36:00:00 and 2:30 PM. */
final class Clock {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?<sign>-)?(?<first>\\d{1,9}):(?<second>[0-5]\\d)(?::(?<third>[0-5]\\d))?"
              + "(?:[.,](?<fraction>\\d+))?(?:\\h*(?<half>[AP])M)?");

  private Clock() {}

  /** Whether a time such as 12:30 could be hours and minutes as well as minutes and seconds. */
  static boolean isAmbiguous(String text) {
    Matcher time = TIME.matcher(text);
    return time.matches()
        && Stream.of("third", "fraction", "half").allMatch(part -> time.group(part) == null);
  }

  /**
   * The time in s, if the text is one.
   *
   * @param minutesFirst whether an ambiguous time is in minutes and seconds
   */
  static OptionalDouble seconds(String text, boolean minutesFirst) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return OptionalDouble.empty();
    }
    int first = Integer.parseInt(time.group("first"));
    if (time.group("half") != null) {
      first = first % 12 + (time.group("half").equalsIgnoreCase("P") ? 12 : 0);
    }
    double seconds = 60.0 * first + Integer.parseInt(time.group("second"));
    if (time.group("third") != null) {
      seconds = 60 * seconds + Integer.parseInt(time.group("third"));
    } else if (time.group("half") != null || (time.group("fraction") == null && !minutesFirst)) {
      seconds *= 60;
    }
    if (time.group("fraction") != null) {
      seconds += Double.parseDouble("0." + time.group("fraction"));
    }
    return OptionalDouble.of(time.group("sign") == null ? seconds : -seconds);
  }
}
