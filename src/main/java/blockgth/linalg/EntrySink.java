package blockgth.linalg;

/** Receives the entries of a matrix. */
@FunctionalInterface
public interface EntrySink {
  /** Adds the value at the given place. */
  void add(int row, int col, double value);

  /** Adds a block whose first entry goes to the given place. */
  default void addBlock(int row, int col, Entries block) {
    block.forEach((i, j, value) -> add(row + i, col + j, value));
  }
}
