package org.orbitherm.exchange.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.orbitherm.model.CouplingRows;

/** Finds couplings that are listed in both directions with one value, as from a full matrix. */
final class MirroredRows {
  /** 2^64 over the golden ratio, which spreads keys evenly (Knuth, TAOCP 6.4). */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private MirroredRows() {}

  /** One row of each such pair: the one that begins at the node with the lower number. */
  static int[] find(CouplingRows rows) {
    // Sorted keys take a fraction of the time and memory of a set, for a million rows.
    LongStream.Builder keys = LongStream.builder();
    BitSet lowEnds = new BitSet();
    for (int row = 0; row < rows.size(); row++) {
      if (rows.from(row) > rows.to(row) && isSymmetric(rows, row)) {
        keys.add(key(rows, row));
        lowEnds.set(rows.to(row));
      }
    }
    long[] backward = keys.build().sorted().toArray();
    IntStream.Builder mirrored = IntStream.builder();
    for (int row = 0; row < rows.size(); row++) {
      if (rows.from(row) < rows.to(row)
          && lowEnds.get(rows.from(row))
          && isSymmetric(rows, row)
          && Arrays.binarySearch(backward, key(rows, row)) >= 0) {
        mirrored.add(row);
      }
    }
    return mirrored.build().toArray();
  }

  /** A warning if there are such rows. */
  static Optional<String> warning(CouplingRows rows) {
    int[] mirrored = find(rows);
    if (mirrored.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "%s and %s%s are listed in both directions with the same value; the rows add up, so remove one if they are the same coupling"
            .formatted(
                rows.paths().get(rows.from(mirrored[0])),
                rows.paths().get(rows.to(mirrored[0])),
                mirrored.length > 1 ? ", and " + (mirrored.length - 1) + " more," : ""));
  }

  private static boolean isSymmetric(CouplingRows rows, int row) {
    return rows.kind(row) != CouplingRows.Kind.FLOW && rows.value(row) != 0;
  }

  /** The same for both directions. Values count as equal to the seven digits of a float. */
  private static long key(CouplingRows rows, int row) {
    long low = Math.min(rows.from(row), rows.to(row));
    long high = Math.max(rows.from(row), rows.to(row));
    long law = rows.kind(row) == CouplingRows.Kind.RADIATIVE ? 1L << 32 : 0;
    return ((low << 32) + high) * SPREAD + law + Float.floatToIntBits((float) rows.value(row));
  }
}
