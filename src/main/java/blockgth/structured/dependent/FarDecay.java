package blockgth.structured.dependent;

import blockgth.linalg.Vectors;
import blockgth.runtime.Fault;
import blockgth.runtime.Progress;
import blockgth.structured.mg1.Mg1Stationary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The factor by which the levels of a level-dependent chain fall in the end, where that shows. */
final class FarDecay {
  /** Rows this close over some levels follow no pattern, so that one of them stands for all. */
  private static final double SMOOTH = 1e-3;

  /** Those levels hold a whole period of the usual patterns. */
  private static final int SMOOTH_LEVELS = 12;

  /** Two estimates of the limit that agree this well determine it. */
  private static final double DETERMINED = 1e-8;

  private FarDecay() {}

  /** Returns the limit of the rates of the frozen rows, at four levels up to the horizon. */
  static double ofRows(LevelRows rows, BitSet reached, int probed) {
    int horizon = (int) Math.min(1 << 30, Math.max(probed, 16L * rows.unread()));
    int size = rows.size(rows.unread() - 1);
    int width = Math.max(2, SMOOTH_LEVELS / (1 + size / 16));
    List<GivenRow> window = rows.source.probe(Vectors.range(horizon, horizon + width));
    if (window.stream().anyMatch(row -> row.firstDifference(window.get(0), SMOOTH).isPresent())) {
      return Double.NaN;
    }
    int[] levels = IntStream.of(8, 4, 2, 1).map(part -> horizon / part).toArray();
    double[] rates =
        rows.source.probe(levels).stream()
            .mapToDouble(row -> frozen(rows, rows.probed(row), reached))
            .toArray();

    return limit(rates);
  }

  /** Returns whether no probe up to a level, with its rows frozen, falls faster than a rate. */
  static boolean staysAbove(LevelRows rows, BitSet reached, int last, double rate) {
    return Probes.visit(rows, last, row -> frozen(rows, rows.probed(row), reached) > rate);
  }

  /** Returns the limit of the ratios of successive masses, for levels too large to probe. */
  static double ofMasses(double[] masses, int last) {
    IntStream levels = IntStream.of(1, 2, 4, 8).map(part -> last / 8 * part);
    return last < 32
        ? Double.NaN
        : limit(levels.mapToDouble(n -> masses[n] / masses[n - 1]).toArray());
  }

  /** Extrapolates four values, each twice as far out as the last, by Aitken's process. */
  private static double limit(double[] values) {
    // A rate that keeps falling like a power of the level tends to 0.
    if (values[3] <= 0.9 * values[2] && values[3] * values[1] <= 1.05 * values[2] * values[2]) {
      return 0;
    }
    if (Math.abs(values[3] - values[2]) <= 1e-4 * DETERMINED * values[3]) {
      return values[3] <= 1 + DETERMINED ? values[3] : Double.NaN;
    }
    double[] limits = new double[2];
    for (int k = 0; k < 2; k++) {
      double step = values[k + 2] - values[k + 1];
      limits[k] = values[k + 2] - step * step / (step - (values[k + 1] - values[k]));
    }
    return Math.abs(limits[1] - limits[0]) <= DETERMINED * limits[1]
        ? Math.min(1, limits[1])
        : Double.NaN;
  }

  private static double frozen(LevelRows rows, LevelRow row, BitSet reached) {
    if (!row.totals.isPresent()
        || reached.length() > row.size
        || Arrays.stream(row.blocks)
            .anyMatch(block -> block.rows() > 0 && block.cols() != row.size)) {
      return Double.NaN;
    }
    try {
      return Mg1Stationary.decayRate(
          FrozenRow.repeated(rows, row, Optional.empty()).enteredIn(reached).grouped());
    } catch (Fault e) {
      Progress.stopIfInterrupted();
      return Double.NaN; // Such rows, if they repeated, would give no distribution.
    }
  }
}
