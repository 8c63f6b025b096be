package blockgth.finite.transients;

import blockgth.linalg.Matrix;
import blockgth.linalg.product.Products;
import blockgth.linalg.wide.Lift;
import java.util.stream.IntStream;

/**
 * The lifted matrix of an interval that doubles. No product subtracts. Each row's sum is restored
 * at its largest entry, so the rare transitions keep their digits, and the error grows with the
 * logarithm of the time.
 */
final class Power {
  /** Entries that agree this well are at their limit, and squaring changes nothing. */
  private static final double SETTLED = 1e-13;

  /** Nanoseconds of one multiply-add in the kernel. Empirical. */
  private static final double PRODUCT_NANOS = 0.04;

  private Matrix matrix;
  private Matrix spare;
  private boolean isSettled;

  /** Takes over the matrix of the first interval. */
  Power(Matrix matrix) {
    this.matrix = matrix;
    spare = Matrix.zeros(matrix.rows(), matrix.cols());
    restoreSums();
  }

  /** Returns about how long one product of this order takes, with its passes over the result. */
  static double productNanos(double n) {
    return PRODUCT_NANOS * n * n * n + 4 * n * n + 1e3;
  }

  Matrix matrix() {
    return matrix;
  }

  boolean isSettled() {
    return isSettled;
  }

  void square() {
    if (!isSettled) {
      spare.fill(0);
      Matrix squared = Series.unlifted(Products.addTo(spare, matrix, matrix));
      spare = matrix;
      matrix = squared;
      restoreSums();
      // Either the rows have forgotten their start, or no class of states passes anything on.
      isSettled =
          IntStream.range(1, matrix.rows())
                  .allMatch(i -> agree(matrix.rows(i, 1), matrix.rows(0, 1)))
              || agree(matrix, spare);
    }
  }

  private static boolean agree(Matrix a, Matrix b) {
    return a.isAtMost(1 + SETTLED, b) && b.isAtMost(1 + SETTLED, a);
  }

  private void restoreSums() {
    for (int i = 0; i < matrix.rows(); i++) {
      int largest = 0;
      while (largest < matrix.cols() && matrix.get(i, largest) <= Lift.ONE / 2) {
        largest++;
      }
      // In a flat row, scaling spreads the rounding that one entry would have to take alone.
      if (largest < matrix.cols()) {
        matrix.set(i, largest, 0);
        matrix.set(i, largest, Lift.ONE - matrix.rowSum(i));
      } else {
        matrix.scaleRowInPlace(i, Lift.ONE / matrix.rowSum(i));
      }
    }
  }
}
