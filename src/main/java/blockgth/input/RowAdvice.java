package blockgth.input;

import static blockgth.runtime.Messages.error;

import blockgth.runtime.Fault;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Names the likely cause of a row that does not add up, with a cure that is right for it. */
final class RowAdvice {
  private RowAdvice() {}

  static Fault notStochastic(
      RowTotals rows, int row, Time time, boolean isDeclared, boolean mayHaveExits) {
    String cure = text(cure(rows, row, time, isDeclared), mayHaveExits);
    return error("notStochastic.row", describe(rows, row, time), hint(rows, row, time), cure);
  }

  static void warn(RowTotals rows, int row, Time time, boolean mayHaveExits, Warnings warnings) {
    String cure = text(rows.isUnbounded ? "precision" : "row", mayHaveExits);
    warnings.add(
        rows.sum(row) < time.rowSum() ? "rowSums.short" : "rowSums.over",
        describe(rows, row, time),
        hint(rows, row, time),
        cure);
  }

  private static String text(String cure, boolean mayHaveExits) {
    return Messages.text("cure." + cure) + (mayHaveExits ? " " + Messages.text("cure.exits") : "");
  }

  private static String cure(RowTotals rows, int row, Time time, boolean isDeclared) {
    boolean isShort = rows.sum(row) < time.rowSum();
    boolean lacksDiagonal = rows.diagonal[row] == 0;
    boolean areCounts = time == Time.DISCRETE && !isShort && rows.holdsOnlyWholeNumbers();
    if (time == Time.DISCRETE
        && holdsForAll(rows, i -> Math.abs(rows.sum(i) / 100 - 1) <= 10 * Tolerances.TYPING)) {
      return "percentages";
    } else if (!lacksDiagonal
        && !(isDeclared && time == Time.DISCRETE)
        && holdsForAll(
            rows,
            i ->
                Math.abs(rows.diagonal[i] - rows.leaving[i])
                    <= Tolerances.TYPING * rows.leaving[i])) {
      return "signs";
    } else if (!rows.takesTime) {
      return "row";
    } else if (rows.isUnbounded) {
      return lacksDiagonal ? "ownDiagonal" : "blocks";
    } else if (isShort && !lacksDiagonal && rows.shortfallHint.isPresent()) {
      return "otherwise";
    } else if (isDeclared) {
      return "declared";
    } else if (lacksDiagonal) {
      return isShort ? "anyDiagonal" : areCounts ? "ratesOrCounts" : "rates";
    }
    return areCounts ? "counts" : time == Time.CONTINUOUS ? "generator" : "probabilities";
  }

  private static String hint(RowTotals rows, int row, Time time) {
    return rows.shortfallHint
        .filter(hint -> rows.sum(row) < time.rowSum())
        .map(hint -> hint.get() + " ")
        .orElse("");
  }

  private static boolean holdsForAll(RowTotals rows, IntPredicate condition) {
    return IntStream.range(0, rows.diagonal.length).allMatch(condition);
  }

  private static String describe(RowTotals rows, int row, Time time) {
    double excess = rows.sum(row) - time.rowSum();
    String key = excess < 0 ? "sum.short" : rows.isUnbounded ? "sum.overAtLeast" : "sum.over";
    return Messages.text(
        key, rows.number(row), rows.name, Messages.rounded(Math.abs(excess)), time.rowSum());
  }
}
