package org.orbitherm.exchange.deck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orbitherm.exchange.deck.Value.Known;

/** Fortran's DATA statement, which gives local variables their first values. */
record DataStatement(Machine machine, Locals locals, Scope scope) {
  /** Says whether all of the statement is supported, and has as many values as names. */
  boolean apply(Statement.Data data) {
    List<String> lists = Fortran.split('/', data.lists());
    boolean supported = lists.size() % 2 == 0;
    for (int at = 0; supported && at < lists.size(); at += 2) {
      List<Slot> targets = new ArrayList<>();
      supported =
          collect(Fortran.split(',', lists.get(at).replaceFirst("^,", "")), targets)
              && fill(targets, Fortran.split(',', lists.get(at + 1)));
    }
    return supported;
  }

  private boolean fill(List<Slot> targets, List<String> values) {
    int next = 0;
    for (String value : values) {
      int star = Fortran.indexOf('*', value, 0, true);
      double copies = star < 0 ? 1 : number(value.substring(0, star));
      if (!(copies >= 0 && next + copies <= targets.size())) {
        return false;
      }
      for (int copy = 0; copy < (int) copies; copy++) {
        if (!locals.start(targets.get(next++), value.substring(star + 1), scope)) {
          return false;
        }
      }
    }
    return next == targets.size();
  }

  private boolean collect(List<String> names, List<Slot> targets) {
    machine.enter();
    boolean supported = names.stream().allMatch(name -> collect(name, targets));
    machine.leave();
    return supported;
  }

  private boolean collect(String text, List<Slot> targets) {
    if (text.startsWith("(") && text.endsWith(")")) {
      return loop(Fortran.split(',', text.substring(1, text.length() - 1)), targets);
    }
    Expr target = ExprParser.parse(text);
    if (target instanceof Expr.Name name) {
      targets.addAll(
          locals
              .array(name.name())
              .map(Value.Series::items)
              .orElseGet(() -> List.of(locals.own(name.name(), scope))));
      return true;
    }
    Optional<Slot> item =
        target instanceof Expr.Applied applied && locals.array(applied.name()).isPresent()
            ? machine.slot(applied, scope)
            : Optional.empty();
    item.ifPresent(targets::add);
    return item.isPresent();
  }

  /** An implied loop: names, then counter = first, last, and any step. */
  private boolean loop(List<String> parts, List<Slot> targets) {
    int head = 0;
    while (head < parts.size() && !parts.get(head).matches("[A-Z]\\w*=.+")) {
      head++;
    }
    int bounds = parts.size() - head;
    if (bounds != 2 && bounds != 3) {
      return false;
    }
    String[] counter = parts.get(head).split("=", 2);
    double first = number(counter[1]);
    double last = number(parts.get(head + 1));
    double stride = bounds == 3 ? number(parts.get(head + 2)) : 1;
    boolean supported = !Double.isNaN(first + last + stride) && stride != 0;
    // The counter exists only within the loop.
    Map<String, Slot> outer = locals.arguments;
    locals.arguments = new HashMap<>(outer);
    for (double count = first; supported && (last - count) * stride >= 0; count += stride) {
      Slot present =
          new Slot(Slot.Kind.FIELD, machine.line(), scope, new Expr.Literal(count, true));
      present.whole = true;
      locals.arguments.put(counter[0], present);
      supported = collect(parts.subList(0, head), targets);
    }
    locals.arguments = outer;
    return supported;
  }

  private double number(String expression) {
    return machine.evaluate(ExprParser.parse(expression), scope) instanceof Known known
        ? known.number()
        : Double.NaN;
  }
}
