package org.orbitherm.exchange.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.orbitherm.exchange.CsvOut;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.model.units.Unit;

/** Reads one table: finds its header below any title, then gives its rows cell by cell. */
final class TableReader {
  private static final int MOST_TITLE_ROWS = 50;

  private final String place;
  private final Iterable<Sheet.Row> rows;
  private final List<Column> columns = new ArrayList<>();
  private final int width;
  private final long headerLine;
  private final Set<Column> numeric = new LinkedHashSet<>();
  private final DecimalMark decimalMark = new DecimalMark(this::numberCells);
  private Sheet.Row row;

  private TableReader(String place, Iterable<Sheet.Row> rows, Sheet.Row header) {
    this.place = place;
    this.rows = rows;
    row = header;
    headerLine = header.line();
    width = header.cells().size();
    for (int index = 0; index < width; index++) {
      columns.add(Column.of(index, CsvOut.unguarded(clean(header.cells().get(index)))));
    }
  }

  /** Opens a table at the first row that names all the required columns. */
  static TableReader open(Sheet sheet, String... required) {
    List<String> fewestMissing = List.of(required);
    for (Iterable<Sheet.Row> rows : sheet.readings()) {
      Iterator<Sheet.Row> top = rows.iterator();
      for (int count = 0; count < MOST_TITLE_ROWS && top.hasNext(); count++) {
        TableReader reader = new TableReader(sheet.place(), rows, top.next());
        List<String> missing =
            Arrays.stream(required)
                .filter(name -> reader.columns.stream().noneMatch(column -> column.is(name)))
                .toList();
        if (missing.isEmpty()) {
          return reader;
        }
        fewestMissing = missing.size() < fewestMissing.size() ? missing : fewestMissing;
      }
    }
    throw new ModelException(
        sheet.place()
            + ": no header row has the column"
            + (fewestMissing.size() > 1 ? "s " : " ")
            + String.join(", ", fewestMissing));
  }

  /** The columns that have a header. */
  List<Column> columns() {
    return columns.stream().filter(column -> !column.header().isEmpty()).toList();
  }

  Optional<Column> find(String name) {
    List<Column> found = columns.stream().filter(column -> column.is(name)).toList();
    if (found.size() > 1) {
      throw fault("there are two columns named " + name);
    }
    return found.stream().findAny();
  }

  Column column(String name) {
    return find(name).orElseThrow();
  }

  /** Declares a column to hold numbers, and gives its unit. */
  Unit numbersIn(Column column) {
    numeric.add(column);
    try {
      return Unit.parse(column.unit());
    } catch (IllegalArgumentException e) {
      throw fault("column " + column.name() + ": " + e.getMessage());
    }
  }

  /** As {@link #numbersIn(Column)}, for a column that must have the dimension of an SI unit. */
  Unit numbersIn(Column column, String siUnit) {
    Unit unit = numbersIn(column);
    if (!column.unit().isEmpty() && !unit.dimension().equals(Unit.parse(siUnit).dimension())) {
      throw fault(
          "column " + column.name() + " needs a unit like " + siUnit + ", not " + column.unit());
    }
    return unit;
  }

  /** Runs the action at each row below the header that is not empty. */
  void forEachRow(Runnable action) {
    int[] unnamed =
        columns.stream()
            .filter(
                column -> column.header().isEmpty() && column.index() > columns().get(0).index())
            .mapToInt(Column::index)
            .toArray();
    for (Sheet.Row each : rows) {
      row = each;
      if (each.line() > headerLine && !isEmpty(each)) {
        for (int index : unnamed) {
          requireEmpty(index);
        }
        for (int index = width; index < each.cells().size(); index++) {
          requireEmpty(index);
        }
        action.run();
      }
    }
  }

  private static boolean isEmpty(Sheet.Row candidate) {
    for (String cell : candidate.cells()) {
      if (!clean(cell).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private void requireEmpty(int index) {
    if (index < row.cells().size() && !clean(row.cells().get(index)).isEmpty()) {
      throw fault(
          "'"
              + Numbers.excerpt(row.cells().get(index))
              + "' stands under no header; if it is the rest of a number with a decimal comma, use a point or semicolons");
    }
  }

  String text(Column column) {
    return column.index() < row.cells().size()
        ? CsvOut.unguarded(clean(row.cells().get(column.index())))
        : "";
  }

  /** The number in a cell, in the column's unit; NaN if the cell is empty. */
  double number(Column column) {
    String cell = text(column).replace('−', '-');
    if (cell.isEmpty()) {
      return Double.NaN;
    }
    OptionalDouble value = Numbers.parse(cell.replace(',', '.'));
    if (value.isEmpty()) {
      throw fault(
          column.name()
              + " '"
              + Numbers.excerpt(cell)
              + "' is not a number; give units in the header, and no thousands separators");
    }
    if (!decimalMark.isDecimal(cell)) {
      throw fault(
          column.name()
              + " '"
              + cell
              + "' could be a decimal or thousands; use one decimal mark throughout, and no thousands separators");
    }
    return value.getAsDouble();
  }

  /** The number in a cell that must not be empty. */
  double requiredNumber(Column column) {
    double value = number(column);
    if (Double.isNaN(value)) {
      throw fault("the " + column.name() + " is missing");
    }
    return value;
  }

  /** The file and the line being read, for a message. */
  String here() {
    return place + ":" + row.line() + ": ";
  }

  ModelException fault(String cause) {
    return new ModelException(here() + cause);
  }

  private Stream<String> numberCells() {
    return StreamSupport.stream(rows.spliterator(), false)
        .filter(each -> each.line() > headerLine)
        .flatMap(
            each ->
                numeric.stream()
                    .filter(column -> column.index() < each.cells().size())
                    .map(column -> clean(each.cells().get(column.index()))));
  }

  /**
   * Removes spaces, and the quotation marks that a space after the separator hides from the CSV
   * reader.
   */
  private static String clean(String cell) {
    String text = cell.replace('\u00A0', ' ').strip();
    boolean quoted =
        text.length() < cell.length()
            && text.length() > 1
            && text.startsWith("\"")
            && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).strip() : text;
  }
}
