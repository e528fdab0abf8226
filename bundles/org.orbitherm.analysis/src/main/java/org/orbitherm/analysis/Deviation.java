package org.orbitherm.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.orbitherm.model.Names;
import org.orbitherm.model.analysis.Case;
import org.orbitherm.model.expression.Curve;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.solver.History;

/**
 * How far a node lies from the results of another tool that its case holds.
 *
 * @param worst in K; positive where this solve is the warmer
 * @param time of the worst difference, in s
 */
public record Deviation(String node, double worst, double time, double rootMeanSquare) {

  /** Compares at the stored times that the solve covers, worst node first. */
  static List<Deviation> of(Result result, Case analysis) {
    List<String[]> rows =
        Objects.toString(analysis.getReference(), "")
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> line.strip().split(",", -1))
            .toList();
    if (rows.size() < 2) {
      return List.of();
    }
    History history = result.solution().history();
    double[] times = IntStream.range(0, history.rowCount()).mapToDouble(history::time).toArray();
    Set<String> names = new HashSet<>(result.names());
    List<Deviation> found = new ArrayList<>();
    for (int column = 1; column < rows.get(0).length; column++) {
      String name = Names.unescape(rows.get(0)[column]);
      if (names.contains(name)) {
        of(name, new Curve(name, times, result.series(name), false, 0), rows, column)
            .ifPresent(found::add);
      }
    }
    found.sort(Comparator.comparingDouble(each -> -Math.abs(each.worst)));
    return found;
  }

  private static Optional<Deviation> of(String node, Curve own, List<String[]> rows, int column) {
    double worst = 0;
    double worstTime = 0;
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (String[] row : rows.subList(1, rows.size())) {
      double time = Numbers.parse(row[0]).orElse(Double.NaN);
      double stored =
          column < row.length ? Numbers.parse(row[column]).orElse(Double.NaN) : Double.NaN;
      if (time <= own.last() * (1 + 1e-9) && !Double.isNaN(stored)) {
        double difference = own.at(time) - stored;
        squares.accept(difference * difference);
        worstTime = Math.abs(difference) > Math.abs(worst) ? time : worstTime;
        worst = Math.abs(difference) > Math.abs(worst) ? difference : worst;
      }
    }
    return squares.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Deviation(node, worst, worstTime, Math.sqrt(squares.getAverage())));
  }
}
