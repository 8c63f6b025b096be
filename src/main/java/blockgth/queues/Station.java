package blockgth.queues;

import static blockgth.runtime.Messages.error;

import blockgth.queues.laws.PhaseType;
import blockgth.queues.laws.TimeLaw;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import java.util.Optional;
import org.apache.commons.numbers.core.Sum;

/** The servers of a queue, with their service, the room and the patience of those who wait. */
public final class Station {
  final TimeLaw service;
  final int servers;

  /** It counts those in service, and may be infinite. */
  final double capacity;

  final double abandonRate;

  public Station(TimeLaw service, long servers, double capacity, double abandonRate) {
    if (!(capacity >= servers)) {
      throw error("badOption.capacity", capacity, servers);
    }
    Memory.requireArray((double) servers + 2, Messages.fill("A queue with {} servers", servers));
    this.service = service;
    this.servers = (int) servers;
    this.capacity = capacity;
    this.abandonRate = abandonRate;
  }

  /** Returns whether everyone enters, and stays until served. */
  boolean keepsAll() {
    return Double.isInfinite(capacity) && abandonRate == 0;
  }

  /** Returns the mean number of busy servers over their number, if all arrivals were served. */
  double load(double arrivalRate) {
    return arrivalRate * service.mean / servers;
  }

  /** Returns 1 minus that load, without the rounding of the product. */
  double spare(double arrivalRate) {
    return Sum.of(servers).addProduct(-arrivalRate, service.mean).getAsDouble() / servers;
  }

  Optional<PhaseType> ownService(boolean isSojourn) {
    return isSojourn ? Optional.of(service.phaseType()) : Optional.empty();
  }
}
