package blockgth.events;

import static blockgth.runtime.Messages.error;

import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What the user's functions give for a batch of states, checked as it is read. */
final class EventTable {
  final int columns;

  /** For each event, the rate up to which it is taken for 0. */
  final double[] floors;

  /** Whether the states so far came from rates that have turned out wrong. */
  boolean isOutdated;

  private final EventSystem system;
  private final SpotChecks checks;

  /** Where each event's change starts in a row of results, or -1 for a constant one. */
  private final int[] changeAt;

  // For each event: its largest rate so far, and the largest that was of rounding size beside that.
  private final double[] largest;
  private final double[] suspects;

  private Matrix results;

  EventTable(EventSystem system, double[] floors) {
    this.system = system;
    this.floors = floors;
    largest = new double[floors.length];
    suspects = new double[floors.length];
    int width = system.start.length;
    changeAt = new int[system.changes.rows()];
    IntStream.Builder functionAt = IntStream.builder();
    IntStream.range(0, changeAt.length).forEach(functionAt);
    int column = changeAt.length;
    for (int event = 0; event < changeAt.length; event++) {
      changeAt[event] = Double.isNaN(system.changes.get(event, 0)) ? column : -1;
      for (int k = 0; k < width && changeAt[event] >= 0; k++, column++) {
        functionAt.add(changeAt.length + event);
      }
    }
    columns = column;
    checks =
        new SpotChecks(
            system.functions,
            system.singly,
            functionAt.build().toArray(),
            2 * changeAt.length,
            width);
  }

  /** Takes the next batch, and returns false if it held guesses for which a function failed. */
  boolean evaluate(StateTable batch, boolean isGuess) {
    int known = system.singly.cardinality();
    Optional<Matrix> found = system.functions.evaluate(batch.toMatrix(), system.singly, isGuess);
    isOutdated |= system.singly.cardinality() > known;
    results = found.orElse(results);
    return found.isPresent();
  }

  /** Has a row compared with calls on its state alone, now and then or if it is suspect. */
  void check(int[] state, int row, boolean isSuspect) {
    isOutdated |= !checks.note(state, results, row, isSuspect);
  }

  /** Returns whether all that was read holds. */
  boolean isConfirmed() {
    return !isOutdated && checks.agree();
  }

  /** Takes what an error may add about the way to this state. */
  double rate(int[] state, int row, int event, Supplier<String> origin) {
    double rate = results.get(row, event);
    largest[event] = rate > largest[event] ? rate : largest[event];
    if (Math.abs(rate) <= Tolerances.ROUNDING * largest[event] && Double.isFinite(rate)) {
      suspects[event] = Math.max(suspects[event], rate);
      return rate > floors[event] ? rate : 0;
    } else if (rate < 0 && suspects[event] > floors[event]) {
      // A rate such as 0.9 - 0.3 * n missed 0 by rounding, and so led here.
      floors[event] = suspects[event];
      isOutdated = true;
      return 0;
    } else if (!(rate >= 0 && Double.isFinite(rate))) {
      throw error("badInput.rate", event, rate, system.describe(state), origin.get());
    }
    return rate;
  }

  /** Writes the change that an event makes, and the state that it leads to. */
  void move(int[] state, int row, int event, int[] change, int[] next) {
    for (int k = 0; k < next.length; k++) {
      double step =
          changeAt[event] < 0
              ? system.changes.get(event, k)
              : results.get(row, changeAt[event] + k);
      step = step == (int) step ? step : Tolerances.nearlyWhole(step);
      change[k] = (int) step;
      next[k] = state[k] + change[k];
      if (next[k] != state[k] + step) {
        throw error("badInput.change", event, system.variable(k), system.describe(state), step);
      }
    }
  }

  int level(int[] state, int row, Supplier<String> origin) {
    double level = Tolerances.nearlyWhole(results.get(row, system.count));
    if (!(level >= 0 && level == (int) level)) {
      throw error("badInput.level", level, system.describe(state), origin.get());
    }
    return (int) Math.min(level, Integer.MAX_VALUE - 1.0);
  }
}
