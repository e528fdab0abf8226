package org.orbitherm.model.units;

/** The scale on which temperatures are shown. */
public enum TemperatureScale {
  CELSIUS("°C", "degC", Unit.ZERO_CELSIUS),
  KELVIN("K", "K", 0);

  private final String symbol;
  private final String unit;
  private final double zero;

  TemperatureScale(String symbol, String unit, double zero) {
    this.symbol = symbol;
    this.unit = unit;
    this.zero = zero;
  }

  /** The symbol to show. */
  public String symbol() {
    return symbol;
  }

  /** The unit as it is typed. */
  public String unit() {
    return unit;
  }

  public double fromKelvin(double kelvin) {
    return kelvin - zero;
  }

  /** A temperature with one decimal and its symbol. */
  public String format(double kelvin) {
    return Numbers.fixed(fromKelvin(kelvin), 1) + " " + symbol;
  }
}
