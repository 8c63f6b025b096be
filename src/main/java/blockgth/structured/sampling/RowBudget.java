package blockgth.structured.sampling;

import blockgth.input.Time;
import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import java.util.function.Supplier;

/** How much mass the rows have left for their jumps, after the blocks that come before those. */
final class RowBudget {
  /** The absolute rounding error of an entry or of a row's sum. */
  final double noise;

  /** Whether the caller said that the rows are meant to fall short. */
  final boolean mayFallShort;

  final Warnings warnings;
  private final double[] left;
  private final double[] scales;
  private final double rounding;
  private final Supplier<double[]> elsewhere;

  /** Takes mass that the rows may spend outside the sequence, which is asked for only at need. */
  RowBudget(
      Matrix near,
      Time time,
      double precision,
      boolean mayFallShort,
      Supplier<double[]> elsewhere,
      Warnings warnings) {
    this.mayFallShort = mayFallShort;
    this.elsewhere = elsewhere;
    this.warnings = warnings;
    left = near.rowSums();
    scales = near.distances(Matrix.zeros(near.rows(), near.cols())).rowSums();
    for (int i = 0; i < left.length; i++) {
      left[i] = time.rowSum() - left[i];
      scales[i] = time == Time.DISCRETE ? 1 : (scales[i] - left[i]) / 2 + left[i];
    }
    rounding = Tolerances.ROUNDING_UNITS * precision;
    noise = rounding * Vectors.max(scales);
  }

  /** Returns the largest share that a row still lacks with these jumps, or 0 within rounding. */
  double shortfall(BlockRow jumps) {
    double[] spent = jumps.matrix.rowSums();
    return shortfall(spent) == 0 ? 0 : shortfall(Vectors.addInPlace(spent, elsewhere.get()));
  }

  private double shortfall(double[] spent) {
    double largest = 0;
    for (int i = 0; i < left.length; i++) {
      if (left[i] - spent[i] > rounding * scales[i]) {
        largest = Math.max(largest, (left[i] - spent[i]) / scales[i]);
      }
    }
    return largest;
  }
}
