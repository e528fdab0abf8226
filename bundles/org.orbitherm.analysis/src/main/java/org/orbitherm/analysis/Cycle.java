package org.orbitherm.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Models;
import org.orbitherm.model.analysis.Case;
import org.orbitherm.model.expression.Curve;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.network.Table;
import org.orbitherm.model.network.TableArgument;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.physics.orbit.Flight;

/** The period of a periodic solve. */
final class Cycle {
  private Cycle() {}

  /**
   * Finds the period in s, and refuses one that the orbit or a table does not fit.
   *
   * @param given the period that the case sets; NaN for none
   */
  static double period(
      ThermalModel model,
      @Nullable Case analysis,
      double given,
      @Nullable Flight flight,
      Evaluator values) {
    List<Table> tables = tablesInUse(model, values);
    double orbit = flight == null ? 0 : flight.period();
    double repeating =
        tables.stream().mapToDouble(table -> values.curve(table).period()).reduce(orbit, Math::max);
    double period =
        given > 0
            ? given
            : (repeating > 0
                ? repeating
                : tables.stream().mapToDouble(table -> values.curve(table).last()).max().orElse(0));
    if (!(period > 0)) {
      throw new ModelException(
          analysis != null ? analysis : model,
          null,
          "a periodic solve needs a period, an orbit, or a table against time");
    }
    if (!divides(orbit, period)) {
      throw new ModelException(
          analysis != null ? analysis : model,
          null,
          "the period of "
              + seconds(period)
              + " is no whole number of orbits of "
              + seconds(orbit));
    }
    for (Table table : tables) {
      Curve curve = values.curve(table);
      if (!divides(curve.period(), period)) {
        throw new ModelException(
            table,
            NetworkPackage.Literals.TABLE__PERIOD,
            "it does not go a whole number of times into the cycle of "
                + seconds(period)
                + (orbit > 0 ? "; write it in terms of orbitPeriod" : ""));
      }
      if (curve.period() == 0 && curve.last() > period * (1 + 1e-6)) {
        throw new ModelException(
            table,
            NetworkPackage.Literals.TABLE__PERIOD,
            "the table goes on beyond the cycle of "
                + seconds(period)
                + " and does not repeat, so there is no periodic state");
      }
    }
    return period;
  }

  /** The tables against time that some expression names. */
  private static List<Table> tablesInUse(ThermalModel model, Evaluator values) {
    return Models.all(model, Submodel::getTables).stream()
        .filter(table -> table.getArgument() == TableArgument.TIME && values.isRead(table))
        .toList();
  }

  private static boolean divides(double part, double whole) {
    return part == 0
        || (part <= whole * (1 + 1e-6)
            && Math.abs(Math.IEEEremainder(whole, part)) <= 1e-6 * whole);
  }

  private static String seconds(double time) {
    return Numbers.rounded(time, 7) + " s";
  }
}
