package blockgth.finite.iteration;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.finite.iteration.Enclosure.Interval;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;
import blockgth.runtime.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/**
 * Censors a chain to a few reference states by sweeps, with a proof. Each is the busiest state of a
 * part that the chain hardly ever leaves. The time spent in each state between two reference states
 * can then be proved, however weakly the parts are coupled or however rare absorption is; all that
 * is worse conditioned lies in the small {@link ReferenceChain}, which is eliminated.
 */
public final class ProvedIteration {
  /**
   * Up to so many clusters each get a reference state, since that costs no more than the digits.
   */
  private static final int FEW_CLUSTERS = 2;

  /** The bound holds about so many units of rounding per reference state. */
  private static final int ROUNDINGS = 12;

  /** Weights of equations only speed sweeps up, so they need few digits. */
  private static final double ROUGH_GOAL = 1e-6;

  private final Sweeps sweeps;
  private final SweepSystem leftSystem;

  private final SparseMatrix into;
  private final SparseMatrix outOf;
  private final int absorbing;

  private final double goal;

  private final Gmres gmres;
  private final Clusters clusters;
  private final int[] references;

  /**
   * For each reference state, the time in each state per unit of time in the reference state, until
   * the next reference state.
   */
  private final Enclosure[] excursions;

  private ProvedSolver rightSolver;

  /**
   * Asks a question with as few reference states as the rates allow. If that proves too little, as
   * when several slow steps make one barrier, each cluster gets its own.
   *
   * @param solves how many solves in a row must together stay within the tolerance
   */
  public static <T> T ask(Sweeps sweeps, int solves, Function<ProvedIteration, T> question) {
    SweepSystem system = new SweepSystem(sweeps.into, sweeps.outOf);
    Clusters clusters = Clusters.slow(system);
    Clusters parts = clusters.count() <= FEW_CLUSTERS ? clusters : Clusters.unprovable(system);
    try {
      return question.apply(new ProvedIteration(sweeps, solves, system, clusters, parts));
    } catch (Fault e) {
      if (e.id != ErrorId.NO_CONVERGENCE
          || parts.count() >= clusters.count()
          || !canProve(sweeps, clusters)) {
        throw e;
      }
    }
    SweepSystem afresh = new SweepSystem(sweeps.into, sweeps.outOf);
    return question.apply(new ProvedIteration(sweeps, solves, afresh, clusters, clusters));
  }

  private static boolean canProve(Sweeps sweeps, Clusters parts) {
    return parts.count() <= FEW_CLUSTERS
        || ROUNDINGS * Vectors.EPS * parts.count() < sweeps.tolerance;
  }

  /** Follows the excursions from one reference state in each part. */
  private ProvedIteration(
      Sweeps sweeps, int solves, SweepSystem system, Clusters clusters, Clusters parts) {
    this.clusters = clusters;
    this.sweeps = sweeps;
    leftSystem = system;
    into = sweeps.into;
    outOf = sweeps.outOf;
    absorbing = sweeps.absorbing;
    if (!canProve(sweeps, parts)) {
      throw error("noConvergence.parts", parts.count(), sweeps.tolerance);
    }
    int count = parts.count();
    gmres = sweeps.accelerator(count);
    double share = absorbing == 0 ? 4.0 * count - 1.8 : (4.0 * count + 4) * solves;
    goal = Math.max(Math.min(sweeps.tolerance, 1e-6) / share - 3 * Vectors.EPS, Vectors.EPS);
    double[] rough = sweeps.roughDistribution(system, clusters);
    references =
        parts.cores.stream()
            .mapToInt(core -> Sweeps.busiest(core, rough, system.diagonal))
            .toArray();
    Arrays.stream(references).forEach(system::fix);
    ProvedSolver solver = leftSolver();
    excursions = new Enclosure[count];
    for (int c = 0; c < count; c++) {
      excursions[c] = proved(solver.solve(sweeps.flowsFrom(references[c]), rough.clone(), goal));
      excursions[c].values[references[c]] = Lift.ONE;
    }
  }

  public Enclosure stationary() {
    // Reference state 0 has the share 1, and is the exit of the others.
    int others = references.length - 1;
    Interval[][] rates = new Interval[others][others + 1];
    Interval[] source = new Interval[others];
    for (int c = 0; c < others; c++) {
      source[c] = excursions[0].times(into, references[c + 1]);
      for (int to = 0; to <= others; to++) {
        rates[c][to] = excursions[c + 1].times(into, references[(to + 1) % references.length]);
      }
    }
    List<Interval> shares =
        new ArrayList<>(Arrays.asList(ReferenceChain.solve(rates, source, true)));
    shares.add(0, new Interval(1, 0));
    double largest = shares.stream().mapToDouble(share -> share.middle).reduce(0, Math::max);
    double[] x = new double[into.rows()];
    double relative = 0;
    double absolute = 0;
    for (int c = 0; c < references.length; c++) {
      Interval share = shares.get(c);
      Enclosure own = excursions[c];
      for (int i = 0; i < x.length; i++) {
        x[i] += share.middle / largest * own.values[i];
      }
      boolean isKnown =
          share.radius <= 1e-3 * share.middle && share.middle / largest >= Double.MIN_NORMAL;
      relative =
          Math.max(relative, own.relative + (isKnown ? 1.001 * share.radius / share.middle : 0));
      absolute +=
          2 * own.absolute
              + (isKnown
                  ? 0
                  : 2 * (share.radius / largest + Double.MIN_VALUE) * Vectors.max(own.values));
    }
    double total = Sum.of(x).getAsDouble();
    relative =
        2.002 * (relative + (references.length + 1) * Vectors.EPS + x.length * absolute / total);
    return new Enclosure(
        Vectors.divideInPlace(x, total), relative, 2 * absolute / total + Double.MIN_VALUE);
  }

