package blockgth.linalg;

/** A matrix, dense or sparse, seen as its nonzero entries. */
public interface Entries {
  int rows();

  int cols();

  /** Passes each nonzero entry to the sink. */
  void forEach(EntrySink sink);

  double[] rowSums();

  /** Returns how many numbers the matrix holds in memory. */
  default double numbers() {
    return (double) rows() * cols();
  }

  /** Passes the entries of a block to the sink, with its first one at the given place. */
  static void place(EntrySink sink, int row, int col, Entries block) {
    block.forEach((i, j, value) -> sink.add(row + i, col + j, value));
  }
}
