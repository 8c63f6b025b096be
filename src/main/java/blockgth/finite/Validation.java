package blockgth.finite;

import static blockgth.linalg.Vectors.EPS;
import static blockgth.runtime.Messages.error;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.runtime.Warnings;
import java.util.List;
import java.util.function.Supplier;

/** Decides what kind of chain some rows describe, and whether their sums are acceptable. */
public final class Validation {
  /** What decimals typed to three places can be off by, with room for their own rounding. */
  private static final double TYPING_ERROR = 2e-3 + 1e-7;

  /** Rounding errors, in units of the input's precision, that building an entry may leave. */
  private static final double NOISE_UNITS = 64;

  private final double precision;
  private final Warnings warnings;

  /** Creates a check for input whose numbers have the given relative spacing. */
  public Validation(double precision, Warnings warnings) {
    this.precision = precision;
    this.warnings = warnings;
  }

  /**
   * Returns the kind of time, after throwing or warning about any faulty row.
   *
   * @param whole a square matrix with the first rows' sums, to test for a transposed input
   */
  public Time check(List<RowTotals> levels, Supplier<Entries> whole) {
    Time time = Time.DISCRETE;
    for (RowTotals rows : levels) {
      time = marksGenerator(rows) ? Time.CONTINUOUS : time;
    }
    for (RowTotals rows : levels) {
      for (int i = 0; rows.hasNegatives() && i < rows.leaving.length; i++) {
        rows.requireNonnegative(i, noise(rows, i) * scale(rows, i, time));
      }
    }
    if (worstRow(levels.get(0), time) >= 0 && columnsAreRight(whole.get(), time)) {
      throw error(
          ErrorId.TRANSPOSED,
          "The columns of {} sum to {}, but its rows do not. Row i must hold the transitions out"
              + " of state i: transpose the matrix, or each block.",
          levels.get(0).name,
          time.rowSum());
    }
    for (RowTotals rows : levels) {
      checkSums(rows, time);
    }
    return time;
  }

  /** Returns the probability of staying in a state as solvers store it: 0 for a generator. */
  public static double staying(RowTotals rows, int i, Time time) {
    if (time == Time.CONTINUOUS) {
      return 0;
    }
    // A tiny diagonal entry is kept as given, since 1 minus the rest would lose it.
    boolean exact = offBy(rows, i, time) <= (NOISE_UNITS + rows.counts[i]) * EPS;
    return Math.max(0, exact ? rows.diagonal[i] : 1 - rows.leaving[i]);
  }

  /** Returns a copy of a checked diagonal block, without noise and with its stored diagonal. */
  public static Matrix cleaned(Matrix local, RowTotals rows, Time time) {
    Matrix clean = local.copy();
    clean.dropBelow(0);
    for (int i = 0; i < clean.rows(); i++) {
      clean.set(i, i, staying(rows, i, time));
    }
    return clean;
  }

  private boolean marksGenerator(RowTotals rows) {
    for (int i = 0; i < rows.diagonal.length; i++) {
      boolean isNoise =
          -rows.diagonal[i] <= noise(rows, i) && offBy(rows, i, Time.DISCRETE) <= TYPING_ERROR;
      if (rows.diagonal[i] < 0 && !isNoise) {
        return true;
      }
    }
    return false;
  }

  private void checkSums(RowTotals rows, Time time) {
    int row = worstRow(rows, time);
    if (row < 0) {
      return;
    }
    if (!(offBy(rows, row, time) <= TYPING_ERROR)) {
      throw notStochastic(rows, row, time);
    }
    warnings.add(
        ErrorId.ROW_SUMS,
        "Row {} of {} sums to {}, not {}. Its diagonal entry absorbs the difference; give more"
            + " digits to avoid this.",
        row + 1,
        rows.name,
        rows.diagonal[row] + rows.leaving[row],
        time.rowSum());
  }

  /** Returns the row that is furthest off, or -1 if all are right up to rounding. */
  private int worstRow(RowTotals rows, Time time) {
    int worst = -1;
    double largest = 0;
    for (int i = 0; i < rows.diagonal.length; i++) {
      double off = offBy(rows, i, time);
      if (!(off <= largest + noise(rows, i))) {
        worst = i;
        largest = off;
      }
    }
    return worst;
  }

  private boolean columnsAreRight(Entries whole, Time time) {
    RowTotals columns = new RowTotals("", whole.cols());
    whole.forEach(
        (i, j, value) -> {
          (i == j ? columns.diagonal : columns.leaving)[j] += value;
          columns.counts[j]++;
        });
    return worstRow(columns, time) < 0;
  }

  private static BlockGthException notStochastic(RowTotals rows, int row, Time time) {
    double sum = rows.diagonal[row] + rows.leaving[row];
    String cure = "Correct the row. A generator needs its negative diagonal.";
    if (time == Time.CONTINUOUS) {
      cure =
          "A negative diagonal entry marks a generator: make each one minus the sum of the other"
              + " entries in its row.";
    } else if (Math.abs(sum / 100 - 1) <= 10 * TYPING_ERROR) {
      cure = "The rows look like percentages: divide by 100.";
    } else if (sum > 1 && sum == Math.rint(sum)) {
      cure = "The rows look like counts: divide each by its sum.";
    }
    return error(
        ErrorId.NOT_STOCHASTIC,
        "Row {} of {} sums to {}, not {}. {}",
        row + 1,
        rows.name,
        sum,
        time.rowSum(),
        cure);
  }

  private double noise(RowTotals rows, int i) {
    int count = rows.counts[i];
    return precision * (NOISE_UNITS + 4 * Math.sqrt(count)) + count * EPS;
  }

  private static double offBy(RowTotals rows, int i, Time time) {
    double difference = Math.abs(rows.diagonal[i] + rows.leaving[i] - time.rowSum());
    return difference == 0 ? 0 : difference / scale(rows, i, time);
  }

  private static double scale(RowTotals rows, int i, Time time) {
    return time == Time.DISCRETE ? 1 : Math.max(Math.abs(rows.diagonal[i]), rows.leaving[i]);
  }
}
