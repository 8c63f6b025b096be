package blockgth.finite.transients;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.linalg.wide.Lift;

/**
 * How fast the powers of a lifted stochastic matrix reach their limit. Each further factor shrinks
 * the range of every column by the mass that the rows do not have in common (Doeblin).
 */
final class Mixing {
  /** Entries that agree this well are at their limit. */
  static final double SETTLED = 1e-14;

  private final Matrix matrix;

  /** The widest range of a column, as a share of its least entry. */
  private final double spread;

  private final double apart;

  Mixing(Matrix matrix) {
    this.matrix = matrix;
    double[] least = matrix.copyOfRow(0);
    double[] most = least.clone();
    for (int i = 1; i < matrix.rows(); i++) {
      for (int j = 0; j < least.length; j++) {
        double value = matrix.get(i, j);
        least[j] = value < least[j] ? value : least[j];
        most[j] = value > most[j] ? value : most[j];
      }
    }
    double widest = SETTLED;
    for (int j = 0; j < least.length; j++) {
      widest = most[j] > (1 + widest) * least[j] ? most[j] / least[j] - 1 : widest;
    }
    spread = widest;
    apart = Math.max(0, 1 - Vectors.sum(least) / Lift.ONE) + SETTLED;
  }

  /** Returns a power from which all rows agree, or infinity. */
  double power() {
    return apart < 1
        ? 1 + Math.ceil(Math.log(SETTLED / spread) / Math.log(apart))
        : Double.POSITIVE_INFINITY;
  }

  /** Bounds a power's distance from the limit, as a share of the least entry of each column. */
  double distance(int power) {
    return spread * Math.pow(apart, power - 1.0);
  }

  /** Returns the row of the limit, for a finite {@link #power}. */
  Matrix limit() {
    Matrix row = matrix.rows(0, 1).copy();
    for (int k = (int) power(); k > 1; k--) {
      row = JumpChain.unlifted(Products.of(row, matrix));
    }
    return row;
  }
}
