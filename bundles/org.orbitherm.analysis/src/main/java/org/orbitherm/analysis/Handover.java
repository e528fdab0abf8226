package org.orbitherm.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitherm.analysis.assembly.Assembly;
import org.orbitherm.analysis.assembly.Conditions;
import org.orbitherm.analysis.assembly.TimedValue;
import org.orbitherm.model.Problem;
import org.orbitherm.model.analysis.Case;
import org.orbitherm.model.analysis.CaseKind;
import org.orbitherm.model.analysis.Clock;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.physics.orbit.Flight;
import org.orbitherm.solver.Network;
import org.orbitherm.solver.State;

/** What a case takes over from the one that it follows: time, orbit, state and warnings. */
final class Handover {
  private Handover() {}

  /**
   * Where the clock and the orbit stand when a case starts. A steady or periodic case has no end,
   * so both start afresh after it.
   *
   * @param sameOrbit whether both cases name the same orbit
   */
  static Conditions.Timing timing(
      Analysis earlier, Case later, @Nullable Flight flight, boolean sameOrbit) {
    if (earlier.settings().kind() != CaseKind.TRANSIENT) {
      return Conditions.Timing.START;
    }
    Conditions before = earlier.assembly().conditions();
    double end = earlier.settings().end();
    return new Conditions.Timing(
        later.getClock() == Clock.RESTARTS ? 0 : before.timing().clock() + end,
        orbitTime(before.flight(), before.timing().orbit() + end, flight, sameOrbit),
        0,
        false);
  }

  /**
   * The time at which a flight is as far round as another was. An orbit of its own with another
   * period starts at its beginning.
   */
  static double orbitTime(
      @Nullable Flight was, double time, @Nullable Flight now, boolean sameOrbit) {
    if (was == null || now == null) {
      return 0;
    }
    double period = was.path().period();
    if (Math.abs(now.path().period() - period) <= 1e-9 * period) {
      return time;
    }
    return sameOrbit && period > 0 && now.path().period() > 0
        ? now.path().timeAt(was.path().phase(time))
        : 0;
  }

  /**
   * The end of a solve as the start of another network. A node that is new starts as it is given.
   */
  static State state(Network earlier, State end, Network later) {
    if (earlier.names().equals(later.names())) {
      return new State(0, end.temperatures(), end.switches());
    }
    Map<String, Double> byName = new HashMap<>();
    IntStream.range(0, earlier.size())
        .forEach(node -> byName.put(earlier.names().get(node), end.temperatures()[node]));
    double[] start = later.startTemperatures();
    Arrays.setAll(start, node -> byName.getOrDefault(later.names().get(node), start[node]));
    return new State(0, start, end.switches());
  }

  /** What the earlier solve warned of or broke, apart from what this one says too. */
  static List<Problem> warnings(Result earlier, List<Problem> own) {
    Set<Problem> known = new HashSet<>(own);
    String where = " (in case " + earlier.settings().name() + ", which this one follows)";
    List<Problem> passed = new ArrayList<>();
    earlier.warnings().stream()
        .filter(problem -> !known.contains(problem))
        .forEach(
            problem ->
                passed.add(
                    problem.cause().endsWith(", which this one follows)")
                        ? problem
                        : Problem.warning(
                            problem.element(), problem.feature(), problem.cause() + where)));
    earlier
        .temperatureViolations()
        .forEach(line -> passed.add(Problem.warning(null, null, line + where)));
    return passed;
  }

  /**
   * Warns of nodes that the earlier case lacks, and of a schedule that the running clock has
   * passed.
   */
  static List<Problem> doubts(Analysis earlier, Assembly assembly, double end) {
    List<Problem> doubts = new ArrayList<>();
    Network network = assembly.network();
    if (!network.names().equals(earlier.network().names())) {
      Set<String> known = new HashSet<>(earlier.network().names());
      IntStream.range(0, network.size())
          .filter(node -> network.capacity(node) > 0 && !known.contains(network.names().get(node)))
          .mapToObj(assembly::owner)
          .distinct()
          .forEach(
              owner ->
                  doubts.add(
                      Problem.warning(
                          owner,
                          null,
                          "it has other nodes in case "
                              + earlier.settings().name()
                              + ", so it does not go on from there; give it the same mesh in both")));
    }
    double clock = assembly.conditions().timing().clock();
    if (clock > 0) {
      assembly.timedValues().stream()
          .filter(value -> isPassed(value, earlier, clock, end))
          .limit(1)
          .forEach(
              value ->
                  doubts.add(
                      Problem.warning(
                          value.element(),
                          value.field(),
                          "its schedule lies before this case, which starts at "
                              + Numbers.rounded(clock, 6)
                              + " s. If it counts from the start of this case, set the case's clock to restarts")));
    }
    return doubts;
  }

  /** Whether a value is constant now, but would have varied earlier in a way that it did not. */
  private static boolean isPassed(TimedValue value, Analysis earlier, double clock, double end) {
    double now = value.at(end);
    double length = earlier.settings().end();
    double[] past = value.samples(-clock, 0);
    return Arrays.stream(value.samples(0, end)).allMatch(time -> isClose(value.at(time), now))
        && Arrays.stream(past).anyMatch(time -> !isClose(value.at(time), now))
        && earlier.assembly().timedValues().stream()
            .filter(each -> each.element() == value.element() && each.field() == value.field())
            .noneMatch(
                each ->
                    Arrays.stream(past)
                        .allMatch(time -> isClose(each.at(time + length), value.at(time))));
  }

  private static boolean isClose(double one, double other) {
    return Math.abs(one - other) <= 1e-6 * (Math.abs(one) + Math.abs(other)) + 1e-9;
  }
}
