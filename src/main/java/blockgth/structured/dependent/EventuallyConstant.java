package blockgth.structured.dependent;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.input.Moments;
import blockgth.input.RowTotals;
import blockgth.input.Tolerances;
import blockgth.input.Validation;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.WideVector;
import blockgth.result.InfoField;
import blockgth.result.Solution;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpLaw;
import blockgth.structured.gig1.Gig1Model;
import blockgth.structured.gig1.Gig1Stationary;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A level-dependent chain whose rows repeat from a level K on. Censored to the levels from K, it is
 * of GI/G/1 type, so its tail, its total mass and its moments are closed forms.
 */
public final class EventuallyConstant {
  /** So many levels after K are compared with it. */
  private static final int CHECKED_LEVELS = 12;

  private EventuallyConstant() {}

  /** Returns the infinite chain's own probabilities. */
  public static Solution of(LevelRows rows, long promised, LevelLimit limit, Warnings warnings) {
    int depth = Math.max(1, rows.down);
    int first = LevelLimit.requireRoom(Math.max(promised, rows.down), 1, 1);
    int lastChecked = first + CHECKED_LEVELS + rows.reach();
    rows.neverBeyond(lastChecked + (long) rows.reach());
    UpwardElimination elimination = new UpwardElimination(rows);
    elimination.advanceTo(first);
    if (elimination.isClosed()) {
      return LevelDependentStationary.finite(elimination, limit, warnings);
    }
    rows.row(lastChecked + rows.reach());
    for (int level = first + 1; level <= lastChecked; level++) {
      requireSameRow(rows, first, level, promised);
    }
    LevelLimit above =
        limit.renumbered(level -> level - first).withMoments(Math.max(1, limit.moments));
    Solution upper =
        Gig1Stationary.of(
            repeating(rows, first, depth, elimination.front.remainder()),
            above.withLeast(depth - 1),
            new Warnings());
    return joined(elimination, upper, limit, warnings);
  }

  private static Solution joined(
      UpwardElimination elimination, Solution upper, LevelLimit limit, Warnings warnings) {
    LevelRows rows = elimination.rows;
    int first = elimination.next();
    int size = rows.size(first);
    int lower = rows.start(first);
    double[] own = upper.matrix(InfoField.PROBABILITIES).copyOfRow(0);
    WideVector x = elimination.substituted(state -> state < own.length ? own[state] : 0);
    // The levels from K on weigh 1 together.
    WideVector weights = new WideVector(lower + 1);
    weights.scatter(x.gather(Vectors.range(0, lower), 0, lower), Vectors.range(0, lower), 0);
    weights.set(lower, 1, 0);
    double[] pi = Arrays.copyOf(weights.normalized(), lower + own.length);
    double share = pi[lower];
    for (int k = 0; k < own.length; k++) {
      pi[lower + k] = share * own[k];
    }
    int[] sizes =
        IntStream.range(0, first + own.length / size)
            .map(n -> rows.size(Math.min(n, first)))
            .toArray();
    LevelMasses levels = new LevelMasses(pi, sizes, share * upper.number(InfoField.TAIL_MASS));
    double[] shifted = upper.matrix(InfoField.LEVEL_MOMENTS).copyOfRow(0);
    double[] moments = new double[shifted.length];
    for (int k = 1; k <= moments.length; k++) {
      moments[k - 1] = levels.moment(k, 0, first);
      for (int j = 0; j <= k; j++) {
        moments[k - 1] +=
            share * Moments.binomial(k, j) * Math.pow(first, k - j) * (j == 0 ? 1 : shifted[j - 1]);
      }
    }
    int last = (int) Math.min(levels.lastWanted(limit, limit.last(size, true)), sizes.length - 1L);
    Solution solution =
        levels
            .upTo(last, "upward block GTH, with an exact tail", moments, limit, warnings)
            .with(upper, InfoField.G, InfoField.DRIFT);
    return limit.wantsDecayRate ? solution.with(upper, InfoField.DECAY_RATE) : solution;
  }

  /** Returns the chain on the levels from K, to whose first rows the lower levels add returns. */
  private static Gig1Model repeating(LevelRows rows, int first, int depth, Matrix returns) {
    int size = rows.size(first);
    BlockRow a = BlockRow.zeros(size, size, depth + 1L + Math.max(1, rows.up));
    for (int k = -rows.down; k <= rows.up; k++) {
      Entries.place(a.matrix, 0, (depth + k) * size, rows.block(first + 1, first + 1 + k));
    }
    RowTotals totals = rows.row(first + 1).totals;
    a.block(depth).assign(Validation.cleaned(a.block(depth), totals, rows.time()));
    a.matrix.dropBelow(0);
    Matrix b = Matrix.zeros((long) depth * size, a.matrix.cols());
    for (int l = 0; l < depth; l++) {
      Matrix staying = a.from(depth - l).matrix;
      b.block(l * size, 0, size, staying.cols()).assign(staying);
    }
    returns.forEach(
        (i, j, rate) ->
            b.add(
                (rows.down - 1 - i / size) * size + i % size,
                (rows.up - 1 - j / size) * size + j % size,
                rate));
    return new Gig1Model(
        rows.time(),
        a.range(0, depth + 1L),
        JumpLaw.listed(a.from(depth + 1L)),
        Optional.of(b),
        totals.largestLeaving());
  }

  private static void requireSameRow(LevelRows rows, int first, int level, long promised) {
    for (int k = -rows.down; k <= rows.up; k++) {
      if (rows.size(level + k) != rows.size(first)
          || !isSame(rows.block(first, first + k), rows.block(level, level + k))) {
        throw error(
            ErrorId.BAD_INPUT,
            "'ConstantFrom' is {}, but {} differs from {}. Give the first level from which all"
                + " blocks out of a level repeat, or leave the option out.",
            promised,
            rows.nameOf(level, level + k),
            rows.nameOf(first, first + k));
      }
    }
  }

  private static boolean isSame(Entries one, Entries other) {
    Matrix x = Matrix.of(one);
    Matrix y = Matrix.of(other);
    if (x.rows() != y.rows() || x.cols() != y.cols()) {
      return x.isZero() && y.isZero();
    }
    return x.distances(y)
        .isAtMost(Tolerances.ROUNDING, x.distances(Matrix.zeros(x.rows(), x.cols())));
  }
}
