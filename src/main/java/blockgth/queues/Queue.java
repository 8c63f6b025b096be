package blockgth.queues;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.input.Tolerances;
import blockgth.linalg.Vectors;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.laws.ServerPhases;
import blockgth.queues.laws.TimeLaw;
import blockgth.result.Solution;
import blockgth.runtime.Fault;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A queue by name, which chooses the chain that solves it. */
public final class Queue {
  /**
   * An Erlang law with more phases is quicker as a general one, where that is offered. Empirical.
   */
  private static final int MOST_ERLANG_PHASES = 32;

  /** Finding G holds about so many blocks at once, beside those of the batches. */
  private static final int BLOCKS_FOR_G = 12;

  final Station station;
  private final Optional<TimeLaw> gaps;
  private final Optional<Arrivals> process;

  public Queue(TimeLaw gaps, Station station) {
    this(Optional.of(gaps), Optional.empty(), 1 / gaps.mean, station);
  }

  public Queue(Arrivals process, Station station) {
    this(Optional.empty(), Optional.of(process), process.rate, station);
  }

  private Queue(
      Optional<TimeLaw> gaps, Optional<Arrivals> process, double arrivalRate, Station station) {
    this.gaps = gaps;
    this.process = process;
    this.station = station;
    double load = station.load(arrivalRate);
    if (station.keepsAll() && load >= 1 - 4 * Vectors.EPS) {
      double enough = Math.floor(Tolerances.nearlyWhole(load * station.servers)) + 1;
      throw error(
          "unstable.load", load, arrivalRate, station.service.mean, station.servers, enough);
    }
  }

  /** Returns the chain at the departures of one server with a general law. */
  public DepartureChain departures() {
    if (arrivalPhases() == 0 || !station.service.general.isPresent()) {
      throw error("badInput.chainFormat", "The struct");
    }
    return new DepartureChain(arrivals(), station.service);
  }

  private Arrivals arrivals() {
    return process.orElseGet(() -> Arrivals.of(gaps.get().phaseType()));
  }

  /** Answers a question. A lack of room is told with the number of phases that caused it. */
  Solution solve(boolean wantsWait, Function<QueueModel, Solution> question) {
    TimeLaw service = station.service;
    boolean isPatient = station.abandonRate == 0;
    boolean isOneServer = station.servers == 1 && isPatient;
    if (isPatient
        && service.phases == 1
        && (arrivalPhases() == 0 || gaps.filter(Queue::isLong).isPresent())) {
      return question.apply(new GeneralArrivals(gaps.get(), station));
    } else if (arrivalPhases() > 0
        && service.phases > 0
        && !(isOneServer && isLong(service) && !wantsWait)) {
      double phases = arrivalPhases() * ServerPhases.count(service.phases, station.servers);
      return within(
          phases,
          () ->
              station.keepsAll()
                  ? new PatientQueue(arrivals(), station)
                  : new LosingQueue(arrivals(), station),
          question);
    }
    requireOffered(wantsWait);
    if (service.isDeterministic() && (station.servers > 1 || wantsWait)) {
      return within(
          (double) arrivalPhases() * station.servers,
          () -> new DeterministicService(arrivals(), station),
          question);
    }
    return within(arrivalPhases(), () -> new GeneralService(arrivals(), station), question);
  }

  private Solution within(
      double phases, Supplier<QueueModel> model, Function<QueueModel, Solution> question) {
    try {
      int blocks = BLOCKS_FOR_G + 3 * process.map(own -> own.largestBatch).orElse(1);
      Memory.require(station.keepsAll() ? blocks * phases * phases : blocks * phases, "Solving it");
      return question.apply(model.get());
    } catch (Fault e) {
      throw e.id == ErrorId.TOO_LARGE && phases > 1
          ? error("tooLarge.phases", phases, e.getMessage())
          : e;
    }
  }

  private void requireOffered(boolean wantsWait) {
    String name = station.service.name;
    boolean isDeterministic = station.service.isDeterministic();
    String offer = "";
    if (arrivalPhases() == 0) {
      offer =
          Messages.text(
              station.service.phases == 1 ? "offer.patientArrivals" : "offer.phases",
              gaps.get().name,
              name);
    } else if (station.abandonRate > 0) {
      offer = Messages.text("offer.patient", name);
    } else if (station.servers > 1 && !(isDeterministic && station.keepsAll())) {
      offer =
          isDeterministic
              ? Messages.text("offer.noCapacity")
              : Messages.text("offer.oneServer", name);
    } else if (wantsWait
        && !(station.keepsAll() && arrivalPhases() == 1 && arrivals().isPoisson())) {
      offer = Messages.text("offer.wait", name);
    }
    if (!offer.isEmpty()) {
      throw error("unsupported.queue", offer);
    }
  }

  private int arrivalPhases() {
    return process.map(own -> own.size).orElseGet(() -> gaps.get().phases);
  }

  private static boolean isLong(TimeLaw law) {
    return law.phases > MOST_ERLANG_PHASES && law.general.isPresent();
  }
}
