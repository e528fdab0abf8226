package org.orbitherm.diagram.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.expression.Curve;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.Table;
import org.orbitherm.model.network.TableArgument;
import org.orbitherm.model.units.Unit;

/** The plot of a table. */
public final class TableCharts {
  private TableCharts() {}

  /**
   * The table as the solver will read it, in its own units: two cycles if it repeats. None if it
   * has a fault.
   */
  public static Optional<Chart> of(Table table, Evaluator values) {
    Curve curve;
    try {
      curve = values.curve(table);
    } catch (ModelException e) {
      return Optional.empty();
    }
    String xUnit =
        Objects.requireNonNullElse(
            table.getArgumentUnit(), table.getArgument() == TableArgument.TIME ? "s" : "K");
    String yUnit = Objects.requireNonNullElse(table.getValueUnit(), "");
    double span = curve.last() > curve.first() ? curve.last() - curve.first() : 1;
    double end = curve.period() > 0 ? curve.first() + 2 * span : curve.last() + 0.1 * span;
    double[] x =
        DoubleStream.concat(
                DoubleStream.iterate(curve.first(), at -> at < end, curve::nextKnot)
                    .flatMap(at -> DoubleStream.of(at - 1e-9 * span, at + 1e-9 * span))
                    .skip(1),
                DoubleStream.of(end))
            .toArray();
    Chart.Series line =
        new Chart.Series(
            "",
            Arrays.stream(x).map(Unit.parse(xUnit)::fromSi).toArray(),
            Arrays.stream(x).map(curve::at).map(Unit.parse(yUnit)::fromSi).toArray(),
            Colours.series(0),
            false);
    return Optional.of(new Chart(xUnit, yUnit, List.of(line), List.of(), List.of()));
  }
}
