package blockgth.queues.waits;

import java.util.Arrays;

/**
 * The least times at which a tail falls to given values. All are sought at once, since one pass of
 * a solver gives many times; the root finders of libraries ask for one value after another.
 */
public final class Quantiles {
  /** A search ends when the time is known to this share. */
  private static final double CLOSE = 2e-13;

  /** The most by which a time grows in a round, where the tail does not yet show its slope. */
  private static final double GROWTH = 8;

  private final double target;

  // The tail exceeds the target at the low time, by the logarithm given, and not at the high one.
  private double low;
  private double above;
  private double high = Double.POSITIVE_INFINITY;
  private double below;
  private double next;

  /** How many rounds in a row have moved the high end, or minus those that moved the low one. */
  private int streak;

  private Quantiles(double target, double atZero, double scale) {
    this.target = target;
    above = Math.log(atZero / target);
    next = scale;
    if (atZero <= target) {
      high = 0;
    } else if (target == 0) {
      low = high;
    }
  }

  /** Takes a typical time, from which the search starts. */
  public static double[] of(Wait wait, double[] targets, double scale) {
    double atZero = wait.tails(new double[1])[0];
    Quantiles[] all =
        Arrays.stream(targets)
            .mapToObj(target -> new Quantiles(target, atZero, scale))
            .toArray(Quantiles[]::new);
    for (; ; ) {
      Quantiles[] open = Arrays.stream(all).filter(Quantiles::isOpen).toArray(Quantiles[]::new);
      if (open.length == 0) {
        return Arrays.stream(all).mapToDouble(search -> search.high).toArray();
      }
      double[] tails = wait.tails(Arrays.stream(open).mapToDouble(search -> search.next).toArray());
      for (int k = 0; k < open.length; k++) {
        open[k].take(tails[k]);
      }
    }
  }

  private boolean isOpen() {
    return low < high * (1 - CLOSE) && next > low && next < high;
  }

  /**
   * Takes a step of the Illinois rule on the logarithm, which is nearly a line under a light tail.
   */
  private void take(double tail) {
    double gap = Math.log(tail / target);
    if (tail > target) {
      double slope = (above - gap) / (next - low);
      low = next;
      above = gap;
      below /= streak < 0 ? 2 : 1;
      streak = Math.min(streak, 0) - 1;
      if (Double.isInfinite(high)) {
        // Overshooting a little ends the growth, and by much would cost steps.
        double reach = slope > 0 ? low + 1.1 * gap / slope : GROWTH * low;
        next = Math.max(low * (1 - streak / 64.0), Math.min(reach, GROWTH * low));
        return;
      }
    } else {
      high = next;
      below = gap;
      above /= streak > 0 ? 2 : 1;
      streak = Math.max(streak, 0) + 1;
    }
    double share = Math.abs(streak) > 3 || Double.isInfinite(below) ? 0.5 : above / (above - below);
    double least = CLOSE / 2 * high;
    next =
        Math.max(
            low + least, Math.min(high - least, low + (share >= 0 ? share : 0.5) * (high - low)));
  }
}
