package org.orbitherm.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitherm.analysis.assembly.Assemblers;
import org.orbitherm.analysis.assembly.Assembly;
import org.orbitherm.analysis.assembly.Conditions;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Problem;
import org.orbitherm.model.analysis.Case;
import org.orbitherm.model.analysis.CaseKind;
import org.orbitherm.model.analysis.ParameterOverride;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.orbit.Orbit;
import org.orbitherm.model.orbit.OrbitPackage;
import org.orbitherm.model.orbit.Pointing;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.model.validation.Validation;
import org.orbitherm.physics.orbit.Flight;
import org.orbitherm.solver.Monitor;
import org.orbitherm.solver.Network;
import org.orbitherm.solver.Orderings;
import org.orbitherm.solver.PeriodicSolver;
import org.orbitherm.solver.Schedule;
import org.orbitherm.solver.Solution;
import org.orbitherm.solver.SteadySolver;
import org.orbitherm.solver.TransientSolver;

/** One solve of a model, checked and assembled. The model must not change while this is in use. */
public final class Analysis {
  private final Settings settings;
  private final Assembly assembly;
  private final @Nullable Assembly steadyStart;
  private final @Nullable Analysis earlier;
  private final List<Problem> warnings;
  private final Orderings orderings = new Orderings();

  private Analysis(
      Settings settings,
      Assembly assembly,
      @Nullable Assembly steadyStart,
      @Nullable Analysis earlier,
      List<Problem> warnings) {
    this.earlier = earlier;
    this.settings = settings;
    this.assembly = assembly;
    this.steadyStart = steadyStart;
    this.warnings = warnings;
  }

  /**
   * Checks and assembles a model.
   *
   * @throws ModelException with every error found
   */
  public static Analysis prepare(ThermalModel model, Request request) {
    Evaluator values = request.values(model);
    List<Problem> problems = new ArrayList<>(Validation.check(model, values, request.base));
    requireNoError(problems);
    return assemble(model, request, values, problems, null);
  }

  /**
   * Prepares the same model for another request, or after the values of its parameters have
   * changed. That is faster than {@link #prepare}: the model is not validated again, and plain
   * numbers and the ordering of the equations are reused. All analyses that derive from this one
   * belong to one thread.
   *
   * @throws ModelException if a value is impossible
   */
  public Analysis vary(Request request) {
    ThermalModel model = assembly.model();
    return assemble(
        model,
        request,
        new Evaluator(assembly.values(), request.parameterSettings(model), request.orbit(model)),
        new ArrayList<>(),
        this);
  }

  private static Analysis assemble(
      ThermalModel model,
      Request request,
      Evaluator values,
      List<Problem> problems,
      @Nullable Analysis origin) {
    Conditions conditions = request.conditions(model, request.kind(), values);
    Settings settings = new Settings(model, request, values, conditions.flight());
    Assembly assembly = Assemblers.assemble(model, values, conditions);
    boolean needsSteady = settings.startsSteady() || settings.kind() == CaseKind.PERIODIC;
    Assembly steadyStart =
        needsSteady
            ? Assemblers.assemble(model, values, request.conditions(model, CaseKind.STEADY, values))
            : null;
    Orbit orbit = request.orbit(model);
    if (orbit != null
        && settings.kind() == CaseKind.PERIODIC
        && orbit.getAttitude() == Pointing.SPINNING
        && Evaluator.isGiven(orbit, OrbitPackage.Literals.ORBIT__SPIN_PERIOD)
        && Objects.requireNonNull(conditions.flight()).attitude().spinPeriod() == 0) {
      problems.add(
          Problem.warning(
              orbit,
              OrbitPackage.Literals.ORBIT__SPIN_PERIOD,
              "the spin is out of step with the orbit, so a periodic solve averages over it; a transient follows it"));
    }
    problems.addAll(assembly.problems());
    requireNoError(problems);
    if (origin == null) {
      problems.addAll(FloatingGroups.of(steadyStart != null ? steadyStart : assembly));
      requireNoError(problems);
    } else {
      Stream.of(assembly, steadyStart)
          .filter(Objects::nonNull)
          .forEach(each -> each.share(origin.orderings));
    }
    Analysis earlier =
        settings
            .after()
            .map(request::before)
            .map(before -> origin == null ? prepare(model, before) : origin.vary(before))
            .orElse(null);
    return new Analysis(settings, assembly, steadyStart, earlier, problems);
  }

