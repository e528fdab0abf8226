package org.orbitherm.exchange.tables;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.units.Numbers;

/** Reads a column of times in s, from numbers, clock times or dates. */
final class TimeColumn {
  private static final Pattern HOURS_FIRST = Pattern.compile("(?i)hh?:mm?(?::ss?(?:\\.[s0]+)?)?");
  private static final Pattern MINUTES_FIRST = Pattern.compile("(?i)(?:mm?|min):ss?(?:\\.[s0]+)?");
  private static final Pattern DATE_FORM = Pattern.compile("(?i)utc|.*yy.*");
  private static final double HOUR = 3600;

  private final TableReader table;
  private final Column column;
  private final @Nullable Column day;
  private final NumberColumn numbers;
  private final boolean minutesFirst;
  private final boolean formStated;
  private @Nullable Dates dates;
  private boolean first = true;
  private boolean seenClock;
  private double largestBare;

  /**
   * Checks the unit in the header.
   *
   * @param day a column that holds the date of each time, if there is one
   */
  TimeColumn(TableReader table, Column column, Optional<Column> day) {
    this.table = table;
    this.column = column;
    this.day = day.orElse(null);
    minutesFirst = MINUTES_FIRST.matcher(column.unit()).matches();
    formStated =
        minutesFirst
            || HOURS_FIRST.matcher(column.unit()).matches()
            || DATE_FORM.matcher(column.unit()).matches();
    numbers = new NumberColumn(table, formStated ? column.withUnit("") : column, "s");
  }

  /** Whether the current row has no time and is left out as one of totals or a note. */
  boolean leavesOutAside() {
    return !NumberText.beginsNumber(table.text(column)) && table.leavesOutAside();
  }

  /** The time of the current row. */
  double seconds() {
    String cell = withDay(table::text);
    boolean dated = Dates.isDate(cell);
    if (!first && dated != (dates != null)) {
      throw fault(cell, "is not of the same form as those above; give a date in all rows or none");
    }
    double seconds = dated ? fromDate(cell) : fromClockOrNumber(cell);
    first = false;
    return seconds;
  }

  /** A warning, once all rows are read, if times with no unit may not be seconds. */
  Optional<String> doubt() {
    // A clock time that has lost its format is a fraction of a day.
    return largestBare > 0 && (seenClock || largestBare <= 1)
        ? Optional.of(
            "%s: times with no unit, such as %s, are read as seconds; if they are fractions of a day, head the column time [d]"
                .formatted(table.header().place(), Numbers.rounded(largestBare, 6)))
        : Optional.empty();
  }

  private String withDay(Function<Column, String> cells) {
    String time = cells.apply(column);
    return day != null && Clock.seconds(time, false).isPresent()
        ? (cells.apply(day).replaceFirst(" 0?0:00(:00)?$", "") + " " + time).strip()
        : time;
  }

  private double fromDate(String cell) {
    if (dates == null) {
      dates =
          new Dates(
              table.header().rows().map(row -> withDay(each -> row.text(each.index()))).toList());
      table.warn("the times are dates, and are counted from the earliest, which is 0 s");
    }
    double[] meanings = dates.seconds(cell);
    if (meanings.length != 1) {
      throw fault(
          cell,
          (meanings.length == 0
                  ? "or a date below it does not exist"
                  : "could have the day or the month first")
              + "; write dates as 2026-03-01 14:30:00");
    }
    return meanings[0];
  }

  private double fromClockOrNumber(String cell) {
    OptionalDouble clock = Clock.seconds(cell, minutesFirst);
    if (clock.isEmpty()) {
      Quantity number = numbers.required();
      if (formStated && number.isBare() && number.value() != 0) {
        throw fault(cell, "is not of the form " + column.unit() + ", which the header gives");
      }
      largestBare = Math.max(largestBare, number.isBare() ? number.value() : 0);
      return number.si();
    }
    seenClock = true;
    String reading = "'" + cell + "' is read as " + Numbers.rounded(clock.getAsDouble(), 9) + " s";
    if (!formStated && Clock.isAmbiguous(cell)) {
      table.warnOnce(
          "clock", reading + ", in hours and minutes; head the column time [h:mm] or time [mm:ss]");
    } else if (!formStated && !column.unit().isEmpty()) {
      table.warnOnce("clock", reading + ", though the header says " + column.unit());
    }
    if (first && clock.getAsDouble() >= HOUR) {
      table.warn(reading + "; clock times count from 0:00:00, not from the first row");
    }
    return clock.getAsDouble();
  }

  private ModelException fault(String cell, String cause) {
    return table.fault("the time '" + Numbers.excerpt(cell) + "' " + cause);
  }
}
