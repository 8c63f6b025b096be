package blockgth.structured.passage;

import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.Vectors;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.drift.PhaseProcess;
import java.util.Optional;
import java.util.function.Function;

/** G for jumps that end with their last block, whether or not that is a lump. */
public final class MinimalG {
  /** Jumps that end further than this from a level are first tried as one lump. Empirical. */
  public static final int FIRST_MARGIN = 128;

  /** The relative error that lumping may leave in an entry. */
  private static final double LUMPING_ERROR = 1e-14;

  final Matrix g;

  /** The probability of never stepping below the starting level: 1 - G 1. */
  final double[] escape;

  final int rounds;

  final String method;

  MinimalG(Matrix g, double[] escape, int rounds, String method) {
    this.method = method;
    this.g = g;
    this.escape = escape;
    this.rounds = rounds;
  }

  static MinimalG of(RepeatingRows blocks, JumpBlocks jumps, PhaseProcess phases) {
    int[] trapEnds = phases.trapEnds();
    boolean recurrent = trapEnds.length == 0 && phases.lumpedStepsWin();
    if (recurrent
        && !jumps.lumped
        && blocks.levelsPerGroup > 1
        && blocks.size >= CyclicReduction.SMALLEST_SIZE) {
      Optional<LadderIteration> ladder = LadderIteration.solve(blocks, jumps);
      if (ladder.isPresent()) {
        return new MinimalG(
            ladder.get().g, new double[blocks.size], ladder.get().rounds, LadderIteration.METHOD);
      }
    }
    GBracket closure = new GBracket(phases);
    if (recurrent && jumps.longest() == 1 && blocks.size >= CyclicReduction.SMALLEST_SIZE) {
      Optional<CyclicReduction> reduced = CyclicReduction.solve(blocks, jumps.lastBlock(), closure);
      if (reduced.isPresent()) {
        return new MinimalG(
            reduced.get().g, new double[blocks.size], reduced.get().rounds, CyclicReduction.METHOD);
      }
    }
    Function<IntervalExits, Optional<Matrix>> closed =
        each -> recurrent ? closure.close(each) : Optional.empty();
    IntervalExits interval =
        IntervalExits.until(
            blocks,
            jumps,
            trapEnds,
            each -> closed.apply(each).isPresent() || each.bottomHasSettled(recurrent));
    return new MinimalG(
        closed.apply(interval).orElseGet(() -> interval.bottom().block(0).copy()),
        recurrent ? new double[blocks.size] : interval.bottom().from(1).matrix.rowSums(),
        interval.doublings() + 1,
        IntervalExits.METHOD);
  }

  boolean isStochastic() {
    return Vectors.max(escape) == 0;
  }

  /**
   * Returns whether the powers of G have settled so far that a lump does not harm a folded block.
   *
   * @param margin a power of two, by which the lump at least lies beyond that block
   */
  boolean settles(Matrix lump, Matrix folded, int margin) {
    Matrix power = power(margin);
    Matrix change =
        power
            .distances(Products.of(power, g))
            .addInPlace(power.distances(Products.of(power, power)));
    return Products.of(lump, change).isAtMost(LUMPING_ERROR, folded);
  }

  Matrix power(int exponent) {
    Matrix power = g;
    for (int k = 1; k < exponent; k *= 2) {
      power = Products.of(power, power);
      power = isStochastic() ? power.normalizeRowsInPlace() : power;
    }
    return power;
  }
}
