package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.finite.rates.Rates;
import blockgth.finite.transients.JumpChain;
import blockgth.finite.transients.Transients;
import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.result.Solution;
import blockgth.runtime.Fault;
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
    BitSet stops = StateSets.absorbing(model.rates());
    until.ifPresent(
        set -> stops.or(StateSets.checked("The set that stops the chain", set, model.size())));
    StoppedChain part = new StoppedChain(model.rates().sparse(), stops, start);
    JumpChain chain =
        new JumpChain(
            part.rates, model.time(), place -> part.staying(model, place), Vectors.max(times));
    Solution solution =
        Transients.of(chain, part.start, times, isCumulative, rates -> limit(rates, part.start));
    Matrix all = part.spread(solution.matrix(Info.PROBABILITIES), t -> isCumulative ? times[t] : 1);
    return solution.with(Info.PROBABILITIES, all.columns(0, model.size()));
  }

  /** The limit only saves steps, so it may be out of reach. */
  private static Optional<double[]> limit(Rates rates, double[] start) {
    try {
      return Optional.of(
          LongRun.of(rates, start, new SolveMethod("auto", SolveMethod.DEFAULT_TOLERANCE))
              .values
              .copyOfRow(0));
    } catch (Fault e) {
      if (e.id != ErrorId.NO_CONVERGENCE && e.id != ErrorId.TOO_LARGE) {
        throw e;
      }
      return Optional.empty();
    }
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
