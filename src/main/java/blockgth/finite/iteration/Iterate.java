package blockgth.finite.iteration;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.DD;

/** A positive vector in two doubles, on its way to a solution of a {@link SweepSystem}. */
class Iterate {
  /** Entries below this are proved only absolutely. */
  static final double FLOOR = 0x1p-790;

  /** Entries this far above the floor are hardly touched by it, and are proved relatively. */
  static final double RELATIVE_FROM = FLOOR * 0x1p40;

  /** Plain sweeps go on until no entry changes by more than this factor. Empirical. */
  private static final double ROUGH = 1.5;

  /** A correction that takes more than this share from an entry is mostly noise there. */
  private static final double STEEPEST_FALL = 0.9;

  /** The most rounds of sweeps that one step of GMRES stands for. Empirical. */
  private static final int LONGEST_STEP = 32;

  /** The progress of so many cycles predicts that of the rest. Empirical. */
  private static final int MEMORY = 4;

  /** A residual that falls by this factor, or an entry that moves by it, shows progress. */
  private static final double PROGRESS = 4;

  final double[] b;
  final double[] high;
  final double[] low;

  /** That of the last iterate that {@link #refine} looked at, since all share one array. */
  final double[] residual;

  private final Shared shared;
  private final SweepSystem system;
  private final ClusterBalance balance;
  private final SweepBudget budget;
  private final int n;

  /** Where the slowest errors lie: the solution itself. */
  private final double[] shape;

  /** Rounds of sweeps per step. Where flow takes long to cross the chain, short steps stall. */
  private int rounds = 1;

  Iterate(Shared shared, double[] b, double[] high, double[] shape) {
    this.shared = shared;
    this.b = b;
    this.high = high;
    this.shape = shape;
    system = shared.system;
    balance = shared.balance;
    budget = shared.budget;
    residual = shared.residual;
    n = b.length;
    low = new double[n];
  }

  /** Returns the right-hand side of a plain sweep, for equations in which that depends on x. */
  double[] source() {
    return b;
  }

  /** Returns the right-hand side of a sweep on a correction, likewise. */
  double[] source(double[] rightSide, double[] correction) {
    return rightSide;
  }

  void findResidual() {
    system.residual(b, high, low, residual);
  }

  /** Finds each entry's order of magnitude, or as much of it as plain sweeps can. */
  boolean settleRoughly() {
    double[] before = shared.work;
    double[] earlier = shared.scale;
    for (int round = 1; ; round++) {
      System.arraycopy(high, 0, before, 0, n);
      if (Integer.bitCount(round) == 1) {
        System.arraycopy(high, 0, earlier, 0, n);
      }
      sweepPlainly(1);
      // The balance can send the sweeps round in circles, which GMRES does not mind.
      if (agreeRoughly(high, before) || agreeRoughly(high, earlier)) {
        return true;
      }
      budget.noteProgress();
      if (!budget.allows(budget.sweepsOfSolve())) {
        return false;
      }
    }
  }

  void sweepPlainly(int count) {
    Arrays.fill(low, 0);
    for (int round = 0; round < count; round++) {
      double[] source = source();
      double[] totals = balance.totals(source);
      if (shape == high) {
        balance.rescale(high, totals);
      } else {
        balance.shapeLike(shape);
        balance.correct(high, totals);
        Matrix.row(high).dropBelow(0);
      }
      system.sweepTwice(high, source);
      budget.spend(2);
    }
  }

