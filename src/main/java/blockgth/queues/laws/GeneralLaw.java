package blockgth.queues.laws;

import java.util.OptionalDouble;
import org.apache.commons.numbers.core.Sum;

/**
 * The law of a time S, seen through the number N of Poisson events that fall within it. Every queue
 * with a general law is built from these mixed Poisson weights.
 */
public interface GeneralLaw {
  /** Returns P(N = n) for so many counts n from the first on. */
  double[] masses(double rate, long first, int count);

  /** Returns E[binomial(N - n, order); N >= n], for an order up to 2. It may be infinite. */
  double beyond(double rate, long n, int order);

  /** Returns E[(S - t)^order; S > t] for an order up to 1, if the law has corners; else nothing. */
  default OptionalDouble above(double time, int order) {
    return OptionalDouble.empty();
  }

  /** Returns P(N > n) for the counts of these masses, which start at {@code first}. */
  default double[] tails(double rate, long first, double[] masses) {
    double[] tails = new double[masses.length];
    Sum sum = Sum.of(beyond(rate, first + masses.length, 0));
    for (int k = masses.length - 1; k >= 0; k--) {
      tails[k] = sum.getAsDouble();
      sum.add(masses[k]);
    }
    return tails;
  }
}
