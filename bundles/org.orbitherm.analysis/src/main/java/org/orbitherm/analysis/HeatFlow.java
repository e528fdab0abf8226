package org.orbitherm.analysis;

import org.orbitherm.model.network.Element;

/**
 * Heat that one element carries.
 *
 * @param from the node that it comes from, or {@link #OUTSIDE}
 * @param to the node that receives it
 * @param watts negative if it runs the other way
 * @param coupling the value of a constant coupling in SI, or NaN for anything else
 * @param varies whether it follows a law of its own, as opposed to a constant coupling or a load
 *     against time
 */
public record HeatFlow(
    Element element,
    Mechanism mechanism,
    int from,
    int to,
    double watts,
    double coupling,
    boolean varies) {
  /** Stands for the source of a load, which is no node. */
  public static final int OUTSIDE = -1;

  /**
   * Whether the first node loses what the second gains. A fluid flow leaves its first node
   * unchanged.
   */
  public boolean coolsSource() {
    return from != OUTSIDE && mechanism != Mechanism.FLOW;
  }
}
