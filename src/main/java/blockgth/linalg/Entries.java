package blockgth.linalg;

/** A matrix, dense or sparse, seen as its nonzero entries. */
public interface Entries {
  /** Returns the number of rows. */
  int rows();

  /** Returns the number of columns. */
  int cols();

  /** Passes each nonzero entry to the sink. */
  void forEach(EntrySink sink);

  /** Returns this matrix if it is dense, and a dense copy otherwise. */
  Matrix dense();

  /** Returns this matrix if it is sparse, and a sparse copy otherwise. */
  SparseMatrix sparse();
}
