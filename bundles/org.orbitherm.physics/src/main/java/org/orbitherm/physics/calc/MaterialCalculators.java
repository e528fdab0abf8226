package org.orbitherm.physics.calc;

import java.util.List;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.furnace.BilletHeating;
import org.orbitherm.physics.furnace.Steel;
import org.orbitherm.physics.material.Merit;
import org.orbitherm.physics.radiation.GasRadiation;
import org.orbitherm.physics.radiator.Meteoroids;

/** Calculators for the choice of a material, for armour, and for a furnace. */
final class MaterialCalculators {
  private static final String SOURCE = "Favorsky and Kadaner 1967, chapter 4";
  private static final double ICE = 273.15;

  /** What the merit is held against: aluminium with a good coating. */
  private static final Merit ALUMINIUM = new Merit(2700, 167, 69e9, 0.9);

  static final List<Calculator> ALL =
      List.of(
          Calculator.named(
                  "material-merit",
                  "Fins and armour of a material, against aluminium 6061 with an emissivity of 0.9.",
                  SOURCE)
              .in(
                  Input.positive("density", "kg/m3", "1850", "Of the material"),
                      Input.positive("conductivity", "W/m/K", "190", "At the working temperature"),
                  Input.positive("modulus", "Pa", "290 GPa", "Young's"),
                      Input.share("emissivity", "0.9", "Of its surface"))
              .out("finMass", "1", "Of the lightest fin for the same heat")
              .out("armourMass", "1", "For the same protection")
              .by(
                  given -> {
                    Merit merit =
                        new Merit(
                            given.get("density"),
                            given.get("conductivity"),
                            given.get("modulus"),
                            given.get("emissivity"));
                    return new double[] {
                      merit.fin() / ALUMINIUM.fin(), merit.armour() / ALUMINIUM.armour()
                    };
                  }),
          Calculator.named(
                  "meteoroid-armour",
                  "A single wall against a flux that you supply, by a crater law of 1963. Confirm it with a current ballistic limit.",
                  SOURCE)
              .in(
                  Input.positive("area", "m2", "100", "Exposed"),
                  Input.positive("duration", "s", "400 d", "Of the mission"),
                  Input.share("survival", "0.99", "The chance wanted"),
                  Input.positive("flux", "1/m2/s", "2e-15", "Of particles above 1 g"),
                  Input.positive(
                      "exponent", "1", "1.34", "The flux falls with this power of the mass"),
                  Input.positive("particleDensity", "kg/m3", "2500", "Of a particle"),
                  Input.positive("speed", "m/s", "20 km/s", "Of the impact"),
                  Input.positive("density", "kg/m3", "2700", "Of the wall"),
                  Input.positive("modulus", "Pa", "69 GPa", "Of the wall"))
              .out("particle", "kg", "The largest that must be stopped")
              .out("wall", "m", "Thickness")
              .by(
                  given -> {
                    Meteoroids.Population particles =
                        new Meteoroids.Population(
                            given.get("flux"),
                            given.get("exponent"),
                            given.get("particleDensity"),
                            given.get("speed"));
                    double mass =
                        particles.criticalMass(
                            given.get("area"), given.get("duration"), given.get("survival"));
                    return new double[] {
                      mass, particles.wall(mass, given.get("density"), given.get("modulus"))
                    };
                  }),
          ConvectionCalculators.law(
              Calculator.named(
                      "flame-radiation",
                      "Combustion gas or a flame inside a nearly black wall.",
                      "Belozertsev et al. 2018, sections 4.4 and 4.5")
                  .in(
                      Input.temperature("from", "600 K", "Temperature of the wall"),
                      Input.temperature("to", "1273 K", "Temperature of the gas"),
                      Input.positive(
                          "beamLength", "m", "1 m", "3.6 times the volume over the wall's area"),
                      Input.between("water", "1", "0.1", "Share of the volume", 0, 1),
                      Input.between("carbonDioxide", "1", "0.1", "Share of the volume", 0, 1),
                      Input.between("soot", "1", "0", "Its emissivity alone", 0, 1).byDefault(),
                      Input.share("emissivity", "0.85", "Of the wall").byDefault(),
                      Input.positive("pressure", "Pa", "1 bar", "Total").byDefault())
                  .inserts("FlameRadiation"),
              given ->
                  new GasRadiation(
                      given.get("pressure"),
                      given.get("water"),
                      given.get("carbonDioxide"),
                      given.get("beamLength"),
                      given.get("soot"),
                      given.get("emissivity"))),
          Calculator.named(
                  "billet-heating",
                  "A slab of tool steel U10, heated on one face, by the hand method in two intervals.",
                  "Heat and Mass Transfer, chapter 7")
              .in(
                  Input.positive(
                          "thickness", "m", "145 mm", "From the heated face to the insulated one"),
                      Input.temperature("start", "10 degC", "Of the billet"),
                  Input.temperature("target", "790 degC", "Of its surface"),
                      Input.temperature("furnace", "890 degC", "While it heats"),
                  Input.share("emissivity", "0.88", "From furnace to metal, with convection"),
                      Input.positive("spread", "K", "12 K", "Left across the billet"))
              .out("heating", "s", "Until the surface is at the target")
              .out("equalising", "s", "From then until the spread is reached")
              .by(MaterialCalculators::billet));

  private MaterialCalculators() {}

  private static double[] billet(Arguments given) {
    double start = given.get("start") - ICE;
    double target = given.get("target") - ICE;
    Numerics.require(start >= 0 && target <= 1200, "the data on the steel run from 0 to 1200 degC");
    BilletHeating billet =
        new BilletHeating(
            new Steel(1, 0.5, 0.25),
            given.get("thickness"),
            given.get("furnace") - ICE,
            given.get("emissivity"));
    // The source ends its first interval at 650 degC, before the specific heat peaks.
    BilletHeating.State hot =
        billet.heat(billet.heat(new BilletHeating.State(0, start, start), 650), target);
    return new double[] {hot.time(), billet.equalise(hot, given.get("spread")).time() - hot.time()};
  }
}
