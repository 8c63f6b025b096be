package blockgth;

import blockgth.error.ErrorId;
import blockgth.linalg.Matrix;
import blockgth.runtime.Messages;

/** One or more values for each state of a finite chain. */
public final class StateValues {
  private final Matrix byKind;
  private final double errorBound;

  StateValues(Matrix byKind, double errorBound) {
    this.byKind = byKind;
    this.errorBound = errorBound;
  }

  /** Returns the first value of each state. */
  public double[] values() {
    return values(0);
  }

  /** Returns each state's value for one moment or one target, counted from 0. */
  public double[] values(int index) {
    if (index < 0 || index >= byKind.rows()) {
      throw Messages.error(
          ErrorId.BAD_INPUT,
          "There is no index {}. Give one from 0 to {}.",
          index,
          byKind.rows() - 1);
    }
    return byKind.copyOfRow(index);
  }

  /**
   * Returns the proved relative error of every value after iteration, and NaN after elimination.
   */
  public double errorBound() {
    return errorBound;
  }
}
