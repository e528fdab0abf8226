package org.orbitherm.exchange.sinda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitherm.exchange.ModelBuilder;
import org.orbitherm.exchange.deck.Deck;
import org.orbitherm.exchange.deck.DeckNode;
import org.orbitherm.exchange.deck.ExprParser;
import org.orbitherm.exchange.deck.Fortran;
import org.orbitherm.exchange.deck.Line;
import org.orbitherm.exchange.deck.Scope;
import org.orbitherm.exchange.deck.Slot;
import org.orbitherm.exchange.deck.Value;
import org.orbitherm.model.CouplingRows;
import org.orbitherm.model.units.Numbers;

/** The records of the data blocks. */
final class SindaData {
  private static final int MOST_GENERATED = 1_000_000;
  private static final Pattern ID = Pattern.compile("-?[0-9]{1,9}");

  /** The fewest fields of a record, by its block and option. */
  private static final Map<String, Integer> FIELDS =
      Map.of(
          "NODE",
          3,
          "NODEGEN",
          5,
          "NODESIV",
          4,
          "NODESIT",
          4,
          "CONDUCTOR",
          4,
          "CONDUCTORGEN",
          8,
          "CONDUCTORSIV",
          5,
          "CONDUCTORCAL",
          7,
          "SOURCESIT",
          3);

  /** The character arrays of each submodel, by number. */
  final Map<Scope, Map<Long, String>> texts = new HashMap<>();

  private final Deck deck;
  private final List<Runnable> afterNodes = new ArrayList<>();
  private final Map<Scope, Map<Long, Slot>> conductors = new HashMap<>();
  private final Set<String> built = new HashSet<>();
  private @Nullable List<Slot> openArray;
  private @Nullable Line unfinished;
  private int builds;
  private long generated;

  SindaData(Deck deck) {
    this.deck = deck;
  }

  void add(String block, Line given, Scope scope, boolean sindaG) {
    Line line = unfinished == null ? given : unfinished.with(unfinished.text() + given.text());
    String text = Fortran.squeezed(line.text());
    List<String> fields = Fortran.split(',', text.replaceFirst(",$", ""));
    unfinished = null;
    if (text.endsWith(",") && fields.size() < FIELDS.getOrDefault(block + option(fields), 0)) {
      unfinished = line;
      return;
    }
    switch (block) {
      case "NODE" -> nodes(fields, line, scope);
      case "CONDUCTOR" -> conductors(fields, line, scope);
      case "SOURCE" -> sources(fields, line, scope);
      case "ARRAY" -> array(fields, line, scope, sindaG);
      case "CARRAY" -> {
        String[] sides = text.split("=", 2);
        texts
            .computeIfAbsent(scope, key -> new HashMap<>())
            .put(id(sides[0], line), sides.length > 1 ? sides[1] : "");
      }
      default -> symbols(block, fields, line, scope);
    }
  }

  void endBlock() {
    if (unfinished != null) {
      throw unfinished.fault("the record is not complete");
    }
    openArray = null;
  }

  private static long id(String field, Line line) {
    if (!ID.matcher(field).matches()) {
      throw line.fault("'" + Numbers.excerpt(field) + "' is not a whole number");
    }
    return Long.parseLong(field);
  }

  /** The three letters that mark a special record; empty for a plain one. */
  private static String option(List<String> fields) {
    return fields.get(0).matches("[A-Za-z]{3}.*")
        ? Fortran.upper(fields.get(0).substring(0, 3))
        : "";
  }

  private int count(String field, Line line) {
    long count = id(field, line);
    generated += count;
    if (count < 1 || generated > MOST_GENERATED) {
      throw line.fault(
          "GEN records must make at least one item, and at most " + MOST_GENERATED + " in all");
    }
    deck.notes.warn(
        line, "GEN records are read as first id, count, increment, and then the values");
    return (int) count;
  }

  private void nodes(List<String> fields, Line line, Scope scope) {
    String option = option(fields);
    String first = fields.get(0).substring(option.length());
    if (option.isEmpty() && fields.size() % 3 == 0) {
      for (int at = 0; at < fields.size(); at += 3) {
        node(id(fields.get(at), line), fields.get(at + 1), fields.get(at + 2), line, scope);
      }
    } else if (option.equals("GEN") && fields.size() == 5) {
      long id = id(first, line);
      IntStream.range(0, count(fields.get(1), line))
          .forEach(
              k ->
                  node(
                      id + (long) Long.signum(id) * k * Math.abs(id(fields.get(2), line)),
                      fields.get(3),
                      fields.get(4),
                      line,
                      scope));
    } else if (option.equals("SIV") && fields.size() == 4) {
      deck.notes.warn(
          line, "SIV records are read as a factor times an array of pairs against temperature");
      String own = "T" + Math.abs(id(first, line));
      node(
          id(first, line),
          fields.get(1),
          "(" + fields.get(3) + ")*SIV(" + own + "," + own + "," + fields.get(2) + ")",
          line,
          scope);
    } else if (option.equals("SIT") && fields.size() == 4 && id(first, line) < 0) {
      deck.notes.warn(
          line, "a SIT node is read as a boundary that follows an array of pairs against time");
      node(id(first, line), "SIT(" + fields.get(2) + ")", fields.get(3), line, scope);
    } else if (option.isEmpty()) {
      throw line.fault("a node needs a number, a temperature and a capacity");
    } else {
      deck.notes.omit(line, line.quoted() + " is not supported");
    }
  }

