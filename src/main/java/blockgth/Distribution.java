package blockgth;

import blockgth.info.Info;
import blockgth.linalg.Matrix;

/** Probabilities by level and phase. */
public final class Distribution extends Result {
  Distribution(Result result) {
    super(result);
  }

  /** Returns all probabilities, level 0 first. */
  public double[] probabilities() {
    return solution.row(Info.PROBABILITIES);
  }

  /** Returns the highest level that was computed. */
  public int lastLevel() {
    int listed = sizes().cols() - 1;
    int further = solution.matrix(Info.PROBABILITIES).cols() - startOf(listed);
    return sizeOf(listed) == 0 ? listed : listed - 1 + further / sizeOf(listed);
  }

  /** Returns the probabilities of one level. */
  public double[] level(int level) {
    Inputs.requireIndex("level", level, lastLevel() + 1);
    return solution.matrix(Info.PROBABILITIES).columns(startOf(level), sizeOf(level)).copyOfRow(0);
  }

  /** Returns the infinite chain's mass above the last level, or NaN if the method lacks it. */
  public double tailMass() {
    return number(Info.TAIL_MASS);
  }

  /** Returns the infinite chain's mean level, or NaN for a censored or truncated chain. */
  public double meanLevel() {
    return number(Info.MEAN_LEVEL);
  }

  /** Returns the raw moments of the level that {@link Levels#withMoments} asked for. */
  public double[] levelMoments() {
    return solution.has(Info.LEVEL_MOMENTS) ? solution.row(Info.LEVEL_MOMENTS) : new double[0];
  }

  /** Returns the rate that {@link Levels#withDecayRate} asked for, or NaN. */
  public double decayRate() {
    return number(Info.DECAY_RATE);
  }

  /** Returns the largest mass that a row of RA-CM lacked, or NaN for another method. */
  public double bound() {
    return number(Info.BOUND);
  }

  /** Returns the bound on RA-CM's l1 distance from the censored chain, if asked for, or NaN. */
  public double l1Bound() {
    return number(Info.L1_BOUND);
  }

  /** Returns a censored chain's l1 distance from the infinite chain, or NaN for another method. */
  public double l1Error() {
    return number(Info.L1_ERROR);
  }

  /** Returns the depth that RA-CM used, or NaN for another method. */
  public double depth() {
    return number(Info.DEPTH);
  }

  /** The last size holds for all further levels. */
  private Matrix sizes() {
    return solution.matrix(Info.LEVEL_SIZES);
  }

  private int sizeOf(int level) {
    return (int) sizes().get(0, Math.min(level, sizes().cols() - 1));
  }

  private int startOf(int level) {
    int listed = Math.min(level, sizes().cols());
    return (int) sizes().columns(0, listed).rowSum(0) + (level - listed) * sizeOf(level);
  }
}
