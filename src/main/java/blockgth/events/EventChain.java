package blockgth.events;

import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.result.Solution;
import blockgth.runtime.Warnings;

/** The generator, or the stochastic matrix, on all states that a start can reach. */
public final class EventChain {
  private EventChain() {}

  /** Returns the fields MATRIX and STATES, and EVENT_RATES if they are wanted. */
  public static Solution of(EventSystem system, boolean withRates, Warnings warnings) {
    StateSearch search =
        new StateSearch(system, withRates, warnings).widenedTo((state, level) -> true);
    if (search.fault.isPresent()) {
      throw search.fault.get();
    }
    int n = search.states.count();
    Solution solution =
        new Solution("breadth-first search")
            .with(Info.MATRIX, matrix(search, Vectors.range(0, n), n));
    if (withRates) {
      Matrix rates = Matrix.zeros(n, system.count);
      search.transitions.byEvent(rates);
      solution.with(Info.EVENT_RATES, rates);
    }
    return solution.with(Info.STATES, search.states.toMatrix());
  }

  /**
   * Returns the matrix with the states at the given places. One that is not expanded is absorbing.
   */
  static SparseMatrix matrix(StateSearch search, int[] placeOf, int size) {
    double[] leaving = new double[size];
    double[] staying = new double[size];
    search.transitions.byTarget((i, j, rate) -> (i == j ? staying : leaving)[placeOf[i]] += rate);
    return SparseMatrix.collect(
        size,
        size,
        sink -> {
          search.transitions.byTarget(
              (i, j, rate) -> {
                if (i != j) {
                  sink.add(placeOf[i], placeOf[j], rate);
                }
              });
          for (int i = 0; i < size; i++) {
            // What the outcomes of a step leave over stays put, unless it is only their rounding.
            double rest = 1 - leaving[i] - staying[i];
            sink.add(
                i,
                i,
                search.system.time.diagonal(
                    staying[i] + (rest > 4 * Vectors.EPS ? rest : 0), leaving[i]));
          }
        });
  }
}
