package blockgth.finite.elimination;

import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import java.util.function.Consumer;

/** Rates in a full matrix, eliminated in place within their envelope. */
public final class DenseRates extends Rates {
  /** Panels this wide run the kernel at full speed; narrower ones follow a band more closely. */
  private static final int WIDEST_PANEL = 192;

  private static final int NARROWEST_PANEL = 16;

  private final Matrix matrix;
  private final boolean expendable;
  private boolean overwritten;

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
    return new DenseRates(matrix.select(states, states), false);
  }

  @Override
  public Rates narrow(int[] states) {
    if (!expendable) {
      return select(states);
    }
    int count = states.length;
    int[] rowNowAt = Vectors.range(0, size());
    int[] rowHeldBy = Vectors.range(0, size());
    double[] picked = new double[count];
    for (int i = 0; i < count; i++) {
      int from = rowNowAt[states[i]];
      for (int j = 0; j < count; j++) {
        picked[j] = matrix.get(from, states[j]);
      }
      matrix.block(from, 0, 1, size()).assign(matrix.block(i, 0, 1, size()));
      matrix.block(i, 0, 1, count).assign(Matrix.row(picked));
      rowNowAt[rowHeldBy[i]] = from;
      rowHeldBy[from] = rowHeldBy[i];
    }
    return new DenseRates(matrix.block(0, 0, count, count), true);
  }

  @Override
  public SparseMatrix sparse() {
    if (overwritten) {
      throw new InputConsumedException();
    }
    SparseMatrix sparse = SparseMatrix.of(matrix);
    sparse.keepPositive();
    return sparse;
  }

  @Override
  public int[] cuts(int kept) {
    int n = size();
    int middle = n / 2;
    int band = middle - Math.max(firstTarget(middle, middle), firstSource(middle, middle));
    int width = Math.max(NARROWEST_PANEL, Math.min(WIDEST_PANEL, band));
    int[] cuts = new int[(n - kept + width - 1) / width + 2];
    for (int k = 1; k < cuts.length; k++) {
      cuts[k] = Math.min(n, kept + (k - 1) * width);
    }
    return cuts;
  }

  @Override
  public Matrix eliminate(int[] cuts, Consumer<CensoringStep> sink) {
    Matrix work = expendable ? matrix : matrix.copy();
    overwritten = expendable;
    for (int i = 0; i < size(); i++) {
      work.set(i, i, 0);
    }
    int top = size();
    int left = size();
    for (int k = cuts.length - 2; k >= 1; k--) {
      int start = cuts[k];
      int end = cuts[k + 1];
      // Fill stays inside the envelope so far, so only what lies outside it is searched.
      top = Math.min(top, start);
      left = Math.min(left, start);
      for (int state = start; state < end; state++) {
        top = firstSource(state, top);
        left = firstTarget(state, left);
      }
      Matrix front = work.block(top, left, end - top, end - left);
      int[] sources = Vectors.range(top, start);
      int[] targets = Vectors.range(left, start);
      sink.accept(CensoringStep.eliminate(start, size(), sources, targets, front, true));
    }
    return work.block(0, 0, cuts[1], cuts[1]);
  }

  private int firstSource(int state, int limit) {
    int first = 0;
    while (first < limit && matrix.get(first, state) == 0) {
      first++;
    }
    return first;
  }

  private int firstTarget(int state, int limit) {
    int first = 0;
    while (first < limit && matrix.get(state, first) == 0) {
      first++;
    }
    return first;
  }
}
