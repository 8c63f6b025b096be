package blockgth.queues.laws;

import blockgth.linalg.Vectors;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The Poisson law in logarithms, with tails that are sums of positive terms. */
public final class Poisson {
  private final double count;
  private final double logPeak;

  /** Fixes the count, which need not be whole, for many means. */
  Poisson(double count) {
    this.count = count;
    logPeak = count == 0 ? 0 : Math.log(RegularizedGamma.P.derivative(count + 1, count));
  }

  /** Returns a count from which on the probabilities underflow. */
  public static double reach(double mean) {
    return mean + 40 * Math.sqrt(mean) + 400;
  }

  /** Adds a share of the probabilities of the counts from {@code first} on to an array. */
  public static void addMasses(double[] masses, long first, double mean, double share) {
    int mode = (int) Math.max(0, Math.min(masses.length - 1, Math.floor(mean) - (double) first));
    double peak = share * Math.exp(new Poisson((double) (first + mode)).logMass(mean));
    double mass = peak;
    for (int k = mode; k < masses.length && mass > Vectors.TINY; k++) {
      masses[k] += mass;
      mass *= mean / (double) (first + k + 1);
    }
    mass = peak;
    for (int k = mode - 1; k >= 0 && mass > Vectors.TINY; k--) {
      mass *= (double) (first + k + 1) / mean;
      masses[k] += mass;
    }
  }

  /** Takes the logarithm as a drop from its peak, which keeps its digits (Loader, 2000). */
  double logMass(double mean) {
    if (count == 0 || Double.isInfinite(mean)) {
      return -mean;
    }
    double gap = mean - count;
    return logPeak
        + (count * (Math.abs(gap) < count / 2 ? Math.log1p(gap / count) : Math.log(mean / count))
            - gap);
  }

  /** Returns the logarithm of E[binomial(N - count, order); N >= count], for an order up to 2. */
  double logBeyond(int order, double mean) {
    double sum = 0;
    if (mean < count + 1) {
      double term = 1;
      for (int r = 0; r <= order || binomial(r, order) * term > Vectors.EPS / 16 * sum; r++) {
        sum += binomial(r, order) * term;
        term *= mean / (count + r + 1);
      }
      return logMass(mean) + Math.log(sum);
    }
    // The whole moment is known, and the counts below take at most half of it.
    double term = count / mean;
    for (int r = 1; Math.abs(binomial(-r, order)) * term > Vectors.EPS / 16 * Math.abs(sum); r++) {
      sum += binomial(-r, order) * term;
      term *= (count - r) / mean;
    }
    double gap = mean - count;
    double whole = order == 0 ? 1 : order == 1 ? gap : (gap * gap + count) / 2;
    return Math.log(whole - Math.exp(logMass(mean)) * sum);
  }

  static double binomial(double top, int order) {
    return order == 0 ? 1 : order == 1 ? top : top * (top - 1) / 2;
  }
}
