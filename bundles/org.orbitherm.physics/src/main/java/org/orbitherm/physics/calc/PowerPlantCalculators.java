package org.orbitherm.physics.calc;

import java.util.List;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.radiator.Concentrator;
import org.orbitherm.physics.radiator.JetSheet;

/** Calculators for solar concentrators and droplet radiators. */
final class PowerPlantCalculators {
  private static final String SOURCE = "Belozertsev et al. 2018, sections 4.7 and 4.9";

  static final List<Calculator> ALL =
      List.of(
          Calculator.named(
                  "concentrator",
                  "A paraboloid and a cavity receiver at the best aperture.",
                  SOURCE)
              .in(
                  Input.positive("flux", "W/m2", "1361", "Of sunlight").byDefault(),
                  Input.share("reflectance", "0.88", "Specular, of the mirror"),
                  Input.between(
                      "concentration",
                      "1",
                      "5000",
                      "Peak flux at the focus over the reflected flux",
                      1,
                      46000),
                  Input.temperature("temperature", "1100 K", "Of the cavity"),
                  Input.share("absorptance", "0.97", "Effective, of the aperture"),
                  Input.positive("focalLength", "m", "1 m", "Of the mirror"),
                  Input.between(
                      "rim",
                      "deg",
                      "60 deg",
                      "Angle from the axis, at the focus",
                      0.01,
                      Math.PI / 2))
              .out("efficiency", "1", "Useful heat over sunlight")
              .out("aperture", "m", "Its radius")
              .out("mirror", "m2", "Its curved area")
              .by(PowerPlantCalculators::concentrator),
          Calculator.named(
                  "droplet-radiator",
                  "A wide sheet of jets that faces a sink at 0 K on both sides.",
                  SOURCE)
              .in(
                  Input.positive("capacityRate", "W/K", "150", "Mass flow times specific heat"),
                  Input.temperature("inlet", "350 K", "Of the liquid"),
                  Input.temperature("outlet", "300 K", "Of the liquid"),
                  Input.share("emissivity", "0.8", "Of the liquid"),
                  Input.share("density", "0.2", "Diameter of a jet over the pitch"),
                  Input.between("rows", "1", "4", "Through the thickness", 1, 1000),
                  Input.positive("width", "m", "1 m", "Of the sheet"))
              .out("emittance", "1", "Of the sheet")
              .out("flight", "m", "From nozzles to collector")
              .by(
                  given -> {
                    double emittance =
                        JetSheet.emittance(
                            given.get("density"), given.get("rows"), given.get("emissivity"));
                    return new double[] {
                      emittance,
                      JetSheet.flight(
                          given.get("capacityRate"),
                          given.get("inlet"),
                          given.get("outlet"),
                          emittance,
                          2 * given.get("width"))
                    };
                  }));

  private PowerPlantCalculators() {}

  private static double[] concentrator(Arguments given) {
    double rim = given.get("rim");
    double focalLength = given.get("focalLength");
    Numerics.require(
        given.get("concentration") <= Numerics.square(Math.sin(rim) / 0.00465),
        "the size of the Sun allows no such concentration at this rim angle");
    Concentrator mirror =
        new Concentrator(
            given.get("flux"),
            given.get("reflectance"),
            given.get("concentration"),
            given.get("temperature"));
    return new double[] {
      mirror.bestEfficiency(given.get("absorptance")),
      mirror.bestAperture() * 2 * focalLength * Math.tan(rim / 2),
      Concentrator.mirrorArea(focalLength, rim)
    };
  }
}
