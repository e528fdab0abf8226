package org.orbitherm.physics;

/** Physical constants (CODATA 2018, IAU 2012 and 2015). */
public final class Constants {
  /** The Stefan-Boltzmann constant, in W/(m2 K4). */
  public static final double SIGMA = 5.670374419e-8;

  /** The molar gas constant, in J/(mol K). */
  public static final double GAS = 8.314462618;

  /** Standard gravity, in m/s2. */
  public static final double GRAVITY = 9.80665;

  /** The astronomical unit, in m. */
  public static final double AU = 149_597_870_700.0;

  /** The radius of the Sun, in m. */
  public static final double SUN_RADIUS = 6.957e8;

  /** Sunlight at 1 au, in W/m2. */
  public static final double SOLAR = 1361;

  /** The temperature of deep space, in K. */
  public static final double SPACE = 2.7;

  /** One day, in s. */
  public static final double DAY = 86400;

  /** In J/K. */
  public static final double BOLTZMANN = 1.380649e-23;

  /** In C/mol. */
  public static final double FARADAY = 96485.33212;

  private Constants() {}
}