  /** Improves the vector until the excess, which reads the residual, is at most 1. */
  boolean refine(DoubleSupplier excess) {
    List<double[]> history = new ArrayList<>();
    for (double mark = Double.POSITIVE_INFINITY; ; ) {
      findResidual();
      double left = excess.getAsDouble();
      if (left <= 1) {
        return true;
      }
      if (left < mark / PROGRESS) {
        mark = left;
        budget.noteProgress();
      }
      double[] now = {Math.log(left), (double) budget.sweeps()};
      if (!history.isEmpty()
          && now[0] > history.get(history.size() - 1)[0] - 1
          && rounds < LONGEST_STEP) {
        rounds *= 2;
        history.clear();
      }
      history.add(now);
      double[] then = history.get(Math.max(0, history.size() - 1 - MEMORY));
      double remaining =
          history.size() <= MEMORY
              ? budget.sweepsOfSolve()
              : now[0] * (now[1] - then[1]) / Math.max(0, then[0] - now[0]);
      if (!Double.isFinite(left) || !budget.allows(remaining)) {
        return false;
      }
      if (!improve(Math.max(1e-11, 0.1 / left))) {
        // While entries still move by decades, the residual says nothing about the progress.
        history.clear();
        System.arraycopy(high, 0, shared.work, 0, n);
        sweepPlainly((int) Math.max(Gmres.LONGEST_CYCLE, budget.sweepsOfSolve() / 4));
        if (!agreeWithin(PROGRESS, high, shared.work)) {
          budget.noteProgress();
        }
      }
    }
  }

  double residualBound(int i) {
    return Math.abs(residual[i]) + system.roundingOf(i, residual[i], high[i]);
  }

  /** Returns a proved lower bound on what the equations' left side makes of this vector. */
  double leastImage(int i) {
    return (b[i] - residual[i] - system.roundingOf(i, residual[i], high[i]))
        * (1 - 4 * Vectors.EPS);
  }

  /** Returns the largest ratio of a residual, with its rounding, to what is allowed. */
  double excessOver(IntToDoubleFunction allowed) {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      if (!system.isFixed(i)) {
        largest = Math.max(largest, residualBound(i) / allowed.applyAsDouble(i));
      }
    }
    return largest;
  }

  /**
   * Solves for the correction in units of each entry, so that small ones count as much. Returns
   * false, and changes nothing, if the entries are too far off for that.
   */
  private boolean improve(double reduction) {
    double[] scale = shared.scale;
    double[] work = shared.work;
    for (int i = 0; i < n; i++) {
      scale[i] = high[i] + FLOOR;
      work[i] = 0;
    }
    balance.shapeLike(shape);
    step(work, residual, balance.totals(residual));
    double[] balanced = balance.totals(shared.none);
    shared.gmres.solve(
        work,
        (from, to) -> {
          for (int i = 0; i < n; i++) {
            to[i] = from[i] * scale[i];
          }
          step(to, shared.none, balanced);
        },
        reduction);
    if (!Arrays.stream(work).allMatch(share -> share > -STEEPEST_FALL)) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      DD sum = DD.ofSum(high[i], low[i]).add(work[i] * scale[i]);
      high[i] = Math.max(sum.hi(), 0);
      low[i] = sum.hi() > 0 ? sum.lo() : 0;
    }
    return true;
  }

  private void step(double[] e, double[] rightSide, double[] totals) {
    for (int round = 0; round < rounds; round++) {
      double[] source = source(rightSide, e);
      balance.correct(e, source == rightSide ? totals : balance.totals(source));
      system.sweepTwice(e, source);
      budget.spend(2);
    }
    for (int i = 0; i < n; i++) {
      e[i] /= shared.scale[i];
    }
  }

  /** Returns whether two iterates agree within a small factor in each entry that counts. */
  static boolean agreeRoughly(double[] x, double[] y) {
    return agreeWithin(ROUGH, x, y);
  }

  private static boolean agreeWithin(double factor, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      if (x[i] > factor * (y[i] + FLOOR) || y[i] > factor * (x[i] + FLOOR)) {
        return false;
      }
    }
    return true;
  }

  /** The equations, their accelerators and the scratch vectors that several iterates share. */
  static final class Shared {
    final SweepSystem system;
    final SweepBudget budget;
    private final ClusterBalance balance;
    private final Gmres gmres;
    private final double[] none;
    private final double[] residual;
    private final double[] scale;
    private final double[] work;

    Shared(SweepSystem system, ClusterBalance balance, SweepBudget budget, Gmres gmres) {
      this.system = system;
      this.balance = balance;
      this.budget = budget;
      this.gmres = gmres;
      none = new double[system.size()];
      residual = new double[none.length];
      scale = new double[none.length];
      work = new double[none.length];
    }
  }
}
