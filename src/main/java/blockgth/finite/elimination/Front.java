package blockgth.finite.elimination;

import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Memory;
import java.util.Arrays;

/**
 * The dense part of a sparse elimination. Its rows are the lower states that lead into the panel or
 * above it, its columns the lower states reached from there; the panel comes last in both. An entry
 * of the matrix joins the front when the panel reaches the later of its row and column.
 */
final class Front {
  private final SparseMatrix matrix;
  private final Side rows;
  private final Side cols;

  /** For each column, the position after its last entry that has not joined yet. */
  private final int[] unread;

  /** Columns in linked lists by the row of their last entry, which is where they join. */
  private final int[] firstEndingAt;

  private final int[] nextEndingAlike;

  private double[] storage = new double[0];
  private double[] spare = new double[0];
  private Matrix entries = Matrix.zeros(0, 0);
  private int start;

  Front(SparseMatrix matrix) {
    this.matrix = matrix;
    int n = matrix.rows();
    rows = new Side(n);
    cols = new Side(n);
    unread = new int[n];
    firstEndingAt = new int[n];
    nextEndingAlike = new int[n];
    Arrays.fill(firstEndingAt, -1);
    for (int j = 0; j < n; j++) {
      unread[j] = matrix.end(j);
      if (matrix.end(j) > matrix.start(j)) {
        int last = matrix.rowAt(matrix.end(j) - 1);
        nextEndingAlike[j] = firstEndingAt[last];
        firstEndingAt[last] = j;
      }
    }
  }

  /** Moves to the panel of states from {@code from} up to {@code end}, and returns the front. */
  Matrix advance(int from, int end) {
    start = from;
    int[] oldRows = rows.restart(start);
    int[] oldCols = cols.restart(start);
    for (int state = start; state < end; state++) {
      for (int at = matrix.start(state); at < unread[state] && matrix.rowAt(at) < start; at++) {
        rows.include(matrix.rowAt(at));
      }
      for (int j = firstEndingAt[state]; j >= 0; j = nextEndingAlike[j]) {
        if (j < start) {
          cols.include(j);
        }
      }
    }
    rows.appendPanel(start, end);
    cols.appendPanel(start, end);
    carryOver(oldRows, oldCols);
    for (int place = 0; place < cols.count; place++) {
      int j = cols.states[place];
      int lowestRow = j < start ? start : 0;
      int at = unread[j];
      for (; at > matrix.start(j) && matrix.rowAt(at - 1) >= lowestRow; at--) {
        int i = matrix.rowAt(at - 1);
        if (i != j) {
          entries.add(rows.placeOf[i], place, matrix.valueAt(at - 1));
        }
      }
      unread[j] = at;
    }
    return entries;
  }

  /** Eliminates the panel that the front stands at. */
  CensoringStep eliminate() {
    return CensoringStep.eliminate(start, matrix.rows(), rows.lower, cols.lower, entries, false);
  }

  private void carryOver(int[] oldRows, int[] oldCols) {
    Matrix old = entries;
    double needed = (double) rows.count * cols.count;
    double[] next = spare;
    if (next.length < needed) {
      Memory.requireArray(1.25 * needed, "The elimination front");
      next = new double[(int) (1.25 * needed)];
    }
    spare = storage;
    storage = next;
    entries = Matrix.over(storage, 0, rows.count, cols.count);
    entries.fill(0);
    int[] colPlaces = new int[oldCols.length];
    for (int j = 0; j < colPlaces.length; j++) {
      colPlaces[j] = cols.placeOf[oldCols[j]];
    }
    for (int i = 0; i < oldRows.length; i++) {
      int place = rows.placeOf[oldRows[i]];
      for (int j = 0; j < colPlaces.length; j++) {
        entries.set(place, colPlaces[j], old.get(i, j));
      }
    }
  }

  /** The states along the rows, or along the columns, of the front. */
  private static final class Side {
    private final int[] states;
    private final int[] placeOf;
    private int count;
    private int[] lower = new int[0];

    Side(int n) {
      states = new int[n];
      placeOf = new int[n];
    }

    /** Keeps the states below the new panel, and returns those that were below the old one. */
    int[] restart(int start) {
      count = 0;
      for (int state : lower) {
        if (state < start) {
          include(state);
        }
      }
      return lower;
    }

    void include(int state) {
      int place = placeOf[state];
      if (place >= count || states[place] != state) {
        placeOf[state] = count;
        states[count++] = state;
      }
    }

    void appendPanel(int start, int end) {
      lower = Arrays.copyOf(states, count);
      for (int state = start; state < end; state++) {
        include(state);
      }
    }
  }
}
