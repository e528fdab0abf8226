package org.orbitherm.analysis;

import org.orbitherm.model.network.Element;
import org.orbitherm.model.units.Numbers;

/**
 * A heat pipe or thermosyphon at one instant.
 *
 * @param vapour its temperature, in K
 * @param load the largest heat flow along it, in W
 * @param capacity what that could be before the governing limit is reached, in W
 * @param limit the name of that limit; "frozen" or "supercritical" where it cannot work at all
 * @param aboveFreezing how far the coldest of the vapour and the wetted walls lies above the triple
 *     point, in K; for the worst instant of a solve, the least over the whole solve
 */
public record PipeState(
    Element pipe,
    double time,
    double vapour,
    double load,
    double capacity,
    String limit,
    double aboveFreezing) {
  /** A state whose distance from freezing is not known. */
  public PipeState(
      Element pipe, double time, double vapour, double load, double capacity, String limit) {
    this(pipe, time, vapour, load, capacity, limit, Double.NaN);
  }

  /** The share of its capacity that is in use; above 1 it dries out. */
  public double use() {
    return capacity > 0 ? load / capacity : (load > 0 ? Double.MAX_VALUE : 0);
  }

  public boolean isExceeded() {
    return use() > 1;
  }

  /** What is wrong, for one that is exceeded. */
  public String fault() {
    if (aboveFreezing < 0) {
      return "is frozen: its fluid is cooled to "
          + Numbers.rounded(-aboveFreezing, 3)
          + " K below its freezing point";
    }
    if (limit.equals("frozen") || limit.equals("supercritical")) {
      return "is " + limit + " at " + Numbers.rounded(vapour, 4) + " K";
    }
    return "dries out: it must carry "
        + Numbers.rounded(load, 3)
        + " W, and its "
        + limit
        + " limit is "
        + Numbers.rounded(capacity, 3)
        + " W";
  }
}
