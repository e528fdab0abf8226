package org.orbitherm.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitherm.model.CouplingRows;
import org.orbitherm.model.Field;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Models;
import org.orbitherm.model.Names;
import org.orbitherm.model.Space;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.expression.Term;
import org.orbitherm.model.network.CouplingTable;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Link;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.network.NodeKind;
import org.orbitherm.model.network.RadiativeCoupling;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.thermal.ThermalModel;

/**
 * The cold boundaries whose radiative links would only clutter a diagram: {@link Space}, and any
 * that much of the model radiates to, such as node 99999 of a deck. A warm boundary is never one.
 */
public final class Sinks {
  /** In K. Decks put space between 0 K and about 4 K. */
  private static final double COLD = 10;

  /** Fewer radiative links than this are easy to follow as lines. */
  private static final int MANY_LINKS = 8;

  private Sinks() {}

  public static Set<Element> of(ThermalModel model, Evaluator values) {
    List<Node> cold =
        Models.all(model, Submodel::getNodes).stream()
            .filter(node -> isCold(node, values))
            .toList();
    if (cold.isEmpty()) {
      return Set.of();
    }
    Node space = Space.of(model).orElse(null);
    Map<String, Integer> links = radiativeLinks(model, cold);
    return cold.stream()
        .filter(node -> node == space || links.getOrDefault(Names.path(node), 0) >= MANY_LINKS)
        .collect(Collectors.toSet());
  }

  /** Whether a link carries radiation. */
  public static boolean radiates(Link link) {
    return link instanceof RadiativeCoupling || Field.detail(link.eClass(), "radiates") != null;
  }

  private static boolean isCold(Node node, Evaluator values) {
    try {
      return node.getKind() == NodeKind.BOUNDARY
          && Evaluator.isGiven(node, NetworkPackage.Literals.NODE__TEMPERATURE)
          && values.term(node, NetworkPackage.Literals.NODE__TEMPERATURE)
              instanceof Term.Constant kelvin
          && kelvin.number() < COLD;
    } catch (ModelException e) {
      // Validation reports it; until it is mended the node is drawn like any other.
      return false;
    }
  }

  /** How many radiative links and table rows end on each of some nodes, by its path. */
  private static Map<String, Integer> radiativeLinks(ThermalModel model, List<Node> nodes) {
    Map<String, Integer> counts = new HashMap<>();
    nodes.forEach(node -> counts.put(Names.path(node), 0));
    Set<Node> wanted = new HashSet<>(nodes);
    Models.all(model, Submodel::getLinks).stream()
        .filter(Sinks::radiates)
        .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
        .filter(wanted::contains)
        .forEach(node -> counts.merge(Names.path(node), 1, Integer::sum));
    for (CouplingTable table : Models.all(model, Submodel::getCouplingTables)) {
      CouplingRows rows = CouplingRows.of(table);
      int[] ends = new int[rows.paths().size()];
      for (int row = 0; row < rows.size(); row++) {
        if (rows.kind(row) == CouplingRows.Kind.RADIATIVE) {
          ends[rows.from(row)]++;
          ends[rows.to(row)]++;
        }
      }
      for (int end = 0; end < ends.length; end++) {
        int count = ends[end];
        counts.computeIfPresent(rows.paths().get(end), (path, sum) -> sum + count);
      }
    }
    return counts;
  }
}
