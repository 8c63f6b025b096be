package blockgth.structured.dependent;

import static blockgth.runtime.Messages.error;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.linalg.Entries;
import blockgth.linalg.Vectors;
import blockgth.linalg.WideVector;
import blockgth.result.InfoField;
import blockgth.result.Solution;
import blockgth.runtime.Memory;
import blockgth.runtime.Warnings;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The distribution of a chain whose rows never repeat. Levels are added until the way of re-entry
 * from above no longer matters to those that are returned, and the mass beyond is negligible. That
 * mass is extrapolated from the levels seen: no function can prove that it hides no further mode.
 */
public final class LevelDependentStationary {
  private static final String METHOD =
      "upward block GTH, with the tail estimated from the levels seen";

  private static final int FIRST_LOOK = 48;

  /** Past a far mode the mass often falls fast, so the first looks come in short steps. */
  private static final int CLOSE_LOOKS = 6;

  /** What the cut may do to any result, relatively; and what it may do when the levels run out. */
  private static final double NEGLIGIBLE = 2e-13;

  private static final double TOLERABLE = 1e-11;

  /** Without 'MaxLevels', the factors fill at most so many doubles, and half of the heap. */
  private static final double MOST_STORED = 2.5e8;

  private final LevelRows rows;
  private final LevelLimit limit;
  private final UpwardElimination elimination;
  private final long cap;

  // The latest look at the levels below the cut.
  private LevelMasses levels;
  private double beyond;
  private double ratio;
  private double drift;

  private LevelDependentStationary(LevelRows rows, LevelLimit limit) {
    this.rows = rows;
    this.limit = limit;
    elimination = new UpwardElimination(rows);
    rows.row(0);
    cap = limit.last(rows.size(0), true);
    LevelLimit.requireRoom(limit.isFixed() ? cap : 0, rows.size(0), 1);
  }

  /** Returns the infinite chain's own probabilities. */
  public static Solution of(LevelRows rows, LevelLimit limit, Warnings warnings) {
    return new LevelDependentStationary(rows, limit).solve(warnings);
  }

  private Solution solve(Warnings warnings) {
    long patience =
        limit.isFixed()
            ? Math.max(
                cap, LevelLimit.tolerance(0.5, LevelLimit.DEFAULT_CAP).last(rows.size(0), true))
            : cap;
    double room = Math.min(MOST_STORED, Memory.heapMegabytes() * (1 << 20) / Double.BYTES / 2);
    long cut = FIRST_LOOK + 2L * rows.reach() + (limit.isFixed() ? cap : 0);
    for (int looks = 0; ; ) {
      elimination.advanceTo(cut);
      if (elimination.isClosed()) {
        return finite(elimination, limit, warnings);
      }
      boolean isFull = elimination.front.stored() > room;
      if (cut < patience && !isFull && risesInEveryPhase()) {
        cut = Math.min(patience, cut + Math.max(FIRST_LOOK / 2, cut / 64));
        continue; // The mass still grows, so a look would be in vain.
      }
      look();
      long last = levels.lastWanted(limit, cap);
      // Mass that falls is followed beyond the cap, since the levels below it need that.
      boolean isOut = cut >= (ratio < 1 ? 2 * patience + 1000 : patience) || isFull;
      if (last < cut - rows.reach() && isSettled((int) last, isOut)) {
        double[] moments = new double[Math.max(1, limit.moments)];
        Arrays.setAll(
            moments,
            k -> momentBeyond(k + 1) <= TOLERABLE * moment(k + 1) ? moment(k + 1) : Double.NaN);
        return levels
            .upTo((int) last, METHOD, moments, limit, warnings)
            .with(InfoField.DRIFT, drift);
      } else if (isOut) {
        throw failure();
      }
      long further =
          cut
              + Math.max(
                  FIRST_LOOK / 2, cut / (beyond < TOLERABLE || looks++ < CLOSE_LOOKS ? 16 : 6));
      cut = cut < patience ? Math.min(further, patience) : further;
    }
  }

