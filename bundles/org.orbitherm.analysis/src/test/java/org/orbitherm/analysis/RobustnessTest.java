package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Samples;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.solver.Solution;
import org.orbitherm.solver.SolverException;

class RobustnessTest {
  /** The whole run of 10,000 is asked for with -Dnetworks=10000. */
  private static final int NETWORKS = Integer.getInteger("networks", 400);

  @Test
  void everyGeneratedNetworkConvergesToItsAnswerInAnyOrder() {
    List<String> failures =
        IntStream.range(0, NETWORKS)
            .parallel()
            .mapToObj(RobustnessTest::failureOf)
            .filter(text -> !text.isEmpty())
            .toList();
    assertThat(failures.stream().limit(12)).as(failures.size() + " failures").isEmpty();
  }

  private static String failureOf(int seed) {
    KnownNetwork network = new KnownNetwork(seed);
    try {
      for (long order = 0; order < (seed % 10 == 0 ? 2 : 1); order++) {
        ThermalModel model = network.model(order);
        Result result = Analysis.solve(model, Request.first(model));
        for (int node = 0; node < network.kelvin.size(); node++) {
          double error = result.series("n" + node)[0] - network.kelvin.get(node);
          if (!(Math.abs(error) <= 1e-3)) {
            return seed
                + ": n"
                + node
                + " at "
                + network.kelvin.get(node)
                + " K is off by "
                + error;
          }
        }
      }
      return "";
    } catch (SolverException | ModelException e) {
      return seed + ": " + e.getMessage();
    }
  }

  @Test
  void steepLawNearZeroKelvinIsNotTakenForConvergence() {
    // The integral of 16 / T^2 from 4 K to 8 K is 2 W.
    ThermalModel model =
        Samples.model(
            """
      <nodes name='stage' temperature='5000' load='-2'/><nodes name='bath' kind='boundary' temperature='8'/>
      <links xsi:type='network:Conductor' from='bath' to='stage' conductance='1 W/K * (T / 4 K)^(-2)'/>
      """);
    assertThat(Analysis.solve(model, Request.first(model)).series("stage")[0])
        .isCloseTo(4, within(1e-4));
  }

  @Test
  void transientNeitherOvershootsAtTheStartNorAtALoadEdge() {
    // With a load between 0 and 10 W through 1 W/K, no node can leave 300 to 310 K.
    ThermalModel model =
        Samples.model(
            """
        <tables name='sun' interpolation='step' period='5400' points='0 10; 3300 0'/>
        <nodes name='foil' capacity='1e-4' temperature='300' load='sun'/><nodes name='film' capacity='0.1' temperature='305'/>
        <nodes name='sheet' capacity='20' temperature='300'/><nodes name='sink' kind='boundary' temperature='300'/>
        <links xsi:type='network:Conductor' from='foil' to='film' conductance='3'/><links xsi:type='network:Conductor' from='film' to='sheet' conductance='3'/>
        <links xsi:type='network:Conductor' from='sheet' to='sink' conductance='3'/>
        """);
    Solution solution =
        Analysis.solve(model, Request.first(model).transientUntil(16200)).solution();
    for (int node = 0; node < 3; node++) {
      assertThat(solution.extremes().minimum(node)).isGreaterThan(300 - 0.01);
      assertThat(solution.extremes().maximum(node)).isLessThan(310 + 0.01);
    }
    assertThat(solution.energy().imbalance()).isLessThan(1e-5);
  }
}
