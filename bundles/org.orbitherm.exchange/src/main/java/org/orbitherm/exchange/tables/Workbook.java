package org.orbitherm.exchange.tables;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;
import org.orbitherm.exchange.PlainNetwork;
import org.orbitherm.exchange.RowWriter;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.io.AtomicFile;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.units.Numbers;

/** Tables as the sheets of an .xlsx workbook. A formula gives the value that was saved with it. */
public record Workbook(Path file) implements Sheets {
  private record Read(String place, List<Sheet.Row> rows) implements Sheet {
    @Override
    public List<Iterable<Row>> readings() {
      return List.of(rows);
    }
  }

  @Override
  public Optional<Sheet> find(String name, Consumer<String> warnings) {
    return find(title -> title.strip().replaceFirst("(?i)\\.csv$", "").equalsIgnoreCase(name));
  }

  Optional<Sheet> first() {
    return find(title -> true);
  }

  private Optional<Sheet> find(Predicate<String> wanted) {
    try {
      requireSmallUnpacked();
      try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
        Optional<org.dhatim.fastexcel.reader.Sheet> sheet =
            book.getSheets().filter(each -> wanted.test(each.getName())).findFirst();
        if (sheet.isEmpty()) {
          return Optional.empty();
        }
        String place = file + ", sheet " + sheet.get().getName();
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.get().openStream()) {
          return Optional.of(
              new Read(
                  place,
                  rows.map(
                          row ->
                              new Sheet.Row(
                                  row.getRowNum(),
                                  row.stream().map(cell -> text(cell, place)).toList()))
                      .toList()));
        }
      }
    } catch (ModelException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new ModelException(
          file + ": this is not an .xlsx workbook, or it is damaged: " + e.getMessage());
    }
  }

  /** Counts what is unpacked, since the sizes that an archive declares may be false. */
  private void requireSmallUnpacked() throws IOException {
    long room = Math.min(ThermalFiles.LARGEST, 10_000_000 + 200 * Files.size(file));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          room -= in.skip(room + 1);
        }
        if (room < 0) {
          throw new ModelException(
              file + ": the workbook unpacks to more than 1 GB, or 200 times its size");
        }
      }
    }
  }

  private static String text(@Nullable Cell cell, String place) {
    if (cell == null) {
      return "";
    }
    String raw = Objects.toString(cell.getRawValue(), "");
    if (cell.getFormula() != null && raw.isEmpty() && cell.getType() != CellType.STRING) {
      throw new ModelException(
          place
              + ": cell "
              + cell.getAddress()
              + " has a formula but no saved value; open the workbook in a spreadsheet program and save it");
    }
    if (cell.getValue() instanceof BigDecimal number) {
      // With a fourth decimal, 1.234 cannot be taken for thousands.
      String plain = Numbers.exact(number.doubleValue());
      return plain.matches("-?[0-9]{1,3}\\.[0-9]{3}") ? plain + "0" : plain;
    }
    return cell.getType() == CellType.ERROR ? raw : cell.getText();
  }

  @Override
  public String missing(String name) {
    return file + ": the workbook has no sheet named " + name;
  }

  /** Writes the tables of a network. */
  public static void write(PlainNetwork plain, Path file) {
    AtomicFile.write(
        file,
        out -> {
          org.dhatim.fastexcel.Workbook book =
              new org.dhatim.fastexcel.Workbook(out, "Orbitherm", "1.0");
          TableExport.tables(plain)
              .forEach((name, table) -> table.accept(new Cells(book.newWorksheet(name), file)));
          book.finish();
        });
  }

  /** Writes cells. Text is stored as text, so it never becomes a formula. */
  private static final class Cells implements RowWriter {
    private final org.dhatim.fastexcel.Worksheet sheet;
    private final Path file;
    private int row;
    private int column;

    Cells(org.dhatim.fastexcel.Worksheet sheet, Path file) {
      this.sheet = sheet;
      this.file = file;
      sheet.freezePane(0, 1);
    }

    @Override
    public RowWriter text(String text) {
      sheet.value(row, nextColumn(), text);
      return this;
    }

    @Override
    public RowWriter number(double value) {
      sheet.value(row, nextColumn(), Double.isNaN(value) ? null : (Number) value);
      return this;
    }

    private int nextColumn() {
      if (row >= org.dhatim.fastexcel.Worksheet.MAX_ROWS
          || column >= org.dhatim.fastexcel.Worksheet.MAX_COLS) {
        throw new ModelException(
            file
                + ": the "
                + sheet.getName()
                + " do not fit on a sheet; write a folder of tables instead");
      }
      return column++;
    }

    @Override
    public void endRow() {
      row++;
      column = 0;
    }
  }
}
