package blockgth.finite.elimination;

import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves a chain whose only cycles lead through kept states: each state takes one division. */
public final class Substitution implements Solver {
  private final SparseMatrix into;
  private final int kept;

  /** The kept states come first, and each other state after all that it leads to. */
  private final int[] order;

  private final WideVector totals;

  private Substitution(SparseMatrix into, int kept, int[] order) {
    this.into = into;
    this.kept = kept;
    this.order = order;
    totals = WideVector.of(into.rowSums());
  }

  /**
   * Returns the solver that keeps the first states, unless the others hold a cycle (Kahn, 1962).
   */
  public static Optional<Substitution> of(SparseMatrix into, int kept) {
    int n = into.rows();
    int[] waiting = new int[n];
    for (int at = 0; at < into.stored(); at++) {
      waiting[into.rowAt(at)]++;
    }
    int[] order = Arrays.copyOf(Vectors.range(0, kept), n);
    int count = kept;
    for (int head = 0; head < count; head++) {
      for (int at = into.start(order[head]), end = into.end(order[head]); at < end; at++) {
        int source = into.rowAt(at);
        if (--waiting[source] == 0 && source >= kept) {
          order[count++] = source;
        }
      }
    }
    return count == n ? Optional.of(new Substitution(into, kept, order)) : Optional.empty();
  }

  @Override
  public WideVector stationary() {
    WideVector x = new WideVector(order.length);
    x.set(0, 1, 0);
    passForwards(x);
    return x;
  }

  @Override
  public void solveLeft(WideVector x) {
    IntStream.range(0, kept).forEach(state -> x.set(state, 0, 0));
    passForwards(x);
  }

  @Override
  public void solveRight(WideVector x) {
    for (int state : order) {
      if (state >= kept) {
        divide(x, state);
      }
      for (int at = into.start(state), end = into.end(state); at < end; at++) {
        x.add(into.rowAt(at), into.valueAt(at) * x.mantissa(state), x.exponent(state));
      }
    }
  }

  private void passForwards(WideVector x) {
    for (int place = order.length - 1; place >= kept; place--) {
      int state = order[place];
      for (int at = into.start(state), end = into.end(state); at < end; at++) {
        int source = into.rowAt(at);
        x.add(state, into.valueAt(at) * x.mantissa(source), x.exponent(source));
      }
      divide(x, state);
    }
  }

  private void divide(WideVector x, int state) {
    x.set(
        state,
        x.mantissa(state) / totals.mantissa(state),
        x.exponent(state) - totals.exponent(state));
  }
}
