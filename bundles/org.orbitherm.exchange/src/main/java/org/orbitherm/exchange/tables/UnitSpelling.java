package org.orbitherm.exchange.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orbitherm.model.units.Unit;

/** Units as they are typed in tables, turned into the symbols that {@link Unit} reads. */
final class UnitSpelling {
  /** Each symbol with its other spellings. Letter case is ignored, as none has a rival in it. */
  private static final List<String> SPELLINGS =
      List.of(
          "K kelvin °K degK К",
          "degC celsius oC",
          "°C °С",
          "C",
          "degF fahrenheit F",
          "°F",
          "J Дж",
          "kJ кДж",
          "W watt watts Вт",
          "kW кВт",
          "kg кг",
          "s sec secs second seconds с сек",
          "min mins minute minutes мин",
          "h hrs hour hours ч",
          "m2 м2 м²");

  private static final Map<String, String> SYMBOLS = new HashMap<>();
  private static final Pattern WORD = Pattern.compile("°?\\p{L}+[2²]?");
  private static final Pattern DEGREE_GAP = Pattern.compile("(?i)(deg|°)(?:rees?)?[. ]*(?=[CFK])");
  private static final Pattern MASS_TIMES_DEGREE =
      Pattern.compile("(?i)(?<=/|/\\()(k?g|lb)[-*]?(?=K|°?[CF]|deg)");
  private static final int LONGEST = 40;

  static {
    for (String line : SPELLINGS) {
      String[] words = line.split(" ");
      Arrays.stream(words).forEach(word -> SYMBOLS.put(word.toLowerCase(Locale.ROOT), words[0]));
    }
  }

  private UnitSpelling() {}

  /** The usual spelling; the text itself if that is no unit. */
  static String usual(String typed) {
    if (typed.length() > LONGEST) {
      return typed;
    }
    String text = typed.replace('º', '°').replace('˚', '°').replace('⋅', '·');
    text = DEGREE_GAP.matcher(text).replaceAll("$1");
    text = MASS_TIMES_DEGREE.matcher(text).replaceAll("$1 ");
    text =
        WORD.matcher(text)
            .replaceAll(
                word -> SYMBOLS.getOrDefault(word.group().toLowerCase(Locale.ROOT), word.group()));
    return parse(text).isPresent() ? text : typed;
  }

  /** The unit that a symbol names. Empty text, a dash and a number name none. */
  static Optional<Unit> parse(String symbol) {
    if (symbol.isEmpty() || symbol.equals("-") || Character.isDigit(symbol.charAt(0))) {
      return Optional.empty();
    }
    try {
      return Optional.of(Unit.parse(symbol));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
