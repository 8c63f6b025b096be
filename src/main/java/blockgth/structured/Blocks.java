package blockgth.structured;

import blockgth.error.ErrorId;
import blockgth.finite.RowTotals;
import blockgth.finite.Time;
import blockgth.finite.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The repeating rows of a chain that moves one level at a time in one direction and may jump in the
 * other. For M/G/1 type the step is down and the jumps are up; for GI/M/1 type the reverse.
 */
public final class Blocks {
  // Flows are rates times probabilities, and must leave those their range.
  private static final double SMALLEST_RATE = 1e-100;
  private static final double LARGEST_RATE = 1e100;

  private static final double ROUNDING = 64 * Vectors.EPS;

  final Time time;
  final int size;
  final Matrix step;

  /** Nonnegative: its diagonal is the probability of staying, or 0 for a generator. */
  final Matrix local;

  final Tail tail;
  final double largestRate;
  private final Strip jumps;

  private Blocks(Sequence a, RowTotals totals, Time time) {
    this.time = time;
    size = a.blocks.rows();
    step = Sequence.withoutNoise(a.blocks.columns(0, size));
    local = Validation.cleaned(a.blocks.columns(size, size), totals, time);
    jumps = a.jumpsFrom(2 * size, size);
    tail = a.tail;
    largestRate = totals.largestLeaving();
    if (largestRate > LARGEST_RATE || (largestRate > 0 && largestRate < SMALLEST_RATE)) {
      throw Messages.error(
          ErrorId.BAD_INPUT,
          "The largest exit rate in {} is {}, outside {} to {}. Change the unit of time, which"
              + " leaves the probabilities as they are.",
          a.name,
          largestRate,
          SMALLEST_RATE,
          LARGEST_RATE);
    }
  }

  private Blocks(Blocks smaller) {
    time = smaller.time;
    size = smaller.size + 1;
    step = new Strip(smaller.step, smaller.size).withOneMorePhase().matrix;
    local = new Strip(smaller.local, smaller.size).withOneMorePhase().matrix;
    jumps = Strip.zeros(size, size, 0);
    tail = Tail.none();
    largestRate = smaller.largestRate;
  }

  /** Returns the step and the local block with one more phase, which neither touches. */
  Blocks withOneMorePhase() {
    return new Blocks(this);
  }

  /** Checks the sequence step, local, jumps by itself. */
  public static Blocks of(Sequence a, Validation validation) {
    return of(padded(a), Collections.emptyList(), validation);
  }

  /** Checks a {@link #padded} sequence together with the rows of the boundary levels. */
  static Blocks of(Sequence a, List<RowTotals> boundary, Validation validation) {
    int size = a.blocks.rows();
    List<RowTotals> levels = new ArrayList<>();
    levels.add(a.addTo(new RowTotals(a.name, size), 0, size, size));
    levels.addAll(boundary);
    return new Blocks(a, levels.get(0), validation.check(levels, new Strip(a.blocks, size)::sum));
  }

  /** Checks the layout, and adds zero blocks to a sequence that ends before its first jump. */
  static Sequence padded(Sequence a) {
    int size = a.blocks.rows();
    a.requireLayout(size, size);
    int missing = 3 * size - a.blocks.cols();
    return missing <= 0
        ? a
        : new Sequence(a.name, Matrix.beside(a.blocks, Matrix.zeros(size, missing)), a.tail);
  }

  /** Returns jumps of which at least the first {@code exact} are not lumped. */
  Jumps jumps(long exact) {
    return tail.jumps(jumps, exact);
  }

  /** Returns the jump blocks as they were given, which {@link #tail} continues. */
  Strip givenJumps() {
    return jumps;
  }

  /** Returns the local block as a generator has it, whatever the kind of time. */
  Matrix localRates(Jumps far) {
    double[] moving = Vectors.add(step.rowSums(), far.blocks.matrix.rowSums());
    return Time.CONTINUOUS.complete(local.copy(), moving);
  }

  /** Returns the infinity norm of the step plus the other terms of the equation for G or R. */
  double residual(Matrix otherTerms) {
    return Vectors.max(otherTerms.scale(-1).distances(step).rowSums());
  }

  /** Returns the largest exit rate of these rows and of the given levels. */
  double largestRate(List<RowTotals> levels) {
    return levels.stream().mapToDouble(RowTotals::largestLeaving).reduce(largestRate, Math::max);
  }

  /** Returns the rate of uniformization: 1 in discrete time, else the one asked for or needed. */
  double uniformRate(double asked, double needed) {
    if (time == Time.DISCRETE) {
      // Typed decimals can exceed 1 in a row whose diagonal has nothing to absorb that with.
      return largestRate > 1 + ROUNDING ? largestRate : 1;
    } else if (Double.isNaN(asked)) {
      return needed > 0 ? needed : 1;
    } else if (asked > 0 && asked >= needed * (1 - ROUNDING) && Double.isFinite(asked)) {
      return asked;
    }
    throw Messages.error(
        ErrorId.BAD_OPTION,
        "'Rate' is {}. Give at least the largest exit rate, {}.",
        asked,
        needed);
  }

  /** Returns step, local and the given jumps as transition probabilities at the given rate. */
  Strip uniformized(Jumps far, double rate) {
    Matrix all = Matrix.beside(step, local, far.blocks.matrix);
    for (int i = 0; (time == Time.CONTINUOUS || rate > 1) && i < size; i++) {
      double spare = rate - all.rowSum(i);
      all.set(i, size + i, spare > 8 * Vectors.EPS * rate ? spare : 0);
    }
    return new Strip(all.scale(1 / rate), size);
  }
}
