package blockgth.linalg.wide;

import blockgth.linalg.Entries;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Memory;
import java.util.Arrays;

/**
 * A nonnegative matrix that holds plain doubles for as long as they suffice, and otherwise an
 * exponent per entry. Blocks are views that share its storage.
 */
public final class WideMatrix implements EntrySink {
  /** The exponent of zero. A sum of three exponents still fits in an int. */
  public static final int ZERO = -(1 << 29);

  /** Shared by plain matrices, which so cost no second array. */
  private static final int[] NO_EXPONENTS = {};

  /** The entries if plain; if wide, each is 0 or lies between 1 and a small count. */
  public final Matrix mantissas;

  /** Indexed like the storage of the mantissas. A plain matrix has none, or leaves them unused. */
  public final int[] exponents;

  private final boolean isWide;

  private WideMatrix(Matrix mantissas, int[] exponents, boolean isWide) {
    this.isWide = isWide;
    this.mantissas = mantissas;
    this.exponents = exponents;
  }

  public static WideMatrix plain(Matrix values) {
    return new WideMatrix(values, NO_EXPONENTS, false);
  }

  /** Returns a zero matrix with exponents. */
  public static WideMatrix zeros(int rows, int cols) {
    Matrix zeros = Matrix.zeros(rows, cols);
    int[] exponents = new int[zeros.data.length];
    Arrays.fill(exponents, ZERO);
    return new WideMatrix(zeros, exponents, true);
  }

  public int capacity() {
    return mantissas.data.length;
  }

  /** Returns a zero matrix in this storage, which no other view may use any more. */
  public WideMatrix recycled(int rows, int cols, boolean wide) {
    Matrix values = Matrix.over(mantissas.data, 0, rows, cols);
    WideMatrix zeros = new WideMatrix(values, wide ? roomForExponents() : exponents, wide);
    Arrays.fill(mantissas.data, 0, rows * cols, 0);
    if (wide) {
      Arrays.fill(zeros.exponents, 0, rows * cols, ZERO);
    }
    return zeros;
  }

  private int[] roomForExponents() {
    if (exponents.length >= capacity()) {
      return exponents;
    }
    Memory.require(capacity() / 2.0, "Eliminating beyond the range of doubles");
    return new int[capacity()];
  }

  public int rows() {
    return mantissas.rows();
  }

  public int cols() {
    return mantissas.cols();
  }

  public boolean isWide() {
    return isWide;
  }

  public boolean isZero(int row, int col) {
    return mantissas.get(row, col) == 0;
  }

  public WideMatrix block(int row, int col, int height, int width) {
    return new WideMatrix(mantissas.block(row, col, height, width), exponents, isWide);
  }

  public WideMatrix copy() {
    if (!isWide) {
      return plain(mantissas.copy());
    }
    WideMatrix copy = zeros(rows(), cols());
    copy.assign(this);
    return copy;
  }

  /** Overwrites this matrix with another of the same shape and kind. */
  public void assign(WideMatrix source) {
    Vectors.requireFit(isWide == source.isWide());
    mantissas.assign(source.mantissas);
    for (int i = 0; isWide && i < rows(); i++) {
      System.arraycopy(
          source.exponents, source.mantissas.start(i), exponents, mantissas.start(i), cols());
    }
  }

  /** Gives the entries exponents, in this storage, which the plain view must no longer read. */
  public WideMatrix widenInPlace() {
    double[] data = mantissas.data;
    WideMatrix wide = new WideMatrix(mantissas, roomForExponents(), true);
    for (int i = 0; i < rows(); i++) {
      for (int at = mantissas.start(i), end = at + cols(); at < end; at++) {
        double value = data[at];
        data[at] = 0;
        wide.exponents[at] = ZERO;
        wide.addAny(at, value);
      }
    }
    return wide;
  }

  /** Returns the entries as doubles: a view of a plain matrix, and otherwise a rounded copy. */
  public Matrix toPlain() {
    return isWide ? copy().narrowInPlace().mantissas : mantissas;
  }

