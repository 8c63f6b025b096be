package blockgth.structured;

import blockgth.error.ErrorId;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import java.util.Optional;

/** How a sequence of blocks goes on after those that were given. */
public abstract class Tail {
  /** Strips of this length that a solver holds at once. */
  private static final int COPIES = 6;

  Tail() {}

  /** Returns the tail of a sequence that ends with the given blocks. */
  public static Tail none() {
    return negligibleAfter(Integer.MAX_VALUE);
  }

  /** Returns a tail that is negligible beside each jump over at most so many levels. */
  public static Tail negligibleAfter(int reliable) {
    return new Negligible(reliable);
  }

  /** Returns the tail that the last given block sums, with the whole sequence's mean if known. */
  public static Tail lumped(Optional<Matrix> mean, String meanName) {
    return new Lumped(mean, meanName);
  }

  /** Returns the law that spreads the one given jump block over sizes with P(X >= k) = k^-alpha. */
  public static Tail pareto(double alpha) {
    return new Pareto(alpha);
  }

  /** Returns whether the given blocks are all there is. */
  boolean isNone() {
    return false;
  }

  /** Returns jumps of which at least the first {@code exact} are not lumped. */
  final Jumps jumps(Strip given, long exact) {
    requireSampled(given, exact);
    return continued(given, exact);
  }

  /** Throws {@link MoreBlocksException} unless so many jumps follow from the given blocks. */
  final void requireSampled(Strip given, long exact) {
    if (exact > reach(given)) {
      requireRoom(given, exact);
      throw new MoreBlocksException((int) exact);
    }
  }

  /** Returns the longest jump whose block follows from the given ones. */
  abstract long reach(Strip given);

  abstract Jumps continued(Strip given, long exact);

  static void requireRoom(Strip given, long count) {
    double entries = (double) given.rows() * given.width * (double) count;
    Memory.requireArray(entries, "Sampling the blocks of the long jumps");
    Memory.require(COPIES * entries, "Working with the blocks of the long jumps");
  }

  private static final class Negligible extends Tail {
    private final int reliable;

    Negligible(int reliable) {
      this.reliable = reliable;
    }

    @Override
    boolean isNone() {
      return reliable == Integer.MAX_VALUE;
    }

    @Override
    long reach(Strip given) {
      return isNone() ? Long.MAX_VALUE : reliable;
    }

    @Override
    Jumps continued(Strip given, long exact) {
      return Jumps.bounded(given);
    }
  }

  private static final class Lumped extends Tail {
    /** A mean may be typed with fewer digits than its blocks have. */
    private static final double SLACK = 1e-3;

    private final Optional<Matrix> mean;
    private final String meanName;

    Lumped(Optional<Matrix> mean, String meanName) {
      this.mean = mean;
      this.meanName = meanName;
    }

    @Override
    long reach(Strip given) {
      return given.count() - 1L;
    }

    @Override
    Jumps continued(Strip given, long exact) {
      Matrix excess = Matrix.zeros(given.rows(), given.width);
      if (!mean.isPresent()) {
        excess.fill(Double.NaN);
        return Jumps.lumped(given, excess, 0);
      }
      Matrix whole = mean.get();
      Matrix head = Jumps.moment(given);
      if (whole.rows() != head.rows() || whole.cols() != head.cols()) {
        throw Messages.error(
            ErrorId.BAD_SIZE,
            "'{}' is {} by {}. Give the sum of k times block k, which is {} by {}.",
            meanName,
            whole.rows(),
            whole.cols(),
            head.rows(),
            head.cols());
      }
      if (!head.isAtMost(1 + SLACK, whole)) {
        throw Messages.error(
            ErrorId.BAD_INPUT,
            "'{}' has an entry below what the first {} blocks alone contribute. Give the sum of k"
                + " times block k over all k >= 1.",
            meanName,
            given.count());
      }
      excess.add(whole).add(head.scale(-1)).dropBelow(0);
      return Jumps.lumped(given, excess, Vectors.EPS * Vectors.max(whole.rowSums()));
    }
  }
}
