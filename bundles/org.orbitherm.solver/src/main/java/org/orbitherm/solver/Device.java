package org.orbitherm.solver;

import java.util.List;

/**
 * A part of the network whose heat flows are any function of time and of its nodes' temperatures.
 * It keeps no state.
 */
public interface Device extends Timed {
  /** The nodes that it reads or heats. The arrays of {@link #evaluate} follow this order. */
  int[] nodes();

  /**
   * Computes the heat flows. Both output arrays arrive filled with zeros.
   *
   * @param heat receives the heat into each node, in W
   * @param slope receives at [k][l] the derivative of heat k by temperature l, in W/K
   */
  void evaluate(double time, double[] temperature, double[] heat, double[][] slope);

  /** Whether it gives its node k a heat path to its node l, so that a fixed l also fixes k. */
  default boolean ties(int k, int l) {
    return true;
  }

  /**
   * Whether it can give its nodes more heat as they warm, at any temperature. A steady solve then
   * makes sure of a stable state; otherwise it only tries the device at some temperatures.
   */
  default boolean feedsBack() {
    return false;
  }

  /** The nodes by whose temperature it regulates the heat of others. */
  default List<Integer> remoteSensors() {
    return List.of();
  }

  /** The ranges of temperature in which it changes steeply. */
  default List<Band> bands() {
    return List.of();
  }
}
