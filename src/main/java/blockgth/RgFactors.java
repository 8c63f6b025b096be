package blockgth;

import blockgth.finite.RgFactorization;
import blockgth.runtime.Memory;

/** The factors of I - P = (I - R)(I - Phi)(I - G), or Q = (I - R) Phi (I - G) for a generator. */
public final class RgFactors {
  private final RgFactorization factors;

  RgFactors(RgFactorization factors) {
    this.factors = factors;
  }

  /** Returns R, which is strictly block upper triangular. */
  public double[][] r() {
    return Memory.guard(() -> factors.r().dense().toArrays());
  }

  /** Returns Phi, which is block diagonal. */
  public double[][] phi() {
    return Memory.guard(() -> factors.phi().dense().toArrays());
  }

  /** Returns G, which is strictly block lower triangular. */
  public double[][] g() {
    return Memory.guard(() -> factors.g().dense().toArrays());
  }
}
