package org.orbitherm.diagram.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitherm.diagram.Tie;
import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.model.Names;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Link;

/** A line: one link or tie, or a bundle of couplings between the same two boxes. */
public final class Edge {
  final EdgeKind kind;
  final Box from;

  /** What stands at the far end. It has no box if it lies outside the submodel in view. */
  final Element to;

  final List<Element> elements = new ArrayList<>(1);
  @Nullable Box toBox;
  @Nullable Tie tie;
  boolean stub;

  /** Whether the caption says where a stub leads. Only a stub to space goes without. */
  boolean namesItsEnd;

  /** Whether a stub stands for a link that points at its box. */
  boolean inward;

  int count;

  /** The sum of the constant values in SI; NaN if one varies. */
  double value;

  String label = "";
  List<Vec> route = List.of();
  Rect bounds = new Rect(0, 0, 0, 0);
  @Nullable Vec labelAt;

  Edge(EdgeKind kind, Box from, Element to) {
    this.kind = kind;
    this.from = from;
    this.to = to;
  }

  public EdgeKind kind() {
    return kind;
  }

  /** The links, coupling tables or equipment that it stands for. */
  public List<Element> elements() {
    return Collections.unmodifiableList(elements);
  }

  /** The tie that it stands for, if it belongs to equipment. */
  public Optional<Tie> tie() {
    return Optional.ofNullable(tie);
  }

  /** The link that it stands for, if that is exactly one. */
  public Optional<Link> link() {
    return count == 1 && elements.get(0) instanceof Link link
        ? Optional.of(link)
        : Optional.empty();
  }

  public Box from() {
    return from;
  }

  public Element to() {
    return to;
  }

  public String label() {
    return label;
  }

  public List<Vec> route() {
    return route;
  }

  /** The point at a share of the way along it. */
  public Vec at(double share) {
    double position = share * (route.size() - 1);
    int before = Math.min((int) position, route.size() - 2);
    return route.get(before).towards(route.get(before + 1), position - before);
  }

  /** The unit vector along it at a share of the way. */
  Vec direction(double share) {
    return at(Math.min(1, share + 0.02)).minus(at(Math.max(0, share - 0.02))).unit();
  }

  /** A label for it, with the name of the far end where the line does not show it. */
  String caption(String text) {
    return namesItsEnd ? Names.path(to) + (text.isEmpty() ? "" : ": " + text) : text;
  }

  double length() {
    return at(1).minus(at(0)).length();
  }

  double distanceTo(Vec point) {
    return IntStream.range(1, route.size())
        .mapToDouble(k -> point.distanceToSegment(route.get(k - 1), route.get(k)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A conductance in W/K for comparing edges, with radiation taken at room temperature. */
  double strength() {
    return Double.isNaN(value) || tie != null
        ? Double.POSITIVE_INFINITY
        : Math.abs(value) * (kind == EdgeKind.RADIATION ? 5.7 : 1);
  }
}
