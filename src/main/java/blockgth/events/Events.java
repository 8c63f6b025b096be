package blockgth.events;

import blockgth.linalg.Matrix;
import java.util.BitSet;
import java.util.Optional;

/** A user's events, evaluated on many states at once. */
@FunctionalInterface
public interface Events {
  /**
   * Returns a row per state: each event's rate, then the changes of the events whose change varies.
   *
   * @param singly the functions to call with one state at a time: the rates, then the changes. One
   *     that fails on many states is added
   * @param isGuess whether some states may be unreachable, so that a failure gives nothing
   */
  Optional<Matrix> evaluate(Matrix states, BitSet singly, boolean isGuess);

  /** Returns whether a call on one state costs next to nothing, as in Java. */
  default boolean isQuick() {
    return false;
  }
}
