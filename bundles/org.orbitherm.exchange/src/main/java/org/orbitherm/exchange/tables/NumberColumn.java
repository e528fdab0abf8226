package org.orbitherm.exchange.tables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.model.units.Unit;

/** Reads the numbers of one column, with the unit of each cell or else of the header. */
final class NumberColumn {
  private static final Pattern DASH = Pattern.compile("[-–—]+");
  private static final Pattern NOT_APPLICABLE = Pattern.compile("(?i)n/a|n\\.a\\.");

  private final TableReader table;
  private final Column column;
  private final String siUnit;
  private final Unit unit;
  private final Map<String, String> usualSpellings = new HashMap<>();
  private boolean seenBare;
  private String seenOtherUnit = "";

  /**
   * Checks the unit in the header.
   *
   * @param siUnit gives the dimension that the column must have; empty if the caller checks it
   */
  NumberColumn(TableReader table, Column column, String siUnit) {
    this.table = table;
    this.column = column;
    this.siUnit = siUnit;
    try {
      unit = Unit.parse(column.unit());
    } catch (IllegalArgumentException e) {
      throw table.fault("column " + column.name() + ": " + e.getMessage());
    }
    if (!column.unit().isEmpty() && !fits(unit)) {
      throw table.fault(
          "column " + column.name() + " needs a unit like " + siUnit + ", not " + column.unit());
    }
  }

  Column column() {
    return column;
  }

  /** The cell of the current row, which may be empty. */
  Quantity read() {
    String cell = table.text(column);
    if (cell.isEmpty()) {
      return Quantity.EMPTY;
    }
    // Millions of plain numbers pass here, and need none of the patterns.
    boolean certain = table.isStored(column) || !NumberText.couldBeThousands(cell);
    OptionalDouble plain = certain ? Numbers.parse(cell) : OptionalDouble.empty();
    return plain.isPresent() ? inColumnUnit(plain.getAsDouble()) : readTyped(cell);
  }

  /** The cell of the current row, which must not be empty. */
  Quantity required() {
    Quantity quantity = read();
    if (quantity.isEmpty()) {
      throw table.fault("the " + column.name() + " is missing");
    }
    return quantity;
  }

  private Quantity readTyped(String cell) {
    Optional<NumberText> number = NumberText.of(cell);
    if (number.isEmpty()) {
      return readWord(cell);
    }
    double value =
        Numbers.parse(digits(number.get()))
            .orElseThrow(() -> fault("is beyond the range of numbers"));
    if (number.get().unit().isEmpty()) {
      return inColumnUnit(value);
    }
    String symbol = usualSpellings.computeIfAbsent(number.get().unit(), UnitSpelling::usual);
    Unit own =
        UnitSpelling.parse(symbol).orElseThrow(() -> fault("is not a number with a known unit"));
    if (symbol.equals("%")) {
      throw fault("is a percentage; give the value itself");
    }
    if (!fits(own)) {
      throw fault("needs a unit like " + siUnit);
    }
    if (seenOtherUnit.isEmpty() && (own.scale() != 1 || own.offset() != 0)) {
      seenOtherUnit = symbol;
      warnOfMixedCells();
    }
    return new Quantity(value, symbol, own);
  }

  private Quantity readWord(String cell) {
    if (NOT_APPLICABLE.matcher(cell).matches()) {
      table.warnOnce("n/a", "'" + cell + "' and cells like it are taken as empty");
    } else if (!DASH.matcher(cell).matches()) {
      table.requireNoError(column);
      throw fault("is not a number");
    }
    return Quantity.EMPTY;
  }

  private String digits(NumberText number) {
    if (!number.ambiguous() || table.isStored(column)) {
      return number.digits();
    }
    return switch (table.decimalMark().of(number.decimalMark())) {
      case DECIMAL -> number.digits();
      case LIKELY_DECIMAL -> {
        table.warnOnce(
            "decimal mark",
            quoted()
                + " could be a decimal or thousands, and no other number tells; the point is read as a decimal mark");
        yield number.digits();
      }
      case THOUSANDS -> number.digits().replace(".", "");
      case UNKNOWN ->
          throw fault(
              "could be a decimal or thousands; use one decimal mark in all tables, and write this number without a thousands separator");
    };
  }

  private Quantity inColumnUnit(double value) {
    if (!seenBare && column.unit().isEmpty() && (value != 0 || siUnit.equals("K"))) {
      seenBare = true;
      warnOfMixedCells();
    }
    return new Quantity(value, column.unit(), unit);
  }

  private void warnOfMixedCells() {
    if (seenBare && !seenOtherUnit.isEmpty()) {
      table.warn(
          "column %s has cells in %s and cells with no unit, which are read in %s"
              .formatted(column.name(), seenOtherUnit, siUnit.isEmpty() ? "SI units" : siUnit));
    }
  }

  private boolean fits(Unit given) {
    return siUnit.isEmpty() || given.dimension().equals(Unit.parse(siUnit).dimension());
  }

  private String quoted() {
    return column.name() + " '" + Numbers.excerpt(table.text(column)) + "'";
  }

  private ModelException fault(String cause) {
    return table.fault(quoted() + " " + cause);
  }
}
