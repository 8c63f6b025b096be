package blockgth.structured.levels;

import blockgth.error.ErrorId;
import blockgth.input.Moments;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.function.LongUnaryOperator;

/** How many levels of an infinite chain to compute. */
public final class LevelLimit {
  /** Asks for the default cap on the levels. */
  public static final long DEFAULT_CAP = -1;

  /** The mass that is left beyond the last level, unless the user says otherwise. */
  public static final double DEFAULT_TOLERANCE = 1e-12;

  private static final int CAP_BOUNDED = 1_000_000;

  /** A heavy tail meets no usual tolerance, and each level costs a call of the user's functions. */
  private static final int CAP_UNBOUNDED = 10_000;

  /** The default cap keeps the result within this many numbers. */
  private static final int CAP_NUMBERS = 10_000_000;

  /** Stop once less than this lies beyond; 0 for a fixed number of levels. */
  public final double tolerance;

  private final long last;
  private int least;

  /** How many moments of the level to find. */
  public final int moments;

  /** Whether to find the decay rate of the tail. */
  public final boolean wantsDecayRate;

  private LevelLimit(double tolerance, long last, int moments, boolean wantsDecayRate) {
    this.wantsDecayRate = wantsDecayRate;
    this.moments = moments;
    this.tolerance = tolerance;
    this.last = last;
  }

  /** Returns the extent of levels 0 to {@code last}. */
  public static LevelLimit levels(long last) {
    return new LevelLimit(0, requireLevel(last), 0, false);
  }

  /** Returns this limit with a request for the moments 1, 2, ... of the level. */
  public LevelLimit withMoments(long count) {
    return new LevelLimit(tolerance, last, Moments.require(count), wantsDecayRate);
  }

  /** Returns this limit with a request for the decay rate. */
  public LevelLimit withDecayRate() {
    return new LevelLimit(tolerance, last, moments, true);
  }

  /** Returns this limit for a chain whose levels are numbered otherwise. */
  public LevelLimit renumbered(LongUnaryOperator levelOf) {
    return new LevelLimit(
        tolerance, last == DEFAULT_CAP ? last : levelOf.applyAsLong(last), moments, wantsDecayRate);
  }

  /** Returns this limit such that it never stops before the given level. */
  public LevelLimit withLeast(int level) {
    LevelLimit limit = renumbered(own -> Math.max(own, level));
    limit.least = level;
    return limit;
  }

  /** Returns the level before which the tolerance does not stop the work. */
  public int least() {
    return least;
  }

  /** Warns unless less than the tolerance lies beyond the last level. */
  public void warnIfTruncated(long reached, double tail, Warnings warnings) {
    if (!isFixed() && !(tail < tolerance)) {
      String text =
          "Stopped at level {}, with {} of the mass still beyond it and 'Tol' at {}. Raise"
              + " 'MaxLevels' ('MaxNumComp' under SMCSolver's names), or accept more beyond.";
      warnings.add(ErrorId.TRUNCATED, text, reached, tail, tolerance);
    }
  }

  /** Returns the extent that leaves less than the tolerance beyond, up to a last level. */
  public static LevelLimit tolerance(double tolerance, long cap) {
    if (!(tolerance > 0 && tolerance < 1)) {
      throw Messages.error(
          ErrorId.BAD_OPTION, "'Tol' is {}. Give a number between 0 and 1.", tolerance);
    }
    return new LevelLimit(tolerance, cap, 0, false);
  }

  static long requireLevel(long level) {
    if (level < 0) {
      throw Messages.error(ErrorId.BAD_INPUT, "The last level is {}. Give 0 or more.", level);
    }
    return level;
  }

  /** Returns the last level as an int, after throwing unless the probabilities up to it fit. */
  public static int requireRoom(long last, int firstSize, int size) {
    Memory.requireArray(
        firstSize + (requireLevel(last) + 1.0) * size,
        Messages.fill("The distribution on levels 0 to {}", (double) last));
    return (int) last;
  }

  public boolean isFixed() {
    return tolerance == 0;
  }

  /** Returns the last level that may be computed. */
  public long last(int size, boolean bounded) {
    if (last != DEFAULT_CAP) {
      return last;
    }
    return Math.min(bounded ? CAP_BOUNDED : CAP_UNBOUNDED, CAP_NUMBERS / size);
  }

  /** Returns the last level as an int, after throwing unless the result and its matrices fit. */
  public static int requireRoom(int firstSize, int size, long last, int matrices) {
    int level = requireRoom(last, firstSize, size);
    double states = firstSize + (double) level * size;
    if (matrices > 0) {
      String what = Messages.fill("The full matrix of {} states, which a later output is,", states);
      Memory.requireArray(states * states, what);
      Memory.require(matrices * states * states, what);
    }
    return level;
  }
}
