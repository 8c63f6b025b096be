package blockgth.finite.elimination;

/** A solve overwrote its expendable matrix and then needed it again: repeat it with a kept one. */
public final class InputConsumedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InputConsumedException() {
    super("The matrix was overwritten");
  }
}
