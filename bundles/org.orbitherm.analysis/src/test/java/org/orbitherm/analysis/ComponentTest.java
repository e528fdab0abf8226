package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitherm.analysis.Xml.boundary;
import static org.orbitherm.analysis.Xml.calc;
import static org.orbitherm.analysis.Xml.component;
import static org.orbitherm.analysis.Xml.heatFrom;
import static org.orbitherm.analysis.Xml.last;
import static org.orbitherm.analysis.Xml.massless;
import static org.orbitherm.analysis.Xml.solve;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.physics.conduction.Quench;
import org.orbitherm.physics.conduction.Shape;

/** Each component converges to its closed form or calculator. */
class ComponentTest {
  private static final String SPACE = boundary("space", 0);

  /** Each doubling of the cells must cut the error to 0.6 or less, until it is below the limit. */
  private static void assertConverges(
      IntToDoubleFunction byCells, double exact, int coarsest, double percent) {
    double[] errors =
        IntStream.of(1, 2, 4)
            .mapToDouble(
                factor -> 100 * Math.abs(byCells.applyAsDouble(factor * coarsest) / exact - 1))
            .toArray();
    assertThat(errors[1]).as(Arrays.toString(errors)).isLessThan(0.6 * errors[0]);
    assertThat(errors[2])
        .as(Arrays.toString(errors))
        .isLessThan(0.6 * errors[1])
        .isLessThan(percent);
  }

  /** What a component takes from its root at 400 K, when it faces space at 0 K. */
  private static double heatToSpace(String kind, int cells, String attributes) {
    return heatFrom(
        solve(boundary("a", 400) + SPACE + component(kind, cells, attributes, "")), "a");
  }

  @ParameterizedTest
  @CsvSource({"plate, 1", "cylinder, 6.283185307", "sphere, 12.566370614"})
  void quenchedBodyFollowsTheSeries(String shape, double area) {
    double exact = new Quench(Shape.valueOf(shape.toUpperCase(Locale.ROOT)), 1).at(0.5, 1);
    assertConverges(
        cells ->
            last(
                    solve(
                        massless("a", 0)
                            + boundary("b", 300)
                            + "<links xsi:type='network:Conductor' from='a' to='b' conductance='"
                            + area
                            + "'/>"
                            + component(
                                "MeshedBody",
                                cells,
                                "shape='"
                                    + shape
                                    + "' outer='a' temperature='400' conductivity='1' density='1' specificHeat='1' thickness='1' area='1'",
                                "")
                            + "<cases name='run' kind='transient' end='0.5' tolerance='1e-5'/>"),
                    "a")
                - 300,
        100 * exact,
        5,
        0.1);
  }

