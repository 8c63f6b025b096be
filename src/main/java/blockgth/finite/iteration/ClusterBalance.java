package blockgth.finite.iteration;

import blockgth.finite.elimination.Analysis;
import blockgth.finite.elimination.Factors;
import blockgth.finite.elimination.Retention;
import blockgth.finite.rates.ChainRates;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;
import blockgth.linalg.wide.WideVector;
import java.util.Arrays;
import java.util.Optional;

/**
 * Scales each cluster of an iterate so that the flows between the clusters, and out of them,
 * balance. That removes the errors which sweeps reduce most slowly (Koury, McAllister and Stewart,
 * 1984). It only speeds the iteration up: the proof does not rest on it.
 *
 * <p>The clusters form a chain again, whose state 0 takes the leaks. It is eliminated if that is
 * cheap, and otherwise swept, with a balance of its own (Horton and Leutenegger, 1994).
 */
final class ClusterBalance {
  /** The clusters' chain may take so many nanoseconds to eliminate per transition of the whole. */
  private static final double ELIMINATION_NANOS = 5;

  /** More rounds of sweeps on it gain little. Empirical. */
  private static final int MOST_ROUNDS = 6;

  private final SweepSystem system;
  private final int[] clusterOf;
  private final int clusters;
  private final double[] weights;
  private final double[] leaks;

  /** Column c holds the weights with which the unknowns of other clusters enter cluster c. */
  private final SparseMatrix couplings;

  /** Whether elimination is cheap; decided at the first shape. */
  private Optional<Boolean> eliminates = Optional.empty();

  private double[] shape;

  // For that shape: the factors of the clusters' chain, or else its own balance.
  private Factors factors;
  private Clusters coarser;
  private ClusterBalance inner;

  /** Takes weights of the equations under which they sum to leaks . x = weights . b. */
  ClusterBalance(SweepSystem system, Clusters found, double[] weights, double[] leaks) {
    this.system = system;
    clusterOf = found.clusterOf;
    clusters = found.count();
    this.weights = weights;
    this.leaks = leaks;
    couplings =
        SparseMatrix.collect(
            clusters == 1 ? 0 : weights.length,
            clusters,
            sink -> {
              if (clusters > 1) {
                system.weights.forEach(
                    (j, i, value) -> {
                      if (clusterOf[i] != clusterOf[j]
                          && !system.isFixed(i)
                          && !system.isFixed(j)) {
                        sink.add(j, clusterOf[i], weights[i] * value);
                      }
                    });
              }
            });
  }

  /** Returns the balance of x A = b, where all that flows into a fixed state leaks too. */
  static ClusterBalance fromLeft(SweepSystem system, Clusters clusters, double[] leaks) {
    double[] weights = new double[system.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = system.isFixed(i) ? 0 : 1;
      if (system.isFixed(i)) {
        system.weights.addColumnTo(leaks, i, 1);
      }
    }
    return new ClusterBalance(system, clusters, weights, leaks);
  }

  /** Returns the weighted sum of a right-hand side over each cluster. */
  double[] totals(double[] b) {
    return byCluster(weights, b);
  }

  /** Takes the positive vector whose multiples the corrections are. */
  void shapeLike(double[] x) {
    shape = x;
    double[] exits = byCluster(leaks, x);
    SparseMatrix flows = flows(x, exits);
    Analysis analysis = Analysis.keeping(ChainRates.of(flows), 0);
    if (!eliminates.isPresent()) {
      eliminates =
          Optional.of(
              clusters == 1
                  || analysis.guessedNanos() < ELIMINATION_NANOS * system.weights.stored());
    }
    if (eliminates.get()) {
      factors = analysis.factor(Retention.BOTH_SIDES);
      return;
    }
    SweepSystem coarse = new SweepSystem(flows, analysis.outOf());
    coarser = coarser == null ? Clusters.slow(coarse) : coarser;
    inner = fromLeft(coarse, coarser, new double[clusters + 1]);
    inner.shapeLike(Vectors.ones(clusters + 1));
  }

