package org.orbitherm.diagram;

import java.util.Locale;
import org.orbitherm.model.Names;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.network.NodeKind;

/** What an element stands for in a picture. */
public final class Roles {
  private Roles() {}

  /**
   * Whether an element is the deep-space sink: a boundary that is named so, or is colder than 10 K.
   */
  public static boolean isSpace(Element element) {
    if (!(element instanceof Node node) || node.getKind() != NodeKind.BOUNDARY) {
      return false;
    }
    try {
      return Names.of(node).toLowerCase(Locale.ROOT).contains("space")
          || Evaluator.read(String.valueOf(node.getTemperature()), "K", true) < 10;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
