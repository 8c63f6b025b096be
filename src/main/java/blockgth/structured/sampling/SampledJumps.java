package blockgth.structured.sampling;

import static blockgth.runtime.Messages.error;

import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.BlockSequence;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.JumpLaw;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;

/**
 * Decides how much of a block function to evaluate. Every such decision is made here.
 *
 * <p>A light tail is sampled until the rows are complete and the last blocks are negligible beside
 * those that the result depends on. A heavy one ends in a lump, which the user's tail sums give. No
 * finite sample can rule out a rare jump after a long gap, so the distances below are empirical.
 */
public final class SampledJumps implements JumpLaw {
  /** How far beyond the need a tail may take to become negligible, or missing mass to turn up. */
  private static final int LONGEST_SEARCH = 1 << 16;

  /** How far blocks are searched for mass that the rows may lack for another reason. */
  private static final int DOUBTFUL_SEARCH = 4096;

  /** So many zeros end a sequence whose rows are complete. */
  private static final int ENDING_ZEROS = 24;

  /** A jump too rare to show in the sums of the rows is still found up to this length. */
  private static final int RARE_JUMP_SEARCH = 320;

  /** Probes at the powers of two up to this one show a rare mode of the jumps, and the decay. */
  private static final int FARTHEST_PROBE = 1 << 14;

  /** Tail sums are first used and checked here, so they may be formulas for large k. */
  private static final int FIRST_LUMP = 256;

  /** The relative error up to which tail sums stand for their blocks without a second look. */
  private static final double TRUSTED_SUMS = 1e-12;

  private final BlockSamples samples;
  private final Optional<TailSums> tail;
  private final Optional<Matrix> mean;
  private final Optional<Matrix> secondMoment;
  private final RowBudget budget;
  private int moment;
  private boolean isChecked;

  private final boolean takesTail;

  /** The jump beyond the farthest mode that a probe has shown. */
  private long pastModes;

  private long farthest;
  private boolean guesses;
  private long firstNotFinite;

  /** Takes the highest moment of the jumps that the results depend on. */
  SampledJumps(BlockSamples samples, FunctionSequence given, RowBudget budget, int moment) {
    this.samples = samples;
    tail =
        given.tail.map(
            sums -> new TailSums(sums, samples, budget.noise, budget.validation.warnings));
    mean = given.mean;
    secondMoment = given.secondMoment;
    takesTail = given.takesTail;
    this.budget = budget;
    this.moment = moment;
  }

  @Override
  public JumpBlocks jumps(long exact, long margin) {
    if (tail.isPresent()) {
      return withTail(tail.get(), exact, margin);
    } else if (sampleUntilNegligible(exact, Optional.empty())) {
      return light(exact);
    }
    String name = samples.name;
    throw takesTail
        ? error("needsTail.sums", name, samples.count(), name, name)
        : error("needsTail.lightOnly", name, samples.count());
  }

  @Override
  public JumpBlocks farthest() {
    JumpBlocks usual = jumps(0, 0);
    if (usual.lumped || !usual.isCut() || !budget.isExact()) {
      return usual;
    }
    farthest = farthest > 0 ? farthest : Math.max(FARTHEST_PROBE, 2L * samples.count());
    BlockDecay decay = new BlockDecay(samples.blocks());
    boolean hasFailed = false;
    while (!hasFailed && !samples.isBroken() && !hasEnded(decay, 0) && samples.count() < farthest) {
      try {
        samples.extendTo(samples.count() + 8L + samples.count() / 2, budget.noise);
      } catch (RuntimeException e) {
        // No probability depends on these blocks, so the function need not answer for them.
        Progress.stopIfInterrupted();
        hasFailed = true;
      }
      decay = new BlockDecay(samples.blocks());
    }
    boolean hasStopped = hasEnded(decay, 0) && decay.endsAtCliff() && overflowAt(decay) == 0;
    return JumpBlocks.bounded(samples.blocks()).cut(!hasStopped);
  }

