package blockgth.structured.passage;

import blockgth.linalg.MMatrix;
import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.Vectors;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.RepeatingRows;
import java.util.Optional;

/**
 * G of a large recurrent QBD, by censoring out every other level without subtraction (Bini and
 * Meini, 1996). A round takes 7 products where a doubling of an {@link IntervalExits} takes 11.
 */
final class CyclicReduction {
  /** Smaller blocks gain little, and can afford the interval's care for critical phases. */
  static final int SMALLEST_SIZE = 64;

  private static final int MOST_ROUNDS = 64;

  static final String METHOD = "subtraction-free cyclic reduction";

  final Matrix g;
  final int rounds;

  private CyclicReduction(Matrix g, int rounds) {
    this.g = g;
    this.rounds = rounds;
  }

  /** Returns G, or nothing if the closure does not succeed in time. */
  static Optional<CyclicReduction> solve(RepeatingRows blocks, Matrix firstUp, GBracket closure) {
    Matrix down = blocks.step;
    Matrix up = firstUp;
    Matrix local = blocks.local.copy();
    // The lowest level that is left returns to itself only from above.
    Matrix lowest = blocks.local.copy();
    for (int rounds = 0; rounds < MOST_ROUNDS; rounds++) {
      Progress.report("doubling the levels, round", rounds, 0);
      double[] rising = up.rowSums();
      boolean showsEveryPath = Math.scalb(1.0, rounds) > (double) blocks.size * blocks.size;
      Optional<Matrix> u = closure.close(lowest, rising, down, showsEveryPath);
      if (u.isPresent()) {
        Matrix visits = MMatrix.inverse(u.get(), blocks.step.rowSums());
        Matrix g = Products.of(visits, blocks.step);
        return g.isFinite() ? Optional.of(new CyclicReduction(g, rounds + 1)) : Optional.empty();
      }
      Matrix visits = MMatrix.inverse(local, Vectors.addInPlace(down.rowSums(), rising));
      Matrix falls = Products.of(visits, down);
      Matrix rises = Products.of(visits, up);
      Matrix fromAbove = Products.of(up, falls);
      lowest.addInPlace(fromAbove);
      Products.addTo(local.addInPlace(fromAbove), down, rises);
      down = Products.of(down, falls);
      up = Products.of(up, rises);
      down.dropBelow(Vectors.TINY);
      up.dropBelow(Vectors.TINY);
    }
    return Optional.empty();
  }
}
