package blockgth.linalg;

/** Receives the entries of a matrix. */
@FunctionalInterface
public interface EntrySink {
  /** Adds the value at the given place. */
  void add(int row, int col, double value);
}
