package org.orbitherm.diagram.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.units.Numbers;

/** Puts cells copied from a spreadsheet into a table. */
final class Paste {
  private static final Pattern TITLE = Pattern.compile("(.*?)\\s*(?:[\\[(](.*)[\\])])?");

  /** Where a pasted column goes, and the unit of its bare numbers. */
  private record Target(int column, String unit) {}

  private Paste() {}

  static void into(Spreadsheet sheet, String text, List<Integer> rows, int firstColumn) {
    List<List<String>> lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .map(line -> Arrays.stream(line.split("\t", -1)).map(String::strip).toList())
            .toList();
    if (lines.isEmpty()) {
      return;
    }
    List<Target> titled = lines.get(0).stream().map(title -> target(sheet, title)).toList();
    boolean hasHeader = titled.stream().allMatch(target -> target.column >= 0);
    List<List<String>> data = lines.subList(hasHeader ? 1 : 0, lines.size());
    for (int k = 0; k < data.size(); k++) {
      int row = k < rows.size() ? rows.get(k) : sheet.addRow();
      List<String> cells = data.get(k);
      if (cells.size() > (hasHeader ? titled.size() : sheet.columns().size() - firstColumn)) {
        throw new ModelException(
            "Line " + (k + 1) + " of the pasted text has more cells than there are columns");
      }
      for (int cell = 0; cell < cells.size(); cell++) {
        Target target = hasHeader ? titled.get(cell) : new Target(firstColumn + cell, "");
        sheet.set(row, target.column, withUnit(cells.get(cell), target.unit));
      }
    }
  }

  private static Target target(Spreadsheet sheet, String title) {
    Matcher parts = TITLE.matcher(title);
    String name = parts.matches() ? parts.group(1) : title;
    int column =
        IntStream.range(0, sheet.columns().size())
            .filter(each -> sheet.columns().get(each).equalsIgnoreCase(name))
            .findFirst()
            .orElse(-1);
    return new Target(
        column, parts.matches() ? Objects.requireNonNullElse(parts.group(2), "") : "");
  }

  /** A decimal comma is taken where it cannot mean thousands. */
  private static String withUnit(String cell, String unit) {
    String number = cell.matches("[-+]?[1-9][0-9]{0,2},[0-9]{3}") ? cell : cell.replace(',', '.');
    return Numbers.parse(number).isPresent() ? (number + " " + unit).strip() : cell;
  }
}
