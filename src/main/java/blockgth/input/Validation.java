package blockgth.input;

import static blockgth.linalg.Vectors.EPS;
import static blockgth.runtime.Messages.error;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Decides what kind of chain some rows describe, and whether their sums are acceptable. */
public final class Validation {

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
    Time time = kindOfTime(levels);
    requireNonnegative(levels, time);
    if (worstRow(levels.get(0), time) >= 0 && columnsAreRight(whole.get(), time)) {
      throw error(
          ErrorId.TRANSPOSED,
          "The columns of {} sum to {}, but its rows do not. Row i must hold the transitions out"
              + " of state i: transpose the matrix, or each block.",
          levels.get(0).name,
          time.rowSum());
    }
    checkAs(levels, time);
    return time;
  }

  /** Throws or warns about any faulty row, for a kind of time that is already known. */
  public void checkAs(List<RowTotals> levels, Time time) {
    requireNonnegative(levels, time);
    for (RowTotals rows : levels) {
      checkSums(rows, time);
      checkDiagonal(rows, time);
    }
  }

  private void requireNonnegative(List<RowTotals> levels, Time time) {
    for (RowTotals rows : levels) {
      for (int i = 0; rows.hasNegatives() && i < rows.leaving.length; i++) {
        rows.requireNonnegative(i, noise(rows, i) * scale(rows, i, time));
      }
    }
  }

  /** Returns the probability of staying in a state as solvers store it: 0 for a generator. */
  public static double staying(RowTotals rows, int i, Time time) {
    if (time == Time.CONTINUOUS) {
      return 0;
    }
    // A tiny diagonal entry is kept as given, since 1 minus the rest would lose it.
    boolean exact = offBy(rows, i, time) <= (Tolerances.ROUNDING_UNITS + rows.counts[i]) * EPS;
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

  /** A negative diagonal entry marks a generator, unless its row sums to 1 and others agree. */
  public static Time kindOfTime(List<RowTotals> levels) {
    boolean marked = false;
    boolean allSumToOne = true;
    for (RowTotals rows : levels) {
      for (int i = 0; i < rows.diagonal.length && (allSumToOne || !marked); i++) {
        boolean sumsToOne = offBy(rows, i, Time.DISCRETE) <= Tolerances.TYPING;
        allSumToOne &= sumsToOne && offBy(rows, i, Time.CONTINUOUS) > Tolerances.TYPING;
        marked |= rows.diagonal[i] < (sumsToOne ? -Tolerances.TYPING : 0);
      }
    }
    return marked && !allSumToOne ? Time.CONTINUOUS : Time.DISCRETE;
  }

  private void checkDiagonal(RowTotals rows, Time time) {
    for (int i = 0; time == Time.DISCRETE && i < rows.diagonal.length; i++) {
      if (rows.diagonal[i] < 0 && rows.diagonal[i] < -noise(rows, i)) {
        String text = "Row {} of {} sums to 1, but its diagonal entry is {}. {}";
        if (rows.diagonal[i] < -Tolerances.TYPING) {
          String cure = "Probabilities cannot be negative, and a generator's rows sum to 0.";
          throw error(ErrorId.BAD_INPUT, text, i + 1, rows.name, rows.diagonal[i], cure);
        }
        String cure = "It is taken for 0; set it to 0 and rescale the row to avoid this.";
        warnings.add(ErrorId.ROW_SUMS, text, i + 1, rows.name, rows.diagonal[i], cure);
        return;
      }
    }
  }

  private void checkSums(RowTotals rows, Time time) {
    int row = worstRow(rows, time);
    if (row < 0) {
      return;
    }
    if (!(offBy(rows, row, time) <= Tolerances.TYPING)) {
      throw notStochastic(rows, row, time);
    }
    warnings.add(
        ErrorId.ROW_SUMS,
        "{} Its diagonal entry absorbs the difference; give more digits to avoid this.",
        describeSum(rows, row, time));
  }

  /** Returns the row that is furthest off, or -1 if all are right up to rounding. */
  private int worstRow(RowTotals rows, Time time) {
    int worst = -1;
    double largest = 0;
    for (int i = 0; i < rows.diagonal.length; i++) {
      double off = offBy(rows, i, time);
      if (!(off <= largest + Tolerances.ROUNDING || off <= largest + noise(rows, i))) {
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

    String cure = "Correct the row. A generator needs its negative diagonal.";
    if (time == Time.CONTINUOUS) {
      cure =
          "A negative diagonal entry marks a generator: make each one minus the sum of the other"
              + " entries in its row.";
    } else if (IntStream.range(0, rows.diagonal.length)
        .allMatch(i -> Math.abs(rows.sum(i) / 100 - 1) <= 10 * Tolerances.TYPING)) {
      cure = "The rows look like percentages: divide by 100.";
    } else if (rows.sum(row) > 1 && rows.holdsOnlyWholeNumbers()) {
      cure = "The rows look like counts: divide each by its sum.";
    }
    String hint = rows.sum(row) < time.rowSum() ? rows.shortfallHint : "";
    return error(ErrorId.NOT_STOCHASTIC, "{} {}{}", describeSum(rows, row, time), cure, hint);
  }

  private static String describeSum(RowTotals rows, int row, Time time) {
    double excess = rows.sum(row) - time.rowSum();
    return Messages.fill(
        "Row {} of {} sums to {} {} than {}.",
        row + 1,
        rows.name,
        Messages.rounded(Math.abs(excess)),
        excess > 0 ? "more" : "less",
        time.rowSum());
  }

  private double noise(RowTotals rows, int i) {
    int count = rows.counts[i];
    return precision * (Tolerances.ROUNDING_UNITS + 4 * Math.sqrt(count)) + count * EPS;
  }

  private static double offBy(RowTotals rows, int i, Time time) {
    double difference = Math.abs(rows.diagonal[i] + rows.leaving[i] - time.rowSum());
    return difference == 0 ? 0 : difference / scale(rows, i, time);
  }

  private static double scale(RowTotals rows, int i, Time time) {
    return time == Time.DISCRETE ? 1 : Math.max(Math.abs(rows.diagonal[i]), rows.leaving[i]);
  }
}
