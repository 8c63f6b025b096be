package blockgth.structured.sampling;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.JumpLaw;
import java.util.Optional;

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

  /** How far cheap blocks are searched for mass that the rows may lack for another reason. */
  private static final int DOUBTFUL_SEARCH = 4096;

  /** So many zeros end a sequence whose rows are complete. */
  private static final int ENDING_ZEROS = 24;

  /** A jump too rare to show in the sums of the rows is still found up to this length. */
  private static final int RARE_JUMP_SEARCH = 320;

  /** Tail sums are first used and checked here, so they may be formulas for large k. */
  private static final int FIRST_LUMP = 256;

  /** The relative error up to which tail sums stand for their blocks without a second look. */
  private static final double TRUSTED_SUMS = 1e-12;

  private final BlockSamples samples;
  private final Optional<TailSums> tail;
  private final Optional<Matrix> mean;
  private final RowBudget budget;
  private int moment;
  private boolean isChecked;

  /** Costly blocks are sampled for jumps up to this length, until more prove to matter. */
  private long economy;

  private boolean isCutShort;
  private boolean guesses;
  private long firstNotFinite;

  /** Takes the highest moment of the jumps that the results depend on. */
  SampledJumps(
      BlockSamples samples,
      Optional<BlockFunction> tail,
      Optional<Matrix> mean,
      RowBudget budget,
      int moment) {
    this.samples = samples;
    this.tail = tail.map(sums -> new TailSums(sums, samples, budget.noise));
    this.mean = mean;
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
    throw error(
        ErrorId.NEEDS_TAIL,
        "{}(k) is not yet negligible at k = {}. Where the function takes it, give 'Tail{}', the sum"
            + " of the blocks above k, and for true probabilities 'Mean{}' too. Otherwise give a"
            + " finite list of blocks.",
        name,
        samples.count(),
        name,
        name);
  }

  /** Returns the highest moment of the jumps that the samples determine. */
  int moment() {
    return moment;
  }

  /** Returns whether blocks were left out that only a trial solve can show to be harmless. */
  boolean isCutShort() {
    return isCutShort;
  }

  /** Switches between ending at the cut and going on with a guess at the blocks beyond. */
  void guessBeyondCut(boolean on) {
    guesses = on;
  }

  /** Takes note that the blocks beyond the cut matter: samples further next time, or throws. */
  void needMore() {
    if (firstNotFinite > 0) {
      throw samples.overflow(new BlockDecay(samples.blocks()).last + 1L, firstNotFinite);
    }
    economy = samples.count() * 3L / 2;
    isCutShort = false;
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
      if (samples.isBroken()) {
        throw samples.overflow(samples.count() + 1L, samples.count() + 1L);
      }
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
    return Vectors.max(estimate.distances(noisy).rowSums()) <= budget.noise ? estimate : noisy;
  }

  private JumpBlocks lumped(TailSums sums, Matrix lump) {
    BlockRow blocks = new BlockRow(Matrix.beside(samples.blocks().matrix, lump), samples.width);
    if (!mean.isPresent()) {
      Matrix unknown = lump.copy();
      unknown.fill(Double.NaN);
      return JumpBlocks.lumped(blocks, unknown, 0);
    }
    Matrix excess = sums.excess(mean.get(), blocks);
    if (!isChecked) {
      sums.requireMean(mean.get(), excess, budget.warnings);
    }
    excess.dropBelow(0);
    return JumpBlocks.lumped(blocks, excess, Vectors.EPS * Vectors.max(mean.get().rowSums()));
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
      long need = needed(exact, decay);
      boolean isSearchOver = count >= exact + LONGEST_SEARCH;
      boolean hasDiedOut = hasEnded(decay, exact) || decay.isNegligibleBy(count, need, moment);
      // A tail that is too heavy only for the higher moments still gives the rest.
      while (isSearchOver && !hasDiedOut && moment > 2) {
        hasDiedOut = decay.isNegligibleBy(count, need, --moment);
      }
      if (isSearchOver
          || (hasDiedOut
              && !seeksMissingMass(decay)
              && witness.map(sums -> sums.isNegligible(count, Math.max(1, need))).orElse(true))) {
        return hasDiedOut;
      }
      long step =
          Math.max(8, count < need ? Math.min(count / 4, need - count + 8) : (count - need) / 6);
      samples.extendTo(count + step, budget.noise);
    }
  }

  private long needed(long exact, BlockDecay decay) {
    return samples.isCostly() && decay.hasFaded() && decay.isAtLeastGeometric()
        ? Math.min(exact, economy)
        : exact;
  }

  private boolean hasEnded(BlockDecay decay, long exact) {
    int count = samples.count();
    return count - decay.last >= Math.max(ENDING_ZEROS, 2L * decay.longestGap)
        && (decay.hasFaded() || count >= Math.min(Math.max(exact, ENDING_ZEROS), RARE_JUMP_SEARCH));
  }

  private boolean seeksMissingMass(BlockDecay decay) {
    double shortfall = budget.shortfall(samples.blocks());
    if (shortfall == 0) {
      return false;
    }
    boolean mayBeMeant =
        budget.mayFallShort || (decay.hasFaded() && shortfall <= Tolerances.QUADRATURE);
    return !mayBeMeant || (!samples.isCostly() && samples.count() < DOUBTFUL_SEARCH);
  }

  private JumpBlocks light(long exact) {
    BlockDecay decay = new BlockDecay(samples.blocks());
    boolean isCut = false;
    if (decay.hasFaded() && !decay.isNegligibleBy(decay.last, exact, moment)) {
      boolean stopsEarly = decay.last == samples.count();
      isCut =
          (decay.endsAtCliff() && overflows(decay))
              || (stopsEarly && !samples.isBroken() && needed(exact, decay) < exact);
    }
    isCutShort |= isCut;
    return JumpBlocks.bounded(
            isCut && guesses ? decay.continuedGeometrically(exact) : samples.blocks())
        .cut(decay.hasFaded());
  }

  /** A denominator that overflows gives zeros, until the numerator follows and gives NaN. */
  private boolean overflows(BlockDecay decay) {
    if (samples.isBroken()) {
      firstNotFinite = samples.count() + 1L;
    }
    for (long k = 2L * decay.last;
        firstNotFinite == 0 && decay.last < samples.count() && k <= 32L * decay.last;
        k *= 2) {
      Optional<BlockRow> block = samples.probe(k);
      if (!block.isPresent()) {
        break;
      }
      firstNotFinite = block.get().matrix.isFinite() ? 0 : k;
    }
    return firstNotFinite > 0;
  }
}
