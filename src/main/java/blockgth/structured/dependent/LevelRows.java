package blockgth.structured.dependent;

import blockgth.input.RowTotals;
import blockgth.input.Time;
import blockgth.input.Tolerances;
import blockgth.input.Validation;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Fault;
import blockgth.runtime.Progress;
import blockgth.runtime.Warnings;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The block rows of a level-dependent chain, read from level 0 up and checked as needed. */
public final class LevelRows {
  /** A batch holds about so many numbers, and grows with the levels so that few are in vain. */
  private static final int BATCH_NUMBERS = 1 << 19;

  /** Fewer levels would not repay a round trip to the host. Empirical. */
  private static final int SMALLEST_BATCH = 16;

  /** The rows are kept while they fill so many doubles, in case later ones are large and sparse. */
  private static final int KEPT_NUMBERS = 1 << 21;

  /** The objects of a checked row, in doubles. */
  private static final int ROW_OVERHEAD = 100;

  /**
   * From this size on, sparse levels are quicker in the finite solver, although it starts anew at
   * each cut.
   */
  private static final int SMALLEST_SPARSE = 128;

  /** A call of the user's function takes about as long as so many states. */
  private static final int STATES_PER_CALL = 4;

  final int down;
  final int up;
  final LevelSource source;
  private final Validation validation;
  private final Map<Integer, LevelRow> live = new HashMap<>();
  private int[] starts = new int[SMALLEST_BATCH];
  private int checked;
  private int requested;
  private int batchEnd;
  private double lastRate;
  private double lastNumbers;
  private double numbers;
  private int forgotten;
  private boolean isSparse;
  private Optional<Time> time = Optional.empty();

  public LevelRows(LevelSource source, Validation validation) {
    this.source = source;
    this.validation = validation;
    down = source.down;
    up = source.up;
  }

  /** Returns how many levels a move can span, and at least 1. */
  int reach() {
    return Math.max(1, Math.max(down, up));
  }

  int unread() {
    return checked;
  }

  /** Returns a level's row, which must not have been forgotten. */
  LevelRow row(int level) {
    while (checked <= level) {
      readNext();
    }
    return live.get(level);
  }

  /** Lets go of the rows up to a level, once they are too many to keep. */
  void forget(int level) {
    while (numbers > KEPT_NUMBERS && forgotten <= level) {
      live.remove(forgotten++);
    }
  }

  /** Starts again at level 0, for rows that have got longer. */
  void rewind() {
    checked = 0;
    requested = 0;
    batchEnd = 0;
    numbers = 0;
  }

  /** Returns whether all rows are still at hand, and one of them is large and sparse. */
  boolean isSparse() {
    return isSparse;
  }

  /** Returns about how many doubles the rows that were read have filled. */
  double numbers() {
    return numbers;
  }

  /** Returns the effort so far, counted in states. */
  double work() {
    return starts[checked] + (source.isBounded() ? 0 : STATES_PER_CALL * source.calls());
  }

  /** Returns the number of a level's first state. The levels below it must have been read. */
  int start(int level) {
    return starts[level];
  }

  int size(int level) {
    return starts[level + 1] - starts[level];
  }

  /** Returns the sizes of so many levels, of which those above the last count as large as it. */
  int[] sizes(int count, int last) {
    return IntStream.range(0, count).map(n -> size(Math.min(n, last))).toArray();
  }

  Time time() {
    return time.orElse(Time.CONTINUOUS);
  }

  double rounding() {
    return validation.atLeast(source.blocks.precision).rounding();
  }

  /** Returns a block, which is empty if it is zero. Both levels must have been read. */
  Entries block(int from, int to) {
    return row(from).to(to);
  }

  /** Checks a row far ahead, whose neighbours are unknown, and without a warning. */
  LevelRow probed(GivenRow first) {
    GivenRow given = completed(first, true);
    LevelRow row = new LevelRow(given, Math.max(1, given.size), source);
    check(row, k -> k == row.down ? row.size : given.blocks[k].cols(), validation.quiet(), 0);
    return row;
  }

  private GivenRow completed(GivenRow given, boolean isProbe) {
    return source.completed(given, row -> row.fallsShort(time, rounding()), isProbe);
  }

