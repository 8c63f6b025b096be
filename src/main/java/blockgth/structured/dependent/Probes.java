package blockgth.structured.dependent;

import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The levels at which a chain is looked at far ahead, and their rows. */
final class Probes {
  /** Probes go this far at least. A function may cost time in proportion to the level. */
  static final int HORIZON = 1 << 20;

  // Each probe lies this many times as far as the last: for levels of few phases, and of many.
  private static final double FINE = 1.1;
  private static final double COARSE = 1.25;
  private static final int FEW_PHASES = 16;

  /** One batch reaches this many times as far as it starts, unless the levels grow. */
  private static final int BATCH_SPAN = 8;

  /** Levels that grow are probed up to this size, or twice that of the last one read. */
  private static final int LARGEST_SIZE = 256;

  /** The rows of a batch hold at most about so many numbers. */
  private static final int BATCH_NUMBERS = 1 << 20;

  private Probes() {}

  /** Returns the probe after a level. They lie at the same levels wherever they start. */
  static int after(int level, int size) {
    int probe = 1;
    while (probe <= level) {
      probe =
          (int) Math.ceil(probe * (size <= FEW_PHASES ? FINE : size <= LARGEST_SIZE ? COARSE : 2));
    }
    return probe;
  }

  /**
   * Shows each probe beyond the rows that have been read to the visitor, until that returns false.
   * Returns whether the last one lay at the horizon.
   */
  static boolean visit(LevelRows rows, int horizon, Predicate<GivenRow> visitor) {
    int level = rows.unread() - 1;
    int first = rows.size(level);
    boolean grows = level > 0 && rows.size(level - 1) != first;
    double numbers = rows.row(level).given.numbers;
    for (int size = first; level < horizon; ) {
      if (size > Math.max(LARGEST_SIZE, 2 * first)) {
        return false;
      }
      double room = BATCH_NUMBERS / numbers;
      long end = Math.min(horizon, (long) level * (grows ? 1 : BATCH_SPAN));
      IntStream.Builder batch = IntStream.builder();
      do {
        level = Math.min(horizon, after(level, grows ? LARGEST_SIZE : first));
        batch.add(level);
      } while (level < end && --room >= 1);
      for (GivenRow row : rows.source.probe(batch.build().toArray())) {
        if (!visitor.test(row)) {
          return false;
        }
        grows |= row.size > first;
        size = Math.max(1, row.size);
        numbers = row.numbers;
      }
    }
    return true;
  }
}
