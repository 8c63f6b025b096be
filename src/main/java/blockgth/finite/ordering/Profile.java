package blockgth.finite.ordering;

import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Memory;
import java.util.Arrays;

/** The size of the {@link Front} at each state of a sparse matrix, known before any arithmetic. */
public final class Profile {
  // Narrower panels cost more in bookkeeping, wider ones in arithmetic on zeros. Empirical.
  private static final int NARROWEST_PANEL = 6;
  private static final int WIDEST_PANEL = 96;

  /** Object headers and references that each kept panel costs, in doubles. */
  private static final int PANEL_OVERHEAD = 20;

  /** How many states below k lead to k or above. */
  private final int[] sources;

  /** How many states below k are reached from k or above. */
  private final int[] targets;

  private final int stored;

  public Profile(SparseMatrix matrix) {
    int n = matrix.rows();
    int[] lastTarget = Vectors.range(0, n);
    int[] lastSource = Vectors.range(0, n);
    for (int j = 0; j < n; j++) {
      for (int at = matrix.start(j); at < matrix.end(j) && matrix.rowAt(at) < j; at++) {
        lastTarget[matrix.rowAt(at)] = j;
      }
      if (matrix.end(j) > matrix.start(j)) {
        lastSource[j] = Math.max(j, matrix.rowAt(matrix.end(j) - 1));
      }
    }
    sources = spanning(lastTarget);
    targets = spanning(lastSource);
    stored = matrix.stored();
  }

  private static int[] spanning(int[] last) {
    int[] counts = new int[last.length + 1];
    for (int i = 0; i < last.length; i++) {
      counts[i + 1]++;
      counts[last[i] + 1]--;
    }
    for (int k = 1; k < counts.length; k++) {
      counts[k] += counts[k - 1];
    }
    return counts;
  }

  /** Returns whether there is so little fill that no other order could gain much. */
  public boolean isTight() {
    return total(sources) + total(targets) <= 2.0 * stored;
  }

  /** Returns a measure of the work of elimination. */
  public double work() {
    double work = 0;
    for (int k = 0; k < sources.length; k++) {
      work += (sources[k] + (double) NARROWEST_PANEL) * (targets[k] + NARROWEST_PANEL);
    }
    return work;
  }

  /** Returns panel boundaries at narrow places, which in a block matrix are the level ends. */
  public int[] cuts(int uneliminated) {
    int n = sources.length - 1;
    double typical = Math.min(total(sources), total(targets)) / n;
    int shortest = (int) Math.max(NARROWEST_PANEL, Math.min(WIDEST_PANEL, typical / 3));
    int[] cuts = new int[n / shortest + 3];
    int count = 2;
    cuts[1] = uneliminated;
    double kept = 0;
    double largestFront = 0;
    for (int start = uneliminated; start < n; start = cuts[count++]) {
      int end = Math.min(n, start + shortest);
      for (int k = end + 1; k <= Math.min(n, start + 3 * shortest); k++) {
        end = sources[k] + targets[k] < sources[end] + targets[end] ? k : end;
      }
      cuts[count] = end;
      double size = end - start;
      kept += (size + 0.5) * sources[start] + 0.5 * targets[start] + size + PANEL_OVERHEAD;
      largestFront = Math.max(largestFront, (sources[start] + size) * (targets[start] + size));
    }
    Memory.require(kept + 2.5 * largestFront + 6.0 * n, "Eliminating this sparse chain");
    return Arrays.copyOf(cuts, count);
  }

  private static double total(int[] counts) {
    double total = 0;
    for (int count : counts) {
      total += count;
    }
    return total;
  }
}