  /** Rounds a wide matrix to plain doubles in this storage, which it must no longer read. */
  public WideMatrix narrowInPlace() {
    for (int i = 0; i < rows(); i++) {
      for (int at = mantissas.start(i), end = at + cols(); at < end; at++) {
        mantissas.data[at] = Vectors.scalb(mantissas.data[at], exponents[at]);
      }
    }
    return new WideMatrix(mantissas, exponents, false);
  }

  public void clear() {
    mantissas.fill(0);
    for (int i = 0; isWide && i < rows(); i++) {
      Arrays.fill(exponents, mantissas.start(i), mantissas.start(i) + cols(), ZERO);
    }
  }

  /** Returns whether every entry of a wide matrix is zero or within so many powers of two of 1. */
  public boolean liesWithin(int bits) {
    for (int i = 0; i < rows(); i++) {
      for (int at = mantissas.start(i), end = at + cols(); at < end; at++) {
        if (Math.abs(exponents[at]) > bits && mantissas.data[at] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void add(int row, int col, double value) {
    if (isWide) {
      addAny(mantissas.start(row) + col, value);
    } else {
      mantissas.add(row, col, value);
    }
  }

  /** Adds the positive entries of a block, but not the diagonal if it is local. */
  public void addTransitions(Entries block, boolean isLocal) {
    Vectors.requireFit(block.rows() == rows() && block.cols() == cols());
    if (isWide || !(block instanceof Matrix)) {
      block.forEach((i, j, value) -> add(i, j, value > 0 && !(isLocal && i == j) ? value : 0));
      return;
    }
    Matrix dense = (Matrix) block;
    for (int i = 0; i < rows(); i++) {
      int from = dense.start(i);
      int to = mantissas.start(i);
      int diagonal = isLocal ? i : cols();
      addPositive(to, dense.data, from, diagonal);
      addPositive(to + diagonal + 1, dense.data, from + diagonal + 1, cols() - diagonal - 1);
    }
  }

  private void addPositive(int to, double[] values, int from, int count) {
    double[] data = mantissas.data;
    for (int j = 0; j < count; j++) {
      long bits = Double.doubleToRawLongBits(values[from + j]);
      data[to + j] += Double.longBitsToDouble(bits & ~(bits >> 63)); // Without a branch to miss.
    }
  }

  /** Adds a part, which may be wide only if this is, at the given rows and columns. */
  public void addAt(int[] rowPlaces, int[] colPlaces, WideMatrix part) {
    Vectors.requireFit(isWide || !part.isWide());
    double[] source = part.mantissas.data;
    double[] data = mantissas.data;
    int count = part.cols();
    for (int i = 0; i < part.rows(); i++) {
      int from = part.mantissas.start(i);
      int to = mantissas.start(rowPlaces[i]);
      if (!isWide) {
        for (int j = 0; j < count; j++) {
          data[to + colPlaces[j]] += source[from + j];
        }
      } else if (part.isWide()) {
        for (int j = 0; j < count; j++) {
          addAligned(to + colPlaces[j], source[from + j], part.exponents[from + j]);
        }
      } else {
        for (int j = 0; j < count; j++) {
          addAny(to + colPlaces[j], source[from + j]);
        }
      }
    }
  }

  /** Adds a normal value, times two to the exponent, at a place of the storage. */
  void addScaled(int at, double value, int exponent) {
    addAligned(at, Vectors.mantissa(value), exponent + Math.getExponent(value));
  }

  /** Adds a mantissa, times two to the exponent, at a place of the storage. */
  public void addAligned(int at, double mantissa, int exponent) {
    double[] data = mantissas.data;
    int gap = exponent - exponents[at];
    if (gap <= 0) {
      data[at] += mantissa * Vectors.share(gap);
    } else {
      data[at] = data[at] * Vectors.share(-gap) + mantissa;
      exponents[at] = exponent;
    }
  }

  private void addAny(int at, double value) {
    if (value >= Double.MIN_NORMAL) {
      addScaled(at, value, 0);
    } else if (value > 0) {
      addScaled(at, Math.scalb(value, WideVector.DENORMAL_LIFT), -WideVector.DENORMAL_LIFT);
    }
  }
}
