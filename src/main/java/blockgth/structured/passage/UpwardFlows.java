package blockgth.structured.passage;

import blockgth.linalg.Matrix;
import blockgth.linalg.product.Products;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import java.util.Optional;
import org.apache.commons.numbers.core.Sum;

/**
 * The flow from a level to each level above it, when all higher levels are censored out: R_{n-i,n}
 * (I - Phi_n) of equation (4.4), which here is A_i + A_{i+1} G + A_{i+2} G^2 + ....
 */
public final class UpwardFlows {
  /** Block k is the flow to k + 1 levels up. */
  public final BlockRow blocks;

  /** The sum of the flows that lumping left out; NaN if unknown. */
  public final Matrix beyond;

  public final boolean lumped;
  public final double noise;

  /** Whether negligible flows follow the blocks. */
  public final boolean isCut;

  private final Matrix excess;
  private final Optional<Matrix> secondExcess;

  UpwardFlows(JumpBlocks jumps, BlockRow blocks, Matrix beyond) {
    excess = jumps.excess;
    secondExcess = jumps.secondExcess();
    this.blocks = blocks;
    this.beyond = beyond;
    lumped = jumps.lumped;
    isCut = jumps.isCut();
    noise = jumps.excessNoise;
  }

  public static UpwardFlows bounded(BlockRow blocks) {
    JumpBlocks jumps = JumpBlocks.bounded(blocks);
    return new UpwardFlows(jumps, jumps.blocks, jumps.excess);
  }

  public boolean hasSecondMoment() {
    return secondExcess.isPresent();
  }

  /**
   * Adds what lumping took from the sum of the flows out of a level, each times its distance. A
   * jump e levels beyond a lump at L adds e (I + G + ... + G^(L-1)) and e (e + 1) / 2 G^L.
   */
  public void addDistanceBeyond(double[] total, double[] level, Matrix g) {
    Matrix sum = Matrix.zeros(g.rows(), g.rows());
    Matrix power = Matrix.identity(g.rows());
    for (int bit = Integer.highestOneBit(blocks.count()); bit > 0; bit /= 2) {
      sum = Products.addTo(sum.copy(), power, sum);
      power = Products.of(power, power).normalizeRowsInPlace();
      if ((blocks.count() & bit) != 0) {
        sum.addInPlace(power);
        power = Products.of(power, g);
      }
    }
    Products.addTo(total, 0, Products.of(level, excess), sum);
    // An infinite moment does not count in a phase that is never entered.
    double[] second = new double[total.length];
    secondExcess.get().forEach((i, j, value) -> second[j] += level[i] > 0 ? level[i] * value : 0);
    Products.addTo(total, 0, second, power);
  }

  /** Returns the sum of the flows over more than so many levels. */
  public Matrix totalAbove(int levels) {
    return blocks.from(levels).sum().addInPlace(beyond);
  }

  /** Returns the matrix whose row k is the flow over more than k levels, times the weights. */
  public Matrix weighedAbove(double[] weights) {
    Matrix above = Matrix.zeros(blocks.count(), blocks.rows());
    double[] further = Products.of(beyond, weights);
    for (int i = 0; i < further.length; i++) {
      Sum sum = Sum.of(further[i]);
      for (int k = blocks.count() - 1; k >= 0; k--) {
        double own = 0;
        for (int j = 0; j < weights.length; j++) {
          own += blocks.matrix.get(i, k * weights.length + j) * weights[j];
        }
        above.set(k, i, sum.add(own).getAsDouble());
      }
    }
    return above;
  }
}
