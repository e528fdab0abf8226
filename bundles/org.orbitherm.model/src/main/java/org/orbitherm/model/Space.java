package org.orbitherm.model;

import java.util.Optional;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.network.NodeKind;
import org.orbitherm.model.thermal.ThermalModel;

/** The one rule for which node is space, the sink of outer surfaces and radiators. */
public final class Space {
  private static final String NAME = "space";

  private Space() {}

  /** The first top-level boundary whose whole name is "space", in any letter case. */
  public static Optional<Node> of(ThermalModel model) {
    return model.getNodes().stream()
        .filter(node -> node.getKind() == NodeKind.BOUNDARY && isNamed(node, NAME))
        .findFirst();
  }

  /** A name for the boundary that is added where a model has no space; no node has it yet. */
  public static String freeName(ThermalModel model) {
    String name = NAME;
    for (int tried = 1; isTaken(model, name); tried++) {
      name = tried == 1 ? "deep space" : "deep space " + tried;
    }
    return name;
  }

  private static boolean isTaken(ThermalModel model, String name) {
    return model.getNodes().stream().anyMatch(node -> isNamed(node, name));
  }

  private static boolean isNamed(Node node, String name) {
    return Names.of(node).equalsIgnoreCase(name);
  }
}
