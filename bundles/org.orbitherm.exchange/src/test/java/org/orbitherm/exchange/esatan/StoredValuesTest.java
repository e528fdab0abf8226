package org.orbitherm.exchange.esatan;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Dataset;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitherm.model.Samples;

class StoredValuesTest {
  /** Item i has 100 t + 10 i + c in column c at time t. */
  private static double[][][] counted() {
    double[][][] values = new double[7][5][3];
    for (int row = 0; row < 7; row++) {
      for (int item = 0; item < 5; item++) {
        int first = 100 * row + 10 * item;
        Arrays.setAll(values[row][item], column -> first + column);
      }
    }
    return values;
  }

  private static <T> Object[][] inPieces(Dataset data, Class<T> type) {
    Object[][] read = new Object[7][5];
    new StoredValues(data, 250)
        .forEach(
            type,
            (row, item, columns) -> {
              assertThat(read[row][item]).isNull();
              assertThat(row == 0 || read[row - 1][item] != null).isTrue();
              read[row][item] = columns;
            });
    return read;
  }

  @Test
  void contiguousDataSetIsReadInPieces(@TempDir Path folder) {
    Path file = folder.resolve("rows.h5");
    try (WritableHdfFile out = HdfFile.write(file)) {
      out.putDataset("numbers", counted());
    }
    try (HdfFile in = new HdfFile(file)) {
      assertThat(inPieces(in.getDatasetByPath("numbers"), double[].class)).isDeepEqualTo(counted());
    }
  }

  /** The file was written by h5py with gzip, in chunks of 3 by 2 by 2 that overhang each edge. */
  @Test
  void chunkedDataSetIsReadInPieces() {
    String name = "bundles/org.orbitherm.exchange/src/test/resources/chunked.h5";
    try (HdfFile in = new HdfFile(Samples.inProject(name))) {
      assertThat(inPieces(in.getDatasetByPath("numbers"), double[].class)).isDeepEqualTo(counted());
      assertThat((String[]) inPieces(in.getDatasetByPath("texts"), String[].class)[6][4])
          .containsExactly("640", "641", "642");
    }
  }
}
