package org.orbitherm.exchange.esatan;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;

/**
 * A data set of times by items by columns. The HDF5 library cannot read more than 2 GB at once, so
 * a large one is read in pieces.
 *
 * @param pieceBytes the size above which that is done
 */
record StoredValues(Dataset data, long pieceBytes) {
  /** Takes the columns of one item at one time. */
  interface Visitor<T> {
    void visit(int row, int item, T columns);
  }

  /**
   * Visits every item at every time, and the times of each item in order.
   *
   * @param type of the columns: {@code double[]} or {@code String[]}
   */
  <T> void forEach(Class<T> type, Visitor<T> visitor) {
    int[] shape = data.getDimensions();
    if (data.getSizeInBytes() <= pieceBytes) {
      visit((Object[][]) data.getData(), 0, 0, type, visitor);
    } else if (data instanceof ChunkedDataset chunked) {
      int[] chunk = chunked.getChunkDimensions();
      for (int row = 0; row < shape[0]; row += chunk[0]) {
        for (int item = 0; item < shape[1]; item += chunk[1]) {
          visit(unpack(chunked, row, item), row, item, type, visitor);
        }
      }
    } else {
      int rows = (int) Math.max(1, pieceBytes / (data.getSizeInBytes() / shape[0]));
      for (int row = 0; row < shape[0]; row += rows) {
        int[] size = {Math.min(rows, shape[0] - row), shape[1], shape[2]};
        visit((Object[][]) data.getData(new long[] {row, 0, 0}, size), row, 0, type, visitor);
      }
    }
  }

  private static <T> void visit(
      Object[][] piece, int firstRow, int firstItem, Class<T> type, Visitor<T> visitor) {
    for (int row = 0; row < piece.length; row++) {
      for (int item = 0; item < piece[row].length; item++) {
        visitor.visit(firstRow + row, firstItem + item, type.cast(piece[row][item]));
      }
    }
  }

  /**
   * All columns of the chunks that start at a row and an item. The library's own slices of chunked
   * data will not do: jHDF 0.9.4 gives zeros for parts of them.
   */
  private static Object[][] unpack(ChunkedDataset data, int firstRow, int firstItem) {
    int[] shape = data.getDimensions();
    int[] chunk = data.getChunkDimensions();
    int rows = Math.min(chunk[0], shape[0] - firstRow);
    int items = Math.min(chunk[1], shape[1] - firstItem);
    Object[][] piece =
        data.getJavaType() == String.class
            ? new String[rows][items][shape[2]]
            : new double[rows][items][shape[2]];
    for (int column = 0; column < shape[2]; column += chunk[2]) {
      ByteBuffer bytes =
          ByteBuffer.wrap(data.getDecompressedChunk(new int[] {firstRow, firstItem, column}));
      if (data.getDataType() instanceof OrderedDataType ordered) {
        bytes.order(ordered.getByteOrder());
      }
      Object values =
          DatasetReader.readDataset(
              data.getDataType(),
              bytes,
              chunk[0] * chunk[1] * chunk[2],
              data.getHdfFile().getHdfBackingStorage());
      int columns = Math.min(chunk[2], shape[2] - column);
      for (int row = 0; row < rows; row++) {
        for (int item = 0; item < items; item++) {
          int from = (row * chunk[1] + item) * chunk[2];
          System.arraycopy(values, from, piece[row][item], column, columns);
        }
      }
    }
    return piece;
  }
}
