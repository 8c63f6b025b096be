package blockgth.finite.rates;

import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideMatrix;
import blockgth.linalg.wide.WideProducts;
import blockgth.linalg.wide.WideVector;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Rates in a full matrix. An expendable one is rearranged and eliminated in place. */
public final class DenseRates implements Rates {
  private final Matrix matrix;
  private final boolean expendable;

  public DenseRates(Matrix matrix, boolean expendable) {
    this.matrix = matrix;
    this.expendable = expendable;
  }

  @Override
  public int size() {
    return matrix.rows();
  }

  @Override
  public int sourceSlots(int state) {
    return size();
  }

  @Override
  public int source(int state, int slot) {
    return matrix.get(slot, state) > 0 ? slot : -1;
  }

  @Override
  public boolean isPlainlyIrreducible() {
    // Each state then reaches state 0, and is reached from it, through ever lower ones.
    for (int k = 1; k < size(); k++) {
      int to = k - 1;
      while (to >= 0 && matrix.get(k, to) == 0) {
        to--;
      }
      int from = k - 1;
      while (from >= 0 && matrix.get(from, k) == 0) {
        from--;
      }
      if (to < 0 || from < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Rates select(int[] states) {
    return new DenseRates(matrix.select(states, states), true);
  }

  @Override
  public Rates narrow(int[] states) {
    int count = states.length;
    boolean isLeading = IntStream.range(0, count).allMatch(k -> states[k] == k);
    if (isLeading) {
      Matrix corner = matrix.block(0, 0, count, count);
      return new DenseRates(expendable ? corner : corner.copy(), true);
    } else if (!expendable) {
      return select(states);
    }
    int[] rowNowAt = Vectors.range(0, size());
    int[] rowHeldBy = Vectors.range(0, size());
    double[] picked = new double[count];
    for (int i = 0; i < count; i++) {
      int from = rowNowAt[states[i]];
      for (int j = 0; j < count; j++) {
        picked[j] = matrix.get(from, states[j]);
      }
      matrix.rows(from, 1).assign(matrix.rows(i, 1));
      matrix.block(i, 0, 1, count).assign(Matrix.row(picked));
      rowNowAt[rowHeldBy[i]] = from;
      rowHeldBy[from] = rowHeldBy[i];
    }
    return new DenseRates(matrix.block(0, 0, count, count), true);
  }

  @Override
  public SparseMatrix sparse() {
    SparseMatrix sparse = SparseMatrix.of(matrix);
    sparse.keepTransitions();
    return sparse;
  }

  @Override
  public Matrix full() {
    return new DenseRates(matrix, false).surrender(Vectors.range(0, size()));
  }

  @Override
  public Rates absorbed(List<int[]> exits, int[] states) {
    Matrix work = expendable ? matrix : matrix.copy();
    for (int[] exit : exits) {
      for (int i : states) {
        work.set(i, i, 0);
        for (int k = 1; k < exit.length; k++) {
          work.add(i, exit[0], work.get(i, exit[k]));
        }
      }
      work.rows(exit[0], 1).fill(0);
    }
    IntStream firsts = exits.stream().mapToInt(exit -> exit[0]);
    return new DenseRates(work, true)
        .narrow(IntStream.concat(firsts, Arrays.stream(states)).toArray());
  }

  @Override
  public void forEach(EntrySink sink) {
    matrix.forEach(
        (i, j, rate) -> {
          if (i != j) {
            sink.add(i, j, rate);
          }
        });
  }

  @Override
  public Rates similar(int size, Consumer<EntrySink> source) {
    Matrix rates = Matrix.zeros(size, size);
    source.accept(rates);
    return new DenseRates(rates, true);
  }

  @Override
  public WideVector times(WideVector x) {
    return WideProducts.of(WideMatrix.plain(matrix), x);
  }

  /** Returns these rates, such that no elimination overwrites them. */
  public Rates preserved() {
    return new DenseRates(matrix, false);
  }

  public boolean isExpendable() {
    return expendable;
  }

  /** Returns the rates in the given order, with a zero diagonal, for elimination to overwrite. */
  public Matrix surrender(int[] states) {
    Matrix work = ((DenseRates) narrow(states)).matrix;
    for (int i = 0; i < work.rows(); i++) {
      work.set(i, i, 0);
    }
    return work;
  }
}
