package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.finite.elimination.Analysis;
import blockgth.finite.elimination.Retention;
import blockgth.finite.elimination.Solver;
import blockgth.finite.elimination.Substitution;
import blockgth.finite.iteration.ProvedIteration;
import blockgth.finite.iteration.SweepBudget;
import blockgth.finite.iteration.Sweeps;
import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.DenseRates;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Fault;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** Chooses between elimination and proved iteration, by their cost. */
public final class SolveMethod {
  /** What a user gets who names no tolerance. */
  public static final double DEFAULT_TOLERANCE = 1e-12;

  /** Elimination, whatever it costs. */
  public static final SolveMethod DIRECT = new SolveMethod("direct", DEFAULT_TOLERANCE);

  // Nanoseconds of a sweep per transition and per state, acceleration included. Empirical.
  private static final double TRANSITION_NANOS = 1;
  private static final double STATE_NANOS = 8;

  /** An elimination that costs less than setting up the sweeps is never weighed against sweeps. */
  private static final double BRIEF_NANOS = 1e6;

  // Sweeps per level of the graph that carry the flow across it, and those where it drifts.
  // Empirical.
  private static final int DIFFUSING_SWEEPS = 13;
  private static final int DRIFTING_SWEEPS = 2;

  private final boolean mayEliminate;

  private final String name;
  private final double tolerance;

  /** Takes "auto", "direct" or "iterative", and the error that an iteration must prove. */
  public SolveMethod(String name, double tolerance) {
    if (!Arrays.asList("auto", "direct", "iterative").contains(name)) {
      throw error("badOption.method", name);
    }
    this.name = name;
    this.tolerance = tolerance;
    mayEliminate = !name.equals("iterative");
  }

  /**
   * Answers a question about a chain in one of the two ways.
   *
   * @param absorbing how many of the first states are; 0 for an irreducible chain
   * @param solves how many solves the question takes
   */
  Answer answer(
      Rates given,
      int absorbing,
      int solves,
      Function<Solver, Matrix> byFactors,
      Function<ProvedIteration, Answer> bySweeps) {
    return choose(
        given,
        absorbing,
        solves,
        factors -> exact(byFactors.apply(factors)),
        sweeps -> {
          Answer answer = ProvedIteration.ask(sweeps, solves, bySweeps);
          return new Answer(answer.values, answer.errorBound, sweeps.count());
        });
  }

  /** Returns what either function makes of the chain, as {@link #answer} does. */
  <T> T choose(
      Rates given,
      int absorbing,
      int solves,
      Function<Solver, T> byFactors,
      Function<Sweeps, T> bySweeps) {
    Rates rates = mayEliminate ? given : ChainRates.of(given.sparse());
    Optional<Substitution> acyclic =
        mayEliminate && !(rates instanceof DenseRates)
            ? Substitution.of(rates.sparse(), Math.max(1, absorbing))
            : Optional.empty();
    if (acyclic.isPresent()) {
      return byFactors.apply(acyclic.get());
    }
    Analysis analysis = Analysis.keeping(rates, Vectors.range(0, absorbing));
    Retention retention = absorbing == 0 ? Retention.VISITS : Retention.BOTH_SIDES;
    if (rates instanceof DenseRates || rates.size() == Math.max(1, absorbing)) {
      return byFactors.apply(analysis.factor(retention));
    }
    Costs costs = new Costs(rates, analysis, retention, absorbing == 0 ? 1 : solves + 1);
    boolean iterates = !mayEliminate || (name.equals("auto") && costs.favourSweeps());
    analysis.dropGraph();
    if (iterates && Memory.fits(costs.sweepDoubles)) {
      SweepBudget budget =
          new SweepBudget(
              costs.sweepNanos, mayEliminate ? costs::allowSweeps : (spent, remaining) -> true);
      try {
        return bySweeps.apply(
            new Sweeps(rates.sparse(), analysis.outOf(), absorbing, tolerance, budget));
      } catch (Fault e) {
        boolean isFinal = e.id != ErrorId.NO_CONVERGENCE && e.id != ErrorId.TOO_LARGE;
        if (isFinal || !mayEliminate || !costs.factorsFit()) {
          throw e;
        }
      }
    } else if (!mayEliminate || !costs.factorsFit()) {
      throw Memory.shortage(
          Messages.text(
              "need.eitherWay",
              analysis.megabytes(retention),
              Memory.megabytes(costs.sweepDoubles)));
    }
    return byFactors.apply(analysis.factor(retention));
  }

  /** Returns the answer for values that took no sweeps, which under "iterative" must be exact. */
  Answer exact(Matrix values) {
    return new Answer(values, mayEliminate ? Double.NaN : 0, 0);
  }

  /** Returns this method for one of several solves whose errors add up. */
  SolveMethod withShareOfTolerance(double share) {
    return new SolveMethod(name, share * tolerance);
  }

  /** The costs of both ways, of which the exact one of elimination is found only at need. */
  private static final class Costs {
    private final Analysis analysis;
    private final Retention retention;
    private final int solves;
    private final double sweepNanos;
    private final double sweepDoubles;
    private final double sweepsPerLevel;

    Costs(Rates rates, Analysis analysis, Retention retention, int solves) {
      this.analysis = analysis;
      this.retention = retention;
      this.solves = solves;
      sweepNanos = TRANSITION_NANOS * rates.sparse().stored() + STATE_NANOS * rates.size();
      sweepDoubles = Sweeps.doubles(rates.size());
      sweepsPerLevel = Sweeps.driftsSteeply(rates.sparse()) ? DRIFTING_SWEEPS : DIFFUSING_SWEEPS;
    }

    boolean favourSweeps() {
      double guess = analysis.guessedNanos();
      double sweeps =
          Math.max(BRIEF_NANOS, solves * sweepNanos * (20 + sweepsPerLevel * analysis.diameter()));
      return guess > sweeps || analysis.nanos() > sweeps || !factorsFit();
    }

    boolean allowSweeps(long spent, double remaining) {
      // The guess is too high for a tree-like graph, so a long iteration gets the exact count too.
      boolean isWorthCounting =
          remaining * sweepNanos > analysis.guessedNanos() / 2
              || (double) spent * sweepNanos > 10 * solves * analysis.orderingNanos();
      return !isWorthCounting
          || !analysis.canOrder()
          || Math.max(remaining, spent / 2.0) * sweepNanos < analysis.nanos()
          || !factorsFit();
    }

    boolean factorsFit() {
      return Memory.fits(analysis.doubles(retention));
    }
  }
}
