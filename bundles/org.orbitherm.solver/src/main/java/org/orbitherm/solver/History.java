package org.orbitherm.solver;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The temperatures of all nodes at the output times. Rows that would crowd the memory go to a
 * temporary file.
 */
public final class History {
  private final int width;
  private final long memoryBudget;
  private final List<double[]> rows = new ArrayList<>();
  private double[] times = new double[16];
  private int count;
  private @Nullable FileChannel overflow;

  /** Started only when a history overflows. */
  private static final class Janitor {
    static final Cleaner CLEANER = Cleaner.create();

    private Janitor() {}

    static void closeWith(History owner, FileChannel file) {
      CLEANER.register(
          owner,
          () -> {
            try {
              file.close();
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  History(int width, long memoryBudget) {
    this.width = width;
    this.memoryBudget = memoryBudget;
  }

  public int rowCount() {
    return count;
  }

  /** The output times in s. */
  public double[] times() {
    return Arrays.copyOf(times, count);
  }

  public double time(int row) {
    return times[Objects.checkIndex(row, count)];
  }

  /** The temperature of every node at one output time, in K. */
  public double[] row(int row) {
    return row < rows.size() ? rows.get(row).clone() : read(row, 0, width);
  }

  public double temperature(int row, int node) {
    return row < rows.size()
        ? rows.get(row)[node]
        : read(row, Objects.checkIndex(node, width), 1)[0];
  }

  /** The temperature of one node at every output time, in K. */
  public double[] series(int node) {
    return IntStream.range(0, count).mapToDouble(row -> temperature(row, node)).toArray();
  }

  /** Adds a row, and keeps the array. */
  void add(double time, double[] temperature) {
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
    }
    times[count] = time;
    if ((long) count * width * Double.BYTES <= memoryBudget) {
      rows.add(temperature);
    } else {
      write(temperature);
    }
    count++;
  }

  private void write(double[] temperature) {
    try {
      if (overflow == null) {
        overflow =
            FileChannel.open(
                Files.createTempFile("orbitherm", ".history"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        Janitor.closeWith(this, overflow);
      }
      ByteBuffer bytes = ByteBuffer.allocate(width * Double.BYTES);
      bytes.asDoubleBuffer().put(temperature);
      while (bytes.hasRemaining()) {
        overflow.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot keep the results in a temporary file", e);
    }
  }

  private double[] read(int row, int firstNode, int length) {
    long position =
        ((long) (Objects.checkIndex(row, count) - rows.size()) * width + firstNode) * Double.BYTES;
    ByteBuffer bytes = ByteBuffer.allocate(length * Double.BYTES);
    try {
      while (bytes.hasRemaining()) {
        if (Objects.requireNonNull(overflow).read(bytes, position + bytes.position()) < 0) {
          throw new EOFException();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the results back from their temporary file", e);
    }
    double[] values = new double[length];
    bytes.flip().asDoubleBuffer().get(values);
    return values;
  }
}
