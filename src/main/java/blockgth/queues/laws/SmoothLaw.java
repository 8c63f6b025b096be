package blockgth.queues.laws;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;

/** A time that is a rising function of a variable whose density has one smooth peak near 0. */
class SmoothLaw implements GeneralLaw {
  private final DoubleUnaryOperator logDensity;
  private final DoubleUnaryOperator time;

  /** The steepest slope of the time's logarithm. */
  private final double slope;

  SmoothLaw(DoubleUnaryOperator logDensity, DoubleUnaryOperator time, double slope) {
    this.slope = slope;
    this.logDensity = logDensity;
    this.time = time;
  }

  static SmoothLaw gamma(double mean, double shape) {
    double peak = Math.log(shape) + new Poisson(shape).logMass(shape);
    return new SmoothLaw(u -> peak + shape * (u - Math.expm1(u)), u -> mean * Math.exp(u), 1) {
      /** Under a small shape, the integrand of this one mass is flat over a vast range. */
      @Override
      double massOfZero(double rate) {
        return Math.exp(-shape * Math.log1p(rate * mean / shape));
      }
    };
  }

  static SmoothLaw lognormal(double mean, double cv) {
    double sigma = Math.sqrt(Math.log1p(cv * cv));
    double peak = -Math.log(2 * Math.PI) / 2;
    return new SmoothLaw(
        z -> peak - z * z / 2, z -> mean * Math.exp(sigma * (z - sigma / 2)), sigma);
  }

  static SmoothLaw weibull(double mean, double shape) {
    double shift = LogGamma.value(1 + 1 / shape);
    return new SmoothLaw(u -> u - Math.exp(u), u -> mean * Math.exp(u / shape - shift), 1 / shape);
  }

  @Override
  public double[] masses(double rate, long first, int count) {
    PeakIntegral integral = new PeakIntegral();
    double[] masses = new double[count];
    for (int k = 0; k < count; k++) {
      masses[k] =
          first + k == 0
              ? massOfZero(rate)
              : mixed(
                  integral,
                  rate,
                  new Poisson((double) (first + k))::logMass,
                  Double.POSITIVE_INFINITY);
      if (k > 0 && masses[k] == 0 && masses[k - 1] > 0) {
        break; // A mixture of Poisson laws with one mode has one mode (Holgate, 1970).
      }
    }
    return masses;
  }

  @Override
  public double beyond(double rate, long n, int order) {
    if (n == 0 && order == 0) {
      return 1;
    }
    Poisson poisson = new Poisson((double) n);
    // A Poisson tail rises within a standard deviation.
    double edge = 1 / (slope * Math.sqrt(n + 1.0));
    return mixed(new PeakIntegral(), rate, mean -> poisson.logBeyond(order, mean), edge);
  }

  double massOfZero(double rate) {
    return mixed(new PeakIntegral(), rate, mean -> -mean, 1 / slope);
  }

  private double mixed(
      PeakIntegral integral, double rate, DoubleUnaryOperator logarithm, double edge) {
    return integral.of(
        u -> {
          double own =
              logDensity.applyAsDouble(u) + logarithm.applyAsDouble(rate * time.applyAsDouble(u));
          // Only far from the peak can a time overflow.
          return own < Double.POSITIVE_INFINITY ? own : Double.NEGATIVE_INFINITY;
        },
        edge);
  }
}
