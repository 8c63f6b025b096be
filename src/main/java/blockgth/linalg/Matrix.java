package blockgth.linalg;

import blockgth.runtime.Memory;
import java.util.Arrays;

/**
 * A mutable dense matrix in row-major order. A block, a range of rows or columns, and a matrix made
 * over an array are views that share storage; all other results are copies.
 *
 * <p>A method that overwrites the matrix either returns nothing, or ends in "InPlace" and returns
 * this. All check their shapes, except those for one entry, which the innermost loops call.
 */
public final class Matrix implements Entries, EntrySink {
  /** Side of the tiles of a transposition; a pair of them fits in the first-level cache. */
  private static final int TILE = 32;

  public final double[] data;
  public final int offset;
  public final int stride;
  private final int rows;
  private final int cols;

  private Matrix(double[] data, int offset, int stride, int rows, int cols) {
    this.data = data;
    this.offset = offset;
    this.stride = stride;
    this.rows = rows;
    this.cols = cols;
  }

  /** Returns a zero matrix, or throws {@code tooLarge}. */
  public static Matrix zeros(long rows, long cols) {
    Memory.requireArray((double) rows * (double) cols, "A matrix of this work");
    return over(new double[(int) (rows * cols)], 0, (int) rows, (int) cols);
  }

  /** Returns the matrix itself if it is dense, and a dense copy otherwise. */
  public static Matrix of(Entries matrix) {
    if (matrix instanceof Matrix) {
      return (Matrix) matrix;
    }
    Matrix dense = zeros(matrix.rows(), matrix.cols());
    matrix.forEach(dense);
    return dense;
  }

  public static Matrix identity(int size) {
    Matrix identity = zeros(size, size);
    for (int i = 0; i < size; i++) {
      identity.set(i, i, 1);
    }
    return identity;
  }

  /** Returns a view of an array that holds the rows one after another. */
  public static Matrix over(double[] data, int offset, int rows, int cols) {
    Vectors.requireFit((offset | rows | cols) >= 0 && offset + (long) rows * cols <= data.length);
    return new Matrix(data, offset, cols, rows, cols);
  }

  public static Matrix column(double... values) {
    return over(values, 0, values.length, 1);
  }

  public static Matrix beside(Matrix... parts) {
    Matrix all = zeros(parts[0].rows, Arrays.stream(parts).mapToLong(Matrix::cols).sum());
    int left = 0;
    for (Matrix part : parts) {
      all.columns(left, part.cols).assign(part);
      left += part.cols;
    }
    return all;
  }

  public static Matrix stacked(Matrix... parts) {
    Matrix all = zeros(Arrays.stream(parts).mapToLong(Matrix::rows).sum(), parts[0].cols);
    int top = 0;
    for (Matrix part : parts) {
      all.block(top, 0, part.rows, part.cols).assign(part);
      top += part.rows;
    }
    return all;
  }

