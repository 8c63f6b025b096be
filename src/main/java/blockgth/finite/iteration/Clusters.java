package blockgth.finite.iteration;

import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.linalg.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Groups of states that the chain leaves only by transitions that are rare for their source. */
final class Clusters {
  /**
   * Sweeps alone move flow too slowly along transitions below this share of their source's largest.
   * Empirical.
   */
  static final double SLOW = 0.05;

  /**
   * Two doubles cannot prove the flow across rarer transitions, without a reference state behind.
   */
  static final double UNPROVABLE = 1e-14;

  /** For each state, a cluster that it leads to by frequent transitions. */
  final int[] clusterOf;

  /** The states that each cluster keeps returning to. */
  final List<int[]> cores;

  private Clusters(int[] clusterOf, List<int[]> cores) {
    this.clusterOf = clusterOf;
    this.cores = cores;
  }

  /** Returns the clusters for transitions that are rare below the given share. */
  static Clusters of(SweepSystem system, double share) {
    int n = system.size();
    SparseMatrix into = system.weights;
    double[] least = new double[n];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double[] most = new double[n];
    into.forEach(
        (i, j, rate) -> {
          least[i] = Math.min(least[i], rate);
          most[i] = Math.max(most[i], rate);
        });
    if (IntStream.range(0, n).anyMatch(i -> least[i] < share * most[i])) {
      SparseMatrix frequent = into.map((i, j, rate) -> rate >= share * most[i] ? rate : 0);
      List<int[]> cores = new ArrayList<>(ClosedClasses.of(ChainRates.of(frequent)));
      // Sweeps carry the flow through a single state at once.
      cores.removeIf(core -> core.length == 1);
      if (!cores.isEmpty()) {
        return new Clusters(basins(frequent, cores), cores);
      }
    }
    int[] all = IntStream.range(0, n).filter(i -> !system.isFixed(i)).toArray();
    return new Clusters(new int[n], Collections.singletonList(all));
  }

  int count() {
    return cores.size();
  }

  private static int[] basins(SparseMatrix frequent, List<int[]> cores) {
    int[] clusterOf = new int[frequent.rows()];
    boolean[] isFound = new boolean[clusterOf.length];
    int[] queue = new int[clusterOf.length];
    int count = 0;
    for (int c = 0; c < cores.size(); c++) {
      for (int state : cores.get(c)) {
        clusterOf[state] = c;
        isFound[state] = true;
        queue[count++] = state;
      }
    }
    for (int head = 0; head < count; head++) {
      for (int at = frequent.start(queue[head]); at < frequent.end(queue[head]); at++) {
        int source = frequent.rowAt(at);
        if (!isFound[source]) {
          clusterOf[source] = clusterOf[queue[head]];
          isFound[source] = true;
          queue[count++] = source;
        }
      }
    }
    return clusterOf;
  }
}
