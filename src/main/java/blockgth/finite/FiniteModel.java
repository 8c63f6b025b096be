package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.DenseRates;
import blockgth.finite.rates.Rates;
import blockgth.finite.rates.SparseRates;
import blockgth.input.RowTotals;
import blockgth.input.Time;
import blockgth.input.Validation;
import blockgth.linalg.Entries;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Memory;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;

/**
 * A finite chain that has passed its checks. If its rows may fall short, the rates have one more
 * state after the user's, the outside, which takes what they lack and is never left.
 */
public final class FiniteModel {
  /** A full matrix with fewer nonzeros than this share is solved as a sparse one. Empirical. */
  private static final double SPARSE_SHARE = 0.05;

  /** Index and bookkeeping arrays of the sparse solvers, in doubles per state. */
  private static final int WORKSPACE_PER_STATE = 12;

  private final Rates rates;
  private final Time time;
  private final double[] staying;

  private final int size;

  private FiniteModel(Rates rates, Time time, double[] staying, int size) {
    this.size = size;
    this.rates = rates;
    this.time = time;
    this.staying = staying;
  }

  /**
   * Checks a matrix, and takes it over.
   *
   * @param expendable whether one solve may overwrite it, to save a copy
   */
  public static FiniteModel of(Entries matrix, Validation validation, boolean expendable) {
    RowTotals rows = totals(matrix).wholeChain();
    return of(
        matrix, rows, validation.check(Collections.singletonList(rows), () -> matrix), expendable);
  }

  /** Checks a matrix whose rows may fall short, as the T of a phase-type law does. */
  public static FiniteModel substochastic(
      Entries matrix, Validation validation, boolean expendable) {
    RowTotals rows = totals(matrix);
    Time time = validation.timeOfShort(rows);
    Matrix exits = Matrix.column(validation.addExits(rows, matrix, time));
    validation.checkAs(Collections.singletonList(rows), time);
    int n = matrix.rows();
    Consumer<EntrySink> entries =
        sink -> {
          matrix.forEach(sink);
          Entries.place(sink, 0, n, exits);
        };
    if (matrix instanceof SparseMatrix) {
      return of(SparseMatrix.collect(n + 1, n + 1, entries), rows, time, expendable);
    }
    Matrix larger = Matrix.zeros(n + 1L, n + 1L);
    entries.accept(larger);
    return of(larger, rows, time, expendable);
  }

  private static RowTotals totals(Entries matrix) {
    int n = matrix.rows();
    if (n == 0 || n != matrix.cols()) {
      throw error("badSize.square", "P", n, matrix.cols());
    }
    Memory.require((double) WORKSPACE_PER_STATE * n, "A chain with this many states");
    return new RowTotals("P", n).add(matrix, 0, "P");
  }

  private static FiniteModel of(Entries matrix, RowTotals rows, Time time, boolean expendable) {
    int n = rows.diagonal.length;
    double[] staying = new double[matrix.rows()];
    Arrays.setAll(staying, i -> i < n ? Validation.staying(rows, i, time) : time.rowSum());
    if (matrix instanceof Matrix && (double) rows.transitions() >= SPARSE_SHARE * n * n) {
      if (rows.hasNegatives()) {
        Matrix.of(matrix).dropBelow(0);
      }
      return new FiniteModel(new DenseRates(Matrix.of(matrix), expendable), time, staying, n);
    }
    SparseMatrix sparse = SparseMatrix.of(matrix);
    sparse.keepTransitions();
    return new FiniteModel(new SparseRates(sparse), time, staying, n);
  }

  /** Takes over a nonnegative matrix that a solver derived from checked input, without a check. */
  public static FiniteModel derived(Entries matrix, Time time) {
    double[] staying = new double[matrix.rows()];
    if (time == Time.DISCRETE) {
      matrix.forEach((i, j, value) -> staying[i] += i == j ? value : 0);
    }
    if (matrix instanceof SparseMatrix) {
      ((SparseMatrix) matrix).keepTransitions();
    }
    return new FiniteModel(ChainRates.of(matrix), time, staying, staying.length);
  }

  public Rates rates() {
    return rates;
  }

  /** Returns the number of the user's states. */
  public int size() {
    return size;
  }

  public boolean hasOutside() {
    return rates.size() > size;
  }

  public Time time() {
    return time;
  }

  /** Returns the probability of staying in a state, which is 0 for a generator. */
  double staying(int state) {
    return staying[state];
  }
}
