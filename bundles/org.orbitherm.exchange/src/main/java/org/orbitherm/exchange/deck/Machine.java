package org.orbitherm.exchange.deck;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitherm.exchange.Notes;
import org.orbitherm.exchange.deck.Value.Held;
import org.orbitherm.exchange.deck.Value.Known;
import org.orbitherm.exchange.deck.Value.Lost;

/** The variables of a deck, and its expressions, evaluated as {@link Value}s. */
public final class Machine {
  private static final long MOST_STEPS = 2_000_000;
  private static final int DEEPEST = 400;

  public final Tables tables = new Tables(this);
  public final Interpreter logic = new Interpreter(this);
  final Choices choices = new Choices(this);
  final Arithmetic arithmetic = new Arithmetic(this);
  final Parameters parameters;
  final Deck deck;
  final Dialect dialect;

  /** What logic has set, and where. */
  Map<Slot, Value> state = new HashMap<>();

  final Map<Slot, Line> setAt = new HashMap<>();

  /** What varied in an earlier solve and has not been set since, with the reason it is unknown. */
  final Map<Slot, Lost> leftVarying = new HashMap<>();

  /** Set while the logic of a step runs. */
  @Nullable Step step;

  /** Whether a solve has run, so that the temperatures of free nodes are no longer known. */
  boolean solved;

  private final Map<Slot, Value> constants = new HashMap<>();
  private final Set<Slot> reading = new HashSet<>();

  /** The arguments and variables of the block or subroutine that runs. */
  Locals locals = new Locals(this);

  /** Within a branch: what its writes replaced. */
  @Nullable Map<Slot, Optional<Value>> undo;

  private final long nodeCount;
  private Line line;
  private long steps;
  private int depth;

  public Machine(Deck deck, Dialect dialect, Line first) {
    this.deck = deck;
    this.dialect = dialect;
    parameters = new Parameters(deck);
    nodeCount = deck.nodes().count();
    line = first;
  }

  public Line line() {
    return line;
  }

  void at(Line place) {
    line = place;
  }

  Notes notes() {
    return deck.notes;
  }

  Deck.Units units() {
    return dialect.units();
  }

  public boolean isSteady() {
    return step != null && step.steady;
  }

  /** Whether the logic of a step runs, as opposed to that before or between the solves. */
  public boolean isSolving() {
    return step != null;
  }

  /** Whether what happens now happens once and for certain: not at each step, and in no branch. */
  public boolean isOnce() {
    return step == null && undo == null;
  }

  /** The deck's time at the start of the solve. */
  double start() {
    return step == null ? control("TIMEO", 0).number() : step.start;
  }

  /** The present time. */
  public Value time() {
    return step == null ? Known.of(start()) : new Value.Clock(null);
  }

  /** The temperature from which a node starts; NaN after an earlier solve. */
  double startOf(DeckNode node) {
    return !solved && stored(node.field("T")) instanceof Known known ? known.number() : Double.NaN;
  }

  public Lost lost(String cause) {
    return new Lost(line, cause, false);
  }

  /** A value that must be a constant. */
  public Known known(Value value) {
    if (value instanceof Known known) {
      return known;
    }
    throw value instanceof Lost lost
        ? lost.line().fault(lost.cause())
        : line.fault("a constant is needed here");
  }

  /** A setting of the solver. */
  public Known control(String name, double otherwise) {
    return deck.root.symbol(name).map(slot -> known(read(slot))).orElse(Known.of(otherwise));
  }

  public Value apply(String operator, Value left, Value right) {
    return arithmetic.apply(operator, left, right);
  }

  /**
   * The mean of the temperatures of two nodes. A boundary counts as a node here, not as its value.
   */
  public Value mean(Expr one, Expr other, Scope scope) {
    List<DeckNode> nodes = temperaturesOf(List.of(one, other), scope);
    return step != null
            && nodes.size() == 2
            && nodes.stream().anyMatch(node -> node.status == DeckNode.Status.FREE)
        ? new Value.Sensor(Set.copyOf(nodes))
        : apply("/", apply("+", evaluate(one, scope), evaluate(other, scope)), Known.of(2));
  }

