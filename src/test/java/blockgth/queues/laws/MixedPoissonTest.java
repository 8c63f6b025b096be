package blockgth.queues.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import blockgth.input.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Warnings;
import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The special functions and the quadrature, far out in the tails. */
class MixedPoissonTest {
  private static final MathContext DIGITS = new MathContext(50);

  @ParameterizedTest
  @CsvSource({"0.001, 60", "30, 400", "100000, 111000"})
  void poissonMassesKeepTheirDigits(double mean, int count) {
    BigDecimal[] exact = new BigDecimal[2 * count];
    BigDecimal total = BigDecimal.ONE;
    exact[0] = total;
    for (int n = 1; n < exact.length; n++) {
      exact[n] = exact[n - 1].multiply(new BigDecimal(mean)).divide(new BigDecimal(n), DIGITS);
      total = total.add(exact[n], DIGITS);
    }
    for (int n = count; n >= 0; n -= 1 + count / 40) {
      double mass = exact[n].divide(total, DIGITS).doubleValue();
      assertClose(mass, Math.exp(new Poisson(n).logMass(mean)), 1e-11);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0.8, 700", "7, 3, 500", "2, 500000, 4000", "400, 50, 600"})
  void anErlangLawGivesTheNegativeBinomial(int shape, double rate, int count) {
    BigDecimal own = new BigDecimal(rate);
    BigDecimal event = own.divide(own.add(new BigDecimal(shape)), DIGITS);
    BigDecimal exact = BigDecimal.ONE.subtract(event).pow(shape, DIGITS);
    GeneralLaw law = SmoothLaw.gamma(1, shape);
    double[] masses = law.masses(rate, 0, count);
    for (int n = 0; n < count; n++) {
      assertClose(exact.doubleValue(), masses[n], 1e-12);
      exact =
          exact
              .multiply(event)
              .multiply(new BigDecimal(n + shape))
              .divide(new BigDecimal(n + 1), DIGITS);
    }
    assertClose(1, Vectors.sum(masses) + law.beyond(rate, count, 0), 1e-14);
  }

  @ParameterizedTest
  @CsvSource({
    "lognormal, 2",
    "lognormal, 0.01",
    "weibull, 0.3",
    "weibull, 8",
    "weibull, 0.04",
    "lognormal, 10000",
    "gamma, 12",
    "gamma, 10000",
    "pareto, 2.01",
    "pareto, 40",
    "deterministic, 1"
  })
  void tailsAndMassesAddUpToTheMoments(String name, double parameter) {
    TimeLaw time =
        TimeLaw.of(name, Matrix.row(1, parameter), new Validation(Vectors.EPS, new Warnings()));
    GeneralLaw law = time.general.get();
    for (double rate : new double[] {1e-6, 0.9, 300}) {
      double[] whole = {1, rate, rate * rate * (1 + time.variation * time.variation) / 2};
      for (int order = 0; order < 3; order++) {
        assertClose(whole[order], law.beyond(rate, 0, order), 1e-12);
        for (int from : new int[] {0, 20, 290}) {
          int count = 30;
          double[] masses = law.masses(rate, from, count);
          double sum = 0;
          for (int k = 0; k < count; k++) {
            sum += Poisson.binomial(k, order) * masses[k];
          }
          for (int part = 0; part <= order; part++) {
            sum += Poisson.binomial(count, order - part) * law.beyond(rate, from + count, part);
          }
          assertClose(sum, law.beyond(rate, from, order), 1e-11);
        }
      }
    }
  }

  @Test
  void paretoMassesFarOutAreARatioOfGammaFunctions() {
    double mass = 1.5 * Math.pow(0.25, 1.5) * Math.sqrt(Math.PI) / 2;
    double[] masses = new ParetoLaw(0.25, 1.5).masses(1, 0, 5000);
    for (int n = 2; n < masses.length; n++) {
      if (n >= 20) {
        assertClose(mass, masses[n], 1e-12);
      }
      mass *= (n - 1.5) / (n + 1);
    }
  }

  private static void assertClose(double expected, double found, double relative) {
    assertEquals(expected, found, relative * Math.max(expected, 1e-280));
  }
}
