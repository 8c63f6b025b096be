package blockgth.events;

import static blockgth.runtime.Messages.error;

import blockgth.input.Time;
import blockgth.input.Tolerances;
import blockgth.linalg.Indices;
import blockgth.runtime.Fault;
import blockgth.runtime.Messages;
import blockgth.runtime.Progress;
import blockgth.runtime.Warnings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A breadth-first search of the states within some bounds, which can go on when those widen. */
final class StateSearch {
  /** Larger batches gain nothing, and their tables would fill a small heap. */
  private static final int BATCH_NUMBERS = 1 << 19;

  final EventSystem system;
  final StateTable states;
  final TransitionList transitions;
  final BitSet expanded = new BitSet();

  /** What ended the last search before its bounds. No search goes on after that. */
  Optional<RuntimeException> fault = Optional.empty();

  private final boolean keepsEvents;
  private final EventTable table;
  private final Lookahead lookahead;
  private final Warnings warnings;
  private final int[] state;
  private final int[] next;
  private final int[] change;

  /** Each state's level, or NONE until the user's function has given it. */
  private int[] levels = new int[16];

  // The states that wait to be expanded, from the head on, and those that lie beyond the bounds.
  private int[] queue = new int[16];
  private int head;
  private int queued;
  private final BitSet beyond = new BitSet();
  private Bounds bounds = (values, level) -> false;

  /** For each variable, how it first fell below 0. */
  private final String[] firstFalls;

  /** Takes whether to remember the event behind each transition. */
  StateSearch(EventSystem system, boolean keepsEvents, Warnings warnings) {
    this(system, keepsEvents, warnings, new double[system.count]);
  }

  private StateSearch(EventSystem system, boolean keepsEvents, Warnings warnings, double[] floors) {
    this.system = system;
    this.keepsEvents = keepsEvents;
    this.warnings = warnings;
    int width = system.start.length;
    states = new StateTable(width);
    transitions = new TransitionList(keepsEvents);
    table = new EventTable(system, floors);
    lookahead = new Lookahead(states);
    state = new int[width];
    next = new int[width];
    change = new int[width];
    firstFalls = new String[width];
    discovered(states.add(system.start), system.start);
    beyond.set(0);
  }

  /**
   * Expands all states within the bounds that the start reaches through such states. Returns this,
   * or a new search if the rates so far have turned out wrong.
   */
  StateSearch widenedTo(Bounds wider) {
    for (StateSearch search = this;
        ;
        search = new StateSearch(system, keepsEvents, warnings, table.floors)) {
      if (search.run(wider)) {
        return search;
      }
    }
  }

  int level(int number) {
    return levels[number];
  }

  /** Returns the mean change of level from each state that has been expanded. */
  double[] drifts() {
    double[] drifts = new double[states.count()];
    transitions.byTarget((i, j, rate) -> drifts[i] += rate * (levels[j] - levels[i]));
    return drifts;
  }

  /** Returns the lowest level among the states beyond the bounds, if there are any. */
  OptionalInt lowestBeyond() {
    return beyond.stream().map(this::level).min();
  }

  /** Returns a sentence on how a variable became negative, or nothing if it has not. */
  String howItFell(int variable) {
    return firstFalls[variable] == null ? "" : " " + firstFalls[variable];
  }

  /** Returns false if the search must start again. */
  private boolean run(Bounds wider) {
    bounds = wider;
    int[] waiting = beyond.stream().toArray();
    beyond.clear();
    head = 0;
    queued = 0;
    Arrays.stream(waiting).forEach(number -> offer(number, states.read(number, next)));
    try {
      while (head < queued && !table.isOutdated) {
        Progress.report("exploring state", states.count(), 0);
        expandBatch();
      }
    } catch (RuntimeException e) {
      Progress.stopIfInterrupted();
      fault = Optional.of(e);
    }
    // An error too may stem from a branch that a function took for a whole batch.
    return table.isConfirmed();
  }

