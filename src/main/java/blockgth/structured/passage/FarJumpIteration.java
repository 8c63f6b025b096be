package blockgth.structured.passage;

import static blockgth.runtime.Messages.error;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.runtime.Fault;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.JumpLaw;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.drift.PhaseClass;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;

/**
 * G when its powers settle only far out in a heavy tail, where doubling would cost the square of
 * that distance. The far jumps are folded by the last G into one block, and the short equation that
 * results is solved for the next G, as in Bini, Latouche and Meini (arXiv 2008.11051). It is the
 * only method that needs no end of the jumps.
 */
final class FarJumpIteration {
  private static final String METHOD = "iteration on the far jumps";

  /** Sampling and folding this many blocks takes seconds. */
  private static final int LAST_MARGIN = 1 << 19;

  /** From here on, sampling a margin costs far more than foreseeing whether it can suffice. */
  private static final int FORESEEN_MARGIN = 1 << 13;

  // A longer equation converges in fewer steps, each of which costs the square of its length.
  private static final int FIRST_LENGTH = 64;
  private static final int LAST_LENGTH = 1024;
  private static final int STEPS_PER_LENGTH = 100;

  /** A length is given up unless the change halves within so many steps. */
  private static final int PATIENCE = 12;

  /** So many steps leave only the slowest error, which is then extrapolated. Empirical. */
  private static final int STEPS_PER_LEAP = 4;

  /** A relative change that is close to the rounding error of one step. */
  private static final double LAST_CHANGE = 4e-15;

  private FarJumpIteration() {}

  /** Iterates from a stochastic G if the chain is recurrent, and from G = 0 otherwise. */
  static Minimal solve(
      Equation equation, Optional<Minimal> start, Function<Equation, Minimal> shortSolver) {
    RepeatingRows blocks = equation.rows;
    Matrix zero = Matrix.zeros(blocks.size, blocks.size);
    Minimal last = start.orElse(new Minimal(equation, zero, Vectors.ones(blocks.size), 0, METHOD));
    if (!start.isPresent()) {
      equation.phases.classes.forEach(each -> requireQuickEscape(each, blocks));
    }
    int margin = 2 * FIRST_LENGTH;
    JumpBlocks far = blocks.law.jumps(0, LAST_LENGTH + margin);
    for (int length = FIRST_LENGTH; length <= LAST_LENGTH; length *= 4) {
      double mark = Double.POSITIVE_INFINITY;
      double before = Double.NaN;
      for (int step = 1, marked = 0;
          step <= STEPS_PER_LENGTH && step - marked <= PATIENCE;
          step++) {
        long near = Math.min(length, far.longest()) - 1L;
        BlockRow folded = far.blocks.from(near).foldedRight(last.matrix);
        if (far.lumped && !last.settles(far.lastBlock(), folded.block(0), margin)) {
          margin = widened(margin, blocks.law, LAST_LENGTH, last, far.lastBlock(), folded.block(0));
          far = blocks.law.jumps(0, (long) LAST_LENGTH + margin);
          continue;
        }
        Minimal next = solveShort(far.blocks.range(0, near), folded, last, shortSolver);
        Matrix changes = next.matrix.distances(last.matrix);
        if (changes.isAtMost(LAST_CHANGE, next.matrix)) {
          return next;
        }
        double change = next.matrix.largestRelativeDistance(last.matrix);
        if (change < mark / 2) {
          mark = change;
          marked = step;
        }
        double rate = changes.largestRowSum() / before;
        before = changes.largestRowSum();
        boolean leaps =
            step % STEPS_PER_LEAP == 0
                && rate > 0.5
                && rate < 1
                && change > LAST_CHANGE / (1 - rate);
        last = leaps ? extrapolated(last, next, rate) : next;
      }
    }
    throw unsettled();
  }

