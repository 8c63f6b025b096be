package blockgth.structured.levels;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.linalg.product.RowUpdates;
import blockgth.runtime.Progress;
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
  /** Shorter sequences are quicker to sum directly. Empirical. */
  private static final int SHORTEST_TRANSFORMED = 4096;

  /** The error that the far flows may leave in a level. */
  private static final double TRUSTED = 2e-13;

  /** After so many slow direct sums, beyond a tenth of the levels, the window takes over. */
  private static final int MOST_DISTRUSTED = 4096;

  private final ScaledLevels levels;
  private final BlockRow fromZero;
  private final BlockRow flows;
  private final Optional<double[][]> visits;
  private final int firstSource;
  private final long last;
  private Optional<FarFlows> far = Optional.empty();
  final GeometricTail tail;
  private int distrusted;
  private double[][] up;
  private double[] window;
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
    flows = up.range(0, Math.max(1, last));
    this.visits = visits.map(Matrix::toArrays);
    this.last = last;
    firstSource = levels.last();
    tail =
        new GeometricTail(
            levels, Math.max(firstSource, fromZero.count()), Math.max(1, flows.count()));
    if (flows.count() >= SHORTEST_TRANSFORMED) {
      far = Optional.of(new FarFlows(levels, flows, last));
    }
    openWindow(far.isPresent() ? FarFlows.NEAREST - 1 : flows.count());
  }

  /** Computes the next level, and reports progress towards the given total. */
  public void advance(long total) {
    if (tail.hasBegun()) {
      levels.append(tail.next(), total);
      return;
    }
    int size = levels.size;
    double[] level = Arrays.copyOf(window, size);
    if (levels.last() < fromZero.count()) {
      Products.addTo(level, 0, levels.level(0), fromZero.block(levels.last()));
    }
    if (far.isPresent() && !isTrusted(level, far.get().addTo(level))) {
      level = directInflow();
      distrusted++;
    }
    if (visits.isPresent()) {
      double[] inflow = level;
      level = new double[size];
      RowUpdates.addCombination(level, size, inflow, visits.get());
    }
    double factor = levels.append(level, total);
    if (far.isPresent() && distrusted > MOST_DISTRUSTED + levels.last() / 10) {
      // The levels fall geometrically, which no transform can follow.
      far = Optional.empty();
      openWindow(flows.count());
      return;
    } else if (factor != 1) {
      Matrix.row(window).scaleInPlace(factor);
      far.ifPresent(own -> own.scale(factor));
    }
    spread(level, levels.last());
  }

  private static boolean isTrusted(double[] inflow, double[] errors) {
    for (int j = 0; j < inflow.length; j++) {
      if (errors[j] > TRUSTED * inflow[j] + Double.MIN_NORMAL) {
        return false;
      }
    }
    return true;
  }

  private double[] directInflow() {
    int n = levels.last();
    double[] inflow = Products.of(levels.level(0), fromZero.blockOrZero(n));
    for (int k = Math.min(flows.count() - 1, n - firstSource); k >= 0; k--) {
      for (int i = 0; i < inflow.length; i++) {
        double source = levels.get(n - k, i);
        for (int j = 0; source > 0 && j < inflow.length; j++) {
          inflow[j] += source * flows.matrix.get(i, k * inflow.length + j);
        }
      }
    }
    return inflow;
  }

  /** Starts a window over so many levels, with the flows of all known levels into them. */
  private void openWindow(int reach) {
    up = flows.range(0, reach).matrix.toArrays();
    window = new double[up[0].length];
    width = window.length;
    for (int n = Math.max(firstSource, levels.last() + 1 - reach); n <= levels.last(); n++) {
      Progress.stopIfInterrupted();
      spread(levels.level(n), n);
    }
  }

  /** Moves the window past level n, and adds that level's flows. */
  private void spread(double[] level, int n) {
    int size = levels.size;
    System.arraycopy(window, size, window, 0, width - size);
    Arrays.fill(window, width - size, width, 0);
    width = (int) Math.min(window.length, Math.max(1, last - n) * (double) size);
    if (Vectors.sum(level) > 0) {
      RowUpdates.addCombination(window, width, level, up);
    }
  }
}
