package blockgth.structured.dependent;

import blockgth.linalg.Entries;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A user's blocks between levels. */
public interface LevelBlocks {
  /**
   * Starts to evaluate the blocks from each source level to its target level. The supplier waits
   * for them. An empty block or a lone 0 is a zero block, and one that failed throws when it is
   * got.
   */
  Supplier<IntFunction<Entries>> request(int[] sources, int[] targets);

  /** Returns the call that makes a block, as the user would write it. */
  String nameOf(int source, int target);
}
