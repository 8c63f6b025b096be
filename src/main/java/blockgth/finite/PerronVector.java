package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.finite.elimination.Analysis;
import blockgth.finite.elimination.Factors;
import blockgth.finite.elimination.Retention;
import blockgth.finite.elimination.Solver;
import blockgth.finite.rates.Rates;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.core.DD;

/**
 * The left eigenvector of the smallest eigenvalue of an irreducible M-matrix A, by inverse
 * iteration with Noda's shifts (1971) in the subtraction-free form of Alfa, Xue and Ye (2002).
 *
 * <p>The ratios of one iterate to the next bracket the eigenvalue. Shifted by the least of them and
 * scaled by the iterate, the transpose of A is again a chain with exits, which GTH can factor. The
 * bracket says nothing of the vector, since two wells may lose mass alike and exchange it far more
 * slowly. So the vector counts as settled only when the iteration also undoes a disturbance of it.
 */
final class PerronVector {
  /** The ratios agree this well when the iterate has converged. */
  private static final double CONVERGED = 4e-15;

  /** Ratios that agree this well, and no better in a further step, differ only by rounding. */
  private static final double ROUNDING_FLOOR = 3e-13;

  /** A disturbance of this size would still show a slow mode that it excited only weakly. */
  private static final double UNDONE = 1e-9;

  /** A new factorization costs about so many solves. */
  private static final int SOLVES_PER_SHIFT = 6;

  /** A leap is tried if the ratios differ by this factor, and shortened by it if it fails. */
  private static final int LEAP_FACTOR = 4;

  /** A leap moves no logarithm further, which keeps the exponents in range. */
  private static final double LONGEST_LEAP = 1e7;

  /** Ends an iteration that cannot settle; with shifts, one that can needs far fewer. */
  private static final int MOST_SOLVES = 20_000;

  private final Rates rates;
  private final DD[] ownExits;

  private final int n;

  private WideVector x;

  private int solves;
  private double shift;
  private double low;
  private double high;
  private final double[] ratios;
  private UnaryOperator<WideVector> inverse;

  /** How far the last exact shift lay below the eigenvalue; later ones round in proportion. */
  private double exactDistance = Double.POSITIVE_INFINITY;

  /**
   * Iterates on the matrix with these rates off its diagonal and the exits as its row sums.
   *
   * @param factors of that chain, as {@link #withExits} builds it
   */
  PerronVector(Rates rates, DD[] exits, Solver factors) {
    this.rates = rates;
    n = rates.size();
    ratios = new double[n];
    ownExits = exits;
    x = WideVector.of(Vectors.ones(n));
    inverse = given -> solved(given, factors::solveLeft);
    converge();
  }

  /** Returns the chain with one more state, the first, which takes the exits. */
  static Rates withExits(Rates rates, double[] exits) {
    return withExits(rates, rates::forEach, exits);
  }

  private static Rates withExits(Rates kind, Consumer<EntrySink> transitions, double[] exits) {
    return kind.similar(
        exits.length + 1,
        sink -> {
          Vectors.support(exits).stream().forEach(i -> sink.add(i + 1, 0, exits[i]));
          transitions.accept((i, j, rate) -> sink.add(i + 1, j + 1, rate));
        });
  }

  /** Returns the eigenvalue. */
  double rate() {
    return shift + (low + high) / 2;
  }

  /** Settles the eigenvector, and returns an estimate of its relative error. */
  double settle() {
    while (true) {
      double contraction = contraction();
      if (contraction < 1) {
        // The gap to the next eigenvalue magnifies the rounding of the shifts.
        double distance = Double.isFinite(exactDistance) ? exactDistance : shift + high;
        double error =
            high > 0 ? 4 * Vectors.EPS * distance / high * contraction / (1 - contraction) : 0;
        if (error <= 16 * CONVERGED || !shiftExactly(distance)) {
          return error;
        }
      } else if (!moveShift()) {
        return Double.POSITIVE_INFINITY;
      }
      converge();
    }
  }

