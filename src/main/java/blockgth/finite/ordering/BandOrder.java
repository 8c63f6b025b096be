package blockgth.finite.ordering;

import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Memory;
import blockgth.runtime.Progress;
import java.util.Arrays;

/**
 * An order of the states that keeps the elimination front narrow: hubs first, then breadth first
 * from one end of the graph. Eliminating from the last state makes that reverse Cuthill-McKee.
 */
public final class BandOrder {
  /** A state with this many times the mean number of neighbours would flatten the search. */
  private static final int HUB_FACTOR = 10;

  private final int[] starts;
  private final int[] neighbours;
  private final int[] order;
  private final boolean[] placed;

  private BandOrder(SparseMatrix matrix) {
    int n = matrix.rows();
    Memory.requireArray(matrix.stored() + 2.0 * n, "Reordering this sparse chain");
    starts = new int[n + 1];
    matrix.forEach(
        (i, j, value) -> {
          starts[i + 1]++;
          starts[j + 1]++;
        });
    for (int i = 0; i < n; i++) {
      starts[i + 1] += starts[i];
    }
    int[] next = starts.clone();
    neighbours = new int[starts[n]];
    matrix.forEach(
        (i, j, value) -> {
          neighbours[next[i]++] = j;
          neighbours[next[j]++] = i;
        });
    order = new int[n];
    placed = new boolean[n];
  }

  /** Returns the states in their new order. */
  public static int[] of(SparseMatrix matrix) {
    return new BandOrder(matrix).build();
  }

  private int[] build() {
    int n = order.length;
    int count = 0;
    for (int state = 0; state < n; state++) {
      if (degree(state) > (double) HUB_FACTOR * neighbours.length / n) {
        placed[state] = true;
        order[count++] = state;
      }
    }
    for (int state = 0; state < n; state++) {
      if (!placed[state]) {
        // The last state that a search finds is far out, and so a good start for the real one.
        int end = search(state, count);
        for (int k = count; k < end; k++) {
          placed[order[k]] = false;
        }
        count = search(order[end - 1], count);
      }
    }
    return order;
  }

  private int search(int root, int first) {
    int count = first;
    placed[root] = true;
    order[count++] = root;
    for (int head = first; head < count; head++) {
      Progress.stopIfInterrupted();
      int found = count;
      for (int at = starts[order[head]]; at < starts[order[head] + 1]; at++) {
        if (!placed[neighbours[at]]) {
          placed[neighbours[at]] = true;
          order[count++] = neighbours[at];
        }
      }
      sortByDegree(found, count);
    }
    return count;
  }

  private void sortByDegree(int from, int to) {
    long[] keys = new long[to - from];
    Arrays.setAll(keys, k -> ((long) degree(order[from + k]) << Integer.SIZE) | order[from + k]);
    Arrays.sort(keys);
    for (int k = 0; k < keys.length; k++) {
      order[from + k] = (int) keys[k];
    }
  }

  private int degree(int state) {
    return starts[state + 1] - starts[state];
  }
}
