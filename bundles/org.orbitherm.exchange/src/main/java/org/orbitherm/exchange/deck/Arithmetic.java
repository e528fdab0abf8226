package org.orbitherm.exchange.deck;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitherm.exchange.deck.Value.Choice;
import org.orbitherm.exchange.deck.Value.Clock;
import org.orbitherm.exchange.deck.Value.Formula;
import org.orbitherm.exchange.deck.Value.Held;
import org.orbitherm.exchange.deck.Value.Known;
import org.orbitherm.exchange.deck.Value.Lost;
import org.orbitherm.exchange.deck.Value.Sensor;
import org.orbitherm.exchange.deck.Value.Switch;
import org.orbitherm.exchange.deck.Value.Switched;
import org.orbitherm.model.units.Numbers;

/** Fortran's operators and functions on values. */
final class Arithmetic {
  /** A constant whose expression grows longer than this becomes a plain number. */
  private static final int LONGEST_TEXT = 2000;

  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("exp", Math::exp),
          Map.entry("ln", Math::log),
          Map.entry("log10", Math::log10),
          Map.entry("sin", Math::sin),
          Map.entry("cos", Math::cos),
          Map.entry("tan", Math::tan),
          Map.entry("asin", Math::asin),
          Map.entry("acos", Math::acos),
          Map.entry("atan", Math::atan));

  private final Machine machine;

  Arithmetic(Machine machine) {
    this.machine = machine;
  }

  Value apply(String operator, Value left, Value right) {
    if (left instanceof Lost || right instanceof Lost) {
      return left instanceof Lost ? left : right;
    }
    if (left instanceof Known a && right instanceof Known b) {
      return known(operator, a, b);
    }
    if (left instanceof Choice choice && right instanceof Known) {
      return machine.choices.map(choice, leaf -> apply(operator, leaf, right));
    }
    if (right instanceof Choice choice && left instanceof Known) {
      return machine.choices.map(choice, leaf -> apply(operator, left, leaf));
    }
    if (left instanceof Choice || right instanceof Choice) {
      return apply(operator, machine.choices.resolve(left), machine.choices.resolve(right));
    }
    if (left instanceof Switched || right instanceof Switched) {
      return switched(operator, left, right);
    }
    if (operator.equals("+") && (isNumber(left, 0) || isNumber(right, 0))) {
      return isNumber(left, 0) ? right : left;
    }
    if (operator.equals("*") && (isNumber(left, 1) || isNumber(right, 1))) {
      return isNumber(left, 1) ? right : left;
    }
    return formula(List.of(left, right), texts -> texts.get(0).with(operator, texts.get(1)));
  }

  /** Whether it is that number, and would stay so with other parameters. */
  static boolean isNumber(Value value, double number) {
    return value instanceof Known known
        && known.number() == number
        && known.text().equals(Text.of(known.number()));
  }

  private Value known(String operator, Known a, Known b) {
    double number =
        switch (operator) {
          case "+" -> a.number() + b.number();
          case "-" -> a.number() - b.number();
          case "*" -> a.number() * b.number();
          case "/" -> a.number() / b.number();
          default -> Math.pow(a.number(), b.number());
        };
    boolean whole = a.whole() && b.whole();
    if (!Double.isFinite(number)) {
      return new Lost(machine.line(), "the value is not a finite number", true);
    }
    if (whole && number != Math.rint(number)) {
      machine
          .notes()
          .warn(machine.line(), "a division of whole numbers drops its remainder, as in Fortran");
      return whole((double) (long) number);
    }
    if ((operator.equals("+") && isNumber(a, 0)) || (operator.equals("*") && isNumber(a, 1))) {
      return new Known(number, b.text(), whole);
    }
    if ((operator.matches("[-+]") && isNumber(b, 0))
        || (operator.matches("[*/]") && isNumber(b, 1))) {
      return new Known(number, a.text(), whole);
    }
    Text text = a.text().with(operator, b.text());
    boolean numbers = isNumber(a, a.number()) && isNumber(b, b.number());
    return new Known(
        number, numbers || text.written().length() > LONGEST_TEXT ? Text.of(number) : text, whole);
  }

  static Known whole(double number) {
    return new Known(number, Text.of(number), true);
  }

  private Value switched(String operator, Value left, Value right) {
    if (operator.equals("+")) {
      return new Switched(
          apply("+", base(left), base(right)),
          Stream.concat(switches(left), switches(right)).toList());
    }
    if (operator.equals("-") && !(right instanceof Switched)) {
      return new Switched(apply("-", base(left), right), switches(left).toList());
    }
    if (operator.equals("*") && left instanceof Known) {
      return switched(operator, right, left);
    }
    if (operator.matches("[*/]") && right instanceof Known factor && factor.number() > 0) {
      return new Switched(
          apply(operator, base(left), factor),
          switches(left)
              .map(
                  each ->
                      new Switch(
                          each.sensor(),
                          each.on(),
                          each.off(),
                          machine.known(known(operator, each.power(), factor))))
              .toList());
    }
    return machine.lost("the power of a thermostat can only be added, or scaled by a constant");
  }

  private static Value base(Value value) {
    return value instanceof Switched switched ? switched.base() : value;
  }

  private static Stream<Switch> switches(Value value) {
    return value instanceof Switched switched ? switched.switches().stream() : Stream.empty();
  }

  /** An intrinsic function, by any of its Fortran names; empty if there is none of that name. */
  Optional<Value> function(String name, List<Value> arguments) {
    String plain =
        name.toLowerCase(Locale.ROOT)
            .replaceFirst("^(?:d|a(?=log|m))(?=.{3})", "")
            .replaceFirst("^(m..)[01]$", "$1")
            .replaceFirst("^log$", "ln");
    Value first = arguments.isEmpty() ? Value.ZERO : arguments.get(0);
    if (name.matches("DBLE|REAL|D?FLOAT|SNGL") && arguments.size() == 1) {
      return Optional.of(
          first instanceof Known known ? new Known(known.number(), known.text(), false) : first);
    }
    if (name.matches("N?INT|IFIX") && arguments.size() == 1 && first instanceof Known known) {
      return Optional.of(
          whole(
              name.equals("NINT")
                  ? (double) Math.round(known.number())
                  : (double) (long) known.number()));
    }
    if (plain.equals("mod")
        && arguments.size() == 2
        && arguments.get(1) instanceof Known period
        && period.number() > 0) {
      return first instanceof Known known
          ? Optional.of(
              new Known(
                  known.number() % period.number(),
                  Text.of(known.number() % period.number()),
                  known.whole()))
          : Optional.<Value>of(new Clock(period)).filter(clock -> first.equals(new Clock(null)));
    }
    DoubleUnaryOperator single = arguments.size() == 1 ? FUNCTIONS.get(plain) : null;
    if (single == null && !(plain.matches("min|max") && arguments.size() > 1)) {
      return Optional.empty();
    }
    Function<List<Text>, Text> call =
        texts ->
            Text.name(
                plain
                    + texts.stream()
                        .map(Text::written)
                        .collect(Collectors.joining(", ", "(", ")")));
    if (!arguments.stream().allMatch(Known.class::isInstance)) {
      return Optional.of(formula(arguments, call));
    }
    List<Known> known = arguments.stream().map(Known.class::cast).toList();
    DoubleSummaryStatistics range = known.stream().mapToDouble(Known::number).summaryStatistics();
    double number =
        single != null
            ? single.applyAsDouble(range.getMin())
            : plain.equals("min") ? range.getMin() : range.getMax();
    Text text = call.apply(known.stream().map(Known::text).toList());
    return Optional.of(
        Double.isFinite(number)
            ? new Known(
                number, text.written().length() > LONGEST_TEXT ? Text.of(number) : text, false)
            : new Lost(machine.line(), name + " has no value here", true));
  }

  private Value formula(List<Value> operands, Function<List<Text>, Text> join) {
    List<Formula> parts = new ArrayList<>();
    for (Value operand : operands) {
      Value part = asFormula(operand);
      if (!(part instanceof Formula formula)) {
        return part;
      }
      parts.add(formula);
    }
    List<Sensor> sensors =
        parts.stream().map(Formula::sensor).filter(Objects::nonNull).distinct().toList();
    Text text = join.apply(parts.stream().map(Formula::text).toList());
    if (sensors.size() > 1 || text.written().length() > 4 * LONGEST_TEXT) {
      return machine.lost(
          sensors.size() > 1
              ? "the value depends on the temperatures of several nodes"
              : "the value is too long a formula");
    }
    return new Formula(
        text, sensors.isEmpty() ? null : sensors.get(0), parts.stream().allMatch(Formula::bare));
  }

  /** The same value as a formula, or else as a lost one. */
  Value asFormula(Value given) {
    Value value = machine.choices.resolve(given);
    Deck.Units units = machine.units();
    if (value instanceof Known known) {
      return new Formula(known.text(), null, true);
    }
    if (value instanceof Sensor sensor) {
      Text degrees = Text.name("(T / " + Numbers.exact(units.kelvin()) + " K)");
      return new Formula(
          units.offset() == 0 ? degrees : degrees.with("-", Text.of(units.offset())),
          sensor,
          false);
    }
    if (value instanceof Clock clock) {
      return machine.tables.clock(clock);
    }
    if (value instanceof Formula || value instanceof Lost) {
      return value;
    }
    return machine.lost(
        value instanceof Held
            ? "the value builds on its own value at the step before"
            : "this is not a number that can be followed");
  }
}
