package org.orbitherm.physics.material;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A structural material. The rows are close enough to be joined by straight lines.
 *
 * @param density in kg/m3
 */
public record Solid(
    String name,
    double density,
    String source,
    double[] temperatures,
    double[] conductivities,
    double[] specificHeats) {
  /** Rows are filled in until each is at most this factor above the one before. */
  private static final double CLOSE = 1.08;

  public static final List<Solid> ALL = load();

  public static Optional<Solid> named(String name) {
    return ALL.stream().filter(each -> each.name.equalsIgnoreCase(name)).findAny();
  }

  private static List<Solid> load() {
    try (InputStream in = Objects.requireNonNull(Solid.class.getResourceAsStream("solids.txt"))) {
      return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n"))
          .skip(1)
          .map(block -> parse(block.lines().toList()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Solid parse(List<String> lines) {
    String[] head = lines.get(0).split(" \\| ");
    List<double[]> given =
        lines.stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    List<double[]> rows = new ArrayList<>(List.of(given.get(0)));
    for (int k = 1; k < given.size(); k++) {
      double[] low = given.get(k - 1);
      double[] high = given.get(k);
      double steps = Math.ceil(Math.log(high[0] / low[0]) / Math.log(CLOSE));
      IntStream.range(1, (int) steps)
          .forEach(
              step ->
                  rows.add(
                      IntStream.range(0, 3)
                          .mapToDouble(
                              column ->
                                  low[column] * Math.pow(high[column] / low[column], step / steps))
                          .toArray()));
      rows.add(high);
    }
    IntFunction<double[]> column = index -> rows.stream().mapToDouble(row -> row[index]).toArray();
    return new Solid(
        head[0],
        Double.parseDouble(head[1]),
        head[2],
        column.apply(0),
        column.apply(1),
        column.apply(2));
  }
}
