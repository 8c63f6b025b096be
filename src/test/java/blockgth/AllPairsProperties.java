package blockgth;

import static blockgth.Checks.assertClose;
import static blockgth.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import blockgth.error.ErrorId;
import blockgth.oracle.Absorption;
import blockgth.oracle.Chains;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Whole matrices and limits of chains with any classes, against the oracle and single columns. */
class AllPairsProperties {
  @Property(tries = 150, seed = "6")
  void passageTimesAreHittingTimes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n) {
    FiniteChain chain = FiniteChain.of(anyClasses(seed, n), TimeKind.CONTINUOUS);
    double[][] times = chain.passageTimes();
    for (int j = 0; j < n; j++) {
      int target = j;
      assertAlike(
          chain.hittingTime(j),
          Arrays.stream(times).mapToDouble(row -> row[target]).toArray(),
          1e-12);
    }
  }

  @Property(tries = 25, seed = "7")
  void matricesAgreeWithTheOracle(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 7) int n,
      @ForAll @IntRange(min = -6, max = 9) int decade) {
    double[][] rates = anyClasses(seed, n);
    double[] times = {Math.pow(10, decade), 0.37 * Math.pow(10, decade - 2)};
    double[][][] found = FiniteChain.of(rates, TimeKind.CONTINUOUS).transitionMatrix(times, false);
    for (int k = 0; k < times.length; k++) {
      assertClose(Absorption.atTime(rates, times[k], 120), found[k], 1e-10);
    }
  }

  @Property(tries = 20, seed = "11")
  void soDoThoseOfChainsThatMixInAFewSteps(
      @ForAll long seed, @ForAll @IntRange(min = -3, max = 6) int power) {
    Random random = new Random(seed);
    double[][] rates = new double[12][12];
    for (double[] row : rates) {
      Arrays.setAll(row, j -> (1 + random.nextDouble()) * (j < 2 ? 1e-40 : 0.05));
    }
    double[][] generator = Chains.generator(rates);
    double[] time = {Math.pow(2.5, power)};
    assertClose(
        Absorption.atTime(generator, time[0], 120),
        FiniteChain.of(generator).transitionMatrix(time, false)[0],
        1e-12);
  }

  @Property(tries = 60, seed = "8")
  void rowsAreDistributionsAtATime(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int n, @ForAll boolean isCumulative) {
    FiniteChain chain = FiniteChain.of(anyClasses(seed, n), TimeKind.CONTINUOUS);
    double[] times = {0, 1e-3, 0.7, 41, 1e6, Double.POSITIVE_INFINITY};
    double[][][] found = chain.transitionMatrix(times, isCumulative);
    double[] start = new double[n];
    start[n / 2] = 1;
    StateValues rows = chain.inTime(start, Arrays.copyOf(times, 5), isCumulative);
    for (int k = 0; k < 5; k++) {
      assertAlike(rows.values(k), found[k][n / 2], 1e-10);
    }
    if (!isCumulative) {
      assertAlike(chain.longRun(start, Algorithm.DIRECT).values(), found[5][n / 2], 1e-12);
    }
  }

  @Property(tries = 100, seed = "9")
  void aConditionalTimeIsThatOfTheTiltedChain(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int n) {
    double[][] rates = anyClasses(seed, n);
    FiniteChain chain = FiniteChain.of(rates, TimeKind.CONTINUOUS);
    int[] target = {n - 1};
    double[] h = chain.hittingProbability(List.of(target), Algorithm.DIRECT).values();
    double[][] tilted = new double[n][n];
    for (int i = 0; i < n - 1; i++) {
      for (int j = 0; j < n && h[i] > 0; j++) {
        tilted[i][j] = i == j ? 0 : rates[i][j] * h[j] / h[i];
      }
    }
    double[] expected =
        FiniteChain.of(tilted, TimeKind.CONTINUOUS)
            .hittingTime(target, 2, Algorithm.DIRECT)
            .values(1);
    Arrays.setAll(expected, i -> h[i] > 0 ? expected[i] : Double.NaN);
    assertAlike(
        expected, chain.conditionalHittingTime(target, 2, Algorithm.DIRECT).values(1), 1e-12);
  }

  @Property(tries = 60, seed = "10")
  void aLimitFromAStartIsWhereTheInverseLeads(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int n) {
    double[][] rates = anyClasses(seed, n);
    RandomRates draw = new RandomRates(seed + 1);
    Arrays.stream(rates).forEach(row -> row[0] = draw.rate());
    Arrays.fill(rates[0], 0);
    Arrays.setAll(rates[1], j -> draw.rate());
    double[] start = new double[n];
    start[1] = 1;
    double[][] expected = Absorption.quasiStationary(Chains.generator(rates), 150);
    Survival found =
        FiniteChain.of(Chains.generator(rates))
            .quasiStationary(new int[] {0}, start, Algorithm.AUTO);
    assertClose(expected[0], Arrays.copyOfRange(found.distribution(), 1, n), 1e-11);
    assertClose(expected[1], new double[] {found.decayRate()}, 1e-12);
  }

  @Test
  void anEmptyTargetIsTheOutside() {
    FiniteChain erlang =
        FiniteChain.ofSubstochastic(new double[][] {{-2, 2}, {0, -2}}, TimeKind.CONTINUOUS);
    assertArrayEquals(new double[] {1, 0.5}, erlang.hittingTime());
    assertArrayEquals(new double[] {1, 1}, erlang.hittingProbability(Algorithm.AUTO).values());
    assertEquals(2, erlang.quasiStationary().decayRate());
    assertFails(ErrorId.BAD_INPUT, erlang::stationary);
  }

  /** Few transitions lead back, so there are many classes, of which some are closed. */
  private static double[][] anyClasses(long seed, int n) {
    RandomRates draw = new RandomRates(seed);
    double[][] rates = draw.block(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i - 1; j++) {
        rates[i][j] = seed % 3 == 0 ? rates[i][j] : 0;
      }
      rates[i][(i + 1) % n] += i + 1 < n && draw.random.nextInt(4) > 0 ? draw.rate() : 0;
    }
    return Chains.generator(rates);
  }

  /** Infinities and NaN must stand in the same places. */
  private static void assertAlike(double[] expected, double[] actual, double limit) {
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          expected[i],
          actual[i],
          Double.isFinite(expected[i]) ? limit * Math.max(expected[i], 1e-290) : 0);
    }
  }
}
