package org.orbitherm.exchange.deck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orbitherm.exchange.ModelBuilder;
import org.orbitherm.exchange.Notes;
import org.orbitherm.model.CouplingRows;
import org.orbitherm.model.Names;

/** The network of a deck as it has been read, before its logic is run. */
public final class Deck {
  public final Scope root = new Scope("", null);
  public final List<Conductor> conductors = new ArrayList<>();
  public final Notes notes = new Notes();
  public final ModelBuilder builder;

  private final Map<String, String> names = new HashMap<>();

  /** A conductor. A flow goes from the first node to the second. */
  public record Conductor(CouplingRows.Kind kind, DeckNode from, DeckNode to, Slot value) {}

  /**
   * The units of a deck.
   *
   * @param offset added to a temperature, it gives an absolute one
   * @param kelvin the size of a degree
   * @param seconds the size of the unit of time
   * @param joules the size of the unit of energy
   */
  public record Units(double offset, double kelvin, double seconds, double joules) {
    double watts() {
      return joules / seconds;
    }
  }

  public Deck(String name) {
    builder = new ModelBuilder(name);
  }

  public Stream<DeckNode> nodes() {
    return Stream.concat(Stream.of(root), root.all().filter(scope -> scope != root))
        .flatMap(scope -> scope.nodes.values().stream());
  }

  /** Takes note of a comment by which an export says what a numbered node was called. */
  public void noteComment(String comment) {
    if (comment.contains(DeckNames.MARK)) {
      String[] words =
          comment
              .substring(comment.indexOf(DeckNames.MARK) + DeckNames.MARK.length())
              .strip()
              .split(" +", -1);
      if (words.length == 2) {
        names.put(Fortran.upper(words[0]), ModelBuilder.printable(Names.unescape(words[1])));
      }
    }
  }

  void restoreNames() {
    nodes().forEach(node -> node.path = names.getOrDefault(Fortran.upper(node.path), node.path));
  }
}
