package blockgth.structured.sampling;

import blockgth.linalg.Matrix;
import java.util.Optional;

/** A user's function from an index k to a block. */
@FunctionalInterface
public interface BlockFunction {
  /**
   * Returns the blocks at the indices, side by side.
   *
   * @param isProbe whether the indices lie beyond those that the function must answer for, so that
   *     its failure gives nothing instead of an error
   */
  Optional<Matrix> evaluate(long[] indices, int rows, int cols, boolean isProbe);
}
