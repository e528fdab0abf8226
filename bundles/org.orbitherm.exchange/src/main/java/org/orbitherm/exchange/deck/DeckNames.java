package org.orbitherm.exchange.deck;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orbitherm.model.Names;

/**
 * Numbers the nodes of an export. A node keeps its submodel and number where a deck can hold them;
 * a comment carries any other name to the next import.
 */
public final class DeckNames {
  static final String MARK = "ORBITHERM NAME";

  private final List<String> names;
  private final String[] groups;
  private final long[] numbers;

  /**
   * Numbers nodes.
   *
   * @param topGroup the group of the nodes that are in no submodel
   */
  public DeckNames(List<String> names, String topGroup) {
    this.names = names;
    groups = new String[names.size()];
    numbers = new long[names.size()];
    Map<String, String> spellings = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (int node = 0; node < groups.length; node++) {
      String name = names.get(node);
      int dot = name.lastIndexOf('.');
      String group =
          dot <= 0
              ? topGroup
              : name.substring(0, dot)
                  .replaceAll("[^A-Za-z0-9_]", "_")
                  .replaceFirst("^(?![A-Za-z])", "M")
                  .replaceFirst("(?i)^(GLOBAL|ALL|LT|LE|GT|GE|EQ|NE|AND|OR|NOT)$", "$1_");
      String kept = group.substring(0, Math.min(group.length(), 24));
      groups[node] = spellings.computeIfAbsent(Fortran.upper(kept), key -> kept);
      String own = name.substring(dot + 1);
      numbers[node] =
          own.matches("[1-9][0-9]{0,7}") && taken.add(groups[node] + "." + own)
              ? Long.parseLong(own)
              : 0;
    }
    Map<String, Long> next = new HashMap<>();
    for (int node = 0; node < groups.length; node++) {
      while (numbers[node] == 0) {
        long number = next.merge(groups[node], 1L, Long::sum);
        numbers[node] = taken.add(groups[node] + "." + number) ? number : 0;
      }
    }
  }

  public String group(int node) {
    return groups[node];
  }

  public long number(int node) {
    return numbers[node];
  }

  /** The nodes of each group. */
  public Map<String, List<Integer>> byGroup() {
    return IntStream.range(0, groups.length)
        .boxed()
        .collect(Collectors.groupingBy(this::group, LinkedHashMap::new, Collectors.toList()));
  }

  /** The text of the comment that names a node, unless its number does. */
  public Optional<String> comment(int node) {
    String read = (groups[node].isEmpty() ? "" : groups[node] + ".") + numbers[node];
    String plain =
        names
            .get(node)
            .codePoints()
            .mapToObj(each -> Names.escape(Character.toString(each)))
            .collect(Collectors.joining());
    return read.equals(names.get(node))
        ? Optional.empty()
        : Optional.of(MARK + " " + read + " " + plain);
  }

  /** Text with nothing in it that could end a label or a comment. */
  public static String label(String text) {
    String plain = text.replaceAll("[^A-Za-z0-9_. -]", "_");
    return plain.substring(0, Math.min(plain.length(), 24));
  }

  /** A number that Fortran reads as a real one, in double precision. */
  public static String real(double number) {
    String text = Double.toString(number);
    return text.contains("E") ? text.replace('E', 'D') : text;
  }
}