  public static Matrix row(double... values) {
    return over(values, 0, 1, values.length);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int cols() {
    return cols;
  }

  public double get(int row, int col) {
    return data[offset + row * stride + col];
  }

  public void set(int row, int col, double value) {
    data[offset + row * stride + col] = value;
  }

  @Override
  public void add(int row, int col, double value) {
    data[offset + row * stride + col] += value;
  }

  public Matrix addInPlace(Matrix other) {
    requireShape(other.rows, other.cols);
    for (int i = 0; i < rows; i++) {
      int to = start(i);
      int from = other.start(i);
      for (int j = 0; j < cols; j++) {
        data[to + j] += other.data[from + j];
      }
    }
    return this;
  }

  public Matrix block(int row, int col, int height, int width) {
    Vectors.requireFit(
        (row | col | height | width) >= 0 && height <= rows - row && width <= cols - col);
    return new Matrix(data, offset + row * stride + col, stride, height, width);
  }

  /** Returns a view of some entries of a whole row or column, from a place on, as rows. */
  public Matrix reshaped(int first, int height, int width) {
    Vectors.requireFit(stride == cols && first + (long) height * width <= (long) rows * cols);
    return over(data, offset + first, height, width);
  }

  public Matrix rows(int first, int count) {
    return block(first, 0, count, cols);
  }

  public Matrix columns(int first, int count) {
    return block(0, first, rows, count);
  }

  public Matrix select(int[] rowIndices, int[] colIndices) {
    Matrix part = zeros(rowIndices.length, colIndices.length);
    for (int i = 0; i < part.rows; i++) {
      for (int j = 0; j < part.cols; j++) {
        part.set(i, j, get(rowIndices[i], colIndices[j]));
      }
    }
    return part;
  }

  public Matrix copy() {
    Matrix copy = zeros(rows, cols);
    copy.assign(this);
    return copy;
  }

  public void assign(Matrix source) {
    requireShape(source.rows, source.cols);
    if (stride == cols && source.stride == cols) {
      System.arraycopy(source.data, source.offset, data, offset, rows * cols);
      return;
    }
    for (int i = 0; i < rows; i++) {
      System.arraycopy(source.data, source.start(i), data, start(i), cols);
    }
  }

  public void assignTransposed(Matrix source) {
    requireShape(source.cols, source.rows);
    if (Math.min(rows, cols) == 1 && stride == cols && source.stride == source.cols) {
      System.arraycopy(source.data, source.offset, data, offset, rows * cols);
      return;
    }
    for (int top = 0; top < rows; top += TILE) {
      int bottom = Math.min(rows, top + TILE);
      for (int left = 0; left < cols; left += TILE) {
        int right = Math.min(cols, left + TILE);
        for (int i = top; i < bottom; i++) {
          int from = source.start(left) + i;
          for (int to = start(i) + left, end = start(i) + right; to < end; to++) {
            data[to] = source.data[from];
            from += source.stride;
          }
        }
      }
    }
  }

  public Matrix transposed() {
    Matrix transposed = zeros(cols, rows);
    transposed.assignTransposed(this);
    return transposed;
  }

  public Matrix transposeInPlace() {
    requireShape(cols, rows);
    for (int i = 1; i < rows; i++) {
      for (int at = start(i), end = at + i, mirror = offset + i; at < end; at++, mirror += stride) {
        double entry = data[at];
        data[at] = data[mirror];
        data[mirror] = entry;
      }
    }
    return this;
  }

  public void fill(double value) {
    for (int i = 0; i < rows; i++) {
      Arrays.fill(data, start(i), start(i) + cols, value);
    }
  }

  public Matrix scaleInPlace(double factor) {
    for (int i = 0; i < rows; i++) {
      scaleRowInPlace(i, factor);
    }
    return this;
  }

  public void scaleRowInPlace(int row, double factor) {
    for (int at = start(row), end = at + cols; at < end; at++) {
      data[at] *= factor;
    }
  }

  /** Divides each row that is not zero by its sum. */
  public Matrix normalizeRowsInPlace() {
    for (int i = 0; i < rows; i++) {
      double sum = rowSum(i);
      for (int at = start(i), end = at + cols; sum > 0 && at < end; at++) {
        data[at] /= sum;
      }
    }
    return this;
  }

  /** Returns whether no entry exceeds the other's times the factor, beyond underflow. */
  public boolean isAtMost(double factor, Matrix other) {
    requireShape(other.rows, other.cols);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        if (!(get(i, j) <= factor * other.get(i, j) + Vectors.TINY)) {
          return false;
        }
      }
    }
    return true;
  }

  public Matrix distances(Matrix other) {
    requireShape(other.rows, other.cols);
    Matrix distances = zeros(rows, cols);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        distances.set(i, j, Math.abs(get(i, j) - other.get(i, j)));
      }
    }
    return distances;
  }

  /** Returns the largest difference of two nonnegative entries, relative to the larger. */
  public double largestRelativeDistance(Matrix other) {
    requireShape(other.rows, other.cols);
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        double distance = Math.abs(get(i, j) - other.get(i, j));
        // Few entries set a record, and the others need no division.
        if (!(distance <= largest * get(i, j))) {
          double scale = Math.max(Math.max(get(i, j), other.get(i, j)), Vectors.SMALLEST_PROMISED);
          largest = Math.max(largest, distance / scale);
        }
      }
    }
    return largest;
  }

  /** Sets the entries below the floor to zero, negative ones included. */
  public void dropBelow(double floor) {
    for (int i = 0; i < rows; i++) {
      for (int at = start(i), end = at + cols; at < end; at++) {
        if (data[at] < floor) {
          data[at] = 0;
        }
      }
    }
  }

  /** Returns the smallest entry above 0, and infinity if there is none. */
  public double smallestPositive() {
    // Positive doubles sort as their bits do, and 0 wraps round to the top: no branch is needed.
    long smallest = Double.doubleToRawLongBits(Double.MAX_VALUE);
    for (int i = 0; i < rows; i++) {
      for (int at = start(i), end = at + cols; at < end; at++) {
        smallest = Math.min(smallest, (Double.doubleToRawLongBits(data[at]) - 1) & Long.MAX_VALUE);
      }
    }
    return Double.longBitsToDouble(smallest + 1);
  }

  public double rowSum(int row) {
    return Vectors.sum(data, start(row), start(row) + cols);
  }

  /** Returns the largest sum of a nonnegative row, or NaN if there is one. */
  public double largestRowSum() {
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      largest = Math.max(largest, rowSum(i));
    }
    return largest;
  }

  @Override
  public double[] rowSums() {
    double[] sums = new double[rows];
    for (int i = 0; i < rows; i++) {
      sums[i] = rowSum(i);
    }
    return sums;
  }

  public boolean isFinite() {
    return Double.isFinite(Vectors.sum(rowSums()));
  }

  /** Returns whether this nonnegative matrix is zero. */
  public boolean isZero() {
    for (int i = 0; i < rows; i++) {
      if (rowSum(i) != 0) {
        return false;
      }
    }
    return true;
  }

  public double[] copyOfRow(int row) {
    return Arrays.copyOfRange(data, start(row), start(row) + cols);
  }

  public double[][] toArrays() {
    double[][] arrays = new double[rows][];
    Arrays.setAll(arrays, this::copyOfRow);
    return arrays;
  }

  @Override
  public void forEach(EntrySink sink) {
    for (int i = 0; i < rows; i++) {
      int from = start(i);
      for (int j = 0; j < cols; j++) {
        if (data[from + j] != 0) {
          sink.add(i, j, data[from + j]);
        }
      }
    }
  }

  private void requireShape(int height, int width) {
    Vectors.requireFit(rows == height && cols == width);
  }

  public int start(int row) {
    return offset + row * stride;
  }
}
