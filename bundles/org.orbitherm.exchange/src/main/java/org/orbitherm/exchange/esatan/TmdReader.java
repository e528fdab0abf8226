package org.orbitherm.exchange.esatan;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orbitherm.exchange.Imported;
import org.orbitherm.exchange.ModelBuilder;
import org.orbitherm.model.CouplingRows;
import org.orbitherm.model.ModelException;
import org.orbitherm.model.Models;

/** Reads an ESATAN TMD file, which is HDF5. */
public final class TmdReader {
  private static final long MOST_VALUES = 400_000_000;
  private static final List<String> SOURCES =
      List.of("Albedo", "Earth", "Internal", "Rest", "Solar");

  private final Path file;
  private final Group set;
  private final Group results;
  private final StoredNetwork network;
  private final int timeCount;
  private final List<String> paths = new ArrayList<>();

  private TmdReader(Path file, Group root) {
    this.file = file;
    set = (Group) child(root, "AnalysisSet1");
    List<String> solutions =
        set.getChildren().keySet().stream()
            .filter(name -> name.matches("DataGroup[0-9]{1,6}"))
            .sorted(Comparator.comparingInt(name -> Integer.parseInt(name.substring(9))))
            .toList();
    results =
        (Group)
            child(set, solutions.isEmpty() ? "DataGroup1" : solutions.get(solutions.size() - 1));
    double[] times = (double[]) flat(results, "times");
    timeCount = times.length;
    network = new StoredNetwork(file, times, attribute("StefanBoltzmann"));
    if (solutions.size() > 1) {
      network.notes.warn(file, "it holds " + solutions.size() + " solutions; the last is imported");
    }
  }

  public static Imported read(Path file) {
    try (HdfFile hdf = new HdfFile(file)) {
      TmdReader reader = new TmdReader(file, hdf);
      reader.readNodes();
      reader.readConductors();
      return reader.network.finish(true);
    } catch (ModelException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // The HDF5 library fails in many ways on a damaged file.
      throw new ModelException(
          file
              + ": this is not a TMD file, or it is damaged or too large for the memory: "
              + Objects.toString(e.getMessage(), "no detail"));
    }
  }

  private io.jhdf.api.Node child(Group group, String name) {
    io.jhdf.api.Node child = group.getChildren().get(name);
    if (child == null || child.isLink()) {
      throw new ModelException(
          file
              + ": the TMD file has no "
              + name
              + (child == null ? "" : " of its own; links are not followed"));
    }
    if (child instanceof Dataset data
        && Arrays.stream(data.getDimensions()).asDoubleStream().reduce(1, (a, b) -> a * b)
            > Math.min(MOST_VALUES, 1100.0 * file.toFile().length())) {
      throw new ModelException(
          file
              + ": "
              + name
              + " claims more values than the file can hold, or than the limit of "
              + MOST_VALUES);
    }
    return child;
  }

  private Object flat(Group group, String name) {
    return ((Dataset) child(group, name)).getDataFlat();
  }

  private double attribute(String name) {
    Attribute attribute = set.getAttribute(name);
    if (attribute == null) {
      throw new ModelException(file + ": the TMD file has no " + name);
    }
    return numbers(attribute.getData(), name)[0];
  }

  /** HDF5 leaves the width of a number to the writer. */
  private double[] numbers(Object data, String name) {
    if (data instanceof Number one) {
      return new double[] {one.doubleValue()};
    } else if (data instanceof double[] doubles) {
      return doubles;
    } else if (data instanceof int[] ints) {
      return Arrays.stream(ints).asDoubleStream().toArray();
    } else if (data instanceof long[] longs) {
      return Arrays.stream(longs).asDoubleStream().toArray();
    }
    throw new ModelException(file + ": " + name + " in the TMD file has an unknown number type");
  }

