package org.orbitherm.physics.calc;

import java.util.List;
import java.util.Locale;
import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.convection.Nusselt;
import org.orbitherm.physics.convection.PoolBoiling;
import org.orbitherm.physics.fluid.Saturation;
import org.orbitherm.physics.fluid.WorkingFluid;
import org.orbitherm.physics.twophase.PipeLimits;
import org.orbitherm.physics.twophase.Thermosyphons;
import org.orbitherm.physics.twophase.Wick;

/** Calculators for convection, boiling and two-phase devices. */
final class FluidCalculators {
  private static final String SOURCE = "Belozertsev et al. 2018, chapter 3";
  private static final Input PRANDTL =
      Input.positive("prandtl", "1", "0.71", "Number of the fluid");
  private static final Input FLUID =
      Input.choice(
          "fluid", "The working fluid", WorkingFluid.ALL.stream().map(WorkingFluid::name).toList());
  private static final Input TEMPERATURE =
      Input.temperature("temperature", "293 K", "Of the vapour");
  private static final Input GRAVITY =
      Input.positive("gravity", "m/s2", "9.80665", "It does not work in free fall").byDefault();
  private static final Input EVAPORATOR = Input.positive("evaporator", "m", "0.2 m", "Its length");

  static final List<Calculator> ALL =
      List.of(
          Calculator.named("tube-flow", "Laminar to turbulent flow in a smooth tube.", SOURCE)
              .in(
                  Input.positive("reynolds", "1", "2e4", "Number on the diameter"),
                  PRANDTL,
                  Input.positive("slenderness", "1", "100", "Length over diameter"))
              .out("nusselt", "1", "Mean, on the diameter")
              .by(
                  given ->
                      new double[] {
                        Nusselt.tube(
                            given.get("reynolds"), given.get("prandtl"), given.get("slenderness"))
                      }),
          Calculator.named("plate-flow", "Laminar flow along a plate.", SOURCE)
              .in(Input.positive("reynolds", "1", "2e4", "Number on the length"), PRANDTL)
              .out("nusselt", "1", "Mean, on the length")
              .by(
                  given ->
                      new double[] {
                        Nusselt.laminarPlate(given.get("reynolds"), given.get("prandtl"))
                      }),
          Calculator.named(
                  "free-convection",
                  "A tube, sphere or vertical plate in a still fluid, under gravity.",
                  SOURCE)
              .in(Input.positive("rayleigh", "1", "1e6", "Number on the diameter or height"))
              .out("nusselt", "1", "Mean, on the same size")
              .by(given -> new double[] {Nusselt.natural(given.get("rayleigh"))}),
          Calculator.named(
                  "recovery-temperature",
                  "An insulated wall under a turbulent layer of fast, dense gas.",
                  SOURCE)
              .in(
                  Input.temperature("temperature", "220 K", "Static, of the gas"),
                  Input.positive("mach", "1", "3", "Number of the stream"),
                  Input.between("heatRatio", "1", "1.4", "Of the specific heats", 1, 1.7),
                  PRANDTL)
              .out("temperature", "K", "Of the wall")
              .by(
                  given ->
                      new double[] {
                        Nusselt.recovery(
                            given.get("temperature"),
                            given.get("mach"),
                            given.get("heatRatio"),
                            given.get("prandtl"))
                      }),
          Calculator.named(
                  "pool-boiling",
                  "Nucleate boiling. The state of the surface scatters the film by 35 %.",
                  SOURCE)
              .in(
                  FLUID,
                  TEMPERATURE,
                  Input.positive("flux", "W/m2", "1e5", "From the wall"),
                  GRAVITY)
              .out("film", "W/m2/K", "Coefficient")
              .out("peak", "W/m2", "The critical flux")
              .by(FluidCalculators::boiling),
          Calculator.named(
                  "heat-pipe-limits",
                  "A pipe with rectangular grooves in free fall. The least limit governs.",
                  "Chi 1976; Busse 1973")
              .in(
                  FLUID,
                  TEMPERATURE,
                  Input.positive("core", "m", "8 mm", "Diameter of the vapour space"),
                  Input.positive("grooves", "1", "24", "Their count"),
                  Input.positive("width", "m", "0.6 mm", "Of a groove"),
                  Input.positive("depth", "m", "1 mm", "Of a groove"),
                  Input.positive(
                      "length",
                      "m",
                      "0.8 m",
                      "Effective: between the middles of evaporator and condenser"),
                  EVAPORATOR,
                  Input.positive("wick", "W/m/K", "2", "Conductivity of the filled grooves"))
              .out("capillary", "W", "Limit")
              .out("sonic", "W", "Limit")
              .out("entrainment", "W", "Limit")
              .out("boiling", "W", "Limit, for a cautious nucleus of 0.254 um")
              .out("viscous", "W", "Limit")
              .by(FluidCalculators::limits),
          Calculator.named(
                  "thermosyphon",
                  "The inner films and the flooding limit of an upright thermosyphon.",
                  "Imura et al. 1979; Popov and Svidlo; Faghri et al. 1989")
              .in(
                  FLUID,
                  TEMPERATURE,
                  Input.positive("heat", "W", "200", "Carried"),
                  Input.positive("bore", "m", "20 mm", "Diameter"),
                  EVAPORATOR,
                  GRAVITY)
              .out("evaporation", "W/m2/K", "Film of a pool")
              .out("condensation", "W/m2/K", "Film")
              .out("flooding", "W", "Limit")
              .by(FluidCalculators::thermosyphon));

