package blockgth;

import blockgth.info.Info;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.question.Options;
import blockgth.question.Question;
import blockgth.result.Solution;
import blockgth.runtime.Wording;
import java.util.List;
import java.util.function.Supplier;

/**
 * A first-come, first-served queue, by its arrivals and its service. Immutable: each option returns
 * a new queue. It is checked by each question, since only all options together make it stable.
 */
public final class NamedQueue extends Options {
  private NamedQueue(Supplier<Arguments> description) {
    super(description);
  }

  /** Returns one server without a limit on the queue, for independent gaps between arrivals. */
  public static NamedQueue of(Law gaps, Law service) {
    return served(() -> Inputs.present("gaps", gaps).as(Key.ARRIVAL_LAW, Key.ARRIVALS), service);
  }

  /** Returns that for a Markovian arrival process D0, D1, ..., in which Dk brings k customers. */
  public static NamedQueue of(List<double[][]> arrivals, Law service) {
    return served(() -> Blocks.ofList("the arrivals", arrivals).asArrivals(), service);
  }

  public NamedQueue servers(int count) {
    return with(Key.SERVERS, count);
  }

  /** Limits the customers present, those in service included. */
  public NamedQueue capacity(int customers) {
    return with(Key.CAPACITY, customers);
  }

  /** Sets the rate at which each waiting customer gives up. */
  public NamedQueue abandonRate(double rate) {
    return with(Key.ABANDON_RATE, rate);
  }

  /** Makes the tails and their inverses those of the time until a customer leaves. */
  public NamedQueue sojourn() {
    return with(Key.SOJOURN, 1);
  }

  /**
   * Returns the law of the number present at a random time: all of a finite queue, or as much as
   * leaves less than 1e-12 beyond. {@link Result#number} gives the measures, such as {@link
   * Info#LOSS_PROBABILITY}.
   */
  public Distribution length() {
    return new Distribution(Result.of(Question.QUEUE_LENGTH, () -> argumentsOf(this)));
  }

  /** Returns the given levels of that law. */
  public Distribution length(Levels levels) {
    return new Distribution(
        Result.of(Question.QUEUE_LENGTH, () -> argumentsOf(this).with(argumentsOf(levels))));
  }

  /** Returns as the row {@link Info#VALUES} the probability of waiting longer than each time. */
  public Result waitTails(double... times) {
    return waits(times, Arguments.NONE);
  }

  /** Does so to a relative error, which counts under a service without exact tails. */
  public Result waitTails(double[] times, double tolerance) {
    return waits(times, Wording.JAVA.guard(() -> Arguments.NONE.with(Key.TOL, tolerance)));
  }

  /**
   * Returns as the row {@link Info#VALUES} the least time at which the tail falls to each value.
   */
  public Result waitQuantiles(double... tails) {
    return waits(tails, Arguments.NONE.with(Key.INVERSE, 1));
  }

  /** Does so from tails with the given relative error. */
  public Result waitQuantiles(double[] tails, double tolerance) {
    return waits(
        tails,
        Wording.JAVA.guard(() -> Arguments.NONE.with(Key.INVERSE, 1).with(Key.TOL, tolerance)));
  }

  /**
   * Returns the chain of one server with Markovian arrivals, and no capacity or abandonment: in
   * continuous time for phase-type service, and otherwise from departure to departure.
   */
  public Mg1Chain chain() {
    Arguments queue = argumentsOf(this);
    Solution solved =
        Result.of(Question.QUEUE_LENGTH, () -> queue.with(Key.LEVELS, 0).with(Key.WITH_INFO, 1))
            .solution;
    if (!solved.has(Info.A)) {
      throw Wording.JAVA.error("unsupported.chain");
    }
    Arguments rest =
        solved.has(Info.BOUNDARY)
            ? Arguments.NONE.with(Key.BOUNDARY, solved.matrix(Info.BOUNDARY))
            : queue;
    return new Mg1Chain(
        () ->
            rest.with(Key.A, solved.matrix(Info.A))
                .with(Key.B, solved.matrix(Info.B))
                .with(Key.CHECKED, 1));
  }

  private static NamedQueue served(Supplier<Arguments> arrivals, Law service) {
    return new NamedQueue(
        () ->
            arrivals
                .get()
                .with(Inputs.present("service", service).as(Key.SERVICE_LAW, Key.SERVICE)));
  }

  private NamedQueue with(Key key, double value) {
    return new NamedQueue(() -> argumentsOf(this).with(key, value));
  }

  private Result waits(double[] asked, Arguments options) {
    if (Inputs.present("The list of times", asked).length == 0) {
      throw Wording.JAVA.error("badSize.noTime");
    }
    return Result.of(
        Question.WAITING_TIME, () -> argumentsOf(this).with(options).with(Key.TIMES, asked));
  }
}
