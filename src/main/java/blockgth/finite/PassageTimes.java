package blockgth.finite;

import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.WideInverse;
import blockgth.linalg.product.Products;
import blockgth.linalg.wide.WideMatrix;
import blockgth.linalg.wide.WideProducts;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Progress;
import blockgth.runtime.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The mean first-passage times between all pairs of states. Those into one half of the states are
 * those of the chain censored to it, whose states also carry the time spent in the other half. Both
 * halves are solved so, recursively, in 4/3 n^3 multiply-adds and without subtraction.
 */
public final class PassageTimes {
  /** The result, a copy of the rates and the blocks of the recursion, with room for exponents. */
  private static final double MATRICES = 5;

  /** A product of plain doubles above this is normal, with bits to spare. */
  private static final double SMALLEST_PRODUCT = 0x1p-1000;

  // Between these sizes the halves repay a thread each, and their products do not. Empirical.
  private static final int FEWEST_SIDE_BY_SIDE = 64;
  private static final int MOST_SIDE_BY_SIDE = 512;

  private final boolean isWide;

  /** Whether plain doubles have run out of range, which voids the result. */
  private volatile boolean isSpoiled;

  private PassageTimes(boolean isWide) {
    this.isWide = isWide;
  }

  /** Returns the times from row to column, with infinity where the passage is not certain. */
  public static Matrix of(Rates rates) {
    int n = rates.size();
    Memory.require(MATRICES * n * n, Messages.text("need.passageTimes", n));
    List<int[]> classes = ClosedClasses.of(rates);
    if (classes.get(0).length == n) {
      return intoFirst(rates.full(), n);
    }
    Matrix times = Matrix.zeros(n, n);
    times.fill(Double.POSITIVE_INFINITY);
    BitSet closed = new BitSet(n);
    classes.forEach(states -> Arrays.stream(states).forEach(closed::set));
    Matrix all = rates.full();
    int[] endOf =
        ClosedClasses.onlyEnds(rates, classes.stream().mapToInt(states -> states[0]).toArray());
    for (int[] states : classes) {
      IntStream bound =
          IntStream.range(0, n).filter(i -> !closed.get(i) && endOf[i] == endOf[states[0]]);
      int[] sources = IntStream.concat(Arrays.stream(states), bound).toArray();
      Matrix part = intoFirst(all.select(sources, sources), states.length);
      part.forEach((i, j, time) -> times.set(sources[i], sources[j], time));
    }
    fillTransient(times, all, closed);
    IntStream.range(0, n).forEach(i -> times.set(i, i, 0));
    return times;
  }

  /**
   * A passage to a transient state is certain if every way to the closed classes leads through it.
   * What follows those does not matter then, so they become one state that leads to all others.
   */
  private static void fillTransient(Matrix times, Matrix all, BitSet closed) {
    int[] open = StateSets.complement(closed, all.rows()).stream().toArray();
    int end = open.length;
    int[] places = Arrays.copyOf(open, end + 1);
    Matrix merged = all.select(places, places);
    for (int i = 0; i < end; i++) {
      int state = open[i];
      merged.set(i, end, closed.stream().mapToDouble(j -> all.get(state, j)).sum());
    }
    merged.rows(end, 1).fill(merged.rows(0, end).largestRowSum());
    Rates pattern = ChainRates.of(merged);
    BitSet last = new BitSet();
    last.set(end);
    Matrix solved = null;
    for (int j = 0; j < end; j++) {
      BitSet target = new BitSet();
      target.set(j);
      BitSet missing = ClosedClasses.reaching(pattern, last, target);
      for (int i = 0; i < end; i++) {
        if (i != j && !missing.get(i)) {
          solved = solved == null ? intoFirst(merged, end) : solved;
          times.set(open[i], open[j], solved.get(i, j));
        }
      }
    }
  }

