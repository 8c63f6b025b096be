package blockgth.linalg;

import blockgth.runtime.Memory;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.function.Consumer;

/** A sparse matrix stored by columns, each sorted by row, with no place stored twice. */
public final class SparseMatrix implements Entries {
  /** What a message about lack of memory calls the matrix. */
  private static final String NAME = "A sparse matrix of this work";

  /** An entry takes a double and an int. */
  private static final double DOUBLES_PER_ENTRY = 1.5;

  private final int rows;
  private final int[] starts;
  private final int[] rowOf;
  private final double[] values;

  /** Wraps arrays in which column j fills the positions from starts[j] up to starts[j + 1]. */
  public SparseMatrix(int rows, int[] starts, int[] rowOf, double[] values) {
    this.rows = rows;
    this.starts = starts;
    this.rowOf = rowOf;
    this.values = values;
  }

  /** Returns the matrix itself if it is sparse, and a sparse copy otherwise. */
  public static SparseMatrix of(Entries matrix) {
    return matrix instanceof SparseMatrix
        ? (SparseMatrix) matrix
        : collect(matrix.rows(), matrix.cols(), matrix::forEach);
  }

  /** Throws {@code tooLarge} unless a matrix with this many columns and entries fits. */
  public static void requireRoom(double cols, double entries) {
    Memory.require(DOUBLES_PER_ENTRY * entries + cols, NAME);
    Memory.requireArray(Math.max(entries, cols), NAME);
  }

  /** Builds a matrix from a source that can be run twice. Entries at one place are added. */
  public static SparseMatrix collect(int rows, int cols, Consumer<EntrySink> source) {
    requireRoom(cols, 0);
    int[] starts = new int[cols + 1];
    source.accept((i, j, value) -> starts[j + 1]++);
    requireRoom(cols, (double) Arrays.stream(starts).asLongStream().sum());
    for (int j = 0; j < cols; j++) {
      starts[j + 1] += starts[j];
    }
    int[] next = starts.clone();
    int[] rowOf = new int[starts[cols]];
    double[] values = new double[starts[cols]];
    Progress.stopIfInterrupted();
    source.accept(
        (i, j, value) -> {
          rowOf[next[j]] = i;
          values[next[j]++] = value;
        });
    SparseMatrix matrix = new SparseMatrix(rows, starts, rowOf, values);
    matrix.sortAndMerge();
    return matrix;
  }

  private void sortAndMerge() {
    double[] column = new double[rows];
    int kept = 0;
    for (int j = 0; j < cols(); j++) {
      if (j % 1024 == 0) {
        Progress.stopIfInterrupted();
      }
      int from = starts[j];
      int to = starts[j + 1];
      for (int at = from; at < to; at++) {
        column[rowOf[at]] += values[at];
      }
      Arrays.sort(rowOf, from, to);
      starts[j] = kept;
      for (int at = from; at < to; at++) {
        int row = rowOf[at];
        if (column[row] != 0) {
          rowOf[kept] = row;
          values[kept++] = column[row];
          column[row] = 0;
        }
      }
    }
    starts[cols()] = kept;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int cols() {
    return starts.length - 1;
  }

  public int stored() {
    return starts[cols()];
  }

  /** Returns the position of a column's first entry. */
  public int start(int col) {
    return starts[col];
  }

  /** Returns the position after a column's last entry. */
  public int end(int col) {
    return starts[col + 1];
  }

  public int rowAt(int position) {
    return rowOf[position];
  }

  public double valueAt(int position) {
    return values[position];
  }

  public SparseMatrix transposed() {
    requireRoom(rows, stored());
    int[] next = new int[rows + 1];
    for (int at = 0; at < stored(); at++) {
      next[rowOf[at] + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      next[i + 1] += next[i];
    }
    int[] newStarts = next.clone();
    int[] colOf = new int[stored()];
    double[] moved = new double[stored()];
    Progress.stopIfInterrupted();
    for (int j = 0; j < cols(); j++) {
      for (int at = starts[j]; at < starts[j + 1]; at++) {
        int to = next[rowOf[at]]++;
        colOf[to] = j;
        moved[to] = values[at];
      }
    }
    return new SparseMatrix(cols(), newStarts, colOf, moved);
  }

  public int longestRow() {
    int[] counts = new int[rows];
    forEach((i, j, value) -> counts[i]++);
    return Arrays.stream(counts).max().orElse(0);
  }

  @Override
  public double numbers() {
    return DOUBLES_PER_ENTRY * stored() + cols();
  }

  @Override
  public double[] rowSums() {
    double[] sums = new double[rows];
    for (int at = 0; at < stored(); at++) {
      sums[rowOf[at]] += values[at];
    }
    return sums;
  }

  public double columnSum(int col) {
    return Vectors.sum(values, starts[col], starts[col + 1]);
  }

  public double columnTimes(int col, double[] x) {
    double sum = 0;
    for (int at = starts[col], end = starts[col + 1]; at < end; at++) {
      sum += values[at] * x[rowOf[at]];
    }
    return sum;
  }

  public void addColumnTo(double[] sums, int col, double factor) {
    for (int at = starts[col]; at < starts[col + 1]; at++) {
      sums[rowOf[at]] += factor * values[at];
    }
  }

  /** Returns a copy with other values, without those that become 0. */
  public SparseMatrix map(EntryFunction function) {
    return collect(
        rows,
        cols(),
        sink ->
            forEach(
                (i, j, old) -> {
                  double value = function.apply(i, j, old);
                  if (value != 0) {
                    sink.add(i, j, value);
                  }
                }));
  }

  /** Removes the diagonal and the entries that are not positive, in place. */
  public void keepTransitions() {
    int kept = 0;
    for (int j = 0; j < cols(); j++) {
      int from = starts[j];
      starts[j] = kept;
      for (int at = from; at < starts[j + 1]; at++) {
        if (values[at] > 0 && rowOf[at] != j) {
          rowOf[kept] = rowOf[at];
          values[kept++] = values[at];
        }
      }
    }
    starts[cols()] = kept;
  }

  /** Returns the square matrix of the given rows, in ascending order, and the same columns. */
  public SparseMatrix select(int[] indices) {
    if (indices.length == rows) {
      return this;
    }
    // A small part must not cost time in proportion to the whole, as there may be many.
    boolean isSmall = indices.length < rows / Long.SIZE;
    int[] placeOf = isSmall ? null : Indices.placesIn(indices, rows);
    return collect(
        indices.length,
        indices.length,
        sink -> {
          for (int j = 0; j < indices.length; j++) {
            for (int at = start(indices[j]); at < end(indices[j]); at++) {
              int i = isSmall ? Arrays.binarySearch(indices, rowOf[at]) : placeOf[rowOf[at]];
              if (i >= 0) {
                sink.add(i, j, values[at]);
              }
            }
          }
        });
  }

  @Override
  public void forEach(EntrySink sink) {
    for (int j = 0; j < cols(); j++) {
      for (int at = starts[j]; at < starts[j + 1]; at++) {
        sink.add(rowOf[at], j, values[at]);
      }
    }
  }

  /** Gives an entry its new value. */
  public interface EntryFunction {
    double apply(int row, int col, double value);
  }
}
