package blockgth.linalg.product;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Progress;
import blockgth.runtime.Workers;

/** Matrix products, sent to the kernel in pieces that keep a solve interruptible. */
public final class Products {
  /** Below this many multiply-adds, a kernel's setup costs more than it saves. */
  private static final double SMALLEST_FOR_KERNEL = 600;

  /** Multiply-adds between two looks at the interrupt flag: a fraction of a second. */
  private static final double PIECE = 1.5e9;

  /** Fewer rows would not repay the kernel's pass over B. Empirical. */
  private static final int FEWEST_ROWS_IN_PIECE = 16;

  private Products() {}

  public static Matrix of(Matrix a, Matrix b) {
    return addTo(Matrix.zeros(a.rows(), b.cols()), a, b);
  }

  /** Overwrites C, which must not overlap A or B, with A B, and returns it. */
  public static Matrix into(Matrix c, Matrix a, Matrix b) {
    c.fill(0);
    return addTo(c, a, b);
  }

  /** Returns the square matrix to the power of an exponent that is a power of two. */
  public static Matrix power(Matrix a, int exponent) {
    return exponent == 1 ? a : power(of(a, a), exponent / 2);
  }

  /** Adds A B to C, which must not overlap A or B, and returns C. */
  public static Matrix addTo(Matrix c, Matrix a, Matrix b) {
    Vectors.requireFit(a.cols() == b.rows() && c.rows() == a.rows() && c.cols() == b.cols());
    double workPerRow = (double) b.rows() * b.cols();
    if (workPerRow * a.rows() < SMALLEST_FOR_KERNEL) {
      SmallProduct.add(c, a, b);
      return c;
    }
    int step = (int) Math.max(FEWEST_ROWS_IN_PIECE, Math.min(a.rows(), PIECE / workPerRow));
    for (int top = 0; top < a.rows(); top += step) {
      Progress.stopIfInterrupted();
      int count = Math.min(step, a.rows() - top);

      if (Workers.isInside()) {
        // The cores are taken, and a BLAS would start threads of its own.
        JavaKernel.addOnThisThread(c.rows(top, count), a.rows(top, count), b);
      } else {
        Kernels.current().addProduct(c.rows(top, count), a.rows(top, count), b);
      }
    }
    return c;
  }

  /** Returns the row vector x A. */
  public static double[] of(double[] x, Matrix a) {
    double[] y = new double[a.cols()];
    addTo(y, 0, x, a);
    return y;
  }

  /** Returns the column vector A x. */
  public static double[] of(Matrix a, double[] x) {
    Vectors.requireFit(x.length == a.cols());
    double[] y = new double[a.rows()];
    for (int i = 0; i < y.length; i++) {
      int from = a.start(i);
      double sum = 0;
      for (int j = 0; j < a.cols(); j++) {
        sum += a.data[from + j] * x[j];
      }
      y[i] = sum;
    }
    return y;
  }

  /** Adds the row vector x A to the entries of y from {@code at} on. */
  public static void addTo(double[] y, int at, double[] x, Matrix a) {
    Vectors.requireFit(x.length == a.rows() && at + a.cols() <= y.length);
    int cols = a.cols();
    double[] data = a.data;
    int i = 0;
    // The JIT cannot vectorize across offsets, so four rows at once save the stores.
    for (int step = a.stride; i + 3 < x.length; i += 4) {
      double x0 = x[i];
      double x1 = x[i + 1];
      double x2 = x[i + 2];
      double x3 = x[i + 3];
      for (int j = 0, from = a.start(i); j < cols; j++) {
        double half = y[at + j] + x0 * data[from + j] + x1 * data[from + step + j];
        y[at + j] = half + x2 * data[from + 2 * step + j] + x3 * data[from + 3 * step + j];
      }
    }
    for (; i < x.length; i++) {
      double factor = x[i];
      int from = a.start(i);
      for (int j = 0; j < cols; j++) {
        y[at + j] += factor * data[from + j];
      }
    }
  }
}
