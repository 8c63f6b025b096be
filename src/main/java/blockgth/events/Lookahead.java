package blockgth.events;

import java.util.Arrays;

/**
 * Guesses the next states of a long, thin state space, which would otherwise cost one call of the
 * user's functions per state. It repeats the changes seen so far, within the range of each
 * coordinate that has stopped growing. A guess that is never reached leaves no trace.
 */
final class Lookahead {
  /** A search that has asked this often, for fewer new states than this, starts to guess. */
  private static final int PATIENCE = 100;

  // These bound the time and the memory that wrong guesses can waste. Empirical.
  private static final int MOST_CHANGES = 32;
  private static final int MOST_GUESSES = 1 << 15;

  private final StateTable states;
  private final StateTable changes;

  // For each coordinate, at 2k its negated minimum and at 2k + 1 its maximum, and who set them.
  private final long[] bounds;
  private final int[] setBy;
  private int seen;
  private int rounds;
  private int guesses = PATIENCE;

  Lookahead(StateTable states) {
    this.states = states;
    changes = new StateTable(states.width);
    bounds = new long[2 * states.width];
    setBy = new int[bounds.length];
    Arrays.fill(bounds, Long.MIN_VALUE);
  }

  void saw(int[] change) {
    if (changes.count() < MOST_CHANGES) {
      changes.add(change);
    }
  }

  /** Learns how many states the last batch with guesses was good for. */
  void used(int count) {
    if (count < guesses / 16) {
      rounds = guesses > PATIENCE ? rounds : PATIENCE / 2;
      guesses = Math.max(PATIENCE, guesses / 4);
    } else {
      guesses = Math.min(MOST_GUESSES, 2 * guesses);
    }
  }

  /** Adds guesses to a batch of states that wait to be expanded, and returns whether it did. */
  boolean extend(StateTable batch) {
    int waiting = batch.count();
    if (++rounds < PATIENCE || waiting > PATIENCE) {
      return false;
    }
    for (; seen < states.count(); seen++) {
      for (int side = 0; side < bounds.length; side++) {
        long value = (long) states.get(seen, side / 2) * (side % 2 * 2 - 1);
        setBy[side] = value > bounds[side] ? seen : setBy[side];
        bounds[side] = Math.max(bounds[side], value);
      }
    }
    int[] next = new int[states.width];
    for (int head = 0; head < batch.count() && batch.count() < waiting + guesses; head++) {
      for (int change = 0; change < changes.count(); change++) {
        boolean isPlausible = true;
        for (int k = 0; k < next.length; k++) {
          next[k] = batch.get(head, k) + changes.get(change, k);
          isPlausible &=
              allows(2 * k, -(long) next[k], waiting) && allows(2 * k + 1, next[k], waiting);
        }
        if (isPlausible && states.find(next) < 0) {
          batch.add(next);
        }
      }
    }
    return batch.count() > waiting;
  }

  private boolean allows(int side, long value, int waiting) {
    return value <= bounds[side] || setBy[side] > seen - 8 * waiting;
  }
}
