package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitherm.model.NeedsReference;
import org.orbitherm.model.Samples;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.solver.History;

/**
 * Orbit loads and whole transients against ESATAN-TMS. Its settings are not published; these are
 * the ones that its fluxes imply.
 */
@NeedsReference
class EsatanOrbitTest {
  private static final double PERIOD = 5560.9885;

  /** The radius that gives ESATAN's period at 408 km. */
  private static final String ORBIT =
      "<equipment xsi:type='orbit:Orbit' name='o' radius='6376.1 km' altitude='408 km' solar='1410.8' albedo='0.306' infrared='237' beta='%s deg'/>";

  private static List<double[]> rows(String file) throws IOException {
    return Files.readAllLines(Samples.reference("samples/esatan-results/" + file + ".csv")).stream()
        .skip(6)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /**
   * The area under the samples before row k. Where the flux starts or ends in between, its slope is
   * continued to zero; a plain trapezoid would add 3 % to the grazing sunlight on the nadir face.
   */
  private static double area(List<double[]> rows, int column, int k) {
    double[] before = rows.get(k - 1);
    double[] after = rows.get(k);
    double width = after[0] - before[0];
    int beyond = before[column] == 0 ? k + 1 : k - 2;
    if ((before[column] == 0) != (after[column] == 0) && beyond >= 0 && beyond < rows.size()) {
      double[] lit = before[column] == 0 ? after : before;
      double toZero =
          lit[column]
              * Math.abs(rows.get(beyond)[0] - lit[0])
              / (rows.get(beyond)[column] - lit[column]);
      width = toZero > 0 ? Math.min(width, toZero) : width;
    }
    return width * (before[column] + after[column]) / 2;
  }

  private static String face(String node, String facing, double capacity) {
    return "<nodes name='"
        + node
        + "' capacity='"
        + capacity
        + "'/><equipment xsi:type='orbit:Surface' name='"
        + node
        + "' node='"
        + node
        + "' area='1' facing='"
        + facing
        + "' absorptance='1' emissivity='1'/>";
  }

  @ParameterizedTest
  @CsvSource({"BetaZero_Z_408km,0,+X", "BetaZero_Xm_408km,0,+Z", "Beta45_Z_408km,45,+X"})
  void orbitMeansAreWithinThreePercent(String file, String beta, String facing) throws IOException {
    ThermalModel model = Samples.model(ORBIT.replace("%s", beta) + face("a", facing, 1));
    Result result = Analysis.solve(model, Request.first(model));
    Balance balance = result.nodeBalances(result.means()).get(0);
    List<double[]> rows = rows(file);
    Map.of(Mechanism.ALBEDO, 1, Mechanism.INFRARED, 3, Mechanism.SOLAR, 5)
        .forEach(
            (mechanism, column) -> {
              double mean =
                  IntStream.range(1, rows.size()).mapToDouble(k -> area(rows, column, k)).sum()
                      / PERIOD;

              assertThat(balance.net(mechanism))
                  .as(mechanism.label())
                  .isCloseTo(mean, withinPercentage(3));
            });
  }

  /**
   * A fit of the heat balance to ESATAN's own histories shows that its second cube has twice the
   * capacity and conductance. The largest differences are at the shadow's edges, which its 22 s
   * steps blur.
   */
  @ParameterizedTest
  @CsvSource({"norad,1000,1", "rad,2000,2"})
  void cubeFollowsEsatan(String inside, double capacity, double conductance) throws IOException {
    List<String> facings = List.of("+X", "+Y", "-Z", "-Y", "+Z", "-X");
    StringBuilder body = new StringBuilder(ORBIT.replace("%s", "0"));
    for (int i = 0; i < 6; i++) {
      body.append(face("n" + facings.get(i), facings.get(i), capacity));
      for (int j = 0; j < i; j++) {
        if (facings.get(i).charAt(1) != facings.get(j).charAt(1)) {
          body.append(
              "<links xsi:type='network:Conductor' from='n"
                  + facings.get(i)
                  + "' to='n"
                  + facings.get(j)
                  + "' conductance='"
                  + conductance
                  + "'/>");
        }
      }
    }
    if (inside.equals("rad")) {
      body.append(
          "<equipment xsi:type='hardware:Enclosure' name='e' length='1' width='1' height='1'>"
              + Stream.of("+X", "-X", "+Y", "-Y", "+Z", "-Z")
                  .map(each -> "<faces node='n" + each + "' emissivity='1'/>")
                  .collect(Collectors.joining())
              + "</equipment>");
    }
    ThermalModel model = Samples.model(body.toString());
    List<double[]> rows = rows("BetaZero_Z_408km_box_" + inside + "_temps").subList(0, 500);
    History history =
        Analysis.solve(
                model,
                Request.first(model)
                    .transientUntil(rows.get(rows.size() - 1)[0])
                    .outputStep(rows.get(1)[0]))
            .solution()
            .history();
    for (int node = 0; node < 6; node++) {
      int column = node;
      double[] errors =
          IntStream.range(0, rows.size())
              .mapToDouble(
                  row -> history.temperature(row, column) - 273.15 - rows.get(row)[2 * column + 1])
              .toArray();

      assertThat(
              Math.sqrt(Arrays.stream(errors).map(error -> error * error).average().orElseThrow()))
          .isLessThan(1);
      assertThat(Arrays.stream(errors)).allMatch(error -> Math.abs(error) < 5);
    }
  }
}
