package blockgth;

import blockgth.oracle.Chains;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Draws blocks with one zero pattern density and one spread of scales, for the property tests. */
final class RandomRates {
  final Random random;
  private final double density;
  private final double decades;

  RandomRates(long seed) {
    random = new Random(seed);
    density = new double[] {0.04, 0.2, 0.5, 1}[random.nextInt(4)];
    decades = new double[] {0, 3, 12}[random.nextInt(3)];
  }

  double rate() {
    return (0.1 + random.nextDouble()) * Math.pow(10, -decades * random.nextDouble());
  }

  double[][] block(int rows, int cols) {
    return Chains.filled(rows, cols, () -> random.nextDouble() < density ? rate() : 0);
  }

  /** Scales the blocks by one power of two, which changes no distribution. */
  static void scale(List<double[][]> blocks, int exponent) {
    for (double[][] block : blocks) {
      Arrays.stream(block).forEach(row -> Arrays.setAll(row, j -> Math.scalb(row[j], exponent)));
    }
  }

  static double sum(double[] row) {
    return Arrays.stream(row).sum();
  }
}
