package org.orbitherm.exchange.tables;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orbitherm.model.units.Numbers;

/** Works out from a whole table whether 1,234 and 1.234 are decimals or thousands. */
final class DecimalMark {
  private static final Pattern COULD_BE_THOUSANDS =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  private final Supplier<Stream<String>> numberCells;
  private boolean scanned;
  private boolean seenPoint;
  private boolean seenComma;

  DecimalMark(Supplier<Stream<String>> numberCells) {
    this.numberCells = numberCells;
  }

  /** Whether the mark in a number is safe to take as the decimal one. */
  boolean isDecimal(String number) {
    int length = number.length();
    boolean threeDecimals =
        length > 4 && (number.charAt(length - 4) == '.' || number.charAt(length - 4) == ',');
    if (!threeDecimals || !COULD_BE_THOUSANDS.matcher(number).matches()) {
      return true;
    }
    if (!scanned) {
      scanned = true;
      numberCells.get().forEach(this::observe);
    }
    return number.indexOf(',') >= 0 ? seenComma && !seenPoint : !seenComma;
  }

  private void observe(String cell) {
    boolean comma = cell.indexOf(',') >= 0;
    boolean news = comma ? !seenComma : !seenPoint && cell.indexOf('.') >= 0;
    if (news
        && Numbers.parse(cell.replace(',', '.')).isPresent()
        && !COULD_BE_THOUSANDS.matcher(cell).matches()) {
      seenComma |= comma;
      seenPoint |= !comma;
    }
  }
}
