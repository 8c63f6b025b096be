package blockgth.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.BiFunction;

/** Textbook matrix algebra in so many digits that cancellation does not matter. */
record Big(BigDecimal[][] at, MathContext digits) {
  static Big of(double[][] values, int digits) {
    return build(
        values.length,
        values[0].length,
        new MathContext(digits),
        (i, j) -> new BigDecimal(values[i][j]));
  }

  private static Big build(
      int rows, int cols, MathContext digits, BiFunction<Integer, Integer, BigDecimal> entry) {
    BigDecimal[][] at = new BigDecimal[rows][cols];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < cols; j++) {
        at[i][j] = entry.apply(i, j);
      }
    }
    return new Big(at, digits);
  }

  int rows() {
    return at.length;
  }

  int cols() {
    return at[0].length;
  }

  Big block(int row, int col, int height, int width) {
    return build(height, width, digits, (i, j) -> at[row + i][col + j]);
  }

  Big identity() {
    return build(rows(), rows(), digits, (i, j) -> i.equals(j) ? BigDecimal.ONE : BigDecimal.ZERO);
  }

  /** Returns the generator with these entries off the diagonal. */
  Big asGenerator() {
    Big off = build(rows(), cols(), digits, (i, j) -> i.equals(j) ? BigDecimal.ZERO : at[i][j]);
    for (int i = 0; i < rows(); i++) {
      off.at[i][i] = off.block(i, 0, 1, cols()).sum().negate();
    }
    return off;
  }

  Big plus(Big other) {
    return build(rows(), cols(), digits, (i, j) -> at[i][j].add(other.at[i][j], digits));
  }

  Big times(BigDecimal factor) {
    return build(rows(), cols(), digits, (i, j) -> at[i][j].multiply(factor, digits));
  }

  Big times(Big other) {
    return build(
        rows(),
        other.cols(),
        digits,
        (i, j) -> {
          BigDecimal sum = BigDecimal.ZERO;
          for (int k = 0; k < cols(); k++) {
            if (at[i][k].signum() != 0 && other.at[k][j].signum() != 0) {
              sum = sum.add(at[i][k].multiply(other.at[k][j]), digits);
            }
          }
          return sum.scale() > 5000 ? BigDecimal.ZERO : sum;
        });
  }

  Big negated() {
    return times(BigDecimal.ONE.negate());
  }

  BigDecimal sum() {
    return Arrays.stream(at)
        .flatMap(Arrays::stream)
        .reduce(BigDecimal.ZERO, (x, y) -> x.add(y, digits));
  }

  /** Inverts an M-matrix or its negative, by Gauss-Jordan elimination with subtraction. */
  Big inverse() {
    BigDecimal[][] w = block(0, 0, rows(), cols()).at;
    for (int k = 0; k < w.length; k++) {
      BigDecimal reciprocal = BigDecimal.ONE.divide(w[k][k], digits);
      w[k][k] = BigDecimal.ONE;
      BigDecimal[] pivotRow = w[k];
      Arrays.setAll(pivotRow, j -> pivotRow[j].multiply(reciprocal, digits));
      for (int i = 0; i < w.length; i++) {
        BigDecimal[] row = w[i];
        BigDecimal factor = row[k];
        if (i != k && factor.signum() != 0) {
          row[k] = BigDecimal.ZERO;
          Arrays.setAll(row, j -> row[j].subtract(factor.multiply(pivotRow[j]), digits));
        }
      }
    }
    return new Big(w, digits);
  }

  /** Solves x Q = 0 with x = 1 at a state that every state reaches. */
  Big nullVector(int fixed) {
    Big open = block(0, 0, rows(), cols());
    open.at[fixed][fixed] = open.at[fixed][fixed].subtract(BigDecimal.ONE, digits);
    return open.inverse().block(fixed, 0, 1, cols()).negated();
  }

  double[][] doubles() {
    return Arrays.stream(at)
        .map(row -> Arrays.stream(row).mapToDouble(BigDecimal::doubleValue).toArray())
        .toArray(double[][]::new);
  }
}
