package blockgth.finite;

import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.finite.transients.JumpChain;
import blockgth.finite.transients.Transients;
import blockgth.info.Info;
import blockgth.linalg.Indices;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.WideInverse;
import blockgth.linalg.wide.WideMatrix;
import blockgth.linalg.wide.WideProducts;
import blockgth.result.Solution;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** P^t or exp(Q t) at given times, or the mean time spent in each state before them. */
public final class TransitionMatrix {
  /** Beside the result: the step, its powers, the square at work and the mean over an interval. */
  private static final double MATRICES = 9;

  private TransitionMatrix() {}

  /** Returns the fields PROBABILITIES, with the matrices side by side, and RATE. */
  public static Solution of(FiniteModel model, double[] asked, boolean isCumulative) {
    double[] times = TransientDistribution.checked(asked, model.time(), true);
    int n = model.size();
    String need = Messages.text("need.transitionMatrix", n, times.length);
    Memory.require((times.length + MATRICES) * n * n, need);
    Memory.requireArray((double) times.length * n * n, need);
    Matrix all = Matrix.zeros(n, (long) n * times.length);
    IntFunction<Matrix> page = k -> all.columns(k * n, n);
    Solution solution = new Solution("block GTH").with(Info.RATE, Double.NaN);
    int[] finite =
        IntStream.range(0, times.length).filter(k -> Double.isFinite(times[k])).toArray();
    if (finite.length > 0) {
      JumpChain chain = new JumpChain(model.rates(), model.time(), model::staying);
      solution =
          Transients.fill(
              chain, Vectors.select(times, finite), isCumulative, k -> page.apply(finite[k]));
    }
    if (finite.length < times.length) {
      Matrix limit = limit(model.rates(), isCumulative).block(0, 0, n, n);
      IntStream.range(0, times.length)
          .filter(k -> Double.isInfinite(times[k]))
          .forEach(k -> page.apply(k).assign(limit));
    }
    return solution.with(Info.PROBABILITIES, all);
  }

  /**
   * Returns the long-run average, or the fundamental matrix with infinity in the closed classes.
   */
  private static Matrix limit(Rates rates, boolean isCumulative) {
    int n = rates.size();
    List<int[]> classes = ClosedClasses.of(rates);
    int[] classOf = Indices.none(n);
    for (int c = 0; c < classes.size(); c++) {
      for (int state : classes.get(c)) {
        classOf[state] = c;
      }
    }
    int[] open = IntStream.range(0, n).filter(i -> classOf[i] == Indices.NONE).toArray();
    int[] placeOf = Indices.placesIn(open, n);
    WideMatrix within = WideMatrix.zeros(open.length, open.length);
    WideMatrix exits = WideMatrix.zeros(open.length, classes.size());
    rates.forEach(
        (i, j, rate) -> {
          if (placeOf[i] >= 0) {
            (placeOf[j] >= 0 ? within : exits)
                .add(placeOf[i], Math.max(placeOf[j], classOf[j]), rate);
          }
        });
    Matrix limit = Matrix.zeros(n, n);
    WideMatrix visits = open.length == 0 ? within : WideInverse.of(within, exits);
    WideMatrix ends = open.length == 0 ? exits : WideProducts.of(visits, exits);
    Matrix chances = ends.toPlain().normalizeRowsInPlace();
    if (isCumulative) {
      visits.toPlain().forEach((i, j, time) -> limit.set(open[i], open[j], time));
    }
    for (int c = 0; c < classes.size(); c++) {
      int[] states = classes.get(c);
      Matrix pi =
          isCumulative ? null : Stationary.ofClass(rates, states, false, SolveMethod.DIRECT).values;
      for (int i = 0; i < n; i++) {
        boolean reaches = placeOf[i] < 0 ? classOf[i] == c : !ends.isZero(placeOf[i], c);
        double chance = placeOf[i] < 0 ? 1 : chances.get(placeOf[i], c);
        for (int k = 0; reaches && k < states.length; k++) {
          limit.set(i, states[k], isCumulative ? Double.POSITIVE_INFINITY : chance * pi.get(0, k));
        }
      }
    }
    return limit;
  }
}
