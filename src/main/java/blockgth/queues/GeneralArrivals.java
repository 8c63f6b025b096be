package blockgth.queues;

import static blockgth.runtime.Messages.error;

import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.laws.PhaseType;
import blockgth.queues.laws.TimeLaw;
import blockgth.queues.waits.PhaseWait;
import blockgth.queues.waits.Wait;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.JumpLaw;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.levels.BoundarySolver;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.mg1.Lbca;
import blockgth.structured.passage.RMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;

/**
 * Any law of gaps at exponential servers, by the number that an arrival finds. The chain rises one
 * at a time, so its parts above and below the last free server are solved apart.
 */
final class GeneralArrivals extends QueueModel {
  /** A power of the geometric ratio counts for nothing below this. */
  private static final double NEGLIGIBLE = 1e-20;

  private static final int FIRST_LENGTH = 256;

  /** So many steps in a gap take seconds to list and to solve for. */
  private static final int LAST_LENGTH = 1 << 22;

  private final TimeLaw gaps;
  private final int servers;
  private final GapDepartures departures;

  // Without a capacity: the ratio of successive probabilities, and 1 minus it.
  private double ratio;
  private double fall;

  /** What an arrival finds: all of it under a capacity, or else up to the last free server. */
  private final double[] found;

  private final double idle;

  GeneralArrivals(TimeLaw gaps, Station station) {
    super(station);
    this.gaps = gaps;
    servers = station.servers;
    departures = new GapDepartures(gaps, station);
    double[] upper = station.keepsAll() ? geometric() : bounded();
    double[] entered = Arrays.copyOf(upper, upper.length - (station.keepsAll() ? 0 : 1));
    entered[entered.length - 1] += station.keepsAll() ? 0 : upper[entered.length];
    Matrix fromFull = departures.after(Vectors.ones(1));
    Matrix fromUpper = departures.after(entered);
    double[] lower = lower(fromFull.copyOfRow(0), fromUpper.copyOfRow(0), upper[0]);
    double last = lower[servers - 1];
    double total = upper[0] * Vectors.sum(lower, 0, servers - 1) + last;
    found = new double[servers - 1 + (station.keepsAll() ? 1 : upper.length)];
    Arrays.setAll(
        found,
        n -> n < servers ? lower[n] / total * upper[0] : last / total * upper[n - servers + 1]);
    Sum empty = Sum.of(last / total * fromUpper.get(1, 0));
    GapDepartures.thin(
        fromFull.copyOfRow(1), (start, n, time) -> empty.add(n == 0 ? found[start - 1] * time : 0));
    idle = empty.getAsDouble() / gaps.mean;
  }

  @Override
  String method() {
    return "the chain at arrivals, by "
        + (station.keepsAll() ? "its matrix-geometric tail" : "natural LBCA");
  }

  /** The flows up and down between two numbers are equal. */
  @Override
  double[] lengths(double tolerance, long last) {
    long top = found.length - 1L;
    if (station.keepsAll()) {
      double needed = tolerance == 0 ? Double.POSITIVE_INFINITY : Math.log(tolerance) / logRatio();
      top = (long) Math.max(servers, Math.min((double) last, servers + 1 + needed));
    }
    double[] lengths = new double[LevelLimit.requireRoom(1, 1, top, 0) + 2];
    double offered = station.service.mean / gaps.mean;
    lengths[0] = idle;
    for (int n = 1; n <= top; n++) {
      lengths[n] = offered / Math.min(n, servers) * finding(n - 1);
    }
    lengths[lengths.length - 1] = station.keepsAll() ? offered / servers * finding(top) / fall : 0;
    return lengths;
  }

  @Override
  Measures measures() {
    double rate = 1 / gaps.mean;
    if (station.keepsAll()) {
      double delay = finding(servers) / fall;
      return new Measures(
          station.load(rate) * delay / fall, rate * station.service.mean, rate, rate * delay, 0);
    }
    int full = found.length - 1;
    return Measures.of(
        lengths(0, 0),
        servers,
        rate * Vectors.sum(found, 0, full),
        rate * Vectors.sum(found, servers, full),
        rate * found[full]);
  }

  @Override
  Wait wait(boolean isSojourn, double tolerance, Warnings warnings) {
    double rate = servers / station.service.mean;
    if (station.keepsAll()) {
      double[] delay = {finding(servers) / fall};
      return PhaseWait.weighted(
          Matrix.zeros(1, 1),
          new double[] {rate * fall},
          Vectors.ones(1),
          delay,
          station.ownService(isSojourn));
    }
    double[] entering = Arrays.copyOf(found, found.length - 1);
    Vectors.divideInPlace(entering, Vectors.sum(entering));
    Matrix seen = Matrix.over(entering, servers, entering.length - servers, 1);
    return PhaseWait.inLine(
        seen,
        Vectors.sum(entering, 0, servers),
        Matrix.zeros(1, 1),
        Matrix.row(rate),
        0,
        station.ownService(isSojourn));
  }

  private double finding(long n) {
    return n < found.length
        ? found[(int) n]
        : found[servers - 1] * Math.exp((double) (n - servers + 1) * logRatio());
  }

  private double logRatio() {
    return ratio < fall ? Math.log(ratio) : Math.log1p(-fall);
  }

  /** Returns the law of those who find one server free or none, as far as it bears on the rest. */
  private double[] geometric() {
    for (int length = FIRST_LENGTH; length <= LAST_LENGTH; length *= 4) {
      BlockRow steps = new BlockRow(Matrix.row(departures.listed(length)), 1);
      if (JumpBlocks.moment(steps.from(2)).get(0, 0) <= steps.matrix.get(0, 0)) {
        continue; // The longer gaps are what keeps the queue stable.
      }
      RMatrix rate =
          new RMatrix(
              new RepeatingRows(
                  Time.DISCRETE, steps.range(0, 2), JumpLaw.listed(steps.from(2)), 1, 1, () -> ""));
      ratio = rate.r.get(0, 0);
      fall = 1 / rate.series().get(0, 0);
      double needed = Math.log(NEGLIGIBLE) / logRatio() + 3;
      if (needed < length || steps.matrix.get(0, steps.count() - 1) <= Vectors.TINY) {
        return IntStream.range(0, (int) Math.min(needed, length))
            .mapToDouble(r -> r == 0 ? fall : fall * Math.exp(r * logRatio()))
            .toArray();
      }
    }
    throw error("tooLarge.gapSteps", LAST_LENGTH);
  }

  /** Counted by the free places, that part is the chain of M/G/1 with the two times exchanged. */
  private double[] bounded() {
    Arrivals services = Arrivals.of(PhaseType.exponential(servers / station.service.mean));
    long places = (long) station.capacity - servers + 1;
    double[] free =
        Lbca.of(new DepartureChain(services, gaps).model(), places, Optional.empty(), false)
            .row(Info.PROBABILITIES);
    return IntStream.range(0, free.length).mapToDouble(r -> free[free.length - 1 - r]).toArray();
  }

  /** Returns the law of those who find a free server. */
  private double[] lower(double[] fromFull, double[] fromUpper, double share) {
    if (share == 0 || servers == 1) {
      double[] last = new double[servers];
      last[servers - 1] = 1;
      return last;
    }
    return BoundarySolver.stationary(
        SparseMatrix.collect(
            servers,
            servers,
            sink -> {
              Matrix.row(fromUpper)
                  .columns(0, servers)
                  .forEach((one, n, flow) -> sink.add(servers - 1, n, flow / share));
              GapDepartures.thin(
                  fromFull.clone(), (start, n, chance) -> sink.add(start - 1, n, chance));
            }));
  }
}
