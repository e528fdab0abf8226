package org.orbitherm.diagram.scene;

import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.layout.Sizes;
import org.orbitherm.model.network.Element;

/**
 * An element as a shape.
 *
 * @param frame whether it is an open submodel, drawn around its members
 */
public record Box(Element element, Rect bounds, boolean frame, String summary) {

  /** The part that responds to the pointer: all of it, or the title band of a frame. */
  public Rect handle() {
    return frame ? new Rect(bounds.x(), bounds.y(), bounds.width(), Sizes.HEADER) : bounds;
  }
}
