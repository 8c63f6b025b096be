package blockgth.structured;

import blockgth.finite.ClosedClasses;
import blockgth.finite.Rates;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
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
final class Closure {
  /** A few times the rounding error of the brackets themselves. */
  private static final double WIDTH = 16 * Vectors.EPS;

  private final Rates phases;
  private final BitSet[] reaching;
  private Optional<Matrix> result = Optional.empty();

  Closure(PhaseProcess process) {
    phases = Rates.of(process.transitions);
    reaching = new BitSet[phases.size()];
  }

  /** Returns whether the interval brackets every entry of G to rounding. */
  boolean succeeds(Interval interval) {
    result = attempt(interval);
    return result.isPresent();
  }

  /** Returns G, if the last interval gave it. */
  Optional<Matrix> result() {
    return result;
  }

  private Optional<Matrix> attempt(Interval interval) {
    int size = phases.size();
    Matrix crossing = interval.top().block(0).copy().normalizeRows();
    double[] low = new double[size];
    double[] high = new double[size];
    Arrays.fill(low, 1);
    for (int i = 0; i < size; i++) {
      boolean crosses = crossing.rowSum(i) > 0;
      for (int j = 0; crosses && j < size; j++) {
        low[j] = Math.min(low[j], crossing.get(i, j));
        high[j] = Math.max(high[j], crossing.get(i, j));
      }
    }
    if (Vectors.max(high) == 0) {
      return Optional.empty();
    }
    double[] above = interval.bottom().from(1).matrix.rowSums();
    Matrix g = crossing;
    g.assign(interval.bottom().block(0));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double least = g.get(i, j) + above[i] * low[j];
        double open = above[i] * (high[j] - low[j]);
        if (open <= WIDTH * least + Vectors.TINY) {
          g.set(i, j, least > 0 ? least + open / 2 : 0);
        } else if (least > 0 || (!interval.showsEveryPath() && leadsTo(i, j))) {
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
