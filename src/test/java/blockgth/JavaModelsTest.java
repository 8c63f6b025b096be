package blockgth;

import static blockgth.Checks.assertClose;
import static blockgth.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import blockgth.error.ErrorId;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The Java API on models given by functions and events, against closed forms. */
class JavaModelsTest {
  private static final Blocks REFLECTING = Blocks.listed();

  private static double[][] one(double value) {
    return new double[][] {{value}};
  }

  private static void assertNear(double expected, double actual, double limit) {
    assertClose(new double[] {expected}, new double[] {actual}, limit);
  }

  private static double poisson(double mean, long k) {
    return IntStream.rangeClosed(1, (int) k)
        .mapToDouble(j -> mean / j)
        .reduce(Math.exp(-mean), (x, y) -> x * y);
  }

  @Test
  void geometricBatchesAsAFunction() {
    Blocks a = Blocks.of(k -> one(k < 0 ? 4 : k == 0 ? -5 : Math.pow(0.5, (double) k)));
    Distribution pi =
        Mg1Chain.ofBlocks(REFLECTING, a)
            .stationary(Levels.upTo(500).withMoments(2).withDecayRate());
    assertNear(0.125 * Math.pow(0.75, 499), pi.level(500)[0], 1e-12);
    assertClose(new double[] {2, 14}, pi.levelMoments(), 1e-13);
    assertNear(0.75, pi.decayRate(), 1e-9);
  }

  @Test
  void aHeavyTailNeedsItsSums() {
    Blocks a = Blocks.of(k -> one(k < 0 ? 4 : k == 0 ? -5 : 1.0 / k / k - 1.0 / (k + 1) / (k + 1)));
    assertFails(ErrorId.NEEDS_TAIL, () -> Mg1Chain.ofBlocks(REFLECTING, a).stationaryUpTo(5));
    double mean = Math.PI * Math.PI / 6;
    Blocks known = a.withTail(k -> one(1.0 / (k + 1) / (k + 1))).withMean(one(mean));
    assertNear(
        1 - mean / 4, Mg1Chain.ofBlocks(REFLECTING, known).stationaryUpTo(5).level(0)[0], 1e-13);
  }

  @Test
  void matricesAndTruncationsOfAQbd() {
    Mg1Chain queue = Mg1Chain.ofBlocks(REFLECTING, Blocks.listed(one(2), one(-3), one(1)));
    assertClose(one(0.5), queue.r(), 1e-15);
    assertNear(2, -queue.u()[0][0], 1e-15);
    assertArrayEquals(new double[] {2, -2}, queue.censoredMatrix(1)[1], 1e-15);
    assertNear(0.5, queue.censored(1).l1Error(), 1e-15);
    assertNear(Math.pow(2, 61) - 62, queue.overflowTime(60, 1)[0][0], 1e-14);
  }

  @Test
  void theVacationQueueWithItsOptions() {
    Mg1Chain chain = new VacationQueue().batches(0.5, 0.5).chain();
    double[] exact = chain.censored(6).probabilities();
    Distribution near = chain.racm(6, Depth.lacking(1e-6, 10_000).withL1Bound());
    double distance =
        IntStream.range(0, exact.length)
            .mapToDouble(i -> Math.abs(exact[i] - near.probabilities()[i]))
            .sum();
    assertTrue(
        distance > 0 && distance <= near.l1Bound() && near.l1Bound() < 1e-3 && near.depth() > 5);
    double[] busy = chain.lbca(6, new double[] {0, 0, 0, 0, 1}).level(6);
    assertTrue(busy[4] > chain.lbca(6).level(6)[4]);
    assertFails(ErrorId.BAD_SIZE, chain::r);
    assertFails(ErrorId.BAD_OPTION, () -> new VacationQueue().rates(-1, 2, 1).chain());
    assertFails(
        ErrorId.UNSTABLE, () -> new VacationQueue().rates(5, 2, 1).chain().stationaryUpTo(3));
  }

