package blockgth.queues.laws;

import static blockgth.runtime.Messages.error;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.JumpLaw;
import java.util.Arrays;
import java.util.Optional;

/**
 * The arrivals within a general time: block k is the probability of k of them, and of the phase at
 * its end. They are the steps of the uniformized arrivals, mixed by the law's Poisson weights
 * (Lucantoni, 1991). Safe for concurrent use.
 */
public final class ArrivalCounts {
  /** A light tail is listed down to underflow if that takes no more multiply-adds than this. */
  private static final double LISTING_WORK = 4e8;

  /** A step costs at least as much as so many multiply-adds. Empirical. */
  private static final double STEP_WORK = 3e3;

  /** Paths that are this much rarer than the lump are dropped. */
  private static final double NEGLIGIBLE = 1e-30;

  /** So many steps take a few seconds. */
  private static final long MOST_STEPS = 1 << 21;

  /** So many multiply-adds take minutes. */
  private static final double MOST_WORK = 1e11;

  /** Solvers ask for about this many more blocks next. */
  private static final int HEADROOM = 160;

  // Each batch of weights costs a tail, and is a chance to look at the work that is left.
  private static final int FIRST_STEPS = 64;
  private static final int MOST_FIRST_STEPS = 1024;

  private final Arrivals arrivals;
  private final GeneralLaw law;
  private JumpBlocks during;
  private JumpBlocks elapsed;

  public ArrivalCounts(Arrivals arrivals, TimeLaw time) {
    this.arrivals = arrivals;
    law = time.general.get();
    double rate = CountSteps.rateOf(arrivals);
    double perCount =
        Math.pow(arrivals.size, 3) * (arrivals.batches.length + 1) * arrivals.largestBatch;
    for (int steps = FIRST_STEPS; !time.isHeavy(); steps *= 2) {
      double work = steps * (STEP_WORK + (arrivals.isPoisson() ? 0 : steps * perCount / 2));
      // Deterministic service with several servers needs the whole list.
      if (work > LISTING_WORK && !(time.isDeterministic() && steps < MOST_STEPS)) {
        break;
      } else if (law.beyond(rate, steps, 0) < Vectors.TINY) {
        find((long) steps * arrivals.largestBatch);
        break;
      }
    }
  }

  /** Returns the blocks from count 0 on, of which at least so many come before any lump. */
  public synchronized JumpBlocks during(long exact) {
    if (during == null || (during.lumped && during.longest() <= exact)) {
      find(exact + HEADROOM);
    }
    return during.lumped ? during.shortened((int) exact + 1) : during;
  }

  /** Returns likewise the mean part of the time for which so many have arrived, by phase. */
  public synchronized JumpBlocks elapsed(long exact) {
    during(exact);
    return elapsed.lumped ? elapsed.shortened((int) exact + 1) : elapsed;
  }

  /** Returns a low estimate of the blocks from a far count on: a time that brings twice as many. */
  public Matrix roughlyBeyond(long count) {
    double[] chances = new double[arrivals.size];
    Arrays.fill(chances, law.beyond(arrivals.rate, 2 * count, 0));
    return Products.of(Matrix.column(chances), Matrix.row(arrivals.shares));
  }

  private void find(long exact) {
    JumpLaw.requireRoom(arrivals.size, arrivals.size, exact);
    int limit = (int) exact;
    CountSteps steps = new CountSteps(arrivals, limit);
    double rate = steps.rate;
    double floor =
        Math.max(Vectors.TINY, NEGLIGIBLE * law.beyond(rate, (long) (2 * limit / steps.pace), 0));
    long mixing = steps.mixingSteps(2 * MOST_STEPS);
    long most = MOST_STEPS + 8L * limit;
    if (Math.max((double) mixing, limit / steps.pace) > most
        && law.beyond(rate, most, 0) > Vectors.TINY) {
      throw error("tooLarge.arrivalSteps", limit);
    }
    BlockRow ends = steps.newTally();
    BlockRow times = steps.newTally();
    // A quarter of the way to the limit, steps cost about their average.
    long quarter = (long) (limit / steps.pace / 4);
    double sure = law.beyond(rate, quarter, 0) > Vectors.TINY ? quarter : 0;
    long done = 0;
    double left = 1;
    while (left > Vectors.TINY && !(steps.hasPassed() && done >= mixing)) {
      double later = Math.max(sure, (double) Math.max(1, done));
      double ahead = Math.min(limit / steps.pace, 4 * later);
      if (done > 2 * most || steps.workAt(later, mixing) * ahead > MOST_WORK) {
        throw error("tooLarge.arrivalSteps", limit);
      }
      int count = (int) (done == 0 ? Math.min(limit, MOST_FIRST_STEPS) : FIRST_STEPS + done / 4);
      double[] masses = law.masses(rate, done, count);
      double[] tails = law.tails(rate, done, masses);
      for (int k = 0; k < masses.length && left > Vectors.TINY; k++) {
        Progress.report("counting arrivals, step", done++, 0);
        left = tails[k];
        steps.addTo(ends, masses[k]);
        steps.addTo(times, left / rate);
        steps.advance(floor / left);
      }
    }
    if (left > Vectors.TINY) {
      double first = law.beyond(rate, done, 1);
      double second = law.beyond(rate, done, 2);
      steps.addRest(ends, left, first, second);
      steps.addRest(times, first / rate, second / rate);
    }
    during = blocksOf(ends, limit);
    elapsed = blocksOf(times, limit).withSecondExcess(Optional.empty());
  }

  private static JumpBlocks blocksOf(BlockRow tally, int limit) {
    BlockRow all = tally.eachTransposed();
    all.matrix.dropBelow(Double.MIN_NORMAL);
    if (all.block(limit).isZero()) {
      return JumpBlocks.bounded(all.range(0, limit)).cut(true);
    }
    Matrix excess = all.block(limit + 1);
    return JumpBlocks.lumped(all.range(0, limit + 1L), excess, 0)
        .withSecondExcess(Optional.of(all.block(limit + 2).addInPlace(excess)));
  }
}
