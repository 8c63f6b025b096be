package blockgth.queues;

import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.waits.RenewalWait;
import blockgth.queues.waits.Wait;
import blockgth.result.Solution;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.levels.Extent;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.mg1.Lbca;
import blockgth.structured.mg1.Mg1Model;
import blockgth.structured.mg1.Mg1Stationary;
import java.util.Arrays;
import java.util.Optional;

/**
 * Markovian arrivals at one server with any law of service. A random time is reached from the
 * departures by what has arrived since. A capacity makes their chain its natural LBCA.
 */
final class GeneralService extends QueueModel {
  /** So many levels take about a second, and are worth it if they meet the tolerance. */
  private static final long FARTHER_CAP = 100_000;

  /** With phases a level costs more, and so many must do where the tolerance is out of reach. */
  private static final long NEARER_CAP = 2000;

  private final Arrivals arrivals;
  private final DepartureChain chain;
  private final Mg1Model model;
  private final int size;

  /** The law at departures, under a capacity. */
  private final Optional<double[]> bounded;

  private final double[] boundedLengths;

  GeneralService(Arrivals arrivals, Station station) {
    super(station);
    this.arrivals = arrivals;
    size = arrivals.size;
    chain = new DepartureChain(arrivals, station.service);
    model = chain.model();
    bounded =
        station.keepsAll()
            ? Optional.empty()
            : Optional.of(
                Lbca.of(model, (long) station.capacity - 1, Optional.empty(), false)
                    .row(Info.PROBABILITIES));
    boundedLengths =
        bounded
            .map(left -> Arrays.copyOf(atRandomTime(left, 0), left.length / size + 2))
            .orElse(new double[0]);
  }

  @Override
  String method() {
    return "the chain at departures, by " + (bounded.isPresent() ? "natural LBCA" : "Ramaswami");
  }

  @Override
  double[] lengths(double tolerance, long last) {
    if (bounded.isPresent()) {
      return boundedLengths;
    }
    Solution departures = solved(model, tolerance, last);
    return atRandomTime(departures.row(Info.PROBABILITIES), departures.number(Info.TAIL_MASS));
  }

  @Override
  Measures measures() {
    if (bounded.isPresent()) {
      double[] left = bounded.get();
      double rate = 1 / cycle(left);
      return Measures.of(
          lengths(0, 0),
          1,
          rate,
          rate * Vectors.sum(left, size, left.length),
          rate * overflow(left));
    }
    Solution departures = solved(model, 0, 0);
    double[] idle = idle(departures.row(Info.PROBABILITIES));
    double delayed = departures.number(Info.TAIL_MASS);
    // Those who wait during a service were there at its start, or have come since.
    double before =
        Math.max(0, departures.number(Info.MEAN_LEVEL) - delayed) + beyondPlace(1, idle);
    double[] starting =
        Vectors.addInPlace(
            Mg1Stationary.phaseMasses(model), Products.of(idle, arrivals.blocks.from(1).sum()));
    JumpBlocks elapsed = chain.counts.elapsed(1);
    double[] since = JumpBlocks.moment(elapsed.blocks.from(1)).addInPlace(elapsed.excess).rowSums();
    double waiting =
        Double.isInfinite(station.service.variation)
            ? Double.POSITIVE_INFINITY
            : arrivals.rate * (before * station.service.mean + Vectors.dot(starting, since));
    return new Measures(
        waiting, station.load(arrivals.rate), arrivals.rate, arrivals.rate * delayed, 0);
  }

  @Override
  Wait wait(boolean isSojourn, double tolerance, Warnings warnings) {
    return new RenewalWait(
        station.service, station.load(arrivals.rate), isSojourn, tolerance, warnings);
  }

  @Override
  long defaultCap(Extent extent) {
    if (!station.keepsAll() || !station.service.isHeavy()) {
      return super.defaultCap(extent);
    }
    // Far out, the queue is long because of one long service.
    double far =
        station.service.general.get().beyond(arrivals.rate, FARTHER_CAP / 2, 1)
            / (1 - station.load(arrivals.rate));
    long usual = LevelLimit.defaultCap(size, false);
    if (arrivals.isPoisson()) {
      return extent.isMetBy(far) ? FARTHER_CAP : usual;
    }
    return extent.isMetBy(far) ? usual : NEARER_CAP;
  }

  @Override
  void addChain(Solution solution) {
    if (station.keepsAll()) {
      chain.addTo(solution);
    }
  }

  private double[] atRandomTime(double[] left, double beyond) {
    int count = left.length / size;
    if (arrivals.isPoisson()) {
      // Arrivals see the time averages, and those who enter see what departures leave.
      double[] lengths = Arrays.copyOf(left, count + 1);
      lengths[count] = station.keepsAll() ? beyond : overflow(left);
      return Vectors.divideInPlace(lengths, station.keepsAll() ? 1 : 1 + lengths[count]);
    }
    Matrix starts = starts(left);
    double[] lengths = withArrivals(starts.rows(0, count), chain.counts.elapsed(count));
    lengths[0] = Vectors.sum(idle(left));
    lengths[count] += (beyond + starts.rowSum(count)) * station.service.mean;
    return Vectors.divideInPlace(lengths, cycle(left));
  }

  /** Returns how many are present as a service starts; the last row has all larger batches. */
  private Matrix starts(double[] left) {
    int count = left.length / size;
    Matrix starts = Matrix.over(Arrays.copyOf(left, left.length + size), 0, count + 1, size);
    starts.rows(0, 1).fill(0);
    for (int batch : arrivals.batches) {
      Products.addTo(
          starts.rows(Math.min(batch, count), 1),
          Matrix.row(idle(left)),
          arrivals.blocks.block(batch));
    }
    return starts;
  }

  /** Returns the mean number lost between two departures, as the sum of each service's overflow. */
  private double overflow(double[] left) {
    int capacity = left.length / size;
    JumpBlocks counts = chain.counts.during(capacity);
    Matrix starts = starts(left);
    // Block r is the mean number beyond the first r.
    BlockRow beyond = counts.blocks.times(Vectors.ones(size)).from(1).suffixSums().suffixSums();
    double lost = beyondPlace(capacity, idle(left));
    for (int present = 1; present <= capacity; present++) {
      double[] own =
          Vectors.addInPlace(
              beyond.blockOrZero(capacity - present).rowSums(), counts.excess.rowSums());
      lost += Vectors.dot(starts.copyOfRow(present), own);
    }
    return lost;
  }

  /** Returns the mean number who come after so many in the batch that ends an idle period. */
  private double beyondPlace(int place, double[] idle) {
    double[] reaching = Products.of(arrivals.atLeast, idle);
    return Vectors.sum(reaching, Math.min(place, reaching.length), reaching.length);
  }

  /** Returns the mean idle time between two departures, by phase. */
  private double[] idle(double[] left) {
    return Products.of(Arrays.copyOf(left, size), chain.idle);
  }

  private double cycle(double[] left) {
    return station.service.mean + Vectors.sum(idle(left));
  }
}
