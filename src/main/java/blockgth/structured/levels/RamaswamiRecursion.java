package blockgth.structured.levels;

import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.RowUpdates;
import blockgth.linalg.Vectors;
import blockgth.structured.blocks.BlockRow;
import java.util.Arrays;
import java.util.Optional;

/**
 * Ramaswami's recursion (1988), which is equation (4.12), pi_j = sum over i below j of pi_i
 * R_{i,j}, for repeating rows: a level is the flow into it from all lower ones, times the expected
 * visits before the chain is below it again. Each new level adds its flow to a window of the next
 * ones, so that the inner loop runs along the levels and vectorizes for any block size.
 */
public final class RamaswamiRecursion {
  private final ScaledLevels levels;
  private final BlockRow fromZero;
  private final double[][] up;
  private final Optional<double[][]> visits;
  private final long last;
  private final double[] window;
  private int width;

  /**
   * Prepares to go on from the last known level, which with level 0 is the only source so far.
   *
   * @param fromZero block k is the flow from level 0 to level k + 1
   * @param up block k is the flow from a higher level to k + 1 levels up
   * @param visits absent where {@code up} includes them
   */
  public RamaswamiRecursion(
      ScaledLevels levels, BlockRow fromZero, BlockRow up, Optional<Matrix> visits, long last) {
    this.levels = levels;
    this.fromZero = fromZero;
    this.up = up.range(0, Math.max(1, last)).matrix.toArrays();
    this.visits = visits.map(Matrix::toArrays);
    this.last = last;
    window = new double[this.up[0].length];
    spread(levels.level(levels.last()));
  }

  /** Computes the next level, and reports progress towards the given total. */
  public void advance(long total) {
    int size = levels.size;
    double[] level = Arrays.copyOf(window, size);
    if (levels.last() < fromZero.count()) {
      Products.addTo(level, 0, levels.level(0), fromZero.block(levels.last()));
    }
    if (visits.isPresent()) {
      double[] inflow = level;
      level = new double[size];
      RowUpdates.addCombination(level, size, inflow, visits.get());
    }
    System.arraycopy(window, size, window, 0, width - size);
    Arrays.fill(window, width - size, width, 0);
    double factor = levels.append(level, total);
    if (factor != 1) {
      Matrix.row(window).scaleInPlace(factor);
    }
    spread(level);
  }

  private void spread(double[] level) {
    width = (int) Math.min(window.length, Math.max(1, last - levels.last()) * (double) levels.size);
    if (Vectors.sum(level) > 0) {
      RowUpdates.addCombination(window, width, level, up);
    }
  }
}
