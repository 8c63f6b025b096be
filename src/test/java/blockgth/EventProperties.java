package blockgth;

import static blockgth.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import blockgth.info.Info;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Random models without bounds, against the same models in a box that is far larger than they need.
 */
class EventProperties {
  private static final int BOX = 130;

  /** Two queues with random arrivals in batches, moves, services, impatience and disasters. */
  private static EventModel model(long seed, int box) {
    SplittableRandom random = new SplittableRandom(seed);
    EventModel model = new EventModel(random.nextInt(3), 0);
    for (int k = 0; k < 5; k++) {
      int[] change = {random.nextInt(-1, 3), random.nextInt(-2, 2)};
      double rate = Math.pow(10, -random.nextDouble(k < 3 ? 1 : 9));
      model.on(
          x ->
              Math.min(x[0] + change[0], x[1] + change[1]) >= 0
                      && Math.max(x[0] + change[0], x[1] + change[1]) <= box
                  ? rate
                  : 0,
          change);
    }
    double patience = random.nextDouble(0.3, 1);
    double disaster = random.nextBoolean() ? 0 : random.nextDouble(0.1);
    return model
        .on(x -> x[1] < box ? 0.5 : 0, 0, 1)
        .on(x -> patience * x[0], -1, 0)
        .on(x -> x[1] > 0 ? (x[0] == 0 ? 12 : 0) + 0.4 * x[1] : 0, 0, -1)
        .on(x -> disaster, x -> new int[] {-x[0], 0});
  }

  /** Returns where the finite chain has each state of a result. */
  private static int[] places(Result result, FiniteChain finite) {
    Map<Integer, Integer> placeOf = new HashMap<>();
    IntStream.range(0, finite.size())
        .forEach(i -> placeOf.put(1000 * finite.state(i)[0] + finite.state(i)[1], i));
    return Arrays.stream(result.matrix(Info.STATES))
        .mapToInt(x -> placeOf.get((int) (1000 * x[0] + x[1])))
        .toArray();
  }

  @Property(tries = 12, seed = "19")
  void theLongRunIsThatOfAFarLargerCut(@ForAll long seed) {
    // A cap on the states keeps the search short.
    Distribution found =
        model(seed, Integer.MAX_VALUE).atMost(4000).stationary(Levels.leaving(1e-12));
    EventModel boxed = model(seed, BOX);
    FiniteChain finite = boxed.chain();
    double[] pi = finite.stationary(Algorithm.DIRECT).values();
    assertClose(
        Arrays.stream(places(found, finite)).mapToDouble(i -> pi[i]).toArray(),
        found.probabilities(),
        1e-11);
    double[][] rates = boxed.rates();
    double[] throughput =
        IntStream.range(0, rates[0].length)
            .mapToDouble(
                k -> IntStream.range(0, pi.length).mapToDouble(i -> pi[i] * rates[i][k]).sum())
            .toArray();
    assertClose(throughput, found.matrix(Info.THROUGHPUT)[0], 1e-11);
  }

  @Property(tries = 12, seed = "20")
  void theLostMassBoundsTheError(@ForAll long seed) {
    double[] times = {0.3, 2};
    double tolerance = Math.pow(10, -2 - Math.floorMod(seed, 9));
    StateValues found = model(seed, Integer.MAX_VALUE).inTime(times, tolerance);
    FiniteChain finite = model(seed, BOX).chain();
    double[] start = new double[finite.size()];
    start[0] = 1;
    double[][] exact = finite.transientDistribution(start, times);
    int[] places = places(found, finite);
    for (int t = 0; t < times.length; t++) {
      double[] lacking = exact[t].clone();
      double[] x = found.values(t);
      for (int k = 0; k < places.length; k++) {
        assertTrue(x[k] <= lacking[places[k]] * (1 + 1e-13));
        lacking[places[k]] = Math.max(0, lacking[places[k]] * (1 - 1e-13) - x[k]);
      }
      double lost = found.matrix(Info.LOST_MASS)[t][0];
      assertTrue(Arrays.stream(lacking).sum() <= lost && lost < tolerance);
    }
  }
}
