package blockgth.finite.rates;

import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.wide.WideVector;
import java.util.List;
import java.util.function.Consumer;

/** The nonnegative transitions of a finite chain in either kind of time, less the diagonal. */
public interface Rates {
  int size();

  /** Returns how many candidates {@link #source} has for this state. */
  int sourceSlots(int state);

  /** Returns a state with a transition into the given one, or -1 if that slot holds none. */
  int source(int state, int slot);

  /** Returns true only if the chain is irreducible, by a test that is cheap and often decides. */
  boolean isPlainlyIrreducible();

  /** Passes each transition between different states to the sink. */
  void forEach(EntrySink sink);

  /** Returns rates of this kind of storage, from a source that can be run twice. */
  Rates similar(int size, Consumer<EntrySink> source);

  /** Returns the rates times a column vector, without the diagonal. */
  WideVector times(WideVector x);

  /** Returns the chain on the given states in ascending order, and leaves this one usable. */
  Rates select(int[] states);

  /** As {@link #select}, for a caller that is done with this chain. */
  default Rates narrow(int[] states) {
    return select(states);
  }

  SparseMatrix sparse();

  /** Returns a full copy with a zero diagonal. */
  default Matrix full() {
    return Matrix.of(sparse());
  }

  /**
   * Returns the chain on the given ascending states, for a caller that is done with this one.
   * Before them it has one absorbing state per exit, which takes the transitions into the states of
   * that exit.
   *
   * @param exits none is empty, and they hold all other states that the given ones lead to
   */
  Rates absorbed(List<int[]> exits, int[] states);
}
