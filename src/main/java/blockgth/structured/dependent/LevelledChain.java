package blockgth.structured.dependent;

import blockgth.linalg.EntrySink;

/**
 * The states and transitions of a chain that are known so far. A state never changes its number.
 */
public interface LevelledChain {
  /** Returns each state's level, or the largest int if its transitions are unknown. */
  int[] levels();

  /** Returns how many of the first states the chain may start in. */
  int starts();

  /** Emits the transitions out of at least the states below a level. An unknown target is -1. */
  void emit(int below, EntrySink sink);

  /** Returns the results that follow from a distribution, beside the probabilities themselves. */
  default double[] measures(double[] pi) {
    return new double[0];
  }
}
