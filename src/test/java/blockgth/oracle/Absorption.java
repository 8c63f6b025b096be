package blockgth.oracle;

import java.math.BigDecimal;

/** The textbook formulas for a generator whose first states are the target, in many digits. */
public final class Absorption {
  private Absorption() {}

  /** Returns the raw moments of the time to the first so many states, from each of the others. */
  public static double[][] moments(double[][] rates, int targets, int count, int digits) {
    Big visits = visits(rates, targets, digits);
    Big moment = Big.of(Chains.filled(visits.rows(), 1, () -> 1), digits);
    double[][] all = new double[count][];
    for (int k = 0; k < count; k++) {
      moment = visits.times(moment).times(BigDecimal.valueOf(k + 1L));
      all[k] = Errors.flat(moment.doubles());
    }
    return all;
  }

  /** Returns the probability to reach state 0 before the other targets, from each other state. */
  public static double[] first(double[][] rates, int targets, int digits) {
    Big into = Big.of(rates, digits).block(targets, 0, rates.length - targets, 1);
    return Errors.flat(visits(rates, targets, digits).times(into).doubles());
  }

  /** Returns the quasi-stationary distribution outside state 0, then its rate, by squaring. */
  public static double[][] quasiStationary(double[][] rates, int digits) {
    Big visits = visits(rates, 1, digits);
    Big power = visits;
    for (int k = 0; k < 40; k++) {
      power = normalized(power.times(power));
    }
    Big nu = normalized(power.block(0, 0, 1, power.cols()));
    return new double[][] {nu.doubles()[0], {1 / nu.times(visits).sum().doubleValue()}};
  }

  /** Returns exp(Q t), by a Taylor series with subtraction, scaling and squaring. */
  public static double[][] atTime(double[][] rates, double time, int digits) {
    int halvings = 70;
    Big q = Big.of(rates, digits).asGenerator();
    Big small = q.times(new BigDecimal(Math.scalb(time, -halvings)));
    Big term = q.identity();
    Big sum = term;
    for (int k = 1; k <= 25; k++) {
      term = term.times(small).times(BigDecimal.ONE.divide(BigDecimal.valueOf(k), q.digits()));
      sum = sum.plus(term);
    }
    for (int k = 0; k < halvings; k++) {
      sum = sum.times(sum);
    }
    return sum.doubles();
  }

  private static Big visits(double[][] rates, int targets, int digits) {
    int others = rates.length - targets;
    return Big.of(rates, digits)
        .asGenerator()
        .block(targets, targets, others, others)
        .negated()
        .inverse();
  }

  private static Big normalized(Big matrix) {
    return matrix.times(BigDecimal.ONE.divide(matrix.sum(), matrix.digits()));
  }
}
