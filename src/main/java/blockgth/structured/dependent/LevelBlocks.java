package blockgth.structured.dependent;

import blockgth.linalg.Entries;
import blockgth.linalg.Vectors;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A user's blocks between levels. */
public abstract class LevelBlocks {
  private static final String[] QBD_NAMES = {"down", "local", "up"};

  /** Whether they come from the three functions of a QBD, rather than from one of two levels. */
  protected final boolean isQbd;

  /** The spacing of the numbers in the coarsest block so far. */
  protected double precision = Vectors.EPS;

  protected LevelBlocks(boolean isQbd) {
    this.isQbd = isQbd;
  }

  /**
   * Starts to evaluate the blocks from each source level to its target level. The supplier waits
   * for them. An empty block or a lone 0 is a zero block, and one that failed throws when it is
   * got.
   *
   * @param isProbe whether the levels lie far beyond the need, so that the function should not warn
   */
  protected abstract Supplier<IntFunction<Entries>> request(
      int[] sources, int[] targets, boolean isProbe);

  /** Returns the call that makes a block, as the user would write it. */
  protected final String nameOf(int source, int target) {
    return isQbd
        ? QBD_NAMES[target - source + 1] + "(" + source + ")"
        : "block(" + source + ", " + target + ")";
  }
}
