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

  Distribution(Function<Warnings, Solution> solver) {
    solution = Memory.guard(() -> solver.apply(warnings));
  }

  /** Returns all probabilities, level 0 first. */
  public double[] probabilities() {
    return solution.matrix(InfoField.PROBABILITIES).copyOfRow(0);
  }

  /** Returns the highest level that was computed. */
  public int lastLevel() {
    int listed = sizes().cols() - 1;
    return listed
        - 1
        + (solution.matrix(InfoField.PROBABILITIES).cols() - startOf(listed)) / sizeOf(listed);
  }

  /** Returns the probabilities of one level. */
  public double[] level(int level) {
    if (level < 0 || level > lastLevel()) {
      throw Messages.error(
          ErrorId.BAD_INPUT, "There is no level {}. Give one from 0 to {}.", level, lastLevel());
    }
    return solution
        .matrix(InfoField.PROBABILITIES)
        .columns(startOf(level), sizeOf(level))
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

  /** Returns the raw moments of the level that {@link Levels#withMoments} asked for. */
  public double[] levelMoments() {
    return solution.fields().containsKey(InfoField.LEVEL_MOMENTS)
        ? solution.matrix(InfoField.LEVEL_MOMENTS).copyOfRow(0)
        : new double[0];
  }

  /** Returns the rate that {@link Levels#withDecayRate} asked for, or NaN. */
  public double decayRate() {
    return solution.number(InfoField.DECAY_RATE);
  }

  /** Returns the largest mass that a row of RA-CM lacked, or NaN for another method. */
  public double bound() {
    return solution.number(InfoField.BOUND);
  }

  /** Returns the bound on RA-CM's l1 distance from the censored chain, if asked for, or NaN. */
  public double l1Bound() {
    return solution.number(InfoField.L1_BOUND);
  }

  /** Returns a censored chain's l1 distance from the infinite chain, or NaN for another method. */
  public double l1Error() {
    return solution.number(InfoField.L1_ERROR);
  }

  /** Returns the depth that RA-CM used, or NaN for another method. */
  public double depth() {
    return solution.number(InfoField.DEPTH);
  }

  /** Returns the warnings of this solve, each an id, a space and a text. */
  public List<String> warnings() {
    return warnings.lines();
  }

  /** The last size holds for all further levels. */
  private Matrix sizes() {
    return solution.matrix(InfoField.LEVEL_SIZES);
  }

  private int sizeOf(int level) {
    return (int) sizes().get(0, Math.min(level, sizes().cols() - 1));
  }

  private int startOf(int level) {
    int listed = Math.min(level, sizes().cols());
    return (int) sizes().columns(0, listed).rowSum(0) + (level - listed) * sizeOf(level);
  }
}
