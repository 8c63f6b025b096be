package blockgth.structured.levels;

import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;

/**
 * Notices when the levels of a recursion have become geometric, after which each costs a scaling.
 *
 * <p>A level is a nonnegative combination of those within the longest jump below it. So if all of
 * those are the levels a lag earlier times factors between two bounds, the same holds for ever.
 */
final class GeometricTail {
  /** Lags are multiples of this, so that they hold whole periods of the usual lattices. */
  private static final int PERIODS = 12;

  /** The rounding of the factor is then a few hundredths of an ulp per level. */
  private static final int SHORTEST_LAG = 48;

  /** Levels that rise by more within a lag could lose small entries when they are scaled back. */
  private static final double STEEPEST_RISE = 0x1p100;

  /** How far apart the bounds may be, per level of the lag: what the rounding of the flows does. */
  private static final double WIDTH = Vectors.EPS / 2;

  private final ScaledLevels levels;
  private final int first;
  private final int reach;
  private long nextCheck;
  private int lag;
  private double factor;

  /** Takes the first level from which on the sources within the reach give all that follows. */
  GeometricTail(ScaledLevels levels, int first, int reach) {
    this.levels = levels;
    this.first = first;
    this.reach = reach;
    nextCheck = (long) first + reach + 4 * SHORTEST_LAG;
  }

  /** Returns whether the levels are geometric, which is looked into each time they grow by 1/8. */
  boolean hasBegun() {
    int n = levels.last();
    if (lag == 0 && n >= nextCheck) {
      nextCheck = n + n / 8L;
      tryLag((n - first - reach) / (4 * PERIODS) * PERIODS);
    }
    return lag > 0;
  }

  /** Returns within how many levels the mass falls by a ratio, or 0 while that is unknown. */
  double levelsToFall(double ratio) {
    return lag > 0 && factor < 1 ? lag * Math.log(ratio) / Math.log(factor) : 0;
  }

  double[] next() {
    double[] level = levels.level(levels.last() + 1 - lag);
    for (int j = 0; j < level.length; j++) {
      level[j] *= factor;
    }
    return level;
  }

  private void tryLag(int tried) {
    int n = levels.last();
    double before = levels.mass(n + 1 - reach - tried, n - tried);
    double ratio = before == 0 ? 0 : levels.mass(n + 1 - reach, n) / before;
    for (int level = n + 1 - reach; level <= n; level++) {
      for (int j = 0; j < levels.size; j++) {
        double found = levels.get(level, j);
        if (!(Math.abs(found - ratio * levels.get(level - tried, j))
            <= tried * WIDTH / 2 * found)) {
          return;
        }
      }
    }
    // Low levels that rise may have dropped entries which count later.
    if (ratio <= 1 || (ratio < STEEPEST_RISE && before > Lift.ONE / STEEPEST_RISE)) {
      lag = tried;
      factor = ratio;
    }
  }
}
