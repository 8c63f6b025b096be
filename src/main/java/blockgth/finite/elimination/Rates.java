package blockgth.finite.elimination;

import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import java.util.function.Consumer;

/**
 * The nonnegative transitions of a finite chain, in either kind of time. The diagonal is ignored.
 */
public abstract class Rates {
  Rates() {}

  /** Returns the number of states. */
  public abstract int size();

  /** Returns how many candidates {@link #source} has for this state. */
  public abstract int sourceSlots(int state);

  /** Returns a state with a transition into the given one, or -1 if that slot holds none. */
  public abstract int source(int state, int slot);

  /** Returns true only if the chain is irreducible, by a test that is cheap and often decides. */
  public abstract boolean isPlainlyIrreducible();

  /** Returns the chain on the given states in the given order, and leaves this one usable. */
  public abstract Rates select(int[] states);

  /** As {@link #select}, for a caller that is done with this chain. */
  public abstract Rates narrow(int[] states);

  /** Returns the transitions as a sparse matrix. */
  public abstract SparseMatrix sparse();

  /** Returns panel boundaries that leave the first {@code kept} states uneliminated. */
  public abstract int[] cuts(int kept);

  /**
   * Eliminates the states from cuts[k] up to cuts[k + 1], for k from the last down to 1.
   *
   * @return what this added to the transitions among the states below cuts[1], together with those
   *     transitions; the diagonal holds only what was added
   */
  public abstract Matrix eliminate(int[] cuts, Consumer<CensoringStep> sink);
}