  double[] distribution() {
    return x.normalized();
  }

  /** Returns the part of a vector that lies along the settled eigenvector. */
  WideVector projection(WideVector given) {
    // Each step is scaled so that it leaves the eigenvector as it is.
    WideVector undo = x.over(inverse.apply(x));
    WideVector y = given;
    double before = Double.POSITIVE_INFINITY;
    for (double distance = Double.MAX_VALUE;
        distance > CONVERGED && (distance > UNDONE || distance < before); ) {
      Progress.stopIfInterrupted();
      y = inverse.apply(y).times(undo);
      before = distance;
      distance = distanceFrom(y);
    }
    return y;
  }

  /** Returns the y of y (A - t) = b, for a t below the eigenvalue. This ends the iteration. */
  WideVector solve(WideVector b, double t) {
    factorScaled(Arrays.stream(ratios).map(ratio -> Math.max(0, (shift - t) + ratio)).toArray());
    return inverse.apply(b);
  }

  private void converge() {
    double before = Double.POSITIVE_INFINITY;
    for (int sinceShift = 1; solves < MOST_SOLVES; sinceShift++) {
      double spread = step();
      if (spread <= CONVERGED || (spread <= ROUNDING_FLOOR && spread >= before)) {
        return;
      }
      if (sinceShift >= SOLVES_PER_SHIFT && !(spread < before / 10) && spread > CONVERGED * 4) {
        if (!leap()) {
          moveShift();
        }
        sinceShift = 0;
        spread = Double.POSITIVE_INFINITY;
      }
      before = spread;
    }
    throw error("noConvergence.rate", shift + low, shift + high);
  }