  /**
   * Returns the mean reward until absorption. Rewards accrue at the given rates, and an absorbing
   * state pays its own once.
   */
  public Enclosure solveRight(double[] rewards) {
    int n = rewards.length;
    double[] b = rewards.clone();
    Arrays.fill(b, 0, absorbing, 0);
    for (int state = 0; state < absorbing; state++) {
      into.addColumnTo(b, state, rewards[state]);
    }
    Interval[] gathered =
        Arrays.stream(excursions).map(own -> own.times(b)).toArray(Interval[]::new);
    Interval[] atReferences = ReferenceChain.solve(censoredRates(), gathered, false);
    double relative = 0;
    double absolute = 0;
    for (int c = 0; c < references.length; c++) {
      into.addColumnTo(b, references[c], atReferences[c].middle);
      // Each value is an average of those at the reference states, so their errors do not grow.
      boolean isKnown = atReferences[c].radius <= 1e-3 * atReferences[c].middle;
      relative = Math.max(relative, isKnown ? atReferences[c].radius / atReferences[c].middle : 0);
      absolute = Math.max(absolute, isKnown ? 0 : atReferences[c].radius);
    }
    double largest =
        IntStream.range(absorbing, n).mapToDouble(i -> b[i] / outOf.columnSum(i)).max().orElse(0);
    int shift = Lift.BITS - Math.getExponent(largest);
    Arrays.setAll(b, i -> Math.scalb(b[i], shift));
    double[] guess = new double[n];
    Arrays.fill(guess, Lift.ONE);
    Enclosure scaled = proved(rightSolver().solve(b, guess, goal));
    double[] x = scaled.values;
    Arrays.setAll(x, i -> i < absorbing ? rewards[i] : Math.scalb(x[i], -shift));
    for (int c = 0; c < references.length; c++) {
      x[references[c]] = atReferences[c].middle;
    }
    relative =
        1.002 * (relative + scaled.relative + (references.length + absorbing + 1) * Vectors.EPS);
    return new Enclosure(
        x, relative, 2 * (absolute + Math.scalb(scaled.absolute, -shift)) + n * Double.MIN_VALUE);
  }

  /** Returns the bound, after throwing unless it is within the tolerance. */
  public double require(double bound) {
    return sweeps.require(bound);
  }

  private Enclosure proved(Enclosure solution) {
    if (!(solution.relative <= 1e-3)) {
      throw sweeps.budget.failure(Double.POSITIVE_INFINITY, sweeps.tolerance);
    }
    return solution;
  }

  private Interval[][] censoredRates() {
    double[] exits = new double[into.rows()];
    for (int state = 0; state < absorbing; state++) {
      into.addColumnTo(exits, state, 1);
    }
    Interval[][] rates = new Interval[references.length][references.length + 1];
    for (int c = 0; c < references.length; c++) {
      for (int to = 0; to < references.length; to++) {
        rates[c][to] = excursions[c].times(into, references[to]);
      }
      Interval exit = excursions[c].times(exits);
      rates[c][references.length] =
          new Interval(exit.middle, exit.radius + absorbing * Vectors.EPS * exit.middle);
    }
    return rates;
  }

  private ProvedSolver rightSolver() {
    if (rightSolver == null) {
      // The excursions solve the system from the left, and so weigh its equations.
      SweepSystem system = new SweepSystem(outOf, outOf);
      double[] weights = new double[into.rows()];
      double[] leaks = new double[weights.length];
      for (int c = 0; c < references.length; c++) {
        system.fix(references[c]);
        Vectors.addInPlace(weights, excursions[c].values);
        outOf.addColumnTo(leaks, references[c], 1);
      }
      weighUnreached(weights, leaks);
      Arrays.setAll(weights, i -> system.isFixed(i) ? 0 : weights[i] / Lift.ONE);
      rightSolver = solver(system, new ClusterBalance(system, clusters, weights, leaks));
    }
    return rightSolver;
  }

  /** Feeds the states that no excursion reaches, whose equations would have no weight otherwise. */
  private void weighUnreached(double[] weights, double[] leaks) {
    double[] source = new double[weights.length];
    for (int i = 0; i < source.length; i++) {
      if (!leftSystem.isFixed(i) && weights[i] < Iterate.RELATIVE_FROM) {
        leaks[i] += leftSystem.diagonal[i];
        source[i] = leftSystem.diagonal[i] * Lift.ONE;
      }
    }
    if (Vectors.max(source) > 0) {
      double[] guess = new double[source.length];
      Arrays.fill(guess, Lift.ONE);
      Vectors.addInPlace(weights, leftSolver().solve(source, guess, ROUGH_GOAL).values);
    }
  }

  private ProvedSolver leftSolver() {
    return solver(
        leftSystem, ClusterBalance.fromLeft(leftSystem, clusters, new double[leftSystem.size()]));
  }

  private ProvedSolver solver(SweepSystem system, ClusterBalance balance) {
    return new ProvedSolver(new Iterate.Shared(system, balance, sweeps.budget, gmres));
  }
}
