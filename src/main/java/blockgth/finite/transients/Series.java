package blockgth.finite.transients;

import blockgth.linalg.Matrix;
import blockgth.linalg.product.Products;
import blockgth.linalg.wide.Lift;
import java.util.Arrays;

/**
 * The matrix of a short interval: a Poisson mixture of the powers of one step, cut where no entry
 * notices, and summed by Paterson and Stockmeyer's scheme. All matrices are lifted.
 */
final class Series {
  // Four groups of four terms take six products. Fewer terms would need more squares.
  static final int POWERS = 4;
  private static final int DEGREE = 4 * POWERS - 1;

  /** In so few steps on average, the terms beyond the series are below every promised entry. */
  static final double INSTANT = 0x1p-64;

  // An interval holds at most a quarter of a step, and a time at least 2048 intervals. Then even a
  // path as unlikely as 1e-290 seldom has more steps in one interval than the series has terms.
  private static final double LONGEST_INTERVAL = 0.25;
  private static final int FEWEST_INTERVALS = 2048;

  /**
   * If no entry grows by more than c in a step, and c times the interval is at most this, the rest
   * of the series is below 6 (0.6)^13 / 16!, or 4e-16, of its cubic term.
   */
  private static final double LONGEST_GROWTH = 0.6;

  /** The step, its square, and so on. */
  private final Matrix[] powers = new Matrix[POWERS];

  private final double growth;

  /** Takes over a lifted step. */
  Series(Matrix step) {
    powers[0] = step;
    for (int k = 1; k < POWERS; k++) {
      powers[k] = unlifted(Products.of(powers[k - 1], step));
    }
    double most = 1;
    for (int i = 0; i < step.rows(); i++) {
      for (int j = 0; j < step.cols(); j++) {
        double before = powers[POWERS - 2].get(i, j);
        double after = powers[POWERS - 1].get(i, j);
        most = after > most * before ? after / before : most;
      }
    }
    growth = most;
  }

  /** Returns an interval that suits all these mean numbers of steps, and halves one of them. */
  double interval(double[] steps) {
    double shortest = least(steps, INSTANT);
    double anyPath = Math.min(LONGEST_INTERVAL, shortest / FEWEST_INTERVALS);
    double longest = Math.max(anyPath, LONGEST_GROWTH / growth);
    double interval = least(steps, longest);
    if (Double.isInfinite(interval)) {
      return longest;
    }
    while (interval > longest) {
      interval /= 2;
    }
    return interval;
  }

  private static double least(double[] steps, double floor) {
    return Arrays.stream(steps).filter(own -> own > floor).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the matrix at the end of an interval, or its mean over the interval. */
  Matrix of(double steps, boolean isMean) {
    double[] weights = new double[DEGREE + 1];
    double tail = 0;
    // The mean counts each step by the probability that more follow, over the number of steps.
    Arrays.setAll(weights, k -> k == 0 ? Math.exp(-steps) : weights[k - 1] * steps / k);
    for (int k = DEGREE; isMean && k >= 0; k--) {
      tail += weights[k] / (k + 1);
      weights[k] = tail;
    }
    Matrix sum = Matrix.zeros(powers[0].rows(), powers[0].cols());
    for (int first = DEGREE + 1 - POWERS; first > 0; first -= POWERS) {
      sum = unlifted(Products.of(addGroup(sum, weights, first), powers[POWERS - 1]));
    }
    return addGroup(sum, weights, 0);
  }

  private Matrix addGroup(Matrix sum, double[] weights, int first) {
    for (int at = 0; at < sum.data.length; at++) {
      sum.data[at] +=
          weights[first + 3] * powers[2].data[at]
              + weights[first + 2] * powers[1].data[at]
              + weights[first + 1] * powers[0].data[at];
    }
    for (int i = 0; i < sum.rows(); i++) {
      sum.add(i, i, Lift.ONE * weights[first]);
    }
    return sum;
  }

  /** Takes the second lift off a product, in place. */
  static Matrix unlifted(Matrix product) {
    for (int i = 0; i < product.rows(); i++) {
      for (int at = product.start(i), end = at + product.cols(); at < end; at++) {
        double value = product.data[at] * (1 / Lift.ONE);
        product.data[at] = value < Lift.FLOOR ? 0 : value;
      }
    }
    return product;
  }
}
