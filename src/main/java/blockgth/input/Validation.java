package blockgth.input;

import static blockgth.linalg.Vectors.EPS;
import static blockgth.runtime.Messages.error;

import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.runtime.Warnings;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/** Decides what kind of chain some rows describe, and whether their sums are acceptable. */
public final class Validation {
  private final double precision;
  private final Optional<Time> declared;
  public final Warnings warnings;

  /** Creates a check for input whose numbers have the given relative spacing. */
  public Validation(double precision, Warnings warnings) {
    this(precision, Optional.empty(), warnings);
  }

  /** Takes a declared kind of time, under which diagonal entries that are zero are filled in. */
  public Validation(double precision, Optional<Time> declared, Warnings warnings) {
    this.precision = precision;
    this.declared = declared;
    this.warnings = warnings;
  }

  /** Returns this check for input that may be as coarse as the given spacing. */
  public Validation atLeast(double spacing) {
    return spacing > precision ? new Validation(spacing, declared, warnings) : this;
  }

  public Validation quiet() {
    return new Validation(precision, declared, new Warnings());
  }

  /** Returns how far an entry or a sum may be off without being a fault, relative to its row. */
  public double rounding() {
    return Tolerances.ROUNDING_UNITS * precision;
  }

  /** Returns how far the sum of a row with so many entries may be off. */
  public double rounding(int count) {
    return precision * (Tolerances.ROUNDING_UNITS + 4 * Math.sqrt(count)) + count * EPS;
  }

  /** Returns whether a diagonal entry is left for the check to fill in. */
  public boolean fillsIn(double diagonal) {
    return declared.isPresent() && diagonal == 0;
  }

  /** Returns the kind of time of rows that may fall short, where a lone 0 marks no generator. */
  public Time timeOfShort(RowTotals rows) {
    boolean isLoneZero = rows.diagonal.length == 1 && rows.diagonal[0] == 0;
    return isLoneZero ? declared.orElse(Time.DISCRETE) : timeOf(Collections.singletonList(rows));
  }

  /** Returns the kind of time of rows of which only the first blocks may be known. */
  public Time timeOf(Matrix blocks, int diagonalColumn) {
    RowTotals rows = new RowTotals("", blocks.rows());
    blocks.forEach(
        (i, j, value) -> (j == i + diagonalColumn ? rows.diagonal : rows.leaving)[i] += value);
    return timeOf(Collections.singletonList(rows));
  }

  /**
   * Returns the kind of time, after throwing or warning about any faulty row.
   *
   * @param whole a square matrix with the first rows' sums, to test for a transposed input
   */
  public Time check(List<RowTotals> levels, Supplier<Entries> whole) {
    Time time = timeOf(levels);
    levels.forEach(rows -> fillDiagonal(rows, time));
    requireNonnegative(levels, time);
    if (worstRow(levels.get(0), time) >= 0 && worstRow(columns(whole.get()), time) < 0) {
      throw error(
          time == Time.CONTINUOUS ? "transposed.generator" : "transposed.probabilities",
          levels.get(0).name);
    }
    checkAs(levels, time);
    return time;
  }

  /**
   * Adds to the rows of a square matrix what they lack, and returns that. A shortfall within
   * rounding is no exit. The rows are then ready for {@link #checkAs}.
   */
  public double[] addExits(RowTotals rows, Entries matrix, Time time) {
    // The subtraction cancels, so it must not add any rounding of its own.
    Sum[] sums = new Sum[matrix.rows()];
    Arrays.setAll(sums, i -> Sum.of(time.rowSum()));
    matrix.forEach(
        (i, j, value) ->
            sums[i].add(i == j && time == Time.CONTINUOUS ? -value : -Math.max(0, value)));
    double[] exits = Arrays.stream(sums).mapToDouble(Sum::getAsDouble).toArray();
    Arrays.setAll(exits, i -> exits[i] > noise(rows, i) * scale(rows, i, time) ? exits[i] : 0);
    requireNonnegative(Collections.singletonList(rows), time);
    if (IntStream.range(0, exits.length)
            .anyMatch(
                i ->
                    isOver(rows, i, time, Tolerances.TYPING)
                        && !(time == Time.CONTINUOUS && fillsIn(rows.diagonal[i])))
        && noneIsOver(columns(matrix), time)) {
      throw error("transposed.substochastic", rows.name, time.rowSum());
    }
    rows.add(Matrix.column(exits), RowTotals.NO_DIAGONAL, rows.name);
    return exits;
  }

