package org.orbitherm.physics.furnace;

import org.orbitherm.physics.Numerics;

/**
 * A carbon steel from 0 to 1200 degC (Heat and Mass Transfer, 7.4). Contents are in percent of the
 * mass. The enthalpy is that of the tool steel U10.
 */
public record Steel(double carbon, double manganese, double silicon) {
  private static final double[] CONDUCTIVITY = {1, 0.95, 0.85, 0.75, 0.68, 0.68, 0.73};
  private static final double[] ENTHALPY = {
    0, 48.6, 99.2, 154.5, 211, 274.1, 346.3, 421.9, 544.3, 605, 670.7, 741.1, 804.3
  };
  private static final double HOTTEST = 1200;

  public double density() {
    return 7880 - 40 * carbon - 16 * manganese - 73 * silicon;
  }

  public double conductivity(double celsius) {
    return 1.163
        * (60 - 8.7 * carbon - 14.4 * manganese - 29 * silicon)
        * read(CONDUCTIVITY, celsius);
  }

  /** In J/kg above 0 degC. */
  public double enthalpy(double celsius) {
    return 1000 * read(ENTHALPY, celsius);
  }

  private static double read(double[] rows, double celsius) {
    return Numerics.between(rows, celsius / HOTTEST * (rows.length - 1));
  }
}