  /** Returns the distribution of a chain that has turned out to be finite. */
  static Solution finite(UpwardElimination elimination, LevelLimit limit, Warnings warnings) {
    LevelRows rows = elimination.rows;
    int top = elimination.next();
    long cap = limit.last(1, true);
    int count = (int) Math.max(top, limit.isFixed() ? cap : 0) + 1;
    // Levels that the chain never reaches are not evaluated, and count as large as the last.
    int[] sizes = IntStream.range(0, count).map(n -> rows.size(Math.min(n, top))).toArray();
    double[] pi =
        Arrays.copyOf(elimination.substituted(state -> 0).normalized(), Arrays.stream(sizes).sum());
    LevelMasses levels = new LevelMasses(pi, sizes, 0);
    double[] moments = new double[Math.max(1, limit.moments)];
    Arrays.setAll(moments, k -> levels.moment(k + 1, 0, top + 1));
    return levels.upTo(
        (int) levels.lastWanted(limit, cap),
        "upward block GTH on a chain that is finite",
        moments,
        limit,
        warnings);
  }

  private void look() {
    int cut = elimination.next();
    WideVector x = elimination.substituted(state -> 1);
    WideVector below = x.gather(Vectors.range(0, rows.start(cut)), 0, rows.start(cut));
    int[] sizes = IntStream.range(0, cut).map(rows::size).toArray();
    if (below.hasPositiveEntry()) {
      levels = new LevelMasses(below.normalized(), sizes, 0);
    } else {
      levels = new LevelMasses(new double[below.length()], sizes, 1); // Nothing comes back down.
    }
    // The levels next to the cut feel the way of re-entry, so the trend is read over many.
    int span = Math.max(rows.reach(), cut / 16);
    double recent = Vectors.sum(levels.masses, cut - span, cut);
    ratio =
        !below.hasPositiveEntry()
            ? 1
            : recent == 0 ? 0 : recent / Vectors.sum(levels.masses, cut - 2 * span, cut - span);
    // Twice the geometric sum also covers a power law whose mass is finite enough to be found.
    beyond = ratio < 1 ? 2 * recent * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
    double[] shares =
        rows.down > 0 && levels.masses[cut - 1] > 0 && rows.size(cut) == rows.size(cut - 1)
            ? x.gather(Vectors.range(rows.start(cut - 1), rows.start(cut)), 0, rows.size(cut))
                .normalized()
            : Vectors.divideInPlace(Vectors.ones(rows.size(cut)), rows.size(cut));
    drift = Vectors.dot(shares, driftByPhase());
  }

  private boolean risesInEveryPhase() {
    return Arrays.stream(driftByPhase()).allMatch(change -> change > 0);
  }

  private double[] driftByPhase() {
    Entries[] blocks = rows.row(elimination.next()).blocks;
    double[] moves = new double[rows.size(elimination.next())];
    for (int k = 0; k < blocks.length; k++) {
      int jump = k - rows.down;
      blocks[k].forEach((i, j, rate) -> moves[i] += jump * rate);
    }
    return moves;
  }

  private boolean isSettled(int last, boolean isLastChance) {
    double allowed = isLastChance ? TOLERABLE : NEGLIGIBLE;
    double tail = isLastChance ? 1 : Math.max(levels.above[last], Vectors.SMALLEST_PROMISED);
    int highest = Math.max(1, limit.moments);
    if (!(beyond <= allowed * tail
        && (isLastChance || momentBeyond(highest) <= allowed * moment(highest)))) {
      return false;
    }
    // Phases that only the unseen levels could lead to are in the end taken for transient.
    double nothing = isLastChance ? beyond : allowed * Vectors.SMALLEST_PROMISED;
    double floor =
        Math.max(Vectors.TINY, nothing / Math.max(levels.masses[last], Double.MIN_NORMAL));
    return elimination.front.forgetsReentry(rows.start(last + 1), allowed, floor);
  }

  private double moment(int power) {
    return levels.moment(power, 0, levels.masses.length);
  }

  private double momentBeyond(int power) {
    return beyond == 0 ? 0 : beyond * Math.pow(2.0 * levels.masses.length, power);
  }

  private BlockGthException failure() {
    String state =
        ratio < 1
            ? "the mass falls off too slowly, or the phases do not mix"
            : "the mass has not begun to fall off";
    return error(
        ErrorId.NO_CONVERGENCE,
        "At level {} {}; the drift there is {}. If the chain is stable, raise 'MaxLevels' or the"
            + " heap. If its rows repeat from some level on, give that as 'ConstantFrom'.",
        elimination.next(),
        state,
        drift);
  }
}
