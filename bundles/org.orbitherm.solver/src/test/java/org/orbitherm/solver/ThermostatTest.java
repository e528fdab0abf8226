package org.orbitherm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitherm.solver.CouplingKind.LINEAR;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThermostatTest {
  /**
   * A box of some capacity, tied by 1 W/K to a sink at 250 K, with a heater that holds it from 270
   * to 280 K.
   */
  private static Network box(double capacity, double power, double load) {
    NetworkBuilder parts = new NetworkBuilder();
    int box = parts.node("box", 280, capacity);
    parts.couple(LINEAR, box, parts.boundary("sink", 250), 1);
    parts.load(box, load);
    parts.thermostat(new Thermostat(box, box, power, 270, 280));
    return parts.build();
  }

  @Test
  void fiftyCyclesSwitchAtTheirClosedFormTimes() {
    double cooling = 100 * Math.log(30.0 / 20);
    double heating = 100 * Math.log(40.0 / 30);
    Network network = box(100, 60, 0);
    Solution solution =
        TransientSolver.solve(
            network,
            network.start,
            new Schedule(50 * (cooling + heating) + 1, 7),
            0.01,
            Monitor.NONE);
    double[] expected =
        IntStream.range(0, 100)
            .mapToDouble(k -> (k / 2 + 1) * cooling + ((k + 1) / 2) * heating)
            .toArray();
    assertThat(solution.switching().times(0).stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(expected, within(0.025));
    assertThat(solution.cycles(0)).isEqualTo(50);
    assertThat(solution.means().thermostat(0) * solution.span())
        .isCloseTo(60 * 50 * heating, withinPercentage(0.01));
    assertThat(solution.extremes().minimum(0)).isCloseTo(270, within(1e-3));
    assertThat(solution.flowsAt(7).thermostat(0)).isEqualTo(60);
  }

  @ParameterizedTest
  @CsvSource({
    "60,0,275,25",
    "1e6,0,275,25",
    "25.001,0,275,25",
    "10,0,260,10",
    "0.01,24.995,275,0.005",
    "60,40,290,0"
  })
  void steadyHeaterHoldsTheSetPointIfItCan(
      double power, double load, double temperature, double used) {
    Solution solution = SteadySolver.solve(box(100, power, load), 1e-4, Monitor.NONE);
    assertThat(solution.finalTemperatures()[0]).isCloseTo(temperature, within(1e-4));
    assertThat(solution.means().thermostat(0)).isCloseTo(used, within(1e-3));
  }

  @Test
  void masslessSensorThatWouldChatterIsNamed() {
    Network network = box(0, 60, 0);
    assertThatThrownBy(
            () ->
                TransientSolver.solve(
                    network, network.start, new Schedule(10, 1), 0.01, Monitor.NONE))
        .hasMessageContainingAll("switches without end", "box");
  }
}
