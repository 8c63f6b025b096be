package blockgth;

import static blockgth.runtime.Messages.error;

import blockgth.events.Events;
import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.question.Options;
import blockgth.question.Question;
import blockgth.runtime.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A model given by its events. Each setter changes and returns this builder. */
public final class EventModel {
  private final int[] start;
  private final List<ToDoubleFunction<int[]>> rates = new ArrayList<>();
  private final List<UnaryOperator<int[]>> changes = new ArrayList<>();
  private Supplier<Arguments> options = () -> Arguments.NONE;

  /** Starts a model in the given state, in continuous time. */
  public EventModel(int... start) {
    this.start = Inputs.present("start", start).clone();
    if (start.length == 0) {
      throw Wording.JAVA.error("badInput.none", "numbers in the start");
    }
  }

  /** Adds an event that adds a fixed change to the state. A rate of 0 disables it. */
  public EventModel on(ToDoubleFunction<int[]> rate, int... change) {
    int[] copy = Inputs.present("change", change).clone();
    return on(rate, state -> copy);
  }

  /** Adds an event whose change depends on the state. */
  public EventModel on(ToDoubleFunction<int[]> rate, UnaryOperator<int[]> change) {
    Inputs.present("change", change);
    rates.add(Inputs.present("rate", rate));
    changes.add(change);
    return this;
  }

  /** Gives each variable the name by which messages call it. */
  public EventModel named(String... names) {
    if (Inputs.present("names", names).length != start.length) {
      throw Wording.JAVA.error("badSize.names", names.length, start.length);
    }
    String text =
        Arrays.stream(names)
            .map(name -> Inputs.present("A name", name).replace(' ', '_'))
            .collect(Collectors.joining(" "));
    return with(given -> given.with(Key.NAMES, text));
  }

  /**
   * Sets the kind of time. In discrete time the rates are the probabilities of a step's outcomes.
   */
  public EventModel in(TimeKind time) {
    return with(Inputs.declared(time)::with);
  }

  /** Sets the number of states at which the search gives up. */
  public EventModel atMost(int states) {
    return with(given -> given.with(Key.MAX_STATES, states));
  }

  /** Returns the chain on the states that can be reached. The start is state 0. */
  public FiniteChain chain() {
    Result found = ask(Question.EVENT_CHAIN, rates, () -> Arguments.NONE);
    Arguments time =
        options
            .get()
            .text(Key.TIME)
            .map(name -> Arguments.NONE.with(Key.TIME, name))
            .orElse(Arguments.NONE);
    return new FiniteChain(
        found.solution.fields().get(Info.MATRIX),
        time,
        Optional.of(found.solution.matrix(Info.STATES)));
  }

  /** Returns the rate of each event in each state of that chain, with a row per state. */
  public double[][] rates() {
    return ask(Question.EVENT_CHAIN, rates, () -> Arguments.NONE.with(Key.MATRICES, 1))
        .matrix(Info.EVENT_RATES);
  }

  /**
   * Returns the long-run distribution, with the fields STATES and THROUGHPUT. The variables need no
   * bound, and the level is the sum of their absolute values.
   */
  public Distribution stationary(Levels levels) {
    return new Distribution(
        ask(Question.EVENT_STATIONARY, rates, () -> Options.argumentsOf(levels)));
  }

  /**
   * Returns that distribution by a level of one's own, which each value gives to finitely many
   * states.
   */
  public Distribution stationary(Levels levels, ToIntFunction<int[]> level) {
    List<ToDoubleFunction<int[]>> all = new ArrayList<>(rates);
    all.add(Inputs.present("level", level)::applyAsInt);
    return new Distribution(
        ask(
            Question.EVENT_STATIONARY,
            all,
            () -> Options.argumentsOf(levels).with(Key.HAS_LEVEL, 1)));
  }

  /**
   * Returns the distribution at each time, with the fields STATES and LOST_MASS. The variables need
   * no bound: the states that are left out have less than the tolerance.
   */
  public StateValues inTime(double[] times, double tolerance) {
    return new StateValues(
        ask(
            Question.EVENT_TRANSIENT,
            rates,
            () ->
                Arguments.NONE
                    .with(Key.TIMES, Inputs.present("times", times))
                    .with(Key.TOL, tolerance)));
  }

  private EventModel with(UnaryOperator<Arguments> setting) {
    Supplier<Arguments> before = options;
    options = () -> before.get().with(setting.apply(Arguments.NONE));
    return this;
  }

  /** Takes the rates, and after them the level if there is one. */
  private Result ask(
      Question question, List<ToDoubleFunction<int[]>> functions, Supplier<Arguments> more) {
    if (rates.isEmpty()) {
      throw Wording.JAVA.error("badInput.none", "events");
    }
    Matrix varying = Matrix.zeros(functions.size(), start.length);
    varying.rows(0, rates.size()).fill(Double.NaN);
    // Calls are cheap in Java, so the search's guesses at further states are declined.
    Events events =
        new Events() {
          @Override
          public Optional<Matrix> evaluate(Matrix states, BitSet singly, boolean isGuess) {
            return isGuess ? Optional.empty() : Optional.of(table(functions, states));
          }

          @Override
          public boolean isQuick() {
            return true;
          }
        };
    return Result.of(
        question,
        () ->
            options
                .get()
                .with(more.get())
                .with(events)
                .with(Key.ORIGIN, Inputs.numbers("start", start))
                .with(Key.CHANGES, varying)
                .with(Key.VECTORIZED, 0));
  }

  private Matrix table(List<ToDoubleFunction<int[]>> functions, Matrix states) {
    Matrix table =
        Matrix.zeros(states.rows(), functions.size() + (long) rates.size() * start.length);
    for (int row = 0; row < states.rows(); row++) {
      int[] state = Inputs.wholeNumbers(states.copyOfRow(row));
      for (int event = 0; event < functions.size(); event++) {
        table.set(row, event, functions.get(event).applyAsDouble(state.clone()));
        if (event < rates.size() && table.get(row, event) > 0) {
          int[] change = Inputs.present("A change", changes.get(event).apply(state.clone()));
          if (change.length != start.length) {
            throw error(
                "badSize.change", event, change.length, Arrays.toString(state), start.length);
          }
          for (int k = 0; k < change.length; k++) {
            table.set(row, functions.size() + event * start.length + k, change[k]);
          }
        }
      }
    }
    return table;
  }
}
