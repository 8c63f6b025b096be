package blockgth.structured.dependent;

import static blockgth.runtime.Messages.error;

import blockgth.finite.Stationary;
import blockgth.finite.elimination.RollingFront;
import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideMatrix;
import blockgth.linalg.wide.WideVector;
import blockgth.runtime.Progress;
import blockgth.runtime.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Block GTH, equation (2.7), on a level-dependent chain from level 0 upwards. Unlike the finite
 * solver it never starts anew, and keeps no blocks. On a queue with impatience and full blocks, a
 * whole call was measured at 5 times the speed of that solver for 2 phases, 7 for 20 and 25 for
 * 100.
 */
final class UpwardElimination {
  /** For larger levels, the products outweigh the host's work so far that threads pay. */
  private static final int LARGEST_ON_ONE_THREAD = 256;

  final LevelRows rows;
  final Reachability reachability;
  final RollingFront front = new RollingFront();

  /** The lowest level that is not eliminated. */
  private int next;

  private int passed;

  /** The distribution on that level, if the chain never leaves the levels up to it. */
  private Optional<double[]> closed = Optional.empty();

  UpwardElimination(LevelRows rows) {
    this.rows = rows;
    reachability = new Reachability(rows);
  }

  int next() {
    return next;
  }

  /** Returns whether the chain has turned out to be finite, with {@link #next} its last level. */
  boolean isClosed() {
    return closed.isPresent();
  }

  /**
   * Eliminates the levels below the given one, unless the chain ends before. Stops early at a level
   * that leads to a faulty one, and returns that fault; or when it should yield.
   */
  Optional<RuntimeException> advanceTo(long level, BooleanSupplier yields) {
    while (next < level && !isClosed() && !yields.getAsBoolean()) {
      Progress.report("eliminating level", next, 0);
      // The levels from which the chain may come back down are passed too.
      for (; passed <= next + rows.down; passed++) {
        Optional<RuntimeException> fault = reachability.pass(passed);
        if (fault.isPresent()) {
          return fault;
        }
      }
      int[] sources = states(rows.down);
      int[] targets = states(rows.up);
      int size = rows.size(next);
      WideMatrix entries = front.open(sources, targets);
      for (int k = -rows.down; k <= rows.up; k++) {
        Entries block = k < 0 ? rows.block(next - k, next) : rows.block(next, next + k);
        int top = sources.length - (rows.start(next + Math.max(0, -k) + 1) - rows.start(next));
        int left = targets.length - (rows.start(next + Math.max(0, k) + 1) - rows.start(next));
        entries.block(top, left, block.rows(), block.cols()).addTransitions(block, k == 0);
      }
      closed = closedClass(entries, size);
      if (!isClosed()) {
        if (rows.source.isHostBusy() && size <= LARGEST_ON_ONE_THREAD) {
          // A kernel's threads would wait for the core on which the host works.
          Workers.runAll(1, () -> task -> front.eliminate(size));
        } else {
          front.eliminate(size);
        }
        if (!yields.getAsBoolean()) {
          rows.forget(next);
        }
        next++;
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a multiple of the stationary vector, if the chain re-enters alike at all reached
   * states.
   */
  WideVector weights() {
    return substituted(state -> isReached(state) ? 1 : 0);
  }

  /** Returns whether the returned levels no longer depend on the state of re-entry. */
  boolean forgetsReentry(Estimate estimate, double allowed) {
    // Phases that only the unseen levels could lead to are in the end taken for transient.
    double nothing = estimate.isLastChance ? estimate.beyond : allowed * Vectors.SMALLEST_PROMISED;
    double floor =
        Math.max(
            Vectors.TINY,
            nothing / Math.max(estimate.levels.masses[estimate.last], Double.MIN_NORMAL));
    boolean countsAll = estimate.beyond > nothing;
    return front.forgetsReentry(
        rows.start(estimate.last + 1),
        allowed,
        floor,
        state -> countsAll || reachability.isReached(state));
  }

  /** Returns a vector over the levels up to the highest that re-enters, with these weights. */
  WideVector substituted(IntToDoubleFunction weights) {
    int first = rows.start(next);
    WideVector x = new WideVector(rows.start(next + (isClosed() ? rows.down + 1 : rows.down)));
    for (int state = first; state < (isClosed() ? rows.start(next + 1) : x.length()); state++) {
      int at = state - first;
      x.set(state, isClosed() ? closed.get()[at] : weights.applyAsDouble(at), 0);
    }
    front.substitute(x);
    return x;
  }

  /** Returns the states of the next level and of so many above it, the highest level first. */
  private int[] states(int above) {
    int[] states = new int[rows.start(next + above + 1) - rows.start(next)];
    for (int level = next + above, at = 0; level >= next; level--) {
      for (int state = rows.start(level); state < rows.start(level + 1); state++) {
        states[at++] = state;
      }
    }
    return states;
  }

  /** Returns the distribution on a class of the last states that cannot rise, if there is one. */
  private Optional<double[]> closedClass(WideMatrix entries, int size) {
    int top = entries.rows() - size;
    int left = entries.cols() - size;
    boolean[] rises = new boolean[size];
    int rising = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < left && !rises[i]; j++) {
        rises[i] = !entries.isZero(top + i, (i + j) % left);
      }
      rising += rises[i] ? 1 : 0;
    }
    if (rising == size) {
      return Optional.empty();
    }
    Matrix chain = Matrix.zeros(size + 1L, size + 1L);
    Matrix rates = entries.block(top, left, size, size).toPlain();
    for (int i = 0; i < size; i++) {
      chain.set(i, size, rises[i] ? 1 : 0);
      for (int j = 0; j < size; j++) {
        double rate = Math.max(rates.get(i, j), Double.MIN_VALUE);
        chain.set(i, j, entries.isZero(top + i, left + j) ? 0 : rate);
      }
    }
    if (ClosedClasses.reaching(ChainRates.of(chain), size).cardinality() > size) {
      return Optional.empty();
    }
    List<int[]> classes = ClosedClasses.of(ChainRates.of(chain));
    int[] states = classes.get(0);
    boolean othersRise =
        IntStream.range(0, size).anyMatch(i -> rises[i] && isReached(i)) || !isReached(states[0]);
    if (classes.size() > 2
        || (rising > 0 && othersRise && !isEntered(entries, states, top, left))) {
      throw error("reducible.padding", states[0], next);
    }
    double[] shares = Stationary.of(ChainRates.of(chain.select(states, states)));
    double[] pi = new double[size];
    IntStream.range(0, states.length).forEach(k -> pi[states[k]] = shares[k]);
    return Optional.of(pi);
  }

  /** Returns whether a state is reached, counted from the first of the next level. */
  private boolean isReached(int state) {
    return reachability.isReached(rows.start(next) + state);
  }

  private static boolean isEntered(WideMatrix entries, int[] states, int top, int left) {
    return IntStream.range(0, entries.rows())
        .filter(i -> Arrays.binarySearch(states, i - top) < 0)
        .anyMatch(i -> Arrays.stream(states).anyMatch(j -> !entries.isZero(i, left + j)));
  }
}
