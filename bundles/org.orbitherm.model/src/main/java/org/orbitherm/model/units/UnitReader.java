package org.orbitherm.model.units;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the unit after a number, and stops where the text is no longer a unit. */
public final class UnitReader {
  private static final Pattern SYMBOL =
      Pattern.compile("(°\\p{L}?|℃|%|\\p{L}+)(?:\\^?([0-9²³⁴])|\\^(-[0-9]))?(?![0-9_(])");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*");
  private static final int DEEPEST = 5;

  /** Knows the parameters that could be mistaken for units. */
  public interface Rivals {
    boolean isDefined(String name);

    /**
     * Called when a name is read as a unit although it is also defined; may throw if that is
     * ambiguous.
     */
    void takenAsUnit(String name, Dimension dimension);
  }

  private static final Rivals NO_RIVALS =
      new Rivals() {
        @Override
        public boolean isDefined(String name) {
          return false;
        }

        @Override
        public void takenAsUnit(String name, Dimension dimension) {}
      };

  private final String text;
  private final Rivals rivals;
  private int at;

  public UnitReader(String text, int at, Rivals rivals) {
    this.text = text;
    this.at = at;
    this.rivals = rivals;
  }

  static Unit readWhole(String text) {
    UnitReader reader =
        new UnitReader(text, text.startsWith("1") || text.equals("-") ? 1 : 0, NO_RIVALS);
    Unit unit = reader.read().orElse(Unit.ONE);
    if (reader.at < text.length()) {
      throw new IllegalArgumentException("'" + Numbers.excerpt(text) + "' is not a known unit");
    }
    return unit;
  }

  /** Where the unit ended. */
  public int position() {
    return at;
  }

  /** The unit here, if there is one. */
  public Optional<Unit> read() {
    return Optional.ofNullable(product(0));
  }

  /** Factors joined by spaces bind tightest, so "W/m K" is W/(m K). */
  private @Nullable Unit product(int depth) {
    Unit unit = depth == 0 && next() == '(' ? null : run(depth);
    while (next() == '/' || (unit != null && next() == '*')) {
      int before = at;
      boolean tight =
          unit != null
              && at + 1 < text.length()
              && text.charAt(at) != ' '
              && text.charAt(at + 1) != ' ';
      boolean divides = next() == '/';
      skipSpaces();
      at++;
      String name = word();
      Unit factor = tight || (divides && !rivals.isDefined(name)) ? run(depth) : null;
      if (factor == null) {
        at = before;
        break;
      }
      if (divides && name.equals("mK")) {
        throw new IllegalArgumentException(
            "mK is a millikelvin; for 'per metre and kelvin' write /(m K)");
      }
      if (rivals.isDefined(name)) {
        rivals.takenAsUnit(name, factor.dimension());
      }
      unit = (unit == null ? Unit.ONE : unit).times(divides ? factor.power(-1) : factor);
    }
    return unit;
  }

  private @Nullable Unit run(int depth) {
    Unit unit = factor(depth);
    while (unit != null) {
      int before = at;
      if (next() == '·' || next() == '.') {
        skipSpaces();
        at++;
      }
      Unit more = factor(depth);
      if (more == null) {
        at = before;
        break;
      }
      unit = unit.times(more);
    }
    return unit;
  }

  private @Nullable Unit factor(int depth) {
    int before = at;
    skipSpaces();
    Unit unit = next() == '(' ? bracket(depth) : symbol();
    if (unit == null) {
      at = before;
    }
    return unit;
  }

  private @Nullable Unit bracket(int depth) {
    at++;
    Unit inner = depth < DEEPEST ? product(depth + 1) : null;
    if (next() != ')') {
      return null;
    }
    skipSpaces();
    at++;
    return inner;
  }

  private @Nullable Unit symbol() {
    Matcher match = SYMBOL.matcher(text).region(at, text.length());
    Unit unit = match.lookingAt() ? Symbols.find(match.group(1)).orElse(null) : null;
    // The pattern can back off to part of a longer name, which is then no unit.
    if (unit == null
        || (match.end() == match.end(1) && word().length() > match.group(1).length())) {
      return null;
    }
    at = match.end();
    String power = match.group(2) != null ? match.group(2) : match.group(3);
    return power == null
        ? unit
        : unit.power(Integer.parseInt(power.replace('²', '2').replace('³', '3').replace('⁴', '4')));
  }

  /** The name that follows, after any spaces and opening brackets. */
  private String word() {
    int begin = at;
    while (begin < text.length() && (text.charAt(begin) == ' ' || text.charAt(begin) == '(')) {
      begin++;
    }
    Matcher match = WORD.matcher(text).region(begin, text.length());
    return match.lookingAt() ? match.group() : "";
  }

  private char next() {
    int probe = at;
    while (probe < text.length() && text.charAt(probe) == ' ') {
      probe++;
    }
    return probe < text.length() ? text.charAt(probe) : '\0';
  }

  private void skipSpaces() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
  }
}
