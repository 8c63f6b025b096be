package blockgth.queues.waits;

import java.util.Arrays;

/** The law of a wait, or of a sojourn. */
@FunctionalInterface
public interface Wait {
  /** Returns the probability of exceeding each time. The times are finite, and 0 or more. */
  double[] tails(double[] times);

  /** Returns the law of this wait followed by a fixed time. */
  default Wait plus(double fixed) {
    return times -> {
      double[] tails = tails(Arrays.stream(times).map(time -> Math.max(0, time - fixed)).toArray());
      Arrays.setAll(tails, k -> times[k] < fixed ? 1 : tails[k]);
      return tails;
    };
  }
}
