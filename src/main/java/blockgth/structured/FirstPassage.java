package blockgth.structured;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.linalg.MMatrix;
import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import java.util.Optional;
import java.util.function.Function;

/** G, the minimal solution of G = A(-1) + A0 G + A1 G^2 + ..., and what follows from it. */
public final class FirstPassage {
  /** Jumps that end further than this from a level are first tried as one lump. Empirical. */
  static final int FIRST_MARGIN = 128;

  /** The work for G grows with the square of the margin, and here takes minutes. */
  private static final int LAST_MARGIN = 1 << 13;

  /** The relative error that lumping may leave in an entry. */
  private static final double LUMPING_ERROR = 1e-14;

  final Matrix g;
  final PhaseProcess phases;
  private final Blocks blocks;
  private final Jumps jumps;

  /** The probability of never stepping below the starting level: 1 - G 1. */
  private final double[] escape;

  private final int doublings;

  private FirstPassage(Blocks blocks, Jumps jumps, PhaseProcess phases) {
    this.blocks = blocks;
    this.jumps = jumps;
    this.phases = phases;
    int[] trapEnds = phases.trapEnds();
    boolean recurrent = trapEnds.length == 0 && phases.lumpedStepsWin();
    Closure closure = new Closure(phases);
    CyclicReduction reduction = new CyclicReduction();
    Optional<Matrix> reduced =
        recurrent && jumps.longest() == 1 && blocks.size >= CyclicReduction.SMALLEST_SIZE
            ? reduction.solve(blocks, jumps.lastBlock(), closure)
            : Optional.empty();
    if (reduced.isPresent()) {
      g = reduced.get();
      escape = new double[blocks.size];
      doublings = reduction.rounds();
      return;
    }
    Function<Interval, Optional<Matrix>> closed =
        each -> recurrent ? closure.close(each) : Optional.empty();
    Interval interval =
        Interval.until(
            blocks,
            jumps,
            trapEnds,
            each -> closed.apply(each).isPresent() || each.bottomHasSettled(recurrent));
    g = closed.apply(interval).orElseGet(() -> interval.bottom().block(0).copy());
    escape = recurrent ? new double[blocks.size] : interval.bottom().from(1).matrix.rowSums();
    doublings = interval.doublings();
  }

  /** Solves for G, with no more of the long jumps than it takes. */
  public static FirstPassage of(Blocks blocks) {
    for (int margin = FIRST_MARGIN; ; margin *= 4) {
      Jumps all = blocks.jumps(margin);
      Jumps head = all.shortened(margin + 1);
      PhaseProcess phases = new PhaseProcess(blocks, head);
      if (!phases.lumpingTurnsDrift()) {
        FirstPassage passage = new FirstPassage(blocks, head, phases);
        if (!head.lumped || passage.settles(head, head.blocks.foldedRight(passage.g), 1, margin)) {
          return passage;
        }
      }
      if (all.lumped && margin >= LAST_MARGIN) {
        throw unsettled();
      }
    }
  }

  /** Returns G with its drift, iterations and residual. */
  public Solution solution() {
    Matrix inner =
        Products.addTo(blocks.localRates(jumps), jumps.blocks.foldedRight(g).block(0), g);
    return new Solution(Interval.METHOD)
        .with(Field.G, g)
        .with(Field.DRIFT, phases.drift(1))
        .with(Field.ITERATIONS, doublings + 1)
        .with(Field.RESIDUAL, blocks.residual(Products.of(inner, g)));
  }

  /** Returns G, R and U of a chain whose jumps are over one level. */
  public Solution quasiBirthDeath() {
    double[] exits = Vectors.add(blocks.step.rowSums(), Vectors.times(jumps.blocks.matrix, escape));
    Matrix u = returning(jumps.blocks);
    Matrix r = Products.of(jumps.blocks.matrix, MMatrix.inverse(u, exits));
    if (!r.isFinite()) {
      throw RateMatrix.infinite();
    }
    return new Solution(Interval.METHOD)
        .with(Field.G, g)
        .with(Field.R, r)
        .with(Field.U, blocks.time.complete(u, exits));
  }

  /** Returns U: the return to a level before the chain is below it, from the folded jumps. */
  Matrix returning(Strip folded) {
    return Products.addTo(blocks.local.copy(), folded.block(0), g);
  }

  /** Returns the jumps that reach the given level exactly, folded by G. */
  Folded fold(Tail tail, Strip given, long level) {
    for (int margin = FIRST_MARGIN; margin <= LAST_MARGIN; margin *= 4) {
      Jumps far = tail.jumps(given, level + margin);
      Strip folded = far.blocks.foldedRight(g);
      if (!far.lumped) {
        return new Folded(far, folded, far.excess);
      } else if (settles(far, folded, level + 1, margin)) {
        return new Folded(far, folded, Products.of(far.excess, power(margin)));
      }
    }
    throw unsettled();
  }

  /** Returns whether the powers of G have settled so far that the lump harms no folded jump. */
  private boolean settles(Jumps far, Strip folded, long jump, int margin) {
    Matrix power = power(margin);
    Matrix change =
        power.distances(Products.of(power, g)).add(power.distances(Products.of(power, power)));
    return Products.of(far.lastBlock(), change)
        .isAtMost(LUMPING_ERROR, folded.block((int) jump - 1));
  }

  private Matrix power(int exponent) {
    Matrix power = Products.power(g, exponent);
    return Vectors.max(escape) == 0 ? power.normalizeRows() : power;
  }

  private static BlockGthException unsettled() {
    return Messages.error(
        ErrorId.NO_CONVERGENCE,
        "The powers of G do not settle within {} levels, so the sum of the longer jumps cannot"
            + " stand for them: G is periodic, mixes very slowly, or the drift is barely positive."
            + " Give a finite list of blocks, or use lbca.",
        LAST_MARGIN);
  }
}
