package blockgth.finite.elimination;

import static blockgth.linalg.Indices.NONE;

import blockgth.finite.ordering.EliminationOrder;
import blockgth.linalg.Indices;
import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Memory;
import blockgth.runtime.Progress;
import java.util.Arrays;

/**
 * The symbolic side of multifrontal elimination (Duff and Reid, 1983): the rows and columns of each
 * group's front, the front that takes over what remains of it, and so the exact cost. Rows and
 * columns are kept apart, so that a Hessenberg matrix has thin fronts (Amestoy and Puglisi, 2002).
 */
final class AssemblyTree {
  // Nanoseconds of one multiply-add, one entry's assembly and one front's set-up. Empirical.
  static final double MULTIPLY_ADD = 0.05;
  private static final double ENTRY = 1.5;
  private static final double FRONT = 800;

  /** Object headers and references that each front keeps, in doubles. */
  private static final int OVERHEAD = 30;

  /** Work that cannot fit is counted on, for the message, through so many rows and columns. */
  private static final double LONGEST_VAIN_COUNT = 2e8;

  final SparseMatrix into;
  final SparseMatrix outOf;
  final EliminationOrder order;
  final int[] placeOf;

  /** The states along each front's rows and columns. Its own group comes last in both. */
  final int[][] rows;

  final int[][] cols;
  final int[] parents;
  final int[] firstChildren;
  final int[] nextSiblings;

  /** The estimated time of each front's subtree. */
  final double[] subtreeNanos;

  private double nanos;
  private double listed;
  private double leftDoubles;
  private double rightDoubles;
  private double liveDoubles;
  private double peakDoubles;

  /**
   * Analyses an order.
   *
   * @param into the transitions, with a column per target; outOf is their transpose
   * @param limit a time beyond which the order is of no interest, and the count stops
   */
  AssemblyTree(SparseMatrix into, SparseMatrix outOf, EliminationOrder order, double limit) {
    this.into = into;
    this.outOf = outOf;
    this.order = order;
    int n = order.states.length;
    int groups = order.groups();
    placeOf = Indices.placesIn(order.states, n);
    rows = new int[groups][];
    cols = new int[groups][];
    parents = new int[groups];
    firstChildren = Indices.none(groups);
    nextSiblings = new int[groups];
    subtreeNanos = new double[groups];

    int[] groupAt = new int[n];
    for (int g = -1; g < groups; g++) {
      Arrays.fill(groupAt, g < 0 ? 0 : order.cuts[g], order.cuts[g + 1], g);
    }
    Side sources = new Side(into, rows);
    Side targets = new Side(outOf, cols);
    for (int g = groups - 1; g >= 0 && nanos <= limit && isComplete(); g--) {
      Progress.report("analysing state", n - order.cuts[g], n);
      int last = Math.max(sources.collect(g), targets.collect(g));
      parents[g] = last < 0 ? NONE : groupAt[last];
      count(g);
      if (parents[g] != NONE) {
        nextSiblings[g] = firstChildren[parents[g]];
        firstChildren[parents[g]] = g;
        subtreeNanos[parents[g]] += subtreeNanos[g];
      }
    }
  }

  int size(int group) {
    return order.cuts[group + 1] - order.cuts[group];
  }

  double nanos() {
    return isComplete() ? nanos : Double.POSITIVE_INFINITY;
  }

  /** Returns false if the count was given up, so that the memory is only a lower bound. */
  boolean isComplete() {
    return listed <= LONGEST_VAIN_COUNT || !isHopeless();
  }

  /** Returns whether even an empty heap is too small. */
  private boolean isHopeless() {
    return Memory.megabytes(doubles(false)) > Memory.heapMegabytes();
  }

  double doubles(boolean bothSides) {
    return leftDoubles + (bothSides ? rightDoubles : 0) + 2 * peakDoubles + 5.0 * placeOf.length;
  }

  private void count(int g) {
    double height = rows[g].length;
    double width = cols[g].length;
    double size = size(g);
    double products = size * (height * width - size * (height + width) / 2 + size * size / 3);
    double own =
        MULTIPLY_ADD * products + ENTRY * (height * width + 4 * size * (height + width)) + FRONT;
    subtreeNanos[g] += own;
    nanos += own;
    leftDoubles += size * (height - size / 2) + (height + width) / 2 + OVERHEAD;
    rightDoubles += size * (width - size / 2 + Math.min(size, Front.WIDEST_PANEL)) + OVERHEAD;
    liveDoubles += height * width;
    peakDoubles = Math.max(peakDoubles, liveDoubles);
    listed += height + width;
    boolean isHopeless = isHopeless();
    for (int child = firstChildren[g]; child != NONE; child = nextSiblings[child]) {
      liveDoubles -= (double) rows[child].length * cols[child].length;
      if (isHopeless) {
        // Only the count goes on, for the message, and it must not fill the heap itself.
        rows[child] = null;
        cols[child] = null;
      }
    }
  }

  /** Collects the rows, or the columns, of the fronts. */
  private final class Side {
    private final SparseMatrix pattern;
    private final int[][] lists;
    private final int[] seenBy;
    private final int[] found;
    private int count;
    private int last;

    Side(SparseMatrix pattern, int[][] lists) {
      this.pattern = pattern;
      this.lists = lists;
      seenBy = new int[placeOf.length];
      found = new int[placeOf.length];
    }

    /** Returns the last place among the states that outlive the group. */
    int collect(int g) {
      int start = order.cuts[g];
      count = 0;
      last = -1;
      for (int child = firstChildren[g]; child != NONE; child = nextSiblings[child]) {
        int[] theirs = lists[child];
        for (int k = 0, end = theirs.length - size(child); k < end; k++) {
          include(theirs[k], start);
        }
      }
      for (int place = start; place < order.cuts[g + 1]; place++) {
        int state = order.states[place];
        for (int at = pattern.start(state), end = pattern.end(state); at < end; at++) {
          include(pattern.rowAt(at), start);
        }
      }
      System.arraycopy(order.states, start, found, count, size(g));
      lists[g] = Arrays.copyOf(found, count + size(g));
      return last;
    }

    private void include(int state, int start) {
      if (placeOf[state] < start && seenBy[state] != start) {
        seenBy[state] = start;
        found[count++] = state;
        last = Math.max(last, placeOf[state]);
      }
    }
  }
}
