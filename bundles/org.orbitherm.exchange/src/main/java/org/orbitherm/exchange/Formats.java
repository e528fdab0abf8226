package org.orbitherm.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.orbitherm.analysis.Request;
import org.orbitherm.exchange.tables.CsvFolder;
import org.orbitherm.exchange.tables.TableExport;
import org.orbitherm.exchange.tables.TableImport;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.io.ThermalFiles;
import org.orbitherm.model.thermal.ThermalModel;

/** Chooses the reader or writer for a path. */
public final class Formats {
  /** What can be imported, in words. */
  public static final String INPUTS = "a folder of tables";

  private Formats() {}

  /** The extension in lower case; empty if there is none. */
  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** The name of a file or folder without its extension. */
  public static String stem(Path path) {
    Path name = path.toAbsolutePath().normalize().getFileName();
    String text = name == null ? "model" : name.toString();
    return Files.isDirectory(path) || text.lastIndexOf('.') <= 0
        ? text
        : text.substring(0, text.lastIndexOf('.'));
  }

  public static boolean isModelFile(Path path) {
    return extension(path).equals(ThermalFiles.EXTENSION) && !Files.isDirectory(path);
  }

  /**
   * Reads a model.
   *
   * @throws ModelException naming file, line and cause
   */
  public static Imported read(Path input) {
    if (!Files.exists(input)) {
      throw new ModelException(input + ": there is no such file or folder");
    }
    if (Files.isDirectory(input)) {
      return TableImport.read(stem(input), new CsvFolder(input));
    }
    return switch (extension(input)) {
      case ThermalFiles.EXTENSION -> new Imported(ThermalFiles.load(input), List.of());
      case "csv" ->
          throw new ModelException(
              input
                  + ": give the folder that holds nodes.csv and couplings.csv, not one of its files");
      default ->
          throw new ModelException(
              input + ": this is neither a .thermal file nor a folder of tables");
    };
  }

  /**
   * Writes a model in the format that the path names.
   *
   * @param request the case to write, for formats that hold only one
   * @return what the format could not hold
   */
  public static List<String> write(ThermalModel model, Request request, Path output) {
    String format = Files.isDirectory(output) ? "" : extension(output);
    if (format.equals(ThermalFiles.EXTENSION)) {
      ThermalFiles.save(model, output);
      return List.of();
    }
    if (!format.isEmpty()) {
      throw new ModelException(
          output + ": the output must be a .thermal file, or a folder for tables");
    }
    PlainNetwork plain = PlainNetwork.of(model, request);
    return TableExport.toFolder(plain, output);
  }
}
