package blockgth.finite.transients;

import blockgth.input.Time;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;
import java.util.Arrays;

/**
 * How much the distribution after each number of steps counts towards one time, lifted by {@link
 * Lift#BITS}. The Poisson weights come from the mode outwards by ratios (Fox and Glynn, 1988), so
 * each is right relatively, down to where no promised entry could notice it. They are found only
 * when the steps come within their reach.
 */
final class StepWeights {
  /** The weights end at this share of the largest. */
  private static final double CUT = 1e-310;

  /** So many standard deviations below the mean, a Poisson weight is below the cut. */
  private static final double REACH = 38;

  private final Time time;
  private final double steps;
  private final boolean isCumulative;

  /** The step that the first weight belongs to. Those before it all count alike. */
  private final double first;

  private double[] weights;

  /** Entry k is the sum of the weights after k. */
  private double[] remaining;

  /** Takes so many steps on average; cumulative weights count time in steps. */
  StepWeights(Time time, double steps, boolean isCumulative) {
    this.time = time;
    this.steps = steps;
    this.isCumulative = isCumulative;
    first =
        time == Time.DISCRETE ? steps : Math.max(0, Math.floor(steps - REACH * Math.sqrt(steps)));
  }

  double at(long step) {
    if (step < first) {
      return isCumulative ? Lift.ONE : 0;
    }
    find();
    return step - first < weights.length ? weights[(int) (step - first)] : 0;
  }

  /** Returns whether no step up to the given one counts. */
  boolean startsAfter(long step) {
    return !isCumulative && step < first;
  }

  /** Returns the share of all later steps in the total weight, lifted. */
  double after(long step) {
    if (step < first) {
      return isCumulative ? (steps - (double) (step + 1)) / steps * Lift.ONE : Lift.ONE;
    }
    find();
    return step - first < weights.length ? remaining[(int) (step - first)] / total() : 0;
  }

  /** Returns the sum of the weights without their lift, or 1 if there are none. */
  double total() {
    return isCumulative && steps > 0 ? steps : 1;
  }

  private void find() {
    if (weights == null) {
      double[] shares = time == Time.DISCRETE ? new double[] {Lift.ONE} : poisson();
      weights = isCumulative ? sumsAfter(shares) : shares;
      remaining = sumsAfter(weights);
    }
  }

  private double[] poisson() {
    int mode = (int) (Math.floor(steps) - first);
    double[] shares = new double[2 * mode + Long.SIZE];
    shares[mode] = Lift.ONE;
    for (int k = mode; k > 0 && shares[k] > CUT * Lift.ONE; k--) {
      shares[k - 1] = shares[k] * ((first + k) / steps);
    }
    // A cumulative weight is a tail, and is compared with the mean.
    double end = CUT * Lift.ONE * (isCumulative ? Math.min(1, steps) : 1);
    int last = mode;
    for (; shares[last] > end; last++) {
      shares = last + 1 < shares.length ? shares : Arrays.copyOf(shares, 2 * shares.length);
      shares[last + 1] = shares[last] * (steps / (first + last + 1));
    }
    return Vectors.divideInPlace(Arrays.copyOf(shares, last + 1), Vectors.sum(shares) / Lift.ONE);
  }

  private static double[] sumsAfter(double[] weights) {
    double[] sums = new double[weights.length];
    for (int k = weights.length - 2; k >= 0; k--) {
      sums[k] = sums[k + 1] + weights[k + 1];
    }
    return sums;
  }
}
