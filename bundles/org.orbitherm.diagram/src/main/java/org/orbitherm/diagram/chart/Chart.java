package org.orbitherm.diagram.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.orbitherm.diagram.graphics.Drawing;
import org.orbitherm.diagram.graphics.Rect;

/**
 * A plot of lines.
 *
 * @param bands shaded spans of x, such as eclipses
 * @param logX whether x holds decimal logarithms, which the axis shows as values; likewise logY
 */
public record Chart(
    String xTitle,
    String yTitle,
    List<Series> series,
    List<Level> levels,
    List<Span> bands,
    boolean logX,
    boolean logY) {
  public Chart(
      String xTitle, String yTitle, List<Series> series, List<Level> levels, List<Span> bands) {
    this(xTitle, yTitle, series, levels, bands, false, false);
  }

  /** One line, with x ascending. */
  public record Series(String name, double[] x, double[] y, int colour, boolean dashed) {
    /** The index of the point nearest to an x. */
    public int nearest(double wanted) {
      int found = Arrays.binarySearch(x, wanted);
      int after = Math.min(found >= 0 ? found : -found - 1, x.length - 1);
      return after > 0 && wanted - x[after - 1] < x[after] - wanted ? after - 1 : after;
    }
  }

  /** A horizontal line, such as a limit. */
  public record Level(String name, double y, int colour) {}

  /** A range of one axis. */
  public record Span(double low, double high) {
    public double size() {
      return high - low;
    }
  }

  /** The range of x over all lines. */
  public Span extent() {
    DoubleSummaryStatistics all =
        series.stream().flatMapToDouble(each -> Arrays.stream(each.x)).summaryStatistics();
    return all.getMax() > all.getMin() ? new Span(all.getMin(), all.getMax()) : new Span(0, 1);
  }

  public Drawing drawing(double width, double height) {
    Rect bounds = new Rect(0, 0, width, height);
    return new Drawing(bounds, new ChartPainter(this, extent(), bounds)::paint);
  }
}