  /**
   * Returns the margin to try after one whose lump harmed a folded block. Throws as soon as the
   * sums of the far jumps show that none will do.
   *
   * @param level where the margin starts
   */
  static int widened(int margin, JumpLaw law, long level, Minimal g, Matrix lump, Matrix folded) {
    // However the lump is resolved, no entry gains more than its row's mass.
    Matrix most = Products.of(Matrix.column(lump.rowSums()), Matrix.row(Vectors.ones(lump.cols())));
    most.addInPlace(folded).scaleInPlace(2);
    for (int wider = 4 * margin; wider <= LAST_MARGIN; wider *= 4) {
      Optional<Matrix> far =
          wider < FORESEEN_MARGIN ? Optional.empty() : law.sumAbove(level + wider);
      if (!far.isPresent() || g.settles(far.get(), most, wider)) {
        return wider;
      }
    }
    throw unsettled();
  }

  /**
   * Throws if a class drifts up too slowly for the powers of G to die out within the last margin.
   * With z the radius of G, the drift is about the sum of 1 - z^k times the jumps over more than k
   * levels, which a few of those sums bound from below.
   */
  private static void requireQuickEscape(PhaseClass phases, RepeatingRows blocks) {
    LongToDoubleFunction above =
        levels ->
            blocks
                .law
                .sumAbove(levels)
                .map(
                    sum -> Vectors.dot(phases.shares, Vectors.select(sum.rowSums(), phases.phases)))
                .orElse(0.0);
    if (!(phases.drift > 0)) {
      return;
    }
    double folded = above.applyAsDouble(FIRST_LENGTH - 1);
    double fall = above.applyAsDouble(LAST_MARGIN) / (Minimal.LUMPING_ERROR * folded);
    // Three quarters of the decay that is needed leave room for what the phases add.
    double decay = 0.75 * Math.log(fall) / LAST_MARGIN;
    double least = 0;
    for (long k = LAST_LENGTH; folded > 0 && fall > 1 && k < 16L * LAST_MARGIN; k += k / 4) {
      long next = k + k / 4;
      least -= (double) (next - k) * above.applyAsDouble(next) * Math.expm1(-decay * (double) k);
    }
    if (phases.drift < least) {
      throw unsettled();
    }
  }

  /**
   * Returns the limit of changes that go on shrinking at a rate (Aitken, 1926), as far as no
   * probability loses more than half. Near a drift of 0 that rate is close to 1.
   */
  private static Minimal extrapolated(Minimal last, Minimal next, double rate) {
    int size = next.matrix.rows();
    Matrix rows = Matrix.beside(next.matrix, Matrix.column(next.escape));
    Matrix change =
        Matrix.beside(last.matrix, Matrix.column(last.escape)).scaleInPlace(-1).addInPlace(rows);
    double[] steps = {rate / (1 - rate)};
    change.forEach(
        (i, j, gain) ->
            steps[0] = gain < 0 ? Math.min(steps[0], rows.get(i, j) / -gain / 2) : steps[0]);
    rows.addInPlace(change.scaleInPlace(steps[0])).normalizeRowsInPlace();
    double[] escape = rows.columns(size, 1).rowSums();
    return new Minimal(next.equation, rows.columns(0, size).copy(), escape, next.rounds, METHOD);
  }

  private static Fault unsettled() {
    return error("noConvergence.farJumps", LAST_MARGIN);
  }

  private static Minimal solveShort(
      BlockRow near, BlockRow folded, Minimal last, Function<Equation, Minimal> shortSolver) {
    RepeatingRows blocks = last.equation.rows;
    int size = blocks.size;
    BlockRow jumps = new BlockRow(Matrix.beside(near.matrix, folded.block(0)), size);
    RepeatingRows rows = blocks;
    if (!last.isStochastic()) {
      // What never comes back from a far jump goes to one more phase, which only rises.
      double[] lost = Products.of(folded.from(1).sum(), last.escape);
      rows = blocks.withSinkPhase(jumps, lost);
    }
    JumpBlocks head = last.isStochastic() ? JumpBlocks.bounded(jumps) : rows.jumps(0);
    Minimal found = shortSolver.apply(new Equation(rows, head, false));
    Matrix g = found.matrix.block(0, 0, size, size).copy();
    return new Minimal(
        last.equation, g, Arrays.copyOf(found.escape, size), last.rounds + 1, METHOD);
  }
}
