package blockgth.structured.dependent;

import blockgth.finite.Stationary;
import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Entries;
import blockgth.linalg.EntrySink;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where the mass of a level-dependent chain stops falling again, beyond the levels that have been
 * read. At each probe the rows are frozen, and the drift m and the mean square v of the jumps are
 * averaged over the phases. The mass falls fast enough to be finite where 2 n m + v < 0 (Lamperti,
 * 1963).
 */
final class FarDrift {
  /** A rise is confirmed over so many levels, which hold whole periods of most patterns. */
  private static final int[] WINDOWS = {60, 12, 2};

  /** A window is solved as a chain of its own, which at this size takes milliseconds. */
  private static final int WINDOW_STATES = 1024;

  /** The first probe beyond the last rise in the phases that are reached, or 0. */
  int end;

  /** The last probe within that rise, or 0. */
  int lastRising;

  /** Whether that rise lasts to the horizon. */
  boolean isEndless;

  /** Whether its drift is still getting smaller there, so that it may turn. */
  boolean isSlowing;

  /** Whether a phase rises that no transition seen so far leads to. */
  boolean risesUnreached;

  /** Whether the function answered up to the horizon, and whether its levels grew on the way. */
  final boolean seesHorizon;

  boolean grows;

  private final LevelRows rows;
  private final BitSet reached;
  private final int size;
  private final List<LevelRow> rising = new ArrayList<>();

  /** Takes the phases that are reached at the last level that was read. */
  FarDrift(LevelRows rows, BitSet reached, int horizon) {
    this.rows = rows;
    this.reached = reached;
    size = rows.size(rows.unread() - 1);
    seesHorizon = Probes.visit(rows, horizon, this::note);
    for (int k = rising.size() - 1; k >= 0 && end == 0; k--) {
      LevelRow row = rising.get(k);
      if (isConfirmed(row)) {
        lastRising = row.level;
        end = Probes.after(row.level, row.size);
        isEndless = seesHorizon && Probes.after(end, row.size) > horizon;
        isSlowing =
            Vectors.sum(row.jumpMoment(1))
                < 0.99 * Vectors.sum(rising.get(Math.max(0, k - 4)).jumpMoment(1));
      }
    }
  }

  private boolean note(GivenRow given) {
    LevelRow row = rows.probed(given);
    grows |= row.size > size;
    if (rises(row)) {
      rising.add(row);
    }
    return row.faults.size() < row.size;
  }

  /** Rates may follow a pattern, such as odd and even levels, which one level does not show. */
  private boolean isConfirmed(LevelRow row) {
    int width =
        IntStream.of(WINDOWS).filter(count -> count * row.size <= WINDOW_STATES).max().orElse(1);
    List<LevelRow> window =
        rows.source.probe(Vectors.range(row.level, row.level + width)).stream()
            .map(rows::probed)
            .collect(Collectors.toList());
    // A rise that ends within the window shows in its first level, and not in its last.
    return rises(window) || window.stream().limit(width / 2).allMatch(this::rises);
  }

  private boolean rises(LevelRow row) {
    return rises(Collections.singletonList(row));
  }

  /** Joins the levels into a ring, and returns whether the mass fails to fall around it. */
  private boolean rises(List<LevelRow> window) {
    double[] excess = window.stream().flatMapToDouble(FarDrift::excess).toArray();
    if (Arrays.stream(excess).allMatch(value -> value <= 0)) {
      return false;
    }
    Rates ring = ring(window);
    boolean isSameSize = window.get(0).size == size && !reached.isEmpty();
    BitSet seen = new BitSet();
    int[] from = isSameSize ? reached.stream().toArray() : Vectors.range(0, window.get(0).size);
    Arrays.stream(ClosedClasses.reachedFrom(ring, from)).forEach(seen::set);
    if (isSameSize) {
      reached.or(seen.get(0, size));
    }
    boolean rises = false;
    for (int[] states : ClosedClasses.of(ring)) {
      double[] shares = Stationary.of(ring.select(states));
      if (IntStream.range(0, states.length).mapToDouble(k -> shares[k] * excess[states[k]]).sum()
          > 0) {
        rises |= seen.get(states[0]);
        risesUnreached |= !seen.get(states[0]);
      }
    }
    return rises;
  }

  private static DoubleStream excess(LevelRow row) {
    double[] drift = row.jumpMoment(1);
    double[] spread = row.jumpMoment(2);
    return IntStream.range(0, row.size).mapToDouble(i -> 2.0 * row.level * drift[i] + spread[i]);
  }

  /** Where the levels differ in size, the phases that the ring lacks count as its last. */
  private Rates ring(List<LevelRow> window) {
    int[] starts = new int[window.size() + 1];
    Arrays.setAll(starts, n -> n == 0 ? 0 : starts[n - 1] + window.get(n - 1).size);
    int states = starts[window.size()];
    return ChainRates.of(SparseMatrix.collect(states, states, sink -> emit(window, starts, sink)));
  }

  private void emit(List<LevelRow> window, int[] starts, EntrySink sink) {
    for (int n = 0; n < window.size(); n++) {
      Entries[] blocks = window.get(n).blocks;
      int top = starts[n];
      for (int k = 0; k < blocks.length; k++) {
        int target = Math.floorMod(n + k - window.get(n).down, window.size());
        blocks[k].forEach(
            (i, j, rate) -> {
              int col = Math.min(starts[target] + j, starts[target + 1] - 1);
              if (rate > 0 && col != top + i) {
                sink.add(top + i, col, rate);
              }
            });
      }
    }
  }
}
