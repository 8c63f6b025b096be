package blockgth.queues.laws;

import java.util.OptionalDouble;

/** The law with P(S > x) = (least / x)^shape from its least value on. */
final class ParetoLaw extends SmoothLaw {
  /** The recursion starts anew after so many steps, before its rounding adds up. */
  private static final int LONGEST_RECURSION = 256;

  private final double least;
  private final double shape;

  ParetoLaw(double least, double shape) {
    // S = least (1 + e^u) takes the corner out of the density.
    super(
        u -> Math.log(shape) + u - (shape + 1) * Math.log1p(Math.exp(u)),
        u -> least * (1 + Math.exp(u)),
        1);
    this.least = least;
    this.shape = shape;
  }

  /** Follows the recursion of the incomplete gamma function wherever its terms are positive. */
  @Override
  public double[] masses(double rate, long first, int count) {
    double[] atLeast = new double[count];
    Poisson.addMasses(atLeast, first, rate * least, shape);
    double[] masses = new double[count];
    for (int k = 0; k < count; k++) {
      double n = (double) (first + k);
      masses[k] =
          k % LONGEST_RECURSION == 0 || n - 1 < shape
              ? super.masses(rate, first + k, 1)[0]
              : ((n - 1 - shape) * masses[k - 1] + atLeast[k - 1]) / n;
    }
    return masses;
  }

  /** Splits by whether the n-th event comes before the least value, or after it. */
  @Override
  public double beyond(double rate, long n, int order) {
    if (shape <= order) {
      return Double.POSITIVE_INFINITY;
    }
    Poisson poisson = new Poisson((double) n);
    double before = 0;
    double moment = 1;
    double after = masses(rate, n + order, 1)[0];
    for (int i = 0; i <= order; i++) {
      before += moment * Math.exp(poisson.logBeyond(order - i, rate * least));
      moment *= rate * least / (shape - i - 1);
      after *= (double) (n + i) / (shape - i);
    }
    return before + after;
  }

  @Override
  public OptionalDouble above(double time, int order) {
    double from = Math.max(time, least);
    double tail = Math.pow(least / from, shape);
    return OptionalDouble.of(order == 0 ? tail : from - time + tail * from / (shape - 1));
  }
}
