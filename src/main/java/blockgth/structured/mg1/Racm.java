package blockgth.structured.mg1;

import blockgth.info.Info;
import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.result.Solution;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.blocks.SlidingSums;
import blockgth.structured.levels.Extent;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.passage.ReturnPaths;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The renormalized approximated censored matrix of Section 5.2: P^(N;M) = T_N + U (I + Q + ... +
 * Q^M) D, with each row's returns scaled to its full mass c. The bound is that of Theorem 5.2(b),
 * the sum over s of U_{i,s} (1 - r_s^(M)).
 */
public final class Racm {
  // The default caps on the depth, with whose square, and else cube, the work grows.
  private static final int CAP_BOUNDED = 10_000;
  private static final int CAP_UNBOUNDED = 1000;

  private final Mg1Model model;
  private final int last;
  private final double rate;
  private final Supplier<JumpBlocks> law;
  private final int depth;

  /** The paths that have come back from each level above the cut, one level below the other. */
  private final Matrix returns;

  private final Matrix zeroCaptured;
  private final double[] zeroLacking;
  private final double bound;

  /** The phases from which some level's overflow captures nothing, and so is spread evenly. */
  private final int[] uncaptured;

  /** What each row lacks; kept only for the matrix before renormalization. */
  private final Optional<double[]> lacking;

  /** Follows the paths above the cut. */
  private Racm(
      Mg1Model model, int last, int deepest, double tolerance, double rate, boolean keepsLacking) {
    this.model = model;
    this.last = last;
    this.rate = rate;
    law = JumpBlocks.inOneArray(() -> model.blocks.law.jumps(last + 1L, deepest));
    JumpBlocks jumps = law.get();
    Source upper = new Source(jumps.blocks);
    Source zero = new Source(model.zeroLaw.jumps(last + 1L, deepest).blocks);
    Matrix back = (last == 0 ? model.boundary : model.blocks.step).copy().scaleInPlace(1 / rate);
    ReturnPaths walk =
        new ReturnPaths(model.blocks.uniformized(jumps.shortened(deepest + 2), rate), back, true);
    int longest = Math.max(upper.jumps.count(), zero.jumps.count());
    int rows = Math.min(last, upper.jumps.count());
    double[] survival = walk.survival(1);
    // At a fixed depth this stops early only when every path has come back.
    while (walk.depth() < deepest
        && !(upper.lacksAtMost(0, rows, survival, tolerance)
            && zero.lacksAtMost(last, 1, survival, tolerance))) {
      walk.step();
      survival = walk.survival(Math.min(walk.depth() + 1, longest));
    }
    depth = walk.depth();
    returns = walk.totals(Math.min(depth + 1, longest));
    zeroCaptured = zero.jumps.from(last).timesStack(returns);
    zeroLacking = zero.lacking(last, 1, survival).rowSums();
    double[] all = Arrays.copyOf(zeroLacking, model.firstSize + last * model.size);
    upper
        .lacking(0, rows, survival)
        .forEach((i, k, mass) -> all[all.length - (k + 1) * model.size + i] = mass);
    bound = Vectors.max(all);
    uncaptured = upper.uncaptured(rows, returns.rowSums());
    lacking = keepsLacking ? Optional.of(all) : Optional.empty();
  }

  /**
   * Returns the RA-CM distribution.
   *
   * @param matrices 1 for the stochastic matrix too, 2 also for the one before renormalization
   */
  public static Solution of(
      Mg1Model model,
      long level,
      Extent depth,
      Optional<Double> askedRate,
      boolean withBound,
      int matrices,
      Warnings warnings) {
    int last = LevelLimit.requireRoom(model.firstSize, model.size, level, matrices);
    long cap = depth.last(model.isLight() ? CAP_BOUNDED : CAP_UNBOUNDED);
    int deepest =
        depth.isFixed() || !model.isLight()
            ? ReturnPaths.requireRoom(cap, model.size, Math.max(model.size, model.firstSize))
            : (int) Math.min(cap, Integer.MAX_VALUE / 2);
    double rate = model.blocks.uniformRate(askedRate, model.largestRate);
    model.stablePart();
    double tolerance = depth.tolerance.orElse(0.0);
    Racm racm = new Racm(model, last, deepest, tolerance, rate, matrices > 1);
    Solution solution = racm.solve(withBound, matrices > 0);
    double bound = racm.bound;
    if (!depth.isFixed() && bound > tolerance) {
      warnings.add("truncated.depth", deepest, bound, tolerance);
    }
    return solution.with(Info.DEPTH, depth.isFixed() ? deepest : racm.depth);
  }