  @Override
  public Optional<Matrix> sumAbove(long levels) {
    return tail.flatMap(sums -> sums.probeAbove(levels));
  }

  /** Returns the highest moment of the jumps that the samples determine. */
  int moment() {
    return moment;
  }

  /** Throws if blocks were lost to overflow, and a trial solve with a guess at them disagrees. */
  void requireHarmlessOverflow(BooleanSupplier trialAgrees) {
    if (firstNotFinite > 0) {
      guesses = true;
      boolean isHarmless = trialAgrees.getAsBoolean();
      guesses = false;
      if (!isHarmless) {
        throw samples.overflow(new BlockDecay(samples.blocks()).last + 1L, firstNotFinite);
      }
    }
  }

  /** Runs the checks that should not come before a solver's own objections. */
  void finish() {
    tail.ifPresent(sums -> sums.requireAgreement(true));
  }

  private JumpBlocks withTail(TailSums sums, long exact, long margin) {
    long far = Math.max(FIRST_LUMP, exact) + LONGEST_SEARCH;
    boolean isLight =
        sums.isNegligible(far, Math.max(1, exact)) && sampleUntilNegligible(exact, tail);
    if (!isLight) {
      samples.extendTo(Math.max(FIRST_LUMP, exact + margin), budget.noise);
      samples.requireUnbroken();
    }
    if (!isChecked) {
      sums.requireAgreement(false);
    }
    Matrix lump = Matrix.zeros(0, 0);
    if (!isLight) {
      lump = sums.above(samples.count());
      if (!sums.hasDigits(exact, TRUSTED_SUMS) && sums.isFlatAt(far)) {
        // The sums have run out of digits, and the blocks have not.
        isLight = sampleUntilNegligible(exact, Optional.empty());
        lump = isLight ? lump : refined(sums.above(samples.count()));
      }
    }
    JumpBlocks jumps = isLight ? light(exact) : lumped(sums, lump);
    isChecked = true;
    return jumps;
  }

  private Matrix refined(Matrix noisy) {
    Matrix estimate = new BlockDecay(samples.blocks()).powerLawRemainder();
    estimate.dropBelow(0);
    return estimate.distances(noisy).largestRowSum() <= budget.noise ? estimate : noisy;
  }

  private JumpBlocks lumped(TailSums sums, Matrix lump) {
    BlockRow blocks = new BlockRow(Matrix.beside(samples.blocks().matrix, lump), samples.width);
    if (!mean.isPresent()) {
      return JumpBlocks.lumped(blocks, lump.copy().scaleInPlace(Double.NaN), 0);
    }
    Matrix excess = sums.excess(mean.get(), blocks);
    Optional<Matrix> second = secondMoment.map(given -> sums.secondExcess(given, blocks, excess));
    if (!isChecked) {
      sums.requireMoment(1, mean.get(), excess);
      second.ifPresent(own -> sums.requireMoment(2, secondMoment.get(), own));
    }
    excess.dropBelow(0);
    return JumpBlocks.lumped(blocks, excess, Vectors.EPS * mean.get().largestRowSum())
        .withSecondExcess(second);
  }

