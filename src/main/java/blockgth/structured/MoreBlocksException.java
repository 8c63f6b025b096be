package blockgth.structured;

/** A solve needs more of an unbounded sequence than was sampled: repeat it with more. */
public final class MoreBlocksException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The longest jump whose block is needed. */
  private final int longestJump;

  MoreBlocksException(int longestJump) {
    super("Blocks are needed up to " + longestJump);
    this.longestJump = longestJump;
  }

  /** Returns the longest jump whose block is needed. */
  public int longestJump() {
    return longestJump;
  }
}
