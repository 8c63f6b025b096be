package blockgth;

import static blockgth.Checks.assertClose;

import blockgth.oracle.Absorption;
import blockgth.oracle.Chains;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class QuestionProperties {
  @Property(tries = 60, seed = "3")
  void hittingTimesAndProbabilities(@ForAll long seed, @ForAll @IntRange(min = 3, max = 30) int n) {
    double[][] rates = irreducible(seed, n);
    FiniteChain chain = FiniteChain.of(rates);
    double[][] expected = Absorption.moments(rates, 2, 3, 250);
    StateValues times = chain.hittingTime(new int[] {0, 1}, 3, Algorithm.DIRECT);
    for (int k = 0; k < 3; k++) {
      assertClose(expected[k], Arrays.copyOfRange(times.values(k), 2, n), 1e-13);
    }
    double[] first =
        chain.hittingProbability(List.of(new int[] {0}, new int[] {1}), Algorithm.DIRECT).values(0);
    assertClose(Absorption.first(rates, 2, 250), Arrays.copyOfRange(first, 2, n), 1e-13);
  }

  @Property(tries = 40, seed = "4")
  void quasiStationaryDistributions(@ForAll long seed, @ForAll @IntRange(min = 3, max = 10) int n) {
    double[][] rates = irreducible(seed, n);
    double[][] expected = Absorption.quasiStationary(rates, 150);
    Survival found = FiniteChain.of(rates).quasiStationary(0);
    assertClose(expected[0], Arrays.copyOfRange(found.distribution(), 1, n), 1e-12);
    assertClose(expected[1], new double[] {found.decayRate()}, 1e-12);
  }

  @Property(tries = 40, seed = "5")
  void distributionsAtShortAndStiffTimes(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 9) int n,
      @ForAll @IntRange(min = -6, max = 9) int decade) {
    double[][] rates = irreducible(seed, n);
    double[] start = new double[n];
    start[0] = 1;
    double[] time = {Math.pow(10, decade)};
    assertClose(
        Absorption.atTime(rates, time[0], 220)[0],
        FiniteChain.of(rates).transientDistribution(start, time)[0],
        1e-10);
  }

  /** The states above 0 also form a cycle of their own. */
  private static double[][] irreducible(long seed, int n) {
    RandomRates draw = new RandomRates(seed);
    double[][] rates = draw.block(n, n);
    for (int i = 0; i < n; i++) {
      rates[i][(i + 1) % n] = draw.rate();
    }
    rates[n - 1][1] = draw.rate();
    return Chains.generator(rates);
  }
}
