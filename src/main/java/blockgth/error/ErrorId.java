package blockgth.error;

/** The kinds of error and warning. Their ids are the ones that the MATLAB functions raise. */
public enum ErrorId {
  /** A wrong type, NaN, Inf, a negative probability or rate, or a bad level or depth. */
  BAD_INPUT("badInput"),
  /** Empty, not square, or blocks or levels that do not fit. */
  BAD_SIZE("badSize"),
  /** An unknown option or an invalid value. */
  BAD_OPTION("badOption"),
  /** Warning: a row sum is slightly off, and the diagonal absorbs the difference. */
  ROW_SUMS("rowSums"),
  /** A row sum is far off. */
  NOT_STOCHASTIC("notStochastic"),
  /** The columns sum correctly and the rows do not. */
  TRANSPOSED("transposed"),
  /** The chain has several closed classes. */
  REDUCIBLE("reducible"),
  /** The chain has no stationary distribution. */
  UNSTABLE("unstable"),
  /** A heavy tail lacks its tail sums or its mean. */
  NEEDS_TAIL("needsTail"),
  /** Warning: a cap on levels or depth was reached before the tolerance. */
  TRUNCATED("truncated"),
  /** An iteration ran out; as a warning, rounding leaves a result with few digits. */
  NO_CONVERGENCE("noConvergence"),
  /** The work cannot fit in memory. */
  TOO_LARGE("tooLarge"),
  /** The calling thread was interrupted. */
  INTERRUPTED("interrupted"),
  /** No MATLAB installation or session was found. */
  NO_MATLAB("noMatlab"),
  /** MATLAB was reached, and a request to it failed. */
  ENGINE("engine"),
  /** A fault in BlockGTH itself. */
  INTERNAL("internal"),
  /** A queue that no chain here describes. */
  UNSUPPORTED("unsupported");

  private final String name;

  ErrorId(String name) {
    this.name = name;
  }

  /** Returns the id as MATLAB shows it, such as {@code blockgth:badInput}. */
  public String id() {
    return "blockgth:" + name;
  }
}