  /** Returns by how much the ratios of this step differ, relatively. */
  private double step() {
    Progress.report("inverse iteration", ++solves, 0);
    WideVector next = inverse.apply(x);
    // Scaled by the first one, since an eigenvalue below the smallest double is still no failure.
    long scale = x.exponent(0) - next.exponent(0);
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < n; i++) {
      next.set(i, next.mantissa(i), next.exponent(i) + scale);
      double ratio = x.ratio(i, next, i);
      least = Math.min(least, ratio);
      most = Math.max(most, ratio);
      ratios[i] = Vectors.scalb(ratio, scale);
    }
    x = next;
    low = Vectors.scalb(least, scale);
    high = Vectors.scalb(most, scale);
    return (most - least) / least;
  }

  /** Returns the worst factor by which a step shrinks a disturbance, or 1 if that is too slow. */
  private double contraction() {
    WideVector y = x.times(WideVector.of(new SplittableRandom(n).doubles(n, 1, 2).toArray()));
    double worst = 0;
    double distance = distanceFrom(y);
    while (distance > UNDONE) {
      Progress.report("inverse iteration", ++solves, 0);
      y = inverse.apply(y);
      double next = Math.max(CONVERGED, distanceFrom(y));
      worst = Math.max(worst, next / distance);
      if (!(worst < 0.7)) {
        return 1;
      }
      distance = next;
    }
    return worst;
  }

  /** Returns by how much the ratios of another vector to the iterate differ, relatively. */
  private double distanceFrom(WideVector y) {
    long scale = y.exponent(0) - x.exponent(0);
    DoubleSummaryStatistics range = Arrays.stream(y.over(x).toDoubles(scale)).summaryStatistics();
    return range.getMax() / range.getMin() - 1;
  }

  /** Shifts by nearly the least ratio, unless that is beyond the range of doubles. */
  private boolean moveShift() {
    double step = low * (1 - 1e-9);
    if (!(step >= Double.MIN_NORMAL / Vectors.EPS) || !Double.isFinite(high)) {
      return false;
    }
    shift += step;
    factorScaled(Arrays.stream(ratios).map(ratio -> ratio - step).toArray());
    return true;
  }

  /**
   * Shifts much further than the least ratio, if that can be done. Along a drift, that ratio gains
   * only one state's share of the distance. But the logarithms of the times spent after a start in
   * one state are nearly linear in the shift, so extrapolating them gives a far better vector.
   */
  private boolean leap() {
    if (!(high > LEAP_FACTOR * low && low >= Double.MIN_NORMAL)) {
      return false;
    }
    int busiest = 0;
    for (int i = 1; i < n; i++) {
      busiest = x.ratio(i, x, busiest) > 1 ? i : busiest;
    }
    WideVector times = inverse.apply(WideVector.of(StateSets.startAt(busiest, n)));
    double[] slopes = inverse.apply(times).over(times).toDoubles(0);
    double longest =
        Math.min(Math.min(high, 1 / slopes[busiest]), LONGEST_LEAP / Vectors.max(slopes));
    for (double step = longest; step > LEAP_FACTOR * low; step /= LEAP_FACTOR) {
      WideVector ahead = new WideVector(n);
      for (int i = 0; i < n; i++) {
        double bits = step * slopes[i] / Math.log(2);
        ahead.set(i, times.mantissa(i) * Math.pow(2, bits % 1), times.exponent(i) + (long) bits);
      }
      DD[] balances = balances(ahead);
      double least = below(balances);
      if (least > shift + step / LEAP_FACTOR) {
        x = ahead;
        shift = least;
        factorScaled(excesses(balances, least));
        return true;
      }
    }
    return false;
  }

  /**
   * Shifts A itself by the least of its balances, which carries no rounding over from the earlier
   * shifts. Returns false if the rounding of x scatters those values so widely that this would not
   * come closer than the given distance.
   */
  private boolean shiftExactly(double distance) {
    DD[] balances = balances(x);
    double least = below(balances);
    double[] exits = excesses(balances, least);
    if (!(Vectors.max(exits) < distance / 8)) {
      return false;
    }
    exactDistance = Vectors.max(exits);
    shift = least;
    factorScaled(exits);
    return true;
  }

  /** Returns each (y A)_j / y_j, in twice the working precision. */
  private DD[] balances(WideVector y) {
    DD[] balances = new DD[n];
    Arrays.setAll(balances, j -> ownExits[j].multiply(y.mantissa(j)));
    rates.forEach(
        (i, j, rate) -> {
          balances[i] = balances[i].add(DD.ofProduct(rate, y.mantissa(i)));
          balances[j] = balances[j].subtract(DD.ofProduct(rate, y.scaledDown(i, y.exponent(j))));
        });
    Arrays.setAll(balances, j -> balances[j].divide(y.mantissa(j)));
    return balances;
  }

  private static double below(DD[] values) {
    return Math.nextDown(Arrays.stream(values).mapToDouble(DD::hi).min().orElse(0));
  }

  private static double[] excesses(DD[] values, double least) {
    return Arrays.stream(values).mapToDouble(own -> own.subtract(least).doubleValue()).toArray();
  }

  private void factorScaled(double[] exits) {
    WideVector base = x;
    inverse = UnaryOperator.identity(); // Lets go of the old factors before the new ones are built.
    Rates scaled =
        withExits(
            rates,
            sink -> rates.forEach((i, j, rate) -> sink.add(j, i, rate * base.ratio(i, base, j))),
            exits);
    Factors factors = Analysis.keeping(scaled, 0).factor(Retention.BOTH_SIDES);
    inverse = given -> solved(given.over(base), factors::solveRight).times(base);
  }

  /** Solves with the factors of a chain whose first state takes the exits. */
  static WideVector solved(WideVector given, Consumer<WideVector> solve) {
    int n = given.length();
    int[] states = Vectors.range(1, n + 1);
    WideVector longer = new WideVector(n + 1);
    longer.scatter(given, states, 0);
    solve.accept(longer);
    return longer.gather(states, 0, n);
  }
}
