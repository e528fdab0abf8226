package org.orbitherm.exchange.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.orbitherm.analysis.study.Measurements;
import org.orbitherm.exchange.Formats;
import org.orbitherm.exchange.TextFile;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.units.Dimension;
import org.orbitherm.model.units.Unit;

/**
 * Reads measured temperatures from a table: either a column "time" and one for each node, or the
 * columns "node" and "temperature" with an optional "time".
 */
public final class MeasurementImport {
  /** What loggers and spreadsheets write for a sensor that gave nothing. */
  private static final Pattern DROPOUT = Pattern.compile("(?i)nan|#?n/?a|-+");

  private static final Pattern REMARKS = Pattern.compile("(?i)(remark|comment|note)s?");

  private final List<Measurements.Reading> readings = new ArrayList<>();
  private final Consumer<String> warnings;
  private boolean droppedOut;

  private MeasurementImport(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** From a CSV file, or from a workbook's sheet named measurements, or else its first. */
  public static Measurements read(Path file, Consumer<String> warnings) {
    if (Formats.extension(file).matches("xls[xm]")) {
      Workbook book = new Workbook(file);
      return read(
          book.find("measurements", warnings)
              .or(book::first)
              .orElseThrow(() -> new ModelException(file + ": the workbook has no sheet")),
          warnings);
    }
    return read(
        new CsvFolder.CsvSheet(
            file.toString(), TextFile.read(file, guess -> warnings.accept(file + ": " + guess))),
        warnings);
  }

  public static Measurements read(Sheet sheet, Consumer<String> warnings) {
    MeasurementImport reading = new MeasurementImport(warnings);
    TableReader listed;
    try {
      listed = TableReader.open(sheet, "node", "temperature");
    } catch (ModelException e) {
      listed = null;
    }
    if (listed != null) {
      reading.byRows(listed);
    } else {
      reading.byColumns(TableReader.open(sheet, "time"));
    }
    if (reading.readings.isEmpty()) {
      throw new ModelException(sheet.place() + ": it has no readings");
    }
    return new Measurements(List.copyOf(reading.readings));
  }

  private void byRows(TableReader table) {
    Column node = table.column("node");
    Column temperature = table.column("temperature");
    Unit unit = table.numbersIn(temperature, "K");
    Column time = table.find("time").orElse(null);
    Unit timeUnit = time == null ? Unit.ONE : table.numbersIn(time, "s");
    table.forEachRow(
        () ->
            add(
                table,
                table.text(node),
                time == null ? 0 : timeUnit.toSi(table.requiredNumber(time)),
                unit.toSi(reading(table, temperature))));
  }

  private void byColumns(TableReader table) {
    Column time = table.column("time");
    Unit timeUnit = table.numbersIn(time, "s");
    Map<Column, Unit> nodes = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      Unit unit = column.equals(time) ? Unit.ONE : table.numbersIn(column);
      if (!column.equals(time)
          && (column.unit().isEmpty()
              ? !REMARKS.matcher(column.name()).matches()
              : unit.dimension().equals(Dimension.TEMPERATURE))) {
        nodes.put(column, unit);
      } else if (!column.equals(time)) {
        warnings.accept(
            table.here() + "column " + column.name() + " holds no temperature, and is left out");
      }
    }
    table.forEachRow(
        () ->
            nodes.forEach(
                (column, unit) ->
                    add(
                        table,
                        column.name(),
                        timeUnit.toSi(table.requiredNumber(time)),
                        unit.toSi(reading(table, column)))));
  }

  private double reading(TableReader table, Column column) {
    if (!DROPOUT.matcher(table.text(column)).matches()) {
      return table.number(column);
    }
    if (!droppedOut) {
      droppedOut = true;
      warnings.accept(
          table.here() + "'" + table.text(column) + "' and cells like it are taken as no reading");
    }
    return Double.NaN;
  }

  private void add(TableReader table, String node, double time, double kelvin) {
    if (kelvin < 0 || time < 0 || node.isEmpty()) {
      throw table.fault(
          node.isEmpty()
              ? "the node is missing"
              : time < 0
                  ? "the time is negative"
                  : node + " is below 0 K; give its unit in the header, as in [degC]");
    }
    if (readings.size() == Measurements.MOST_READINGS) {
      throw table.fault(
          "there are more than " + Measurements.MOST_READINGS + " readings; thin them out");
    }
    if (!Double.isNaN(kelvin)) {
      readings.add(new Measurements.Reading(node, time, kelvin));
    }
  }
}
