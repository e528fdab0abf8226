package org.orbitherm.ui.canvas;

import org.orbitherm.diagram.graphics.Graphics;
import org.orbitherm.diagram.graphics.Vec;

/**
 * What the pointer is doing between a press and a release. Points are in the diagram's coordinates.
 */
interface Gesture {
  void drag(Vec to);

  /** Ends the gesture. False keeps it going until the next release. */
  boolean release(Vec at);

  default void cancel() {}

  default void paint(Graphics graphics) {}
}
