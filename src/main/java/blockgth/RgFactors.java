package blockgth;

import blockgth.finite.RgFactorization;
import blockgth.linalg.Matrix;
import blockgth.runtime.Memory;

/** The factors of I - P = (I - R)(I - Phi)(I - G), or Q = (I - R) Phi (I - G) for a generator. */
public final class RgFactors {
  private final RgFactorization factors;

  RgFactors(RgFactorization factors) {
    this.factors = factors;
  }

  /** Returns R, which is strictly block upper triangular. */
  public double[][] r() {
    return Memory.guard(() -> Matrix.of(factors.r()).toArrays());
  }

  /** Returns Phi, which is block diagonal. */
  public double[][] phi() {
    return Memory.guard(() -> Matrix.of(factors.phi()).toArrays());
  }

  /** Returns G, which is strictly block lower triangular. */
  public double[][] g() {
    return Memory.guard(() -> Matrix.of(factors.g()).toArrays());
  }
}
