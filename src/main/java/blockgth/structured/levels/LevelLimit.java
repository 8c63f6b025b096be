package blockgth.structured.levels;

import blockgth.error.ErrorId;
import blockgth.input.Moments;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;

/** How many levels of an infinite chain to compute. */
public final class LevelLimit {
  /** Asks for the default cap on the levels. */
  public static final long DEFAULT_CAP = -1;

  /** The mass that is left beyond the last level, unless the user says otherwise. */
  public static final double DEFAULT_TOLERANCE = 1e-12;

  private static final int CAP_BOUNDED = 1_000_000;

  /** With unbounded jumps the work grows with the square of the levels. */
  private static final int CAP_UNBOUNDED = 10_000;

  /** The default cap keeps the result within this many numbers. */
  private static final int CAP_NUMBERS = 10_000_000;

  /** Stop once less than this lies beyond; 0 for a fixed number of levels. */
  final double tolerance;

  private final long last;

  /** How many moments of the level to find. */
  public final int moments;

  private LevelLimit(double tolerance, long last, int moments) {
    this.moments = moments;
    this.tolerance = tolerance;
    this.last = last;
  }

  /** Returns the extent of levels 0 to {@code last}. */
  public static LevelLimit levels(long last) {
    return new LevelLimit(0, requireLevel(last), 0);
  }

  /** Returns this limit with a request for the moments 1, 2, ... of the level. */
  public LevelLimit withMoments(long count) {
    return new LevelLimit(tolerance, last, Moments.require(count));
  }

  /** Returns the extent that leaves less than the tolerance beyond, up to a last level. */
  public static LevelLimit tolerance(double tolerance, long cap) {
    if (!(tolerance > 0 && tolerance < 1)) {
      throw Messages.error(
          ErrorId.BAD_OPTION, "'Tol' is {}. Give a number between 0 and 1.", tolerance);
    }
    return new LevelLimit(tolerance, cap, 0);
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
