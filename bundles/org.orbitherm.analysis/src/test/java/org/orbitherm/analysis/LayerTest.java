package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitherm.analysis.Xml.boundary;
import static org.orbitherm.analysis.Xml.component;
import static org.orbitherm.analysis.Xml.heatFrom;
import static org.orbitherm.analysis.Xml.last;
import static org.orbitherm.analysis.Xml.solve;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.orbitherm.model.Samples;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.physics.ReferenceCases;
import org.orbitherm.physics.radiation.DiffusionLadder;
import org.orbitherm.solver.Network;

/**
 * The semitransparent layer, against the reference rows and the findings of Rubtsov and
 * Shvartsburg.
 */
class LayerTest {
  private static final String SPACE = boundary("space", 0);
  private static final String GREY = "<bands absorption='10'/>";

  private static String layer(int cells, String attributes, String bands) {
    return component("SemitransparentLayer", cells, "area='1' " + attributes, bands);
  }

  private static double betweenWalls(double conductivity) {
    return heatFrom(
        solve(
            boundary("a", 1000)
                + boundary("b", 500)
                + layer(
                    40,
                    "thickness='0.1' index='1' front='a' back='b' frontSide='wall' conductivity='"
                        + conductivity
                        + "'",
                    GREY)),
        "a");
  }

  private static double emittance(int cells) {
    Result result =
        solve(
            boundary("a", 1000)
                + SPACE
                + layer(
                    cells,
                    "thickness='0.1' index='1' front='a' back='a' frontSide='open' backSide='open' conductivity='1e9'",
                    GREY));
    return heatFrom(result, "a") / (2 * Network.SIGMA * 1e12);
  }

  private static Result glass(String spectrum) {
    ThermalModel model = ThermalFiles.load(Samples.inProject("examples/glass-layer.thermal"));
    return Analysis.solve(model, Request.named(model, spectrum));
  }

  private static DoubleStream profile(Result glass) {
    return IntStream.rangeClosed(1, 40).mapToDouble(cell -> last(glass, "glass.s50." + cell));
  }

  /** What the last station, of 0.1 m2, takes through its surface, in kW/m2. */
  private static double netInput(Result glass) {
    List<Balance> balances = glass.nodeBalances(glass.means());
    double carried =
        IntStream.rangeClosed(1, 40)
            .mapToDouble(
                cell ->
                    -balances.get(glass.names().indexOf("glass.s50." + cell)).net(Mechanism.FLOW))
            .sum();
    return (carried / 0.1 + 8.506 * (last(glass, "glass.s50.back") - 300)) / 1000;
  }

  @TestFactory
  Stream<DynamicTest> referenceRows() {
    Map<String, DoubleSupplier> rows = new TreeMap<>();
    rows.put("SEMI-1", () -> betweenWalls(0) / (Network.SIGMA * (1e12 - 625e8)));
    rows.put("SEMI-2", () -> betweenWalls(2.268));
    rows.put("SEMI-3", () -> emittance(160));
    rows.put(
        "SEMI-4",
        () -> {
          Result cover =
              solve(
                  SPACE
                      + layer(
                          20,
                          "thickness='0.01' conductivity='1'",
                          "<bands longest='2 um' absorption='20' beam='1361'/><bands shortest='2 um' opaque='true' reflectance='0.1'/>"));
          assertThat(last(cover, "it.front")).isCloseTo(400.01, within(0.02));
          return last(cover, "it.back") - last(cover, "it.front");
        });
    rows.put("SEMI-5", () -> netInput(glass("spectrum 1")));
    rows.put("SEMI-6", () -> netInput(glass("spectrum 2")));
    rows.put(
        "SEMI-7",
        () -> {
          Result glass = glass("spectrum 1");
          return profile(glass).max().orElseThrow() - last(glass, "glass.s50.front");
        });
    rows.put(
        "SEMI-8",
        () ->
            last(
                solve(
                    boundary("a", 1000)
                        + layer(20, "thickness='0.1' sink='a' backEmissivity='0'", GREY)),
                "it.10"));
    return ReferenceCases.tests(rows);
  }

  @Test
  void emittanceConvergesToTheClosedFormAtSecondOrder() {
    double z = Math.tanh(Math.sqrt(3) / 2);
    double exact = 4 * z / (Math.sqrt(3) + 2 * z);
    assertThat((emittance(5) - exact) / (emittance(10) - exact)).isCloseTo(4, within(0.1));
  }

  @Test
  void spectrumShiftedToTheOpaqueBandsHeatsTheSurfaceAndNotTheBulk() {
    Result clear = glass("spectrum 1");
    Result opaque = glass("spectrum 2");
    assertThat(last(clear, "glass.s50.front")).isCloseTo(1513.5, withinPercentage(1));
    assertThat(last(opaque, "glass.s50.front"))
        .isCloseTo(1820, withinPercentage(1))
        .isLessThan(last(opaque, "glass.s50.1"));
    assertThat(last(opaque, "glass.s50.20")).isLessThan(last(clear, "glass.s50.20"));
  }

  @Test
  void clearWindowPassesWhatItsTwoFacesDoNotReflect() {
    Result result =
        solve(
            SPACE
                + boundary("a", 0)
                + layer(
                    4,
                    "thickness='0.01' backSide='refracting' behind='a' front='space'",
                    "<bands longest='1 um' absorption='0' beam='1000'/>"));
    assertThat(-heatFrom(result, "a")).isCloseTo(1000 * 0.96 / 1.04, within(1e-6));
    assertThat(DiffusionLadder.diffuseReflectance(1.5)).isCloseTo(0.0918, within(1e-4));
  }

  @Test
  void slopesAreThoseOfTheHeat() {
    Slopes.assertMatchFiniteDifferences(
        Samples.model(
            SPACE
                + layer(
                    3,
                    "thickness='0.1' backSide='open'",
                    "<bands longest='3 um' absorption='10'/><bands shortest='3 um' opaque='true'/>")),
        300,
        1500);
  }
}