  @ParameterizedTest
  @CsvSource({"cylinder, 3.141592654, 25", "sphere, 4.188790205, 16.66666667"})
  void centreOfAHeatedBodyFollowsTheParabola(String shape, double volume, double rise) {
    Result result =
        solve(
            boundary("a", 300)
                + "<nodes name='b' kind='arithmetic'/>"
                + component(
                    "MeshedBody",
                    40,
                    "shape='"
                        + shape
                        + "' outer='a' inner='b' conductivity='1' thickness='1' power='"
                        + 100 * volume
                        + "'",
                    ""));
    assertThat(last(result, "b") - 300).isCloseTo(rise, withinPercentage(0.05));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void hollowCylinderIsExactAtAnyResolution() {
    Result result =
        solve(
            boundary("a", 400)
                + boundary("b", 300)
                + component(
                    "MeshedBody",
                    2,
                    "shape='cylinder' outer='a' inner='b' conductivity='2' innerDiameter='2' thickness='1'",
                    ""));
    assertThat(heatFrom(result, "a"))
        .isCloseTo(400 * Math.PI / Math.log(2), withinPercentage(1e-6));
    assertThat(Xml.warnings(result))
        .singleElement()
        .asString()
        .contains("Meshed body it, cells", "refine the mesh");
  }

  @ParameterizedTest
  @CsvSource({
    "rectangular, rectangular, 0",
    "triangular, triangular, 0",
    "trapezoidal, trapezoidal, 0.002",
    "minimumMass, minimum-mass, 0",
    "constantGradient, constant-gradient, 0"
  })
  void finOfEachProfileMatchesItsCalculator(String profile, String word, double coating) {
    double exact =
        calc(
            "radiating-fin",
            "profile="
                + word
                + " length=0.2 thickness=1mm conductivity=167 emissivity=0.85 root=400 sink=200 coating="
                + coating,
            "heat");
    assertConverges(
        cells ->
            heatFrom(
                solve(
                    boundary("a", 400)
                        + boundary("b", 200)
                        + component(
                            "Fin",
                            cells,
                            "root='a' sink='b' profile='"
                                + profile
                                + "' length='0.2' thickness='1 mm' conductivity='167' coating='"
                                + coating
                                + "'",
                            "")),
                "a"),
        exact,
        8,
        0.1);
  }

  @Test
  void annularFinMatchesItsCalculator() {
    double exact =
        calc(
            "annular-radiating-fin",
            "diameter=0.05 length=0.1 thickness=1mm conductivity=167 emissivity=0.85 root=400",
            "heat");
    assertConverges(
        cells ->
            heatToSpace(
                "Fin",
                cells,
                "root='a' profile='annular' diameter='0.05' length='0.1' thickness='1 mm' conductivity='167'"),
        exact,
        8,
        0.1);
  }

  @Test
  void lightestFinOfConstantGradientShedsTheHeatThatItWasSizedFor() {
    String sizing = "profile=constant-gradient heat=200 conductivity=167 emissivity=0.85 root=400";
    Result result =
        solve(
            boundary("a", 400)
                + SPACE
                + component(
                    "Fin",
                    100,
                    "root='a' profile='constantGradient' conductivity='167' length='%s' thickness='%s'"
                        .formatted(
                            calc("lightest-fin", sizing, "length"),
                            calc("lightest-fin", sizing, "thickness")),
                    ""));
    assertThat(heatFrom(result, "a")).isCloseTo(200, withinPercentage(0.05));
    assertThat(last(result, "it.50") - last(result, "it.51"))
        .isCloseTo(400 * (1 - 0.568) / 100, withinPercentage(0.5));
  }

  @Test
  void panelWithOneHeldEdgeIsAFinAndAMountOnItFollowsTheCosineSeries() {
    double fin =
        calc(
            "radiating-fin",
            "length=0.2 thickness=1mm conductivity=167 emissivity=0.85 root=400",
            "heat");
    assertConverges(
        cells ->
            heatToSpace(
                "MeshedPanel",
                cells,
                "edge='a' length='0.2' width='0.1' thickness='1 mm' conductivity='167'"),
        0.1 * fin,
        8,
        0.1);

    // A unit square, held at x = 0, with 1 W spread over its far corner from 0.5 to 1. The joint is
    // so weak that the flux is even.
    double spreading = 0;
    for (int m = 0; m < 300; m++) {
      for (int n = 0; n < 300; n++) {
        double along = (m + 0.5) * Math.PI;
        double across = n * Math.PI;
        double mean =
            2 * Math.cos(along / 2) / along * (n == 0 ? 1 : 2 * Math.sin(across / 2) / across);
        spreading += (n == 0 ? 2 : 4) * mean * mean / (along * along + across * across);
      }
    }
    assertConverges(
        cells ->
            last(
                    solve(
                        boundary("a", 300)
                            + massless("b", 1)
                            + component(
                                "MeshedPanel",
                                cells,
                                "edge='a' faces='0' length='1' width='1' thickness='1' conductivity='1'",
                                "<mounts node='b' x='0.75' y='0.75' length='0.5' width='0.5' coefficient='0.001'/>")),
                    "b")
                - 4300,
        spreading,
        8,
        0.1);
  }

  @Test
  void tubeRadiatorCoolsItsStreamAsTheCalculatorSays() {
    String sizing =
        "heat=10kW inlet=870 outlet=850 tubes=4 diameter=12mm bore=10mm fin=9mm thickness=0.5mm conductivity=28.1 density=7900 emissivity=0.95";
    String attributes =
        "inlet='a' outlet='b' fluid='NaK' massFlow='%s' length='%s' tubes='4' diameter='12 mm' bore='10 mm' fin='9 mm' thickness='0.5 mm' conductivity='28.1' emissivity='0.95'"
            .formatted(
                calc("tube-panel", sizing, "massFlow"), calc("tube-panel", sizing, "length"));
    assertConverges(
        cells ->
            870
                - last(
                    solve(
                        boundary("a", 870)
                            + massless("b", 0)
                            + SPACE
                            + component("TubeRadiator", cells, attributes + " finCells='30'", "")),
                    "b"),
        20,
        4,
        0.3);
  }

  @Test
  void heatPipePanelIsAFinBehindTwoFilms() {
    double heat =
        2
            * 3
            * calc(
                "radiating-fin",
                "length=0.1 thickness=1mm conductivity=167 emissivity=0.85 root=290",
                "heat");
    double films = heat / 3 / (Math.PI * 0.008) * (1 / (7000 * 0.2) + 1 / 13000.0);
    IntFunction<Result> byCells =
        cells ->
            solve(
                massless("a", heat)
                    + SPACE
                    + component(
                        "HeatPipePanel",
                        cells,
                        "fluid='Ammonia' diameter='8 mm' grooves='24' grooveWidth='0.6 mm' grooveDepth='1 mm' count='3' condenser='1' pitch='0.2' thickness='1 mm' conductivity='167'",
                        "<contacts node='a' length='0.2'/>"));
    assertConverges(cells -> last(byCells.apply(cells), "a"), 290 + films, 8, 0.005);
    assertThat(byCells.apply(8).pipes())
        .singleElement()
        .satisfies(pipe -> assertThat(pipe.load()).isCloseTo(heat / 3, withinPercentage(1e-3)));
  }

  @Test
  void dropletsReachTheOutletOfTheClosedForm() {
    double flight =
        calc(
            "droplet-radiator",
            "capacityRate=150 inlet=350 outlet=300 emissivity=0.8 density=0.2 rows=4 width=1",
            "flight");
    assertConverges(
        cells ->
            350
                - last(
                    solve(
                        boundary("a", 350)
                            + massless("b", 0)
                            + SPACE
                            + component(
                                "DropletRadiator",
                                cells,
                                "inlet='a' outlet='b' massFlow='0.1' specificHeat='1500' emissivity='0.8' packing='0.2' rows='4' width='1' speed='5' length='"
                                    + flight
                                    + "'",
                                "")),
                    "b"),
        50,
        50,
        0.15);
  }

  @Test
  void lightestBeltShedsTheHeatThatItWasSizedFor() {
    String sizing = "heat=100kW source=800 width=2 speed=10 specificHeat=1000 emissivity=0.9";
    double length = calc("belt-radiator", sizing, "length");
    String belt =
        "drum='a' width='2' speed='10' specificHeat='1000' density='1' emissivity='0.9' length='%s' thickness='%s'"
            .formatted(length, calc("belt-radiator", sizing, "mass") / (2 * length));
    assertConverges(
        cells ->
            heatFrom(
                solve(boundary("a", 800) + SPACE + component("BeltRadiator", cells, belt, "")),
                "a"),
        1e5,
        50,
        0.2);
  }

  @Test
  void flattenedBeltOfLeastMassMatchesItsCalculator() {
    double mass =
        calc(
            "belt-radiator",
            "heat=100kW source=800 width=2 speed=10 specificHeat=1000 emissivity=0.9",
            "flattenedMass");
    DoubleUnaryOperator heat =
        length ->
            heatFrom(
                solve(
                    boundary("a", 800)
                        + SPACE
                        + component(
                            "BeltRadiator",
                            400,
                            "drum='a' flattened='true' width='2' speed='10' specificHeat='1000' density='1' emissivity='0.9' length='%s' thickness='%s'"
                                .formatted(length, mass / (2 * length)),
                            "")),
                "a");
    assertThat(
            IntStream.rangeClosed(8, 16)
                .mapToDouble(k -> heat.applyAsDouble(k / 2.0))
                .max()
                .orElseThrow())
        .isCloseTo(1e5, withinPercentage(0.3));
  }

  @Test
  void cavityGivesTheEfficiencyOfTheReferenceAndItsHotSpotConverges() {
    String mirror =
        "node='a' diameter='2' aperture='2 * 0.02935' wallArea='10 * pi * 0.02935^2' absorptance='0.8' flux='1400' coefficient='%s'";
    Result even =
        solve(
            boundary("a", 1100)
                + SPACE
                + component("SolarConcentrator", 12, mirror.formatted(1e9), ""));
    assertThat(-heatFrom(even, "a") / (1400 * Math.PI)).isCloseTo(0.79713, withinPercentage(0.01));
    IntToDoubleFunction useful =
        cells ->
            heatFrom(
                solve(
                    boundary("a", 1100)
                        + SPACE
                        + component("SolarConcentrator", cells, mirror.formatted(500), "")),
                "a");
    // The cone of light ends at 5/6 of the wall, so 6 rings resolve it exactly.
    assertThat(Math.abs(useful.applyAsDouble(100) / useful.applyAsDouble(6) - 1))
        .isLessThan(0.1 * Math.abs(useful.applyAsDouble(1) / useful.applyAsDouble(6) - 1));
  }

  @Test
  void panelInOrbitTakesTheLoadsOfTwoSurfaces() {
    String orbit =
        "<equipment xsi:type='orbit:Orbit' name='orbit' altitude='500 km' beta='30 deg'/>";
    String surface =
        "<equipment xsi:type='orbit:Surface' name='%1$s' node='a' area='1' facing='%1$s' absorptance='0.2' emissivity='0.85'/>";
    double expected =
        last(
            solve(orbit + massless("a", 0) + surface.formatted("+Z") + surface.formatted("-Z")),
            "a");
    String panel = "length='1' width='1' thickness='1 mm' conductivity='100'";
    assertThat(
            last(solve(orbit + component("MeshedPanel", 2, panel + " facing='+Z'", "")), "it.2.1"))
        .isCloseTo(expected, within(1e-3));
    assertThat(Xml.warnings(solve(orbit + component("MeshedPanel", 2, panel, ""))))
        .singleElement()
        .asString()
        .contains("takes no sunlight");
  }

  @Test
  void meshThatIsTooLargeIsRefusedAtOnce() {
    assertThatThrownBy(
            () ->
                solve(
                    component(
                        "MeshedPanel",
                        2000,
                        "length='1' width='1' thickness='1 mm' conductivity='100'",
                        "")))
        .hasMessageContaining("more than 200000 nodes");
  }
}
