package blockgth.finite.elimination;

import blockgth.finite.ordering.Profile;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import java.util.function.Consumer;

/** Rates in a sparse matrix, eliminated through a moving dense front. */
public final class SparseRates extends Rates {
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
  public Rates narrow(int[] states) {
    return select(states);
  }

  @Override
  public SparseMatrix sparse() {
    return matrix;
  }

  @Override
  public int[] cuts(int kept) {
    return new Profile(matrix).cuts(kept);
  }

  @Override
  public Matrix eliminate(int[] cuts, Consumer<CensoringStep> sink) {
    Front front = new Front(matrix);
    for (int k = cuts.length - 2; k >= 1; k--) {
      front.advance(cuts[k], cuts[k + 1]);
      sink.accept(front.eliminate());
    }
    return front.advance(0, cuts[1]);
  }
}
