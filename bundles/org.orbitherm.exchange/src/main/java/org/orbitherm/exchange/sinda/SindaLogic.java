package org.orbitherm.exchange.sinda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitherm.exchange.Imported;
import org.orbitherm.exchange.deck.Deck;
import org.orbitherm.exchange.deck.DeckFiles;
import org.orbitherm.exchange.deck.Dialect;
import org.orbitherm.exchange.deck.Expr;
import org.orbitherm.exchange.deck.Fortran;
import org.orbitherm.exchange.deck.Line;
import org.orbitherm.exchange.deck.LogicParser;
import org.orbitherm.exchange.deck.Machine;
import org.orbitherm.exchange.deck.Scope;
import org.orbitherm.exchange.deck.Slot;
import org.orbitherm.exchange.deck.Solve;
import org.orbitherm.exchange.deck.Statement;
import org.orbitherm.exchange.deck.Tables;
import org.orbitherm.exchange.deck.Translation;
import org.orbitherm.exchange.deck.Value;
import org.orbitherm.exchange.deck.Value.Known;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.analysis.CaseKind;

/** SINDA's entities and library routines, and the order in which it runs the blocks of logic. */
final class SindaLogic implements Dialect {
  /** The controls that bear on the result. */
  static final Set<String> CONTROLS =
      Set.of("TIMEO", "TIMEND", "OUTPUT", "SIGMA", "ABSZRO", "TMPZRO", "DTIMES");

  private static final Pattern ENTITY =
      Pattern.compile("(?:(\\w+)\\.)?(T|C|Q|G|X?K|N?A)([0-9]{1,9})?");
  private static final Pattern BINARY_LOADS =
      Pattern.compile("(?i).*LOAD_BINARY_SINGLET_ARRAYS\\s*\\(\\s*'([^']+)'.*");
  private static final Pattern ONLY_OUTPUT =
      Pattern.compile(
          "COMMON|\\w*PRINT|\\w*PRNT|\\w+MAP|\\w+TAB|SAVE|RESAVE|CRASH|MINMAX|TMNMX|STNDRD|TOPLIN|LINECK|SUBMAP|HNQPNT|HNQCAL");

  private final Deck deck;
  private final SindaData data;
  private final DeckFiles files;
  private final boolean sindaG;
  private final Machine machine;
  private final List<Solve> solves = new ArrayList<>();
  private final Map<String, Optional<List<double[]>>> binaryLoads = new HashMap<>();
  private Deck.Units units = new Deck.Units(0, 1, 1, 1);

  SindaLogic(Deck deck, SindaData data, DeckFiles files, boolean sindaG, Line first) {
    this.deck = deck;
    this.data = data;
    this.files = files;
    this.sindaG = sindaG;
    machine = new Machine(deck, this, first);
    Stream.of("TIMEO", "TIMEND", "OUTPUT")
        .filter(name -> deck.root.symbol(name).isEmpty())
        .forEach(name -> deck.root.define(name, Slot.field(first, deck.root, "0."), false));
  }

  Imported run(Function<Machine, Deck.Units> unitsOfDeck) {
    if (deck.nodes().findAny().isEmpty()) {
      throw new ModelException(machine.line().file() + ": the deck has no nodes");
    }
    units = unitsOfDeck.apply(machine);
    deck.root.routines.putAll(LogicParser.routines(deck.root.block("SUBROUTINE")));
    machine.logic.run(deck.root.block("OPERATION"), deck.root);
    return Translation.of(machine, solves);
  }

  @Override
  public void step() {
    deck.nodes().forEach(node -> machine.reset(node.field("Q")));
    List<Scope> built = deck.root.all().filter(data::isBuilt).toList();
    Stream.of("VARIABLES0", "VARIABLES1", "VARIABLES2")
        .forEach(block -> built.forEach(scope -> machine.logic.run(scope.block(block), scope)));
    built.forEach(scope -> machine.logic.runSometimes(scope.block("OUTPUT"), scope));
  }