  private static void requireNoError(List<Problem> problems) {
    if (problems.stream().anyMatch(Problem::isError)) {
      throw new ModelException(
          problems.stream().sorted(Comparator.comparing(Problem::severity)).toList());
    }
  }

  /** The problems of a model in all its cases, errors first. */
  public static List<Problem> check(ThermalModel model) {
    return check(model, Request.all(model));
  }

  /** The problems of a model under some requests. One that not all of them share names its case. */
  public static List<Problem> check(ThermalModel model, List<Request> requests) {
    Map<Problem, List<String>> casesOf = new LinkedHashMap<>();
    for (Request request : requests) {
      List<Problem> problems;
      try {
        problems = prepare(model, request).warnings;
      } catch (ModelException e) {
        problems = e.problems();
      }
      problems.forEach(
          problem ->
              casesOf.computeIfAbsent(problem, key -> new ArrayList<>()).add(request.name()));
    }
    List<Problem> all = new ArrayList<>();
    casesOf.forEach(
        (problem, cases) -> {
          boolean plain =
              cases.size() == requests.size()
                  || problem.element() instanceof Case
                  || problem.element() instanceof ParameterOverride;
          all.add(
              plain
                  ? problem
                  : new Problem(
                      problem.severity(),
                      problem.element(),
                      problem.feature(),
                      problem.cause() + " (in case " + String.join(", ", cases) + ")"));
        });
    all.sort(Comparator.comparing(Problem::severity));
    return all;
  }

  /** Prepares and solves in one call. */
  public static Result solve(ThermalModel model, Request request) {
    return prepare(model, request).solve(Monitor.NONE);
  }

  public Settings settings() {
    return settings;
  }

  /** What is doubtful in the model. */
  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  /** The flight on the case's orbit, if there is one. */
  public Optional<Flight> flight() {
    return Optional.ofNullable(assembly.conditions().flight());
  }

  /** Whether a value is a formula of the time itself, as opposed to a table. */
  public boolean readsTime() {
    return assembly.readsTime();
  }

  public List<Limit> limits() {
    return assembly.limits();
  }

  public Network network() {
    return assembly.network();
  }

  /**
   * Runs the solve.
   *
   * @throws SolverException if it does not converge
   * @throws ModelException if the result shows a value of the model to be impossible
   */
  public Result solve(Monitor monitor) {
    long began = System.nanoTime();
    Solution solution = run(monitor);
    double seconds = (System.nanoTime() - began) / 1e9;
    List<Problem> problems = new ArrayList<>(warnings);
    solution.warnings().forEach(warning -> problems.add(Problem.warning(null, null, warning)));
    problems.addAll(assembly.inspect(solution));
    requireNoError(problems);
    return new Result(settings, assembly, solution, problems, seconds);
  }

  private Solution run(Monitor monitor) {
    Network network = assembly.network();
    if (settings.isSteady()) {
      return SteadySolver.solve(network, settings.tolerance(), monitor);
    }
    Schedule schedule = new Schedule(settings.end(), settings.outputStep());
    if (settings.kind() == CaseKind.PERIODIC) {
      return PeriodicSolver.solve(
          network,
          Objects.requireNonNull(steadyStart).network(),
          schedule,
          settings.tolerance(),
          monitor);
    }
    return TransientSolver.solve(network, start(monitor), schedule, settings.tolerance(), monitor);
  }

  private double[] start(Monitor monitor) {
    if (steadyStart != null) {
      return SteadySolver.solve(
              steadyStart.network(),
              Math.min(settings.tolerance(), SteadySolver.DEFAULT_TOLERANCE),
              monitor)
          .finalTemperatures();
    }
    double[] start = network().startTemperatures();
    if (earlier != null) {
      double[] reached = earlier.run(monitor).finalTemperatures();
      Map<String, Double> byName = new HashMap<>();
      IntStream.range(0, reached.length)
          .forEach(node -> byName.put(earlier.network().names().get(node), reached[node]));
      Arrays.setAll(
          start,
          node ->
              network().isBoundary(node)
                  ? start[node]
                  : byName.getOrDefault(network().names().get(node), start[node]));
    }
    return start;
  }
}