  private void expandBatch() {
    StateTable batch = waitingBatch();
    boolean guesses = lookahead.extend(batch);
    boolean hasGuessedWell = table.evaluate(batch, guesses);
    if (!hasGuessedWell) {
      batch = waitingBatch();
      table.evaluate(batch, false);
    }
    int first = head;
    for (; head < queued && !table.isOutdated; head++) {
      int row = batch.find(states.read(queue[head], state));
      if (row < 0) {
        break;
      }
      try {
        expand(queue[head], row);
      } catch (Fault e) {
        table.check(state, row, true);
        throw e;
      }
      table.check(state, row, false);
    }
    if (guesses && head < queued) {
      lookahead.used(hasGuessedWell ? head - first : 0);
    }
  }

  /** The start is in every batch, so that a function of one state at a time shows at once. */
  private StateTable waitingBatch() {
    StateTable batch = new StateTable(states.width);
    batch.add(system.start);
    int most = 2 + BATCH_NUMBERS / table.columns;
    for (int at = head; at < queued && batch.count() < most; at++) {
      batch.add(states.read(queue[at], next));
    }
    return batch;
  }

  private void expand(int number, int row) {
    if (levels[number] == Indices.NONE) {
      levels[number] = table.level(state, row, () -> howItArose(number));
      if (!bounds.admit(state, levels[number])) {
        beyond.set(number);
        return;
      }
    }
    double total = 0;
    for (int event = 0; event < system.count && !table.isOutdated; event++) {
      double rate = table.rate(state, row, event, this::falls);
      total += rate;
      if (rate > 0) {
        table.move(state, row, event, change, next);
        int known = states.count();
        int target = states.add(next);
        if (target == known) {
          discovered(target, number, event);
        }
        transitions.add(event, target, rate);
      }
    }
    if (system.time == Time.DISCRETE && total > 1 + Tolerances.TYPING) {
      throw error("notStochastic.outcomes", system.describe(state), total);
    } else if (system.time == Time.DISCRETE && total > 1 + Tolerances.ROUNDING) {
      warnings.add("rowSums.outcomes", system.describe(state), total);
    }
    transitions.endRow(number);
    expanded.set(number);
  }

  private void discovered(int target, int source, int event) {
    discovered(target, next);
    lookahead.saw(change);
    for (int k = 0; k < next.length; k++) {
      if (next[k] < 0 && state[k] >= 0 && firstFalls[k] == null) {
        firstFalls[k] =
            Messages.text("cause.fell", event, system.variable(k), system.describe(state));
      }
    }
    boolean isFull = states.count() > system.mostStates();
    if (system.hasLevel
        && (isFull || states.count() % (system.patience() + 1) == 0)
        && IntStream.range(0, target).filter(i -> levels[i] == levels[source]).count()
            > target / 8) {
      throw error(
          "tooLarge.level",
          levels[source],
          system.describe(state),
          target,
          howItArose(source),
          falls());
    } else if (isFull) {
      throw error("tooLarge.states", system.mostStates(), system.describe(next), event, falls());
    }
  }

  private void discovered(int number, int[] values) {
    levels = number == levels.length ? Arrays.copyOf(levels, 2 * number) : levels;
    long sum = 0;
    for (int value : values) {
      sum += Math.abs((long) value);
    }
    levels[number] = system.hasLevel ? Indices.NONE : (int) Math.min(sum, Integer.MAX_VALUE - 1);
    offer(number, values);
  }

  private void offer(int number, int[] values) {
    if (levels[number] != Indices.NONE && !bounds.admit(values, levels[number])) {
      beyond.set(number);
    } else {
      queue = queued == queue.length ? Arrays.copyOf(queue, 2 * queued) : queue;
      queue[queued++] = number;
    }
  }

  private String falls() {
    return IntStream.range(0, firstFalls.length)
        .mapToObj(this::howItFell)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private String howItArose(int number) {
    return transitions
        .firstInto(number)
        .map(
            way ->
                " "
                    + Messages.text(
                        "cause.arose", way[1], system.describe(states.read(way[0], next))))
        .orElse("");
  }

  /** Says which states to expand. */
  @FunctionalInterface
  interface Bounds {
    boolean admit(int[] state, int level);
  }
}
