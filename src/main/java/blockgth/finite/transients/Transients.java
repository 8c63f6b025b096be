package blockgth.finite.transients;

import static blockgth.runtime.Messages.error;

import blockgth.finite.rates.Rates;
import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;
import blockgth.result.Solution;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Chooses between stepping and squaring, and refuses what neither can finish. */
public final class Transients {
  /** Work that would take longer than about three hours is taken for a slip. */
  private static final double HOPELESS_NANOS = 1e13;

  /** The rounding of more steps than this could reach 1e-10. */
  private static final double MOST_ACCURATE_STEPS = 1e6;

  /** Beyond this the number of intervals overflows. */
  private static final double MOST_STEPS = Double.MAX_VALUE / 256;

  // What steps may spend on reaching their limit: before a refusal, and as a share of squaring.
  private static final double TRIAL_NANOS = 3e9;
  private static final double TRIAL_SHARE = 0.125;

  /** Few chains reach their limit in every entry within fewer steps. Empirical. */
  private static final int FEWEST_TO_SETTLE = 1000;

  private Transients() {}

  /**
   * Returns the fields PROBABILITIES, with one row per time, and RATE.
   *
   * @param limit gives the long-run distribution of some rates from this start, if it can
   */
  public static Solution of(
      JumpChain chain,
      double[] start,
      double[] times,
      boolean isCumulative,
      Function<Rates, Optional<double[]>> limit) {
    double[] steps = steps(chain, times);
    double most = Vectors.max(steps);
    double stepping = Uniformization.nanos(chain, steps);
    double squaring = Squaring.nanos(chain, most);
    boolean squares =
        most > Squaring.FEWEST_STEPS
            && squaring < (most > MOST_ACCURATE_STEPS ? 10 : 1) * stepping
            && Memory.fits(Squaring.doubles(chain));
    boolean isHopeless = !((squares ? squaring : stepping) < HOPELESS_NANOS && most < MOST_STEPS);
    // The steps may reach their limit long before the last time, so they get a chance in any case.
    double trial =
        isHopeless ? TRIAL_NANOS : squares ? TRIAL_SHARE * squaring : Double.POSITIVE_INFINITY;
    double patience =
        Math.min(trial / chain.stepNanos(), isHopeless || squares ? MOST_ACCURATE_STEPS : trial);
    Optional<Matrix> stepped =
        patience < FEWEST_TO_SETTLE || !(most < MOST_STEPS)
            ? Optional.empty()
            : Uniformization.of(
                chain,
                start,
                steps,
                isCumulative,
                new Settling(() -> limit.apply(chain.rates), patience));
    if (isHopeless && !stepped.isPresent()) {
      throw error(
          "tooLarge.steps",
          Vectors.max(times),
          Messages.rounded(most),
          chain.size(),
          Messages.rounded(stepping / 3.6e12),
          Memory.megabytes(Squaring.doubles(chain)),
          Messages.rounded(squaring / 3.6e12));
    }
    Matrix rows = stepped.orElseGet(() -> Squaring.of(chain, start, steps, isCumulative));
    for (int i = 0; i < times.length; i++) {
      lower(rows.rows(i, 1), isCumulative ? times[i] : 1);
    }
    return described(chain, !stepped.isPresent()).with(Info.PROBABILITIES, rows);
  }

  /**
   * Writes the matrix of each time into a zero result, which may leave out some last states that
   * are never left. Returns the field RATE.
   */
  public static Solution fill(
      JumpChain chain, double[] times, boolean isCumulative, IntFunction<Matrix> result) {
    double[] steps = steps(chain, times);
    double most = Vectors.max(steps);

    Matrix[] results = IntStream.range(0, times.length).mapToObj(result).toArray(Matrix[]::new);
    int n = results[0].rows();
    boolean squares =
        most > MOST_ACCURATE_STEPS
            || MatrixSquaring.nanos(chain, steps) < n * Uniformization.nanos(chain, steps);
    if (squares) {
      MatrixSquaring.fill(chain, steps, isCumulative, results);
    } else {
      chain.prepareSteps();
      Workers.runAll(n, () -> i -> stepRow(chain, i, steps, isCumulative, results));
    }
    for (int k = 0; k < times.length; k++) {
      lower(results[k], isCumulative ? times[k] : 1);
    }
    return described(chain, squares);
  }

  private static void stepRow(
      JumpChain chain, int state, double[] steps, boolean isCumulative, Matrix[] results) {
    double[] start = new double[chain.size()];
    start[state] = 1;
    Matrix rows = Uniformization.of(chain, start, steps, isCumulative);
    for (int k = 0; k < steps.length; k++) {
      results[k].rows(state, 1).assign(rows.block(k, 0, 1, results[k].cols()));
    }
  }

  private static double[] steps(JumpChain chain, double[] times) {
    return Arrays.stream(times).map(time -> time * chain.rate + 0.0).toArray();
  }

  /** Takes the lift off in two halves, so that the product with a long time stays in range. */
  private static void lower(Matrix lifted, double factor) {
    lifted
        .scaleInPlace(Math.scalb(1.0, -Lift.BITS / 2))
        .scaleInPlace(Math.scalb(factor, -Lift.BITS / 2));
  }

  private static Solution described(JumpChain chain, boolean squares) {
    String stepping = chain.time == Time.DISCRETE ? "stepping" : "uniformization";
    return new Solution(squares ? "squaring" : stepping).with(Info.RATE, chain.rate);
  }
}
