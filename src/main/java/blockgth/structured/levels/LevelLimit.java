package blockgth.structured.levels;

import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.function.UnaryOperator;

/** How many levels of an infinite chain to compute, and what to find of the rest. */
public final class LevelLimit {
  /** The mass that is left beyond the last level, unless the user says otherwise. */
  public static final double DEFAULT_TOLERANCE = 1e-12;

  // By default a result has at most so many levels and numbers, which take about a second.
  private static final int CAP_BOUNDED = 1_000_000;
  private static final int CAP_NUMBERS = 10_000_000;

  /** A heavy tail meets no usual tolerance, and each level costs a call of the user's functions. */
  private static final int CAP_UNBOUNDED = 10_000;

  public final Extent extent;

  public final int moments;

  public final boolean wantsDecayRate;

  public LevelLimit(Extent extent, int moments, boolean wantsDecayRate) {
    this.extent = extent;
    this.moments = moments;
    this.wantsDecayRate = wantsDecayRate;
  }

  /** Returns this limit for a chain whose levels are numbered otherwise. */
  public LevelLimit renumbered(UnaryOperator<Long> levelOf, int leastMoments) {
    return new LevelLimit(
        extent.renumbered(levelOf), Math.max(leastMoments, moments), wantsDecayRate);
  }

  public boolean isFixed() {
    return extent.isFixed();
  }

  public long last(int size, boolean bounded) {
    return extent.last(defaultCap(size, bounded));
  }

  public static long defaultCap(int size, boolean bounded) {
    return Math.min(bounded ? CAP_BOUNDED : CAP_UNBOUNDED, CAP_NUMBERS / size);
  }

  /** Throws at once if the levels are fixed and cannot fit. */
  public void requireRoom(int firstSize, int size) {
    requireRoom(firstSize, size, isFixed() ? last(size, true) : 0, 0);
  }

  /** Returns the last level as an int, after throwing unless the result and its matrices fit. */
  public static int requireRoom(int firstSize, int size, long last, int matrices) {
    double states = firstSize + (double) last * size;
    Memory.requireArray(states + size, Messages.fill("The distribution on levels 0 to {}", last));
    if (matrices > 0) {
      String what = Messages.fill("The full matrix of {} states", states);
      Memory.requireArray(states * states, what);
      Memory.require(matrices * states * states, what);
    }
    return (int) last;
  }

  /** Warns unless less than the tolerance lies beyond the last level. */
  public void warnIfTruncated(long reached, double tail, Warnings warnings) {
    if (!isFixed() && !extent.isMetBy(tail)) {
      warnings.add("truncated.levels", reached, tail, extent.tolerance.get());
    }
  }
}
