package blockgth.structured.levels;

import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.linalg.wide.Lift;
import blockgth.result.Solution;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.passage.UpwardFlows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The stationary distribution of an infinite chain, from its first levels and the flows upwards.
 * The total, the mass above a level and the mean level are closed forms, all sums of positive
 * terms.
 */
public final class InfiniteLevels {
  /** A tail mass whose rounding error may exceed this share is reported as unknown. */
  private static final double LOOSEST_TAIL = 1e-3;

  /** Up to this jump, the mass above a level costs about as much as the level. Empirical. */
  private static final int LONGEST_QUICK_SUM = 256;

  /** Under shorter jumps it is taken every so many levels, and so costs little beside them. */
  private static final int QUICK_STRIDE = 16;

  /** From so many levels on, the last one is foreseen, so that a lack of room shows at once. */
  private static final int FORESEEN_LEVELS = 1 << 14;

  private int levelsPerGroup = 1;

  /** The G that folded the flows, which the mean level needs if they are lumped. */
  private Optional<Matrix> folding = Optional.empty();

  private final double[] known;
  private final UpwardFlows fromZero;
  private final UpwardFlows up;
  private final Optional<Matrix> visits;

  /** The inverse of W in {@link LevelSums}; NaN when a mean jump is unknown. */
  private final Matrix sums;

  // Row k: the probability that the flow over more than k levels leads to, from each phase.
  private final Matrix aboveZero;
  private final Matrix aboveLevel;

  private final int firstSize;
  private final int size;

  /** Takes levels 0 and 1 up to a factor; or more levels, if no flow passes one of them. */
  public InfiniteLevels(
      double[] known, UpwardFlows fromZero, UpwardFlows up, Optional<Matrix> visits, Matrix sums) {
    this.known = known;
    this.fromZero = fromZero;
    this.up = up;
    this.visits = visits;
    this.sums = sums;
    firstSize = fromZero.blocks.rows();
    size = up.blocks.rows();
    aboveZero = fromZero.weighedAbove(sums.rowSums());
    aboveLevel = up.weighedAbove(sums.rowSums());
  }

  /** Returns the levels of a matrix-geometric chain, in which each is the one before times R. */
  public static InfiniteLevels geometric(double[] known, int firstSize, Matrix r, Matrix sums) {
    UpwardFlows none = UpwardFlows.bounded(BlockRow.zeros(firstSize, r.rows(), 0));
    UpwardFlows up = UpwardFlows.bounded(new BlockRow(r, r.rows()));
    return new InfiniteLevels(known, none, up, Optional.empty(), sums);
  }

  /** Counts each level as a group of so many, in the moments; returns this. */
  public InfiniteLevels inGroupsOf(int levels) {
    levelsPerGroup = levels;
    return this;
  }

  public InfiniteLevels foldedBy(Matrix g) {
    folding = Optional.of(g);
    return this;
  }

  /** Returns the probability of each phase, over all levels above 0. Level 1 is the last known. */
  public double[] phaseMasses() {
    double[] zero = Arrays.copyOf(known, firstSize);
    double[] one = Arrays.copyOfRange(known, firstSize, known.length);
    double[] inflow = Products.of(zero, fromZero.totalAbove(1));
    Products.addTo(inflow, 0, one, up.totalAbove(0));
    Products.addTo(one, 0, inflow, sums);
    return Vectors.divideInPlace(one, Vectors.sum(zero) + Vectors.sum(one));
  }

  public Solution censored(String method, int last) {
    ScaledLevels levels = new ScaledLevels(known, 1, firstSize, size, last);
    extend(levels, 0, last);
    double within = levels.mass(0, last);
    double above = massAbove(levels, last);
    double tail = trusted(above / (within + above));
    return Solution.of(method, levels.finish(last, within), firstSize, size)
        .with(Info.TAIL_MASS, tail)
        .with(Info.L1_ERROR, 2 * tail);
  }

