package org.orbitherm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One call of the command line. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed. */
  static Run done(Object... arguments) {
    Run run = of(arguments);
    assertThat(run.status).as(run.err).isZero();
    return run;
  }

  /** The columns of a CSV file of numbers, by their titles. */
  static Map<String, double[]> columns(Path file) throws IOException {
    List<String[]> rows = Files.readAllLines(file).stream().map(line -> line.split(",")).toList();
    Map<String, double[]> columns = new LinkedHashMap<>();
    IntStream.range(0, rows.get(0).length)
        .forEach(
            column ->
                columns.put(
                    rows.get(0)[column],
                    rows.stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row[column]))
                        .toArray()));
    return columns;
  }

  static JsonObject summary(Path folder) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
        .getAsJsonObject();
  }
}