  /** Throws or warns about any faulty row, for a kind of time that is already known. */
  public void checkAs(List<RowTotals> levels, Time time) {
    levels.forEach(rows -> fillDiagonal(rows, time));
    requireNonnegative(levels, time);
    for (RowTotals rows : levels) {
      checkSums(rows, time);
      checkDiagonal(rows, time);
    }
  }

  private void fillDiagonal(RowTotals rows, Time time) {
    for (int i = 0; declared.isPresent() && !rows.isUnbounded && i < rows.diagonal.length; i++) {
      double rest = time.rowSum() - rows.leaving[i];
      if (rows.diagonal[i] == 0 && (time == Time.CONTINUOUS || rest > noise(rows, i))) {
        rows.diagonal[i] = rest;
      }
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

  /**
   * Unless the kind is declared, a diagonal entry that is negative beyond the slips of typing marks
   * a generator, provided that not all rows sum to 1. So does a lone 0, which is an absorbing
   * state.
   */
  public Time timeOf(List<RowTotals> levels) {
    if (declared.isPresent()) {
      return declared.get();
    }
    RowTotals first = levels.get(0);
    boolean marked =
        levels.size() == 1
            && first.diagonal.length == 1
            && first.diagonal[0] == 0
            && first.leaving[0] == 0;
    boolean allSumToOne = true;
    for (RowTotals rows : levels) {
      for (int i = 0; i < rows.diagonal.length && (allSumToOne || !marked); i++) {
        boolean sumsToOne = offBy(rows, i, Time.DISCRETE) <= Tolerances.TYPING;
        allSumToOne &= sumsToOne && offBy(rows, i, Time.CONTINUOUS) > Tolerances.TYPING;
        marked |= rows.diagonal[i] < -Tolerances.TYPING * Math.min(1, rows.leaving[i]);
      }
    }
    return marked && !allSumToOne ? Time.CONTINUOUS : Time.DISCRETE;
  }

  private void checkDiagonal(RowTotals rows, Time time) {
    for (int i = 0; time == Time.DISCRETE && i < rows.diagonal.length; i++) {
      if (rows.diagonal[i] < 0 && rows.diagonal[i] < -noise(rows, i)) {
        if (rows.diagonal[i] < -Tolerances.TYPING) {
          throw error("badInput.diagonal", rows.number(i), rows.name, rows.diagonal[i]);
        }
        warnings.add("rowSums.diagonal", rows.number(i), rows.name, rows.diagonal[i]);
      }
    }
  }

  private void checkSums(RowTotals rows, Time time) {
    int row = worstRow(rows, time);
    if (row < 0) {
      return;
    }
    boolean mayHaveExits = rows.isWholeChain && noneIsOver(rows, time);
    if (!(offBy(rows, row, time) <= Tolerances.TYPING)) {
      throw RowAdvice.notStochastic(rows, row, time, declared.isPresent(), mayHaveExits);
    }
    RowAdvice.warn(rows, row, time, mayHaveExits, warnings);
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

  private static RowTotals columns(Entries whole) {
    RowTotals columns = new RowTotals("", whole.cols());
    whole.forEach(
        (i, j, value) -> {
          (i == j ? columns.diagonal : columns.leaving)[j] += value;
          columns.counts[j]++;
        });
    return columns;
  }

  private boolean noneIsOver(RowTotals rows, Time time) {
    return IntStream.range(0, rows.counts.length)
        .noneMatch(i -> isOver(rows, i, time, noise(rows, i)));
  }

  private static boolean isOver(RowTotals rows, int i, Time time, double allowed) {
    return rows.sum(i) > time.rowSum() && offBy(rows, i, time) > allowed;
  }

  private double noise(RowTotals rows, int i) {
    return rounding(rows.counts[i]);
  }

  private static double offBy(RowTotals rows, int i, Time time) {
    double difference = Math.abs(rows.diagonal[i] + rows.leaving[i] - time.rowSum());
    return difference == 0 ? 0 : difference / scale(rows, i, time);
  }

  private static double scale(RowTotals rows, int i, Time time) {
    return time == Time.DISCRETE ? 1 : Math.max(Math.abs(rows.diagonal[i]), rows.leaving[i]);
  }
}