  @Override
  public Deck.Units units() {
    return units;
  }

  @Override
  public double sigma() {
    return machine.control("SIGMA", 1).number();
  }

  private Optional<Scope> owner(@Nullable String name, Scope from) {
    return name == null ? Optional.of(from) : Optional.ofNullable(deck.root.children.get(name));
  }

  @Override
  public Optional<Slot> entity(Expr name, Scope from) {
    Matcher parts =
        ENTITY.matcher(
            name instanceof Expr.Applied applied ? applied.name() : ((Expr.Name) name).name());
    if (!parts.matches() || (parts.group(3) == null) != name instanceof Expr.Applied) {
      return Optional.empty();
    }
    Optional<Scope> scope = owner(parts.group(1), from);
    if (name instanceof Expr.Applied applied) {
      return applied.arguments().size() == 1
              && parts.group(2).equals("A")
              && applied.arguments().get(0) instanceof Expr.Operation sum
              && sum.operator().equals("+")
              && sum.operands().get(0) instanceof Expr.Literal array
          ? scope
              .map(found -> found.arrays.get("A" + (long) array.number()))
              .flatMap(
                  series ->
                      machine.item(
                          series,
                          machine.evaluate(sum.operands().get(sum.operands().size() - 1), from)))
          : Optional.empty();
    }
    long id = Long.parseLong(parts.group(3));
    return switch (parts.group(2)) {
      case "T", "C", "Q" ->
          scope.map(found -> found.nodes.get(id)).map(node -> node.field(parts.group(2)));
      case "G" -> scope.flatMap(found -> data.conductor(found, id));
      case "K", "XK" -> scope.flatMap(found -> found.symbol("K" + id));
      default -> Optional.empty();
    };
  }

  @Override
  public Optional<Value> value(Expr name, Scope scope) {
    if (name instanceof Expr.Applied applied) {
      // SIV stands for the lookup of a SIV record.
      List<Expr> given = applied.arguments();
      return applied.name().equals("SIV") && given.size() == 3
          ? Optional.of(
              machine.tables.at(
                  machine.tables.pairs(machine.evaluate(given.get(2), scope)),
                  machine.mean(given.get(0), given.get(1), scope)))
          : Optional.empty();
    }
    String text = ((Expr.Name) name).name();
    Matcher parts = ENTITY.matcher(text);
    if (parts.matches() && parts.group(2).equals("A")) {
      return owner(parts.group(1), scope).map(found -> found.arrays.get("A" + parts.group(3)));
    }
    return Optional.ofNullable(
        text.matches("TIME[MN]")
            ? machine.time()
            : text.equals("PI")
                ? Known.of(Math.PI)
                : text.matches("NSOL|LOOPCT|DTIMEU")
                    ? machine.lost(text + " belongs to SINDA's own method")
                    : null);
  }

  @Override
  public boolean call(Statement.Call call, Scope scope) {
    LogicParser.Routine own = deck.root.routines.get(call.name());
    if (own != null) {
      return binaryLoads(own, scope);
    }
    if (call.name().matches("STEADY|FASTIC|STDSTL|SNDSNR|SCROUT|CINDS[SLM]")) {
      return solve(CaseKind.STEADY);
    }
    if (call.name()
        .matches(
            "TRANSIENT|FORWRD|FWDBCK|SNADE|SNDUFR|SNFRDL|SNTSM[14]?|ATS(?:DUF|FBK)|CN(?:FRWD|FWBK|BACK|DUFR|FRDL)")) {
      return solve(CaseKind.TRANSIENT);
    }
    return ONLY_OUTPUT.matcher(call.name()).matches() || compute(call, scope);
  }

