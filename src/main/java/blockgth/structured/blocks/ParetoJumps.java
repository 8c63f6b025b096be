package blockgth.structured.blocks;

import blockgth.linalg.Matrix;
import blockgth.runtime.Memory;
import java.util.Optional;

/** Jumps whose size X has P(X >= k) = k^-alpha, with every term free of cancellation. */
final class ParetoJumps implements JumpLaw {
  /** The Bernoulli numbers B(2j) over (2j)!, for the Euler-Maclaurin formula. */
  private static final double[] CORRECTIONS = {
    1.0 / 12, -1.0 / 720, 1.0 / 30240, -1.0 / 1209600, 1.0 / 47900160
  };

  private final double alpha;

  private final Matrix pattern;

  /** Spreads the sum of the given blocks over all sizes. */
  ParetoJumps(BlockRow given, double alpha) {
    pattern = given.sum();

    this.alpha = alpha;
  }

  @Override
  public JumpBlocks jumps(long exact, long margin) {
    Memory.requireArray(
        (exact + margin + 1.0) * pattern.rows() * pattern.cols(), "Listing the long jumps");
    int last = (int) (exact + margin + 1);
    BlockRow blocks = BlockRow.zeros(pattern.rows(), pattern.cols(), last);
    fill(blocks);
    double excess = sumFrom(last + 1.0, alpha);
    double second =
        alpha <= 2 ? Double.POSITIVE_INFINITY : sumFrom(last + 1.0, alpha - 1) - last * excess;
    return JumpBlocks.lumped(blocks, spread(excess), 0)
        .withSecondExcess(Optional.of(spread(second)))
        .refilledBy(() -> fill(blocks));
  }

  private void fill(BlockRow blocks) {
    for (int k = 1, last = blocks.count(); k <= last; k++) {
      double share = k == last ? 1 : -Math.expm1(-alpha * Math.log1p(1.0 / k));
      Matrix block = blocks.block(k - 1);
      block.assign(pattern);
      block.scaleInPlace(Math.pow(k, -alpha) * share);
    }
  }

  /** Leaves the zeros as they are, also for an infinite factor. */
  private Matrix spread(double factor) {
    Matrix block = Matrix.zeros(pattern.rows(), pattern.cols());
    pattern.forEach((i, j, value) -> block.set(i, j, value * factor));
    return block;
  }

  @Override
  public Optional<Matrix> sumAbove(long levels) {
    return Optional.of(pattern.copy().scaleInPlace(Math.pow(levels + 1.0, -alpha)));
  }

  /** Returns the sum of k^-alpha over k from {@code first} on: Hurwitz's zeta function. */
  private static double sumFrom(double first, double alpha) {
    if (alpha <= 1) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    double k = first;
    // From here on the first correction that is left out lies below rounding.
    for (; k < 10 * alpha + 32 && Math.pow(k, -alpha) > 0; k++) {
      sum += Math.pow(k, -alpha);
    }
    double term = Math.pow(k, -alpha);
    double derivative = term * alpha / k;
    for (int j = 0; j < CORRECTIONS.length && derivative > 0; j++) {
      sum += CORRECTIONS[j] * derivative;
      derivative *= (alpha + 2 * j + 1) * (alpha + 2 * j + 2) / (k * k);
    }
    return sum + term / 2 + term * k / (alpha - 1);
  }
}
