package blockgth.finite.events;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.linalg.Matrix;
import blockgth.result.InfoField;
import blockgth.result.Solution;
import blockgth.runtime.Messages;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** The generator on all states that a start can reach, by a breadth-first search. */
public final class EventChain {
  /** What a user gets who names no limit. */
  public static final long DEFAULT_MOST_STATES = 10_000_000;

  /** Larger batches gain nothing, and their tables would fill a small heap. */
  private static final int BATCH_NUMBERS = 1 << 19;

  private final Matrix changes;

  /** Where each event's change starts in a row of results, or -1 for a constant one. */
  private final int[] changeAt;

  private final int columns;
  private final long mostStates;
  private final StateTable states;
  private final Lookahead lookahead;
  private final int[] change;
  private final int[] next;

  private final TransitionList transitions = new TransitionList();

  private EventChain(Matrix changes, long mostStates) {
    this.changes = changes;
    this.mostStates = mostStates;
    int width = changes.cols();
    changeAt = new int[changes.rows()];
    int column = changes.rows();
    for (int event = 0; event < changeAt.length; event++) {
      changeAt[event] = Double.isNaN(changes.get(event, 0)) ? column : -1;
      column += changeAt[event] < 0 ? 0 : width;
    }
    columns = column;
    states = new StateTable(width);
    lookahead = new Lookahead(states);
    change = new int[width];
    next = new int[width];
  }

  /**
   * Returns the fields MATRIX and STATES.
   *
   * @param changes one row per event: its change if that is constant, and otherwise NaN
   */
  public static Solution of(double[] start, Matrix changes, Events events, long mostStates) {
    if (Arrays.stream(start).anyMatch(value -> value != (int) value)) {
      throw error(
          ErrorId.BAD_INPUT, "The start is {}. Give a row of whole numbers.", describe(start));
    }
    EventChain chain = new EventChain(changes, mostStates);
    chain.states.add(Arrays.stream(start).mapToInt(value -> (int) value).toArray());
    for (int head = 0; head < chain.states.count(); ) {
      Progress.report("exploring state", head, 0);
      head = chain.expandFrom(head, events);
    }
    return new Solution("breadth-first search")
        .with(InfoField.MATRIX, chain.transitions.surrender())
        .with(InfoField.STATES, chain.states.toMatrix());
  }

  /** Evaluates one batch, and returns the first state that is still to be expanded. */
  private int expandFrom(int first, Events events) {
    StateTable batch = batchFrom(first);
    boolean guesses = lookahead.extend(batch);
    Optional<Matrix> table = events.evaluate(batch.toMatrix(), guesses);
    int head = first;
    if (!table.isPresent()) {
      batch = batchFrom(first);
    }
    Matrix results =
        table.isPresent() ? table.get() : events.evaluate(batch.toMatrix(), false).get();
    int[] state = new int[states.width];
    for (; head < states.count(); head++) {
      int row = batch.find(states.read(head, state));
      if (row < 0) {
        break;
      }
      expand(head, state, results, row);
    }
    if (guesses) {
      lookahead.used(table.isPresent() ? head - first : 0);
    }
    return head;
  }

  /** The start is in every batch, so that a function of one state at a time shows at once. */
  private StateTable batchFrom(int first) {
    StateTable batch = new StateTable(states.width);
    batch.add(states.read(0, next));
    for (int state = first;
        state < states.count() && batch.count() < 2 + BATCH_NUMBERS / columns;
        state++) {
      batch.add(states.read(state, next));
    }
    return batch;
  }

  private void expand(int number, int[] state, Matrix results, int row) {
    for (int event = 0; event < changeAt.length; event++) {
      double rate = results.get(row, event);
      if (!(rate >= 0 && Double.isFinite(rate))) {
        String text =
            "The rate of event {} is {} in state {}. Give finite rates of at least 0; a rate of 0"
                + " disables the event.";
        throw error(ErrorId.BAD_INPUT, text, event + 1, rate, describe(state));
      } else if (rate > 0) {
        int known = states.count();
        int target = states.add(successor(state, event, results, row));
        if (target == known) {
          lookahead.saw(change);
          requireRoom();
        }
        if (target != number) {
          transitions.add(target, rate);
        }
      }
    }
    transitions.endRow();
  }

  private int[] successor(int[] state, int event, Matrix results, int row) {
    for (int k = 0; k < next.length; k++) {
      double step =
          changeAt[event] < 0 ? changes.get(event, k) : results.get(row, changeAt[event] + k);
      change[k] = (int) step;
      next[k] = state[k] + change[k];
      if (next[k] != state[k] + step) {
        String text =
            "Event {} changes entry {} of state {} by {}. Give whole numbers that keep each entry"
                + " within 2e9.";
        throw error(ErrorId.BAD_INPUT, text, event + 1, k + 1, describe(state), step);
      }
    }
    return next;
  }

  private void requireRoom() {
    if (states.count() > mostStates) {
      throw error(
          ErrorId.TOO_LARGE,
          "The events reach more than {} states, such as {}. If a rate should be 0 there, give it a"
              + " factor such as (n < K) or (n > 0); otherwise raise 'MaxStates'.",
          mostStates,
          describe(next));
    }
  }

  private static String describe(int[] state) {
    return describe(Arrays.stream(state).asDoubleStream().toArray());
  }

  private static String describe(double[] state) {
    return Arrays.stream(state)
        .mapToObj(value -> Messages.fill("{}", value))
        .collect(Collectors.joining(" ", "[", "]"));
  }
}
