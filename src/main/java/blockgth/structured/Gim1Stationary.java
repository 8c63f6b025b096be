package blockgth.structured;

import blockgth.linalg.Matrix;
import blockgth.runtime.Warnings;

/** The stationary distribution and the censored chains of GI/M/1 type. */
public final class Gim1Stationary {
  private Gim1Stationary() {}

  /** Returns the infinite chain's own probabilities. */
  public static Solution of(Gim1Model model, Extent extent, Warnings warnings) {
    if (extent.isFixed()) {
      Extent.requireRoom(extent.last(model.size, true), model.firstSize, model.size);
    }
    return described(model, levels(model).bounded("matrix-geometric", extent, warnings));
  }

  /** Returns the chain censored to levels 0 to {@code level}, with its matrix if wanted. */
  public static Solution censored(Gim1Model model, long level, boolean withMatrix) {
    int last = Truncation.requireRoom(model.firstSize, model.size, level, withMatrix ? 1 : 0);
    Solution solution = levels(model).censored("exact censoring", last);
    if (withMatrix) {
      Matrix matrix = Gim1Truncation.exact(model, Math.max(last, model.lastIrregular)).matrix();
      int states = model.firstSize + last * model.size;
      solution.with(
          Field.MATRIX,
          matrix.rows() == states ? matrix : Boundary.censored(matrix, model.blocks.time, states));
    }
    return described(model, solution);
  }

  /** Returns the renormalized approximation of that chain, at a fixed depth. */
  public static Solution approximated(
      Gim1Model model, long level, long depth, double askedRate, boolean withMatrix) {
    int last = Truncation.requireRoom(model.firstSize, model.size, level, withMatrix ? 1 : 0);
    int deepest = Walk.requireRoom(depth, model.size, Math.max(model.size, model.firstSize));
    double rate = model.blocks.uniformRate(askedRate, model.largestRate);
    model.requireStable();
    Gim1Truncation chain = Gim1Truncation.toDepth(model, last, deepest, rate);
    Solution solution =
        Solution.of("RA-CM", chain.stationary(), model.firstSize, model.size)
            .with(Field.DEPTH, deepest)
            .with(Field.BOUND, chain.lacking())
            .with(Field.RATE, rate);
    return withMatrix ? solution.with(Field.MATRIX, chain.matrix()) : solution;
  }

  private static InfiniteLevels levels(Gim1Model model) {
    model.requireStable();
    RateMatrix rate = model.rate();

    double[] known = Gim1Truncation.exact(model, model.lastIrregular).stationary();
    return InfiniteLevels.geometric(known, model.firstSize, rate.r, rate.series());
  }

  private static Solution described(Gim1Model model, Solution solution) {
    RateMatrix rate = model.rate();
    return solution.with(Field.R, rate.r).with(Field.G, rate.g()).with(Field.DRIFT, rate.drift());
  }
}