  private static void node(long id, String temperature, String capacity, Line line, Scope scope) {
    DeckNode node = new DeckNode(line, scope, Math.abs(id));
    node.status = id < 0 ? DeckNode.Status.BOUNDARY : DeckNode.Status.FREE;
    node.set("T", Slot.field(line, scope, temperature));
    node.set("C", Slot.field(line, scope, capacity));
  }

  private void conductors(List<String> fields, Line line, Scope scope) {
    String option = option(fields);
    String first = fields.get(0).substring(option.length());
    int size = fields.size();
    if (option.isEmpty() && size >= 4 && size % 2 == 0) {
      // Several records on a line cannot be told from one with several pairs, unless a value is not
      // whole.
      int width =
          size % 4 == 0 && !fields.get(3).matches("-?(?:[A-Za-z]\\w*\\.)?[0-9]+") ? 4 : size;
      for (int record = 0; record < size; record += width) {
        Slot value = Slot.field(line.with(""), scope, fields.get(record + width - 1));
        for (int at = record + 1; at < record + width - 1; at += 2) {
          conductor(
              id(fields.get(record), line), fields.get(at), fields.get(at + 1), value, line, scope);
        }
      }
    } else if (option.equals("GEN") && size == 8) {
      long id = id(first, line);
      IntStream.range(0, count(fields.get(1), line))
          .forEach(
              k ->
                  conductor(
                      id + (long) Long.signum(id) * k * Math.abs(id(fields.get(2), line)),
                      stepped(fields.get(3), k * id(fields.get(4), line), line),
                      stepped(fields.get(5), k * id(fields.get(6), line), line),
                      Slot.field(line, scope, fields.get(7)),
                      line,
                      scope));
    } else if (option.equals("SIV") && size == 5) {
      againstTemperature(id(first, line), fields, line, scope);
    } else if (option.equals("CAL") && size == 7) {
      deck.notes.warn(
          line,
          "a CAL conductor is read as the product of its four values; check that the last is no divisor");
      Slot value = Slot.field(line, scope, "1.*(" + String.join(")*(", fields.subList(3, 7)) + ")");
      conductor(id(first, line), fields.get(1), fields.get(2), value, line, scope);
    } else if (option.isEmpty()) {
      throw line.fault("a conductor needs a number, two nodes and a value");
    } else {
      deck.notes.omit(line, line.quoted() + " is not supported");
    }
  }

  private void againstTemperature(long id, List<String> fields, Line line, Scope scope) {
    deck.notes.warn(
        line, "SIV records are read as a factor times an array of pairs against temperature");
    String ends =
        Stream.of(fields.get(1), fields.get(2))
            .map(end -> end.replace("-", "").replaceFirst("([0-9]+)$", "T$1"))
            .collect(Collectors.joining(","));
    String lookup = (id < 0 ? "SIV_RADIATIVE(" : "SIV(") + ends + "," + fields.get(3) + ")";
    Slot value = Slot.field(line, scope, "(" + fields.get(4) + ")*" + lookup);
    if (id < 0) {
      deck.atHotterEnd.add(value);
      deck.notes.warn(
          line,
          "a radiative SIV is read at the mean of its ends where the colder is a fixed boundary, and otherwise at the hotter end");
    }
    conductor(id, fields.get(1), fields.get(2), value, line, scope);
  }

  private static String stepped(String reference, long by, Line line) {
    int digits = Math.max(reference.lastIndexOf('.'), reference.lastIndexOf('-')) + 1;
    return reference.substring(0, digits) + (id(reference.substring(digits), line) + by);
  }

  /** Adds a conductor, whose nodes may be defined later. A node with a minus sign is upstream. */
  void conductor(long id, String one, String other, Slot value, Line given, Scope scope) {
    Line line = given.with("");
    boolean oneWay = one.contains("-") || other.contains("-");
    if (oneWay && (id < 0 || (one.contains("-") && other.contains("-")))) {
      deck.notes.omit(
          line,
          "a conductor that is one-way and radiative, or negative at both ends, is not supported");
      return;
    }
    if (oneWay) {
      deck.notes.warn(
          line, "a node with a minus sign is taken as the upstream end of a one-way conductor");
    }
    conductors.computeIfAbsent(scope, key -> new HashMap<>()).put(Math.abs(id), value);
    CouplingRows.Kind kind =
        id < 0
            ? CouplingRows.Kind.RADIATIVE
            : oneWay ? CouplingRows.Kind.FLOW : CouplingRows.Kind.LINEAR;
    boolean reversed = other.contains("-");
    afterNodes.add(
        () -> {
          if (isBuilt(scope)) {
            deck.conductors.add(
                new Deck.Conductor(
                    kind,
                    node(reversed ? other : one, scope, line),
                    node(reversed ? one : other, scope, line),
                    value));
          }
        });
  }

