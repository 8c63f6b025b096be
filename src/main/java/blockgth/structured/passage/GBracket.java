package blockgth.structured.passage;

import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.structured.drift.PhaseProcess;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Finishes G of a recurrent chain as soon as the phase forgets its start across an interval.
 *
 * <p>A path that leaves the interval above must still cross it from the top. Its phase then is a
 * mixture of the normalized rows of the top's exit below, so the range of each of their columns
 * brackets what G still lacks.
 */
final class GBracket {
  /** A few times the rounding error of the brackets themselves. */
  static final double WIDTH = 16 * Vectors.EPS;

  private final Rates phases;
  private final BitSet[] reaching;

  GBracket(PhaseProcess process) {
    phases = ChainRates.of(process.transitions);
    reaching = new BitSet[phases.size()];
  }

  /**
   * Returns what is known plus what comes back from above, if that is bracketed to rounding.
   *
   * @param above how much each row sends above
   * @param down the ways back across the levels, from each phase
   * @param showsEveryPath whether an entry that is still 0 will stay so
   */
  Optional<Matrix> close(Matrix known, double[] above, Matrix down, boolean showsEveryPath) {
    int size = phases.size();

    double[] low = new double[size];
    double[] high = new double[size];
    Arrays.fill(low, 1);
    for (int i = 0; i < size; i++) {
      double sum = down.rowSum(i);
      for (int j = 0; sum > 0 && j < size; j++) {
        double share = down.get(i, j) / sum;
        if (share < low[j]) {
          low[j] = share;
        }
        if (share > high[j]) {
          high[j] = share;
        }
      }
      // The brackets only widen, so one entry of a few rows usually shows that it is too early.
      if (above[0] * (high[0] - low[0])
              > WIDTH * (known.get(0, 0) + above[0] * low[0]) + Vectors.TINY
          && known.get(0, 0) > 0) {
        return Optional.empty();
      }
    }
    if (Vectors.max(high) == 0) {
      return Optional.empty();
    }
    Matrix g = known.copy();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double least = g.get(i, j) + above[i] * low[j];
        double open = above[i] * (high[j] - low[j]);
        if (open <= WIDTH * least + Vectors.TINY) {
          g.set(i, j, least > 0 ? least + open / 2 : 0);
        } else if (least > 0 || (!showsEveryPath && leadsTo(i, j))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(g);
  }

  private boolean leadsTo(int from, int to) {
    if (reaching[to] == null) {
      reaching[to] = ClosedClasses.reaching(phases, to);
    }
    return reaching[to].get(from);
  }
}
