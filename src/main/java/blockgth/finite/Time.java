package blockgth.finite;

/** The two kinds of chain. Solvers read only off-diagonal entries, and so serve both. */
public enum Time {
  /** Transition probabilities, in rows that sum to 1. */
  DISCRETE(1),
  /** A generator's rates, in rows that sum to 0. */
  CONTINUOUS(0);

  private final double rowSum;

  Time(double rowSum) {
    this.rowSum = rowSum;
  }

  /** Returns what each row sums to. */
  public double rowSum() {
    return rowSum;
  }

  /** Returns the diagonal entry of a row from what stays and what leaves, without subtraction. */
  public double diagonal(double stays, double leaves) {
    return this == DISCRETE ? stays : 0 - leaves;
  }
}
