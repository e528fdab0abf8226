package org.orbitherm.exchange.deck;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orbitherm.exchange.deck.Value.Known;
import org.orbitherm.exchange.deck.Value.Lost;
import org.orbitherm.model.Models;
import org.orbitherm.model.analysis.CaseKind;
import org.orbitherm.model.units.Numbers;

/** One solve that a deck asks for, with the values that its logic gives the network meanwhile. */
public final class Solve {
  final CaseKind kind;
  final Line line;

  /** The length of a transient or of a cycle, in the deck's unit. */
  final Known span;

  final Known outputStep;
  final double sigma;
  final Map<DeckNode, DeckNode.Status> statuses = new HashMap<>();

  /** Every field of a node, and each conductor that is more than a number. */
  final Map<Slot, Value> values;

  private final Machine machine;

  /** Adds the solve that a deck calls for now. After a transient, its clock stands at the end. */
  public static void add(
      List<Solve> solves, Machine machine, CaseKind kind, Known span, Known outputStep) {
    Line line = machine.line();
    if (solves.size() >= Models.MOST_LEVELS) {
      throw line.fault("a deck may ask for " + Models.MOST_LEVELS + " solves");
    }
    if (kind != CaseKind.STEADY && !(span.number() > 0)) {
      machine.notes().warn(line, "this solve ends where it starts, and is skipped");
      return;
    }
    if (kind != CaseKind.STEADY && machine.start() != 0) {
      machine
          .notes()
          .warn(
              line,
              "the times of this solve count from its start, at "
                  + Numbers.exact(machine.start())
                  + " in the deck");
    }
    solves.add(new Solve(machine, kind, span, outputStep));
    if (kind == CaseKind.TRANSIENT) {
      machine.logic.assign(new Expr.Name("TIMEO"), machine.control("TIMEND", 0), machine.deck.root);
    }
  }

  /** Runs the logic of a step, and keeps what it gives. */
  Solve(Machine machine, CaseKind kind, Known span, Known outputStep) {
    this.machine = machine;
    this.kind = kind;
    this.span = span;
    this.outputStep = outputStep;
    line = machine.line();
    sigma = machine.dialect.sigma();
    machine.deck.nodes().forEach(node -> statuses.put(node, node.status));
    Map<Slot, Value> starts = new HashMap<>();
    statuses.keySet().stream()
        .filter(node -> node.status != DeckNode.Status.BOUNDARY)
        .forEach(node -> starts.put(node.field("T"), machine.stored(node.field("T"))));
    Step step = new Step(kind == CaseKind.STEADY, machine.start());
    Map<Slot, Value> controls = controls();
    Map<Slot, Value> before = new HashMap<>(machine.state);

    // One run starts with the values as they were a step earlier, and the next sees what that run
    // left. A value must then have settled.
    Map<Slot, Value> carried = step.carriedOver(machine);
    machine.state.putAll(carried);
    machine.state.putAll(machine.leftVarying);
    machine.step = step;
    machine.dialect.step();
    machine.dialect.step();
    values = fields();
    machine.dialect.step();
    fields()
        .forEach(
            (slot, next) -> {
              if (!(next instanceof Lost) && !next.equals(values.get(slot))) {
                values.put(
                    slot,
                    new Lost(
                        machine.setAt.getOrDefault(slot, line),
                        "the value changes from step to step",
                        false));
              }
            });
    values.replaceAll(this::usable);
    starts.keySet().stream()
        .filter(step.written::contains)
        .forEach(
            slot ->
                machine
                    .notes()
                    .omit(
                        machine.setAt.getOrDefault(slot, line),
                        "logic sets the temperature of a node that is not a boundary"));
    values.putAll(starts);
    controls().entrySet().stream()
        .filter(control -> !control.getValue().equals(controls.get(control.getKey())))
        .map(Map.Entry::getKey)
        .forEach(
            slot -> {
              machine
                  .notes()
                  .omit(slot.line, slot.name + " follows a value that changes during the solve");
              before.put(slot, controls.get(slot));
            });
    leave(step, before);
  }

  private Map<Slot, Value> controls() {
    Map<Slot, Value> controls = new LinkedHashMap<>();
    machine.dialect.fixedControls().stream()
        .sorted()
        .flatMap(name -> machine.deck.root.symbol(name).stream())
        .forEach(slot -> controls.put(slot, machine.stored(slot)));
    return controls;
  }

  /** What varied during the solve is unknown after it. */
  private void leave(Step step, Map<Slot, Value> before) {
    machine.step = null;
    machine.solved = true;
    machine.at(line);
    Map<Slot, Value> after = machine.state;
    machine.state = before;
    for (Slot slot : step.written) {
      Value last = after.get(slot);
      if (last != null && Value.isConstant(last)) {
        before.put(slot, last);
      } else if (last != null && !slot.name.matches("(?i)OUTPUT|OUTINT")) {
        machine.leftVarying.put(
            slot,
            new Lost(
                machine.setAt.getOrDefault(slot, line),
                "the value that this has at the end of one solve is used after it",
                false));
      }
    }
  }

  private Map<Slot, Value> fields() {
    Map<Slot, Value> fields = new LinkedHashMap<>();
    Stream<Slot> ofNodes =
        machine
            .deck
            .nodes()
            .flatMap(
                node ->
                    Stream.concat(
                        Stream.of(node.field("T"), node.field("C")), node.loads().stream()));
    Stream<Slot> ofConductors =
        machine.deck.conductors.stream()
            .map(Deck.Conductor::value)
            .filter(
                slot ->
                    !(slot.definition instanceof Expr.Literal) || machine.state.containsKey(slot));
    Stream.concat(ofNodes, ofConductors)
        .toList()
        .forEach(
            slot -> {
              machine.at(machine.setAt.getOrDefault(slot, slot.line));
              Value value = machine.choices.resolve(machine.stored(slot));
              fields.put(
                  slot,
                  value instanceof Known || value instanceof Value.Switched
                      ? value
                      : machine.arithmetic.asFormula(value));
            });
    return fields;
  }

  /** In place of a value that is lost comes that of the data blocks, or else zero. */
  private Value usable(Slot slot, Value value) {
    Value base =
        value instanceof Value.Switched switched
            ? machine.arithmetic.asFormula(switched.base())
            : value;
    if (!(base instanceof Lost lost)) {
      return value;
    }
    if (lost.fault() && !machine.state.containsKey(slot)) {
      throw lost.line().fault(lost.cause());
    }
    machine.notes().omit(lost.line(), lost.cause());
    return machine.defined(slot) instanceof Known known ? known : Value.ZERO;
  }

  Value of(Slot slot) {
    Value value = values.get(slot);
    return value != null
        ? value
        : slot.definition instanceof Expr.Literal literal ? Known.of(literal.number()) : Value.ZERO;
  }
}
