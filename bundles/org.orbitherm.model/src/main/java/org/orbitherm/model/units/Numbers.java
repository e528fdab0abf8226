package org.orbitherm.model.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  /** The powers of ten that a double holds exactly. */
  private static final double[] TENS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private Numbers() {}

  /** A finite decimal number with an optional E or Fortran D exponent, and nothing else. */
  public static OptionalDouble parse(String text) {
    int length = text.length();
    int at = length > 0 && (text.charAt(0) == '-' || text.charAt(0) == '+') ? 1 : 0;
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; at < length; at++) {
      char each = text.charAt(at);
      if (each >= '0' && each <= '9') {
        digits = count++ < 18 ? 10 * digits + (each - '0') : Long.MAX_VALUE;
      } else if (each == '.' && point < 0) {
        point = count;
      } else {
        break;
      }
    }
    OptionalInt exponent = exponent(text, at);
    if (count == 0 || exponent.isEmpty()) {
      return OptionalDouble.empty();
    }
    int power = exponent.getAsInt() - (point < 0 ? 0 : count - point);
    if (digits < 1L << 53 && Math.abs(power) < TENS.length) {
      // Both operands are exact, so the one rounding is correct (Clinger 1990).
      double size = power < 0 ? digits / TENS[-power] : digits * TENS[power];
      return OptionalDouble.of(text.charAt(0) == '-' ? -size : size);
    }
    double value = Double.parseDouble(text.replace('D', 'E').replace('d', 'E'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static OptionalInt exponent(String text, int begin) {
    if (begin == text.length()) {
      return OptionalInt.of(0);
    }
    int at = begin + 1;
    if ("eEdD".indexOf(text.charAt(begin)) < 0 || at == text.length()) {
      return OptionalInt.empty();
    }
    int sign = text.charAt(at) == '-' ? -1 : 1;
    at += sign < 0 || text.charAt(at) == '+' ? 1 : 0;
    if (at == text.length() || text.length() - at > 6) {
      return OptionalInt.empty();
    }
    int size = 0;
    for (; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return OptionalInt.empty();
      }
      size = 10 * size + (text.charAt(at) - '0');
    }
    return OptionalInt.of(sign * size);
  }

  /** Text that reads back as the same number. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.toString(value).replace(".0E", "e").replace('E', 'e');
  }

  /** A number rounded to some significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return value == 0 ? "0" : Double.toString(value);
    }
    BigDecimal number = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -4 && exponent < Math.max(digits, 7)
        ? number.toPlainString()
        : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** A number with a fixed count of decimals, never "-0.0". */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(value);
  }

  /** The start of a text that a message quotes. */
  public static String excerpt(String text) {
    return text.length() <= 60 ? text : text.substring(0, 57) + "...";
  }
}
