package blockgth.finite.events;

import blockgth.linalg.Matrix;
import java.util.Optional;

/** A user's events, evaluated on many states at once. */
@FunctionalInterface
public interface Events {
  /**
   * Returns a row per state: each event's rate, then the changes of the events whose change varies.
   *
   * @param isGuess whether some states may be unreachable, so that a failure gives nothing
   */
  Optional<Matrix> evaluate(Matrix states, boolean isGuess);
}
