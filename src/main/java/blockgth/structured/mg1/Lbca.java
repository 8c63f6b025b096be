package blockgth.structured.mg1;

import static blockgth.runtime.Messages.error;

import blockgth.info.Info;
import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.result.Solution;
import blockgth.structured.levels.BoundarySolver;
import blockgth.structured.levels.LevelLimit;
import java.util.Optional;

/**
 * Last-block-column augmentation, Section 6: a jump past level N ends in it. The natural one adds
 * A_{>i} = A_{i+1} + A_{i+2} + ... to the last block column, and converges in l1 by Theorem 6.1.
 */
public final class Lbca {
  private Lbca() {}

  /**
   * Returns the augmented chain's distribution, with its matrix if wanted.
   *
   * @param fill the phase distribution in which overflow enters; absent if it keeps its own phase
   */
  public static Solution of(
      Mg1Model model, long level, Optional<double[]> fill, boolean withMatrix) {
    int last = LevelLimit.requireRoom(model.firstSize, model.size, level, withMatrix ? 1 : 0);
    String method = fill.isPresent() ? "LBCA with a fill" : "natural LBCA";
    if (last == 0 && !fill.isPresent() && model.firstSize != model.size) {
      // The overflow's phase means nothing in level 0, so it comes back through level 1.
      Matrix two = truncation(model, 1, fill).matrix();
      Matrix matrix = BoundarySolver.censored(two, model.blocks.time, model.firstSize);
      return Solution.of(method, BoundarySolver.stationary(matrix), model.firstSize, model.size)
          .with(Info.MATRIX, matrix);
    }
    AugmentedChain chain = truncation(model, last, fill);
    double[] pi = LevelElimination.stationary(chain, Optional.empty());
    Solution solution = Solution.of(method, pi, model.firstSize, model.size);
    return withMatrix ? solution.with(Info.MATRIX, chain.matrix()) : solution;
  }

  static AugmentedChain truncation(Mg1Model model, int last, Optional<double[]> fill) {
    Matrix zeroOverflow = model.zeroJumps(last).blocks.from(last).sum();
    if (!fill.isPresent()) {
      return new AugmentedChain(model, last, (distance, jumps, passing) -> passing, zeroOverflow);
    }
    Matrix phases = checked(fill.get(), last == 0 ? model.firstSize : model.size);
    AugmentedChain.Overflow overflow =
        (distance, jumps, passing) -> {
          for (int i = 0; i < passing.rows() && passing.count() > 0; i++) {
            passing.line(i).assign(refilled(passing.line(i), phases));
          }
          return passing;
        };
    AugmentedChain chain =
        new AugmentedChain(model, last, overflow, refilled(zeroOverflow, phases));
    if (last > 0) {
      chain.shortcuts.assign(refilled(Matrix.identity(model.size), phases));
    }
    return chain;
  }

  private static Matrix refilled(Matrix block, Matrix phases) {
    return Products.of(Matrix.column(block.rowSums()), phases);
  }

  private static Matrix checked(double[] fill, int size) {
    if (fill.length != size || !Tolerances.isDistribution(fill)) {
      throw error("badOption.fill", fill.length, Vectors.sum(fill), size);
    }
    return Matrix.row(fill).copy().normalizeRowsInPlace();
  }
}
