package blockgth.linalg;

import blockgth.runtime.ProductWorkers;
import java.util.Arrays;

/**
 * Products that cannot underflow, at close to the speed of the kernel. The factors are scaled into
 * the range of doubles; only an entry for which that may have lost a term is summed term by term.
 */
public final class WideProducts {
  /** The largest entry of a row of A, or of a column of B, is scaled to two to this power. */
  private static final int LIFT = 450;

  /** Entries more than so many bits below that one are left out of the scaled factors. */
  private static final int RANGE = 1400;

  /** What was left out is below rounding in a sum that is at most so many bits down. */
  private static final int SAFE_RANGE = RANGE - 120;

  /** The entries of a vector are taken in bands of so many bits, which keeps products normal. */
  private static final int BAND = 400;

  private static final int TILE_ROWS = 32;
  private static final int SMALLEST_SHARED = 1 << 14;

  private WideProducts() {}

  /** Adds A B to C. All three must be wide. */
  public static void addTo(WideMatrix c, WideMatrix a, WideMatrix b) {
    Vectors.requireFit(a.cols() == b.rows() && c.rows() == a.rows() && c.cols() == b.cols());
    Scaled right = new Scaled(b, false);
    int tile = (long) c.rows() * c.cols() < SMALLEST_SHARED ? Math.max(1, c.rows()) : TILE_ROWS;
    ProductWorkers.forRanges(
        c.rows(),
        tile,
        (from, to) -> addTile(c.block(from, 0, to - from, c.cols()), a.block(from, 0, to - from, a.cols()), b, right));
  }

  private static void addTile(WideMatrix c, WideMatrix a, WideMatrix b, Scaled right) {
    Scaled left = new Scaled(a, true);
    int cols = c.cols();
    Matrix product = Matrix.zeros(c.rows(), cols);
    JavaKernel.addOnThisThread(product, left.values, right.values);
    double safe = Math.scalb(1.0, 2 * LIFT - SAFE_RANGE);
    for (int i = 0; i < c.rows(); i++) {
      int at = c.mantissas.start(i);
      for (int j = 0; j < cols; j++, at++) {
        double value = product.data[i * cols + j];
        int top = left.tops[i] + right.tops[j];
        if (value >= safe) {
          c.addScaled(at, value, top - 2 * LIFT);
        } else if (left.spans[i] + right.spans[j] > SAFE_RANGE && c.exponents[at] < top - SAFE_RANGE + Long.SIZE) {
          addTermByTerm(c, at, a, i, b, j);
        }
      }
    }
  }

  private static void addTermByTerm(WideMatrix c, int at, WideMatrix a, int i, WideMatrix b, int j) {
    int row = a.mantissas.start(i);
    int step = b.mantissas.stride;
    for (int k = 0, place = b.mantissas.offset + j; k < a.cols(); k++, place += step) {
      int exponent = a.exponents[row + k] + b.exponents[place];
      if (exponent > c.exponents[at] - 2 * Long.SIZE) {
        double term = a.mantissas.data[row + k] * b.mantissas.data[place];
        if (term > 0) {
          c.addScaled(at, term, exponent);
        }
      }
    }
  }

  /** Returns the row vector x A. The entries of a plain A must lie between 2^-1000 and 2^500. */
  public static WideVector of(WideVector x, WideMatrix a) {
    return product(x, a, true);
  }

  /** Returns the column vector A x, for an A as in the other product. */
  public static WideVector of(WideMatrix a, WideVector x) {
    return product(x, a, false);
  }

  private static WideVector product(WideVector x, WideMatrix a, boolean fromLeft) {
    Vectors.requireFit(x.length() == (fromLeft ? a.rows() : a.cols()));
    WideVector y = new WideVector(fromLeft ? a.cols() : a.rows());
    if (a.isWide()) {
      addTermByTerm(y, x, a, fromLeft);
      return y;
    }
    double[] band = new double[x.length()];
    for (long top = x.largestExponent(); top > WideVector.ZERO_EXPONENT; ) {
      long base = top - BAND;
      long next = WideVector.ZERO_EXPONENT;
      for (int i = 0; i < band.length; i++) {
        long exponent = x.exponents[i];
        band[i] = exponent >= base && exponent <= top ? x.scaledDown(i, base) : 0;
        next = exponent < base ? Math.max(next, exponent) : next;
      }
      double[] part = fromLeft ? Products.of(band, a.mantissas) : Products.of(a.mantissas, band);
      for (int j = 0; j < part.length; j++) {
        y.add(j, part[j], base);
      }
      top = next;
    }
    return y;
  }

  private static void addTermByTerm(WideVector y, WideVector x, WideMatrix a, boolean fromLeft) {
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0, at = a.mantissas.start(i); j < a.cols(); j++, at++) {
        int from = fromLeft ? i : j;
        int to = fromLeft ? j : i;
        long exponent = x.exponents[from] + a.exponents[at];
        if (exponent > y.exponents[to] - 2 * Long.SIZE) {
          y.add(to, x.mantissas[from] * a.mantissas.data[at], exponent);
        }
      }
    }
  }

  /** A factor in plain doubles, with each row or each column scaled by itself. */
  private static final class Scaled {
    private final Matrix values;

    /** The largest exponent of each line, and how far the smallest lies below it. */
    private final int[] tops;

    private final int[] spans;

    Scaled(WideMatrix wide, boolean byRow) {
      tops = new int[byRow ? wide.rows() : wide.cols()];
      spans = new int[tops.length];
      Arrays.fill(tops, WideMatrix.ZERO);
      values = Matrix.zeros(wide.rows(), wide.cols());
      for (int i = 0; i < wide.rows(); i++) {
        for (int j = 0, at = wide.mantissas.start(i); j < wide.cols(); j++, at++) {
          tops[byRow ? i : j] = Math.max(tops[byRow ? i : j], wide.exponents[at]);
        }
      }
      for (int i = 0; i < wide.rows(); i++) {
        for (int j = 0, at = wide.mantissas.start(i); j < wide.cols(); j++, at++) {
          int line = byRow ? i : j;
          int depth = tops[line] - wide.exponents[at];
          if (wide.mantissas.data[at] != 0) {
            spans[line] = Math.max(spans[line], depth);
            values.set(i, j, depth > RANGE ? 0 : Vectors.scalb(wide.mantissas.data[at], LIFT - depth));
          }
        }
      }
    }
  }
}
