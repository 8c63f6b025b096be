package blockgth.structured.dependent;

import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The states that a level-dependent chain can get to from level 0, as far as it has been read. */
final class Reachability {
  private final LevelRows rows;
  private final BitSet reached = new BitSet();

  /** The targets of the states that have been passed but not reached; a way down may yet do so. */
  private final Map<Integer, int[]> waiting = new HashMap<>();

  private final Map<Integer, RuntimeException> faults = new HashMap<>();
  private int faultsKnownBelow;

  Reachability(LevelRows rows) {
    this.rows = rows;
    reached.set(0, rows.row(0).size);
  }

  boolean isReached(int state) {
    return reached.get(state);
  }

  /** Returns the phases reached in any of the given levels that are as large as the last. */
  BitSet phases(int from, int last) {
    BitSet phases = new BitSet();
    for (int level = Math.max(0, from); level <= last; level++) {
      if (rows.size(level) == rows.size(last)) {
        phases.or(reached.get(rows.start(level), rows.start(level + 1)));
      }
    }
    return phases;
  }

  /** Follows the transitions out of a level, and returns the fault of a state that they reach. */
  Optional<RuntimeException> pass(int level) {
    rows.row(level + rows.up);
    LevelRow row = rows.row(level);
    for (; faultsKnownBelow <= level + rows.up; faultsKnownBelow++) {
      int first = rows.start(faultsKnownBelow);
      rows.row(faultsKnownBelow).faults.forEach((phase, fault) -> faults.put(first + phase, fault));
    }
    int own = rows.start(level);
    for (int k = rows.down + 1; k < row.blocks.length; k++) {
      int target = level + k - rows.down;
      Optional<RuntimeException> misfit = row.misfit(k, rows.size(target));
      if (misfit.isPresent()
          && !row.full(k).isZero()
          && row.faults.isEmpty()
          && !phases(level, level).isEmpty()) {
        return rows.row(target).firstFault().map(Optional::of).orElse(misfit);
      } else if (misfit.isPresent()) {
        Matrix fitting = Matrix.zeros(row.size, rows.size(target));
        fitting.columns(0, 1).assign(Matrix.column(row.blocks[k].rowSums()));
        row.blocks[k] = fitting;
      }
      dropNoiseIntoFaults(row, k, rows.row(target));
    }
    Matrix[] full = new Matrix[row.blocks.length];
    for (int state = reached.nextClearBit(own);
        state < own + row.size;
        state = reached.nextClearBit(state + 1)) {
      waiting.put(state, unreachedTargets(row, full, state - own));
    }
    Optional<RuntimeException> fault = Optional.empty();
    for (int phase = 0; phase < row.size && !fault.isPresent(); phase++) {
      if (reached.get(own + phase) && !waiting.containsKey(own + phase)) {
        fault = enter(unreachedTargets(row, full, phase));
      }
    }
    return fault;
  }

  /** A rate such as 0.9 - 0.3 * n misses 0 by rounding, and is negative from the next level on. */
  private void dropNoiseIntoFaults(LevelRow row, int k, LevelRow target) {
    if (!target.faults.isEmpty() && row.blocks[k].rows() > 0) {
      Matrix block = row.full(k).copy();
      double noise = rows.rounding() * row.scale;
      target.faults.keySet().forEach(phase -> block.columns(phase, 1).dropBelow(noise));
      row.blocks[k] = block;
    }
  }

  /** Takes the full copies of the blocks that have been needed so far. */
  private int[] unreachedTargets(LevelRow row, Matrix[] full, int phase) {
    int[] targets = {};
    int count = 0;
    for (int k = 0; k < row.blocks.length; k++) {
      Entries block = row.blocks[k];
      int first = block.rows() == 0 ? 0 : rows.start(row.level + k - rows.down);
      for (int state = reached.nextClearBit(first);
          state < first + block.cols();
          state = reached.nextClearBit(state + 1)) {
        full[k] = full[k] == null ? row.full(k) : full[k];
        if (full[k].get(phase, state - first) > 0) {
          targets = count < targets.length ? targets : Arrays.copyOf(targets, 2 * count + 1);
          targets[count++] = state;
        }
      }
    }
    return count == targets.length ? targets : Arrays.copyOf(targets, count);
  }

  private Optional<RuntimeException> enter(int[] targets) {
    Deque<int[]> open = new ArrayDeque<>(1);
    for (int[] states = targets; states != null; states = open.poll()) {
      for (int state : states) {
        if (faults.containsKey(state)) {
          return Optional.of(faults.get(state));
        } else if (!reached.get(state) && waiting.containsKey(state)) {
          open.add(waiting.remove(state));
        }
        reached.set(state);
      }
    }
    return Optional.empty();
  }
}
