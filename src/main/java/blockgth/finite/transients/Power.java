package blockgth.finite.transients;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.linalg.wide.Lift;
import java.util.Arrays;

/**
 * The lifted matrix of an interval that doubles. No product subtracts. Each row's sum is restored
 * at its largest entry, so the rare transitions keep their digits, and the error grows with the
 * logarithm of the time.
 */
final class Power {
  /** Entries that agree this well are at their limit, and squaring changes nothing. */
  private static final double SETTLED = 1e-14;

  /** A product with one row runs so many times slower per entry than a square. Empirical. */
  private static final int ROWS_PER_PRODUCT = 8;

  private final JumpChain chain;
  private Matrix matrix;
  private Matrix spare;
  private boolean isSettled;

  /** Takes over the matrix of the first interval, and another of its order to work in. */
  Power(JumpChain chain, Matrix matrix, Matrix spare) {
    this.chain = chain;
    this.matrix = matrix;
    this.spare = spare;
    restoreSums();
  }

  /** Starts with one step of a chain in discrete time. */
  static Power of(JumpChain chain) {
    return new Power(chain, chain.matrix(), chain.zeros());
  }

  /** Takes the second lift off a product, in place. */
  static Matrix unlifted(Matrix product) {
    product.scaleInPlace(1 / Lift.ONE).dropBelow(Lift.FLOOR);
    return product;
  }

  Matrix matrix() {
    return matrix;
  }

  /** Returns a zero matrix of this order, which is free until the next call. */
  Matrix scratch() {
    spare.fill(0);
    return spare;
  }

  boolean isSettled() {
    return isSettled;
  }

  /**
   * Doubles the interval, or goes straight to the limit.
   *
   * @param intervals how many doubled intervals each time still needs
   * @param isMean whether the way there counts too
   */
  void square(double[] intervals, boolean isMean) {
    if (isSettled) {
      return;
    }
    double fewest = isMean ? 1 : Arrays.stream(intervals).filter(own -> own > 0).min().orElse(1);
    double mixing = mixingPower();
    if (mixing <= Math.min(2 * fewest, 2 + matrix.rows() / ROWS_PER_PRODUCT)) {
      Matrix row = matrix.rows(0, 1).copy();
      for (int k = 1; k < mixing; k++) {
        row = unlifted(Products.of(row, matrix));
      }
      for (int i = 0; i < matrix.rows(); i++) {
        matrix.rows(i, 1).assign(row);
      }
      restoreSums();
      isSettled = true;
      return;
    }
    Matrix squared = unlifted(chain.addProduct(scratch(), matrix, matrix));
    spare = matrix;
    matrix = squared;
    restoreSums();
    isSettled = matrix.isAtMost(1 + SETTLED, spare) && spare.isAtMost(1 + SETTLED, matrix);
  }

  /**
   * Returns a power from which all rows agree. Each further factor shrinks the range of every
   * column by the mass that the rows do not have in common (Doeblin).
   */
  private double mixingPower() {
    double[] least = matrix.copyOfRow(0);
    double[] most = least.clone();
    for (int i = 1; i < matrix.rows(); i++) {
      for (int j = 0; j < least.length; j++) {
        double value = matrix.get(i, j);
        least[j] = value < least[j] ? value : least[j];
        most[j] = value > most[j] ? value : most[j];
      }
    }
    double spread = SETTLED;
    for (int j = 0; j < least.length; j++) {
      spread = most[j] > (1 + spread) * least[j] ? most[j] / least[j] - 1 : spread;
    }
    double apart = Math.max(0, 1 - Vectors.sum(least) / Lift.ONE) + SETTLED;
    return apart < 1
        ? 1 + Math.ceil(Math.log(SETTLED / spread) / Math.log(apart))
        : Double.POSITIVE_INFINITY;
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
