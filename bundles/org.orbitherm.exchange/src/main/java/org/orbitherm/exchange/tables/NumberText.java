package org.orbitherm.exchange.tables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell split into a number and what follows it.
 *
 * @param digits the number with no thousands separators, and a point as its decimal mark
 * @param decimalMark the point or comma that is, or would be, its decimal mark; else {@link #NONE}
 * @param groupMark the point or comma that separates its thousands; else {@link #NONE}
 * @param ambiguous whether the decimal mark could as well separate thousands, as in 1.200
 * @param unit the text after the number
 */
record NumberText(String digits, char decimalMark, char groupMark, boolean ambiguous, String unit) {
  static final char NONE = '\0';

  private static final String UNIT = "\\h*(?<unit>(?:[\\p{L}°º˚℃%].*)?)";
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?<number>[-+]?(?=[.,]?\\d)\\d*+(?<mark>[.,])?\\d*+(?:[eEdD][-+]?\\d++)?)" + UNIT);
  private static final Pattern GROUPED =
      Pattern.compile(
          "(?<whole>[-+]?[1-9]\\d{0,2}(?<group>[.,'’\\h])\\d{3}(?:\\k<group>\\d{3}){0,5})"
              + "(?:(?!\\k<group>)(?<mark>[.,])(?<fraction>\\d*+))?"
              + UNIT);
  private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern BEGINNING = Pattern.compile("[-+−–]?[.,]?\\d");

  static Optional<NumberText> of(String cell) {
    String text = cell.replace('−', '-').replace('–', '-');
    Matcher plain = PLAIN.matcher(text);
    if (plain.matches()) {
      String number = plain.group("number");
      return Optional.of(
          new NumberText(
              number.replace(',', '.'),
              plain.group("mark") == null ? NONE : plain.group("mark").charAt(0),
              NONE,
              couldBeThousands(number),
              plain.group("unit")));
    }
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() ? Optional.of(ofGrouped(grouped)) : Optional.empty();
  }

  private static NumberText ofGrouped(Matcher match) {
    String group = match.group("group");
    String whole = match.group("whole").replace(group, "");
    String mark = match.group("mark");
    String digits = mark == null ? whole : whole + "." + match.group("fraction");
    if (group.equals(".") || group.equals(",")) {
      char decimal = group.equals(".") ? ',' : '.';
      return new NumberText(digits, decimal, group.charAt(0), false, match.group("unit"));
    }
    return new NumberText(
        digits, mark == null ? NONE : mark.charAt(0), NONE, false, match.group("unit"));
  }

  /** Whether nothing but a unit follows the number. */
  boolean isValue() {
    return unit.isEmpty() || UnitSpelling.parse(UnitSpelling.usual(unit)).isPresent();
  }

  static boolean couldBeThousands(String number) {
    int mark = number.length() - 4;
    return mark > 0
        && (number.charAt(mark) == '.' || number.charAt(mark) == ',')
        && COULD_BE_THOUSANDS.matcher(number).matches();
  }

  static boolean beginsNumber(String cell) {
    return BEGINNING.matcher(cell).lookingAt();
  }
}
