package blockgth.structured.passage;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.runtime.Messages;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.drift.PhaseProcess;

/**
 * G when its powers settle only far out in a heavy tail, where doubling would cost the square of
 * that distance. The far jumps are folded by the last G into one block, and the short equation that
 * results is solved for the next G, as in Bini, Latouche and Meini (arXiv 2008.11051).
 */
final class FarJumpIteration {
  /** Sampling and folding this many blocks takes seconds. */
  static final int LAST_MARGIN = 1 << 19;

  // A longer equation converges in fewer steps, each of which costs the square of its length.
  private static final int FIRST_LENGTH = 64;
  private static final int LAST_LENGTH = 1024;
  private static final int STEPS_PER_LENGTH = 100;

  /** A relative change that is close to the rounding error of one step. */
  private static final double LAST_CHANGE = 4e-15;

  private FarJumpIteration() {}

  /** Iterates from a stochastic G if the chain is recurrent, and from G = 0 otherwise. */
  static MinimalG solve(RepeatingRows blocks, MinimalG start) {
    MinimalG last = start;
    int margin = MinimalG.FIRST_MARGIN;
    JumpBlocks far = blocks.law.jumps(0, LAST_LENGTH + margin);
    for (int length = FIRST_LENGTH; length <= LAST_LENGTH; length *= 4) {
      for (int step = 0; step < STEPS_PER_LENGTH; step++) {
        BlockRow folded = far.blocks.from(length - 1L).foldedRight(last.g);
        if (!last.settles(far.lastBlock(), folded.block(0), margin)) {
          margin *= 4;
          if (margin > LAST_MARGIN) {
            throw unsettled();
          }
          far = blocks.law.jumps(0, (long) LAST_LENGTH + margin);
          continue;
        }
        MinimalG next = solveShort(blocks, far.blocks.range(0, length - 1L), folded, last);
        if (next.g.distances(last.g).isAtMost(LAST_CHANGE, next.g)) {
          return next;
        }
        last = next;
      }
    }
    throw unsettled();
  }

  static BlockGthException unsettled() {
    return Messages.error(
        ErrorId.NO_CONVERGENCE,
        "G does not settle within jumps of {} levels, so the sum of the longer ones cannot stand"
            + " for them: G is periodic, mixes very slowly, or the drift is close to 0. Give a"
            + " finite list of blocks, or use lbca.",
        LAST_MARGIN);
  }

  private static MinimalG solveShort(
      RepeatingRows blocks, BlockRow near, BlockRow folded, MinimalG last) {
    int size = blocks.size;
    BlockRow jumps = new BlockRow(Matrix.beside(near.matrix, folded.block(0)), size);
    RepeatingRows rows = blocks;
    if (!last.isStochastic()) {
      // What never comes back from a far jump goes to one more phase, which only rises.
      double[] lost = Products.of(folded.from(1).sum(), last.escape);
      rows = blocks.withSinkPhase(jumps, lost);
    }
    JumpBlocks head = last.isStochastic() ? JumpBlocks.bounded(jumps) : rows.jumps(0);
    MinimalG found = MinimalG.of(rows, head, new PhaseProcess(rows, head));
    return new MinimalG(
        found.g.block(0, 0, size, size).copy(),
        Matrix.row(found.escape).columns(0, size).copyOfRow(0),
        last.rounds + 1,
        "iteration on the far jumps");
  }
}
