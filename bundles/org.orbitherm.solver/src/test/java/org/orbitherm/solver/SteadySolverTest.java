package org.orbitherm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orbitherm.solver.CouplingKind.FLOW;
import static org.orbitherm.solver.CouplingKind.LINEAR;
import static org.orbitherm.solver.CouplingKind.RADIATIVE;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadySolverTest {
  private final NetworkBuilder parts = new NetworkBuilder();

  private Solution solve() {
    return SteadySolver.solve(parts.build(), SteadySolver.DEFAULT_TOLERANCE, Monitor.NONE);
  }

  @Test
  void nafemsT2EndIsAt927Kelvin() {
    int previous = parts.boundary("hot", 1000);
    for (int cell = 0; cell < 10; cell++) {
      int node = parts.node("n" + cell, 300, 0);
      parts.couple(LINEAR, previous, node, 55.6 / 0.01);
      previous = node;
    }
    parts.couple(RADIATIVE, previous, parts.boundary("ambient", 300), 0.98);
    assertThat(solve().finalTemperatures()[previous]).isCloseTo(927.0, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 300, 5000})
  void shieldsInSeriesShareTheFourthPowerEquallyFromAnyStart(double start) {
    int shields = 20;
    int previous = parts.boundary("hot", 2000);
    for (int shield = 1; shield <= shields; shield++) {
      int node = parts.node("shield" + shield, start, 0);
      parts.couple(RADIATIVE, previous, node, 0.03);
      previous = node;
    }
    parts.couple(RADIATIVE, previous, parts.boundary("cold", 4), 0.03);
    Solution solution = solve();
    for (int shield = 1; shield <= shields; shield++) {
      double share = shield / (shields + 1.0);
      double expected = Math.pow((1 - share) * Math.pow(2000, 4) + share * Math.pow(4, 4), 0.25);
      assertThat(solution.finalTemperatures()[shield]).isCloseTo(expected, within(1e-4));
    }
    assertThat(solution.energy().imbalance()).isLessThan(1e-9);
  }

  @Test
  void squarePlateConvergesToItsFourierSeriesAtSecondOrder() {
    double expected = 300;
    for (int n = 1; n < 80; n += 2) {
      expected +=
          400
              / (n * Math.PI)
              * Math.sin(n * Math.PI / 4)
              * Math.sinh(n * Math.PI * 0.75)
              / Math.sinh(n * Math.PI);
    }
    double coarse = plate(32) - expected;
    double fine = plate(64) - expected;
    assertThat(Math.abs(fine)).isLessThan(0.01);
    assertThat(coarse / fine).isCloseTo(4, within(0.1));
  }

  /**
   * The temperature at (1/4, 3/4) of a plate with its top edge at 400 K and the others at 300 K.
   */
  private static double plate(int cells) {
    NetworkBuilder plate = new NetworkBuilder();
    for (int y = 0; y <= cells; y++) {
      for (int x = 0; x <= cells; x++) {
        boolean edge = x % cells == 0 || y % cells == 0;
        int node =
            edge ? plate.boundary("edge", y == cells ? 400 : 300) : plate.node("cell", 293, 1);
        if (x > 0 && y > 0) {
          plate.couple(LINEAR, node, node - 1, 1);
          plate.couple(LINEAR, node, node - cells - 1, 1);
        }
      }
    }
    return SteadySolver.solve(plate.build(), 1e-4, Monitor.NONE)
        .finalTemperatures()[3 * cells / 4 * (cells + 1) + cells / 4];
  }

  @Test
  void flowCarriesHeatDownstreamOnly() {
    int inlet = parts.boundary("inlet", 280);
    int first = parts.node("first", 300, 0);
    int second = parts.node("second", 300, 0);
    parts.couple(FLOW, inlet, first, 5);
    parts.couple(FLOW, first, second, 5);
    parts.load(first, 10);
    parts.load(second, 50);
    assertThat(solve().finalTemperatures())
        .containsExactly(new double[] {280, 282, 292}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-3, 1e-8})
  void crowdedEnclosureFindsItsLevelHoweverSmallItsOpening(double opening) {
    int count = 260;
    for (int node = 0; node < count; node++) {
      parts.node("wall" + node, 200 + node, 0);
      parts.load(node, opening * Network.SIGMA * Math.pow(350, 4));
      for (int other = 0; other < node; other++) {
        parts.couple(RADIATIVE, node, other, 0.01);
      }
    }
    int space = parts.boundary("space", 0);
    IntStream.range(0, count).forEach(node -> parts.couple(RADIATIVE, node, space, opening));
    double[] found = solve().finalTemperatures();
    IntStream.range(0, count).forEach(node -> assertThat(found[node]).isCloseTo(350, within(1e-4)));
  }

  @Test
  void unheatedNodeFacingZeroKelvinEndsThere() {
    parts.couple(RADIATIVE, parts.node("plate", 300, 1), parts.boundary("space", 0), 1);
    assertThat(solve().finalTemperatures()[0]).isBetween(0.0, 1e-4);
  }

  @Test
  void drawingMoreHeatThanRadiationSuppliesNamesTheNode() {
    int cooler = parts.node("cooler", 300, 1);
    parts.couple(RADIATIVE, cooler, parts.boundary("wall", 300), 1);
    parts.load(cooler, -500);
    assertThatThrownBy(this::solve)
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("0 K", "cooler");
  }

  @Test
  void nodeUpstreamOfABoundaryIsFloating() {
    parts.couple(FLOW, parts.node("tank", 300, 1), parts.boundary("drain", 300), 1);
    assertThatThrownBy(this::solve).hasMessageContainingAll("no heat path", "tank");
  }

  @Test
  void cancellingStopsTheSolve() {
    parts.couple(LINEAR, parts.node("a", 300, 1), parts.boundary("b", 200), 1);
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Network network = parts.build();
    assertThatThrownBy(() -> SteadySolver.solve(network, 1e-4, cancelled))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(
            () ->
                TransientSolver.solve(network, network.start, new Schedule(1, 1), 0.01, cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
