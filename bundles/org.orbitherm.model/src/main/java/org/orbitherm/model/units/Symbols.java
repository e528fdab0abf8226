package org.orbitherm.model.units;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The unit symbols. Factors are from NIST SP 811 (2008), appendix B; the Btu and calorie are the
 * international ones.
 */
public final class Symbols {
  private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

  static {
    Unit watt = base(1, 0, 0, 0, 0, 0);
    Unit metre = base(0, 1, 0, 0, 0, 0);
    Unit second = base(0, 0, 1, 0, 0, 0);
    Unit kelvin = base(0, 0, 0, 1, 0, 0);
    Unit joule = base(1, 0, 1, 0, 0, 0);
    Unit kilogram = base(1, -2, 3, 0, 0, 0);
    Unit pascal = base(1, -3, 1, 0, 0, 0);
    prefixed("W", watt, "umkM");
    prefixed("m", metre, "numck");
    prefixed("s", second, "um");
    prefixed("K", kelvin, "m");
    prefixed("J", joule, "mkM");
    prefixed("Wh", joule.times(3600), "k");
    prefixed("g", kilogram.times(1e-3), "mk");
    prefixed("N", base(1, -1, 1, 0, 0, 0), "mk");
    prefixed("Pa", pascal, "umkMG");
    prefixed("bar", pascal.times(1e5), "m");
    prefixed("A", base(0, 0, 0, 0, 1, 0), "m");
    prefixed("V", base(1, 0, 0, 0, -1, 0), "um");
    prefixed("ohm", base(1, 0, 0, 0, -2, 0), "mk");
    prefixed("mol", base(0, 0, 0, 0, 0, 1), "mk");
    prefixed("L", metre.power(3).times(1e-3), "m");
    prefixed("cal", joule.times(4.1868), "k");
    add("degC °C ℃ C", new Unit(1, Unit.ZERO_CELSIUS, Dimension.TEMPERATURE));
    add("degF °F", new Unit(5.0 / 9, 459.67 * 5 / 9, Dimension.TEMPERATURE));
    add("degR °R", kelvin.times(5.0 / 9));
    add("min", second.times(60));
    add("h hr", second.times(3600));
    add("d day days", second.times(86400));
    add("yr", second.times(365.25 * 86400));
    add("Hz", second.power(-1));
    add("rpm", second.power(-1).times(2 * Math.PI / 60));
    add("in", metre.times(0.0254));
    add("mil", metre.times(2.54e-5));
    add("ft", metre.times(0.3048));
    add("au", metre.times(149_597_870_700.0));
    add("lb", kilogram.times(0.45359237));
    add("Btu BTU", joule.times(1055.05585262));
    add("atm", pascal.times(101325));
    add("torr", pascal.times(101325 / 760.0));
    add("psi", pascal.times(6894.757293168));
    add("rad", Unit.ONE);
    add("deg °", Unit.ONE.times(Math.PI / 180));
    add("%", Unit.ONE.times(0.01));
  }

  private Symbols() {}

  public static Optional<Unit> find(String symbol) {
    // The micro sign and the Greek mu both stand for u.
    return Optional.ofNullable(UNITS.get(symbol.replace('µ', 'u').replace('μ', 'u')));
  }

  public static List<String> all() {
    return List.copyOf(UNITS.keySet());
  }

  private static Unit base(int watt, int metre, int second, int kelvin, int ampere, int mole) {
    return new Unit(1, 0, new Dimension(watt, metre, second, kelvin, ampere, mole));
  }

  private static void add(String symbols, Unit unit) {
    Arrays.stream(symbols.split(" ")).forEach(symbol -> UNITS.put(symbol, unit));
  }

  private static void prefixed(String symbol, Unit unit, String prefixes) {
    double[] factors = {1e-9, 1e-6, 1e-3, 1e-2, 1e3, 1e6, 1e9};
    UNITS.put(symbol, unit);
    prefixes
        .chars()
        .forEach(
            prefix ->
                UNITS.put((char) prefix + symbol, unit.times(factors["numckMG".indexOf(prefix)])));
  }
}
