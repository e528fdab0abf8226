package org.orbitherm.physics.calc;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.orbitherm.physics.Constants;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.radiation.GreyBodies;
import org.orbitherm.physics.radiation.Planck;
import org.orbitherm.physics.radiation.ViewFactors;
import org.orbitherm.physics.radiator.Cooling;
import org.orbitherm.physics.vacuum.Vacuum;

/** Calculators for view factors, cavities, spectra and tests in a vacuum. */
final class RadiationCalculators {
  private static final String SOURCE = "Favorsky and Kadaner 1967, chapter 3";
  private static final Input EMISSIVITY = Input.share("emissivity", "0.5", "Of the surface");
  private static final Input TEMPERATURE = Input.temperature("temperature", "300 K", "Of the body");

  static final List<Calculator> ALL =
      List.of(
          view(
              "parallel-rectangles",
              "Two equal rectangles that face each other",
              List.of("length", "width", "gap"),
              size -> ViewFactors.opposedRectangles(size[0], size[1], size[2])),
          view(
              "perpendicular-rectangles",
              "Two rectangles at a right angle with a common edge",
              List.of("edge", "firstWidth", "secondWidth"),
              size -> ViewFactors.perpendicularRectangles(size[0], size[1], size[2])),
          view(
              "coaxial-discs",
              "Two parallel discs on one axis",
              List.of("firstDiameter", "secondDiameter", "gap"),
              size -> ViewFactors.coaxialDiscs(size[0], size[1], size[2])),
          view(
              "long-plates",
              "Two long centred parallel plates",
              List.of("firstWidth", "secondWidth", "gap"),
              size -> ViewFactors.longParallelPlates(size[0], size[1], size[2])),
          view(
              "long-cylinders",
              "Two long parallel cylinders",
              List.of("firstDiameter", "secondDiameter", "gap"),
              size ->
                  ViewFactors.longCylinders(size[0], size[1], size[2] + (size[0] + size[1]) / 2)),
          cavity(
              "spherical-cavity",
              "A sphere with a small cap removed.",
              Input.share("aperture", "0.6", "Its diameter over that of the sphere"),
              given -> GreyBodies.sphericalCavity(given.get("emissivity"), given.get("aperture"))),
          cavity(
              "groove",
              "A long V-groove.",
              Input.between("angle", "deg", "45 deg", "Between its walls", 0.01, Math.PI),
              given -> GreyBodies.groove(given.get("emissivity"), given.get("angle"), 150)),
          cavity(
              "tube-cavity",
              "A tube with a closed bottom.",
              Input.between("depth", "1", "1", "Over its diameter", 0.01, 20),
              given -> GreyBodies.closedTube(given.get("emissivity"), given.get("depth"), 200)),
          Calculator.named(
                  "shields",
                  "Ideal shields between parallel faces. Real blankets reach only 0.01 to 0.03.",
                  SOURCE)
              .in(
                  Input.share("first", "0.9", "Emissivity of one face"),
                  Input.share("second", "0.9", "And of the other"),
                  Input.zeroOrMore("count", "1", "5", "Of the shields"),
                  Input.share("shield", "0.05", "Their emissivity"))
              .out("emittance", "1", "Effective")
              .by(
                  given ->
                      new double[] {
                        GreyBodies.shieldedPlanes(
                            1,
                            given.get("first"),
                            given.get("second"),
                            given.get("count"),
                            given.get("shield"))
                      }),
          Calculator.named(
                  "planck-band", "What a black body emits between two wavelengths.", SOURCE)
              .in(
                  TEMPERATURE,
                  Input.zeroOrMore("from", "m", "8 um", "The shorter wavelength"),
                  Input.positive("to", "m", "14 um", "The longer one"))
              .out("fraction", "1", "Of all emission")
              .out("flux", "W/m2", "In the band")
              .out("peak", "m", "Wavelength of the most emission")
              .by(
                  given -> {
                    Numerics.require(
                        given.get("from") <= given.get("to"),
                        "from must be the shorter wavelength");
                    double temperature = given.get("temperature");
                    double fraction =
                        Planck.below(given.get("to"), temperature)
                            - Planck.below(given.get("from"), temperature);
                    return new double[] {
                      fraction,
                      fraction * Constants.SIGMA * Math.pow(temperature, 4),
                      Planck.peak(temperature)
                    };
                  }),
          Calculator.named(
                  "equilibrium-temperature",
                  "An isothermal body in sunlight, far from planets.",
                  "Favorsky and Kadaner 1967, section 1.4")
              .in(
                  Input.share("absorptance", "0.2", "For sunlight"),
                  EMISSIVITY,
                  Input.share(
                      "projected",
                      "0.25",
                      "Area across the beam over the radiating area: 1/4 for a sphere"),
                  Input.positive("distance", "m", "1 au", "From the Sun").byDefault())
              .out("temperature", "K", "At rest")
              .by(
                  given ->
                      new double[] {
                        GreyBodies.equilibrium(
                            Constants.SOLAR * Numerics.square(Constants.AU / given.get("distance")),
                            given.get("absorptance") / given.get("emissivity"),
                            given.get("projected"))
                      }),
          Calculator.named(
                  "radiative-cooling",
                  "An isothermal body after a time under a constant load.",
                  "Favorsky and Kadaner 1967, section 1.4")
              .in(
                  TEMPERATURE,
                  Input.positive("capacity", "J/m2/K", "2430", "Per radiating area"),
                  EMISSIVITY,
                  Input.zeroOrMore("absorbed", "W/m2", "100", "Per radiating area"),
                  Input.positive("time", "s", "30 min", "Since the start"))
              .out("temperature", "K", "Reached")
              .by(
                  given ->
                      new double[] {
                        Cooling.after(
                            given.get("time"),
                            given.get("temperature"),
                            given.get("capacity"),
                            given.get("emissivity"),
                            given.get("absorbed"))
                      }),
          Calculator.named(
                  "chamber-error",
                  "How a vacuum chamber differs from space, by its walls and its rarefied air.",
                  SOURCE)
              .in(
                  TEMPERATURE,
                  EMISSIVITY,
                  Input.temperature("wall", "90 K", "Of the chamber"),
                  Input.share("wallEmissivity", "0.9", "Of the chamber"),
                  Input.share("areaRatio", "0.1", "Of the article over that of the chamber"),
                  Input.positive("pressure", "Pa", "1e-3", "Of the air"),
                  Input.share("accommodation", "0.9", "Of the molecules").byDefault())
              .out("radiation", "1", "Over that in space")
              .out("gas", "1", "Free-molecular conduction, over the radiation in space")
              .out("freePath", "m", "It must be well above the gap to the wall")
              .by(RadiationCalculators::chamber),
          Calculator.named(
                  "vacuum-contact",
                  "A bare flat metal joint in a vacuum (Shlykov).",
                  "Favorsky and Kadaner 1967, section 5.3")
              .in(
                  Input.positive("first", "W/m/K", "167", "Conductivity of one metal"),
                  Input.positive("second", "W/m/K", "15", "And of the other"),
                  Input.positive("pressure", "Pa", "1 MPa", "On the joint"),
                  Input.positive("strength", "Pa", "300 MPa", "Ultimate, of the softer metal"),
                  Input.positive("roughness", "m", "5 um", "Sum of the two mean heights"))
              .inserts("Contact", "coefficient={conductance}")
              .out("conductance", "W/m2/K", "Per area")
              .by(
                  given ->
                      new double[] {
                        Vacuum.contact(
                            given.get("first"),
                            given.get("second"),
                            given.get("pressure"),
                            given.get("strength"),
                            given.get("roughness"))
                      }),
          Calculator.named(
                  "sublimation",
                  "The most that a surface loses to a vacuum.",
                  "Favorsky and Kadaner 1967, section 4.2")
              .in(
                  TEMPERATURE,
                  Input.positive("vapourPressure", "Pa", "1e-6", "At that temperature"),
                  Input.positive("molarMass", "kg/mol", "65 g/mol", "Of the vapour"),
                  Input.positive("density", "kg/m3", "7100", "Of the solid"),
                  Input.positive("duration", "s", "1 yr", "Of the exposure"))
              .out("flux", "kg/m2/s", "Of mass")
              .out("recession", "m", "Over the duration")
              .by(
                  given -> {
                    double flux =
                        Vacuum.sublimation(
                            given.get("vapourPressure"),
                            given.get("molarMass"),
                            given.get("temperature"));
                    return new double[] {flux, flux * given.get("duration") / given.get("density")};
                  }));

