package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.finite.elimination.Analysis;
import blockgth.finite.elimination.Factors;
import blockgth.finite.elimination.Retention;
import blockgth.finite.rates.Rates;
import blockgth.input.Tolerances;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Vectors;
import blockgth.linalg.WideVector;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.core.DD;

/**
 * The left eigenvector of the smallest eigenvalue of an irreducible M-matrix A, by inverse
 * iteration with Noda's shifts (1971) in the subtraction-free form of Alfa, Xue and Ye (2002).
 *
 * <p>The ratios of one iterate to the next bracket the eigenvalue. Shifted by the least of them and
 * scaled by the iterate, the transpose of A is again a chain with exits, which GTH can factor.
 */
public final class PerronVector {
  /** The ratios agree this well when the iterate has converged. */
  private static final double CONVERGED = 4e-15;

  /** Ratios that agree this well, and no better in a further step, differ only by rounding. */
  private static final double ROUNDING_FLOOR = 3e-13;

  /** A new factorization costs about so many solves. */
  private static final int SOLVES_PER_SHIFT = 6;

  private static final int MOST_SOLVES = 20_000;

  private final Rates rates;
  private final double[] ownExits;
  private final int n;
  private WideVector x;
  private double shift;
  private double low;
  private double high;
  private final double[] ratios;
  private UnaryOperator<WideVector> inverse;

  private PerronVector(Rates rates, double[] exits) {
    this.rates = rates;
    ownExits = exits;
    n = rates.size();
    ratios = new double[n];
    x = WideVector.of(Vectors.ones(n));
    Factors factors = factor(rates::forEach, exits);
    inverse = given -> solved(given, factors::solveLeft);
  }

  /** Iterates on the matrix with these rates off its diagonal and the exits as its row sums. */
  public static PerronVector of(Rates rates, double[] exits) {
    PerronVector perron = new PerronVector(rates, exits);
    double before = Double.POSITIVE_INFINITY;
    for (int solves = 1, sinceShift = 1; solves <= MOST_SOLVES; solves++, sinceShift++) {
      Progress.report("inverse iteration", solves, 0);
      double spread = perron.step();
      if (spread <= CONVERGED || (spread <= ROUNDING_FLOOR && spread >= before)) {
        return perron;
      }
      if (sinceShift >= SOLVES_PER_SHIFT && !(spread < before / 10) && spread > CONVERGED * 4) {
        perron.moveShift();
        sinceShift = 0;
        spread = Double.POSITIVE_INFINITY;
      }
      before = spread;
    }
    throw error(
        ErrorId.NO_CONVERGENCE,
        "The decay rate is only known to lie between {} and {}: two modes decay at nearly the same"
            + " rate. Solve them apart.",
        perron.shift + perron.low,
        perron.shift + perron.high);
  }

  /** Returns the eigenvector, scaled to sum to 1. */
  public double[] distribution() {
    return x.normalized();
  }

  /** Returns the eigenvalue. */
  public double rate() {
    return shift + (low + high) / 2;
  }

  /** Returns by how much the ratios of this step differ, relatively. */
  private double step() {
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

  private void moveShift() {
    double step = low * (1 - 1e-9);
    double[] exits = Arrays.stream(ratios).map(ratio -> ratio - step).toArray();
    if (!(step >= Double.MIN_NORMAL / Vectors.EPS) || !Double.isFinite(high)) {
      return;
    }
    shift = freshShift(exits).orElse(shift + step);
    WideVector base = x;
    inverse = UnaryOperator.identity(); // Lets go of the old factors before the new ones are built.
    Factors factors =
        factor(
            sink -> rates.forEach((i, j, rate) -> sink.add(j, i, rate * base.ratio(i, base, j))),
            exits);

    inverse =
        given -> {
          WideVector scaled = new WideVector(n);
          for (int i = 0; i < n; i++) {
            scaled.set(
                i, given.mantissa(i) / base.mantissa(i), given.exponent(i) - base.exponent(i));
          }
          WideVector next = solved(scaled, factors::solveRight);
          for (int i = 0; i < n; i++) {
            next.set(i, next.mantissa(i) * base.mantissa(i), next.exponent(i) + base.exponent(i));
          }
          return next;
        };
  }

  /**
   * Returns the least of (x A)_j / x_j, and fills in by how much each exceeds it. Taken from A
   * itself in twice the working precision, these carry no rounding over from the earlier shifts.
   * Returns nothing if the eigenvalue is so small beside the rates that the rounding of x would
   * hide it.
   */
  private OptionalDouble freshShift(double[] exits) {
    DD[] balances = new DD[n];
    Arrays.setAll(balances, j -> DD.ofProduct(ownExits[j], x.mantissa(j)));
    double[] leaving = ownExits.clone();
    rates.forEach(
        (i, j, rate) -> {
          leaving[i] += rate;
          balances[i] = balances[i].add(DD.ofProduct(rate, x.mantissa(i)));
          balances[j] = balances[j].subtract(DD.ofProduct(rate, x.scaledDown(i, x.exponent(j))));
        });
    Arrays.setAll(balances, j -> balances[j].divide(x.mantissa(j)));
    double least = Math.nextDown(Arrays.stream(balances).mapToDouble(DD::hi).min().orElse(0));
    if (!(Tolerances.ROUNDING * Vectors.max(leaving) < 1e-4 * least)) {
      return OptionalDouble.empty();
    }
    Arrays.setAll(exits, j -> balances[j].subtract(least).doubleValue());
    return OptionalDouble.of(least);
  }

  /** Factors the chain with one more state, the last, which takes the exits. */
  private Factors factor(Consumer<EntrySink> transitions, double[] exits) {
    Rates chain =
        rates.similar(
            n + 1,
            sink -> {
              transitions.accept(sink);
              Arrays.stream(StateSets.support(exits)).forEach(i -> sink.add(i, n, exits[i]));
            });
    return Analysis.keeping(chain, n).factor(Retention.BOTH_SIDES);
  }

  private WideVector solved(WideVector given, Consumer<WideVector> solve) {
    int[] states = Vectors.range(0, n);
    WideVector longer = new WideVector(n + 1);
    longer.scatter(given, states, 0);
    solve.accept(longer);
    return longer.gather(states, 0, n);
  }
}
