package blockgth.queues.laws;

import blockgth.runtime.Progress;
import java.util.function.DoubleUnaryOperator;

/**
 * Integrals over the whole line of smooth functions with one peak, given by their logarithms. The
 * trapezoid rule squares its error with each halving here (Trefethen and Weideman, 2014). The
 * libraries' rules need an interval, and miss a narrow peak or one near underflow.
 */
final class PeakIntegral {
  /** This far below the peak's logarithm, terms are below rounding. */
  private static final double DEPTH = 42;

  // After a halving that changes less, what is left is rounding: once edges are resolved, or
  // before.
  private static final double SETTLED = 2e-8;
  private static final double ROUNDING = 2e-15;

  /** The first step drops at most this far from the peak: one standard deviation of a Gaussian. */
  private static final double FIRST_DROP = 0.5;

  /** No width lifts a peak below this logarithm into the range of doubles. */
  private static final double UNDERFLOW = -760;

  // Each search starts from the last peak.
  private double center;
  private double step = 1;

  /** Takes the width of the sharpest edge, which may lie far down the side of the peak. */
  double of(DoubleUnaryOperator logarithm, double edge) {
    double peak = climb(logarithm);
    if (peak < UNDERFLOW) {
      return 0;
    }
    double sum = step * (1 + bothSides(logarithm, peak, step, step));
    for (double width = step; ; width /= 2) {
      double between = width * bothSides(logarithm, peak, width / 2, width);
      boolean isSettled = !(Math.abs(between - sum) > (width <= edge ? SETTLED : ROUNDING) * sum);
      sum = (sum + between) / 2;
      if (isSettled) {
        return Math.exp(peak + Math.log(sum));
      }
    }
  }

  private double climb(DoubleUnaryOperator logarithm) {
    double peak = logarithm.applyAsDouble(center);
    step *= 2;
    for (; ; ) {
      double left = logarithm.applyAsDouble(center - step);
      double right = logarithm.applyAsDouble(center + step);
      double drop = peak - Math.min(left, right);
      if (Math.max(left, right) > peak) {
        center += left > right ? -step : step;
        peak = Math.max(left, right);
        step *= 2;
      } else if (drop > FIRST_DROP && peak + drop > UNDERFLOW) {
        step /= 2;
      } else {
        return peak;
      }
    }
  }

  private double bothSides(DoubleUnaryOperator logarithm, double peak, double first, double width) {
    Progress.stopIfInterrupted();
    double sum = 0;
    for (int side = -1; side <= 1; side += 2) {
      double drop = 0;
      for (int k = 0; drop > -DEPTH; k++) {
        drop = logarithm.applyAsDouble(center + side * (first + k * width)) - peak;
        sum += drop > -DEPTH ? Math.exp(drop) : 0;
      }
    }
    return sum;
  }
}
