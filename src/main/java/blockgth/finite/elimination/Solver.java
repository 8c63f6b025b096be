package blockgth.finite.elimination;

import blockgth.linalg.wide.WideVector;

/**
 * Solves with A, which is minus the generator, or I - P, on all but some kept states. Vectors cover
 * all states.
 */
public interface Solver {
  /** Returns a multiple of the stationary vector, for a chain of which one state was kept. */
  WideVector stationary();

  /** Overwrites s with the x of x A = s, the mean times spent before a kept state is met. */
  void solveLeft(WideVector x);

  /**
   * Overwrites b with the mean reward until a kept state is met, which must be absorbing. Rewards
   * accrue at the rates b, and a kept state pays its own b once.
   */
  void solveRight(WideVector x);
}
