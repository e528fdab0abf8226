package org.orbitherm.physics;

import java.util.Locale;
import java.util.function.Supplier;

/** Hears where a method is used outside the range in which it holds. The method still answers. */
@FunctionalInterface
public interface Validity {
  /** For the iterations of a solve, which may stray anywhere. */
  Validity IGNORE = (excess, cause) -> {};

  /** For a calculator, which has no other way to warn. */
  Validity REFUSE =
      (excess, cause) -> {
        throw new IllegalArgumentException(cause.get());
      };

  /** Notes one doubt. The excess is above 0, and grows with the distance from the range. */
  void doubt(double excess, Supplier<String> cause);

  default void require(boolean condition, String cause) {
    if (!condition) {
      doubt(1, () -> cause);
    }
  }

  /** Checks a value that is not negative, with a slack of a millionth for rounding. */
  default void range(String quantity, double value, double low, double high) {
    if (value < low * (1 - 1e-6) || value > high * (1 + 1e-6)) {
      doubt(
          value < low ? 1 - value / low : 1 - high / value,
          () ->
              quantity
                  + " is "
                  + brief(value)
                  + ", but the law holds only "
                  + (Double.isInfinite(high)
                      ? "above " + brief(low)
                      : (low == 0 ? "up" : "from " + brief(low)) + " to " + brief(high)));
    }
  }

  /**
   * The gravity in m/s2 for a law that is driven by it: in free fall, a residual millionth of the
   * Earth's.
   */
  default double gravity(double gravity) {
    require(
        gravity >= 1e-3 * Constants.GRAVITY,
        "the law needs gravity, and this case has next to none");
    return Math.max(gravity, 1e-6 * Constants.GRAVITY);
  }

  private static String brief(double value) {
    return String.format(Locale.ROOT, "%.4g", value)
        .replaceFirst("\\.0*(?=e|$)|(\\.\\d*?[1-9])0+(?=e|$)", "$1")
        .replaceFirst("e\\+?(-?)0?", "e$1");
  }
}
