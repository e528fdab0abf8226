package org.orbitherm.diagram.layout;

import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.network.Submodel;

/** How much room each thing takes. */
public final class Sizes {
  public static final double NODE_WIDTH = 136;
  public static final double NODE_HEIGHT = 46;

  /** The band at the top of a submodel's frame that holds its name. */
  public static final double HEADER = 26;

  /** Positions snap to multiples of this. */
  public static final int GRID = 10;

  private static final double PADDING = 18;

  private Sizes() {}

  /**
   * An element's outline relative to its own position. An open submodel is a frame around its
   * members.
   */
  public static Rect outline(Element element, Positions positions) {
    if (!(element instanceof Submodel submodel)) {
      return Rect.around(Vec.ZERO, NODE_WIDTH, element instanceof Node ? NODE_HEIGHT : 40);
    }
    Rect inside =
        Positions.members(submodel).stream()
            .map(member -> outline(member, positions).moved(positions.get(member).at()))
            .reduce(Rect::union)
            .orElse(Rect.around(Vec.ZERO, 200, 70));
    if (positions.get(submodel).collapsed()) {
      return Rect.around(Vec.ZERO, 160, 56);
    }
    return new Rect(
        inside.x() - PADDING,
        inside.y() - PADDING - HEADER,
        inside.width() + 2 * PADDING,
        inside.height() + 2 * PADDING + HEADER);
  }

  public static Vec snap(Vec point) {
    return new Vec(GRID * Math.rint(point.x() / GRID), GRID * Math.rint(point.y() / GRID));
  }
}
