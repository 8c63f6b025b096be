package blockgth.structured;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;

/** The flow from a level to each level above it, when all higher levels are censored out. */
final class Folded {
  /** Block k is the flow to k + 1 levels up. */
  final Strip blocks;

  /** The sum of the flows that lumping left out; NaN if unknown. */
  final Matrix beyond;

  final boolean lumped;
  final double noise;

  Folded(Jumps jumps, Strip blocks, Matrix beyond) {
    this.blocks = blocks;
    this.beyond = beyond;
    lumped = jumps.lumped;
    noise = jumps.excessNoise;
  }

  /** Returns flows that end with the given blocks. */
  static Folded bounded(Strip blocks) {
    Jumps jumps = Jumps.bounded(blocks);
    return new Folded(jumps, jumps.blocks, jumps.excess);
  }

  /** Returns the sum of the flows over more than so many levels. */
  Matrix totalAbove(int levels) {
    return blocks.from(levels).sum().add(beyond);
  }

  /** Returns the matrix whose row k is the flow over more than k levels, times the weights. */
  Matrix weighedAbove(double[] weights) {
    Strip weighed = blocks.times(weights);
    weighed.block(weighed.count() - 1).add(Matrix.column(Vectors.times(beyond, weights)));
    return weighed.suffixSums().matrix.transposed();
  }
}
