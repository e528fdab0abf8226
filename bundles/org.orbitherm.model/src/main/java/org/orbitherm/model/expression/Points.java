package org.orbitherm.model.expression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orbitherm.model.units.Numbers;

/** The rows of a table as typed: pairs of numbers, separated by semicolons or line breaks. */
public record Points(double[] x, double[] y) {

  /**
   * Reads the rows.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Points parse(String text) {
    List<String> rows =
        Arrays.stream(text.split("[;\\r\\n]"))
            .map(String::strip)
            .filter(row -> !row.isEmpty())
            .toList();
    double[] x = new double[rows.size()];
    double[] y = new double[rows.size()];
    for (int row = 0; row < x.length; row++) {
      String[] cells = rows.get(row).split("[\\s,]+");
      x[row] = cells.length == 2 ? Numbers.parse(cells[0]).orElse(Double.NaN) : Double.NaN;
      y[row] = cells.length == 2 ? Numbers.parse(cells[1]).orElse(Double.NaN) : Double.NaN;
      if (Double.isNaN(x[row] + y[row])) {
        throw new IllegalArgumentException(
            "row " + (row + 1) + ", '" + Numbers.excerpt(rows.get(row)) + "', is not two numbers");
      }
      if (row > 0 && x[row] < x[row - 1]) {
        throw new IllegalArgumentException(
            "row "
                + (row + 1)
                + " goes back from "
                + Numbers.exact(x[row - 1])
                + " to "
                + Numbers.exact(x[row])
                + "; the first column must ascend");
      }
    }
    if (x.length == 0) {
      throw new IllegalArgumentException("the table has no rows");
    }
    return new Points(x, y);
  }

  /** The text that {@link #parse} reads. */
  public String text() {
    return IntStream.range(0, x.length)
        .mapToObj(row -> Numbers.exact(x[row]) + " " + Numbers.exact(y[row]))
        .collect(Collectors.joining("; "));
  }
}
