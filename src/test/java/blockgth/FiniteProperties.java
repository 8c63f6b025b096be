package blockgth;

import static blockgth.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import blockgth.oracle.Chains;
import blockgth.oracle.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FiniteProperties {
  @Property(tries = 150, seed = "1")
  void solvesAnyPatternInAnyOrderWithExactZerosOnTransientStates(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 36) int recurrent,
      @ForAll @IntRange(max = 12) int passing,
      @ForAll boolean discrete) {
    RandomRates draw = new RandomRates(seed);
    int n = recurrent + passing;
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, draw.random);
    double[][] rates = draw.block(n, n);
    for (int k = 0; k < n; k++) {
      for (int other = recurrent; k < recurrent && other < n; other++) {
        rates[order.get(k)][order.get(other)] = 0;
      }
      rates[order.get(k)][order.get((k == 0 ? recurrent : k) - 1)] = draw.rate();
    }
    double[][] matrix = inKind(rates, discrete, draw);
    double[] expected = Oracle.stationary(matrix, order.get(0), 120);
    for (int k = recurrent; k < n; k++) {
      expected[order.get(k)] = 0;
    }
    for (FiniteChain chain : List.of(FiniteChain.of(matrix), sparse(matrix))) {
      double[] pi = chain.stationary();
      assertClose(expected, pi, 1e-13);
      assertEquals(passing, Arrays.stream(pi).filter(p -> p == 0).count());
      assertEquals(List.of(), chain.warnings());
    }
  }

  @Property(tries = 100, seed = "2")
  void censoringKeepsTheRatiosOfProbabilities(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int n, @ForAll boolean discrete) {
    RandomRates draw = new RandomRates(seed);
    double[][] rates = draw.block(n, n);
    for (int i = 0; i < n; i++) {
      rates[i][(i + 1) % n] = draw.rate();
    }
    double[][] matrix = inKind(rates, discrete, draw);
    int[] watched = draw.random.ints(0, n).distinct().limit(1 + draw.random.nextInt(n)).toArray();
    double[] pi = FiniteChain.of(matrix).stationary();
    double share = Arrays.stream(watched).mapToDouble(i -> pi[i]).sum();
    double[] expected = Arrays.stream(watched).mapToDouble(i -> pi[i] / share).toArray();
    for (FiniteChain chain : List.of(FiniteChain.of(matrix), sparse(matrix))) {
      double[][] censored = chain.censor(watched);
      assertClose(expected, FiniteChain.of(censored).stationary(), 1e-13);
      assertEquals(List.of(), FiniteChain.of(censored).warnings());
    }
  }

  private static double[][] inKind(double[][] rates, boolean discrete, RandomRates draw) {
    List<double[][]> all = List.<double[][]>of(rates);
    RandomRates.scale(all, discrete ? -7 : draw.random.nextInt(80) - 40);
    Chains.balance(rates, all, discrete ? 1 : 0);
    return rates;
  }

  private static FiniteChain sparse(double[][] matrix) {
    int n = matrix.length;
    return FiniteChain.ofSparse(
        n,
        IntStream.range(0, n * n).map(k -> k / n).toArray(),
        IntStream.range(0, n * n).map(k -> k % n).toArray(),
        IntStream.range(0, n * n).mapToDouble(k -> matrix[k / n][k % n]).toArray());
  }
}
