package blockgth.structured.mg1;

import blockgth.error.ErrorId;
import blockgth.runtime.Messages;

/** How deep RA-CM follows the paths above the last level. */
public final class PathDepth {
  /** Asks for the default cap on the depth. */
  public static final long DEFAULT_CAP = -1;

  // The work grows with the square of the depth for bounded jumps, and with its cube otherwise.
  private static final int CAP_BOUNDED = 10_000;
  private static final int CAP_UNBOUNDED = 1000;

  /** Stop once no row lacks more than this; 0 for a fixed depth. */
  final double tolerance;

  /** The rate of uniformization for a generator; NaN for the largest exit rate. */
  final double rate;

  private final long last;

  private PathDepth(double tolerance, long last, double rate) {
    this.tolerance = tolerance;
    this.last = last;
    this.rate = rate;
  }

  /** Returns a fixed depth. */
  public static PathDepth fixed(long depth, double rate) {
    return new PathDepth(0, depth, rate);
  }

  /** Returns the least depth that meets the tolerance, up to a cap. */
  public static PathDepth tolerance(double tolerance, long cap, double rate) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw Messages.error(ErrorId.BAD_OPTION, "'Tol' is {}. Give a positive number.", tolerance);
    }
    return new PathDepth(tolerance, cap, rate);
  }

  boolean isFixed() {
    return tolerance == 0;
  }

  long last(boolean bounded) {
    if (isFixed() || last != DEFAULT_CAP) {
      return last;
    }
    return bounded ? CAP_BOUNDED : CAP_UNBOUNDED;
  }
}
