package blockgth.structured.passage;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.RepeatingRows;
import java.util.Optional;

/**
 * G of a large recurrent QBD, by censoring out every other level without subtraction (Bini and
 * Meini, 1996). A round takes 7 products where a doubling of an {@link IntervalExits} takes 11. It
 * is 1.3 to 1.7 times as fast for 200 to 400 phases, where G is most of the work of a call.
 */
final class CyclicReduction {
  private static final String METHOD = "subtraction-free cyclic reduction";

  /** By then 2^64 levels are censored out, and doubling must look after what is left. */
  private static final int MOST_ROUNDS = 64;

  private CyclicReduction() {}

  static Optional<Minimal> solve(Equation equation) {
    if (!equation.isForStochasticG() || equation.jumps.longest() > 1) {
      return Optional.empty();
    }
    RepeatingRows blocks = equation.rows;
    GBracket closure = new GBracket(equation.phases);
    Matrix down = blocks.step.copy();
    Matrix up = equation.jumps.lastBlock().copy();
    Matrix local = blocks.local.copy();
    // The lowest level that is left returns to itself only from above.
    Matrix lowest = blocks.local.copy();
    // All rounds share these, since fresh memory can cost as much as the product that fills it.
    Matrix visits = Matrix.zeros(blocks.size, blocks.size);
    Matrix exits = Matrix.zeros(blocks.size, blocks.size);
    Matrix further = Matrix.zeros(blocks.size, blocks.size);
    for (int rounds = 1; rounds <= MOST_ROUNDS; rounds++) {
      Progress.report("doubling the levels, round", rounds, 0);
      double[] rising = up.rowSums();
      visits.assign(local);
      MMatrix.invertInPlace(visits, Vectors.addInPlace(down.rowSums(), rising));
      Matrix falls = Products.into(exits, visits, down);
      Matrix fromAbove = Products.into(further, up, falls);
      lowest.addInPlace(fromAbove);
      local.addInPlace(fromAbove);
      Products.into(further, down, falls).dropBelow(Vectors.TINY);
      // The bracket needs only the row sums of the way up, which saves the last round 3 products.
      double[] above = Products.of(up, Products.of(visits, rising));
      boolean showsEveryPath = Math.scalb(1.0, rounds) > (double) blocks.size * blocks.size;
      Optional<Matrix> u = closure.close(lowest, above, further, showsEveryPath);
      if (u.isPresent()) {
        return Optional.of(Minimal.ofReturns(equation, u.get(), rounds + 1, METHOD))
            .filter(found -> found.matrix.isFinite());
      }
      Matrix rises = Products.into(exits, visits, up);
      Products.addTo(local, down, rises);
      down.assign(further);
      up.assign(Products.into(further, up, rises));
      up.dropBelow(Vectors.TINY);
    }
    return Optional.empty();
  }
}
