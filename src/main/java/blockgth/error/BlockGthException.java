package blockgth.error;

/** An error with an id to test for, and a message that gives the cause and the cure. */
public final class BlockGthException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The kind of error. */
  private final ErrorId errorId;

  /** Creates an error of the given kind. */
  public BlockGthException(ErrorId errorId, String message) {
    super(message);
    this.errorId = errorId;
  }

  /** Creates an error of the given kind that stems from another. */
  public BlockGthException(ErrorId errorId, String message, Throwable cause) {
    super(message, cause);
    this.errorId = errorId;
  }

  /** Returns the kind of error. */
  public ErrorId errorId() {
    return errorId;
  }
}
