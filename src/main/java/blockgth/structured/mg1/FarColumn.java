package blockgth.structured.mg1;

import blockgth.finite.rates.ClosedClasses;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import java.util.BitSet;

/**
 * Decides, without carrying the long block column of a truncation down, whether it has settled at
 * the jumps folded by G.
 *
 * <p>Below m levels that all have the same G, the two differ only in the phase in which the jumps
 * past those levels come back to them. So their masses times the range of each column of G^m bound
 * the difference, entry by entry.
 */
final class FarColumn {
  /** The relative width that the bound may have: some tens of roundings. */
  private static final double WIDTH = 1e-14;

  private final BlockRow jumps;
  private final int last;
  private final int size;

  /** For each phase, those that it can lead to, by the overflow too. */
  private final int[][] reached;

  FarColumn(AugmentedChain chain, BlockRow jumps) {
    this.jumps = jumps;
    last = chain.last;
    size = jumps.width;
    Matrix moves = jumps.sum().addInPlace(chain.model.blocks.step);
    moves.addInPlace(chain.model.blocks.local).addInPlace(chain.shortcuts);
    reached = new int[size][];
    for (int i = 0; i < size; i++) {
      BitSet start = new BitSet();
      start.set(i);
      reached[i] = ClosedClasses.reachedFrom(moves, start).stream().toArray();
    }
  }

  /** Takes the number of levels with this G, a power of two; as many others lie above them. */
  boolean hasSettled(Matrix g, int levels) {
    Matrix ranges = ranges(g, levels);
    Matrix folded = Matrix.zeros(size, size);
    Matrix higher = folded.copy();
    double[] passing = new double[size];
    for (int k = jumps.count() - 1; k >= 0; k--) {
      Progress.stopIfInterrupted();
      higher.assign(folded);
      folded.assign(jumps.block(k));
      Products.addTo(folded, higher, g).dropBelow(Vectors.TINY);
      for (int i = 0; i < size && k < jumps.count() - levels; i++) {
        passing[i] += jumps.block(k + levels).rowSum(i);
      }
      for (int i = 0; i < size && k < last - 2 * levels; i++) {
        for (int j = 0; j < size; j++) {
          if (passing[i] * ranges.get(i, j) > WIDTH * folded.get(i, j) + Vectors.TINY) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Returns in row i the range of each column of a power of G, over the rows that i leads to. */
  private Matrix ranges(Matrix g, int exponent) {
    Matrix power = g;
    for (int k = 1; k < exponent; k *= 2) {
      power = Products.of(power, power).normalizeRowsInPlace();
    }
    Matrix ranges = Matrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double low = 1;
        double high = 0;
        for (int phase : reached[i]) {
          low = Math.min(low, power.get(phase, j));
          high = Math.max(high, power.get(phase, j));
        }
        ranges.set(i, j, high - low);
      }
    }
    return ranges;
  }
}
