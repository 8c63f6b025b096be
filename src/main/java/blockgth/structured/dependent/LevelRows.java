package blockgth.structured.dependent;

import static blockgth.runtime.Messages.error;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.input.RowTotals;
import blockgth.input.Time;
import blockgth.input.Validation;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The block rows of a level-dependent chain, each evaluated once and checked as it is needed. */
public final class LevelRows {
  /** A batch holds about so many numbers, and grows with the levels so that few are in vain. */
  private static final int BATCH_NUMBERS = 1 << 19;

  private static final int SMALLEST_BATCH = 16;

  final int down;
  final int up;
  private final LevelBlocks blocks;
  private final Validation validation;

  /** The last level whose row may be asked for; a promise that the rows repeat bounds it. */
  private long lastAllowed = Integer.MAX_VALUE;

  private final Map<Integer, Row> live = new HashMap<>();
  private int[] starts = new int[SMALLEST_BATCH];
  private int checked;
  private Optional<Time> time = Optional.empty();

  // The batch that is being read, and the one that the host works on meanwhile.
  private IntFunction<Entries> batch = index -> null;
  private int readInBatch;
  private int batchEnd;
  private Supplier<IntFunction<Entries>> coming;
  private int comingEnd;

  /** Takes the longest jumps. */
  public LevelRows(LevelBlocks blocks, long down, long up, Validation validation) {
    if (Math.min(down, up) < 0 || Math.max(down, up) > Short.MAX_VALUE) {
      throw error(
          ErrorId.BAD_INPUT,
          "The longest jumps are {} down and {} up. Give from 0 to 32767 levels.",
          down,
          up);
    }
    this.blocks = blocks;
    this.down = (int) down;
    this.up = (int) up;
    this.validation = validation;
  }

  void neverBeyond(long level) {
    lastAllowed = level;
  }

  /** Returns how many levels a move can span, and at least 1. */
  int reach() {
    return Math.max(1, Math.max(down, up));
  }

  /** Returns a level's row, which must not have been forgotten. */
  Row row(int level) {
    while (checked <= level) {
      check(checked);
    }
    return live.get(level);
  }

  /** Returns whether the next blocks are being evaluated meanwhile. */
  boolean isHostBusy() {
    return coming != null;
  }

  void forget(int level) {
    live.remove(level);
  }

  /** Returns the number of a level's first state. The levels below it must have been read. */
  int start(int level) {
    return starts[level];
  }

  int size(int level) {
    return starts[level + 1] - starts[level];
  }

  Time time() {
    return time.orElse(Time.CONTINUOUS);
  }

  String nameOf(int source, int target) {
    return blocks.nameOf(source, target);
  }

  /** Returns a checked block, which is empty if it is zero. Both levels must have been read. */
  Entries block(int source, int target) {
    Entries block = row(source).blocks[target - source + down];
    if (block.rows() > 0 && block.cols() != size(target)) {
      throw misfit(source, target, block, size(source), size(target));
    }
    return block;
  }

  private void check(int level) {
    if (level == batchEnd) {
      nextBatch(level);
    }
    Entries[] row = new Entries[down + up + 1];
    Arrays.fill(row, Matrix.zeros(0, 0));
    int size = 0;
    for (int k = Math.max(0, down - level); k < row.length; k++) {
      Entries block = batch.apply(readInBatch++);
      boolean isLoneZero =
          block.rows() == 1 && block.cols() == 1 && Matrix.of(block).get(0, 0) == 0;
      row[k] = isLoneZero || block.cols() == 0 ? row[k] : block;
      size = size == 0 || (k == down && row[k].rows() > 0) ? row[k].rows() : size;
    }
    size = Math.max(1, size);
    starts = level + 2 > starts.length ? Arrays.copyOf(starts, 2 * starts.length) : starts;
    starts[level + 1] = Math.addExact(starts[level], size);
    RowTotals totals =
        new RowTotals(
            "level " + level + ", made by " + nameOf(level, level) + " and its neighbours,", size);
    for (int k = 0; k < row.length; k++) {
      int target = level + k - down;
      if (row[k].rows() > 0) {
        if (row[k].rows() != size || (k <= down && row[k].cols() != size(target))) {
          throw misfit(level, target, row[k], size, k <= down ? size(target) : row[k].cols());
        }
        totals.add(
            row[k],
            k == down ? 0 : RowTotals.NO_DIAGONAL,
            j -> nameOf(level, target) + ", at level " + level + ", column " + (j + 1) + ",");
      }
    }
    // A level of absorbing states in a generator is all zeros, and does not tell the kind of time.
    if (!time.isPresent() && (totals.largestLeaving() > 0 || totals.sum(0) != 0)) {
      time = Optional.of(Validation.kindOfTime(Collections.singletonList(totals)));
    }
    validation.checkAs(Collections.singletonList(totals), time());
    live.put(level, new Row(row, totals));
    checked++;
  }

  private void nextBatch(int level) {
    if (coming == null) {
      requestFrom(level);
    }
    batch = coming.get();
    batchEnd = comingEnd;
    readInBatch = 0;
    coming = null;
    // Large blocks take Java as long as the host, so the two then work side by side.
    if (level > 0 && batchEnd <= lastAllowed && levelsThatFit(level) < level / 4) {
      requestFrom(batchEnd);
    }
  }

  private void requestFrom(int level) {
    long count =
        Math.min(Math.max(SMALLEST_BATCH, level / 12), checked == 0 ? 2 : levelsThatFit(checked));
    comingEnd = (int) Math.max(level + 1, Math.min(lastAllowed + 1, level + count));
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    for (int source = level; source < comingEnd; source++) {
      for (int target = Math.max(0, source - down); target <= source + up; target++) {
        sources.add(source);
        targets.add(target);
      }
    }
    coming = blocks.request(sources.build().toArray(), targets.build().toArray());
  }

  private long levelsThatFit(int level) {
    return (long)
        Math.max(1, BATCH_NUMBERS / ((down + up + 1.0) * (Math.pow(size(level - 1), 2) + 8)));
  }

  private BlockGthException misfit(int source, int target, Entries block, int rows, int cols) {
    return error(
        ErrorId.BAD_SIZE,
        "{} is {} by {}, but leads from level {} to level {}, and so must be {} by {}.",
        nameOf(source, target),
        block.rows(),
        block.cols(),
        source,
        target,
        rows,
        cols);
  }

  /** The blocks of one level, from the longest jump down. */
  static final class Row {
    final Entries[] blocks;
    final RowTotals totals;

    Row(Entries[] blocks, RowTotals totals) {
      this.blocks = blocks;
      this.totals = totals;
    }
  }
}
