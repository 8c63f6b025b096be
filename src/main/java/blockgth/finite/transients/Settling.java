package blockgth.finite.transients;

import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Watches whether the steps have reached their limit. Once each entry is within a share of the
 * limit's, no further step can take it out again, since a step is nonnegative and keeps the limit.
 */
final class Settling {
  /** Steps between two looks, each of which costs about one. */
  private static final int STRIDE = 64;

  /** The limit is solved for once no entry moves by more than this share between two looks. */
  private static final double CALM = 1e-6;

  /** And only if so many times the steps taken are still to come, which repays the solve. */
  private static final int WORTH_SOLVING = 3;

  // The distance that counts as none, and that which does once rounding keeps it from shrinking.
  private static final double ROUNDING = 1e-13;
  private static final double PROMISED = 2e-11;

  /** Even summed over all states, such a lifted difference is negligible in a promised entry. */
  private static final double NEGLIGIBLE = 1e-312 * Lift.ONE;

  private final Supplier<Optional<double[]>> solve;
  private final double patience;
  private long nextLook = STRIDE;
  private boolean isSolved;

  /** The limit once it is solved for, if that succeeded, and until then the last look. Lifted. */
  private double[] known;

  private double distance = Double.POSITIVE_INFINITY;

  /** Takes the way to the limit, and the number of steps after which stepping is given up. */
  Settling(Supplier<Optional<double[]>> solve, double patience) {
    this.solve = solve;
    this.patience = patience;
  }

  static Settling never() {
    return new Settling(Optional::empty, Double.POSITIVE_INFINITY);
  }

  boolean givesUp(long step) {
    return step > patience;
  }

  /** Returns the lifted limit, if the vector after so many of all steps has reached it. */
  Optional<double[]> reached(double[] x, long step, double steps) {
    if (step < nextLook || (isSolved && known == null)) {
      return Optional.empty();
    }
    nextLook = step + STRIDE;
    double before = distance;
    double scale = Lift.ONE / Vectors.sum(x);
    distance = known == null ? before : distance(x, scale);
    if (isSolved) {
      boolean isReached = distance <= ROUNDING || (distance <= PROMISED && distance >= before);
      return isReached ? Optional.of(known) : Optional.empty();
    }
    boolean repays = steps > (WORTH_SOLVING + 1.0) * step;
    isSolved = !repays || distance <= CALM;
    known =
        !isSolved
            ? x.clone()
            : repays
                ? solve.get().map(pi -> Vectors.divideInPlace(pi, 1 / Lift.ONE)).orElse(null)
                : null;
    distance = Double.POSITIVE_INFINITY;
    return Optional.empty();
  }

  private double distance(double[] x, double scale) {
    double largest = 0;
    for (int i = 0; i < x.length; i++) {
      double excess = Math.abs(x[i] * scale - known[i]) - NEGLIGIBLE;
      largest = excess > largest * known[i] ? excess / known[i] : largest;
    }
    return largest;
  }
}