  private RadiationCalculators() {}

  private static Calculator view(
      String name, String shape, List<String> sizes, ToDoubleFunction<double[]> factor) {
    return Calculator.named(
            "view-" + name, shape + ": the view factor.", "Favorsky and Kadaner 1967, table P.4")
        .in(
            sizes.stream()
                .map(
                    size ->
                        Input.positive(
                            size, "m", "1 m", size.equals("gap") ? "Between them" : "A size"))
                .toArray(Input[]::new))
        .out("factor", "1", "From the first to the second")
        .by(
            given ->
                new double[] {
                  factor.applyAsDouble(sizes.stream().mapToDouble(given::get).toArray())
                });
  }

  private static Calculator cavity(
      String name, String summary, Input shape, ToDoubleFunction<Arguments> emissivity) {
    return Calculator.named(name, summary, SOURCE)
        .in(EMISSIVITY, shape)
        .out("emissivity", "1", "Of its opening, with isothermal walls")
        .by(given -> new double[] {emissivity.applyAsDouble(given)});
  }

  /**
   * Air is taken as 28.96 g/mol, with molecules of 0.37 nm, at the mean of the two temperatures.
   */
  private static double[] chamber(Arguments given) {
    double article = given.get("temperature");
    double wall = given.get("wall");
    double air = (article + wall) / 2;
    double gas =
        Vacuum.freeMolecular(given.get("pressure"), air, 0.02896, 1.4, given.get("accommodation"))
            * (article - wall);
    return new double[] {
      Vacuum.chamberShare(
          given.get("areaRatio"),
          given.get("emissivity"),
          given.get("wallEmissivity"),
          article,
          wall),
      gas / (given.get("emissivity") * Constants.SIGMA * Math.pow(article, 4)),
      Vacuum.meanFreePath(air, given.get("pressure"), 3.7e-10)
    };
  }
}
