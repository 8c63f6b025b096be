package blockgth.finite.transients;

import blockgth.linalg.Matrix;
import blockgth.linalg.wide.Lift;
import java.util.Arrays;

/**
 * The lifted matrix of an interval that doubles. No product subtracts. Each row's sum is restored
 * at its largest entry, so the rare transitions keep their digits, and the error grows with the
 * logarithm of the time.
 */
final class Power {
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
    Mixing mixing = new Mixing(matrix);
    if (mixing.power() <= Math.min(2 * fewest, 2 + matrix.rows() / ROWS_PER_PRODUCT)) {
      Matrix row = mixing.limit();
      for (int i = 0; i < matrix.rows(); i++) {
        matrix.rows(i, 1).assign(row);
      }
      restoreSums();
      isSettled = true;
      return;
    }
    Matrix squared = JumpChain.unlifted(chain.addProduct(scratch(), matrix, matrix));
    spare = matrix;
    matrix = squared;
    restoreSums();
    double alike = 1 + Mixing.SETTLED;
    isSettled = matrix.isAtMost(alike, spare) && spare.isAtMost(alike, matrix);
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