  /** Returns false if the search ends first. */
  private boolean sampleUntilNegligible(long exact, Optional<TailSums> witness) {
    for (; ; ) {
      int count = samples.count();
      BlockDecay decay = new BlockDecay(samples.blocks());
      if (samples.isBroken()) {
        boolean hadEnded = decay.hasFaded() || decay.last < count;
        if (!hadEnded || budget.shortfall(samples.blocks()) > Tolerances.QUADRATURE) {
          throw samples.overflow(
              decay.last > 0 && decay.last + 8 > count ? decay.last + 1L : count + 1L, count + 1L);
        }
        return true;
      }
      if (count >= DOUBTFUL_SEARCH && budget.isExceededBy(samples.blocks())) {
        return true; // The check of the rows then names the fault.
      }
      boolean isSearchOver = count >= exact + LONGEST_SEARCH;
      boolean hasDiedOut =
          hasEnded(decay, exact)
              || decay.isNegligibleBy(count, exact, moment)
              || (!budget.isExact() && decay.isDownToNoise(budget.noise));
      // A tail that is too heavy only for the higher moments still gives the rest.
      while (isSearchOver && !hasDiedOut && moment > 2) {
        hasDiedOut = decay.isNegligibleBy(count, exact, --moment);
      }
      boolean seeks = hasDiedOut && seeksMissingMass();
      if (isSearchOver
          || (hasDiedOut
              && !seeks
              && witness.map(sums -> sums.isNegligible(count, Math.max(1, exact))).orElse(true)
              && isPastAllModes(decay))) {
        return hasDiedOut;
      }
      String stage =
          seeks ? "seeking what the rows lack (see the option Precision), block" : "block";
      Progress.report(stage, count, 0);
      long step =
          Math.max(8, count < exact ? Math.min(count / 4, exact - count + 8) : (count - exact) / 6);
      samples.extendTo(count + step, budget.noise);
    }
  }

  /** A mode too rare to show in the rows' sums still shows as a probe above the one before. */
  private boolean isPastAllModes(BlockDecay decay) {
    if (!budget.isExact()) {
      return true;
    }
    long[] at =
        LongStream.iterate(FARTHEST_PROBE, k -> k / 2)
            .limit(Integer.numberOfTrailingZeros(FARTHEST_PROBE))
            .filter(k -> k > samples.count())
            .sorted()
            .toArray();
    BlockRow probes = samples.probeInTurn(at);
    Matrix before = decay.lastBlocks();
    for (int p = 0; p < probes.count() && probes.block(p).isFinite(); p++) {
      Matrix block = BlockSequence.withoutNoise(probes.block(p));
      pastModes = block.isAtMost(1, before) ? pastModes : Math.max(pastModes, 2 * at[p]);
      before = block;
    }
    return samples.count() >= pastModes;
  }

  private boolean hasEnded(BlockDecay decay, long exact) {
    int count = samples.count();
    return count - decay.last >= Math.max(ENDING_ZEROS, 2L * decay.longestGap)
        && (decay.hasFaded() || count >= Math.min(Math.max(exact, ENDING_ZEROS), RARE_JUMP_SEARCH));
  }

  private boolean seeksMissingMass() {
    double shortfall = budget.shortfall(samples.blocks());
    boolean mayBeMeant =
        budget.mayFallShort
            || shortfall
                <= budget.validation.rounding(Math.min(samples.count(), DOUBTFUL_SEARCH / 8));
    return shortfall > 0 && (!mayBeMeant || samples.count() < DOUBTFUL_SEARCH);
  }

  private JumpBlocks light(long exact) {
    BlockDecay decay = new BlockDecay(samples.blocks());
    long overflow =
        decay.endsAtCliff() && !decay.isNegligibleBy(decay.last, exact, moment)
            ? overflowAt(decay)
            : 0;
    firstNotFinite = Math.max(firstNotFinite, overflow);
    return JumpBlocks.bounded(
            overflow > 0 && guesses ? decay.continuedGeometrically(exact) : samples.blocks())
        .cut(decay.hasFaded());
  }

  /**
   * Returns an index at which the function is not finite, or 0. A denominator that overflows gives
   * zeros, until the numerator follows and gives NaN.
   */
  private long overflowAt(BlockDecay decay) {
    if (samples.isBroken()) {
      return samples.count() + 1L;
    }
    for (long k = 2L * decay.last; decay.last < samples.count() && k <= 32L * decay.last; k *= 2) {
      Optional<BlockRow> block = samples.probe(k);
      if (!block.isPresent() || !block.get().matrix.isFinite()) {
        return block.isPresent() ? k : 0;
      }
    }
    return 0;
  }
}
