package blockgth.events;

import blockgth.linalg.Matrix;
import java.util.BitSet;

/**
 * Compares what functions gave for many states at once with what they give for one. A function that
 * was written for one state takes a single branch for a whole batch, and shows only so.
 */
final class SpotChecks {
  /** All states of a small model are checked: as many as take about so many calls. */
  private static final int FIRST_CALLS = 1 << 12;

  /** Beyond those, one in so many, which costs about a tenth of what the batches do. */
  private static final int SPREAD = 509;

  /** And those in which a variable has its value, modulo this, for the 1st, 8th, 64th, ... time. */
  private static final int VALUES = 1 << 10;

  /** So many states are checked together, to share the cost of a call to the host. */
  private static final int BATCH = 256;

  /** Sums over a row may round otherwise than those over a matrix. */
  private static final double SAME = 1e-12;

  private final Events events;
  private final BitSet singly;
  private final int[] functionAt;
  private final int functions;
  private final int[][] occurrences;
  private final Matrix states;
  private final Matrix results;
  private int waiting;
  private long seen;

  /** Takes the function that fills each column of the results, and how many there may be. */
  SpotChecks(Events events, BitSet singly, int[] functionAt, int functions, int width) {
    this.events = events;
    this.singly = singly;
    this.functionAt = functionAt;
    this.functions = functions;
    occurrences = new int[width][VALUES];
    states = Matrix.zeros(BATCH, width);
    results = Matrix.zeros(BATCH, functionAt.length);
  }

  /** Takes note of a state's row of results, and returns false if a function has been found out. */
  boolean note(int[] state, Matrix table, int row, boolean isSuspect) {
    boolean isChosen = isSuspect || ++seen <= 2 * FIRST_CALLS / functions || seen % SPREAD == 0;
    for (int k = 0; k < state.length; k++) {
      int count = ++occurrences[k][state[k] & (VALUES - 1)];
      isChosen |= Integer.bitCount(count) == 1 && Integer.numberOfTrailingZeros(count) % 3 == 0;
    }
    if (isChosen) {
      for (int k = 0; k < state.length; k++) {
        states.set(waiting, k, state[k]);
      }
      results.rows(waiting++, 1).assign(table.rows(row, 1));
    }
    return waiting < BATCH || agree();
  }

  /** Checks the states that wait, and returns false after marking any function that disagrees. */
  boolean agree() {
    int count = waiting;
    int known = singly.cardinality();
    waiting = 0;
    if (count == 0 || known == functions) {
      return true;
    }
    BitSet all = new BitSet();
    all.set(0, functions);
    Matrix alone = events.evaluate(states.rows(0, count), all, false).get();
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < functionAt.length; column++) {
        double own = alone.get(row, column);
        double given = results.get(row, column);
        if (Double.compare(own, given) != 0 && !(Math.abs(own - given) <= SAME * Math.abs(own))) {
          singly.set(functionAt[column]);
          break; // A change is not comparable where the rate is wrong.
        }
      }
    }
    return singly.cardinality() == known;
  }
}
