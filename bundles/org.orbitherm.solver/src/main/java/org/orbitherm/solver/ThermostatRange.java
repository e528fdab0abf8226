package org.orbitherm.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The temperatures that thermostats cycle through, around a steady state that holds each sensor in
 * the middle of its band.
 */
public final class ThermostatRange {
  private static final int CYCLES = 3;
  private static final int DOUBLINGS = 30;
  private static final int STEP_LIMIT = 20_000;

  /** A network that moves by less than this over a doubled span has come to rest, in K. */
  private static final double RESTING = 1e-6;

  private final Network network;
  private final Solution steady;
  private final double tolerance;
  private final Monitor monitor;

  private ThermostatRange(Network network, Solution steady, double tolerance, Monitor monitor) {
    this.network = network;
    this.steady = steady;
    this.tolerance = tolerance;
    this.monitor = monitor;
  }

  /**
   * Solutions whose extremes span that range: the steady states at both ends of the bands and,
   * where a heater is not on the node of its sensor, a few cycles.
   *
   * @param peaksCount whether the heat that flows while a heater is on matters, so that every
   *     heater is cycled
   * @throws SolverException if one of them cannot be solved
   */
  public static List<Solution> around(
      Network network, Solution steady, boolean peaksCount, double tolerance, Monitor monitor) {
    return network.thermostats.isEmpty()
        ? List.of()
        : new ThermostatRange(
                Backups.idled(network, tolerance, monitor), steady, tolerance, monitor)
            .solutions(peaksCount);
  }

  private List<Solution> solutions(boolean peaksCount) {
    List<Thermostat> all = network.thermostats;
    Solution low = holding(k -> all.get(k).on());
    Solution high = holding(k -> all.get(k).off());
    List<Solution> solutions = new ArrayList<>(List.of(low, high));
    List<Integer> cycled =
        IntStream.range(0, all.size())
            .filter(
                k ->
                    (peaksCount || all.get(k).heated() != all.get(k).sensor())
                        && low.means().thermostat(k) > 0)
            .boxed()
            .toList();
    if (!cycled.isEmpty()) {
      solutions.add(cycling(cycled));
    }
    return solutions;
  }

  private Solution holding(IntToDoubleFunction setPoint) {
    List<Thermostat> moved =
        IntStream.range(0, network.thermostats.size())
            .mapToObj(k -> network.thermostats.get(k).centredOn(setPoint.applyAsDouble(k)))
            .toList();
    return SteadySolver.solveAsGiven(
        new Network(network, steady.finalTemperatures(), moved), tolerance, monitor);
  }

  /**
   * While a heater is on, its node, a lagging sensor and the heat flows go beyond any steady state.
   */
  private Solution cycling(List<Integer> cycled) {
    Newton newton = new Newton(network, monitor);
    Recording recording = new Recording(network);
    Ledger ledger = new Ledger(newton.balance);
    State state = steady.end();
    double span =
        cycled.stream().mapToDouble(k -> warmingTime(network.thermostats.get(k))).min().orElse(1);
    int steps = 0;
    for (int doubling = 0; doubling < DOUBLINGS && steps < STEP_LIMIT; doubling++, span *= 2) {
      Integration run =
          new Integration(
                  newton,
                  state,
                  new Schedule(span, span),
                  TransientSolver.DEFAULT_TOLERANCE / 2,
                  monitor,
                  new Recording(network),
                  ledger)
              .run();
      State before = state;
      state = run.state();
      steps += run.steps();
      recording = run.recording.after(recording);
      int[] cycles = recording.cycles();
      if (cycled.stream().allMatch(k -> cycles[k] >= CYCLES) || isAtRest(before, state)) {
        break;
      }
    }
    return recording.solution(
        ledger,
        state,
        new Effort(0, steps, newton.iterations(), newton.jacobian.factorisations(), 1),
        List.of());
  }

  private static boolean isAtRest(State before, State after) {
    return IntStream.range(0, after.temperatures().length)
        .allMatch(
            node -> Math.abs(after.temperatures()[node] - before.temperatures()[node]) < RESTING);
  }

  /** About the time in which a heater alone takes its sensor through the band, in s. */
  private double warmingTime(Thermostat thermostat) {
    double capacity = network.capacity[thermostat.heated()] + network.capacity[thermostat.sensor()];
    return Math.max(1, capacity * (thermostat.off() - thermostat.on()) / thermostat.power());
  }
}
