package blockgth.structured.dependent;

import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.Optional;

/** The distribution below a cut, and what its trend says of the mass beyond. */
public final class Estimate {
  // What the cut may do to any result, relatively; and what it may do when the levels run out.
  static final double NEGLIGIBLE = 2e-13;
  static final double TOLERABLE = 1e-11;

  /**
   * So much of the tail's mass may be extrapolated, where solving it would take twice the levels.
   */
  private static final double EXTRAPOLATED = 1e-3;

  final LevelMasses levels;
  final int cut;

  /** The last level to return, which may lie beyond the cut. */
  public final int last;

  final boolean isLastChance;

  /** Twice the geometric sum, which also covers a power law whose mass can be found. */
  final double beyond;

  private final WideVector weights;
  private final int[] starts;
  private final int span;
  private final double ratio;

  /** By which factor the mass beyond must still shrink. */
  private final double excess;

  /**
   * Takes the stationary vector and the sizes of the levels below the cut, and the fewest that show
   * a trend.
   */
  Estimate(
      WideVector weights,
      int[] sizes,
      int leastSpan,
      Optional<FiniteCut> finite,
      LevelLimit limit,
      boolean isLastChance) {
    this.isLastChance = isLastChance;
    this.weights = weights;
    cut = sizes.length;
    starts = new int[cut + 1];
    Arrays.setAll(starts, n -> n == 0 ? 0 : starts[n - 1] + sizes[n - 1]);
    // The levels next to the cut feel the way of re-entry, so the trend is read over many.
    span = Math.min(cut / 2, Math.max(leastSpan, cut / 16));
    boolean comesBack = weights.hasPositiveEntry();
    double[] pi = comesBack ? weights.normalized() : new double[weights.length()];
    ratio = comesBack ? ratioBelow(cut) : 1;
    double recent = Vectors.sum(pi, starts[cut - span], starts[cut]);
    beyond = falls() ? 2 * recent * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
    levels = new LevelMasses(pi, sizes, Math.min(1, beyond / 2));
    last =
        (int)
            Math.min(
                levels.lastWanted(limit, limit.last(Math.max(1, sizes[0]), true)),
                Integer.MAX_VALUE);

    double tail =
        Math.max(
            last < cut ? levels.above[last] : limit.extent.tolerance.orElse(0.0),
            Vectors.SMALLEST_PROMISED);
    double wobble = 4 * Math.abs(ratioBelow(cut - span) / ratio - 1) / (1 - ratio);
    boolean extrapolates =
        finite.filter(own -> own.isLarge() || beyond * wobble <= TOLERABLE * tail).isPresent();
    int highest = Math.max(1, limit.moments);
    double ofMoment =
        beyond == 0 || Double.isInfinite(beyond) ? beyond : momentBeyond(highest) / moment(highest);
    excess =
        isLastChance
            ? beyond / TOLERABLE
            : Math.max(
                beyond / tail / (extrapolates ? EXTRAPOLATED : NEGLIGIBLE),
                Math.max(beyond, ofMoment) / NEGLIGIBLE);
  }

  public boolean falls() {
    return ratio < 1;
  }

  /** Returns the level at which the mass would have fallen far enough, at its present rate. */
  public double neededLevel() {
    return falls()
        ? cut + span * Math.log(Math.min(Double.MAX_VALUE, Math.max(1, excess))) / -Math.log(ratio)
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the logarithm of the factor by which the mass grows per level, below the given one. */
  public double growthBelow(int level) {
    return Math.log(ratioBelow(level)) / span;
  }

  /** Returns the limit of the ratios of successive masses, or NaN if they show none. */
  public double decayRate() {
    int reliable = cut / 4 * 3;
    while (reliable > 0 && levels.masses[reliable] < Vectors.SMALLEST_PROMISED) {
      reliable--;
    }
    return levels.above[reliable] == 0 && ratio == 0
        ? 0
        : FarDecay.ofMasses(levels.masses, reliable);
  }

  boolean isTailNegligible() {
    return excess <= 1;
  }

  /** Returns a raw moment of the level, or NaN if the mass beyond may count in it. */
  double knownMoment(int power) {
    return momentBeyond(power) <= TOLERABLE * moment(power) ? moment(power) : Double.NaN;
  }

  private double moment(int power) {
    return levels.moment(power, 0, cut);
  }

  private double momentBeyond(int power) {
    return beyond == 0 ? 0 : beyond * Math.pow(2.0 * cut, power);
  }

  private double ratioBelow(int level) {
    int middle = starts[Math.max(0, level - span)];
    WideVector recent = weights.total(middle, starts[level]);
    WideVector earlier = weights.total(starts[Math.max(0, level - 2 * span)], middle);
    return !recent.hasPositiveEntry()
        ? 0
        : earlier.hasPositiveEntry() ? recent.ratio(0, earlier, 0) : Double.POSITIVE_INFINITY;
  }
}