  private void readNodes() {
    int[] ids = (int[]) flat(set, "thermalNodes");
    List<String> reals =
        Arrays.stream((String[]) flat(set, "thermalNodesRealAttributes"))
            .map(String::strip)
            .toList();
    List<String> words =
        Arrays.stream((String[]) flat(set, "thermalNodesStringAttributes"))
            .map(String::strip)
            .toList();
    double[] numbers = (double[]) flat(results, "thermalNodesRealData");
    String[] texts = (String[]) flat(results, "thermalNodesStringData");
    int count = ids.length / 2;
    double offset = attribute("TAbs");
    List<String> models = modelPaths();
    for (int index = 0; index < count; index++) {
      int node = index;
      String path = models.get(ids[2 * node + 1] - 1) + ids[2 * node];
      paths.add(path);
      Function<String, double[]> series =
          name ->
              IntStream.range(0, timeCount)
                  .mapToDouble(
                      row -> numbers[(row * count + node) * reals.size() + column(reals, name)])
                  .toArray();
      List<String> types =
          IntStream.range(0, timeCount)
              .mapToObj(
                  row -> texts[(row * count + node) * words.size() + column(words, "Type")].strip())
              .distinct()
              .toList();
      if (types.size() > 1 || !types.get(0).matches("[DBX]")) {
        network.notes.omit(
            file + ", node " + path,
            "its type, " + String.join(" then ", types) + ", is not supported");
      }
      double[] load = new double[timeCount];
      SOURCES.stream()
          .map(source -> series.apply("Total_" + source + "_Heat_Source"))
          .forEach(watts -> Arrays.setAll(load, row -> load[row] + watts[row]));
      if (types.get(0).equals("X")) {
        network.notes.warn(file, "inactive nodes and their conductors are left out");
      } else {
        network.addNode(
            path,
            words.contains("Label") ? texts[node * words.size() + words.indexOf("Label")] : "",
            types.get(0).equals("B"),
            Arrays.stream(series.apply("Temperature")).map(each -> each + offset).toArray(),
            series.apply("Capacitance"),
            load);
      }
    }
  }

  private int column(List<String> names, String name) {
    if (!names.contains(name)) {
      throw new ModelException(
          file + ": the TMD file does not store " + name + "; write it again with all node data");
    }
    return names.indexOf(name);
  }

  /** What comes before the number of a node in each model: nothing in the top one. */
  private List<String> modelPaths() {
    Map<?, ?> models = (Map<?, ?>) ((Dataset) child(set, "models")).getData();
    String[] names = (String[]) Objects.requireNonNull(models.get("modelName"));
    double[] parents = numbers(Objects.requireNonNull(models.get("parentId")), "parentId");
    List<String> prefixes = new ArrayList<>();
    for (int model = 0; model < names.length; model++) {
      String prefix = "";
      for (int at = model, depth = 0; parents[at] > 0 && depth < Models.MOST_LEVELS; depth++) {
        prefix = ModelBuilder.printable(names[at]) + "." + prefix;
        at = (int) parents[at] - 1;
      }
      prefixes.add(prefix);
    }
    return prefixes;
  }

  private void readConductors() {
    for (String name :
        set.getChildren().keySet().stream()
            .filter(each -> each.matches("conductors[A-Z]{1,2}"))
            .sorted()
            .toList()) {
      String letters = name.substring("conductors".length());
      CouplingRows.Kind kind = EsatanData.KINDS.get(letters);
      if (((Dataset) child(set, name)).getSize() == 0) {
        continue;
      }
      if (kind == null) {
        network.notes.omit(file + ", " + name, "conductors of this kind are not supported");
      } else {
        readConductors(
            kind, (int[]) flat(set, name), (double[]) flat(results, "conductorData" + letters));
      }
    }
  }

  private void readConductors(CouplingRows.Kind kind, int[] ends, double[] data) {
    int count = ends.length / 4;
    int width = data.length / count / timeCount;
    for (int index = 0; index < count; index++) {
      double[] value = new double[timeCount];
      for (int row = 0; row < timeCount; row++) {
        int at = (row * count + index) * width;
        value[row] = data[at];
        if (width > 1 && data[at + 1] != 1) {
          network.notes.warn(file, "a conductor whose flag is not 1 is taken to be switched off");
          value[row] = 0;
        }
      }
      network.addConductor(
          kind, paths.get(ends[4 * index] - 1), paths.get(ends[4 * index + 1] - 1), value);
    }
  }
}
