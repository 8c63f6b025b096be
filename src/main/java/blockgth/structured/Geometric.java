package blockgth.structured;

import blockgth.error.ErrorId;
import blockgth.finite.FiniteModel;
import blockgth.finite.Stationary;
import blockgth.finite.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.Optional;

/** The stationary distribution of a GI/M/1-type chain whose R the caller already has. */
public final class Geometric {
  /** Other solvers give R to about this error in norm, and so with slightly negative entries. */
  private static final double FOREIGN_ERROR = 1e-12;

  private Geometric() {}

  /**
   * Returns the probabilities.
   *
   * @param b the blocks into level 0, stacked
   * @param boundary the blocks into level 1, stacked; absent if level 1 is level 0 times R
   */
  public static Solution of(
      Matrix b, Matrix r, Optional<Matrix> boundary, Extent extent, Warnings warnings) {
    int size = r.rows();
    int firstSize = b.cols();
    if (size == 0 || r.cols() != size || (!boundary.isPresent() && firstSize != size)) {
      String text =
          "R is {} by {}, and B has {} columns. R must be square, and without 'Boundary' as wide"
              + " as B.";
      throw Messages.error(ErrorId.BAD_SIZE, text, size, r.cols(), firstSize);
    }
    Matrix rate = nonnegative("R", r);
    Matrix sums = LevelSums.series(rate);
    Sequence.requireStack("B", b, firstSize, size);
    Matrix first;
    if (boundary.isPresent()) {
      Matrix into = boundary.get();
      Sequence.requireStack("'Boundary'", into, firstSize, size);
      Sequence.requireBoundary(into.block(0, 0, firstSize, into.cols()), true, firstSize, size);
      first =
          Boundary.join(
              b.block(0, 0, firstSize, firstSize),
              into.block(0, 0, firstSize, size),
              folded("B", b, firstSize, rate),
              folded("'Boundary'", into, firstSize, rate));
    } else {
      first = folded("B", b, 0, rate);
    }
    Validation validation = new Validation(FOREIGN_ERROR, warnings);
    double[] known =
        Stationary.of(FiniteModel.of(first, "the boundary equation", validation, false).rates());
    if (!boundary.isPresent()) {
      known = Matrix.beside(Matrix.row(known), Matrix.row(Vectors.times(known, rate))).copyOfRow(0);
    }
    return InfiniteLevels.geometric(known, firstSize, rate, sums)
        .bounded("matrix-geometric", extent, warnings);
  }

  /** Returns the sum of R^k times block k, for the blocks of a stack from the given row on. */
  private static Matrix folded(String name, Matrix stack, int top, Matrix r) {
    Strip blocks = Strip.unstacked(stack.block(top, 0, stack.rows() - top, stack.cols()), r.rows());
    Strip higher = new Strip(nonnegative(name, blocks.from(1).matrix), blocks.width);
    return Products.addTo(blocks.blockOrZero(0), r, higher.foldedLeft(r).blockOrZero(0));
  }

  private static Matrix nonnegative(String name, Matrix matrix) {
    double noise = FOREIGN_ERROR * Math.max(1, Vectors.max(matrix.rowSums()));
    matrix.forEach(
        (i, j, value) -> {
          if (!Double.isFinite(value) || value < -noise) {
            String text =
                "{} holds {}. Give finite entries, negative only on a generator's diagonal.";
            throw Messages.error(ErrorId.BAD_INPUT, text, name, value);
          }
        });
    return Sequence.withoutNoise(matrix);
  }
}
