package org.orbitherm.exchange.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.orbitherm.exchange.Imported;
import org.orbitherm.exchange.ModelBuilder;
import org.orbitherm.model.CouplingRows;
import org.orbitherm.model.Field;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Names;
import org.orbitherm.model.analysis.AnalysisFactory;
import org.orbitherm.model.analysis.Case;
import org.orbitherm.model.expression.Points;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.network.NodeKind;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.model.units.Unit;

/** Turns the tables nodes, couplings and loads into a model. */
public final class TableImport {
  private static final List<String> NODE_COLUMNS =
      List.of(
          "name", "kind", "temperature", "capacity", "load", "minimum", "maximum", "description");

  private final ModelBuilder builder;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> paths = new ArrayList<>();
  private final Map<String, List<String>> pathsInLowerCase = new HashMap<>();
  private final CouplingRows.Builder couplings = new CouplingRows.Builder();
  private int selfCouplings;

  private TableImport(String name) {
    builder = new ModelBuilder(name);
  }

  public static Imported read(String name, Sheets sheets) {
    TableImport tables = new TableImport(name);
    Function<String, Sheet> required =
        sheet ->
            sheets
                .find(sheet, tables.warnings::add)
                .orElseThrow(() -> new ModelException(sheets.missing(sheet)));
    tables.readNodes(TableReader.open(required.apply("nodes"), "name", "kind", "temperature"));
    tables.readCouplings(
        TableReader.open(required.apply("couplings"), "from", "to", "kind", "value"));
    sheets
        .find("loads", tables.warnings::add)
        .ifPresent(sheet -> tables.readLoads(TableReader.open(sheet, "time")));
    Case steady = AnalysisFactory.eINSTANCE.createCase();
    steady.setName("steady");
    tables.builder.model().getCases().add(steady);
    return new Imported(tables.builder.model(), tables.warnings);
  }

  private void readNodes(TableReader table) {
    noteUnknownColumns(
        table, NODE_COLUMNS, table.find("capacity").isPresent() && table.find("load").isPresent());
    Map<EAttribute, Column> values = new LinkedHashMap<>();
    for (Field field : Field.of(NetworkPackage.Literals.NODE)) {
      String unit = field.unit();
      table
          .find(field.feature().getName())
          .filter(column -> unit != null)
          .ifPresent(
              column -> {
                table.numbersIn(column, Objects.requireNonNull(unit));
                values.put((EAttribute) field.feature(), column);
              });
    }
    Column name = table.column("name");
    Column kind = table.column("kind");
    Column temperature = table.column("temperature");
    Optional<Column> description = table.find("description");
    table.forEachRow(
        () -> {
          Node node = addNode(table, table.text(name), table.text(kind));
          if (node.getKind() != NodeKind.ARITHMETIC) {
            table.requiredNumber(temperature);
          }
          values.forEach((field, column) -> setValue(table, node, field, column));
          description
              .map(table::text)
              .filter(text -> !text.isEmpty())
              .ifPresent(node::setDescription);
        });
  }

  private Node addNode(TableReader table, String path, String kindName) {
    NodeKind kind = NodeKind.get(kindName.toLowerCase(Locale.ROOT));
    if (path.isEmpty() || builder.find(path) != null) {
      throw table.fault(
          path.isEmpty()
              ? "the name is missing"
              : "there is already a node named '" + Numbers.excerpt(path) + "'");
    }
    if (kind == null) {
      throw table.fault(
          "node "
              + Numbers.excerpt(path)
              + ": the kind '"
              + Numbers.excerpt(kindName)
              + "' is none of diffusion, arithmetic, boundary");
    }
    Node node = builder.addNode(path);
    node.setKind(kind);
    paths.add(path);
    couplings.index(path);
    return node;
  }

  private static void setValue(TableReader table, Node node, EAttribute attribute, Column column) {
    Field field = Field.of(attribute);
    double value = table.number(column);
    if (Double.isNaN(value) || (value == 0 && !field.absolute())) {
      return;
    }
    boolean si = column.unit().isEmpty() || column.unit().equals(field.unit());
    double inSi = Unit.parse(column.unit()).toSi(value);
    if (inSi < field.minimum()) {
      throw table.fault(
          "node "
              + Names.path(node)
              + ": the "
              + column.name()
              + " is "
              + Numbers.rounded(inSi, 6)
              + " "
              + field.unit()
              + (field.absolute() ? ", which is below 0 K" : ", which is negative"));
    }
    node.eSet(attribute, Numbers.exact(value) + (si ? "" : " " + column.unit()));
  }

