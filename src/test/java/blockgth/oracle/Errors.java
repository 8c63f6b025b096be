package blockgth.oracle;

import java.util.Arrays;

/** Relative errors, entry by entry. */
public final class Errors {
  /** The promise ends where underflow is near. */
  private static final double SMALLEST = 1e-290;

  private Errors() {}

  /** Returns the worst relative error. A negative entry, or a wrong length, gives infinity. */
  public static double worst(double[] expected, double[] actual) {
    double worst = expected.length == actual.length ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(expected.length, actual.length); i++) {
      double error = Math.abs(actual[i] - expected[i]) / Math.max(expected[i], SMALLEST);
      worst = Math.max(worst, actual[i] >= 0 ? error : Double.POSITIVE_INFINITY);
    }
    return worst;
  }

  /** Returns the worst relative error of a matrix. */
  public static double worst(double[][] expected, double[][] actual) {
    return worst(flat(expected), flat(actual));
  }

  /** Returns the rows one after another. */
  public static double[] flat(double[][] matrix) {
    return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
  }
}
