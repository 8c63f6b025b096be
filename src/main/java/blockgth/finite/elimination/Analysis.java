package blockgth.finite.elimination;

import blockgth.finite.ordering.BandOrder;
import blockgth.finite.ordering.EliminationOrder;
import blockgth.finite.ordering.Graph;
import blockgth.finite.ordering.MinimumDegree;
import blockgth.finite.ordering.NestedDissection;
import blockgth.finite.ordering.Profile;
import blockgth.finite.rates.DenseRates;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideMatrix;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Progress;
import blockgth.runtime.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The first step of an elimination: chooses the order, and knows the time and the memory before any
 * arithmetic. Each further order is tried only while it could save more than it costs to find.
 */
public final class Analysis {
  // Nanoseconds per stored transition that finding and counting an order takes. Empirical.
  private static final double BAND_NANOS = 25;
  private static final double DISSECTION_NANOS = 120;
  private static final double DEGREE_NANOS = 300;

  /** The share of the time that a further order can be hoped to save. */
  private static final double HOPED_SAVING = 0.4;

  // Minimum degree is given up after both so many visits to its lists and so many per edge, since
  // only a great fill takes more. Empirical.
  private static final double MOST_VISITS = 6e7;
  private static final double VISITS_PER_EDGE = 8;

  /** A search is shallow if it has at most so many levels per binary digit of the size. */
  private static final int SHALLOW = 6;

  /** With fewer neighbours per state, a graph is a tree but for a few edges. */
  private static final double TREE_DEGREE = 2.5;

  /** A shorter band does not repay a second thread. */
  private static final int FEWEST_TWISTED = 20_000;

  private final Rates rates;
  private final int[] states;
  private final int kept;
  private Optional<int[]> levels = Optional.empty();

  // For sparse rates, found as they are needed.
  private SparseMatrix outOf;
  private Graph graph;
  private BandOrder band;
  private boolean isTreeLike;
  private Profile narrowest;
  private AssemblyTree tree;

  private Analysis(Rates rates, int[] states, int kept) {
    this.rates = rates;
    this.states = states;
    this.kept = kept;
  }

  /** Plans to eliminate all but the given states; if there are none, all but one of its choice. */
  public static Analysis keeping(Rates rates, int... kept) {
    int n = rates.size();
    int[] states = Arrays.copyOf(kept, n);
    BitSet isKept = new BitSet(n);
    Arrays.stream(kept).forEach(isKept::set);
    for (int state = 0, at = kept.length; at < n; state++) {
      if (!isKept.get(state)) {
        states[at++] = state;
      }
    }
    return new Analysis(rates, states, kept.length);
  }

  /** Plans to eliminate the levels from the last down to level 1, given where each ends. */
  public static Analysis byLevel(Rates rates, int[] ends) {
    Analysis analysis = new Analysis(rates, Vectors.range(0, rates.size()), ends[0]);
    analysis.levels = Optional.of(ends);
    return analysis;
  }

  /**
   * Returns a guess at the time of ordering and factoring sparse rates, for the cost of a search.
   */
  public double guessedNanos() {
    if (isBandEnough()) {
      return bandNanos();
    }
    // Dissection is dominated by a few fronts, each somewhat larger than the widest level.
    double fronts = isTreeLike ? 0 : 3 * AssemblyTree.MULTIPLY_ADD * Math.pow(band.width, 3);
    return Math.min(bandNanos(), orderingNanos() + fronts);
  }

  /** Returns about how long {@link #nanos} takes to answer. */
  public double orderingNanos() {
    return DISSECTION_NANOS * rates.sparse().stored();
  }

  /** Returns about the longest distance between two states, as far as it has been searched for. */
  public int diameter() {
    return band == null ? states.length : band.depth;
  }

  /** Returns the time of factoring sparse rates, from its exact count of operations. */
  public double nanos() {
    return tree().nanos();
  }

  /** Returns the memory that factoring takes, in doubles. */
  public double doubles(Retention retention) {
    if (rates instanceof DenseRates) {
      return (((DenseRates) rates).isExpendable() ? 0 : (double) states.length * states.length)
          + 2.0 * states.length * Math.min(states.length, Front.WIDEST_PANEL);
    }
    return tree().doubles(retention.keepsBothSides());
  }

  /** Returns that memory for a message. */
  public String megabytes(Retention retention) {
    double megabytes = Memory.megabytes(doubles(retention));
    return Messages.fill(tree == null || tree.isComplete() ? "{}" : "more than {}", megabytes);
  }

