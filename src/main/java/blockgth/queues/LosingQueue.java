package blockgth.queues;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.laws.ServerPhases;
import blockgth.queues.waits.PhaseWait;
import blockgth.queues.waits.Wait;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.numbers.core.Sum;

/**
 * Markovian arrivals at phase-type servers, with a capacity or abandonment. Either way a finite
 * chain holds all that counts: it ends at the capacity, or where the mass has become negligible.
 */
final class LosingQueue extends QueueModel {
  /** The last level's mass, as a share of the smallest tail that is wanted. */
  private static final double NEGLIGIBLE = 1e-18;

  /** A tail of the wait is first taken to be at least this. */
  private static final double USUAL_TAIL = 1e-13;

  /** The foreseen last level is this much rarer than needed, so that one solve mostly does. */
  private static final double MARGIN = 1e-4;

  /** Doubles for each transition, as the generator is built and ordered. */
  private static final int PER_TRANSITION = 4;

  /** The last level is foreseen to one part in so many. */
  private static final int STRIDES = 4096;

  private final Arrivals arrivals;
  private final int servers;
  private MarkovLevels levels;
  private double[] pi;
  private double[] masses;

  LosingQueue(Arrivals arrivals, Station station) {
    super(station);
    this.arrivals = arrivals;
    servers = station.servers;
  }

  @Override
  String method() {
    return "block GTH on the queue's finite chain";
  }

  @Override
  double[] lengths(double tolerance, long last) {
    deepen(
        tolerance,
        () -> {
          double tail = 0;
          int level = levels.top;
          for (; level > 0 && (level > last || tail + masses[level] < tolerance); level--) {
            tail += masses[level];
          }
          return tail;
        });
    return masses;
  }

  @Override
  Measures measures() {
    deepen(USUAL_TAIL, () -> Vectors.sum(masses, servers + 1, masses.length));
    double[] rates = rates();
    return Measures.of(
        masses,
        servers,
        rates[0] + rates[1],
        rates[1],
        levels.top == station.capacity ? rates[2] : 0);
  }

  @Override
  Wait wait(boolean isSojourn, double tolerance, Warnings warnings) {
    deepen(USUAL_TAIL, () -> USUAL_TAIL);
    return times -> {
      for (; ; ) {
        double[] tails = inLine(isSojourn).tails(times);
        double least = Arrays.stream(tails).min().orElse(1);
        if (!deepen(least, () -> least)) {
          return tails;
        }
      }
    };
  }

  /** Returns the rates of the customers who are served at once, who wait, and who are lost. */
  private double[] rates() {
    Sum[] sums = {Sum.create(), Sum.create(), Sum.create()};
    for (int level = 0; level <= levels.top; level++) {
      double[] reaching = levels.reaching(pi, level);
      for (int k = 1; k <= reaching.length; k++) {
        sums[level + k <= servers ? 0 : level + k <= levels.top ? 1 : 2].add(reaching[k - 1]);
      }
    }
    return Arrays.stream(sums).mapToDouble(Sum::getAsDouble).toArray();
  }

  private Wait inLine(boolean isSojourn) {
    double[] rates = rates();
    Matrix seen = Matrix.zeros((long) levels.top - servers, levels.turns.rows());
    for (int level = levels.firstDelaying(); level < levels.top; level++) {
      int free = Math.max(0, servers - level);
      int count = Math.min(arrivals.largestBatch, levels.top - level) - free;
      Products.addTo(
          seen.rows(level + free - servers, count),
          arrivals.atLeast.rows(free, count),
          levels.filled(pi, level).transposed());
    }
    double entering = rates[0] + rates[1];
    return PhaseWait.inLine(
        seen.scaleInPlace(1 / entering),
        rates[0] / entering,
        levels.changes,
        levels.turns,
        station.abandonRate,
        station.ownService(isSojourn));
  }

  /**
   * Raises the last level until it is negligible beside a tail, and returns whether it had to. A
   * loss needs all up to the capacity, unless that underflows.
   */
  private boolean deepen(double expected, DoubleSupplier tail) {
    boolean loses = Double.isFinite(station.capacity);
    boolean hasRisen = false;
    while (levels == null
        || (levels.top < station.capacity
            && masses[levels.top]
                > Math.max(Vectors.TINY, loses ? 0 : NEGLIGIBLE * tail.getAsDouble()))) {
      double waiting =
          Math.max(
              foreseen(loses ? 0 : NEGLIGIBLE * expected),
              levels == null ? 0 : 2.0 * (levels.top - servers));
      solve(Math.min(station.capacity, servers + waiting));
      hasRisen = true;
    }
    return hasRisen;
  }

  /**
   * Returns after how many waiting places the mass would fall to a share under Poisson arrivals.
   */
  private double foreseen(double share) {
    double serving = servers / station.service.mean;
    double overload = Math.max(0, arrivals.rate - serving);
    double places = Math.ceil(overload > 0 ? overload / station.abandonRate : 0);
    double left = -Math.log(MARGIN) - Math.log(Math.max(Vectors.TINY, share));
    while (left > 0 && places < Math.min(station.capacity, Memory.LONGEST_ARRAY)) {
      double stride = 1 + Math.floor(places / STRIDES);
      places += stride;
      left -= stride * Math.log((serving + places * station.abandonRate) / arrivals.rate);
    }
    return places + 2.0 * arrivals.largestBatch;
  }

  private void solve(double top) {
    int phases = station.service.phases;
    double states =
        arrivals.size
            * (ServerPhases.count(phases + 1, servers)
                + (top - servers) * ServerPhases.count(phases, servers));
    Memory.requireArray(
        PER_TRANSITION * states * (2 + Math.min(phases, servers) + arrivals.batches.length),
        Messages.fill("The chain of {} states, up to {} customers,", states, top));
    levels = new MarkovLevels(arrivals, station, (int) top);
    pi = levels.stationary(Optional.empty());
    masses = levels.masses(pi);
  }
}