  private List<DeckNode> temperaturesOf(List<Expr> names, Scope scope) {
    return names.stream()
        .flatMap(name -> slot(name, scope).stream())
        .flatMap(slot -> Stream.ofNullable(slot.temperatureOf))
        .toList();
  }

  public Value read(Slot slot) {
    DeckNode node = slot.temperatureOf;
    if (node != null && step != null && node.status == DeckNode.Status.FREE) {
      return new Value.Sensor(Set.of(node));
    }
    return node != null && solved && node.status == DeckNode.Status.FREE
        ? lost("the logic reads a result of an earlier solve")
        : step == null && leftVarying.containsKey(slot) ? leftVarying.get(slot) : stored(slot);
  }

  Value stored(Slot slot) {
    Value set = state.get(slot);
    return set != null ? set : defined(slot);
  }

  /** The value that the data blocks give. */
  Value defined(Slot slot) {
    if (slot.kind == Slot.Kind.FIELD && slot.definition instanceof Expr.Literal literal) {
      return new Known(literal.number(), Text.of(literal.number()), slot.whole);
    }
    Value value = constants.get(slot);
    if (value != null) {
      return value;
    }
    if (!reading.add(slot)) {
      return new Lost(slot.line, "the value depends on itself", true);
    }
    Line from = line;
    Map<Slot, Value> present = state;
    Locals caller = locals;
    locals = new Locals(this);
    line = slot.line;
    state = slot.kind == Slot.Kind.CONSTANT ? new HashMap<>() : state;
    value = typed(slot, evaluate(slot.definition, slot.scope), slot.kind != Slot.Kind.FIELD);
    locals = caller;
    line = from;
    state = present;
    reading.remove(slot);
    if (slot.kind == Slot.Kind.CONSTANT && value instanceof Known) {
      constants.put(slot, value);
    }
    return value;
  }

  private Value typed(Slot slot, Value value, boolean named) {
    if (!(value instanceof Known known)) {
      return value;
    }
    Known typed =
        slot.whole && known.number() != Math.rint(known.number())
            ? Arithmetic.whole((double) (long) known.number())
            : new Known(known.number(), known.text(), slot.whole);
    return named ? parameters.of(slot, typed) : typed;
  }

  public void write(Slot slot, Value given) {
    Value value = typed(slot, given, slot.kind != Slot.Kind.FIELD && isOnce() && depth <= 1);
    if (step != null && dialect.fixedControls().contains(Fortran.upper(slot.name))) {
      if (!(value instanceof Known now
          && stored(slot) instanceof Known was
          && now.number() == was.number())) {
        notes()
            .omit(
                line,
                line.quoted()
                    + " changes "
                    + Fortran.upper(slot.name)
                    + " during a solve, which is not supported");
      }
      return;
    }
    if (undo != null) {
      undo.putIfAbsent(slot, Optional.ofNullable(state.get(slot)));
    }
    if (step != null) {
      step.note(slot, line, value, undo == null);
    }
    setAt.put(slot, line);
    leftVarying.remove(slot);
    state.put(slot, value);
  }

  /** Takes back what logic has set, so that the definition holds again. */
  public void reset(Slot slot) {
    leftVarying.remove(slot);
    state.remove(slot);
  }

  /** Sets a variable to one of two values by a temperature; in between it keeps its value. */
  public Value thermostat(Value sensor, Value on, Value off, Value power) {
    return choices.select(
        choices.compare("LT", sensor, on),
        power,
        choices.select(choices.compare("GT", sensor, off), Value.ZERO, new Held(Value.ZERO)));
  }

  public Value evaluate(Expr expr, Scope scope) {
    enter();
    Value value = value(expr, scope);
    depth--;
    return value;
  }

  void leave() {
    depth--;
  }

  void enter() {
    if (++steps > MOST_STEPS + 50L * deck.conductors.size() + 500 * nodeCount
        || ++depth > DEEPEST) {
      throw line.fault(
          "the logic takes more than "
              + MOST_STEPS
              + " steps, or nests more than "
              + DEEPEST
              + " deep");
    }
  }

