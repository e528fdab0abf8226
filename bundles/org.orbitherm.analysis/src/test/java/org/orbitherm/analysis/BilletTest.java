package org.orbitherm.analysis;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.orbitherm.model.Samples;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.physics.ReferenceCases;

/** The annealing example against the reference rows. */
class BilletTest {
  /** The value of one series where another first reaches a level in degC. */
  private static double where(double[] rising, double celsius, double[] other) {
    int row =
        IntStream.range(0, rising.length)
            .filter(k -> rising[k] >= celsius + 273.15)
            .findFirst()
            .orElseThrow();
    // The surface stops at its target, so the two rows before give the slope.
    return other[row - 1]
        + (other[row - 1] - other[row - 2])
            * (celsius + 273.15 - rising[row - 1])
            / (rising[row - 1] - rising[row - 2]);
  }

  @TestFactory
  Stream<DynamicTest> referenceRows() {
    ThermalModel model = ThermalFiles.load(Samples.inProject("examples/furnace-billet.thermal"));
    Result result = Analysis.solve(model, Request.first(model));
    double[] surface = result.series("surface");
    double[] bottom = result.series("bottom");
    double[] time =
        IntStream.range(0, surface.length).mapToDouble(result.solution().history()::time).toArray();
    return ReferenceCases.tests(
        Map.of(
            "FURN-8", () -> where(surface, 650, time),
            "FURN-9", () -> where(surface, 650, bottom) - 273.15,
            "FURN-10", () -> where(surface, 790, time),
            "FURN-11", () -> where(surface, 790, bottom) - 273.15,
            "FURN-12", () -> where(bottom, 778, time) - where(surface, 790, time)));
  }
}