  void rescale(double[] x, double[] totals) {
    shapeLike(x);
    double[] multiples = inner == null ? eliminated(totals, 1) : swept(totals, true);
    for (int i = 0; i < x.length; i++) {
      // A cluster that holds only the trickle may ask for more than a double can multiply by.
      x[i] *= Math.min(Math.max(multiples[clusterOf[i] + 1], Double.MIN_NORMAL), Lift.ONE);
    }
  }

  /** Adds a multiple of the shape to each cluster of a correction, which may have either sign. */
  void correct(double[] e, double[] totals) {
    double[] excess = byCluster(leaks, e);
    for (int c = 0; c < clusters; c++) {
      double inflow = 0;
      for (int at = couplings.start(c), end = couplings.end(c); at < end; at++) {
        double flow = couplings.valueAt(at) * e[couplings.rowAt(at)];
        excess[clusterOf[couplings.rowAt(at)]] += flow;
        inflow += flow;
      }
      excess[c] -= inflow;
    }
    Arrays.setAll(excess, c -> totals[c] - excess[c]);
    double[] multiples = inner == null ? eliminated(excess, 1) : swept(excess, false);
    if (inner == null) {
      double[] negative = eliminated(excess, -1);
      Arrays.setAll(multiples, c -> multiples[c] - negative[c]);
    }
    for (int i = 0; i < e.length; i++) {
      e[i] += multiples[clusterOf[i] + 1] * shape[i];
    }
  }

  /** Returns the clusters' chain, whose rates are the flows of x. */
  private SparseMatrix flows(double[] x, double[] exits) {
    double[] column = new double[clusters];
    return SparseMatrix.collect(
        clusters + 1,
        clusters + 1,
        sink -> {
          for (int c = 0; c < clusters; c++) {
            // Even a cluster whose flows underflow must have a way out.
            sink.add(
                c + 1, 0, exits[c] > 0 && Double.isFinite(exits[c]) ? exits[c] : Double.MIN_NORMAL);
            for (int at = couplings.start(c); at < couplings.end(c); at++) {
              column[clusterOf[couplings.rowAt(at)]] +=
                  couplings.valueAt(at) * x[couplings.rowAt(at)];
            }
            for (int at = couplings.start(c); at < couplings.end(c); at++) {
              int source = clusterOf[couplings.rowAt(at)];
              if (column[source] > 0 && Double.isFinite(column[source])) {
                sink.add(source + 1, c + 1, column[source]);
              }
              column[source] = 0;
            }
          }
        });
  }

  /** Solves the clusters' equations for the totals of the given sign. */
  private double[] eliminated(double[] totals, int sign) {
    WideVector x = new WideVector(clusters + 1);
    for (int c = 0; c < clusters; c++) {
      x.set(c + 1, sign * totals[c] > 0 ? Math.abs(totals[c]) : 0, 0);
    }
    factors.solveLeft(x);
    return x.toDoubles(0);
  }

  /** Solves them roughly, in about the time of one round on the whole chain. */
  private double[] swept(double[] totals, boolean isPositive) {
    double[] b = new double[clusters + 1];
    System.arraycopy(totals, 0, b, 1, clusters);
    double[] x = isPositive ? Vectors.ones(b.length) : new double[b.length];
    double[] own = inner.totals(b);
    int rounds =
        Math.min(MOST_ROUNDS, 1 + system.weights.stored() / inner.system.weights.stored() / 2);
    for (int round = 0; round < rounds; round++) {
      if (isPositive) {
        inner.rescale(x, own);
      } else {
        inner.correct(x, own);
      }
      inner.system.sweepTwice(x, b);
    }
    return x;
  }

  private double[] byCluster(double[] factors, double[] x) {
    if (clusters == 1) {
      return new double[] {Vectors.dot(factors, x)};
    }
    double[] sums = new double[clusters];
    for (int i = 0; i < x.length; i++) {
      sums[clusterOf[i]] += factors[i] * x[i];
    }
    return sums;
  }
}
