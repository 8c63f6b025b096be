package blockgth;

import blockgth.error.ErrorId;
import blockgth.linalg.Matrix;
import blockgth.result.InfoField;
import blockgth.result.Solution;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.List;
import java.util.function.Function;

/** Probabilities by level and phase. */
public final class Distribution {
  private final Warnings warnings = new Warnings();
  private final Solution solution;
  private final Matrix pi;
  private final int firstSize;
  private final int size;

  Distribution(Function<Warnings, Solution> solver) {
    solution = Memory.guard(() -> solver.apply(warnings));
    pi = solution.matrix(InfoField.PROBABILITIES);
    firstSize = (int) solution.matrix(InfoField.LEVEL_SIZES).get(0, 0);
    size = (int) solution.matrix(InfoField.LEVEL_SIZES).get(0, 1);
  }

  /** Returns all probabilities, level 0 first. */
  public double[] probabilities() {
    return pi.copyOfRow(0);
  }

  /** Returns the highest level that was computed. */
  public int lastLevel() {
    return (pi.cols() - firstSize) / size;
  }

  /** Returns the probabilities of one level. */
  public double[] level(int level) {
    if (level < 0 || level > lastLevel()) {
      throw Messages.error(
          ErrorId.BAD_INPUT, "There is no level {}. Give one from 0 to {}.", level, lastLevel());
    }
    return (level == 0
            ? pi.columns(0, firstSize)
            : pi.columns(firstSize + (level - 1) * size, size))
        .copyOfRow(0);
  }

  /** Returns the infinite chain's mass above the last level, or NaN if the method lacks it. */
  public double tailMass() {
    return solution.number(InfoField.TAIL_MASS);
  }

  /** Returns the infinite chain's mean level, or NaN for a censored or truncated chain. */
  public double meanLevel() {
    return solution.number(InfoField.MEAN_LEVEL);
  }

  /** Returns the largest mass that a row of RA-CM lacked, or NaN for another method. */
  public double bound() {
    return solution.number(InfoField.BOUND);
  }

  /** Returns the warnings of this solve, each an id, a space and a text. */
  public List<String> warnings() {
    return warnings.lines();
  }
}
