package org.orbitherm.analysis.study;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.ModelException;

/**
 * The finished runs of a study on disk. The first line names the study; each further line is one
 * run with its checksum, and is written as the run ends. A line that a crash left incomplete is
 * dropped.
 */
public final class Journal implements AutoCloseable {
  /** Keeps nothing. */
  public static final Journal NONE = new Journal(Path.of(""), null);

  public static final String FILE = "journal.txt";

  /** Goes into the fingerprint, so that lines of another layout are never read. */
  static final byte LAYOUT = 2;

  private static final long SYNC_NANOSECONDS = 1_000_000_000;

  private final Path file;
  private final @Nullable FileChannel channel;
  private final Map<Integer, byte[]> earlier = new HashMap<>();
  private long synced = System.nanoTime();

  private Journal(Path file, @Nullable FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Opens the journal in a folder, to go on with it.
   *
   * @param restart whether to discard what it holds
   * @throws ModelException if it belongs to another study or another state of the model, or is in
   *     use
   */
  public static Journal open(Path folder, String fingerprint, boolean restart) {
    Path file = folder.resolve(FILE);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      Journal journal = new Journal(file, channel);
      try {
        journal.resume(channel, "Orbitherm study " + fingerprint, restart);
      } catch (IOException | ModelException e) {
        channel.close();
        throw e;
      }
      return journal;
    } catch (IOException e) {
      throw ModelException.of(file, e);
    }
  }

  private void resume(FileChannel open, String header, boolean restart) throws IOException {
    if (!isLocked(open)) {
      throw new ModelException(file + ": another study is running in this folder");
    }
    BufferedReader lines =
        new BufferedReader(Channels.newReader(open, StandardCharsets.ISO_8859_1));
    String first = lines.readLine();
    boolean torn = first == null || (open.size() <= header.length() && header.startsWith(first));
    if (restart || torn) {
      open.truncate(0);
      write(open, header);
      return;
    }
    if (!header.equals(first)) {
      throw new ModelException(
          file
              + ": these runs belong to another study, or the model has changed since, or Orbitherm has. Choose another folder, or give --restart to discard them");
    }
    long whole = header.length() + 1L;
    for (String line = lines.readLine();
        line != null && whole + line.length() < open.size() && isIntact(line);
        line = lines.readLine()) {
      byte[] content = Base64.getDecoder().decode(line.substring(line.indexOf(' ') + 1));
      earlier.put(ByteBuffer.wrap(content).getInt(), content);
      whole += line.length() + 1;
    }
    open.truncate(whole).position(whole);
  }

  private static boolean isLocked(FileChannel open) throws IOException {
    try {
      return open.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static boolean isIntact(String line) {
    return line.equals(checked(line.substring(line.indexOf(' ') + 1)));
  }

  private static String checked(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.ISO_8859_1));
    return Long.toHexString(sum.getValue()) + " " + text;
  }

  /** The outcome of a run that was finished before. */
  Optional<Outcome> find(Run run) {
    byte[] content = earlier.remove(run.number());
    if (content == null) {
      return Optional.empty();
    }
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(content))) {
      in.readInt();
      if (in.readInt() != run.toString().hashCode()) {
        throw new ModelException(
            file
                + ": run "
                + run.number()
                + " had other values; give --restart to discard these runs");
      }
      double[] values = numbers(in);
      double[] predicted = numbers(in);
      int firstViolation = 1 + in.readInt();
      List<String> texts =
          List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1));
      return Optional.of(
          new Outcome(
              run,
              values,
              predicted,
              texts.get(0),
              texts.subList(1, firstViolation),
              texts.subList(firstViolation, texts.size())));
    } catch (IOException e) {
      throw ModelException.of(file, e);
    }
  }

  private static double[] numbers(DataInputStream in) throws IOException {
    double[] numbers = new double[in.readInt()];
    ByteBuffer.wrap(in.readNBytes(Double.BYTES * numbers.length)).asDoubleBuffer().get(numbers);
    return numbers;
  }

  void add(Outcome outcome) {
    if (channel == null) {
      return;
    }
    byte[] texts =
        Stream.of(List.of(outcome.error()), outcome.warnings(), outcome.violations())
            .flatMap(List::stream)
            .collect(Collectors.joining("\0"))
            .getBytes(StandardCharsets.UTF_8);
    ByteBuffer content =
        ByteBuffer.allocate(
            5 * Integer.BYTES
                + Double.BYTES * (outcome.values().length + outcome.predicted().length)
                + texts.length);
    content.putInt(outcome.run().number()).putInt(outcome.run().toString().hashCode());
    for (double[] numbers : List.of(outcome.values(), outcome.predicted())) {
      content.putInt(numbers.length);
      Arrays.stream(numbers).forEach(content::putDouble);
    }
    content.putInt(outcome.warnings().size());
    try {
      write(channel, checked(Base64.getEncoder().encodeToString(content.put(texts).array())));
    } catch (IOException e) {
      throw ModelException.of(file, e);
    }
  }

  /** A line survives the process at once, and a loss of power within a second. */
  private synchronized void write(FileChannel open, String line) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(StandardCharsets.ISO_8859_1));
    while (bytes.hasRemaining()) {
      open.write(bytes);
    }
    if (System.nanoTime() - synced > SYNC_NANOSECONDS) {
      open.force(false);
      synced = System.nanoTime();
    }
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw ModelException.of(file, e);
    }
  }
}
