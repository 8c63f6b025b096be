package blockgth.finite.elimination;

import blockgth.linalg.EntrySink;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.WideVector;
import blockgth.runtime.Memory;
import blockgth.runtime.Progress;
import java.util.Arrays;

/**
 * GTH state by state, on sparse columns whose entries carry their own exponents. It is many times
 * slower per entry than the blocked elimination, but it cannot underflow and stores no zero.
 */
public final class WideElimination {
  // In doubles: the objects of one column, and one entry's row, mantissa and exponent.
  private static final double COLUMN_OVERHEAD = 15;
  private static final double ENTRY_SIZE = 2.5;

  private final Column[] columns;
  private final int kept;

  /** Columns in linked lists by the row of their last entry, when that is below the diagonal. */
  private final int[] firstEndingAt;

  private final int[] nextEndingAlike;

  /** Eliminates all but the first {@code kept} states. Each of them must reach a kept one. */
  public WideElimination(SparseMatrix matrix, int kept) {
    int n = matrix.rows();
    Memory.require(COLUMN_OVERHEAD * n + ENTRY_SIZE * matrix.stored(), "Eliminating this chain");
    this.kept = kept;
    columns = new Column[n];
    firstEndingAt = new int[n];
    nextEndingAlike = new int[n];
    Arrays.fill(firstEndingAt, -1);
    for (int j = 0; j < n; j++) {
      columns[j] = new Column(matrix, j);
      enlist(j);
    }
    for (int k = n - 1; k >= kept; k--) {
      Progress.report("eliminating state", n - k, n);
      eliminate(k);
    }
  }

  /** Returns the stationary vector of an irreducible chain. */
  public static double[] stationary(SparseMatrix matrix) {
    Column[] visits = new WideElimination(matrix, 1).columns;
    WideVector x = new WideVector(visits.length);
    x.set(0, 1, 0);
    for (int k = 1; k < visits.length; k++) {
      Column column = visits[k];
      for (int at = 0; at < column.count; at++) {
        int i = column.rows[at];
        x.add(
            k,
            x.mantissa(i) * column.values.mantissa(at),
            x.exponent(i) + column.values.exponent(at));
      }
    }
    return x.normalized();
  }

  /** Emits the chain on the kept states. Its diagonal holds only what elimination added. */
  public void emitKept(EntrySink sink) {
    for (int j = 0; j < kept; j++) {
      for (int at = 0; at < columns[j].count; at++) {
        sink.add(columns[j].rows[at], j, columns[j].values.scaledDown(at, 0));
      }
    }
  }

  private void eliminate(int k) {
    WideVector pivot = new WideVector(1);
    for (int j = firstEndingAt[k]; j >= 0; j = nextEndingAlike[j]) {
      Column target = columns[j];
      pivot.add(
          0, target.values.mantissa(target.count - 1), target.values.exponent(target.count - 1));
    }
    Column visits = columns[k];
    visits.dropRowsFrom(k);
    for (int at = 0; at < visits.count; at++) {
      visits.values.set(
          at,
          visits.values.mantissa(at) / pivot.mantissa(0),
          visits.values.exponent(at) - pivot.exponent(0));
    }
    for (int j = firstEndingAt[k]; j >= 0; ) {
      int next = nextEndingAlike[j];
      Column target = columns[j];
      int last = --target.count;
      target.addMultiple(visits, target.values.mantissa(last), target.values.exponent(last));
      enlist(j);
      j = next;
    }
  }

  private void enlist(int j) {
    Column column = columns[j];
    if (column.count > 0 && column.rows[column.count - 1] > j) {
      int last = column.rows[column.count - 1];
      nextEndingAlike[j] = firstEndingAt[last];
      firstEndingAt[last] = j;
    }
  }

  /** The transitions into one state, sorted by their source. */
  private static final class Column {
    private final WideVector values;
    private int[] rows;
    private int count;

    Column(SparseMatrix matrix, int j) {
      rows = new int[matrix.end(j) - matrix.start(j)];
      values = new WideVector(rows.length);
      for (int at = matrix.start(j); at < matrix.end(j); at++) {
        if (matrix.rowAt(at) != j) {
          rows[count] = matrix.rowAt(at);
          values.set(count++, matrix.valueAt(at), 0);
        }
      }
    }

    void dropRowsFrom(int row) {
      while (count > 0 && rows[count - 1] >= row) {
        count--;
      }
    }

    void addMultiple(Column other, double mantissa, long exponent) {
      int place = 0;
      for (int at = 0; at < other.count; at++, place++) {
        place = placeOf(other.rows[at], place);
        values.add(
            place, other.values.mantissa(at) * mantissa, other.values.exponent(at) + exponent);
      }
    }

    /** Finds the row at or after the given place, making room for it if it is new. */
    private int placeOf(int row, int from) {
      if (from < count && rows[from] == row) {
        return from;
      }
      int found = Arrays.binarySearch(rows, from, count, row);
      if (found >= 0) {
        return found;
      }
      int place = -found - 1;
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, count + count / 2 + 1);
      }
      System.arraycopy(rows, place, rows, place + 1, count - place);
      rows[place] = row;
      values.insertZero(place, count++);
      return place;
    }
  }
}
