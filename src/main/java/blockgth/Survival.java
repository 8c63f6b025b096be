package blockgth;

import blockgth.info.Info;

/** A finite chain's long-run behaviour, given that it has not reached a target. */
public final class Survival extends Result {
  Survival(Result result) {
    super(result);
  }

  /** Returns the quasi-stationary distribution, which is 0 on the target. */
  public double[] distribution() {
    return solution.row(Info.PROBABILITIES);
  }

  /** Returns the rate, or the probability per step, of reaching the target from it. */
  public double decayRate() {
    return number(Info.RATE);
  }

  /** Returns the proved relative error of the rate and of every entry after iteration, else NaN. */
  public double errorBound() {
    return number(Info.ERROR_BOUND);
  }
}
