package blockgth.queues.laws;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpLaw;
import java.util.stream.IntStream;

/**
 * The number of arrivals and their phase, step by step of the uniformized process. Counts from a
 * limit on are kept only by the binomial moments of their excess over it.
 */
final class CountSteps {
  /** A chance to stay in each phase makes the steps aperiodic. */
  private static final double LAZINESS = 1.125;

  /** Powers this close to their limit are there up to rounding when squared. */
  private static final double MIXED = 1e-9;

  /** Steps per unit of time. */
  final double rate;

  /** Arrivals per step. */
  final double pace;

  private final int size;
  private final int limit;
  private final int[] batches;

  /** Block k is the transposed step with k arrivals. */
  private final BlockRow step;

  /** The transposed sums of the steps, each times binomial(k, order). */
  private final Matrix[] weighted = new Matrix[3];

  // Block k is the transposed probability of k arrivals, for k in the band from low up to high.
  private BlockRow counts;
  private BlockRow spare;
  private int low;
  private int high = 1;

  // The band's steps, its width at their last power of two, and the exponent of its growth.
  private long taken;
  private int lastWidth = 1;
  private double widening;

  /** The transposed E[binomial(count - limit, order); count >= limit]. */
  private Matrix[] passed = new Matrix[3];

  CountSteps(Arrivals arrivals, int limit) {
    this.limit = limit;
    size = arrivals.size;
    rate = rateOf(arrivals);
    pace = arrivals.rate / rate;
    step = arrivals.blocks.eachTransposed();
    double[] leaving = arrivals.blocks.matrix.rowSums();
    for (int i = 0; i < size; i++) {
      step.matrix.set(i, i, rate - leaving[i]);
    }
    Vectors.divideInPlace(step.matrix.data, rate);
    batches = IntStream.range(0, step.count()).filter(k -> !step.block(k).isZero()).toArray();
    for (int order = 0; order < passed.length; order++) {
      passed[order] = Matrix.zeros(size, size);
      weighted[order] = Matrix.zeros(size, size);
      for (int k : batches) {
        add(weighted[order], Poisson.binomial(k, order), step.block(k));
      }
    }
    JumpLaw.requireRoom(size, size, (long) limit + step.count());
    counts = BlockRow.zeros(size, size, (long) limit + step.count());
    spare = counts.copy();
    counts.block(0).assign(Matrix.identity(size));
  }

  static double rateOf(Arrivals arrivals) {
    return arrivals.blocks.matrix.largestRowSum() * (arrivals.size > 1 ? LAZINESS : 1);
  }

  /** Returns after how many steps the phase has forgotten its start, or the given most. */
  long mixingSteps(long most) {
    Matrix power = weighted[0].transposed();
    long steps = 1;
    for (; steps < most; steps *= 2) {
      Matrix square = Products.of(power, power).normalizeRowsInPlace();
      Matrix first = Products.of(Matrix.column(Vectors.ones(size)), square.rows(0, 1));
      if (power.distances(first).isAtMost(MIXED, first)) {
        return 2 * steps;
      }
      power = square;
    }
    return steps;
  }

  /**
   * Returns about how many multiply-adds a later step takes, those in the kernel at an eighth.
   * Until the phase mixes, the band widens at least as it did in the last doubling of the steps.
   */
  double workAt(double later, long mixing) {
    double power = later < (double) mixing ? widening : Math.min(widening, 0.5);
    double width = (high - low) * Math.pow(later / (double) Math.max(1, taken), power);
    return Math.min(width, limit) * size * size * (2 + size * batches.length / 8.0);
  }

  boolean hasPassed() {
    return low >= high;
  }

  /** Returns a zero tally: the transposed blocks below the limit, then the three moments. */
  BlockRow newTally() {
    return BlockRow.zeros(size, size, (long) limit + passed.length);
  }

  void addTo(BlockRow tally, double weight) {
    add(tally.range(low, high).matrix, weight, counts.range(low, high).matrix);
    for (int order = 0; order < passed.length; order++) {
      add(tally.block(limit + order), weight, passed[order]);
    }
  }

  /**
   * Adds all later steps, once the counts have passed the limit and the phase has mixed. The
   * moments then grow as polynomials, and only the sums of the rows of the last one matter.
   *
   * @param weights the sums of the weights of r more steps, each times binomial(r, order)
   */
  void addRest(BlockRow tally, double... weights) {
    Matrix[] rise = {
      Matrix.zeros(size, size),
      passed[0].copy().scaleInPlace(pace),
      Products.addTo(Products.of(weighted[1], passed[1]), weighted[2], passed[0])
    };
    for (int order = 0; order < passed.length; order++) {
      add(tally.block(limit + order), weights[0], passed[order]);
      add(tally.block(limit + order), order > 0 ? weights[1] : 0, rise[order]);
    }
    if (weights.length > 2) {
      add(tally.block(limit + 2), weights[2] * pace, rise[1]);
    }
  }

  /** Takes one step, and drops the counts at the ends of the band that lie below the floor. */
  void advance(double floor) {
    Matrix[] next = new Matrix[passed.length];
    for (int order = 0; order < next.length; order++) {
      next[order] = Matrix.zeros(size, size);
      for (int part = 0; part <= order; part++) {
        Products.addTo(next[order], weighted[part], passed[order - part]);
      }
    }
    passed = next;
    if (hasPassed()) {
      return;
    }
    if (Long.bitCount(++taken) == 1) {
      widening = Math.max(0, Math.log((double) (high - low) / lastWidth) / Math.log(2));
      lastWidth = high - low;
    }
    int end = high + step.count() - 1;
    spare.range(low, end).matrix.fill(0);
    for (int k : batches) {
      Products.addTo(
          spare.range((long) low + k, (long) high + k).matrix,
          step.block(k),
          counts.range(low, high).matrix);
    }
    BlockRow reached = spare;
    spare = counts;
    counts = reached;
    for (int k = limit; k < end; k++) {
      for (int order = 0; order < passed.length; order++) {
        add(passed[order], Poisson.binomial(k - limit, order), counts.block(k));
      }
    }
    high = Math.min(end, limit);
    while (low < high && counts.block(low).largestRowSum() < floor) {
      low++;
    }
    while (low < high && counts.block(high - 1).largestRowSum() < floor) {
      high--;
    }
  }

  private static void add(Matrix sum, double factor, Matrix part) {
    for (int i = 0; factor > 0 && i < part.rows(); i++) {
      int to = sum.start(i);
      int from = part.start(i);
      for (int j = 0; j < part.cols(); j++) {
        sum.data[to + j] += factor * part.data[from + j];
      }
    }
  }
}
