package blockgth.finite.rates;

import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;

/** Chooses how to hold the transitions of a finite chain. */
public final class ChainRates {
  private ChainRates() {}

  /** Returns a view of a square matrix, which no solve will change. */
  public static Rates of(Entries matrix) {
    return matrix instanceof Matrix
        ? new DenseRates((Matrix) matrix, false)
        : new SparseRates(SparseMatrix.of(matrix));
  }
}
