package blockgth.finite.iteration;

import static blockgth.runtime.Messages.error;

import blockgth.runtime.Fault;
import blockgth.runtime.Messages;
import blockgth.runtime.Progress;
import java.util.function.BiPredicate;

/** Counts the sweeps of one call, and ends those that will not succeed or are not worth it. */
public final class SweepBudget {
  /** No solve goes on for longer, however promising. */
  private static final int MOST_SWEEPS = 40_000;

  // A solve has stalled after both so long and so many sweeps without progress. Empirical.
  private static final double STALL_NANOS = 2e9;
  private static final int STALL_SWEEPS = 200;

  private final double idleSweeps;
  private final BiPredicate<Long, Double> patience;
  private long sweeps;
  private long solveStart;
  private long lastProgress;

  /** Takes a sweep's cost, and whether to go on after so many, with about so many to come. */
  public SweepBudget(double sweepNanos, BiPredicate<Long, Double> patience) {
    idleSweeps = Math.max(STALL_SWEEPS, STALL_NANOS / sweepNanos);
    this.patience = patience;
  }

  public long sweeps() {
    return sweeps;
  }

  double sweepsOfSolve() {
    return (double) (sweeps - solveStart);
  }

  void startSolve() {
    solveStart = sweeps;
    noteProgress();
  }

  void noteProgress() {
    lastProgress = sweeps;
  }

  void spend(int count) {
    sweeps += count;
    Progress.report("sweep", sweeps, 0);
  }

  /** Returns whether to go on, when about so many more sweeps are needed. */
  boolean allows(double remaining) {
    boolean hasStalled =
        sweeps - lastProgress > Math.max(idleSweeps, (lastProgress - solveStart) / 2.0);
    return !hasStalled
        && sweeps - solveStart + Math.min(remaining / 4, MOST_SWEEPS) < MOST_SWEEPS
        && patience.test(sweeps, remaining);
  }

  Fault failure(double bound, double tolerance) {
    double reached = Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    return error("noConvergence.sweeps", sweeps, Messages.rounded(reached), tolerance);
  }
}
