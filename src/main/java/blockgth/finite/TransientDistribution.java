package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.transients.JumpChain;
import blockgth.finite.transients.Transients;
import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.result.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** The distribution at given times, or the mean time spent in each state before them. */
public final class TransientDistribution {
  private TransientDistribution() {}

  /**
   * Returns the fields PROBABILITIES, with one row per time, and RATE.
   *
   * @param until a set on which the chain stops
   */
  public static Solution of(
      FiniteModel model,
      double[] given,
      double[] asked,
      Optional<int[]> until,
      boolean isCumulative) {
    int n = model.rates().size();
    double[] start = Arrays.copyOf(StateSets.distribution(given, model.size()), n);
    double[] times = checked(asked, model.time(), false);
    BitSet stops = new BitSet();
    until.ifPresent(
        set -> stops.or(StateSets.checked("The set that stops the chain", set, model.size())));
    SparseMatrix moves = moves(model, stops);
    int[] reached =
        ClosedClasses.reaching(ChainRates.of(moves.transposed()), Vectors.support(start)).stream()
            .toArray();
    JumpChain chain =
        new JumpChain(
            ChainRates.of(moves.select(reached)),
            model.time(),
            k -> stops.get(reached[k]) ? 1 : model.staying(reached[k]));
    Solution solution = Transients.of(chain, Vectors.select(start, reached), times, isCumulative);
    if (reached.length == n && !model.hasOutside()) {
      return solution;
    }
    Matrix all = Matrix.zeros(times.length, n);
    solution.matrix(Info.PROBABILITIES).forEach((i, k, value) -> all.set(i, reached[k], value));
    return solution.with(Info.PROBABILITIES, all.columns(0, model.size()));
  }

  private static SparseMatrix moves(FiniteModel model, BitSet stops) {
    SparseMatrix moves = model.rates().sparse();
    return stops.isEmpty() ? moves : moves.map((i, j, rate) -> stops.get(i) ? 0 : rate);
  }

  /** Returns the times, with steps that are whole up to rounding made so. */
  static double[] checked(double[] asked, Time kind, boolean admitsInfinity) {
    double[] times =
        kind == Time.DISCRETE ? Arrays.stream(asked).map(Tolerances::nearlyWhole).toArray() : asked;
    if (times.length == 0) {
      throw error("badSize.noTime");
    }
    for (double time : times) {
      if (!(time >= 0)) {
        throw error("badInput.time", time);
      } else if (Double.isInfinite(time) && !admitsInfinity) {
        throw error("badInput.endless");
      } else if (kind == Time.DISCRETE && time != Math.rint(time)) {

        throw error("badInput.steps", time);
      }
    }
    return times;
  }
}