  /** Returns true probabilities of a matrix-geometric chain. */
  public Solution bounded(String method, LevelLimit limit, Warnings warnings) {
    Solution solution =
        probabilities(method, limit, limit.last(size, true), true, Optional.of(warnings))
            .orElseThrow(IllegalStateException::new);
    double[] top = Arrays.copyOfRange(known, known.length - size, known.length);
    return limit.wantsDecayRate
        ? solution.with(Info.DECAY_RATE, DecayRate.of(up.blocks.blockOrZero(0), top))
        : solution;
  }

  /**
   * Returns true probabilities, or nothing if the tolerance is not met and a retry may go further.
   *
   * @param normalize false to take the known levels as they are
   */
  public Optional<Solution> probabilities(
      String method, LevelLimit limit, long last, boolean normalize, Optional<Warnings> lastTry) {
    ScaledLevels start = new ScaledLevels(known, 1, firstSize, size, 0);
    double total = (start.mass(0, start.last()) + massAbove(start, start.last())) / Lift.ONE;
    ScaledLevels levels =
        new ScaledLevels(
            known, normalize ? 1 / total : 1, firstSize, size, limit.isFixed() ? last : 0);
    double[] moments = moments(levels, Math.max(1, limit.moments));
    int reached = extend(levels, limit.extent.tolerance.orElse(0.0) * Lift.ONE, last);
    double tail = massAbove(levels, reached) / Lift.ONE;
    if (!limit.isFixed() && !limit.extent.isMetBy(tail)) {
      if (!lastTry.isPresent()) {
        return Optional.empty();
      }
      limit.warnIfTruncated(reached, tail, lastTry.get());
    }
    Solution solution =
        Solution.of(method, levels.finish(reached, Lift.ONE), firstSize, size)
            .with(Info.TAIL_MASS, trusted(tail))
            .with(Info.MEAN_LEVEL, moments[0]);

    return Optional.of(
        limit.moments > 0 ? solution.with(Info.LEVEL_MOMENTS, Matrix.row(moments)) : solution);
  }

  /** Returns the first level with less than the tolerance above it, or else the last one. */
  private int extend(ScaledLevels levels, double tolerance, long last) {
    RamaswamiRecursion recursion =
        new RamaswamiRecursion(levels, fromZero.blocks, up.blocks, visits, last);
    // Under long jumps the mass above a level is a long sum, so it is taken seldom, and bisected.
    boolean isLong = aboveLevel.rows() > LONGEST_QUICK_SUM;
    int failed = -1;
    for (int n = 0; n <= last; n++) {
      if (levels.last() == n && n < last) {
        recursion.advance(tolerance == 0 ? last : 0);
      }
      if (tolerance > 0 && n >= FORESEEN_LEVELS && Integer.bitCount(n) == 1) {
        double further = recursion.tail.levelsToFall(tolerance / massAbove(levels, n));
        levels.expect((long) Math.min((double) last, n + Math.max(0, further)));
      }
      int stride = isLong ? failed / 8 : Math.min(failed / 8, QUICK_STRIDE);
      boolean isDue = n == last || (n > failed + stride && levels.mass(n + 1, n + 1) < tolerance);
      if (tolerance > 0 && isDue && massAbove(levels, n) < tolerance) {
        int passed = n;
        while (passed - failed > 1) {
          int middle = (failed + passed) >>> 1;
          if (massAbove(levels, middle) < tolerance) {
            passed = middle;
          } else {
            failed = middle;
          }
        }
        return passed;
      }
      failed = isDue ? n : failed;
    }
    return (int) last;
  }

  private double massAbove(ScaledLevels levels, int n) {
    int lastKnown = lastKnown();
    if (n < lastKnown) {
      return levels.mass(n + 1, lastKnown) + massAbove(levels, lastKnown);
    }
    double mass = n < aboveZero.rows() ? Vectors.dot(levels.level(0), aboveZero.copyOfRow(n)) : 0;
    for (int distance = Math.min(n, aboveLevel.rows()) - 1; distance >= 0; distance--) {
      for (int phase = 0; phase < size; phase++) {
        mass += levels.get(n - distance, phase) * aboveLevel.get(distance, phase);
      }
    }
    return mass;
  }

