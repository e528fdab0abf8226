package org.orbitherm.exchange.tables;

import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.units.Numbers;

/**
 * What the number format of a cell adds to its meaning: a spreadsheet stores 0:30:00 as a fraction
 * of a day, and 50 % as 0.5 (ECMA-376 part 1, 18.8.30 and 18.8.31).
 *
 * @param unit a unit that the format prints after the number; empty if there is none
 */
record CellFormat(Kind kind, String unit) {
  /** How the number is shown. */
  enum Kind {
    NUMBER,
    PERCENT,
    TIME,
    DATE
  }

  static final CellFormat PLAIN = new CellFormat(Kind.NUMBER, "");

  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|([°℃])");
  private static final Pattern DIGITS = Pattern.compile("[#0?][#0?.,]*(?:[eE][-+]0+)?");
  private static final Pattern DECORATION =
      Pattern.compile("(?i)\\[(?![hms]+])[^\\]]*]|[_*].|general");
  private static final DateTimeFormatter DATE_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);

  /** In days. A longer time is a date of which only the time is shown. */
  private static final double LONGEST_DURATION = 10_000;

  private static final double DAY = 86_400;

  /** From the number of a format and its code, which built-in formats may lack. */
  static CellFormat of(int id, @Nullable String code) {
    if (code == null) {
      boolean time = (id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47);
      boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      Kind other = id == 9 || id == 10 ? Kind.PERCENT : Kind.NUMBER;
      return new CellFormat(time ? Kind.TIME : date ? Kind.DATE : other, "");
    }
    String positive = DECORATION.matcher(code.split(";", -1)[0]).replaceAll("");
    String signs = LITERAL.matcher(positive).replaceAll("").toLowerCase(Locale.ROOT);
    if (!DIGITS.matcher(signs.replaceAll("s[.,]0+", "s")).find()
        && signs.matches("(?s).*[ydhms].*")) {
      boolean date = signs.contains("y") || !signs.matches("(?s).*(?:[hs]|\\[m).*");
      return new CellFormat(date ? Kind.DATE : Kind.TIME, "");
    }
    if (signs.contains("%")) {
      return new CellFormat(Kind.PERCENT, "");
    }
    String unit = UnitSpelling.usual(printed(positive));
    // A comma after the digits divides by a thousand, so the unit is not that of the stored number.
    boolean scaled = signs.strip().endsWith(",");
    return !scaled && UnitSpelling.parse(unit).isPresent()
        ? new CellFormat(Kind.NUMBER, unit)
        : PLAIN;
  }

  /** What a format prints after its digits. */
  private static String printed(String code) {
    Matcher digits = DIGITS.matcher(code);
    String rest = digits.lookingAt() ? code.substring(digits.end()) : code;
    return rest.replace("\"", "").replace("\\", "").strip();
  }

  /** A stored number as text that says all that the cell shows, with no rounding. */
  String text(double value, boolean from1904) {
    if (kind == Kind.NUMBER) {
      return unit.isEmpty() ? Numbers.exact(value) : Numbers.exact(value) + " " + unit;
    }
    if (kind == Kind.PERCENT) {
      return Numbers.rounded(100 * value, 12) + "%";
    }
    if (kind == Kind.TIME && Math.abs(value) < LONGEST_DURATION) {
      Duration time = Duration.of(Math.round(Math.abs(value) * DAY * 1e6), ChronoUnit.MICROS);
      return String.format(
              Locale.ROOT,
              "%s%d:%02d:%02d.%06d",
              value < 0 ? "-" : "",
              time.toHours(),
              time.toMinutesPart(),
              time.toSecondsPart(),
              time.toNanosPart() / 1000)
          .replace(".000000", "");
    }
    LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    return dayZero
        .atStartOfDay()
        .plus(Math.round(value * DAY * 1e3), ChronoUnit.MILLIS)
        .format(DATE_TIME)
        .replace(".000", "");
  }
}