  private Value value(Expr expr, Scope scope) {
    if (expr instanceof Expr.Literal literal) {
      return new Known(literal.number(), Text.of(literal.number()), literal.whole());
    }
    if (expr instanceof Expr.Quoted quoted) {
      return new Value.Word(quoted.text());
    }
    if (expr instanceof Expr.Unreadable unreadable) {
      return new Lost(line, unreadable.cause(), true);
    }
    if (expr instanceof Expr.Operation operation) {
      return operate(operation, scope);
    }
    Optional<Value> found = slot(expr, scope).map(this::read).or(() -> dialect.value(expr, scope));
    if (expr instanceof Expr.Applied applied) {
      return found
          .or(
              () ->
                  arithmetic.function(
                      applied.name(),
                      applied.arguments().stream().map(each -> evaluate(each, scope)).toList()))
          .orElseGet(() -> lost(applied.name() + "(...) is not supported, or not defined"));
    }
    String name = ((Expr.Name) expr).name();
    return found
        .or(() -> array(name, scope))
        .orElseGet(() -> new Lost(line, name + " is not defined", true));
  }

  private Value operate(Expr.Operation operation, Scope scope) {
    String operator = operation.operator();
    List<Expr> operands = operation.operands();
    List<Expr> halved = halvedSum(operation).map(Expr.Operation::operands).orElse(List.of());
    if (temperaturesOf(halved, scope).size() == 2) {
      return mean(halved.get(0), halved.get(1), scope);
    }
    Value left = evaluate(operands.get(0), scope);
    if (operands.size() == 1) {
      return operator.equals("NOT")
          ? choices.select(left, Choices.truth(false), Choices.truth(true))
          : apply("*", Arithmetic.whole(operator.equals("-") ? -1 : 1), left);
    }
    Value right = evaluate(operands.get(1), scope);
    return switch (operator) {
      case "AND" -> choices.select(left, right, Choices.truth(false));
      case "OR" -> choices.select(left, Choices.truth(true), right);
      case "LT", "LE", "GT", "GE", "EQ", "NE" -> choices.compare(operator, left, right);
      default -> apply(operator, left, right);
    };
  }

  /** The sum in (a + b) / 2 or 0.5 * (a + b). */
  private static Optional<Expr.Operation> halvedSum(Expr.Operation operation) {
    double half = operation.operator().equals("/") ? 2 : 0.5;
    boolean halves =
        operation.operator().matches("[*/]")
            && operation.operands().stream()
                .skip(half == 2 ? 1 : 0)
                .anyMatch(each -> each instanceof Expr.Literal literal && literal.number() == half);
    return operation.operands().stream()
        .filter(
            each ->
                halves
                    && each instanceof Expr.Operation sum
                    && sum.operator().equals("+")
                    && sum.operands().size() == 2)
        .map(Expr.Operation.class::cast)
        .findAny();
  }

  /** What a name or an element of an array stands for. */
  public Optional<Slot> slot(Expr expr, Scope scope) {
    if (expr instanceof Expr.Name name) {
      return locals
          .variable(name.name())
          .or(() -> scope.symbol(name.name()))
          .or(() -> dialect.entity(expr, scope));
    }
    if (expr instanceof Expr.Applied applied && applied.arguments().size() == 1) {
      Optional<Value.Series> array = array(applied.name(), scope);
      if (array.isPresent()) {
        return item(array.get(), evaluate(applied.arguments().get(0), scope));
      }
    }
    return expr instanceof Expr.Applied ? dialect.entity(expr, scope) : Optional.empty();
  }

  private Optional<Value.Series> array(String name, Scope scope) {
    return locals.array(name).or(() -> scope.find(each -> each.arrays.get(name)));
  }

  /** An item of an array, counted from 1. */
  public Optional<Slot> item(Value.Series array, Value index) {
    return index instanceof Known known
            && known.number() >= 1
            && known.number() <= array.items().size()
        ? Optional.of(array.items().get((int) known.number() - 1))
        : Optional.empty();
  }
}
