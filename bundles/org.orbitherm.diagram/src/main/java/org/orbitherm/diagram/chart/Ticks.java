package org.orbitherm.diagram.chart;

import java.util.stream.DoubleStream;
import org.orbitherm.model.units.Numbers;

/** Round values along an axis. */
public record Ticks(double first, double step, int count) {

  /** At most about the wanted number of ticks within a span. */
  public static Ticks within(Chart.Span span, double wanted) {
    double rough = span.size() / Math.max(2, wanted);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        decade
            * DoubleStream.of(1, 2, 5)
                .filter(each -> each * decade >= rough)
                .findFirst()
                .orElse(10);
    double first = step * Math.ceil(span.low() / step - 1e-9);
    return new Ticks(first, step, (int) Math.floor((span.high() - first) / step + 1e-9) + 1);
  }

  /** The same on a logarithmic axis, where only whole decades are round. */
  public static Ticks within(Chart.Span span, double wanted, boolean logarithmic) {
    return within(span, logarithmic && span.size() >= 2 ? Math.min(wanted, span.size()) : wanted);
  }

  public String label(int tick, boolean logarithmic) {
    return logarithmic ? Numbers.rounded(Math.pow(10, value(tick)), 3) : label(tick);
  }

  public double value(int tick) {
    return first + tick * step;
  }

  public String label(int tick) {
    int decimals = Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9));
    return decimals > 6 || Math.abs(value(tick)) >= 1e7
        ? Numbers.rounded(Math.abs(value(tick)) < step / 2 ? 0 : value(tick), 6)
        : Numbers.fixed(value(tick), decimals);
  }
}
