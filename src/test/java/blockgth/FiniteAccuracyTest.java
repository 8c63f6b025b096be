package blockgth;

import static blockgth.Checks.assertClose;

import blockgth.oracle.Chains;
import blockgth.oracle.Oracle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteAccuracyTest extends OnBothKernels {
  private static final double LIMIT = 1e-12;

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1e-16, 1e-30})
  void nearlyDecomposable(double coupling) {
    double[][] rates = Chains.clusters(4, 16, coupling, new Random(1));
    assertInAnyOrder(Oracle.stationary(rates, 0, 80), rates);
  }

  @Test
  void ratesOverThirtyDecades() {
    double[][] rates = Chains.spread(70, 30, new Random(2));
    assertInAnyOrder(Oracle.stationary(rates, 0, 100), rates);
  }

  @Test
  void denseWithEntriesNearTheEndOfTheRange() {
    Random random = new Random(3);
    double[][] rates = Chains.filled(30, 30, random::nextDouble);
    for (int i = 0; i < 30; i++) {
      for (int j = i + 1; j < 30; j++) {
        rates[i][j] *= Math.pow(1e-10, j - i);
      }
    }
    assertInAnyOrder(Oracle.stationary(Chains.generator(rates), 0, 400), rates);
  }

  @Test
  void denseAndLargerThanOnePanel() {
    // Symmetric flows give detailed balance, and powers of two keep it exact.
    Random random = new Random(4);
    double[] weights = IntStream.range(0, 450).mapToDouble(i -> Math.scalb(1.0, -2 * i)).toArray();
    double[][] rates = new double[450][450];
    for (int i = 0; i < 450; i++) {
      for (int j = 0; j < i; j++) {
        double flow = random.nextDouble() * weights[i];
        rates[i][j] = flow / weights[i];
        rates[j][i] = flow / weights[j];
      }
    }
    assertInAnyOrder(Arrays.stream(weights).map(w -> w * 0.75).toArray(), Chains.generator(rates));
  }

  @ParameterizedTest
  @CsvSource({"400,0.8,0.1", "400,0.1,0.8", "345,0.8,0.1", "100,0.05,0.5", "12,1,1e-100"})
  void ratiosThatLeaveTheRangeOfDoubles(int states, double up, double down) {
    assertBirthDeath(Chains.birthDeath(states, i -> up, i -> down));
  }

  @ParameterizedTest
  @CsvSource({"900,0.1", "41,1e-40", "9,1e-200"})
  void twoModesWithAValleyBelowTheSmallestDouble(int states, double slow) {
    int middle = states / 2;
    assertBirthDeath(
        Chains.birthDeath(states, i -> i < middle ? slow : 0.9, i -> i > middle ? slow : 0.9));
  }

  @Test
  void anInverseThatUnderflowsBetweenHugeRates() {
    // The time in state 2 per visit to state 1 is 1e-330, though no probability is that small.
    double[][] rates = {{0, 1e140, 0}, {1e140, 0, 1e-60}, {1e130, 0, 0}};
    assertInAnyOrder(new double[] {0.5, 0.5, 0.5e-190}, Chains.generator(rates));
    rates[0][2] = 1e-62;
    assertInAnyOrder(new double[] {0.5, 0.5, 0.505e-190}, Chains.generator(rates));
  }

  private static void assertBirthDeath(double[][] rates) {
    MathContext digits = MathContext.DECIMAL128;
    List<BigDecimal> weights = new ArrayList<>(List.of(BigDecimal.ONE));
    for (int i = 1; i < rates.length; i++) {
      BigDecimal flow = weights.get(i - 1).multiply(new BigDecimal(rates[i - 1][i]));
      weights.add(flow.divide(new BigDecimal(rates[i][i - 1]), digits));
    }
    BigDecimal total = weights.stream().reduce(BigDecimal.ZERO, (x, y) -> x.add(y, digits));
    double[] pi =
        weights.stream().mapToDouble(w -> w.divide(total, digits).doubleValue()).toArray();
    assertInAnyOrder(pi, rates);
  }

  private static void assertInAnyOrder(double[] expected, double[][] rates) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, rates.length).boxed().toList());
    for (int round = 0; round < 3; round++) {
      double[][] ordered =
          order.stream()
              .map(i -> order.stream().mapToDouble(j -> rates[i][j]).toArray())
              .toArray(double[][]::new);
      double[] pi = order.stream().mapToDouble(i -> expected[i]).toArray();
      assertClose(pi, FiniteChain.of(ordered).stationary(), LIMIT);
      if (round == 0) {
        Collections.reverse(order);
      } else {
        Collections.shuffle(order, new Random(5));
      }
    }
  }
}
