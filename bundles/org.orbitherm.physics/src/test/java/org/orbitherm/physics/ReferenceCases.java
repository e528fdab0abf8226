package org.orbitherm.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * The reference values, by the id of their row. The README beside the tables gives their sources.
 */
public final class ReferenceCases {
  private static final List<String> FILES =
      List.of(
          "space-radiators", "conduction-convection-two-phase", "walls-furnace-semitransparent");

  private ReferenceCases() {}

  static Map<String, NamedCsvRecord> rows() {
    Map<String, NamedCsvRecord> rows = new LinkedHashMap<>();
    for (String file : FILES) {
      InputStream table = ReferenceCases.class.getResourceAsStream(file + "-cases.csv");
      try (CsvReader<NamedCsvRecord> reader =
          CsvReader.builder()
              .ofNamedCsvRecord(new InputStreamReader(table, StandardCharsets.UTF_8))) {
        reader.forEach(row -> rows.put(row.getField("id"), row));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return rows;
  }

  /**
   * One test per row: the computed value must match the recomputed one within the row's tolerance.
   */
  public static Stream<DynamicTest> tests(Map<String, DoubleSupplier> computed) {
    Map<String, NamedCsvRecord> rows = rows();
    return computed.entrySet().stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.getKey(),
                    () -> {
                      NamedCsvRecord row = rows.get(each.getKey());
                      double expected = Double.parseDouble(row.getField("recomputed"));
                      String tolerance = row.getField("tolerance");
                      double size = Double.parseDouble(tolerance.split("[% ]")[0]);
                      assertThat(each.getValue().getAsDouble())
                          .as(each.getKey() + " " + row.getField("method"))
                          .isCloseTo(
                              expected,
                              within(
                                  tolerance.contains("%")
                                      ? Math.abs(expected) * size / 100
                                      : size));
                    }));
  }
}