  Optional<Slot> conductor(Scope scope, long id) {
    return Optional.ofNullable(conductors.getOrDefault(scope, Map.of()).get(id));
  }

  Scope submodel(String name) {
    return deck.root.child(ModelBuilder.printable(name));
  }

  DeckNode node(String reference, Scope from, Line line) {
    String plain = reference.replace("-", "");
    int dot = plain.lastIndexOf('.');
    Scope scope = dot < 0 ? from : deck.root.children.get(Fortran.upper(plain.substring(0, dot)));
    DeckNode node = scope == null ? null : scope.nodes.get(id(plain.substring(dot + 1), line));
    if (node == null) {
      throw line.fault("there is no node " + Numbers.excerpt(dot < 0 ? from.pathOf(plain) : plain));
    }
    return node;
  }

  private void sources(List<String> fields, Line line, Scope scope) {
    if (option(fields).equals("SIT") && fields.size() == 3) {
      deck.notes.warn(
          line, "a SIT source is read as a factor times an array of pairs against time");
      String power = "(" + fields.get(2) + ")*SIT(" + fields.get(1) + ")";
      source(fields.get(0).substring(3), power, line, scope);
      return;
    }
    if (!option(fields).isEmpty() || fields.size() % 2 != 0) {
      deck.notes.omit(line, line.quoted() + " is not supported");
      return;
    }
    for (int at = 0; at < fields.size(); at += 2) {
      source(fields.get(at), fields.get(at + 1), line, scope);
    }
  }

  private void source(String reference, String expression, Line line, Scope scope) {
    Slot power = Slot.field(line, scope, expression);
    afterNodes.add(() -> node(reference, scope, line).add("Q", power));
  }

  private void array(List<String> fields, Line line, Scope scope, boolean sindaG) {
    for (String field : fields) {
      int equals = field.indexOf('=');
      boolean opens = equals > 0 || (sindaG && openArray == null);
      if (opens) {
        String name = "A" + Math.abs(id(equals > 0 ? field.substring(0, equals) : field, line));
        openArray = new ArrayList<>();
        scope.arrays.put(name, new Value.Series(name, openArray));
      }
      String value = opens && equals < 0 ? "" : field.substring(equals + 1);
      if (value.equalsIgnoreCase("END")) {
        openArray = null;
      } else if (openArray == null) {
        throw line.fault("these values belong to no array");
      } else if (!value.isEmpty()) {
        openArray.add(Slot.field(line.with(""), scope, value));
      }
    }
  }

  private void symbols(String block, List<String> fields, Line line, Scope scope) {
    for (int at = 0; at < fields.size(); at++) {
      String[] sides = fields.get(at).split("=", 2);
      if (sides.length == 1 && (!sides[0].matches("[0-9]{1,9}") || at == fields.size() - 1)) {
        deck.notes.omit(line, line.quoted() + " is not supported");
        return;
      }
      String value = sides.length > 1 ? sides[1] : fields.get(++at);
      String name = sides[0].replaceFirst("(?i)^(?:INT|DP):", "").replaceFirst("^(?=[0-9])", "K");
      if (name.matches("(?i)TIME[MN]")) {
        // The solver sets these from TIMEO; as constants they would stop the clock.
        continue;
      }
      boolean control =
          block.equals("CONTROL")
              || SindaLogic.CONTROLS.contains(Fortran.upper(name))
              || (block.equals("CONSTANTS")
                  && name.matches(
                      "(?i)NDIM|NLOOP|[AD]RLXCA|[AD]TMPCA|BALENG|DTIME[HIL]|CSGFAC|DAMP[AD]"));
      Slot.Kind kind =
          control
              ? Slot.Kind.FIELD
              : block.equals("REGISTER") ? Slot.Kind.REGISTER : Slot.Kind.CONSTANT;
      if (control && scope != deck.root && name.matches("(?i)ABSZRO|SIGMA|TIMEO|TIMEND")) {
        deck.notes.omit(line, name + " of a single submodel is not supported");
      }
      (name.equalsIgnoreCase("OUTPUT") ? deck.root : scope)
          .define(
              name,
              new Slot(kind, line, scope, ExprParser.parse(value)),
              Fortran.upper(sides[0]).startsWith("INT:"));
    }
  }

  /** Takes note of the submodels that are to be solved; none stands for all. */
  void build(Line line, List<String> names) {
    if (++builds > 1) {
      deck.notes.omit(line, "a second BUILD is not supported");
    } else {
      built.addAll(names);
    }
  }

  boolean isBuilt(Scope scope) {
    String name = Fortran.upper(scope.path);
    return built.isEmpty()
        || scope.parent == null
        || built.contains(name)
        || name.equals("GLOBAL_INIT");
  }

  void connect() {
    endBlock();
    afterNodes.forEach(Runnable::run);
    afterNodes.clear();
    deck.nodes()
        .filter(node -> !isBuilt(node.scope))
        .forEach(node -> node.status = DeckNode.Status.INACTIVE);
  }
}
