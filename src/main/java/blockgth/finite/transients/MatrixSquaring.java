package blockgth.finite.transients;

import static blockgth.runtime.Messages.error;

import blockgth.input.Time;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.linalg.wide.Lift;
import blockgth.runtime.Progress;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The whole matrix at many times. Each time is a remainder, which the {@link Series} covers, and a
 * number of intervals, whose binary digits name the {@link Power}s to multiply by.
 */
final class MatrixSquaring {
  /** A remainder below this share of its time is the rounding of that time. */
  private static final double ROUNDING = 4 * Vectors.EPS;

  private final Matrix[] results;
  private final boolean isCumulative;

  /** For each time, the steps that its result stands for so far, and the intervals still to go. */
  private final double[] covered;

  private final double[] intervals;
  private final Power power;
  private double interval = 1;

  /** The mean matrix over the present interval; only kept for cumulative results. */
  private Matrix mean;

  private MatrixSquaring(
      JumpChain chain,
      Optional<Series> given,
      double[] steps,
      boolean isCumulative,
      Matrix[] results) {
    this.results = results;
    this.isCumulative = isCumulative;
    covered = new double[steps.length];
    intervals = steps.clone();
    if (!given.isPresent()) {
      power = Power.of(chain);
      mean = isCumulative ? Matrix.identity(results[0].rows()).scaleInPlace(Lift.ONE) : null;
      return;
    }
    Series series = given.get();
    interval = Math.max(Series.INSTANT, series.interval(steps));
    if (!Double.isFinite(Vectors.max(steps) / interval)) {
      throw error("badInput.longTime", Vectors.max(steps) / chain.rate);
    }
    for (int k = 0; k < steps.length; k++) {
      double nearest = Math.rint(steps[k] / interval);
      boolean isWhole = Math.abs(steps[k] - nearest * interval) <= ROUNDING * steps[k];
      intervals[k] = isWhole ? nearest : Math.floor(steps[k] / interval);
      covered[k] = isWhole ? 0 : steps[k] - intervals[k] * interval;
      if (covered[k] > 0) {
        results[k].assign(shown(series.of(covered[k], isCumulative)));
      }
    }
    mean = isCumulative ? shown(series.of(interval, true)) : null;
    power = series.power(interval);
  }

  /** Each time takes a series and a product for every other binary digit. */
  static double nanos(JumpChain chain, double[] steps) {
    double doublings = Math.max(11, Math.getExponent(Vectors.max(steps) + 1) + 2);
    return (6 + doublings + (steps.length - 1) * (3 + doublings / 2)) * chain.productNanos();
  }

  /**
   * Writes the lifted matrices, or their means over each time, into zero results. Those may leave
   * out some last states that are never left.
   */
  static void fill(JumpChain chain, double[] steps, boolean isCumulative, Matrix[] results) {
    prepared(chain, steps, isCumulative, results).ifPresent(MatrixSquaring::multiply);
  }

  /** Returns the squaring that is still to do. The series' matrices are free after this. */
  private static Optional<MatrixSquaring> prepared(
      JumpChain chain, double[] steps, boolean isCumulative, Matrix[] results) {
    Optional<Series> series =
        chain.time == Time.DISCRETE ? Optional.empty() : Optional.of(new Series(chain));
    Optional<DoubleFunction<Matrix>> atOnce =
        series
            .filter(own -> Double.isFinite(Vectors.max(steps)))
            .flatMap(own -> own.atAnyTime(isCumulative));
    for (int k = 0; atOnce.isPresent() && k < steps.length; k++) {
      Progress.report("time", k, steps.length);
      results[k].assign(
          atOnce.get().apply(steps[k]).block(0, 0, results[k].rows(), results[k].cols()));
    }
    return atOnce.isPresent()
        ? Optional.empty()
        : Optional.of(new MatrixSquaring(chain, series, steps, isCumulative, results));
  }

  private void multiply() {
    for (int round = 0; Vectors.max(intervals) > 0; round++) {
      Progress.report("squaring", round, 0);
      if (round > 0) {
        if (isCumulative) {
          advance(mean, interval);
        }
        power.square(intervals, isCumulative);
        interval *= 2;
      }
      for (int k = 0; k < results.length; k++) {
        double left = power.isSettled() && !isCumulative ? Math.min(1, intervals[k]) : intervals[k];
        intervals[k] = Math.floor(left / 2);
        if (left > 2 * intervals[k]) {
          advance(results[k], covered[k]);
          covered[k] += interval;
        }
      }
    }
    for (int k = 0; k < results.length; k++) {
      for (int i = 0; covered[k] == 0 && i < results[k].rows(); i++) {
        results[k].set(i, i, Lift.ONE);
      }
    }
  }

  /** Moves the matrix of so many steps on by the present interval. */
  private void advance(Matrix matrix, double steps) {
    if (steps == 0) {
      matrix.assign(isCumulative ? mean : shown(power.matrix()));
      return;
    }
    Matrix spare = shown(power.scratch());
    JumpChain.unlifted(Products.addTo(spare, matrix, shown(power.matrix())));
    if (isCumulative) {
      Squaring.average(spare, steps, mean, interval);
    }
    matrix.assign(spare);
  }

  private Matrix shown(Matrix whole) {
    return whole.block(0, 0, results[0].rows(), results[0].cols());
  }
}
