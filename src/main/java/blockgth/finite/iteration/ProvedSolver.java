package blockgth.finite.iteration;

import blockgth.linalg.Vectors;
import java.util.Arrays;

/**
 * Solves a {@link SweepSystem} with a nonnegative right-hand side, and proves the error.
 *
 * <p>The inverse of A is nonnegative. So if s bounds the residual of x, rounding included, and y is
 * any vector with A y at least s, then y bounds the error of x entry by entry. Here y is a multiple
 * of a rough solution z of A z = d x, whose image is checked. It exceeds the residual by about the
 * mean number of jumps to a fixed state, so x and z are carried in two doubles each.
 */
final class ProvedSolver {
  /** Every state is given this source, which keeps denormals out and is part of the residual. */
  private static final double TRICKLE = 0x1p-900;

  private final Iterate.Shared shared;
  private final SweepSystem system;
  private final int n;

  ProvedSolver(Iterate.Shared shared) {
    this.shared = shared;
    system = shared.system;
    n = system.size();
  }

  /**
   * Returns the solution, with the bound that was reached if that is not the goal.
   *
   * @param x a positive guess, which is taken over
   */
  Enclosure solve(double[] source, double[] x, double goal) {
    shared.budget.startSolve();
    double[] b = new double[n];
    for (int i = 0; i < n; i++) {
      b[i] = system.isFixed(i) ? 0 : source[i] + TRICKLE * system.diagonal[i];
      x[i] = system.isFixed(i) ? 0 : Math.max(x[i], TRICKLE);
    }
    Iterate solution = new Iterate(shared, b, x, x);
    Enclosure unproved = new Enclosure(x, Double.POSITIVE_INFINITY, 0);
    if (!solution.settleRoughly()
        || !solution.refine(() -> solution.excessOver(i -> 1e-4 * flow(i, x)))) {
      return unproved;
    }
    double[] flows = new double[n];
    Arrays.setAll(flows, i -> system.isFixed(i) ? 0 : flow(i, x));
    Iterate z = new Iterate(shared, flows, new double[n], x);
    z.sweepPlainly(1);
    if (!z.refine(() -> z.excessOver(i -> flows[i] / 2))) {
      return unproved;
    }
    // From here on the flows hold a proved lower bound on A z.
    for (int i = 0; i < n; i++) {
      flows[i] = z.leastImage(i);
    }
    solution.refine(() -> enclosure(source, solution, flows, z.high).relative / goal);
    return enclosure(source, solution, flows, z.high);
  }

  private double flow(int i, double[] x) {
    return (x[i] + Iterate.FLOOR) * system.diagonal[i];
  }

  private Enclosure enclosure(double[] source, Iterate x, double[] image, double[] z) {
    double multiple = 0;
    double magnification = 0;
    double largestSmall = 0;
    for (int i = 0; i < n; i++) {
      if (!system.isFixed(i)) {
        double bound = x.residualBound(i) + (x.b[i] - source[i]);
        multiple = Math.max(multiple, image[i] > 0 ? bound / image[i] : Double.POSITIVE_INFINITY);
        if (x.high[i] >= Iterate.RELATIVE_FROM) {
          magnification = Math.max(magnification, z[i] / x.high[i]);
        } else {
          largestSmall = Math.max(largestSmall, z[i]);
        }
      }
    }
    multiple *= 1 + 1e-6; // For the rounding of these few operations.
    return new Enclosure(
        x.high, multiple * magnification + Vectors.EPS / 2, multiple * largestSmall);
  }
}
