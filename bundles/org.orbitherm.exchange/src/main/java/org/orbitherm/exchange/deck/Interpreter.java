package org.orbitherm.exchange.deck;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orbitherm.exchange.deck.Value.Known;
import org.orbitherm.exchange.deck.Value.Lost;

/** Runs the statements of a deck on a {@link Machine}. They can reach nothing but its values. */
public final class Interpreter {
  /** What a solver keeps of its own progress; setting one of these can end a run. */
  private static final String PROGRESS = "TIME[MN]|LOOPCT|NSOL";

  private final Machine machine;
  private final IdentityHashMap<List<Line>, Unit> parsed = new IdentityHashMap<>();
  private int calls;

  /** A block or subroutine. */
  private record Unit(List<Statement> statements, Locals locals) {}

  Interpreter(Machine machine) {
    this.machine = machine;
  }

  /** Runs a block of logic. */
  public void run(List<Line> block, Scope scope) {
    run(block, Map.of(), scope);
  }

  private void run(List<Line> block, Map<String, Slot> arguments, Scope scope) {
    boolean first = !parsed.containsKey(block);
    Unit unit =
        parsed.computeIfAbsent(
            block, lines -> new Unit(LogicParser.parse(lines), new Locals(machine)));
    Locals caller = machine.locals;
    Map<String, Slot> outer = unit.locals.arguments;
    machine.locals = unit.locals;
    unit.locals.arguments = arguments;
    if (first) {
      declare(unit.statements, scope);
    }
    run(unit.statements, scope, true);
    unit.locals.arguments = outer;
    machine.locals = caller;
  }

  /** Declarations and DATA take effect before the first statement runs, wherever they stand. */
  private void declare(List<Statement> statements, Scope scope) {
    for (Statement statement : statements) {
      machine.at(statement.line());
      if (statement instanceof Statement.If choice) {
        declare(choice.then(), scope);
        declare(choice.otherwise(), scope);
      } else if (statement instanceof Statement.Do loop) {
        declare(loop.body(), scope);
      } else if ((statement instanceof Statement.Declare names
              && !machine.locals.declare(names, scope))
          || (statement instanceof Statement.Data data
              && !new DataStatement(machine, machine.locals, scope).apply(data))) {
        machine.notes().omit(machine.line(), machine.line().quoted() + " is not supported");
      }
    }
  }

  /** Runs a block that runs only now and then, so that what it sets cannot be followed. */
  public void runSometimes(List<Line> block, Scope scope) {
    if (!block.isEmpty()) {
      branch(
          new Lost(block.get(0), "this block sets a value only at output times", false),
          () -> run(block, scope),
          () -> {});
    }
  }

  /** Returns whether the block goes on, as opposed to having returned. */
  private boolean run(List<Statement> statements, Scope scope, boolean certain) {
    for (Statement statement : statements) {
      machine.at(statement.line());
      machine.enter();
      boolean goesOn = execute(statement, scope, certain);
      machine.leave();
      if (!goesOn) {
        return false;
      }
    }
    return true;
  }

  private boolean execute(Statement statement, Scope scope, boolean certain) {
    if (statement instanceof Statement.Assign assign) {
      assign(assign.target(), machine.evaluate(assign.value(), scope), scope);
    } else if (statement instanceof Statement.If choice) {
      Value condition = machine.evaluate(choice.condition(), scope);
      if (condition instanceof Known known) {
        return run(known.number() != 0 ? choice.then() : choice.otherwise(), scope, certain);
      }
      branch(
          condition,
          () -> run(choice.then(), scope, false),
          () -> run(choice.otherwise(), scope, false));
    } else if (statement instanceof Statement.Do loop) {
      return loop(loop, scope, certain);
    } else if (statement instanceof Statement.Call call) {
      call(call, scope);
    } else if (statement instanceof Statement.Return && certain) {
      return false;
    } else if (!(statement instanceof Statement.Declare || statement instanceof Statement.Data)) {
      machine
          .notes()
          .omit(
              machine.line(),
              machine.line().quoted()
                  + " is not supported"
                  + (statement instanceof Statement.Return ? " within a branch that varies" : ""));
    }
    return true;
  }

