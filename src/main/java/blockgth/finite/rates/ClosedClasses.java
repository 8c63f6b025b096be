package blockgth.finite.rates;

import blockgth.linalg.Indices;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Which states communicate, from the pattern of the transitions alone. */
public final class ClosedClasses {
  /** Keeps a message to a line or two. */
  private static final int MOST_LISTED = 6;

  /** Stands for the end of a state that can reach more than one. */
  private static final int SEVERAL = -2;

  private ClosedClasses() {}

  /** Returns the closed classes, each in ascending order, ordered by their first state. */
  public static List<int[]> of(Rates rates) {
    int n = rates.size();
    if (rates.isPlainlyIrreducible()) {
      return Collections.singletonList(Vectors.range(0, n));
    }
    int[] component = components(rates);
    boolean[] open = new boolean[n];

    for (int state = 0; state < n; state++) {
      Progress.stopIfInterrupted();

      for (int slot = 0; slot < rates.sourceSlots(state); slot++) {
        int source = rates.source(state, slot);
        if (source >= 0 && component[source] != component[state]) {
          open[component[source]] = true;
        }
      }
    }
    Arrays.setAll(component, state -> open[component[state]] ? Indices.NONE : component[state]);
    return Indices.groups(component);
  }

  /** Returns the given states and all from which the chain can get to one of them. */
  public static BitSet reaching(Rates rates, int... states) {
    BitSet set = new BitSet();
    Arrays.stream(states).forEach(set::set);
    return reaching(rates, set);
  }

  public static BitSet reaching(Rates rates, BitSet states) {
    return reaching(rates, states, new BitSet());
  }

  /** Returns those that can do so without entering one of the avoided states, which are others. */
  public static BitSet reaching(Rates rates, BitSet states, BitSet avoided) {
    BitSet found = (BitSet) avoided.clone();
    int[] queue = Arrays.copyOf(states.stream().toArray(), rates.size() - avoided.cardinality());
    int count = states.cardinality();
    found.or(states);
    for (int head = 0; head < count && count < queue.length; head++) {
      Progress.stopIfInterrupted();
      for (int slot = 0; slot < rates.sourceSlots(queue[head]); slot++) {
        int source = rates.source(queue[head], slot);
        if (source >= 0 && !found.get(source)) {
          found.set(source);
          queue[count++] = source;
        }
      }
    }
    found.andNot(avoided);
    return found;
  }

  /** Returns the states, in ascending order, that the chain can get to from the given ones. */
  public static int[] reachedFrom(Rates rates, int[] states) {
    Rates reversed =
        rates instanceof DenseRates
            ? rates.similar(
                rates.size(), sink -> rates.forEach((i, j, rate) -> sink.add(j, i, rate)))
            : ChainRates.of(rates.sparse().transposed());
    return reaching(reversed, states).stream().toArray();
  }

  /** Returns the states that a nonnegative matrix leads to from the given ones, and those. */
  public static BitSet reachedFrom(Matrix moves, BitSet states) {
    return reaching(ChainRates.of(moves.transposed()), states);
  }

  /**
   * Returns, for each state, the place of the one end that it can reach, or a negative number. Each
   * end stands for another closed class.
   */
  public static int[] onlyEnds(Rates rates, int[] ends) {
    int n = rates.size();
    int[] endOf = Indices.placesIn(ends, n);
    // A state is queued when it gets an end, and again when it gets a second.
    int[] queue = Arrays.copyOf(ends, 2 * n);
    int most = ends.length == 1 ? n : 2 * n - ends.length;
    for (int head = 0, count = ends.length; head < count && count < most; head++) {
      Progress.stopIfInterrupted();
      int state = queue[head];
      for (int slot = 0; slot < rates.sourceSlots(state); slot++) {
        int source = rates.source(state, slot);
        if (source >= 0 && endOf[source] != SEVERAL && endOf[source] != endOf[state]) {
          endOf[source] = endOf[source] == Indices.NONE ? endOf[state] : SEVERAL;
          queue[count++] = source;
        }
      }
    }
    return endOf;
  }

  public static String describe(List<int[]> classes) {
    StringBuilder text = new StringBuilder();
    for (int[] states : classes.subList(0, Math.min(MOST_LISTED, classes.size()))) {
      text.append(text.length() > 0 ? ", [" : "[");
      for (int i = 0; i < Math.min(MOST_LISTED, states.length); i++) {
        text.append(i > 0 ? " " : "").append(Messages.index(states[i]));
      }
      text.append(states.length > MOST_LISTED ? " ...]" : "]");
    }
    return text.append(classes.size() > MOST_LISTED ? ", ..." : "").toString();
  }

  /** Numbers each state's class, so that no transition leads to a lower one (Tarjan, 1972). */
  public static int[] components(Rates rates) {
    int n = rates.size();
    int[] component = Indices.none(n);
    int[] visit = new int[n];
    int[] low = new int[n];
    int[] nextSlot = new int[n];
    int[] path = new int[n];
    int[] waiting = new int[n];
    int visits = 0;
    int waitingCount = 0;
    int classes = 0;
    for (int root = 0; root < n; root++) {
      path[0] = root;
      int depth = visit[root] == 0 ? 1 : 0;
      while (depth > 0) {
        int state = path[depth - 1];
        if (visit[state] == 0) {
          Progress.stopIfInterrupted();
          visit[state] = ++visits;
          low[state] = visits;
          waiting[waitingCount++] = state;
        }
        if (nextSlot[state] < rates.sourceSlots(state)) {
          int source = rates.source(state, nextSlot[state]++);
          if (source >= 0 && visit[source] == 0) {
            path[depth++] = source;
          } else if (source >= 0 && component[source] < 0) {
            low[state] = Math.min(low[state], visit[source]);
          }
          continue;
        }
        while (low[state] == visit[state] && component[state] < 0) {
          component[waiting[--waitingCount]] = classes;
        }
        classes += low[state] == visit[state] ? 1 : 0;
        if (--depth > 0) {
          low[path[depth - 1]] = Math.min(low[path[depth - 1]], low[state]);
        }
      }
    }
    return component;
  }
}
