package org.orbitherm.analysis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** The heat that a node or a submodel gains and loses by each mechanism, in W. */
public final class Balance {
  private final Map<Mechanism, Double> net = new EnumMap<>(Mechanism.class);

  Balance() {}

  void add(Mechanism mechanism, double watts) {
    net.merge(mechanism, watts, Double::sum);
  }

  /** The net heat gained by one mechanism. */
  public double net(Mechanism mechanism) {
    return net.getOrDefault(mechanism, 0.0);
  }

  /** The sum over all mechanisms: stored by a free node, absorbed by a boundary. */
  public double total() {
    return net.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The mechanisms that reach it. */
  public Set<Mechanism> mechanisms() {
    return Collections.unmodifiableSet(net.keySet());
  }
}
