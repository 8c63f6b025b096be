package blockgth.finite.ordering;

import static blockgth.linalg.Indices.NONE;

import blockgth.linalg.Indices;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.Optional;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff, 1996). An eliminated state becomes an
 * element, which stands for the clique of its neighbours, and states with the same neighbours merge
 * into one variable.
 */
public final class MinimumDegree {
  private final int[] starts;

  /** For each variable, its elements and then its neighbouring variables. The list never grows. */
  private final int[] lists;

  private final int[] elementCounts;
  private final int[] lengths;

  /** The variables of each element; null once another element has absorbed it. */
  private final int[][] cliques;

  /** How many states a variable stands for; 0 once it is merged, eliminated or left out. */
  private final int[] weights;

  /** A bound on a variable's number of neighbours; for an element, its exact number. */
  private final int[] degrees;

  private final DegreeLists candidates;
  private final SupernodeTree tree;

  // For the present pivot: which variables it touches, and how much of each element it does not.
  private final int[] touchedBy;
  private final int[] outside;
  private final int[] clique;
  private final int[] hashes;
  private final int[] firstOfHash;
  private final int[] nextOfHash;
  private final long[] compared;
  private long comparison;
  private int remaining;
  private double visits;

  public static double doubles(Graph graph) {
    return graph.edges() + 16.0 * graph.size();
  }

  private MinimumDegree(Graph graph, int[] given, int kept) {
    int n = graph.size();

    starts = graph.starts;
    lists = Arrays.copyOf(graph.neighbours, graph.edges());
    elementCounts = new int[n];
    lengths = new int[n];
    cliques = new int[n][];
    weights = new int[n];
    degrees = new int[n];
    touchedBy = Indices.none(n);
    outside = new int[n];
    clique = new int[n];
    hashes = new int[n];
    firstOfHash = Indices.none(n);
    nextOfHash = new int[n];
    compared = new long[n];
    candidates = new DegreeLists(n);
    tree = new SupernodeTree(n);
    for (int at = kept; at < n; at++) {
      int v = given[at];
      // A nearly full row would be rescanned at every step, and is best eliminated last anyway.
      if (graph.degree(v) <= 10 * Math.sqrt(n)) {
        weights[v] = 1;
        lengths[v] = graph.degree(v);
        degrees[v] = graph.degree(v);
        candidates.insert(v, degrees[v]);
        remaining++;
      }
    }
  }

  /**
   * Orders all but the first {@code kept} of the given states, unless that takes more visits to the
   * lists.
   */
  public static Optional<EliminationOrder> of(
      Graph graph, int[] given, int kept, double mostVisits) {
    MinimumDegree work = new MinimumDegree(graph, given, kept);
    while (work.remaining > 0) {
      if (work.visits > mostVisits) {
        return Optional.empty();
      }
      Progress.report(
          "ordering by minimum degree, state", given.length - work.remaining, given.length);
      work.eliminate(work.candidates.removeSmallest());
    }
    return Optional.of(work.tree.order(given, kept));
  }

  private void eliminate(int pivot) {
    int pivots = weights[pivot];
    weights[pivot] = 0;
    int count = gatherClique(pivot);
    measureElements(pivot, count);
    int degree = 0;
    for (int k = 0; k < count; k++) {
      int v = clique[k];
      visits += lengths[v];
      if (updateList(v, pivot)) {
        degree += weights[v];
      } else {
        // It has no neighbour outside the clique, so eliminating it too adds no fill.
        pivots += weights[v];
        weights[v] = 0;
        tree.merge(v, pivot);
      }
    }
    remaining -= pivots;
    int left = 0;
    for (int k = 0; k < count; k++) {
      mergeAlike(hashes[clique[k]]);
    }
    for (int k = 0; k < count; k++) {
      int v = clique[k];
      if (weights[v] > 0) {
        degrees[v] = Math.min(degrees[v] + degree, remaining) - weights[v];
        candidates.insert(v, degrees[v]);
        clique[left++] = v;
      }
    }
    cliques[pivot] = Arrays.copyOf(clique, left);
    degrees[pivot] = degree;
    touchedBy[pivot] = NONE;
    tree.eliminated(pivot, pivots, degree);
  }

