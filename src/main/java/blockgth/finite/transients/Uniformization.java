package blockgth.finite.transients;

import blockgth.input.Time;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.linalg.wide.Lift;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The distribution at many times from one pass over the steps. A time is finished once the weight
 * of its remaining steps is negligible beside its smallest entry, not beside 1.
 */
final class Uniformization {
  /** So many steps are added to the results in one product, for the kernel. Empirical. */
  private static final int LONGEST_BATCH = 32;

  /** A batch holds at most about so many numbers, unless the results hold more. */
  private static final int BATCH_NUMBERS = 1 << 22;

  /** The share of an entry that may be cut off: no more than the steps' own rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  /** Nanoseconds to find and apply one Poisson weight of a small chain. Empirical. */
  private static final double WEIGHT_NANOS = 30;

  private Uniformization() {}

  static double nanos(JumpChain chain, double[] steps) {
    double most = Vectors.max(steps);
    double spread = chain.time == Time.DISCRETE ? 0 : 20 * Math.sqrt(most) + 40;
    return (most + spread + LONGEST_BATCH) * chain.stepNanos()
        + steps.length * spread * WEIGHT_NANOS;
  }

  /**
   * Returns one row per mean number of steps. Each row sums to two to the {@link Lift#BITS}; a
   * cumulative one holds the shares of the time, and is zero at time 0.
   */
  static Matrix of(JumpChain chain, double[] start, double[] steps, boolean isCumulative) {
    return of(chain, start, steps, isCumulative, Settling.never()).get();
  }

  /** Returns those rows, with the limit for all steps after it is reached, unless it gives up. */
  static Optional<Matrix> of(
      JumpChain chain, double[] start, double[] steps, boolean isCumulative, Settling settling) {
    double[] sorted = Arrays.stream(steps).sorted().distinct().toArray();
    int[] places = Arrays.stream(steps).mapToInt(own -> Arrays.binarySearch(sorted, own)).toArray();
    return ascending(chain, start, sorted, isCumulative, settling)
        .map(
            rows ->
                Arrays.equals(sorted, steps)
                    ? rows
                    : rows.select(places, Vectors.range(0, chain.size())));
  }

  private static Optional<Matrix> ascending(
      JumpChain chain, double[] start, double[] steps, boolean isCumulative, Settling settling) {
    int n = chain.size();
    int length = Math.max(1, Math.min(LONGEST_BATCH, Math.max(steps.length, BATCH_NUMBERS / n)));
    Matrix result = Matrix.zeros(steps.length, n);
    Matrix batch = Matrix.zeros(length, n);
    List<StepWeights> weights =
        Arrays.stream(steps)
            .mapToObj(own -> new StepWeights(chain.time, own, isCumulative))
            .collect(Collectors.toList());
    double[] x = start.clone();
    Matrix.row(x).scaleInPlace(Lift.ONE);
    double[] y = new double[n];
    boolean[] holds = chain.allPieces();
    int open = 0;
    int begun = 0;
    for (long first = 0; open < steps.length; first += length) {
      Progress.report("step", first, (long) steps[steps.length - 1]);
      long last = first + length - 1;
      if (settling.givesUp(first)) {
        return Optional.empty();
      }
      while (begun < steps.length && !weights.get(begun).startsAfter(last)) {
        begun++;
      }
      boolean counts = begun > open;
      for (int k = 0; k < length; k++) {
        if (counts) {
          batch.rows(k, 1).assign(Matrix.row(x));
        }
        chain.step(x, y, holds);
        double[] swapped = x;
        x = y;
        y = swapped;
      }
      if (counts) {
        Matrix table = table(weights.subList(open, begun), first, length);
        Products.addTo(result.rows(open, table.rows()), table, batch);
      }
      while (open < begun
          && isFinished(
              result.rows(open, 1), weights.get(open).after(last) * weights.get(open).total())) {
        weights.set(open++, null);
      }
      Optional<double[]> limit = settling.reached(x, last + 1, steps[steps.length - 1]);
      for (; limit.isPresent() && open < steps.length; open++) {
        StepWeights own = weights.get(open);
        result
            .rows(open, 1)
            .scaleInPlace(1 / own.total())
            .addInPlace(Matrix.row(limit.get().clone()).scaleInPlace(own.after(last)));
      }
    }
    return Optional.of(lifted(result));
  }

  /** Scales each row that is not zero to the lifted 1, which also undoes most of the rounding. */
  static Matrix lifted(Matrix rows) {
    for (int i = 0; i < rows.rows(); i++) {
      double sum = rows.rowSum(i);
      rows.scaleRowInPlace(i, sum > 0 ? Lift.ONE / sum : 0);
    }
    return rows;
  }

  private static Matrix table(List<StepWeights> weights, long first, int length) {
    Matrix table = Matrix.zeros(weights.size(), length);
    for (int i = 0; i < table.rows(); i++) {
      for (int k = 0; k < length; k++) {
        table.set(i, k, weights.get(i).at(first + k));
      }
    }
    return table;
  }

  private static boolean isFinished(Matrix row, double remaining) {
    double needed = Math.scalb(remaining / NEGLIGIBLE, Lift.BITS);
    for (int j = 0; j < row.cols(); j++) {
      if (row.get(0, j) < needed) {
        return false;
      }
    }
    return true;
  }
}
