package blockgth.queues.laws;

import blockgth.linalg.SparseMatrix;

/**
 * Identical servers with a phase-type service, counted by phase. The states with n busy servers are
 * numbered by the counts in all phases but the last.
 */
public final class ServerPhases {
  private final PhaseType service;
  private final int phases;

  /** Entry [k][p] is the number of ways to put fewer than p servers into k + 1 phases. */
  private final int[][] ways;

  /** Each state's counts in all phases but the last, summed from the first. */
  private final int[][] sums;

  /** Takes the most servers that may be busy, whose states must fit in memory. */
  public ServerPhases(PhaseType service, int most) {
    this.service = service;
    phases = service.size();
    ways = new int[phases - 1][most + 2];
    for (int k = 0; k < ways.length; k++) {
      for (int p = 1; p <= most + 1; p++) {
        ways[k][p] = ways[k][p - 1] + (k == 0 ? 1 : ways[k - 1][p]);
      }
    }
    sums = new int[size(most)][phases - 1];
    for (int state = 1; state < sums.length; state++) {
      int k = 0;
      while (k + 2 < phases && sums[state - 1][k] == sums[state - 1][k + 1]) {
        k++;
      }
      System.arraycopy(sums[state - 1], k, sums[state], k, phases - 1 - k);
      sums[state][k]++;
    }
  }

  /** Returns the number of states with so many busy servers, however large. */
  public static double count(int phases, double busy) {
    double count = 1;
    for (int k = 1; k < phases; k++) {
      count *= (busy + k) / k;
    }
    return Math.rint(count);
  }

  public int size(int busy) {
    return phases == 1 ? 1 : ways[phases - 2][busy + 1];
  }

  /** Returns the rates at which so many servers change their phases. */
  public SparseMatrix changes(int busy) {
    return SparseMatrix.collect(
        size(busy),
        size(busy),
        sink -> {
          for (int state = 0; state < size(busy); state++) {
            int from = state;
            service.moves.forEach(
                (i, j, rate) -> {
                  if (inPhase(from, busy, i) > 0) {
                    sink.add(from, moved(from, i, j), inPhase(from, busy, i) * rate);
                  }
                });
          }
        });
  }

  /** Returns the rates at which one of so many servers finishes. */
  public SparseMatrix finishes(int busy) {
    return SparseMatrix.collect(
        size(busy),
        size(busy - 1),
        sink -> {
          for (int state = 0; state < size(busy); state++) {
            for (int i = 0; i < phases; i++) {
              if (service.exits[i] > 0 && inPhase(state, busy, i) > 0) {
                sink.add(
                    state, moved(state, i, phases - 1), inPhase(state, busy, i) * service.exits[i]);
              }
            }
          }
        });
  }

  /** Returns the probabilities of the states after one more server starts. */
  public SparseMatrix starts(int busy) {
    return SparseMatrix.collect(
        size(busy),
        size(busy + 1),
        sink -> {
          for (int state = 0; state < size(busy); state++) {
            for (int j = 0; j < phases; j++) {
              if (service.start[j] > 0) {
                sink.add(state, moved(state, phases - 1, j), service.start[j]);
              }
            }
          }
        });
  }

  /** Returns the rates at which one of so many servers finishes and takes the next customer. */
  public SparseMatrix turns(int busy) {
    return product(finishes(busy), starts(busy - 1));
  }

  public static SparseMatrix product(SparseMatrix a, SparseMatrix b) {
    return SparseMatrix.collect(
        a.rows(),
        b.cols(),
        sink ->
            b.forEach(
                (k, j, value) -> {
                  for (int at = a.start(k); at < a.end(k); at++) {
                    sink.add(a.rowAt(at), j, a.valueAt(at) * value);
                  }
                }));
  }

  private int inPhase(int state, int busy, int phase) {
    return (phase + 1 < phases ? sums[state][phase] : busy)
        - (phase > 0 ? sums[state][phase - 1] : 0);
  }

  /** Returns the state after a server changes its phase, by the combinatorial number system. */
  private int moved(int state, int from, int to) {
    int place = state;
    for (int k = Math.min(from, to); k < Math.max(from, to); k++) {
      place += ways[k][sums[state][k] + (from < to ? -1 : 1)] - ways[k][sums[state][k]];
    }
    return place;
  }
}
