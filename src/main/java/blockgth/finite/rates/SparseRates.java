package blockgth.finite.rates;

import blockgth.linalg.EntrySink;
import blockgth.linalg.Indices;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.wide.WideVector;
import java.util.List;
import java.util.function.Consumer;

/** Rates in a sparse matrix, with a column per target. */
public final class SparseRates implements Rates {
  private final SparseMatrix matrix;

  public SparseRates(SparseMatrix matrix) {
    this.matrix = matrix;
  }

  @Override
  public int size() {
    return matrix.rows();
  }

  @Override
  public int sourceSlots(int state) {
    return matrix.end(state) - matrix.start(state);
  }

  @Override
  public int source(int state, int slot) {
    return matrix.rowAt(matrix.start(state) + slot);
  }

  @Override
  public boolean isPlainlyIrreducible() {
    boolean[] leadsLower = new boolean[size()];
    for (int state = 0; state < size(); state++) {
      if (state > 0 && !(leadsLower[state] && sourceSlots(state) > 0 && source(state, 0) < state)) {
        return false;
      }
      for (int slot = sourceSlots(state) - 1; slot >= 0 && source(state, slot) > state; slot--) {
        leadsLower[source(state, slot)] = true;
      }
    }
    return true;
  }

  @Override
  public Rates select(int[] states) {
    return new SparseRates(matrix.select(states));
  }

  @Override
  public SparseMatrix sparse() {
    return matrix;
  }

  @Override
  public Rates absorbed(List<int[]> exits, int[] states) {
    int first = exits.size();
    int size = first + states.length;
    int[] placeOf = Indices.placesIn(states, size());
    SparseMatrix.requireRoom(size, matrix.stored());
    int[] starts = new int[size + 1];
    int[] rowOf = new int[matrix.stored()];
    double[] values = new double[rowOf.length];
    int count = 0;
    // The states keep their order, so only the columns of the exits need merging.
    for (int k = 0; k < first; k++) {
      double[] column = new double[size()];
      for (int state : exits.get(k)) {
        matrix.addColumnTo(column, state, 1);
      }
      for (int place = 0; place < states.length; place++) {
        if (column[states[place]] > 0) {
          rowOf[count] = first + place;
          values[count++] = column[states[place]];
        }
      }
      starts[k + 1] = count;
    }
    for (int k = first; k < size; k++) {
      for (int at = matrix.start(states[k - first]); at < matrix.end(states[k - first]); at++) {
        if (placeOf[matrix.rowAt(at)] >= 0) {
          rowOf[count] = first + placeOf[matrix.rowAt(at)];
          values[count++] = matrix.valueAt(at);
        }
      }
      starts[k + 1] = count;
    }
    return new SparseRates(new SparseMatrix(size, starts, rowOf, values));
  }

  @Override
  public void forEach(EntrySink sink) {
    matrix.forEach(sink);
  }

  @Override
  public Rates similar(int size, Consumer<EntrySink> source) {
    return new SparseRates(SparseMatrix.collect(size, size, source));
  }

  @Override
  public WideVector times(WideVector x) {
    WideVector y = new WideVector(size());
    matrix.forEach((i, j, rate) -> y.add(i, rate * x.mantissa(j), x.exponent(j)));
    return y;
  }
}