  /**
   * Returns the raw moments of the level. The sum M_j of n^j pi_n over the repeating levels solves
   * M_j W = the flows into them, each times its target to the power j. Expanding (n + k)^j leaves
   * only lower M_i on the right, all with positive factors.
   */
  private double[] moments(ScaledLevels levels, int count) {
    double[] moments = new double[count + 1];
    boolean isLumped = up.lumped || fromZero.lumped;
    int highest =
        !isLumped
            ? count
            : folding.isPresent() && up.hasSecondMoment() && fromZero.hasSecondMoment() ? 1 : -1;
    int lastKnown = lastKnown();
    double[] zero = Vectors.divideInPlace(levels.level(0), Lift.ONE);
    double[] top = Vectors.divideInPlace(levels.level(lastKnown), Lift.ONE);
    double[] entering = Products.of(zero, fromZero.blocks.from(lastKnown).matrix);
    // Entry i holds the flows over each distance, from M_i and the last known level together.
    List<double[]> passing = new ArrayList<>();
    double[] lumpedDistance = new double[size];
    for (int j = 0; j <= highest; j++) {
      double[] source = top.clone();
      Matrix.row(source).scaleInPlace(Math.pow(lastKnown, j));
      double[] inflow = new double[size];
      addWeighted(inflow, entering, 1, lastKnown, j);
      addWeighted(inflow, Products.of(source, up.blocks.matrix), 1, 0, 0);
      for (int i = 0; i < j; i++) {
        addWeighted(inflow, passing.get(i), Vectors.binomial(j, i), 0, j - i);
      }
      if (isLumped) {
        Products.addTo(inflow, 0, source, up.beyond);
        Vectors.addInPlace(inflow, j == 0 ? Products.of(zero, fromZero.beyond) : lumpedDistance);
      }
      double[] repeating = Products.of(inflow, sums);
      addMoments(moments, repeating, j, 1);
      for (int n = j == 0 ? 0 : 1; n <= lastKnown; n++) {
        addMoments(moments, levels.level(n), j, Math.pow(n, j) / Lift.ONE);
      }
      passing.add(Products.of(Vectors.addInPlace(repeating, source), up.blocks.matrix));
      if (isLumped && j == 0) {
        fromZero.addDistanceBeyond(lumpedDistance, zero, folding.get());
        up.addDistanceBeyond(lumpedDistance, repeating, folding.get());
      }
    }
    // Zero times an overflow is no number, but the moment is then beyond the range too.
    Arrays.setAll(moments, j -> Double.isNaN(moments[j]) ? Double.POSITIVE_INFINITY : moments[j]);
    // Above an infinite mean, all moments are infinite.
    boolean isEndless = highest > 0 && Double.isInfinite(moments[1]);
    Arrays.fill(moments, highest + 1, count + 1, isEndless ? Double.POSITIVE_INFINITY : Double.NaN);
    return Arrays.copyOfRange(moments, 1, count + 1);
  }

  /** Adds a share of the sum of n^j pi_n to the moments of d n + l, the l-th level of group n. */
  private void addMoments(double[] moments, double[] part, int j, double factor) {
    int phases = part.length / levelsPerGroup;
    for (int l = 0; l < levelsPerGroup; l++) {
      double mass =
          factor * Vectors.sum(part, l * phases, (l + 1) * phases) * Math.pow(levelsPerGroup, j);
      for (int k = j; k < (l == 0 ? j + 1 : moments.length); k++) {
        moments[k] += Vectors.binomial(k, j) * Math.pow(l, k - j) * mass;
      }
    }
  }

  /** Adds the flows over k = 1, 2, ... levels, each times a factor and (offset + k)^power. */
  private void addWeighted(double[] sum, double[] flows, double factor, int offset, int power) {
    for (int at = flows.length - size; at >= 0; at -= size) {
      int distance = offset + at / size + 1;
      double weight = factor * Math.pow(distance, power);
      for (int phase = 0; phase < size; phase++) {
        sum[phase] += weight * flows[at + phase];
      }
    }
  }

  private double trusted(double tail) {
    double noise = (up.noise + fromZero.noise) * sums.largestRowSum();
    return noise <= LOOSEST_TAIL * tail ? tail : Double.NaN;
  }

  private int lastKnown() {
    return (known.length - firstSize) / size;
  }
}
