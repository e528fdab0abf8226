package org.orbitherm.physics.calc;

import java.util.List;
import org.orbitherm.physics.conduction.ConvectiveFins;
import org.orbitherm.physics.conduction.Unsteady;
import org.orbitherm.physics.conduction.Walls;

/** Calculators for walls, convective fins and unsteady conduction. */
final class ConductionCalculators {
  private static final String SOURCE = "Belozertsev et al. 2018, chapters 2 and 5";
  private static final Input FILM =
      Input.positive("film", "W/m2/K", "50", "Coefficient of the outer surface");
  private static final Input CONDUCTIVITY =
      Input.positive("conductivity", "W/m/K", "200", "Of the solid");
  private static final Input THICKNESS = Input.positive("thickness", "m", "0.5 mm", "Of the fin");
  private static final Input DIFFUSIVITY =
      Input.positive("diffusivity", "m2/s", "1e-6", "Of the solid");

  static final List<Calculator> ALL =
      List.of(
          Calculator.named(
                  "insulated-tube",
                  "A tube with one layer of insulation, between two films.",
                  SOURCE)
              .in(
                  Input.positive("bore", "m", "10 mm", "Diameter"),
                  Input.positive("tube", "m", "12 mm", "Its outer diameter"),
                  Input.positive("outside", "m", "32 mm", "Diameter over the insulation"),
                  CONDUCTIVITY,
                  Input.positive("insulation", "W/m/K", "0.04", "Its conductivity"),
                  Input.positive("innerFilm", "W/m2/K", "2000", "Coefficient in the bore"),
                  FILM)
              .out("conductance", "W/m/K", "Per length, from fluid to fluid")
              .by(
                  given ->
                      new double[] {
                        Walls.cylinder(
                            given.get("innerFilm"),
                            new double[] {
                              given.get("bore"), given.get("tube"), given.get("outside")
                            },
                            new double[] {given.get("conductivity"), given.get("insulation")},
                            given.get("film"))
                      }),
          Calculator.named(
                  "straight-fin",
                  "A convective fin. To count the tip, add half the thickness to the height.",
                  SOURCE)
              .in(
                  FILM,
                  CONDUCTIVITY,
                  THICKNESS,
                  Input.positive("height", "m", "20 mm", "From root to tip"))
              .out("efficiency", "1", "Against a fin at root temperature")
              .by(
                  given ->
                      new double[] {
                        ConvectiveFins.straightEfficiency(
                            given.get("film"),
                            given.get("conductivity"),
                            given.get("thickness"),
                            given.get("height"))
                      }),
          Calculator.named(
                  "annular-fin", "A convective disc on a tube, with an insulated rim.", SOURCE)
              .in(
                  FILM,
                  CONDUCTIVITY,
                  THICKNESS,
                  Input.positive("inner", "m", "12.5 mm", "Radius at the root"),
                  Input.positive("outer", "m", "30 mm", "Radius at the rim"))
              .out("conductance", "W/K", "From root to fluid")
              .by(
                  given ->
                      new double[] {
                        ConvectiveFins.annular(
                            given.get("film"),
                            given.get("conductivity"),
                            given.get("thickness"),
                            given.get("inner"),
                            given.get("outer"))
                      }),
          Calculator.named(
                  "transient-plate",
                  "A uniform plate whose two faces suddenly meet a fluid.",
                  SOURCE)
              .in(
                  FILM,
                  CONDUCTIVITY,
                  DIFFUSIVITY,
                  Input.positive("halfThickness", "m", "10 mm", "From the middle to a face"),
                  Input.positive("time", "s", "50", "Since the start"))
              .out("middle", "1", "Share of the first temperature difference that remains")
              .out("face", "1", "The same at a face")
              .out("biot", "1", "Below 0.1, one node is enough")
              .by(ConductionCalculators::plate),
          Calculator.named(
                  "periodic-conduction",
                  "A thick body whose surface temperature is a sine.",
                  SOURCE)
              .in(CONDUCTIVITY, DIFFUSIVITY, Input.positive("period", "s", "90 min", "Of the sine"))
              .out(
                  "penetration",
                  "m",
                  "The wave falls by e over it; a much thinner layer can be one node")
              .out("flux", "W/m2/K", "Amplitude at the surface, per amplitude of temperature")
              .by(
                  given ->
                      new double[] {
                        Unsteady.penetration(given.get("diffusivity"), given.get("period")),
                        Unsteady.surfaceFlux(
                            given.get("conductivity"),
                            given.get("diffusivity"),
                            given.get("period"))
                      }));

  private ConductionCalculators() {}

  private static double[] plate(Arguments given) {
    double half = given.get("halfThickness");
    double biot = given.get("film") * half / given.get("conductivity");
    double fourier = given.get("diffusivity") * given.get("time") / (half * half);
    return new double[] {Unsteady.plate(biot, fourier, 0), Unsteady.plate(biot, fourier, 1), biot};
  }
}