  /**
   * Sets what a name stands for. A new name is a variable, which Fortran types by its first letter.
   */
  public void assign(Expr target, Value value, Scope scope) {
    if (target instanceof Expr.Name name && name.name().matches(PROGRESS)) {
      double start = name.name().startsWith("TIME") ? machine.start() : 0;
      if (!(machine.isOnce() && value instanceof Known known && known.number() == start)) {
        machine
            .notes()
            .omit(
                machine.line(),
                machine.line().quoted() + " steers the solver, which is not supported");
      }
      return;
    }
    Optional<Slot> slot = machine.slot(target, scope);
    if (slot.isEmpty()
        && target instanceof Expr.Name name
        && !name.name().matches("(?:.*[.:].*|(?:T|C|G|Q[ISAER]?)[0-9]+)")) {
      slot =
          Optional.of(
              scope.define(
                  name.name(),
                  new Slot(
                      Slot.Kind.FIELD,
                      machine.line(),
                      scope,
                      new Expr.Unreadable(name.name() + " is read before it is set")),
                  name.name().matches("[I-N].*") && value instanceof Known known && known.whole()));
    }
    slot.ifPresentOrElse(
        found -> machine.write(found, value),
        () ->
            machine
                .notes()
                .omit(
                    machine.line(),
                    "what " + machine.line().quoted() + " sets is not defined, or not supported"));
  }

  /** Runs both sides, each from the present state, and merges what they set. */
  private void branch(Value condition, Runnable then, Runnable otherwise) {
    Line head = machine.line();
    Map<Slot, Value> first = trial(then);
    Map<Slot, Value> second = trial(otherwise);
    machine.at(head);
    Map<Slot, Value> merged = new LinkedHashMap<>();
    Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
        .forEach(
            slot ->
                merged.put(
                    slot,
                    machine.choices.select(
                        condition,
                        first.containsKey(slot) ? first.get(slot) : machine.stored(slot),
                        second.containsKey(slot) ? second.get(slot) : machine.stored(slot))));
    merged.forEach(machine::write);
  }

  private Map<Slot, Value> trial(Runnable side) {
    Map<Slot, Optional<Value>> outer = machine.undo;
    Map<Slot, Optional<Value>> before = new LinkedHashMap<>();
    machine.undo = before;
    side.run();
    machine.undo = outer;
    Map<Slot, Value> set = new LinkedHashMap<>();
    before.forEach(
        (slot, old) -> {
          set.put(slot, machine.stored(slot));
          machine.state.compute(slot, (key, now) -> old.orElse(null));
        });
    return set;
  }

  private boolean loop(Statement.Do loop, Scope scope, boolean certain) {
    double[] bounds =
        loop.bounds().stream()
            .mapToDouble(
                each ->
                    machine.evaluate(each, scope) instanceof Known known
                        ? known.number()
                        : Double.NaN)
            .toArray();
    double stride = bounds.length > 2 ? bounds[2] : 1;
    if (Double.isNaN(bounds[0] + bounds[1] + stride) || stride == 0) {
      machine.notes().omit(machine.line(), "the bounds of the loop are not constant");
      return true;
    }
    if (calls > 0
        && loop.counter() instanceof Expr.Name counter
        && scope.symbol(counter.name()).filter(slot -> slot.kind != Slot.Kind.FIELD).isEmpty()) {
      // A subroutine must not disturb a loop of its caller that counts by the same name.
      machine.locals.own(counter.name(), scope);
    }
    for (double count = bounds[0]; (bounds[1] - count) * stride >= 0; count += stride) {
      assign(loop.counter(), machine.evaluate(new Expr.Literal(count, true), scope), scope);
      if (!run(loop.body(), scope, certain)) {
        return false;
      }
    }
    return true;
  }

  private void call(Statement.Call call, Scope scope) {
    if (machine.dialect.call(call, scope)) {
      return;
    }
    Optional<LogicParser.Routine> routine =
        scope
            .find(each -> each.routines.get(call.name()))
            .filter(found -> found.parameters().size() == call.arguments().size());
    if (routine.isEmpty()) {
      machine.notes().omit(machine.line(), machine.line().quoted() + " is not supported");
      return;
    }
    Map<String, Slot> given = new HashMap<>();
    for (int k = 0; k < call.arguments().size(); k++) {
      Expr argument = call.arguments().get(k);
      given.put(
          routine.get().parameters().get(k),
          machine
              .slot(argument, scope)
              .orElseGet(
                  () -> {
                    Slot copy = Slot.field(machine.line(), scope, "0");
                    Value value = machine.evaluate(argument, scope);
                    copy.whole = value instanceof Known known && known.whole();
                    machine.state.put(copy, value);
                    return copy;
                  }));
    }
    calls++;
    run(routine.get().lines(), given, scope);
    calls--;
  }
}