  private void readCouplings(TableReader table) {
    noteUnknownColumns(table, List.of("from", "to", "kind", "value"), true);
    Column from = table.column("from");
    Column to = table.column("to");
    Column kind = table.column("kind");
    Column value = table.column("value");
    Unit unit = table.numbersIn(value);
    table.forEachRow(
        () -> {
          int first = nodeNumber(table, table.text(from));
          int second = nodeNumber(table, table.text(to));
          CouplingRows.Kind law =
              CouplingRows.Kind.named(table.text(kind))
                  .orElseThrow(
                      () ->
                          table.fault(
                              "the kind '"
                                  + Numbers.excerpt(table.text(kind))
                                  + "' is none of linear, radiative, flow"));
          double coupling = unit.scale() * table.requiredNumber(value);
          if (!value.unit().isEmpty()
              && !unit.dimension()
                  .equals(
                      Unit.parse(law == CouplingRows.Kind.RADIATIVE ? "m2" : "W/K").dimension())) {
            throw table.fault(
                "a "
                    + law.word()
                    + " coupling cannot be in "
                    + value.unit()
                    + ", the unit in the header");
          }
          if (coupling < 0 && law == CouplingRows.Kind.FLOW) {
            throw table.fault("a flow cannot be negative; swap its ends instead");
          }
          if (first != second) {
            couplings.add(first, second, law, coupling);
          } else if (selfCouplings++ == 0) {
            warnings.add(
                table.here()
                    + paths.get(first)
                    + " is coupled to itself; such rows carry no heat and are left out");
          }
        });
    builder.addCouplings(couplings.build());
  }

  private void readLoads(TableReader table) {
    Column time =
        table.columns().stream().filter(column -> column.is("time")).findFirst().orElseThrow();
    Unit timeUnit = table.numbersIn(time, "s");
    // A node's own name may end in brackets.
    List<Column> columns =
        table.columns().stream()
            .filter(column -> column != time)
            .map(
                column ->
                    builder.find(column.header()) != null
                        ? new Column(column.index(), column.header(), column.header(), "")
                        : column)
            .toList();
    List<Node> nodes =
        columns.stream()
            .map(
                column ->
                    Objects.requireNonNull(
                        builder.find(paths.get(nodeNumber(table, column.name())))))
            .toList();
    List<Unit> units = columns.stream().map(column -> table.numbersIn(column, "W")).toList();
    List<Double> times = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    table.forEachRow(
        () -> {
          double when = timeUnit.toSi(table.requiredNumber(time));
          if (!times.isEmpty() && when < times.get(times.size() - 1)) {
            throw table.fault("the time goes back; the rows must ascend");
          }
          times.add(when);
          rows.add(
              columns.stream()
                  .mapToDouble(table::number)
                  .map(watts -> Double.isNaN(watts) ? 0 : watts)
                  .toArray());
        });
    double[] x = times.stream().mapToDouble(Double::doubleValue).toArray();
    for (int k = 0; k < columns.size() && !rows.isEmpty(); k++) {
      int column = k;
      double[] y = rows.stream().mapToDouble(row -> units.get(column).toSi(row[column])).toArray();
      ModelBuilder.addLoad(
          nodes.get(k), builder.timeTable("load", new Points(x, y), "W", 0).getName());
    }
  }

  /** The number of a node, whose name may be in another letter case if only one fits. */
  private int nodeNumber(TableReader table, String name) {
    int exact = couplings.find(name);
    if (exact >= 0) {
      return exact;
    }
    if (pathsInLowerCase.isEmpty()) {
      paths.forEach(
          path ->
              pathsInLowerCase
                  .computeIfAbsent(path.toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                  .add(path));
    }
    List<String> alike = pathsInLowerCase.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
    if (alike.size() != 1) {
      throw table.fault("there is no node named '" + Numbers.excerpt(name) + "'");
    }
    return couplings.find(alike.get(0));
  }

  /**
   * An unknown column beside a missing one is most likely misspelt, and would silently count as
   * zero.
   */
  private void noteUnknownColumns(TableReader table, List<String> known, boolean complete) {
    for (Column column : table.columns()) {
      if (known.stream().noneMatch(column::is)) {
        String cause =
            "the column '"
                + Numbers.excerpt(column.header())
                + "' is none of "
                + String.join(", ", known);
        if (!complete) {
          throw table.fault(cause + "; correct it, or add empty capacity and load columns");
        }
        warnings.add(table.here() + cause + ", and is left out");
      }
    }
  }
}
