package blockgth.structured.passage;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.RepeatingRows;
import java.util.Optional;

/**
 * G of a recurrent chain whose levels are groups of d levels. Only its first block row is free: the
 * probabilities G_1, ..., G_d of first falling below a level by 1, ..., d. Folding the blocks by
 * those gives them anew (Grassmann and Heyman, 1990), at a d-th of the cost of one product of the
 * groups. It is 14 times as fast as doubling for d = 50 and 10 phases.
 *
 * <p>For d = 1 this is the iteration on U (Latouche, 1993), from a stochastic start. It is three
 * times as fast as doubling for 100 phases and jumps to 10, and goes on only if they mix quickly.
 */
final class FirstRowIteration {
  /** About the rounding error of one round. */
  private static final double LAST_CHANGE = 8 * Vectors.EPS;

  /** The change must halve within so many rounds, or the error would be far above it. */
  private static final int PATIENCE = 30;

  /** Without groups, shorter jumps gain too little over doubling. Empirical. */
  private static final int SHORTEST_UNGROUPED = 4;

  /** A G that mixes quickly shows that in this power, unless it is very sparse. */
  private static final int HIGHEST_POWER = 16;

  private FirstRowIteration() {}

  /**
   * Returns whether the second eigenvalue of G is at most a half, by Doeblin's bound on a power. It
   * bounds the rate of the rounds, so that the error is no larger than the last change.
   */
  static boolean mixesQuickly(Matrix g) {
    Matrix power = g;
    for (int exponent = 1; exponent <= HIGHEST_POWER; exponent *= 2) {
      power = exponent == 1 ? g : Products.of(power, power);
      double[] least = power.copyOfRow(0);
      for (int i = 1; i < power.rows(); i++) {
        for (int j = 0; j < least.length; j++) {
          least[j] = Math.min(least[j], power.get(i, j));
        }
      }
      if (1 - Vectors.sum(least) <= Math.scalb(1.0, -exponent)) {
        return true;
      }
    }
    return false;
  }

  private static Matrix whole(Matrix firstRow) {
    int size = firstRow.rows();
    int width = firstRow.cols();
    Matrix g = Matrix.zeros(width, width);
    g.block(0, 0, size, width).assign(firstRow);
    for (int top = size; top < width; top += size) {
      // From one level higher, the chain lands one level higher, or must fall once more.
      Matrix row = g.block(top, 0, size, width);
      row.columns(size, width - size).assign(g.block(top - size, 0, size, width - size));
      Products.addTo(row, g.block(top - size, width - size, size, size), firstRow);
    }
    return g;
  }

  /** Returns nothing if the rounds converge slowly, as they do when the phases mix slowly. */
  static Optional<Minimal> solve(Equation equation) {
    RepeatingRows rows = equation.rows;
    JumpBlocks jumps = equation.jumps;
    boolean isGrouped = rows.levelsPerGroup > 1;
    if (!equation.isForStochasticG()
        || (isGrouped ? jumps.lumped : jumps.longest() < SHORTEST_UNGROUPED)) {
      return Optional.empty();
    }
    int width = rows.size;
    int size = width / rows.levelsPerGroup;
    Matrix all = rows.moves(jumps).matrix.block(0, 0, size, (2 + jumps.longest()) * width);
    BlockRow moves = JumpBlocks.bounded(new BlockRow(all, size)).blocks;
    Matrix falls = Matrix.zeros(size, width);
    falls.columns(width - size, size).assign(Matrix.identity(size));
    Matrix folded = Matrix.zeros(size, Math.max(moves.matrix.cols(), width + size));
    double mark = Double.POSITIVE_INFINITY;
    for (int round = 1, marked = 0; round - marked <= PATIENCE * (mark < 1e-3 ? 1 : 4); round++) {
      Progress.report("folding the jumps, round", round, 0);
      folded.fill(0);
      folded.columns(0, moves.matrix.cols()).assign(moves.matrix);
      for (int at = folded.cols() - size; at > width; at -= size) {
        Products.addTo(folded.columns(at - width, width), folded.columns(at, size), falls);
      }
      Matrix down = folded.columns(0, width);
      Matrix next = Products.of(MMatrix.inverse(folded.columns(width, size), down.rowSums()), down);
      next.dropBelow(Vectors.TINY);
      double change = next.largestRelativeDistance(falls);
      falls = next;
      if (change <= LAST_CHANGE) {
        String method = isGrouped ? "iteration on the first block row" : "iteration on U";
        return Optional.of(new Minimal(equation, whole(falls), round, method))
            .filter(found -> isGrouped || mixesQuickly(found.matrix));
      } else if (!isGrouped && !(change <= Math.scalb(1.0, 2 - round))) {
        break;
      } else if (change < mark / 2) {
        mark = change;
        marked = round;
      }
    }
    return Optional.empty();
  }
}
