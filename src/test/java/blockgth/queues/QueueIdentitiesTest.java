package blockgth.queues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import blockgth.info.Info;
import blockgth.input.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.laws.PhaseType;
import blockgth.queues.laws.TimeLaw;
import blockgth.result.Solution;
import blockgth.runtime.Warnings;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random queues, each solved by two chains that share no blocks. */
class QueueIdentitiesTest {
  private static final Validation CHECK = new Validation(Vectors.EPS, new Warnings());
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int LEVELS = 60;

  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anErlangServiceByItsPhasesAndByItsWeights(int seed) {
    Random random = random(seed);
    Arrivals arrivals = arrivals(random);
    TimeLaw service = law("erlang", load(random) / arrivals.rate, 1 + random.nextInt(4));
    Station open = new Station(service, 1, NONE, 0);
    assertSame(new PatientQueue(arrivals, open), new GeneralService(arrivals, open));
    Station bounded =
        new Station(law("erlang", service.mean * (1 + seed % 3), 3), 1, 1 + random.nextInt(40), 0);
    assertSame(new LosingQueue(arrivals, bounded), new GeneralService(arrivals, bounded));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void erlangGapsByTheirPhasesAndByTheirWeights(int seed) {
    Random random = random(seed);
    int servers = 1 + random.nextInt(12);
    TimeLaw gaps = law("erlang", 1 / (load(random) * servers), 1 + random.nextInt(4));
    Arrivals arrivals = Arrivals.of(gaps.phaseType());
    Station open = new Station(law("exponential", 1, 1), servers, NONE, 0);
    Station bounded =
        new Station(law("exponential", 1 + seed % 3, 1), servers, servers + seed * seed / 4, 0);
    assertSameWaits(new PatientQueue(arrivals, open), new GeneralArrivals(gaps, open), 1e-10);
    assertSameWaits(new LosingQueue(arrivals, bounded), new GeneralArrivals(gaps, bounded), 1e-10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void abandonmentTooSlowToNoticeChangesNothing(int seed) {
    Random random = random(seed);
    Arrivals arrivals = arrivals(random);
    int servers = 1 + random.nextInt(4);
    double mean = Math.min(0.6, load(random)) * servers / arrivals.rate;
    TimeLaw service = seed % 2 == 0 ? law("erlang", mean, 3) : law("hyperexponential", mean, 1.2);
    assertSameWaits(
        new PatientQueue(arrivals, new Station(service, servers, NONE, 0)),
        new LosingQueue(arrivals, new Station(service, servers, NONE, 1e-30)),
        1e-10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDeterministicServerAtDeparturesAndAtFixedTimes(int seed) {
    Random random = random(seed);
    Arrivals arrivals = arrivals(random);
    Station station =
        new Station(law("deterministic", load(random) / arrivals.rate, 1), 1, NONE, 0);
    assertSame(new GeneralService(arrivals, station), new DeterministicService(arrivals, station));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theRenewalEquationMeetsItsTolerance(int seed) {
    Random random = random(seed);
    Arrivals arrivals = Arrivals.of(PhaseType.exponential(0.2 + 0.75 * random.nextDouble()));
    Station erlang = new Station(law("erlang", 1, 1 + random.nextInt(6)), 1, NONE, 0);
    assertSameWaits(new PatientQueue(arrivals, erlang), new GeneralService(arrivals, erlang), 1e-6);
    Station fixed = new Station(law("deterministic", 1, 1), 1, NONE, 0);
    assertSameWaits(
        new DeterministicService(arrivals, fixed), new GeneralService(arrivals, fixed), 1e-6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMeanIsTheIntegralOfTheTailAndTheFlowsBalance(int seed) {
    Random random = random(seed);
    Arrivals arrivals = arrivals(random);
    int servers = 1 + random.nextInt(3);
    TimeLaw service = law("erlang", (0.5 + random.nextDouble()) * servers / arrivals.rate, 2);
    Station station =
        new Station(service, servers, seed % 2 == 0 ? NONE : servers + seed, 0.3 / service.mean);
    QueueModel model = new LosingQueue(arrivals, station);
    Solution measures = measures(model);
    double entering = arrivals.rate * (1 - measures.number(Info.LOSS_PROBABILITY));
    assertClose(measures.number(Info.MEAN_WAIT), integral(model, false), 1e-10);
    assertClose(measures.number(Info.MEAN_LEVEL), entering * integral(model, true), 1e-10);
    assertClose(
        measures.number(Info.UTILIZATION) * servers / service.mean,
        entering * (1 - measures.number(Info.ABANDON_PROBABILITY)),
        1e-12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMeanUnderAHeavyTailIsThatOfALightOneWithTwoMomentsAlike(int seed) {
    // Phases that do not change the rates of the batches leave a compound Poisson process.
    Random random = random(seed);
    double[] batches = {random.nextDouble() / 4, 0, random.nextDouble() / 8};
    Matrix plain = Matrix.row(-Vectors.sum(batches), batches[0], 0, batches[2]);
    Matrix phased = Matrix.zeros(2, 8);
    for (int i = 0; i < 2; i++) {
      double change = 0.1 + random.nextDouble();
      phased.set(i, i, plain.get(0, 0) - change);
      phased.set(i, 1 - i, change);
      phased.set(i, 2, batches[0]);
      phased.set(i, 6 + i, batches[2]);
    }
    TimeLaw heavy =
        seed % 2 == 0
            ? law("pareto", 1, 2.1 + random.nextDouble() / 4)
            : law("lognormal", 1, 1 + 3 * random.nextDouble());
    Solution expected =
        measures(
            new PatientQueue(
                Arrivals.of(plain, CHECK),
                new Station(law("hyperexponential", 1, heavy.variation), 1, NONE, 0)));
    Solution found =
        measures(new GeneralService(Arrivals.of(phased, CHECK), new Station(heavy, 1, NONE, 0)));
    assertClose(expected.number(Info.MEAN_WAIT), found.number(Info.MEAN_WAIT), 1e-11);
    assertClose(
        expected.number(Info.DELAY_PROBABILITY), found.number(Info.DELAY_PROBABILITY), 1e-11);
  }

  /** Integrates by the trapezoid rule in the logarithm of the time. */
  private static double integral(QueueModel model, boolean isSojourn) {
    double step = 0.2;
    double[] times =
        IntStream.range(-160, 25)
            .mapToDouble(k -> model.station.service.mean * Math.exp(k * step))
            .toArray();
    return step * Vectors.dot(times, model.wait(isSojourn, 1e-6, new Warnings()).tails(times));
  }

  private static void assertSameWaits(QueueModel expected, QueueModel found, double relative) {
    assertSame(expected, found);
    double[] times =
        DoubleStream.of(0, 0.01, 0.5, 1, 2.25, 7, 20)
            .map(time -> time * found.station.service.mean)
            .toArray();
    Warnings warnings = new Warnings();
    for (boolean isSojourn : new boolean[] {false, true}) {
      double[] tails = found.wait(isSojourn, relative, warnings).tails(times);
      double[] exact = expected.wait(isSojourn, relative, warnings).tails(times);
      IntStream.range(0, times.length).forEach(k -> assertClose(exact[k], tails[k], relative));
    }
    assertTrue(warnings.isEmpty());
  }

  private static void assertSame(QueueModel expected, QueueModel found) {
    double[] exact = expected.lengths(0, LEVELS);
    double[] lengths = found.lengths(0, LEVELS);
    int count = (int) Math.min(LEVELS, found.station.capacity) + 1;
    for (int n = 0; n < count; n++) {
      assertClose(exact[n], lengths[n], 1e-11);
    }
    assertClose(
        Vectors.sum(exact, count, exact.length),
        Vectors.sum(lengths, count, lengths.length),
        1e-11);
    Solution measures = measures(found);
    Solution known = measures(expected);
    for (Info field :
        List.of(
            Info.MEAN_LEVEL,
            Info.MEAN_WAIT,
            Info.DELAY_PROBABILITY,
            Info.LOSS_PROBABILITY,
            Info.UTILIZATION)) {
      assertClose(known.number(field), measures.number(field), 1e-11);
    }
  }

  private static void assertClose(double expected, double found, double relative) {
    assertEquals(expected, found, relative * Math.max(expected, 1e-250));
  }

  private static Solution measures(QueueModel model) {
    return model.measures().addTo(new Solution(""), model.station);
  }

  private static Random random(int seed) {
    return new Random(0x9E3779B97F4A7C15L * (seed + 1));
  }

  private static double load(Random random) {
    return random.nextInt(4) == 0 ? 1e-4 : 0.2 + 0.7 * random.nextDouble();
  }

  private static TimeLaw law(String name, double mean, double parameter) {
    return TimeLaw.of(name, Matrix.row(mean, parameter), CHECK);
  }

  private static Arrivals arrivals(Random random) {
    int size = 1 + random.nextInt(3);
    Matrix blocks = Matrix.zeros(size, size * (2L + random.nextInt(3)));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < blocks.cols(); j++) {
        blocks.set(
            i,
            j,
            j != i && (j / size == 1 || random.nextBoolean())
                ? Math.pow(random.nextDouble(), 2) + 0.01
                : 0);
      }
      blocks.set(i, i, -blocks.rowSum(i));
    }
    return Arrivals.of(blocks, CHECK);
  }
}
