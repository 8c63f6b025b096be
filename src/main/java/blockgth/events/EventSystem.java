package blockgth.events;

import static blockgth.runtime.Messages.error;

import blockgth.input.Time;
import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.runtime.Messages;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A model as its user states it: a start, and events with their rates and changes. */
public final class EventSystem {
  /** What a user gets who names no limit. */
  private static final long DEFAULT_MOST_STATES = 10_000_000;

  // A model that shows no end is followed for so many states, which takes seconds: if its functions
  // take many states at once, and if some take one.
  private static final int PATIENCE = 1 << 20;
  private static final int PATIENCE_SINGLY = 1 << 17;

  final int[] start;
  final Events functions;
  final Time time;

  /** One row per event: its change if that is constant, and otherwise NaN. */
  final Matrix changes;

  final int count;

  /** Whether one more row follows the events, whose rate is the level of the state. */
  final boolean hasLevel;

  /** The functions that take one state at a time: the rates, then the changes. */
  final BitSet singly = new BitSet();

  private final Optional<Long> cap;
  private final Optional<String[]> names;

  /** Takes the names of the variables, if they have any, with spaces between them. */
  public EventSystem(
      double[] origin,
      Optional<String> names,
      Matrix changes,
      Events functions,
      boolean hasLevel,
      boolean isVectorized,
      Time time,
      Optional<Long> cap) {
    this.names = names.map(text -> text.split(" ", -1));
    this.changes = changes;
    this.functions = functions;
    this.hasLevel = hasLevel;
    this.time = time;
    this.cap = cap;
    count = changes.rows() - (hasLevel ? 1 : 0);
    singly.set(0, 2 * changes.rows(), !isVectorized);
    double[] whole = Arrays.stream(origin).map(Tolerances::nearlyWhole).toArray();
    if (Arrays.stream(whole).anyMatch(value -> value != (int) value)) {
      throw error("badInput.origin", describe(whole));
    }
    start = Arrays.stream(whole).mapToInt(value -> (int) value).toArray();
  }

  long mostStates() {
    return cap.orElse(DEFAULT_MOST_STATES);
  }

  /** Returns for how many states a model is followed that seems to have no end. */
  long patience() {
    return cap.orElse(
        (long) (singly.isEmpty() || functions.isQuick() ? PATIENCE : PATIENCE_SINGLY));
  }

  String variable(int index) {
    return names.map(all -> all[index]).orElse("variable " + Messages.index(index));
  }

  String describe(int[] state) {
    return describe(Arrays.stream(state).asDoubleStream().toArray());
  }

  private String describe(double[] state) {
    return IntStream.range(0, state.length)
        .mapToObj(k -> names.map(all -> all[k] + "=").orElse("") + Messages.fill("{}", state[k]))
        .collect(Collectors.joining(" ", "[", "]"));
  }
}
