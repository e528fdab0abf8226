package org.orbitherm.exchange.sinda;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orbitherm.exchange.deck.Deck;
import org.orbitherm.exchange.deck.Expr;
import org.orbitherm.exchange.deck.Machine;
import org.orbitherm.exchange.deck.Scope;
import org.orbitherm.exchange.deck.Tables;
import org.orbitherm.exchange.deck.Value;
import org.orbitherm.exchange.deck.Value.Known;

/** The routines and functions of SINDA that give a value, and those that only write. */
record SindaLibrary(Machine machine, Deck deck, SindaData data, boolean sindaG) {
  private static final Pattern ONLY_OUTPUT =
      Pattern.compile(
          "COMMON|\\w*PRINT|\\w*PRNT|\\w+MAP|\\w+TAB|SAVE|RESAVE|CRASH|STNDRD|TOPLIN|LINECK|SUBMAP|HNQPNT|HNQCAL"
              + "|PRINT[AL]|PRNTM[AI]|GENOUT|SORTPR|CSGDMP|PNODE|SAVPAR|SAVEDB|TPNTSN|PATOUT"
              + "|DPCS|OUTLOG|THERMALTSM|UDAINIT|SINDA_OMP_THREADS");

  static boolean onlyWrites(String routine) {
    return ONLY_OUTPUT.matcher(routine).matches();
  }

  /** The value that a routine gives in its last argument; empty for any other routine. */
  Optional<Value> routine(String name, List<Expr> arguments, Scope scope) {
    IntFunction<Value> given = k -> machine.evaluate(arguments.get(k), scope);
    Tables tables = machine.tables;
    return Optional.ofNullable(
        switch (name + "/" + arguments.size()) {
          case "D1DEG1/3" -> tables.at(tables.pairs(given.apply(1)), given.apply(0));
          case "D1D1WM/4" ->
              machine.apply(
                  "*", tables.at(tables.pairs(given.apply(1)), given.apply(0)), given.apply(2));
          case "D1D1DA/4" ->
              tables.at(tables.columns(given.apply(1), given.apply(2)), given.apply(0));
          case "D11MDA/5" ->
              machine.apply(
                  "*",
                  tables.at(tables.columns(given.apply(1), given.apply(2)), given.apply(0)),
                  given.apply(3));
          case "D11CYL/4" -> cyclicPairs(given);
          case "D11MCY/5" -> machine.apply("*", cyclicPairs(given), given.apply(3));
          case "DA11CY/5" -> cyclicColumns(given);
          case "DA11MC/6" -> machine.apply("*", cyclicColumns(given), given.apply(4));
          case "TRMSTD/7" -> thermostat(given);
          case "NODTRN/3" -> index(given, true);
          case "CONTRN/3" -> index(given, false);
          default -> null;
        });
  }

  /** The value of a function; empty if there is none of that name. */
  Optional<Value> function(String name, List<Expr> arguments, Scope scope) {
    IntFunction<Value> given = k -> machine.evaluate(arguments.get(k), scope);
    Tables tables = machine.tables;
    return Optional.ofNullable(
        switch (name + "/" + arguments.size()) {
          case "INTNOD/2" -> index(given, true);
          case "INTCON/2" -> index(given, false);
          case "ISBUILT/1" ->
              given.apply(0) instanceof Value.Word word
                  ? Known.of(submodel(word).filter(data::isBuilt).isPresent() ? 1 : 0)
                  : null;
          // The others stand for the lookups of data records.
          case "SIT/1" -> tables.at(tables.pairs(given.apply(0)), machine.time());
          case "SIV/3" ->
              tables.at(
                  tables.pairs(given.apply(2)),
                  machine.mean(arguments.get(0), arguments.get(1), scope));
          case "SIV_RADIATIVE/3" ->
              emissivity(given, machine.mean(arguments.get(0), arguments.get(1), scope));
          default -> null;
        });
  }

  private Value cyclicPairs(IntFunction<Value> given) {
    return machine.tables.at(
        machine.tables.pairs(given.apply(2)).with(false, machine.known(given.apply(0))),
        given.apply(1));
  }

  private Value cyclicColumns(IntFunction<Value> given) {
    return machine.tables.cyclic(
        machine.tables.columns(given.apply(2), given.apply(3)),
        machine.known(given.apply(0)),
        given.apply(1));
  }

  /**
   * The model reads a radiative value at the hotter end. Against a fixed boundary, each row moves
   * to the temperature of the hotter end at which the mean of both is that of the row.
   */
  private Value emissivity(IntFunction<Value> given, Value mean) {
    Tables.Lookup rows = machine.tables.pairs(given.apply(2));
    Optional<Known> fixed =
        Stream.of(given.apply(0), given.apply(1))
            .filter(Known.class::isInstance)
            .map(Known.class::cast)
            .findFirst();
    if (fixed.isEmpty() || !(mean instanceof Value.Sensor)) {
      return machine.tables.at(rows, mean);
    }
    double sink = fixed.get().number();
    // No mean that is read lies below the boundary's own temperature.
    int[] above = IntStream.range(0, rows.x().length).filter(k -> rows.x()[k] > sink).toArray();
    double[] hotter = new double[above.length + 1];
    double[] values = new double[above.length + 1];
    hotter[0] = sink;
    values[0] = machine.known(machine.tables.at(rows, fixed.get())).number();
    for (int k = 0; k < above.length; k++) {
      hotter[k + 1] = 2 * rows.x()[above[k]] - sink;
      values[k + 1] = rows.y()[above[k]];
    }
    return machine.tables.at(machine.tables.rows(rows.name(), hotter, values), mean);
  }

  private Optional<Scope> submodel(Value.Word name) {
    return Optional.ofNullable(deck.root.children.get(name.text()));
  }

  private Value index(IntFunction<Value> given, boolean ofNode) {
    Optional<Scope> owner =
        given.apply(0) instanceof Value.Word name ? submodel(name) : Optional.empty();
    return owner.isPresent() && given.apply(1) instanceof Known id
        ? new Value.Index(owner.get(), (long) id.number(), ofNode)
        : machine.lost("an index needs the name of a submodel and a constant number");
  }

  private Value thermostat(IntFunction<Value> given) {
    deck.notes.warn(machine.line(), "TRMSTD is read as sensor, on, off, state, 0, power and load");
    boolean plain =
        given.apply(4) instanceof Known flag
            && flag.number() == 0
            && given.apply(6) instanceof Known before
            && before.number() == 0;
    return plain && sindaG
        ? machine.thermostat(given.apply(0), given.apply(1), given.apply(2), given.apply(5))
        : machine.lost(
            "TRMSTD is supported only with 0 as its fifth argument, on a node with no other load so far");
  }
}
