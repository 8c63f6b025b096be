package blockgth.linalg.gth;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import java.util.Arrays;

/**
 * The inverse of an M-matrix that is known by its off-diagonal entries and its row sums, computed
 * without subtraction (Alfa, Xue and Ye, 2002). Every entry has a small relative error.
 *
 * <p>For nonnegative weights W and exits v, the matrix has the entries -W off the diagonal and the
 * row sums v. The diagonal of W is never read. A singular matrix gives entries that are not finite.
 *
 * <p>This is the form in plain doubles, measured at about three to five times the speed of {@link
 * WideInverse}.
 */
public final class MMatrix {
  /** Larger matrices are halved, so that their work is done in products. Empirical. */
  static final int LARGEST_SWEPT = 16;

  private MMatrix() {}

  /** Returns the inverse, and leaves the arguments as they are. */
  public static Matrix inverse(Matrix weights, double[] exits) {
    return invertInPlace(weights.copy(), exits);
  }

  /** Overwrites the weights with the inverse, and returns them. */
  public static Matrix invertInPlace(Matrix weights, double[] exits) {
    Vectors.requireFit(weights.rows() == exits.length && weights.cols() == exits.length);
    invert(weights, exits.clone());
    return weights;
  }

  private static void invert(Matrix w, double[] exits) {
    int size = w.rows();
    if (size <= LARGEST_SWEPT) {
      sweep(w, exits);
      return;
    }
    int head = size / 2;
    int tail = size - head;
    Matrix upperLeft = w.block(0, 0, head, head);
    Matrix upperRight = w.block(0, head, head, tail);
    Matrix lowerLeft = w.block(head, 0, tail, head);
    Matrix lowerRight = w.block(head, head, tail, tail);
    double[] headExits = Arrays.copyOf(exits, head);
    double[] tailExits = Arrays.copyOfRange(exits, head, size);

    invert(lowerRight, Vectors.addInPlace(lowerLeft.rowSums(), tailExits));
    Matrix visits = Products.of(upperRight, lowerRight);
    Matrix returns = Products.of(lowerRight, lowerLeft);
    Products.addTo(upperLeft, upperRight, returns);
    invert(upperLeft, Vectors.addInPlace(headExits, Products.of(visits, tailExits)));

    Products.into(upperRight, upperLeft, visits);
    Products.into(lowerLeft, returns, upperLeft);
    Products.addTo(lowerRight, returns, upperRight);
  }

  /** Gauss-Jordan elimination in which each pivot is the sum of what leaves its row. */
  private static void sweep(Matrix w, double[] exits) {
    int size = w.rows();
    double[] data = w.data;
    for (int k = size - 1; k >= 0; k--) {
      int own = w.start(k);
      double pivot = exits[k] + Vectors.sum(data, own, own + k);
      data[own + k] = 1;
      for (int j = 0; j < size; j++) {
        data[own + j] /= pivot;
      }
      double exit = exits[k] / pivot;
      for (int i = 0, row = w.offset; i < size; i++, row += w.stride) {
        double weight = data[row + k];
        if (i != k && weight != 0) {
          data[row + k] = 0;
          exits[i] += weight * exit;
          for (int j = 0; j < size; j++) {
            data[row + j] += weight * data[own + j];
          }
        }
      }
    }
  }
}
