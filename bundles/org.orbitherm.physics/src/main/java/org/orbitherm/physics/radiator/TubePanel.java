package org.orbitherm.physics.radiator;

import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.fin.RadiatingFin;

/**
 * A flat panel of tubes with a rectangular fin on each side, whose parts do not see each other
 * (Belozertsev et al. 2018, 4.55 to 4.70, corrected). The fin is taken at the mean wall
 * temperature. Headers and armour are left out.
 *
 * @param fin from a tube to the middle of the web, in m
 * @param faces how many of the two radiate
 */
public record TubePanel(
    double diameter,
    double bore,
    double fin,
    double thickness,
    double conductivity,
    double emissivity,
    double faces) {
  public double pitch() {
    return diameter + 2 * fin;
  }

  /** The heat over that of a panel at the wall temperature throughout. */
  public double efficiency(double wall, double sink) {
    if (fin == 0) {
      return 1;
    }
    double irradiation = Math.pow(sink / wall, 4);
    double number = faces / 2 * RadiatingFin.number(emissivity, wall, fin, conductivity, thickness);
    return (diameter
            + 2
                * fin
                * RadiatingFin.tapered(number, 1, irradiation).solve().efficiency()
                / (1 - irradiation))
        / pitch();
  }

  /** The plan area per heat, in m2/W, given the film coefficient in the bore. */
  public double specificArea(double inlet, double outlet, double sink, double film) {
    Numerics.require(bore < diameter, "the bore must be below the diameter");
    Numerics.require(
        inlet > outlet && outlet > sink, "the outlet must lie between the inlet and the sink");
    double mean = (inlet + outlet) / 2;
    double radiance = faces * emissivity * Constants.SIGMA;
    double resistance = pitch() / (film * Math.PI * bore);
    double wall =
        Numerics.root(
            each ->
                mean
                    - each
                    - resistance
                        * radiance
                        * efficiency(each, sink)
                        * (Math.pow(each, 4) - Math.pow(sink, 4)),
            sink + 1e-6 * (mean - sink),
            mean);
    double effective = faces * emissivity * efficiency(wall, sink);
    return Cooling.area(
            1,
            inlet,
            outlet,
            effective,
            resistance,
            effective * Constants.SIGMA * Math.pow(sink, 4))
        / (inlet - outlet);
  }

  /** In kg per m2 of plan area. */
  public double arealMass(double tubeDensity, double coolantDensity, double finDensity) {
    return (Math.PI
                / 4
                * ((diameter * diameter - bore * bore) * tubeDensity + bore * bore * coolantDensity)
            + 2 * fin * thickness * finDensity)
        / pitch();
  }
}