  /** Returns the times into the first states, each of which the chain is certain to reach. */
  private static Matrix intoFirst(Matrix rates, int count) {
    PassageTimes plain = new PassageTimes(false);
    Matrix times = plain.solve(rates, count);
    // An overflow anywhere leaves its mark in the result.
    return plain.isSpoiled || !times.isFinite()
        ? new PassageTimes(true).solve(rates, count)
        : times;
  }

  private Matrix solve(Matrix rates, int count) {
    int n = rates.rows();
    WideMatrix times = zeros(n, count);
    WideMatrix own =
        isWide ? WideMatrix.plain(rates.copy()).widenInPlace() : WideMatrix.plain(rates);
    if (count == n) {
      intoAll(own, ones(n, 1), times);
    } else {
      intoPart(own, ones(n, 1), 0, times);
    }
    return isWide ? times.narrowInPlace().toPlain() : times.toPlain();
  }

  /** Takes the time that passes in the whole chain per unit of time in each of these states. */
  private void intoAll(WideMatrix rates, WideMatrix clocks, WideMatrix times) {
    int n = rates.rows();
    IntConsumer half =
        k -> intoPart(rates, clocks, k * (n / 2), times.block(0, k * (n / 2), n, (n + k) / 2));
    if (n >= FEWEST_SIDE_BY_SIDE && n <= MOST_SIDE_BY_SIDE) {
      Workers.runAll(2, () -> half);
    } else if (n > 1) {
      half.accept(0);
      half.accept(1);
    }
  }

  /** Fills in the times into the first or the last states, which start at the given one. */
  private void intoPart(WideMatrix rates, WideMatrix clocks, int first, WideMatrix times) {
    Progress.stopIfInterrupted();
    int kept = times.cols();
    int others = rates.rows() - kept;
    int rest = first == 0 ? kept : 0;
    WideMatrix out = rates.block(first, rest, kept, others);
    WideMatrix back = rates.block(rest, first, others, kept);
    WideMatrix visits = inverse(rates.block(rest, rest, others, others), back);
    WideMatrix entries = addProduct(zeros(others, kept), visits, back);
    WideMatrix waits = addProduct(zeros(others, 1), visits, clocks.block(rest, 0, others, 1));
    WideMatrix censored = addProduct(rates.block(first, first, kept, kept).copy(), out, entries);
    WideMatrix slower = addProduct(clocks.block(first, 0, kept, 1).copy(), out, waits);
    if (!isSpoiled) {
      WideMatrix within = times.block(first, 0, kept, kept);
      intoAll(censored, slower, within);
      addProduct(
          addProduct(times.block(rest, 0, others, kept), waits, ones(1, kept)), entries, within);
    }
  }

  private WideMatrix inverse(WideMatrix weights, WideMatrix exits) {
    if (isWide) {
      return WideInverse.of(weights, exits);
    }
    Optional<Matrix> plain = WideInverse.plain(weights.toPlain(), exits.toPlain().rowSums());
    if (!plain.isPresent()) {
      isSpoiled = true;
    }
    return plain.map(WideMatrix::plain).orElse(weights);
  }

  private WideMatrix addProduct(WideMatrix sum, WideMatrix a, WideMatrix b) {
    if (isWide) {
      WideProducts.addTo(sum, a, b);
      return sum;
    }
    Matrix left = a.toPlain();
    Matrix right = b.toPlain();
    if (!isSpoiled && left.smallestPositive() * right.smallestPositive() >= SMALLEST_PRODUCT) {
      Products.addTo(sum.toPlain(), left, right);
    } else {
      isSpoiled = true;
    }
    return sum;
  }

  private WideMatrix zeros(int rows, int cols) {
    return isWide ? WideMatrix.zeros(rows, cols) : WideMatrix.plain(Matrix.zeros(rows, cols));
  }

  private WideMatrix ones(int rows, int cols) {
    WideMatrix ones = WideMatrix.plain(Matrix.over(Vectors.ones(rows * cols), 0, rows, cols));
    return isWide ? ones.widenInPlace() : ones;
  }
}
