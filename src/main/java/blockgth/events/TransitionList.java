package blockgth.events;

import blockgth.linalg.EntrySink;
import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Transitions, source by source, in pages, so that growing never copies them. */
final class TransitionList {
  /** Small beside the heap, and large enough that the lists of pages stay short. */
  private static final int PAGE = 1 << 14;

  private final List<int[]> targets = new ArrayList<>();
  private final List<double[]> rates = new ArrayList<>();

  /** The event behind each transition; empty unless that is asked for. */
  private final List<int[]> events = new ArrayList<>();

  private final boolean keepsEvents;
  private int[] sources = new int[16];
  private int[] ends = new int[16];
  private int rows;
  private int stored;

  TransitionList(boolean keepsEvents) {
    this.keepsEvents = keepsEvents;
  }

  int stored() {
    return stored;
  }

  /** Adds a transition to the row that is open. It counts once the row is ended. */
  void add(int event, int target, double rate) {
    if (stored % PAGE == 0) {
      SparseMatrix.requireRoom(rows, (double) stored + rows + PAGE);
      targets.add(new int[PAGE]);
      rates.add(new double[PAGE]);
      events.add(new int[keepsEvents ? PAGE : 0]);
    }
    if (keepsEvents) {
      events.get(stored / PAGE)[stored % PAGE] = event;
    }
    targets.get(stored / PAGE)[stored % PAGE] = target;
    rates.get(stored / PAGE)[stored++ % PAGE] = rate;
  }

  void endRow(int source) {
    if (rows == ends.length) {
      ends = Arrays.copyOf(ends, 2 * rows);
      sources = Arrays.copyOf(sources, 2 * rows);
    }
    sources[rows] = source;
    ends[rows++] = stored;
  }

  /** Emits each rate with its source and its target, which may be the same. */
  void byTarget(EntrySink sink) {
    emit(targets, sink);
  }

  /** Emits each rate with its source and its event. */
  void byEvent(EntrySink sink) {
    emit(events, sink);
  }

  /** Returns the source and the event of the first transition into a state. */
  Optional<int[]> firstInto(int target) {
    for (int row = 0, at = 0; row < rows; row++) {
      for (; at < ends[row]; at++) {
        if (targets.get(at / PAGE)[at % PAGE] == target) {
          return Optional.of(new int[] {sources[row], events.get(at / PAGE)[at % PAGE]});
        }
      }
    }
    return Optional.empty();
  }

  private void emit(List<int[]> columns, EntrySink sink) {
    Progress.stopIfInterrupted();
    for (int row = 0, at = 0; row < rows; row++) {
      for (; at < ends[row]; at++) {
        sink.add(sources[row], columns.get(at / PAGE)[at % PAGE], rates.get(at / PAGE)[at % PAGE]);
      }
    }
  }
}
