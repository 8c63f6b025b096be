package blockgth.finite.iteration;

import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;
import blockgth.runtime.Memory;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/** A chain that is to be solved by sweeps, with the error to prove and the effort allowed. */
public final class Sweeps {
  /** Vectors of working storage, beside one per reference state. */
  private static final int VECTORS = Gmres.SHORT_CYCLE + 20;

  /** So many rounds of sweeps are enough to find a busy state, even if they do not settle. */
  private static final int MOST_ROUGH_ROUNDS = 60;

  /** A share of each rate that lets a closed chain be balanced, and is far below its couplings. */
  private static final double FAINT_LEAK = 0x1p-200;

  private static final int SAMPLES = 32;

  final SparseMatrix into;
  final SparseMatrix outOf;
  final int absorbing;
  final double tolerance;
  final SweepBudget budget;

  /**
   * Takes the transitions with a column per target, and their transpose.
   *
   * @param absorbing how many of the first states are; all others reach one, if there is one
   */
  public Sweeps(
      SparseMatrix into, SparseMatrix outOf, int absorbing, double tolerance, SweepBudget budget) {
    this.into = into;
    this.outOf = outOf;
    this.absorbing = absorbing;
    this.tolerance = tolerance;
    this.budget = budget;
  }

  /** Returns the least memory of an iteration with one reference state, in doubles. */
  public static double doubles(int states) {
    return (VECTORS + 1.0) * states;
  }

  /**
   * Returns whether, in a sample, most transitions are far rarer or more frequent than their
   * reverse, as failures and repairs are.
   */
  public static boolean driftsSteeply(SparseMatrix into) {
    SplittableRandom random = new SplittableRandom(into.cols());
    int lopsided = 0;
    for (int k = 0; k < SAMPLES; k++) {
      int to = random.nextInt(into.cols());
      if (into.end(to) > into.start(to)) {
        int forth = random.nextInt(into.start(to), into.end(to));
        int from = into.rowAt(forth);
        for (int back = into.start(from); back < into.end(from); back++) {
          double ratio = into.valueAt(back) / into.valueAt(forth);
          lopsided += into.rowAt(back) == to && Math.min(ratio, 1 / ratio) < Clusters.SLOW ? 1 : 0;
        }
      }
    }
    return 4 * lopsided > 3 * SAMPLES;
  }

  public long count() {
    return budget.sweeps();
  }

  /** Returns the bound, after throwing unless it is within the tolerance. */
  double require(double bound) {
    if (!(bound <= tolerance)) {
      throw budget.failure(bound, tolerance);
    }
    return bound;
  }

  /** Claims the memory for so many reference states, with the longest cycle that fits. */
  Gmres accelerator(int references) {
    int n = into.rows();
    Memory.require((VECTORS + references - 6.0) * n, "Iterating on this chain");
    boolean hasRoom =
        Memory.fits(((double) VECTORS + references + Gmres.LONGEST_CYCLE - Gmres.SHORT_CYCLE) * n);
    return new Gmres(n, hasRoom ? Gmres.LONGEST_CYCLE : Gmres.SHORT_CYCLE);
  }

  /** Returns roughly the distribution in the long run, or while the chain survives. */
  double[] roughDistribution(SweepSystem system, Clusters clusters) {
    double[] x = new double[system.size()];
    double[] trickle = new double[x.length];
    Arrays.setAll(trickle, i -> system.diagonal[i] / Lift.ONE / Lift.ONE);
    Arrays.fill(x, Lift.ONE);
    double[] before = new double[x.length];
    double[] leaks = Arrays.stream(system.diagonal).map(rate -> rate * FAINT_LEAK).toArray();
    Optional<ClusterBalance> balance =
        Optional.of(clusters)
            .filter(own -> own.count() > 1)
            .map(own -> ClusterBalance.fromLeft(system, own, leaks));
    for (int k = 0; k < MOST_ROUGH_ROUNDS && !Iterate.agreeRoughly(x, before); k++) {
      System.arraycopy(x, 0, before, 0, x.length);
      system.sweepTwice(x, trickle);
      budget.spend(2);
      // What leaks comes back, spread like x, so the clusters take a step of inverse iteration.
      balance.ifPresent(
          own ->
              own.rescale(
                  x, Vectors.divideInPlace(own.totals(x), Vectors.sum(x) / Vectors.dot(leaks, x))));
      Vectors.divideInPlace(x, Math.max(Vectors.max(x) / Lift.ONE, 1 / Lift.ONE));
    }
    return x;
  }

  static int busiest(int[] states, double[] x, double[] rates) {
    int best = states[0];
    for (int state : states) {
      best = x[state] * rates[state] > x[best] * rates[best] ? state : best;
    }
    return best;
  }

  /** Returns the flows out of a state that holds the lifted 1. */
  double[] flowsFrom(int state) {
    double[] flows = new double[into.rows()];
    outOf.addColumnTo(flows, state, Lift.ONE);
    return flows;
  }
}