  private boolean solve(CaseKind kind) {
    if (machine.isOnce()) {
      Solve.add(
          solves,
          machine,
          kind,
          machine.known(
              machine.apply("-", machine.control("TIMEND", 0), machine.control("TIMEO", 0))),
          machine.control("OUTPUT", 0));
    }
    return machine.isOnce();
  }

  /** Runs a routine that gives its result in its last argument. */
  private boolean compute(Statement.Call call, Scope scope) {
    List<Expr> arguments = call.arguments();
    IntFunction<Value> given = k -> machine.evaluate(arguments.get(k), scope);
    Tables tables = machine.tables;
    if (call.name().equals("LOADQ") && arguments.size() == 8) {
      return textLoads(arguments, scope);
    }
    Value result =
        switch (call.name() + "/" + arguments.size()) {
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
          case "D11CYL/4" ->
              tables.at(
                  tables.pairs(given.apply(2)).with(false, machine.known(given.apply(0))),
                  given.apply(1));
          case "D11MCY/5" ->
              machine.apply(
                  "*",
                  tables.at(
                      tables.pairs(given.apply(2)).with(false, machine.known(given.apply(0))),
                      given.apply(1)),
                  given.apply(3));
          case "TRMSTD/7" -> thermostat(given);
          default -> null;
        };
    if (result != null) {
      machine.logic.assign(arguments.get(arguments.size() - 1), result, scope);
    }
    return result != null;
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

  /** Thermal Desktop wraps LOADQ in a routine that only reads its arrays from a file. */
  private boolean binaryLoads(LogicParser.Routine routine, Scope scope) {
    for (Line line : routine.lines()) {
      Matcher file = BINARY_LOADS.matcher(line.text());
      if (file.matches()) {
        binaryLoads
            .computeIfAbsent(
                file.group(1),
                name -> files.binary(name, line).map(bytes -> OrbitLoads.read(bytes, name, line)))
            .ifPresent(
                arrays ->
                    LogicParser.parse(
                            routine.lines().stream()
                                .filter(
                                    each ->
                                        Fortran.upper(Fortran.squeezed(each.text()))
                                            .startsWith("CALLLOADQ("))
                                .toList())
                        .stream()
                        .filter(Statement.Call.class::isInstance)
                        .forEach(
                            call -> apply(arrays, ((Statement.Call) call).arguments(), scope)));
        return true;
      }
    }
    return false;
  }

  private boolean textLoads(List<Expr> arguments, Scope scope) {
    if (!(machine.evaluate(arguments.get(6), scope) instanceof Value.Series times)
        || !(machine.evaluate(arguments.get(5), scope) instanceof Value.Series means)) {
      return false;
    }
    Map<String, Value.Series> all = loadsOwner(arguments).arrays;
    int first = Integer.parseInt(times.name().substring(1));
    double[] areas =
        machine.evaluate(arguments.get(4), scope) instanceof Value.Series given
                && given.items().size() == means.items().size()
            ? machine.tables.numbers(given)
            : new double[0];
    List<double[]> arrays =
        new ArrayList<>(List.of(machine.tables.numbers(means), new double[0], areas));
    Stream.iterate(first, number -> all.containsKey("A" + number), number -> number + 1)
        .forEach(
            number ->
                arrays.add(machine.tables.numbers(Objects.requireNonNull(all.get("A" + number)))));
    apply(arrays, arguments, scope);
    return true;
  }

  private void apply(List<double[]> arrays, List<Expr> arguments, Scope scope) {
    new OrbitLoads(machine, data, arrays).apply(loadsOwner(arguments), arguments, scope);
  }

  private Scope loadsOwner(List<Expr> arguments) {
    return Optional.of(arguments)
        .filter(all -> all.size() == 8)
        .map(
            all ->
                all.get(0) instanceof Expr.Quoted name ? deck.root.children.get(name.text()) : null)
        .orElseThrow(
            () ->
                machine
                    .line()
                    .fault("LOADQ needs eight arguments, of which the first names a submodel"));
  }
}