  private void readNext() {
    int level = checked;
    if (level == batchEnd) {
      nextBatch();
    }
    GivenRow given = completed(source.take(level), false);
    lastNumbers = given.numbers;
    numbers += given.numbers + ROW_OVERHEAD;
    isSparse |=
        forgotten == 0
            && given.size >= SMALLEST_SPARSE
            && 8 * given.numbers < (double) given.size * given.size * (down + up + 1);
    int entered =
        level > 0 && up > 0 && live.containsKey(level - 1) ? block(level - 1, level).cols() : 0;
    int size = given.size > 0 ? given.size : Math.max(1, entered);
    starts = level + 2 > starts.length ? Arrays.copyOf(starts, 2 * starts.length) : starts;
    starts[level + 1] = Math.addExact(starts[level], size);
    LevelRow row = new LevelRow(given, size, source);
    IntUnaryOperator cols =
        k -> k > row.down ? given.blocks[k].cols() : size(Math.max(0, level + k - row.down));
    check(row, cols, validation, lastRate);
    double rate = row.totals.map(RowTotals::largestLeaving).orElse(lastRate);
    row.scale = Math.max(rate, lastRate);
    lastRate = rate;
    if (!row.faults.isEmpty() && level > 0 && down + up > 0) {
      // Elimination needs a way out of every state, also of one that is never entered.
      int k = down > 0 ? row.down - 1 : 1;
      Matrix exits =
          row.blocks[k].rows() > 0
              ? row.full(k)
              : Matrix.zeros(size, down > 0 ? size(level - 1) : size);
      row.faults.keySet().forEach(phase -> exits.set(phase, 0, 1));
      row.blocks[k] = exits;
    }
    live.put(level, row);
    checked++;
  }

  private void check(LevelRow row, IntUnaryOperator cols, Validation usual, double scale) {
    Validation rules = usual.atLeast(source.blocks.precision);
    Optional<RuntimeException> fault = row.given.failure;
    // What fails beyond the edge of a table is not needed if the row is complete without it.
    if (row.given.failsOnlyUpwards && isComplete(row, rules)) {
      fault = Optional.empty();
    }
    for (int k = 0; k < row.blocks.length && !fault.isPresent(); k++) {
      fault = row.misfit(k, cols.applyAsInt(k));
    }
    if (fault.isPresent()) {
      row.fail(fault.get());
    } else if (faultOf(row, 0, row.size, rules).isPresent()) {
      row.copyBlocks();
      for (int phase = 0; phase < row.size; phase++) {
        if (faultOf(row, phase, 1, rules).isPresent()) {
          // A rate that has fallen to 0 keeps the rounding of the level below.
          row.dropUpTo(phase, rules.rounding() * scale);
          int faulty = phase;
          faultOf(row, phase, 1, rules).ifPresent(error -> row.faults.put(faulty, error));
        }
      }
      row.faults.keySet().forEach(phase -> row.dropUpTo(phase, Double.POSITIVE_INFINITY));
      if (row.faults.isEmpty()) {
        faultOf(row, 0, row.size, rules).ifPresent(row::fail);
      }
    }
  }

  private boolean isComplete(LevelRow row, Validation rules) {
    Validation strict =
        new Validation(rules.rounding() / Tolerances.ROUNDING_UNITS, new Warnings());
    boolean fits =
        Arrays.stream(row.blocks).allMatch(block -> block.rows() == 0 || block.rows() == row.size);
    return fits
        && time.isPresent()
        && !faultOf(row, 0, row.size, strict).isPresent()
        && strict.warnings.isEmpty();
  }

  private Optional<RuntimeException> faultOf(LevelRow row, int first, int count, Validation rules) {
    try {
      RowTotals totals = row.totals(first, count);
      // A generator's level of absorbing states is all zeros, and does not tell the kind of time.
      if (!time.isPresent()
          && (rules.fillsIn(0) || totals.largestLeaving() > 0 || totals.sum(0) != 0)) {
        time = Optional.of(rules.timeOf(Collections.singletonList(totals)));
      }
      rules.checkAs(Collections.singletonList(totals), time());
      row.totals = count == row.size ? Optional.of(totals) : row.totals;
      return Optional.empty();
    } catch (Fault e) {
      Progress.stopIfInterrupted();
      return Optional.of(e);
    }
  }

  private void nextBatch() {
    if (requested == checked) {
      requestMore();
    }
    batchEnd = requested;
    // Large blocks take Java as long as the host, so the two then work side by side.
    if (checked > 0 && source.isBounded() && levelsThatFit() < checked / 4) {
      requestMore();
    }
  }

  private void requestMore() {
    long most = checked == 0 ? 2 : levelsThatFit();
    int count = (int) Math.min(Math.max(SMALLEST_BATCH, requested / 12), most);
    source.request(Vectors.range(requested, requested + count), false);
    requested += count;
  }

  private long levelsThatFit() {
    return (long) Math.max(1, BATCH_NUMBERS / lastNumbers);
  }
}
