package org.orbitherm.model;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Link;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.thermal.ThermalModel;

/** How elements are named in results, files and messages. */
public final class Names {
  private Names() {}

  /** An element's own name; empty if it has none. */
  public static String of(Element element) {
    return Objects.requireNonNullElse(element.getName(), "");
  }

  /** The names from the top of the model down to the element, joined by dots. */
  public static String path(Element element) {
    return element.eContainer() instanceof Element owner && owner.eContainer() != null
        ? path(owner) + "." + of(element)
        : of(element);
  }

  /** What an element is called in a list: its path, or for a link without a name, its ends. */
  public static String title(Element element) {
    if (element instanceof Link link && of(link).isEmpty()) {
      return end(link.getFrom()) + " to " + end(link.getTo());
    }
    return of(element).isEmpty() ? "without a name" : path(element);
  }

  private static String end(@Nullable Node node) {
    return node == null ? "?" : path(node);
  }

  /** The kind and name of any part of a model, for a message: "Node BATT.1". */
  public static String describe(EObject part) {
    String kind = Field.labelOf(part.eClass());
    if (part instanceof ThermalModel) {
      return kind;
    }
    if (part instanceof Element element) {
      return kind + " " + title(element);
    }
    EObject owner = part.eContainer();
    return owner == null
        ? kind
        : describe(owner)
            + ", "
            + kind.toLowerCase(Locale.ROOT)
            + " "
            + (owner.eContents().stream().filter(part.eClass()::isInstance).toList().indexOf(part)
                + 1);
  }

  /**
   * Makes a path one word of a file: white space and the characters that XML or a URI reserves
   * become %XX.
   */
  public static String escape(String path) {
    StringBuilder word = new StringBuilder(path.length());
    for (int i = 0; i < path.length(); i++) {
      char each = path.charAt(i);
      if (each <= ' ' || "%#:/~<>&\"".indexOf(each) >= 0) {
        word.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) each));
      } else {
        word.append(each);
      }
    }
    return word.toString();
  }

  /** Reverses {@link #escape}. */
  public static String unescape(String word) {
    if (word.indexOf('%') < 0) {
      return word;
    }
    return Pattern.compile("%([0-7][0-9A-F])")
        .matcher(word)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
