package blockgth.finite.transients;

import blockgth.input.Time;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The distribution of a stiff chain, from the {@link Power}s that make up each time. */
final class Squaring {
  /** Times of up to so many steps are left to {@link Uniformization}. */
  static final double FEWEST_STEPS = 32;

  private Squaring() {}

  /** The series and the shortest interval take about eight products beyond the doublings. */
  static double nanos(JumpChain chain, double steps) {
    return (Math.getExponent(steps + 1) + 8) * chain.productNanos();
  }

  static double doubles(JumpChain chain) {
    return (Series.POWERS + 2.0) * chain.size() * chain.size();
  }

  /** Returns what {@link Uniformization#of} does. */
  static Matrix of(JumpChain chain, double[] start, double[] steps, boolean isCumulative) {
    int count = steps.length;
    Power power;
    double interval = 1;
    if (chain.time == Time.DISCRETE) {
      power = Power.of(chain);
    } else {
      Series series = new Series(chain);
      // A power of two divides every time without rounding.
      interval =
          Math.scalb(
              1.0,
              Math.getExponent(
                  series.interval(
                      Arrays.stream(steps).filter(own -> own > FEWEST_STEPS).toArray())));
      power = series.power(interval);
    }

    // One more row follows the mean distribution over an interval as that doubles.
    double[] covered = Arrays.copyOf(steps, count + 1);
    covered[count] = interval;
    double[] intervals = new double[count];
    for (int i = 0; i < count; i++) {
      intervals[i] = steps[i] > FEWEST_STEPS ? Math.floor(steps[i] / interval) : 0;
      covered[i] = steps[i] - intervals[i] * interval;
    }
    Matrix rows = Uniformization.of(chain, start, covered, isCumulative);
    for (int round = 0; Vectors.max(intervals) > 0; ) {
      Progress.report("squaring", round, 0);
      // Near the end, a few products with the rows are cheaper than one more square.
      boolean squares =
          Vectors.max(intervals) * Math.max(16, count) > 2.0 * chain.size()
              && Vectors.max(intervals) > 1;
      IntPredicate moves =
          i ->
              i == count
                  ? squares && isCumulative
                  : squares ? intervals[i] % 2 == 1 : intervals[i] > 0;
      int[] moving = IntStream.rangeClosed(0, count).filter(moves).toArray();
      advance(rows, moving, power.matrix(), covered, isCumulative);
      Arrays.setAll(
          intervals, i -> squares ? Math.floor(intervals[i] / 2) : Math.max(0, intervals[i] - 1));
      if (squares) {
        power.square(intervals, isCumulative);
        round++;
      }
    }
    return Uniformization.lifted(rows.rows(0, count));
  }

  /** Moves some rows on by the present interval, whose own row is the last. */
  private static void advance(
      Matrix rows, int[] moving, Matrix power, double[] covered, boolean isCumulative) {
    int own = rows.rows() - 1;
    double interval = covered[own];
    Matrix moved =
        JumpChain.unlifted(Products.of(rows.select(moving, Vectors.range(0, rows.cols())), power));
    for (int k = 0; k < moving.length; k++) {
      Matrix row = moved.rows(k, 1);
      if (isCumulative) {
        average(row, covered[moving[k]], rows.rows(own, 1), interval);
      }
      rows.rows(moving[k], 1).assign(row);
      covered[moving[k]] += interval;
    }
  }

  /** Overwrites the mean over one stretch of time with that over it and another. */
  static void average(Matrix mean, double length, Matrix other, double otherLength) {
    double share = length / (length + otherLength);
    double otherShare = otherLength / (length + otherLength);
    for (int i = 0; i < mean.rows(); i++) {
      for (int j = 0; j < mean.cols(); j++) {
        mean.set(i, j, share * mean.get(i, j) + otherShare * other.get(i, j));
      }
    }
  }
}
