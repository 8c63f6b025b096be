package blockgth.finite.iteration;

import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Indices;
import blockgth.linalg.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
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
  private static final double UNPROVABLE = 1e-14;

  /** For each state, a cluster that it leads to by frequent transitions. */
  final int[] clusterOf;

  /** The states that each cluster keeps returning to. */
  final List<int[]> cores;

  private Clusters(int[] clusterOf, List<int[]> cores) {
    this.clusterOf = clusterOf;
    this.cores = cores;
  }

  /**
   * Returns the clusters that slow the sweeps down. One that a frequent transition leaves counts
   * too, since the source of that may be rare.
   */
  static Clusters slow(SweepSystem system) {
    return of(system, SLOW, frequent -> Indices.groups(ClosedClasses.components(frequent)));
  }

  /** Returns the clusters that each need a reference state. */
  static Clusters unprovable(SweepSystem system) {
    return of(system, UNPROVABLE, ClosedClasses::of);
  }

  /** Takes the share below which a transition is rare, and the cores among all others. */
  private static Clusters of(
      SweepSystem system, double share, Function<Rates, List<int[]>> coresOf) {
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
      List<int[]> cores = new ArrayList<>(coresOf.apply(ChainRates.of(frequent)));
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
