package blockgth.structured.dependent;

import static blockgth.runtime.Messages.error;

import blockgth.info.Info;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import blockgth.result.Solution;
import blockgth.runtime.Fault;
import blockgth.runtime.Warnings;
import blockgth.structured.gig1.Gig1Model;
import blockgth.structured.gig1.Gig1Stationary;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A level-dependent chain whose rows repeat from a level K on. Censored to the levels from K, it is
 * of GI/G/1 type, so its tail, its total mass and its moments are closed forms.
 */
public final class EventuallyConstant {
  // So many levels after K are compared with it one by one, or as many as hold so many states.
  private static final int CHECKED_LEVELS = 12;
  private static final int CHECKED_STATES = 128;

  private EventuallyConstant() {}

  public static Solution of(LevelRows rows, long promised, LevelLimit limit, Warnings warnings) {
    if (!rows.source.isBounded()) {
      throw error("badOption.unboundedPromise");
    }
    int depth = Math.max(1, rows.down);
    int first = LevelLimit.requireRoom(1, 1, Math.max(promised, rows.down), 0);
    BlockCut cut = new BlockCut(rows, limit);
    UpwardElimination elimination = cut.elimination.get();
    Optional<RuntimeException> fault = elimination.advanceTo(first, () -> false);
    if (elimination.isClosed()) {
      return LevelDependentStationary.finite(cut, limit, warnings);
    }
    LevelRow row = rows.row(first);
    LevelRow.raise(fault);
    LevelRow.raise(row.firstFault());
    requirePromise(rows, row, promised);
    BitSet entered = elimination.reachability.phases(first, first + Math.max(0, rows.up - 1));
    LevelLimit above = limit.renumbered(level -> Math.max(depth - 1, level - first), 1);
    Gig1Model tail = FrozenRow.repeated(rows, row, Optional.of(elimination.front.remainder()));
    Solution upper = Gig1Stationary.of(tail.enteredIn(entered), above, depth - 1, new Warnings());
    return joined(elimination, upper, limit, warnings);
  }

  private static Solution joined(
      UpwardElimination elimination, Solution upper, LevelLimit limit, Warnings warnings) {
    LevelRows rows = elimination.rows;
    int first = elimination.next();
    int size = rows.size(first);
    int lower = rows.start(first);
    double[] own = upper.row(Info.PROBABILITIES);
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
    int[] sizes = rows.sizes(first + own.length / size, first);
    LevelMasses levels = new LevelMasses(pi, sizes, share * upper.number(Info.TAIL_MASS));
    double[] shifted = upper.row(Info.LEVEL_MOMENTS);
    double[] moments = new double[shifted.length];
    for (int k = 1; k <= moments.length; k++) {
      moments[k - 1] = levels.moment(k, 0, first);
      for (int j = 0; j <= k; j++) {
        moments[k - 1] +=
            share * Vectors.binomial(k, j) * Math.pow(first, k - j) * (j == 0 ? 1 : shifted[j - 1]);
      }
    }
    int last = (int) Math.min(levels.lastWanted(limit, limit.last(size, true)), sizes.length - 1L);
    Solution solution =
        levels
            .upTo(last, "upward block GTH, with an exact tail", moments, limit, warnings)
            .with(upper, Info.G, Info.DRIFT);
    return limit.wantsDecayRate ? solution.with(upper, Info.DECAY_RATE) : solution;
  }

  /** Compares the next levels with K, and then the probes. A function may fail far out. */
  private static void requirePromise(LevelRows rows, LevelRow row, long promised) {
    GivenRow repeated = row.given;

    Predicate<GivenRow> repeats =
        other -> {
          // A formula such as mu * n - mu * max(n - c, 0) rounds in proportion to the level.
          OptionalInt place =
              other.firstDifference(repeated, rows.rounding() * (1 + other.level / 16.0));
          if (other.isFinite() && place.isPresent()) {
            throw broken(rows, promised, row.level, other.level, place.getAsInt());
          }
          return other.isFinite();
        };
    int read = rows.unread();
    int count = Math.max(CHECKED_LEVELS, CHECKED_STATES / row.size);
    boolean goesOn =
        IntStream.range(row.level + 1, read)
                .mapToObj(level -> rows.row(level).given)
                .allMatch(repeats)
            && rows.source.probe(Vectors.range(read, read + count)).stream().allMatch(repeats);
    if (goesOn) {
      Probes.visit(rows, Math.max(Probes.HORIZON, 2 * read), repeats);
    }
    for (int k = 0; k < row.blocks.length; k++) {
      LevelRow.raise(row.misfit(k, row.size));
    }
  }

  private static Fault broken(LevelRows rows, long promised, int first, int level, int place) {
    String given = rows.source.blocks.nameOf(level, level + place - rows.down);
    String repeated = rows.source.blocks.nameOf(first, first + place - rows.down);
    return error("badInput.promise", promised, given, level, repeated);
  }
}