  /** Eliminates. Each state must be able to reach a kept one. */
  public Factors factor(Retention retention) {
    if (!Memory.fits(doubles(retention))) {
      throw Memory.shortage("Eliminating this chain needs " + megabytes(retention) + " MB");
    }
    if (!(rates instanceof DenseRates)) {
      return Multifrontal.factor(tree(), retention);
    }
    // A full matrix is one front, which keeps its factors in place.
    int n = states.length;
    Matrix work = ((DenseRates) rates).surrender(states);
    Front front =
        new Front(states, states, WideMatrix.plain(work), retention, true, new FrontMemory());
    int[] ends = levels.orElse(new int[] {Math.max(1, kept), n});
    List<CensoringStep> steps = new ArrayList<>();
    for (int level = ends.length - 1; level > 0; level--) {
      front.eliminate(
          ends[level] - ends[level - 1],
          steps,
          size -> Progress.report("eliminating state", n - front.remainder().rows(), n));
    }
    return new Factors(states, ends[0], steps, sink -> front.remainder().toPlain().forEach(sink));
  }

  private boolean isBandEnough() {
    SparseMatrix into = rates.sparse();
    if (narrowest == null) {
      Progress.report("ordering", 0, 0);
      narrowest = new Profile(into, states, kept);
      if (couldRepay(bandNanos(), BAND_NANOS)) {
        band = new BandOrder(graph(), states, kept);
        isTreeLike = graph.edges() < TREE_DEGREE * (states.length - kept);
        Profile searched = new Profile(into, band.states, kept);
        narrowest = searched.work() < narrowest.work() ? searched : narrowest;
      }
    }
    return band == null || !couldRepay(bandNanos(), DISSECTION_NANOS);
  }

  /** A band's small fronts run at a fraction of the kernel's speed. */
  private double bandNanos() {
    return 2.5 * AssemblyTree.MULTIPLY_ADD * narrowest.work();
  }

  private boolean couldRepay(double nanos, double nanosPerTransition) {
    return HOPED_SAVING * nanos > nanosPerTransition * rates.sparse().stored();
  }

  private AssemblyTree tree() {
    if (tree != null) {
      return tree;
    } else if (levels.isPresent()) {
      consider(new EliminationOrder(states, levels.get()));
    } else if (isBandEnough()) {
      consider(bandOrder());
    } else {
      // The levels of a shallow search are too wide to dissect by, and a tree has no fill at all.
      boolean isShallow = band.depth <= SHALLOW * Math.getExponent((double) states.length);
      Runnable first = isShallow ? this::orderByDegree : this::dissect;
      Runnable second = isShallow ? this::dissect : this::orderByDegree;
      first.run();
      if (tree == null || couldRepay(tree.nanos(), DEGREE_NANOS)) {
        second.run();
      }
      if (AssemblyTree.MULTIPLY_ADD * narrowest.work() < tree.nanos()) {
        consider(narrowest.grouped());
      }
    }
    dropGraph();
    return tree;
  }

  private void dissect() {
    consider(NestedDissection.of(graph(), band.states, kept));
  }

  private void orderByDegree() {
    if (Memory.fits(MinimumDegree.doubles(graph()))) {
      double patience = Math.max(MOST_VISITS, VISITS_PER_EDGE * graph.edges());
      MinimumDegree.of(graph, states, kept, patience).ifPresent(this::consider);
    }
  }

  /** Returns whether the heap has room to find the exact cost. */
  public boolean canOrder() {
    return tree != null || Memory.fits(3.0 * rates.sparse().stored() + 12.0 * states.length);
  }

  /** Frees the graph for an iteration; it is built again if an order is needed after all. */
  public void dropGraph() {
    graph = null;
  }

  private Graph graph() {
    if (graph == null) {
      boolean[] isKept = new boolean[states.length];
      Arrays.stream(states, 0, kept).forEach(state -> isKept[state] = true);
      graph = Graph.of(rates.sparse(), outOf(), isKept);
    }
    return graph;
  }

  private EliminationOrder bandOrder() {
    if (states.length < FEWEST_TWISTED) {
      return narrowest.grouped();
    }
    EliminationOrder[] order = new EliminationOrder[1];
    Runnable twist =
        () -> {
          Profile twisted = new Profile(rates.sparse(), narrowest.twisted(), kept);
          order[0] = (twisted.work() < 1.5 * narrowest.work() ? twisted : narrowest).grouped();
        };
    Workers.runAll(2, () -> task -> (task == 0 ? twist : (Runnable) this::outOf).run());
    return order[0];
  }

  private void consider(EliminationOrder order) {
    double limit = tree == null ? Double.POSITIVE_INFINITY : tree.nanos();
    AssemblyTree candidate = new AssemblyTree(rates.sparse(), outOf(), order, limit);
    tree = tree == null || candidate.nanos() < limit ? candidate : tree;
  }

  /** Returns the transitions with a column per source. */
  public SparseMatrix outOf() {
    if (outOf == null) {
      outOf = rates.sparse().transposed();
    }
    return outOf;
  }
}
