package org.orbitherm.model.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.Models;
import org.orbitherm.model.Names;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Link;
import org.orbitherm.model.network.Node;

/**
 * The words by which a file refers to elements: a node by its path, anything else as kind/path.
 * Where a name is wrongly used twice, the second is name~2, so that even such a model is saved
 * without loss.
 */
final class References {
  private final Map<String, EObject> byWord = new HashMap<>();
  private final Map<EObject, String> byElement = new HashMap<>();

  References(List<EObject> roots) {
    Map<String, Integer> uses = new HashMap<>();
    roots.forEach(
        root ->
            Models.visit(
                root,
                part -> {
                  String word = wordOf(part);
                  if (word != null) {
                    if (byWord.putIfAbsent(word, part) != null) {
                      word += "~" + (uses.merge(word, 1, Integer::sum) + 1);
                      byWord.put(word, part);
                    }
                    byElement.put(part, word);
                  }
                }));
  }

  /** The word for a part that is the only one of its name; null for a part that has no word. */
  static @Nullable String wordOf(EObject part) {
    if (!(part instanceof Element element)
        || part.eContainer() == null
        || (part instanceof Link && Names.of(element).isEmpty())) {
      return null;
    }
    String path = Names.escape(Names.path(element));
    return part instanceof Node && !path.isEmpty() ? path : part.eClass().getName() + "/" + path;
  }

  @Nullable EObject element(String word) {
    return byWord.get(word);
  }

  @Nullable String word(EObject element) {
    return byElement.get(element);
  }
}
