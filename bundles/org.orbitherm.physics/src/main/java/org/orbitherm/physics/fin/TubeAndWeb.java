package org.orbitherm.physics.fin;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.radiation.ViewFactors;

/**
 * Isothermal tubes joined in their mid-plane by webs, radiating from both sides (Favorsky and
 * Kadaner, 5.2a). Black ones are solved point by point; grey ones with mean view factors, which is
 * a few percent low.
 *
 * @param halfWeb from a tube to the middle of the web, in m
 */
public record TubeAndWeb(
    double diameter,
    double halfWeb,
    double thickness,
    double conductivity,
    double emissivity,
    double temperature) {

  /** The heat of one tube with its two half-webs, in W per metre. */
  public double heat() {
    double number = RadiatingFin.number(emissivity, temperature, halfWeb, conductivity, thickness);
    return Constants.SIGMA
        * Math.pow(temperature, 4)
        * (emissivity == 1 ? blackWidth(number) : greyWidth(number));
  }

  private double blackWidth(double number) {
    double radius = diameter / (2 * halfWeb);
    DoubleUnaryOperator tube = y -> (1 - Math.sqrt(y * y + 2 * radius * y) / (radius + y)) / 2;
    DoubleUnaryOperator both = x -> tube.applyAsDouble(x) + tube.applyAsDouble(2 - x);
    RadiatingFin.Solved web = new RadiatingFin(number, x -> 1, both, x -> 1, 0).solve();
    // With x = y^2, the steep view of the tube at the root becomes smooth.
    double sent =
        Numerics.integral(
            y -> 2 * y * both.applyAsDouble(y * y) * (2 - RadiatingFin.fourth(web.at(y * y))),
            0,
            1,
            8);
    return 4 * halfWeb * (web.efficiency() + sent) + 2 * diameter;
  }

  private double greyWidth(double number) {
    double toWeb = ViewFactors.quarterTubeToWeb(diameter, 2 * halfWeb);
    double toTube = 1 - 2 / Math.PI - 2 * toWeb;
    double fromWeb = toWeb * Math.PI * diameter / (8 * halfWeb);
    double reflected = 1 - emissivity;
    double tube =
        emissivity
            * (1 + reflected * toWeb)
            / (1 - reflected * (toTube + 2 * reflected * toWeb * fromWeb));
    double irradiation = 2 * fromWeb * tube;
    double web = emissivity + reflected * irradiation;
    return emissivity
        * (4 * halfWeb * RadiatingFin.tapered(number, 1, irradiation).solve().efficiency()
            + Math.PI * diameter * (1 - toTube * tube - toWeb * web));
  }

  /** In kg per metre, given that of the filled tube. */
  public double mass(double tubeMass, double webDensity) {
    return tubeMass + 2 * webDensity * halfWeb * thickness;
  }

  /** The same tubes with the web that gives the least mass per watt. */
  public TubeAndWeb lightest(double tubeMass, double webDensity) {
    ToDoubleFunction<TubeAndWeb> perWatt = panel -> panel.mass(tubeMass, webDensity) / panel.heat();
    DoubleFunction<TubeAndWeb> bestAt =
        logWidth -> {
          double width = diameter * Math.exp(logWidth);
          DoubleFunction<TubeAndWeb> byNumber =
              number ->
                  new TubeAndWeb(
                      diameter,
                      width,
                      RadiatingFin.number(emissivity, temperature, width, conductivity, 1) / number,
                      conductivity,
                      emissivity,
                      temperature);
          return byNumber.apply(
              Numerics.argMinimum(number -> perWatt.applyAsDouble(byNumber.apply(number)), 0.1, 5));
        };
    return bestAt.apply(
        Numerics.argMinimum(logWidth -> perWatt.applyAsDouble(bestAt.apply(logWidth)), -4, 6));
  }
}
