package org.orbitherm.exchange.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A sheet of a workbook as text, with warnings of what a person would see differently. */
final class SheetCells implements Sheet {
  /** Stands for a formula that was never worked out. That matters only if its cell is used. */
  static final String UNSAVED_FORMULA = "#formula with no saved value";

  private final String place;
  private final SheetLayout layout;
  private final boolean from1904;
  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final BitSet filledColumns = new BitSet();
  private boolean seenFormulaOfZero;
  private boolean seenOtherFormula;

  SheetCells(String place, SheetLayout layout, boolean from1904) {
    this.place = place;
    this.layout = layout;
    this.from1904 = from1904;
  }

  @Override
  public String place() {
    return place;
  }

  @Override
  public List<Reading> readings() {
    return List.of(new Reading(rows, Reading.CELLS, character -> true));
  }

  void read(org.dhatim.fastexcel.reader.Sheet sheet, Consumer<String> warnings) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
      stored.forEach(this::add);
    }
    if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
      warnings.accept(place + ": the sheet is hidden, and is read all the same");
    }
    rows.stream()
        .filter(row -> layout.hidesRow(row.line()) && row.firstFilled() >= 0)
        .findFirst()
        .ifPresent(
            row ->
                warnings.accept(at(row) + "this and any other hidden rows are read all the same"));
    List<String> hidden =
        filledColumns.stream()
            .filter(layout::hidesColumn)
            .mapToObj(CellAddress::convertNumToColString)
            .toList();
    if (!hidden.isEmpty()) {
      warnings.accept(
          place + ": hidden columns are read all the same: " + String.join(", ", hidden));
    }
    if (seenFormulaOfZero && !seenOtherFormula) {
      warnings.accept(
          place
              + ": every formula has the saved value 0; if a script wrote the workbook, open it in a spreadsheet program, recalculate and save it");
    }
    fillMergedCells(warnings);
  }

  private void add(org.dhatim.fastexcel.reader.Row row) {
    String[] texts = new String[row.getCellCount()];
    BitSet numbers = new BitSet();
    for (int index = 0; index < texts.length; index++) {
      Cell cell = row.getCell(index);
      texts[index] = cell == null ? "" : text(cell);
      numbers.set(index, cell != null && cell.getValue() instanceof BigDecimal);
      if (!texts[index].isEmpty()) {
        filledColumns.set(index);
      }
    }
    rows.add(new Row(row.getRowNum(), Arrays.asList(texts), numbers::get));
  }

  private String text(Cell cell) {
    String raw = Objects.toString(cell.getRawValue(), "");
    if (cell.getFormula() != null) {
      if (raw.isEmpty()) {
        boolean saved = cell.getRawValue() != null && layout.gaveText(cell.getAddress().toString());
        return saved ? "" : UNSAVED_FORMULA;
      }
      seenFormulaOfZero |= raw.equals("0");
      seenOtherFormula |= !raw.equals("0");
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return format(cell).text(number.doubleValue(), from1904);
    }
    return cell.getType() == CellType.ERROR ? raw : cell.getText();
  }

  private CellFormat format(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id == null
        ? CellFormat.PLAIN
        : formats.computeIfAbsent(id, key -> CellFormat.of(key, cell.getDataFormatString()));
  }

  /** A cell that is merged down holds for each of its rows that has something of its own. */
  private void fillMergedCells(Consumer<String> warnings) {
    if (layout.merged().isEmpty()) {
      return;
    }
    NavigableMap<Long, Integer> placeOfLine = new TreeMap<>();
    IntStream.range(0, rows.size())
        .filter(index -> rows.get(index).firstFilled() >= 0)
        .forEach(index -> placeOfLine.put(rows.get(index).line(), index));
    boolean warned = false;
    for (CellRangeAddress range : layout.merged()) {
      Integer first = placeOfLine.get(range.getFirstRow() + 1L);
      int column = range.getFirstColumn();
      if (first == null || rows.get(first).text(column).isEmpty()) {
        continue;
      }
      Row top = rows.get(first);
      for (int below :
          placeOfLine.subMap(top.line(), false, range.getLastRow() + 1L, true).values()) {
        rows.set(below, withCell(rows.get(below), column, top));
        if (!warned && NumberText.beginsNumber(top.text(column))) {
          warned = true;
          warnings.accept(
              at(top) + "a number in merged cells counts in full for each of their rows");
        }
      }
    }
  }

  private static Row withCell(Row row, int column, Row source) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
    cells.set(column, source.cells().get(column));
    return new Row(
        row.line(), cells, index -> (index == column ? source : row).stored().test(index));
  }

  private String at(Row row) {
    return place + ":" + row.line() + ": ";
  }
}
