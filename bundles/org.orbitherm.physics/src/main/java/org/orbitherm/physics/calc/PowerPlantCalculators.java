package org.orbitherm.physics.calc;

import java.util.List;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;
import org.orbitherm.physics.convection.TubeFlow;
import org.orbitherm.physics.fluid.Fluid;
import org.orbitherm.physics.radiator.Concentrator;
import org.orbitherm.physics.radiator.JetSheet;
import org.orbitherm.physics.radiator.TubePanel;

/** Calculators for tube panels, solar concentrators and droplet radiators. */
final class PowerPlantCalculators {
  private static final String SOURCE = "Belozertsev et al. 2018, sections 4.7 and 4.9";

  static final List<Calculator> ALL =
      List.of(
          Calculator.named(
                  "tube-panel",
                  "The area and mass of a flat tube-and-fin radiator that cools a stream.",
                  SOURCE)
              .in(
                  Input.choice(
                          "fluid", "The coolant", Fluid.all().stream().map(Fluid::name).toList())
                      .byDefault("NaK"),
                  Input.positive("heat", "W", "40 kW", "Given off"),
                  Input.temperature("inlet", "870 K", "Of the coolant"),
                  Input.temperature("outlet", "800 K", "Of the coolant"),
                  Input.between("tubes", "1", "20", "Side by side", 1, 10_000),
                  Input.positive("diameter", "m", "12 mm", "Of a tube, outside"),
                  Input.positive("bore", "m", "10 mm", "Of a tube"),
                  Input.positive("fin", "m", "9 mm", "From a tube to the middle of the web"),
                  Input.positive("thickness", "m", "0.5 mm", "Of the web"),
                  Input.positive("conductivity", "W/m/K", "28.1", "Of tube and web"),
                  Input.positive("density", "kg/m3", "7900", "Of tube and web"),
                  Input.share("emissivity", "0.95", "Of the panel"),
                  Input.between("faces", "1", "2", "That radiate", 1, 2).byDefault(),
                  Input.temperature("sink", "0 K", "Temperature of the surroundings").byDefault(),
                  Input.positive("pressure", "Pa", "1 atm", "Of the coolant").byDefault())
              .inserts(
                  "TubeRadiator",
                  "material=",
                  "conductivity={conductivity}",
                  "density={density}",
                  "temperature={inlet}")
              .out("area", "m2", "In plan")
              .out("length", "m", "Of each tube")
              .out("massFlow", "kg/s", "Of all tubes")
              .out("mass", "kg", "With the coolant, without headers and armour")
              .by(PowerPlantCalculators::tubePanel),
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
              .inserts(
                  "SolarConcentrator",
                  "diameter=4 * {focalLength} * tan({rim} / 2)",
                  "aperture=2 * {aperture}",
                  "absorptance=0.8")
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
              .inserts(
                  "DropletRadiator",
                  "length={flight}",
                  "temperature={inlet}",
                  "massFlow={capacityRate} / (1500 J/kg/K)",
                  "specificHeat=1500 J/kg/K",
                  "packing={density}")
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

  private static double[] tubePanel(Arguments given) {
    Fluid fluid = ConvectionCalculators.fluid(given);
    TubePanel panel =
        new TubePanel(
            given.get("diameter"),
            given.get("bore"),
            given.get("fin"),
            given.get("thickness"),
            given.get("conductivity"),
            given.get("emissivity"),
            given.get("faces"));
    double inlet = given.get("inlet");
    double outlet = given.get("outlet");
    double pressure = given.get("pressure");
    Numerics.require(inlet > outlet, "the inlet must be warmer than the outlet");
    fluid.check(inlet, pressure, Validity.REFUSE);
    fluid.check(outlet, pressure, Validity.REFUSE);
    double mean = (inlet + outlet) / 2;
    double massFlow =
        given.get("heat")
            / Numerics.integral(each -> fluid.at(each, pressure).specificHeat(), outlet, inlet, 2);
    double width = given.get("tubes") * panel.pitch();
    double length = 1;
    // The film depends a little on the length.
    for (int pass = 0; pass < 8; pass++) {
      double film =
          TubeFlow.round(fluid, pressure, massFlow / given.get("tubes"), panel.bore(), length, 0)
              .film(mean, mean, Validity.REFUSE);
      length =
          given.get("heat") * panel.specificArea(inlet, outlet, given.get("sink"), film) / width;
    }
    return new double[] {
      length * width,
      length,
      massFlow,
      length
          * width
          * panel.arealMass(
              given.get("density"), fluid.at(mean, pressure).density(), given.get("density"))
    };
  }

  private static double[] concentrator(Arguments given) {
    double rim = given.get("rim");
    double focalLength = given.get("focalLength");
    Concentrator.requirePossible(given.get("concentration"), rim);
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
