package blockgth;

import blockgth.structured.levels.LevelLimit;

/** How many levels of an infinite chain to return, and how many moments of the level. */
public final class Levels {
  private final LevelLimit limit;

  private Levels(LevelLimit limit) {
    this.limit = limit;
  }

  /** Returns levels 0 to the given one, not renormalized. */
  public static Levels upTo(int lastLevel) {
    return new Levels(LevelLimit.levels(lastLevel));
  }

  /** Returns as many levels as leave less than so much mass beyond. */
  public static Levels leaving(double tolerance) {
    return new Levels(LevelLimit.tolerance(tolerance, LevelLimit.DEFAULT_CAP));
  }

  /** Returns such levels, but none above the given one. */
  public static Levels leaving(double tolerance, int highest) {
    return new Levels(LevelLimit.tolerance(tolerance, highest));
  }

  /** Also asks for so many raw moments of the level. */
  public Levels withMoments(int count) {
    return new Levels(limit.withMoments(count));
  }

  /** Also asks for the geometric decay rate of the tail. */
  public Levels withDecayRate() {
    return new Levels(limit.withDecayRate());
  }

  static LevelLimit limitOf(Levels levels) {
    return Inputs.present("levels", levels).limit;
  }
}
