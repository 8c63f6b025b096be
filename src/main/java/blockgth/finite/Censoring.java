package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.finite.elimination.CensoringStep;
import blockgth.finite.elimination.DenseRates;
import blockgth.finite.elimination.Rates;
import blockgth.finite.elimination.WideElimination;
import blockgth.finite.ordering.BandOrder;
import blockgth.finite.ordering.Profile;
import blockgth.linalg.Entries;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * The chain watched on a set E of states: P^E = T + U (I + Q + Q^2 + ...) D, Lemma 3.1 and equation
 * (3.1). Where the chain can leave E for good, a row falls short by the probability or rate of
 * doing so.
 */
public final class Censoring {
  /** Products of two numbers between this and its reciprocal cannot underflow or overflow. */
  private static final double SMALLEST_SAFE = 1e-145;

  /** So many kept states fit in a dense front of a few megabytes. */
  private static final int LARGEST_KEPT_FRONT = 1000;

  private final FiniteModel model;
  private final int[] watched;
  private boolean inRange = true;

  private Censoring(FiniteModel model, int[] watched) {
    this.model = model;
    this.watched = watched;
  }

  /** Returns the censored matrix, with its states in the order of {@code watched}. */
  public static Entries of(FiniteModel model, int[] watched) {
    return new Censoring(model, watched).compute();
  }

  private Entries compute() {
    Rates rates = model.rates();
    int n = rates.size();
    BitSet isWatched = checkedSet(n);
    BitSet returns = ClosedClasses.reaching(rates, watched);
    // States that never return are kept beside E, where they collect what is lost.
    int[] order = Arrays.copyOf(watched, n);
    int kept = watched.length + n - returns.cardinality();
    int nextLost = watched.length;
    int nextEliminated = kept;
    boolean dense = rates instanceof DenseRates;
    boolean reorder = !dense && !new Profile(rates.sparse()).isTight();
    for (int state : reorder ? BandOrder.of(rates.sparse()) : Vectors.range(0, n)) {
      if (!isWatched.get(state)) {
        order[returns.get(state) ? nextEliminated++ : nextLost++] = state;
      }
    }
    Rates ordered = rates.narrow(order);
    int size = watched.length;
    if (dense || kept <= LARGEST_KEPT_FRONT) {
      Matrix rest = ordered.eliminate(ordered.cuts(kept), this::checkRange);
      if (inRange) {
        Matrix result = Matrix.zeros(size, size);
        emit(rest::forEach, result);
        return result;
      }
    }
    // A front would have to hold all of E, so a large sparse one also takes this way.
    WideElimination wide = new WideElimination(ordered.sparse(), kept);
    return SparseMatrix.collect(size, size, sink -> emit(wide::emitKept, sink));
  }

  private BitSet checkedSet(int n) {
    if (watched.length == 0) {
      throw error(ErrorId.BAD_SIZE, "E is empty. Name at least one state to watch.");
    }
    BitSet set = new BitSet(n);
    for (int k = 0; k < watched.length; k++) {
      if (watched[k] < 0 || watched[k] >= n || set.get(watched[k])) {
        throw error(
            ErrorId.BAD_INPUT,
            "Entry {} of E repeats a state or is not one of the {} states. Name each state once.",
            k + 1,
            n);
      }
      set.set(watched[k]);
    }
    return set;
  }

  private void checkRange(CensoringStep panel) {
    EntrySink check =
        (i, j, value) -> inRange &= value >= SMALLEST_SAFE && value <= 1 / SMALLEST_SAFE;
    panel.inverse.forEach(check);
    panel.visits.forEach(check);
    panel.down.forEach(check);
  }

  private void emit(Consumer<EntrySink> kept, EntrySink result) {
    int size = watched.length;
    double[] stays = new double[size];
    double[] leaves = new double[size];
    kept.accept(
        (i, j, value) -> {
          if (i < size) {
            (i == j ? stays : leaves)[i] += value;
            if (i != j && j < size) {
              result.add(i, j, value);
            }
          }
        });
    for (int i = 0; i < size; i++) {
      result.add(i, i, model.time().diagonal(model.staying(watched[i]) + stays[i], leaves[i]));
    }
  }
}
