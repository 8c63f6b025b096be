package blockgth;

import blockgth.finite.SolveMethod;

/** How a finite chain is solved. */
public final class Algorithm {
  /** Whichever of the two is expected to be quicker, with a proved error of at most 1e-12. */
  public static final Algorithm AUTO = new Algorithm(SolveMethod.AUTO);

  /** Elimination. */
  public static final Algorithm DIRECT = new Algorithm(SolveMethod.DIRECT);

  private final SolveMethod choice;

  private Algorithm(SolveMethod choice) {
    this.choice = choice;
  }

  /** Returns iteration until this relative error is proved for every entry. */
  public static Algorithm iterative(double tolerance) {
    return new Algorithm(SolveMethod.named("iterative", tolerance));
  }

  static SolveMethod choiceOf(Algorithm method) {
    return Inputs.present("method", method).choice;
  }
}