  /** Returns block s of Q^m D for s and m up to the depth, in the order of F(:, :, s, m). */
  public static Solution firstPassages(
      RepeatingRows blocks, long depth, Optional<Double> askedRate) {
    int size = blocks.size;
    int deepest = ReturnPaths.requireRoom(depth, size, size);
    int levels = deepest + 1;
    Memory.requireArray(
        Math.pow((double) levels * size, 2), Messages.fill("F up to depth {}", deepest));
    double rate = blocks.uniformRate(askedRate, blocks.largestRate);
    BlockRow moves = blocks.uniformized(blocks.jumps(levels).shortened(levels + 1), rate);
    ReturnPaths walk = new ReturnPaths(moves, moves.block(0), false);
    double[] all = new double[levels * levels * size * size];
    for (int m = 0; m <= deepest; m++) {
      for (int s = 0; s <= m; s++) {
        Matrix.over(all, (m * levels + s) * size * size, size, size)
            .assignTransposed(walk.latest(s));
      }
      walk.step();
    }
    return new Solution("recursion")
        .with(Info.PASSAGES, Matrix.column(all))
        .with(Info.DEPTH, deepest);
  }

  private BlockRow captured(int distance, BlockRow jumps, BlockRow passing) {
    return SlidingSums.timesStack(jumps.from(distance), passing.count(), returns);
  }

  private BlockRow renormalized(int distance, BlockRow jumps, BlockRow passing) {
    BlockRow overflow = captured(distance, jumps, passing);
    for (int i = 0; i < overflow.rows(); i++) {
      ReturnPaths.scaleInPlace(overflow.line(i), passing.line(i).rowSums(), 0);
    }
    return overflow;
  }

  private Solution solve(boolean withBound, boolean withMatrix) {
    Matrix zeroOverflow = ReturnPaths.renormalized(zeroCaptured, zeroLacking, 0);
    AugmentedChain chain = new AugmentedChain(model, last, law, this::renormalized, zeroOverflow);
    Arrays.stream(uncaptured).forEach(phase -> chain.shortcuts.rows(phase, 1).fill(1));
    Optional<LevelTimes> times = withBound ? Optional.of(new LevelTimes(model)) : Optional.empty();

    Solution solution =
        Solution.of("RA-CM", LevelElimination.stationary(chain, times), model.firstSize, model.size)
            .with(Info.BOUND, bound)
            .with(Info.RATE, rate);
    times.ifPresent(each -> solution.with(Info.L1_BOUND, l1Bound(each.longestToLikeliest())));
    if (withMatrix) {
      solution.with(Info.MATRIX, chain.matrix());
    }
    AugmentedChain before = new AugmentedChain(model, last, law, this::captured, zeroCaptured);
    lacking.ifPresent(lost -> solution.with(Info.SUBSTOCHASTIC, before.matrix(lost)));
    return solution;
  }

  /** A row moves by twice the bound at most, and Z magnifies that by twice the hitting time. */
  private double l1Bound(double hittingTime) {
    double shift = bound == 0 ? 0 : 4 * bound * hittingTime;
    return shift < 2 ? Math.min(2, shift + Tolerances.ROUNDING * (last + 1.0)) : 2;
  }

  /** The jumps from level 0 or from a higher level, seen from a cut some levels above it. */
  private static final class Source {
    private final BlockRow jumps;

    /** Block k is the mass of the jumps over more than k levels. */
    private final BlockRow passing;

    Source(BlockRow jumps) {
      this.jumps = jumps;
      passing = jumps.times(Vectors.ones(jumps.width)).suffixSums();
    }

    /** Returns what the rows lack, with a column for each of so many distances. */
    Matrix lacking(int distance, int count, double[] survival) {
      Matrix lacking =
          SlidingSums.timesStack(jumps.from(distance), count, Matrix.column(survival)).matrix;
      long beyond = (long) distance + survival.length / jumps.width;
      Matrix unreached = passing.range(beyond, beyond + count).matrix;
      lacking.columns(0, unreached.cols()).addInPlace(unreached);
      return lacking;
    }

    int[] uncaptured(int count, double[] returned) {
      return IntStream.range(0, jumps.rows())
          .filter(i -> IntStream.range(0, count).anyMatch(k -> isUncaptured(i, k, returned)))
          .toArray();
    }

    private boolean isUncaptured(int phase, int distance, double[] returned) {
      int first = distance * jumps.width;
      for (int at = 0; at < Math.min(returned.length, jumps.matrix.cols() - first); at++) {
        if (jumps.matrix.get(phase, first + at) * returned[at] > Vectors.TINY) {
          return false;
        }
      }
      return passing.matrix.get(phase, distance) > 0;
    }

    /** The nearest rows usually lack most, so the others are taken in stretches that double. */
    boolean lacksAtMost(int distance, int count, double[] survival, double tolerance) {
      for (int done = 0; done < count; done += done + 1) {
        Matrix own = lacking(distance + done, Math.min(done + 1, count - done), survival);
        if (Vectors.max(own.copy().data) > tolerance) {
          return false;
        }
      }
      return true;
    }
  }
}
