package org.orbitherm.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.network.CouplingTable;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.units.Numbers;

/** Constant couplings in primitive arrays, with their nodes given by path. Immutable. */
public final class CouplingRows {
  /** The law of a row. */
  public enum Kind {
    LINEAR(0),
    RADIATIVE(1),
    FLOW(2);

    private final byte code;

    private final String word = name().toLowerCase(Locale.ROOT);

    Kind(int code) {
      this.code = (byte) code;
    }

    /** The kind that a word names, in any letter case. */
    public static Optional<Kind> named(String word) {
      for (Kind kind : KINDS) {
        if (kind.word.equalsIgnoreCase(word)) {
          return Optional.of(kind);
        }
      }
      return Optional.empty();
    }

    /** Its name in files. */
    public String word() {
      return word;
    }
  }

  private static final Kind[] KINDS = Kind.values();

  private final List<String> paths;
  private final int[] from;
  private final int[] to;
  private final byte[] kind;
  private final double[] value;

  private CouplingRows(List<String> paths, int[] from, int[] to, byte[] kind, double[] value) {
    this.paths = List.copyOf(paths);
    this.from = from;
    this.to = to;
    this.kind = kind;
    this.value = value;
  }

  /** The rows of a table; none if it has not been filled. */
  public static CouplingRows of(CouplingTable table) {
    return table.getRows() == null ? new Builder().build() : table.getRows();
  }

  public int size() {
    return value.length;
  }

  /** The paths of the nodes. {@link #from} and {@link #to} index this list. */
  public List<String> paths() {
    return paths;
  }

  public int from(int row) {
    return from[row];
  }

  public int to(int row) {
    return to[row];
  }

  public Kind kind(int row) {
    return KINDS[kind[row]];
  }

  /** In W/K, or m2 for radiation. */
  public double value(int row) {
    return value[row];
  }

  /** The field that holds the value of a link of this kind. */
  public static EAttribute field(Kind law) {
    return switch (law) {
      case LINEAR -> NetworkPackage.Literals.CONDUCTOR__CONDUCTANCE;
      case RADIATIVE -> NetworkPackage.Literals.RADIATIVE_COUPLING__AREA;
      case FLOW -> NetworkPackage.Literals.FLOW_CONDUCTOR__RATE;
    };
  }

  /** The number of rows of one kind. */
  public int count(Kind law) {
    int count = 0;
    for (byte each : kind) {
      count += KINDS[each] == law ? 1 : 0;
    }
    return count;
  }

  /** The same rows with one value changed. */
  public CouplingRows withValue(int row, double coupling) {
    double[] values = value.clone();
    values[row] = coupling;
    return new CouplingRows(paths, from, to, kind, values);
  }

  /** Some of the rows, with only the paths that they use. */
  public CouplingRows keeping(IntPredicate wanted) {
    Builder builder = new Builder();
    int[] number = new int[paths.size()];
    Arrays.fill(number, -1);
    IntUnaryOperator renumbered =
        path -> {
          if (number[path] < 0) {
            number[path] = builder.index(paths.get(path));
          }
          return number[path];
        };
    for (int row = 0; row < size(); row++) {
      if (wanted.test(row)) {
        builder.add(
            renumbered.applyAsInt(from[row]),
            renumbered.applyAsInt(to[row]),
            kind(row),
            value[row]);
      }
    }
    return builder.build();
  }

  /** The same rows with other paths. Rows that touch a path mapped to null are left out. */
  public CouplingRows withPaths(Function<String, @Nullable String> mapping) {
    List<@Nullable String> mapped = new ArrayList<>();
    paths.forEach(path -> mapped.add(mapping.apply(path)));
    if (mapped.equals(paths)) {
      return this;
    }
    Builder builder = new Builder();
    for (int row = 0; row < size(); row++) {
      String first = mapped.get(from[row]);
      String second = mapped.get(to[row]);
      if (first != null && second != null) {
        builder.add(first, second, kind(row), value[row]);
      }
    }
    return builder.build();
  }

  /** Reads the text that {@link #toString} writes. */
  public static CouplingRows parse(String text) {
    Builder builder = new Builder();
    text.lines()
        .filter(line -> !line.isBlank())
        .forEach(
            line -> {
              StringTokenizer words = new StringTokenizer(line);
              try {
                builder.add(
                    Names.unescape(words.nextToken()),
                    Names.unescape(words.nextToken()),
                    Kind.named(words.nextToken()).orElseThrow(),
                    Numbers.parse(words.nextToken()).orElseThrow());
                if (words.hasMoreTokens()) {
                  throw new NoSuchElementException();
                }
              } catch (NoSuchElementException e) {
                throw new IllegalArgumentException(
                    "the row '"
                        + Numbers.excerpt(line.strip())
                        + "' is not of the form: from to linear|radiative|flow number",
                    e);
              }
            });
    return builder.build();
  }

  /** One line per row: from, to, kind and value, separated by spaces. */
  @Override
  public String toString() {
    List<String> words = paths.stream().map(Names::escape).toList();
    StringBuilder text = new StringBuilder("\n");
    for (int row = 0; row < size(); row++) {
      text.append(words.get(from[row])).append(' ').append(words.get(to[row])).append(' ');
      text.append(kind(row).word).append(' ').append(Numbers.exact(value[row])).append('\n');
    }
    return text.toString();
  }

  /** Collects rows. */
  public static final class Builder {
    private final List<String> paths = new ArrayList<>();
    private final Map<String, Integer> indexOfPath = new HashMap<>();
    private int[] from = new int[16];
    private int[] to = new int[16];
    private byte[] kind = new byte[16];
    private double[] value = new double[16];
    private int size;

    public Builder add(String first, String second, Kind law, double coupling) {
      return add(index(first), index(second), law, coupling);
    }

    /** Adds a row between two nodes as numbered by {@link #index}. */
    public Builder add(int first, int second, Kind law, double coupling) {
      if (size == value.length) {
        from = Arrays.copyOf(from, 2 * size);
        to = Arrays.copyOf(to, 2 * size);
        kind = Arrays.copyOf(kind, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
      }
      from[size] = first;
      to[size] = second;
      kind[size] = law.code;
      value[size++] = coupling;
      return this;
    }

    /** The number of a path, or -1 if it has none yet. */
    public int find(String path) {
      return indexOfPath.getOrDefault(path, -1);
    }

    /** The number of a path, which is added if it is new. */
    public int index(String path) {
      Integer known = indexOfPath.putIfAbsent(path, paths.size());
      if (known != null) {
        return known;
      }
      paths.add(path);
      return paths.size() - 1;
    }

    public CouplingRows build() {
      return new CouplingRows(
          paths,
          Arrays.copyOf(from, size),
          Arrays.copyOf(to, size),
          Arrays.copyOf(kind, size),
          Arrays.copyOf(value, size));
    }
  }
}
