package org.orbitherm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orbitherm.solver.CouplingKind.LINEAR;
import static org.orbitherm.solver.CouplingKind.RADIATIVE;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicSolverTest {
  private static final double PERIOD = 6000;

  /** On for the first 60 % of each period. */
  private record Sunlight(double power) implements Signal {
    @Override
    public double at(double time) {
      return time - PERIOD * Math.floor(time / PERIOD) < 0.6 * PERIOD ? power : 0;
    }

    @Override
    public double nextBreak(double time) {
      return PERIOD * (Math.floor(time / PERIOD) + (at(time) > 0 ? 0.6 : 1));
    }
  }

  private static Solution periodic(Function<DoubleFunction<Signal>, Network> model) {
    return PeriodicSolver.solve(
        model.apply(Sunlight::new),
        model.apply(power -> time -> 0.6 * power),
        new Schedule(PERIOD, 100),
        0.01,
        Monitor.NONE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1, 50, 5000})
  void linearNodeHasItsClosedFormCycleWhateverItsTimeConstant(double periods) {
    Solution solution =
        periodic(
            sun -> {
              NetworkBuilder parts = new NetworkBuilder();
              parts.source(parts.node("mass", 100, periods * PERIOD), sun.apply(100));
              parts.couple(LINEAR, 0, parts.boundary("sink", 250), 1);
              return parts.build();
            });
    double peak = 100 * Math.expm1(-0.6 / periods) / Math.expm1(-1 / periods);
    assertThat(solution.extremes().maximum(0)).isCloseTo(250 + peak, within(0.01));
    assertThat(solution.extremes().minimum(0))
        .isCloseTo(250 + peak * Math.exp(-0.4 / periods), within(0.01));
    assertThat(solution.effort().passes()).isLessThanOrEqualTo(15);
  }

  /** A light radiating skin, a frame, and a tank whose time constant is 50 periods. */
  private static Network craft(DoubleFunction<Signal> sun, double heater) {
    NetworkBuilder parts = new NetworkBuilder();
    int skin = parts.node("skin", 293, 300);
    int frame = parts.node("frame", 293, 3000);
    int tank = parts.node("tank", 293, 50 * PERIOD * 0.2);
    parts.source(skin, sun.apply(500));
    parts.couple(RADIATIVE, skin, parts.boundary("space", 3), 0.8);
    parts.couple(LINEAR, skin, frame, 1);
    parts.couple(LINEAR, frame, tank, 0.26);
    if (heater > 0) {
      parts.thermostat(new Thermostat(frame, frame, heater, 290, 293));
    }
    return parts.build();
  }

  @Test
  void slowRadiatingCraftTakesFewPeriodsAndAgreesWithALongTransient() {
    Solution cycle = periodic(sun -> craft(sun, 0));
    Network network = craft(Sunlight::new, 0);
    double[] settled =
        TransientSolver.solve(
                network,
                network.start,
                new Schedule(600 * PERIOD, 600 * PERIOD),
                1e-3,
                Monitor.NONE)
            .finalTemperatures();
    assertThat(cycle.history().row(0)).containsExactly(settled, within(0.01));
    assertThat(cycle.finalTemperatures()).containsExactly(settled, within(0.01));
    assertThat(cycle.effort().passes()).isLessThanOrEqualTo(15);
  }

  @Test
  void thermostatOutOfStepIsReportedWithTheRangeThatItHolds() {
    Solution cycle =
        periodic(
            sun -> {
              NetworkBuilder parts = new NetworkBuilder();
              int box = parts.node("box", 280, 5000);
              parts.source(box, sun.apply(0.01));
              parts.couple(LINEAR, box, parts.boundary("sink", 250), 1);
              parts.thermostat(new Thermostat(box, box, 60, 270, 280));
              return parts.build();
            });
    assertThat(cycle.warnings()).singleElement().asString().contains("no exact cycle");
    assertThat(cycle.extremes().minimum(0)).isCloseTo(270, within(0.01));
    assertThat(cycle.means().thermostat(0))
        .isCloseTo(60 * Math.log(4.0 / 3) / Math.log(2), withinPercentage(3));
  }

  @Test
  void slowTankBehindAThermostatEndsWhereALongTransientDoes() {
    Network network = craft(Sunlight::new, 150);
    double[] settled =
        TransientSolver.solve(
                network, network.start, new Schedule(250 * PERIOD, 250 * PERIOD), 1, Monitor.NONE)
            .finalTemperatures();
    assertThat(periodic(sun -> craft(sun, 150)).finalTemperatures()[2])
        .isCloseTo(settled[2], within(0.15));
  }
}
