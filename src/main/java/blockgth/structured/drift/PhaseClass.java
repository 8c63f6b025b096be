package blockgth.structured.drift;

import blockgth.linalg.Vectors;
import org.apache.commons.numbers.core.Sum;

/** One closed class of phases, and its drift with and without the excess of lumped jumps. */
public final class PhaseClass {
  /** A drift within this share of the flow between levels is zero as far as doubles can tell. */
  private static final double RESOLUTION = 4 * Vectors.EPS;

  public final int[] phases;

  /** The stationary distribution on these phases. */
  public final double[] shares;

  public final double drift;
  private final double lumpedDrift;
  private final double flow;
  final double noise;

  PhaseClass(int[] phases, double[] shares, double[] steps, double[] lengths, double[] excess) {
    this.phases = phases;
    this.shares = shares;
    Sum net = Sum.create();
    double both = 0;
    double further = 0;
    for (int k = 0; k < phases.length; k++) {
      int phase = phases[k];
      net.addProduct(shares[k], lengths[phase]).addProduct(-shares[k], steps[phase]);
      both += shares[k] * (lengths[phase] + steps[phase]);
      further += shares[k] * excess[phase];
    }
    lumpedDrift = net.getAsDouble();
    drift = net.add(further).getAsDouble();
    flow = both;
    noise = RESOLUTION * both;
  }

  double knownDrift() {
    return Double.isNaN(drift) ? lumpedDrift : drift;
  }

  /** Returns how many times larger than the drift the terms are that cancel in it. */
  public double cancellation() {
    return flow / Math.abs(drift);
  }

  /** Returns whether the drift is small enough that the level may be bounded. */
  boolean isNearlyBalanced() {
    return Math.abs(lumpedDrift) <= Math.sqrt(RESOLUTION) * flow;
  }

  boolean lumpedEscapes() {
    return lumpedDrift > noise;
  }
}
