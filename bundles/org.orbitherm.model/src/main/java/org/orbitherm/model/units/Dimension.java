package org.orbitherm.model.units;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** A physical dimension, as powers of the watt, metre, second, kelvin, ampere and mole. */
public record Dimension(int watt, int metre, int second, int kelvin, int ampere, int mole) {
  public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0, 0);
  public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0, 0);
  public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1, 0, 0);

  /** Units that read better than their powers of the base units. */
  private static final List<String> FAMILIAR =
      List.of("J", "J/K", "kg", "kg/s", "kg/m3", "J/kg", "J/kg/K", "Pa", "V", "ohm", "V/K");

  public Dimension times(Dimension other) {
    return new Dimension(
        watt + other.watt,
        metre + other.metre,
        second + other.second,
        kelvin + other.kelvin,
        ampere + other.ampere,
        mole + other.mole);
  }

  /** This dimension to a power, if that leaves whole exponents. */
  public Optional<Dimension> power(double exponent) {
    int[] powers = powers();
    for (int k = 0; k < powers.length; k++) {
      double exact = powers[k] * exponent;
      if (!(Math.abs(exact - Math.rint(exact)) < 1e-9 && Math.abs(exact) < 100)) {
        return Optional.empty();
      }
      powers[k] = (int) Math.rint(exact);
    }
    return Optional.of(
        new Dimension(powers[0], powers[1], powers[2], powers[3], powers[4], powers[5]));
  }

  public Dimension inverse() {
    return new Dimension(-watt, -metre, -second, -kelvin, -ampere, -mole);
  }

  private int[] powers() {
    return new int[] {watt, metre, second, kelvin, ampere, mole};
  }

  /** The SI unit, such as "W/m/K"; "1" for a pure number. */
  @Override
  public String toString() {
    for (String unit : FAMILIAR) {
      if (Unit.parse(unit).dimension().equals(this)) {
        return unit;
      }
    }
    List<String> symbols = List.of("W", "m", "s", "K", "A", "mol");
    StringJoiner above = new StringJoiner(" ").setEmptyValue("1");
    StringBuilder below = new StringBuilder();
    int[] powers = powers();
    for (int k = 0; k < powers.length; k++) {
      String factor = symbols.get(k) + (Math.abs(powers[k]) > 1 ? Math.abs(powers[k]) : "");
      if (powers[k] > 0) {
        above.add(factor);
      } else if (powers[k] < 0) {
        below.append('/').append(factor);
      }
    }
    return above + below.toString();
  }
}