  private FluidCalculators() {}

  private static WorkingFluid fluid(Arguments given) {
    return WorkingFluid.named(given.word("fluid")).orElseThrow();
  }

  private static Saturation state(Arguments given) {
    WorkingFluid fluid = fluid(given);
    double temperature = given.get("temperature");
    Numerics.require(
        temperature >= fluid.substance().triplePoint() && temperature <= fluid.highest(),
        String.format(
            Locale.ROOT,
            "the data on %s run from %.1f K to %.1f K",
            fluid.name(),
            fluid.substance().triplePoint(),
            fluid.highest()));
    return fluid.at(temperature);
  }

  private static double[] boiling(Arguments given) {
    Saturation state = state(given);
    // The source says 0.005, but applies the law to water at one atmosphere, which is 0.0046.
    double reduced = state.pressure() / fluid(given).substance().criticalPressure();
    Numerics.require(
        reduced >= 0.004 && reduced <= 0.8,
        "the law holds from 0.004 to 0.8 of the critical pressure");
    double peak = PoolBoiling.peakFlux(state, given.get("gravity"));
    Numerics.require(
        given.get("flux") <= peak,
        String.format(Locale.ROOT, "the flux is above the critical %.4g W/m2", peak));
    return new double[] {PoolBoiling.nucleate(state, given.get("flux")), peak};
  }

  private static double[] limits(Arguments given) {
    Saturation state = state(given);
    double core = given.get("core");
    Wick wick = Wick.grooves(given.get("grooves"), given.get("width"), given.get("depth"));
    double length = given.get("length");
    double conductance =
        PipeLimits.wickConductance(
            given.get("wick"), core, given.get("depth"), given.get("evaporator"));
    return new double[] {
      PipeLimits.capillary(state, wick, core, length, 0),
      PipeLimits.sonic(state, core),
      PipeLimits.entrainment(state, wick, core),
      PipeLimits.boiling(state, wick, conductance, 2.54e-7),
      PipeLimits.viscous(state, core, length)
    };
  }

  private static double[] thermosyphon(Arguments given) {
    Saturation state = state(given);
    double heat = given.get("heat");
    double bore = given.get("bore");
    double gravity = given.get("gravity");
    return new double[] {
      Thermosyphons.pool(state, heat / (Math.PI * bore * given.get("evaporator")), gravity),
      Math.max(
          Thermosyphons.wavyCondenser(state, heat, bore, gravity),
          Thermosyphons.smoothCondenser(state, heat, bore, gravity)),
      Thermosyphons.flooding(state, bore, gravity)
    };
  }
}