  @Test
  void longerStepsDown() {
    Gig1Chain servers = Gig1Chain.of(Blocks.of(k -> one(poisson(9, k + 10))), 10);
    assertNear(3.1012384534171, servers.stationary(Levels.leaving(1e-12)).meanLevel(), 1e-12);
    Gig1Chain light = Gig1Chain.of(Blocks.of(k -> one(poisson(5, k + 10))), 10);
    assertClose(light.censored(12).probabilities(), light.racm(12, 60).probabilities(), 1e-12);
    Gim1Chain renewal =
        Gim1Chain.ofBlocks(REFLECTING, Blocks.of(k -> one(0.4 * Math.pow(0.6, k + 1.0))));
    assertNear(Math.pow(2 / 3.0, 50) / 3, renewal.stationaryUpTo(50).level(50)[0], 1e-12);
  }

  @Test
  void ratesAndSizesThatDependOnTheLevel() {
    Distribution pi =
        LevelDependentChain.ofQbd(n -> one(n), n -> one(-30.0 - n), n -> one(30))
            .stationary(Levels.upTo(200));
    assertEquals(200, pi.lastLevel());
    assertNear(poisson(30, 200), pi.level(200)[0], 1e-12);
    LevelDependentChain servers =
        LevelDependentChain.ofQbd(
            n -> one(Math.min(n, 144)), n -> one(-143.0 - Math.min(n, 144)), n -> one(143));
    assertNear(
        271.8835120960875, servers.constantFrom(144).stationary(Levels.upTo(3)).meanLevel(), 1e-12);
    assertFails(
        ErrorId.BAD_SIZE,
        () ->
            LevelDependentChain.of(
                    (i, j) ->
                        i == 7
                            ? new double[2][3]
                            : one(i == j ? -Math.min(i, 1) * 2 - 1 : i > j ? 2 : 1),
                    1,
                    1)
                .stationary(Levels.upTo(9)));
  }

  @Test
  void aModelFromItsEvents() {
    FiniteChain chain =
        new EventModel(0).on(x -> x[0] < 600 ? 1 : 0, 1).on(x -> x[0] > 0 ? 2 : 0, -1).chain();
    assertEquals(601, chain.size());
    int[] full = chain.statesWhere(x -> x[0] == 60);
    assertArrayEquals(new int[] {60}, chain.state(full[0]));
    assertNear(Math.pow(2, 61) - 62, chain.hittingTime(full)[0], 1e-14);
    double[] start = new double[601];
    start[0] = 1;
    assertNear(Math.pow(2, -61), chain.longRun(start, Algorithm.AUTO).values()[full[0]], 1e-14);
    assertNear(1 - Math.exp(-2), chain.timeSpent(start, new double[] {2}, 1)[0][0], 1e-13);
    assertNear(1, chain.rewardUntil(new int[] {1}, start, 1, Algorithm.AUTO).values()[0], 1e-15);
    assertFails(ErrorId.BAD_SIZE, () -> chain.hittingTime(new int[0]));
    assertFails(ErrorId.BAD_INPUT, () -> chain.hittingTime(601));
    assertFails(ErrorId.BAD_INPUT, () -> new EventModel(0).on(x -> -1, 1).chain());
    assertFails(ErrorId.TOO_LARGE, () -> new EventModel(0).on(x -> 1, 1).atMost(100).chain());
  }

  @Test
  void modelsWithoutBounds() {
    EventModel slotted =
        new EventModel(0)
            .named("jobs")
            .in(TimeKind.DISCRETE)
            .on(x -> 0.2, 1)
            .on(x -> x[0] > 0 ? 0.5 : 0, -1)
            .atMost(999);
    Distribution pi = slotted.stationary(Levels.upTo(61), x -> 2 * x[0]);
    assertEquals(61, pi.lastLevel());
    assertNear(0.6 * Math.pow(0.4, 30), pi.level(60)[0], 1e-13);
    assertClose(
        new double[] {0.8, 0.2},
        Arrays.copyOf(slotted.inTime(new double[] {1}, 1e-9).values(), 2),
        1e-15);
    assertFails(
        ErrorId.NO_CONVERGENCE, () -> new EventModel(0).on(x -> 1, 1).stationary(Levels.upTo(1)));
    // Emptied at rate 1 and never served, the queue halves from each level to the next.
    LevelDependentChain emptied =
        LevelDependentChain.of(
            (i, j) -> one(j == i ? -1 - Math.min(i, 1) : j == 0 || j > i ? 1 : 0),
            LevelDependentChain.UNBOUNDED,
            1);
    assertNear(Math.pow(2, -301), emptied.stationary(Levels.upTo(300)).level(300)[0], 1e-13);
  }
}
