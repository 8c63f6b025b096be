package blockgth.finite.rates;

import blockgth.linalg.SparseMatrix;
import java.util.List;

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

  /**
   * Returns the chain on the given states, for a caller that is done with this one. Before them it
   * has one absorbing state per exit, which takes the transitions into the states of that exit.
   *
   * @param exits none is empty, and they hold all other states that the given ones lead to
   */
  public abstract Rates absorbed(List<int[]> exits, int[] states);
}
