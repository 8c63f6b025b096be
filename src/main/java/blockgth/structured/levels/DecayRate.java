package blockgth.structured.levels;

import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.Vectors;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.passage.UpwardFlows;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The factor by which the levels fall in the end: 1/z for the z at which the sum of R_k z^k has the
 * spectral radius 1, where R_k is the flow over k levels times the visits (Falkenberg, 1994). With
 * one R it is that matrix's spectral radius, Neuts' caudal characteristic.
 */
public final class DecayRate {
  private static final int MOST_STEPS = 64;

  /** If the last of the sampled jumps carry this share at z, the rest would have mattered. */
  private static final double UNDETERMINED = 1e-9;

  private DecayRate() {}

  /** Returns the rate, or NaN under a heavy tail or where the sampled jumps do not determine it. */
  static double of(UpwardFlows up, UpwardFlows fromZero, Optional<Matrix> visits) {
    if (up.lumped || fromZero.lumped) {
      return Double.NaN;
    }
    DoubleUnaryOperator logRadius =
        logZ -> {
          double shift = largestTerm(up.blocks, logZ);
          Matrix sum = weighted(up.blocks, logZ, shift);
          return Math.log(spectralRadius(visits.map(times -> Products.of(sum, times)).orElse(sum)))
              + shift;
        };
    // That is convex in log z with a slope of at least 1, so secants from above fall to its root.
    double logZ =
        up.blocks.matrix.isZero() ? Double.POSITIVE_INFINITY : -logRadius.applyAsDouble(0);
    if (up.blocks.count() > 1 && Double.isFinite(logZ)) {
      double before = 2 * logZ;
      double atBefore = logRadius.applyAsDouble(before);
      double value = logRadius.applyAsDouble(logZ);
      for (int step = 0; step < MOST_STEPS && value > Vectors.EPS && value < atBefore; step++) {
        double next = logZ - value * (before - logZ) / (atBefore - value);
        before = logZ;
        atBefore = value;
        logZ = next;
        value = logRadius.applyAsDouble(logZ);
      }
    }
    return isDetermined(up, logZ) && isDetermined(fromZero, logZ) ? Math.exp(-logZ) : Double.NaN;
  }

  /**
   * Returns the spectral radius of a nonnegative matrix, from the growth of its repeated squares.
   */
  public static double spectralRadius(Matrix matrix) {
    Matrix power = matrix.copy();
    double logRadius = 0;
    Matrix before = Matrix.zeros(power.rows(), power.cols());
    for (double weight = 1; weight > Vectors.EPS / Long.SIZE; weight /= 2) {
      double norm = power.largestRowSum();
      if (norm == 0) {
        return 0;
      }
      power.scaleInPlace(1 / norm).dropBelow(Vectors.TINY);
      if (power.largestRelativeDistance(before) < 1e-14) {
        // All further squares shrink by the same norm.
        return Math.exp(logRadius + 2 * weight * Math.log(norm));
      }
      logRadius += weight * Math.log(norm);
      before = power;
      power = Products.of(power, power);
    }
    return Math.exp(logRadius);
  }

  private static boolean isDetermined(UpwardFlows flows, double logZ) {
    int count = flows.blocks.count();
    double last = Math.log(flows.blocks.block(count - 1).largestRowSum()) + count * logZ;
    return !flows.isCut || last - largestTerm(flows.blocks, logZ) < Math.log(UNDETERMINED);
  }

  private static double largestTerm(BlockRow blocks, double logZ) {
    return IntStream.range(0, blocks.count())
        .mapToDouble(k -> Math.log(blocks.block(k).largestRowSum()) + (k + 1) * logZ)
        .max()
        .orElse(0);
  }

  private static Matrix weighted(BlockRow blocks, double logZ, double shift) {
    Matrix sum = Matrix.zeros(blocks.rows(), blocks.width);
    for (int k = 0; k < blocks.count(); k++) {
      double factor = Math.min(Double.MAX_VALUE, Math.exp((k + 1) * logZ - shift));
      blocks.block(k).forEach((i, j, flow) -> sum.add(i, j, flow * factor));
    }
    return sum;
  }
}
