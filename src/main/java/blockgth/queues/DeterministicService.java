package blockgth.queues;

import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.queues.laws.ArrivalCounts;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.waits.DeterministicWait;
import blockgth.queues.waits.Wait;
import blockgth.result.Solution;
import blockgth.runtime.Memory;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.gig1.Gig1Model;
import blockgth.structured.mg1.Mg1Model;
import java.util.Optional;

/**
 * Markovian arrivals at servers that all take the same time D. Whoever is present after D either
 * waited or has arrived since (Crommelin, 1932), so the number who wait is a chain of GI/G/1 type.
 */
final class DeterministicService extends QueueModel {
  private final Arrivals arrivals;
  private final JumpBlocks counts;

  /** Each level holds as many numbers as there are servers. */
  private final Mg1Model model;

  DeterministicService(Arrivals arrivals, Station station) {
    super(station);
    this.arrivals = arrivals;
    counts = new ArrivalCounts(arrivals, station.service).during(0);
    if (counts.lumped) {
      throw Memory.shortage("Listing the arrivals within a service takes too many steps");
    }
    BlockRow near = BlockRow.zeros(arrivals.size, arrivals.size, station.servers + 1L);
    Entries.place(near.matrix, 0, 0, counts.blocks.range(0, near.count()).matrix);
    JumpBlocks jumps = counts.from(near.count());
    model =
        new Gig1Model(Time.DISCRETE, near, (exact, margin) -> jumps, Optional.empty(), 1).grouped();
  }

  @Override
  String method() {
    return "the chain at multiples of the service time, by Ramaswami";
  }

  @Override
  double[] lengths(double tolerance, long last) {
    Solution waiting = solved(model, tolerance, last / station.servers);
    double[] lengths = withArrivals(byNumber(waiting), counts);
    lengths[lengths.length - 1] += waiting.number(Info.TAIL_MASS);
    return lengths;
  }

  @Override
  Measures measures() {
    Solution waiting = solved(model, 0, 0);
    Matrix few = byNumber(waiting);
    int servers = station.servers;
    double[] many = arrivalPhaseMasses(model, arrivals.size);
    // The rate of delayed customers, given the phase and the arrivals that it takes to fill the
    // servers.
    BlockRow filling = counts.blocks.suffixSums().times(arrivals.rates);
    double delayed = Vectors.dot(many, filling.block(0).rowSums());
    for (int n = 0; n < servers; n++) {
      delayed += Vectors.dot(few.copyOfRow(n), filling.blockOrZero(servers - n).rowSums());
    }
    // A batch that finds servers free may still not fit them.
    BlockRow beyond = BlockRow.unstacked(arrivals.atLeast, 1).suffixSums();
    for (int free = 1; free < Math.min(servers + 1L, beyond.count()); free++) {
      for (int n = 0; n <= servers - free; n++) {
        double[] found =
            Products.of(few.copyOfRow(n), counts.blocks.blockOrZero(servers - free - n));
        delayed += Vectors.dot(found, beyond.block(free).copyOfRow(0));
      }
    }
    return new Measures(
        waiting.number(Info.MEAN_LEVEL),
        arrivals.rate * station.service.mean,
        arrivals.rate,
        delayed,
        0);
  }

  @Override
  Wait wait(boolean isSojourn, double tolerance, Warnings warnings) {
    Wait wait =
        new DeterministicWait(
            arrivals.rate, station.service.mean, station.servers, this::waitingUpTo);
    return isSojourn ? wait.plus(station.service.mean) : wait;
  }

  @Override
  void addChain(Solution solution) {
    if (station.servers == 1) {
      new DepartureChain(arrivals, station.service).addTo(solution);
    }
  }

  private double[] waitingUpTo(long last) {
    Solution waiting = solved(model, Vectors.SMALLEST_PROMISED, last / station.servers);
    return Matrix.beside(waiting.matrix(Info.PROBABILITIES), waiting.matrix(Info.TAIL_MASS))
        .copyOfRow(0);
  }

  private Matrix byNumber(Solution waiting) {
    double[] pi = waiting.row(Info.PROBABILITIES);
    return Matrix.over(pi, 0, pi.length / arrivals.size, arrivals.size);
  }
}
