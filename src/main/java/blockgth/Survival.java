package blockgth;

import blockgth.result.InfoField;
import blockgth.result.Solution;

/** A finite chain's long-run behaviour, given that it has not reached a target. */
public final class Survival {
  private final Solution solution;

  Survival(Solution solution) {
    this.solution = solution;
  }

  /** Returns the quasi-stationary distribution, which is 0 on the target. */
  public double[] distribution() {
    return solution.matrix(InfoField.PROBABILITIES).copyOfRow(0);
  }

  /** Returns the rate, or the probability per step, of reaching the target from it. */
  public double decayRate() {
    return solution.number(InfoField.RATE);
  }
}
