package blockgth.finite.transients;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The matrix of a short interval: a Poisson mixture of the powers of one step, cut where no entry
 * notices, and summed by Paterson and Stockmeyer's scheme. All matrices are lifted.
 */
final class Series {
  // Four groups of four terms take six products. Fewer terms would need more squares.
  static final int POWERS = 4;
  private static final int GROUPS = 4;

  /** In so few steps on average, the terms beyond the series are below every promised entry. */
  static final double INSTANT = 0x1p-64;

  // An interval holds at most a quarter of a step, and a time at least 2048 intervals. Then even a
  // path as unlikely as 1e-290 seldom has more steps in one interval than the series has terms.
  private static final double LONGEST_INTERVAL = 0.25;
  private static final int FEWEST_INTERVALS = 2048;

  /**
   * If no entry grows by more than c in a step, and c times the interval is at most the k-th of
   * these, then k groups leave out less than 5e-16 of the cubic term.
   */
  private static final double[] LONGEST_GROWTH = {0, 0.005, 0.14, 0.6};

  /** Beyond so many groups, squares are the cheaper way to the limit. */
  private static final int MOST_MIXING_GROUPS = 8;

  /** The share of an entry by which the limit may differ from the terms that it stands for. */
  private static final double LIMIT_ERROR = 1e-13;

  /** The step, its square, and so on. */
  private final Matrix[] powers = new Matrix[POWERS];

  private final JumpChain chain;
  private final double growth;

  private final Matrix spare;

  Series(JumpChain chain) {
    this.chain = chain;
    Matrix step = chain.matrix();
    powers[0] = step;
    for (int k = 1; k < POWERS; k++) {
      powers[k] = JumpChain.unlifted(chain.addProduct(chain.zeros(), powers[k - 1], step));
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
    spare = chain.zeros();
  }

  /** Returns an interval that suits all these mean numbers of steps, and halves one of them. */
  double interval(double[] steps) {
    double shortest = least(steps, INSTANT);
    double anyPath = Math.min(LONGEST_INTERVAL, shortest / FEWEST_INTERVALS);
    double longest = Math.max(anyPath, LONGEST_GROWTH[GROUPS - 1] / growth);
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
    int groups = 1;
    while (groups < GROUPS && !(growth * steps <= LONGEST_GROWTH[groups - 1])) {
      groups++;
    }
    double[] weights = new double[groups * POWERS];
    double tail = 0;
    // The mean counts each step by the probability that more follow, over the number of steps.
    Arrays.setAll(weights, k -> k == 0 ? Math.exp(-steps) : weights[k - 1] * steps / k);
    for (int k = weights.length - 1; isMean && k >= 0; k--) {
      tail += weights[k] / (k + 1);
      weights[k] = tail;
    }
    return sum(weights);
  }

  /** Returns the matrix at any time, or its mean until then, if the chain mixes in a few steps. */
  Optional<DoubleFunction<Matrix>> atAnyTime(boolean isMean) {
    Mixing mixing = new Mixing(powers[POWERS - 1]);
    if (!(mixing.power() <= MOST_MIXING_GROUPS)) {
      return Optional.empty();
    }
    Matrix limit = mixing.limit();
    return Optional.of(
        steps -> endedByLimit(new StepWeights(chain.time, steps, isMean), mixing, limit));
  }

  /** Sums as few groups as the limit cannot stand for. */
  private Matrix endedByLimit(StepWeights own, Mixing mixing, Matrix limit) {
    double[] weights = new double[POWERS * (int) mixing.power()];
    Arrays.setAll(weights, k -> own.at(k) / own.total());
    // The terms after the first group alone exceed their weight times each column's least entry.
    double allowed = LIMIT_ERROR * own.after(POWERS - 1);
    int terms = weights.length;
    for (; terms > POWERS; terms -= POWERS) {
      allowed -= Vectors.sum(weights, terms - POWERS, terms) * mixing.distance(terms / POWERS - 1);
      if (allowed < 0) {
        break;
      }
    }
    Matrix sum = sum(Vectors.divideInPlace(Arrays.copyOf(weights, terms), Lift.ONE));
    Matrix rest = limit.copy().scaleInPlace(own.after(terms - 1) / Lift.ONE);
    for (int i = 0; i < sum.rows(); i++) {
      sum.rows(i, 1).addInPlace(rest);
    }
    return sum;
  }

  private Matrix sum(double[] weights) {
    int groups = weights.length / POWERS;
    Matrix sum = chain.zeros();
    // Horner's rule goes back and forth between two matrices, and ends in the new one.
    for (int group = groups - 1; group >= 0; group--) {
      Matrix next = group % 2 == 0 ? sum : spare;
      if (group < groups - 1) {
        chain.addProduct(
            assignGroup(next, weights, group * POWERS, Lift.ONE),
            next == sum ? spare : sum,
            powers[POWERS - 1]);
        JumpChain.unlifted(next);
      } else {
        assignGroup(next, weights, group * POWERS, 1);
      }
    }
    return sum;
  }

  /** Returns the matrix of an interval, ready for squaring. This ends the use of the series. */
  Power power(double steps) {
    return new Power(chain, of(steps, false), spare);
  }

  private Matrix assignGroup(Matrix sum, double[] weights, int first, double scale) {
    double[] data = sum.data;
    double[] once = powers[0].data;
    double[] twice = powers[1].data;
    double[] thrice = powers[2].data;
    double a = scale * weights[first + 1];
    double b = scale * weights[first + 2];
    double c = scale * weights[first + 3];
    for (int at = 0; at < data.length; at++) {
      data[at] = a * once[at] + b * twice[at] + c * thrice[at];
    }
    for (int i = 0; i < sum.rows(); i++) {
      sum.add(i, i, Lift.ONE * scale * weights[first]);
    }
    return sum;
  }
}