  private int gatherClique(int pivot) {
    int count = 0;
    for (int k = 0; k < lengths[pivot]; k++) {
      int member = lists[starts[pivot] + k];
      if (k >= elementCounts[pivot]) {
        count = include(member, pivot, count);
      } else if (cliques[member] != null) {
        for (int v : cliques[member]) {
          count = include(v, pivot, count);
        }
        absorb(member, pivot);
      }
    }
    return count;
  }

  private int include(int v, int pivot, int count) {
    if (weights[v] == 0 || touchedBy[v] == pivot) {
      return count;
    }
    touchedBy[v] = pivot;
    candidates.remove(v, degrees[v]);
    clique[count] = v;
    return count + 1;
  }

  private void absorb(int element, int pivot) {
    cliques[element] = null;
    tree.attach(element, pivot);
  }

  private void measureElements(int pivot, int count) {
    for (int k = 0; k < count; k++) {
      int v = clique[k];
      for (int at = starts[v], end = at + elementCounts[v]; at < end; at++) {
        int element = lists[at];
        outside[element] =
            (touchedBy[element] == pivot ? outside[element] : degrees[element]) - weights[v];
        touchedBy[element] = pivot;
      }
    }
  }

  /** Drops what the new element covers, adds that, and returns whether anything else is left. */
  private boolean updateList(int v, int pivot) {
    int first = starts[v];
    int to = first;
    long degree = 0;
    int hash = 0;
    for (int at = first; at < first + elementCounts[v]; at++) {
      int element = lists[at];
      if (cliques[element] != null && outside[element] == 0) {
        absorb(element, pivot);
      } else if (cliques[element] != null) {
        degree += outside[element];
        hash += element;
        lists[to++] = element;
      }
    }
    int elements = to - first;
    for (int at = first + elementCounts[v]; at < first + lengths[v]; at++) {
      int other = lists[at];
      if (weights[other] > 0 && touchedBy[other] != pivot) {
        degree += weights[other];
        hash += other;
        lists[to++] = other;
      }
    }
    if (to == first) {
      return false;
    }
    lists[to] = lists[first + elements];
    lists[first + elements] = pivot;
    elementCounts[v] = elements + 1;
    lengths[v] = to + 1 - first;
    degrees[v] = (int) Math.min(degrees[v], degree);
    hashes[v] = Math.floorMod(hash, hashes.length);
    nextOfHash[v] = firstOfHash[hashes[v]];
    firstOfHash[hashes[v]] = v;
    return true;
  }

  private void mergeAlike(int hash) {
    for (int v = firstOfHash[hash]; v != NONE && nextOfHash[v] != NONE; v = nextOfHash[v]) {
      comparison++;
      for (int at = starts[v]; at < starts[v] + lengths[v]; at++) {
        compared[lists[at]] = comparison;
      }
      for (int before = v, other = nextOfHash[v]; other != NONE; other = nextOfHash[other]) {
        if (hasComparedList(other, lengths[v])) {
          weights[v] += weights[other];
          weights[other] = 0;
          tree.merge(other, v);
          nextOfHash[before] = nextOfHash[other];
        } else {
          before = other;
        }
      }
    }
    firstOfHash[hash] = NONE;
  }

  private boolean hasComparedList(int v, int length) {
    boolean same = lengths[v] == length;
    for (int at = starts[v]; same && at < starts[v] + length; at++) {
      same = compared[lists[at]] == comparison;
    }
    return same;
  }

  /** The variables in a doubly linked list per degree. */
  private static final class DegreeLists {
    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private int smallest;

    DegreeLists(int n) {
      heads = Indices.none(n + 1);
      next = new int[n];
      previous = new int[n];
    }

    void insert(int v, int degree) {
      next[v] = heads[degree];
      previous[v] = NONE;
      if (next[v] != NONE) {
        previous[next[v]] = v;
      }
      heads[degree] = v;
      smallest = Math.min(smallest, degree);
    }

    void remove(int v, int degree) {
      if (next[v] != NONE) {
        previous[next[v]] = previous[v];
      }
      if (previous[v] == NONE) {
        heads[degree] = next[v];
      } else {
        next[previous[v]] = next[v];
      }
    }

    int removeSmallest() {
      while (heads[smallest] == NONE) {
        smallest++;
      }
      int v = heads[smallest];
      remove(v, smallest);
      return v;
    }
  }
}
