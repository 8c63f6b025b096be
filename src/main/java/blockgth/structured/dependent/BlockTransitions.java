package blockgth.structured.dependent;

import blockgth.linalg.EntrySink;
import blockgth.linalg.Vectors;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** The rows of a level-dependent chain as single transitions, for the finite solver. */
final class BlockTransitions implements LevelledChain {
  /** A jump that carries less than this share of a flow counts for nothing in it. */
  private static final double NEGLIGIBLE = 1e-16;

  private final LevelRows rows;
  private int level;

  /** The highest level that the rows below the cut lead to. */
  private int entered;

  private Optional<FiniteCut> finite = Optional.empty();
  private Optional<FiniteCut> earlier = Optional.empty();
  private boolean isOutdated;

  BlockTransitions(LevelRows rows) {
    this.rows = rows;
  }

  int level() {
    return level;
  }

  /** Returns whether the rows below the cut must be read again, with longer jumps. */
  boolean isOutdated() {
    return isOutdated;
  }

  boolean isClosed() {
    return finite().isClosed();
  }

  FiniteCut finite() {
    return finite.get();
  }

  /** Moves the cut up to at least a level, or to the first faulty one that is reached. */
  Optional<RuntimeException> advanceTo(long wanted) {
    if (isOutdated) {
      rows.rewind();
      level = 0;
      finite = Optional.empty();
      isOutdated = false;
    }
    earlier = finite;
    for (; level <= entered && (level < wanted || rows.work() < FiniteCut.FEWEST_STATES); level++) {
      Progress.report("reading level", level, 0);
      entered = Math.max(entered, rows.row(level).highestTarget());
    }
    rows.row(level);
    finite = Optional.of(new FiniteCut(this, level, earlier));
    int[] levels = levels();
    int top = 0;
    for (int state : finite().states()) {
      top = levels[state];
      Optional<RuntimeException> fault = faultOf(top, state - rows.start(top));
      if (fault.isPresent()) {
        level = top;
        LevelRow.raise(fault.filter(any -> level == 0));
        finite = Optional.of(new FiniteCut(this, level, earlier));
        return fault;
      }
    }
    level = isClosed() ? top + 1 : level;
    return Optional.empty();
  }

  /** Returns the phases that are reached in the level below the cut, if the next is as large. */
  BitSet reachedPhases() {
    BitSet phases = new BitSet();
    int first = rows.start(level - 1);
    Arrays.stream(finite().states())
        .filter(state -> state >= first && rows.size(level) == rows.size(level - 1))
        .forEach(state -> phases.set(state - first));
    return phases;
  }

  /** Returns whether jumps up without a bound were read too short for the levels up to the last. */
  boolean lengthensJumps(int last) {
    if (!rows.source.isUpUnbounded) {
      return false;
    }
    double[] pi = finite().weights().normalized();
    // All states above the last level share one place, since only their sum is returned.
    int tail = rows.start(last + 1);
    double[] inflows = new double[tail + 1];
    emit(
        last + 1,
        (i, j, rate) -> inflows[j < 0 ? tail : Math.min(j, tail)] += i == j ? 0 : pi[i] * rate);
    int longest = 0;
    for (int from = 0; from <= last; from++) {
      LevelRow row = rows.row(from);
      for (int to = row.highestTarget(); to > from + longest; to--) {
        int source = rows.start(from);
        int target = to > last ? tail : rows.start(to);
        boolean[] counts = {false};
        row.to(to)
            .forEach(
                (i, j, rate) ->
                    counts[0] |=
                        pi[source + i] * rate
                            > NEGLIGIBLE * inflows[Math.min(tail, target + j)] + Vectors.TINY);
        longest = counts[0] ? to - from : longest;
      }
    }
    isOutdated = rows.source.lengthenFor(longest);
    return isOutdated;
  }

  @Override
  public int[] levels() {
    int[] levels = new int[rows.start(level)];
    for (int n = 0; n < level; n++) {
      Arrays.fill(levels, rows.start(n), rows.start(n + 1), n);
    }
    return levels;
  }

  @Override
  public int starts() {
    return rows.size(0);
  }

  @Override
  public void emit(int below, EntrySink sink) {
    for (int from = 0; from < Math.min(below, level); from++) {
      Progress.stopIfInterrupted();
      LevelRow row = rows.row(from);
      int top = rows.start(from);
      double noise = rows.rounding() * row.scale;
      for (int to = Math.max(0, from - row.down), highest = row.highestTarget();
          to <= Math.max(from, highest);
          to++) {
        LevelRow target = rows.row(Math.min(to, level));
        int left = to < level ? rows.start(to) : -1;
        row.to(to)
            .forEach(
                (i, j, rate) -> {
                  // A rate such as 0.9 - 0.3 * n misses 0 by rounding, and is negative from the
                  // next level on.
                  if (rate > noise || (rate > 0 && !target.faults.containsKey(j))) {
                    sink.add(top + i, left < 0 ? -1 : left + Math.min(j, target.size - 1), rate);
                  }
                });
      }
    }
  }

  private Optional<RuntimeException> faultOf(int from, int phase) {
    LevelRow row = rows.row(from);
    Optional<RuntimeException> fault = Optional.ofNullable(row.faults.get(phase));
    // The blocks that lead up are checked once the sizes of their targets are known.
    for (int to = from + 1;
        !fault.isPresent() && to <= Math.min(level, row.highestTarget());
        to++) {
      if (rows.row(to).faults.isEmpty()) {
        fault = row.misfit(to - from + row.down, rows.size(to));
      }
    }
    return fault;
  }
}
