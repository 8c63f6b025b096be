package blockgth.finite.iteration;

import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Workers;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * The equations d_i x_i = b_i + sum over j of w_ij x_j on all but some fixed states, where x is 0.
 * They are x A = b if w holds the rates into each state, and A x = b if it holds those out of it.
 */
final class SweepSystem {
  /** Equations per piece of work, enough to repay handing it to a thread. Empirical. */
  private static final int PIECE = 1 << 14;

  /** A generous bound on what one term of a residual can lose to underflow. */
  private static final double UNDERFLOW = 0x1p-1000;

  /** Column i holds the w_ij of equation i. */
  final SparseMatrix weights;

  /** Each state's total rate is this plus its remainder, to twice the working precision. */
  final double[] diagonal;

  private final double[] remainders;

  /** The reciprocal of the diagonal, and 0 on the fixed states. */
  private final double[] reciprocals;

  private final int[] terms;

  /**
   * What residuals take off every d_i. Sweeps do not, so their right-hand side must make up for it.
   */
  DD shift = DD.ZERO;

  /** Takes the transitions out of each state as columns, from which the diagonal follows. */
  SweepSystem(SparseMatrix weights, SparseMatrix outOf) {
    this.weights = weights;
    int n = weights.cols();
    diagonal = new double[n];
    remainders = new double[n];
    reciprocals = new double[n];
    terms = new int[n];
    Workers.forRanges(
        n,
        PIECE,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            Sum total = Sum.create();
            for (int at = outOf.start(i); at < outOf.end(i); at++) {
              total.add(outOf.valueAt(at));
            }
            diagonal[i] = total.getAsDouble();
            remainders[i] = total.add(-diagonal[i]).getAsDouble();
            reciprocals[i] = diagonal[i] > 0 ? 1 / diagonal[i] : 0;
            terms[i] = outOf.end(i) - outOf.start(i) + weights.end(i) - weights.start(i) + 6;
          }
        });
  }

  int size() {
    return diagonal.length;
  }

  /** Adds to a state's total rate what the rounding of one of its rates took from it. */
  void addRemainder(int state, double remainder) {
    remainders[state] += remainder;
  }

  /** Holds a state at 0 from now on, as every absorbing state is. */
  void fix(int state) {
    reciprocals[state] = 0;
  }

  boolean isFixed(int state) {
    return reciprocals[state] == 0;
  }

  /** Sweeps forwards and then backwards, which also converges on a periodic chain. */
  void sweepTwice(double[] x, double[] b) {
    for (int i = 0; i < x.length; i++) {
      x[i] = (b[i] + weights.columnTimes(i, x)) * reciprocals[i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = (b[i] + weights.columnTimes(i, x)) * reciprocals[i];
    }
  }

  /** Computes b + W x - d x for x = high + low, in twice the working precision. */
  void residual(double[] b, double[] high, double[] low, double[] residual) {
    Workers.forRanges(
        size(),
        PIECE,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            residual[i] = isFixed(i) ? 0 : residual(i, b[i], high, low);
          }
        });
  }

  double residual(int i, double b, double[] high, double[] low) {
    Sum sum = Sum.of(b).addProduct(-diagonal[i], high[i]);
    double small = (shift.hi() - diagonal[i]) * low[i] + (shift.lo() - remainders[i]) * high[i];
    if (shift.hi() != 0) {
      sum.addProduct(shift.hi(), high[i]);
    }
    for (int at = weights.start(i), end = weights.end(i); at < end; at++) {
      int j = weights.rowAt(at);
      sum.addProduct(weights.valueAt(at), high[j]);
      small += weights.valueAt(at) * low[j];
    }
    return sum.add(small).getAsDouble();
  }

  /**
   * Returns a bound on the rounding error of a residual, by Ogita, Rump and Oishi (2005): eps times
   * its size, and the square of (terms times eps) times the sum of the terms' sizes.
   */
  double roundingOf(int i, double residual, double x) {
    double share = terms[i] * Vectors.EPS / 2;
    double size = Math.abs(residual);
    // The nonnegative terms add up to d x plus the residual.
    return Vectors.EPS * size
        + 2 * share * share * (2 * diagonal[i] * x + size)
        + terms[i] * UNDERFLOW;
  }
}
