package org.orbitherm.exchange.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.orbitherm.exchange.TextFile;
import org.orbitherm.model.ModelException;

/** Tables as CSV files in one folder. */
public record CsvFolder(Path folder) implements Sheets {
  @Override
  public Optional<Sheet> find(String name, Consumer<String> warnings) {
    return TextFile.findIgnoringCase(folder, name + ".csv")
        .map(
            file ->
                new CsvSheet(
                    file.toString(),
                    TextFile.read(file, guess -> warnings.accept(file + ": " + guess))));
  }

  @Override
  public String missing(String name) {
    return folder + ": the folder has no " + name + ".csv";
  }

  /** CSV text with commas, semicolons, tabs or bars between its cells. */
  public record CsvSheet(String place, String text) implements Sheet {
    @Override
    public List<Iterable<Row>> readings() {
      return ",;\t|"
          .chars()
          .<Iterable<Row>>mapToObj(separator -> () -> rows((char) separator))
          .toList();
    }

    private Iterator<Row> rows(char separator) {
      Iterator<CsvRecord> records =
          CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text).iterator();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          try {
            return records.hasNext();
          } catch (CsvParseException e) {
            throw new ModelException(
                place
                    + ": a cell or row is too long; is a quotation mark left open? "
                    + e.getMessage());
          }
        }

        @Override
        public Row next() {
          CsvRecord record = records.next();
          return new Row(record.getStartingLineNumber(), record.getFields());
        }
      };
    }
  }
}
