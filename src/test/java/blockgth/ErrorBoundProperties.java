package blockgth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.oracle.Absorption;
import blockgth.oracle.Chains;
import blockgth.oracle.Oracle;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The proved bound against the truth, on chains whose sweeps look settled long before they are. */
class ErrorBoundProperties {
  private static final int CHAINS = 60;

  @Test
  void theBoundIsNeverBelowTheError() {
    int proved = 0;
    for (int seed = 0; seed < CHAINS; seed++) {
      Random random = new Random(seed);
      double[][] rates = misleading(seed % 4, random);
      FiniteChain chain = FiniteChain.of(rates);
      double tolerance = Math.pow(10, -2 - 5 * random.nextInt(3));
      Algorithm method = Algorithm.iterative(tolerance);
      proved +=
          holds(() -> chain.stationary(method), Oracle.stationary(rates, 0, 150), 0, tolerance);
      proved +=
          holds(
              () -> chain.hittingTime(new int[] {0}, 1, method),
              Absorption.moments(rates, 1, 1, 150)[0],
              1,
              tolerance);
    }
    // Refusing everything would keep the promise too.
    assertTrue(proved > 1.6 * CHAINS, proved + " proved");
  }

  @Test
  void sweepsSolveChainsOfManyClasses() {
    for (int seed = 0; seed < 5 * CHAINS; seed++) {
      Random random = new Random(seed);
      int n = 10 + random.nextInt(25);
      double[][] rates = new double[n][n];
      for (int i = 1; i < n; i++) {
        rates[i][random.nextInt(i)] = Math.pow(10, -4 * random.nextDouble());
        rates[i][random.nextInt(n)] += random.nextInt(2) * Math.pow(10, -4 * random.nextDouble());
      }
      double[][] generator = Chains.generator(rates);
      FiniteChain chain = FiniteChain.of(generator);
      Algorithm method = Algorithm.iterative(1e-12);
      double[] exact = Absorption.moments(generator, 1, 1, 60)[0];
      assertEquals(1, holds(() -> chain.hittingTime(new int[] {0}, 1, method), exact, 1, 1e-12));
      List<int[]> ends = List.of(new int[] {0}, new int[] {1 + random.nextInt(n - 1)});
      Checks.assertClose(
          chain.hittingProbability(ends, Algorithm.DIRECT).values(),
          chain.hittingProbability(ends, method).values(),
          1e-12);
    }
  }

  private static int holds(
      Supplier<StateValues> solve, double[] exact, int from, double tolerance) {
    try {
      StateValues found = solve.get();
      double[] values = Arrays.copyOfRange(found.values(), from, from + exact.length);
      assertTrue(found.errorBound() <= tolerance, "bound " + found.errorBound());
      for (int i = 0; i < exact.length; i++) {
        double error = Math.abs(values[i] / exact[i] - 1);
        assertTrue(error <= found.errorBound(), error + " above " + found.errorBound());
      }
      return 1;
    } catch (BlockGthException e) {
      assertEquals(ErrorId.NO_CONVERGENCE, e.errorId());
      return 0;
    }
  }

  private static double[][] misleading(int kind, Random random) {
    int n = 12 + 2 * random.nextInt(10);
    double weak = Math.pow(10, -4 - random.nextInt(20));
    return switch (kind) {
      case 0 -> Chains.clusters(2 + random.nextInt(4), 6, weak, random);
      case 1 ->
          Chains.birthDeath(n, i -> i == n / 2 ? 3 * weak : 1, i -> i == n / 2 + 1 ? weak : 1);
      case 2 -> Chains.birthDeath(n, i -> i < n / 2 ? 0.2 : 1, i -> i < n / 2 ? 1 : 0.3);
      default -> periodic(n, random);
    };
  }

  /** A cycle against the order of the sweeps, with chords that keep its period of 2. */
  private static double[][] periodic(int n, Random random) {
    double[][] rates = new double[n][n];
    for (int i = 0; i < n; i++) {
      rates[i][(i + n - 1) % n] = 0.1 + random.nextDouble();
      rates[i][(i + 1 + 2 * random.nextInt(n)) % n] += 1e-6 * random.nextInt(2);
    }
    return Chains.generator(rates);
  }
}
