package blockgth.linalg.product;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;

/**
 * The innermost loops: adding multiples of rows to rows. Each body is as large as the JIT will
 * still unroll and vectorize; one more term makes it three times slower.
 */
public final class RowUpdates {
  private RowUpdates() {}

  /** Adds weights[i] times rows[i], for every i, to the first {@code width} entries of y. */
  public static void addCombination(double[] y, int width, double[] weights, double[][] rows) {
    int p = 0;
    for (; p + 3 < weights.length; p += 4) {
      oneByFour(y, width, weights, rows, p);
    }
    for (; p < weights.length; p++) {
      oneByOne(y, width, weights[p], rows[p]);
    }
  }

  /** Adds to three rows, from one on, the combinations of the first that three rows of A give. */
  static void addThreeCombinations(double[][] rows, int to, int width, Matrix a, int first) {
    int depth = a.cols();
    int p = 0;
    for (; Fused.IS_QUICK && p + 2 < depth; p += 3) {
      threeByThree(rows, to, p, width, a, first);
    }
    for (; p + 1 < depth; p += 2) {
      threeByTwo(rows, to, p, width, a, first);
    }
    for (int i = 0; p < depth && i < 3; i++) {
      oneByOne(rows[to + i], width, a.get(first + i, p), rows[p]);
    }
  }

  private static void threeByThree(double[][] rows, int to, int p, int width, Matrix a, int row) {
    double[] u = rows[to];
    double[] v = rows[to + 1];
    double[] w = rows[to + 2];
    double u0 = a.get(row, p);
    double u1 = a.get(row, p + 1);
    double u2 = a.get(row, p + 2);
    double v0 = a.get(row + 1, p);
    double v1 = a.get(row + 1, p + 1);
    double v2 = a.get(row + 1, p + 2);
    double w0 = a.get(row + 2, p);
    double w1 = a.get(row + 2, p + 1);
    double w2 = a.get(row + 2, p + 2);
    double[] row0 = rows[p];
    double[] row1 = rows[p + 1];
    double[] row2 = rows[p + 2];
    // These checks also take the method past the 325 bytes up to which the JIT inlines it. Inlined,
    // the loop was seen to lose its vectors.
    Vectors.requireFit(width <= u.length && width <= v.length && width <= w.length);
    Vectors.requireFit(width <= row0.length && width <= row1.length && width <= row2.length);
    for (int j = 0; j < width; j++) {
      double x0 = row0[j];
      double x1 = row1[j];
      double x2 = row2[j];
      u[j] = Fused.add(Fused.add(Fused.add(u[j], u0, x0), u1, x1), u2, x2);
      v[j] = Fused.add(Fused.add(Fused.add(v[j], v0, x0), v1, x1), v2, x2);
      w[j] = Fused.add(Fused.add(Fused.add(w[j], w0, x0), w1, x1), w2, x2);
    }
  }

  private static void threeByTwo(double[][] rows, int to, int p, int width, Matrix a, int row) {
    double[] u = rows[to];
    double[] v = rows[to + 1];
    double[] w = rows[to + 2];
    double u0 = a.get(row, p);
    double u1 = a.get(row, p + 1);
    double v0 = a.get(row + 1, p);
    double v1 = a.get(row + 1, p + 1);
    double w0 = a.get(row + 2, p);
    double w1 = a.get(row + 2, p + 1);
    double[] row0 = rows[p];
    double[] row1 = rows[p + 1];
    for (int j = 0; j < width; j++) {
      double x0 = row0[j];
      double x1 = row1[j];
      u[j] = u[j] + u0 * x0 + u1 * x1;
      v[j] = v[j] + v0 * x0 + v1 * x1;
      w[j] = w[j] + w0 * x0 + w1 * x1;
    }
  }

  private static void oneByFour(double[] y, int width, double[] weights, double[][] rows, int p) {
    double w0 = weights[p];
    double w1 = weights[p + 1];
    double w2 = weights[p + 2];
    double w3 = weights[p + 3];
    double[] row0 = rows[p];
    double[] row1 = rows[p + 1];
    double[] row2 = rows[p + 2];
    double[] row3 = rows[p + 3];
    for (int j = 0; j < width; j++) {
      y[j] = y[j] + w0 * row0[j] + w1 * row1[j] + w2 * row2[j] + w3 * row3[j];
    }
  }

  public static void oneByOne(double[] y, int width, double weight, double[] row) {
    for (int j = 0; j < width; j++) {
      y[j] += weight * row[j];
    }
  }
}
