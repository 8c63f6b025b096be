package blockgth.structured.mg1;

import blockgth.linalg.MMatrix;
import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.Vectors;
import blockgth.structured.blocks.BlockRow;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Follows a {@link LevelElimination} to bound the mean time from any state to one fixed state.
 * Twice that bounds the norm of Z_N in Theorem 5.3, equation (5.6): |pi~ - pi| is at most |Delta|
 * |Z_N|.
 */
final class HittingTimeBound {
  private final int size;

  // The time spent in eliminated levels per unit of time in a state: of level 0, and of the
  // highest remaining level followed by those below it.
  private final double[] zeroDelays;
  private double[] delays;

  // For each eliminated level from the lowest: the mean time to go one level down, and its G.
  private final Deque<double[]> descents = new ArrayDeque<>();
  private final Deque<Matrix> passages = new ArrayDeque<>();

  private double longest = Double.POSITIVE_INFINITY;

  HittingTimeBound(int firstSize, int size) {
    this.size = size;
    zeroDelays = new double[firstSize];
    delays = new double[size];
  }

  /** Returns the bound, which is infinite if the elimination did not finish. */
  double longest() {
    return longest;
  }

  /** Takes in a level, with the transposed flows into it from above 0 and that from level 0. */
  void eliminated(BlockRow inflows, BlockRow fromZero, Matrix visits, Matrix g) {
    double[] descent =
        Products.of(visits, Vectors.addInPlace(Vectors.ones(size), Arrays.copyOf(delays, size)));
    descents.push(descent);
    passages.push(g);
    delays = Arrays.copyOfRange(delays, size, size * (inflows.count() + 1));
    Products.addTo(delays, 0, descent, inflows.matrix);
    Vectors.addInPlace(zeroDelays, Products.of(fromZero.sum(), descent));
  }

  /** Takes in the chain on the levels that are left, with its stationary distribution. */
  void finish(Matrix rest, double[] pi) {
    double[] toLevelOne = new double[size];
    double above = 0;
    while (!descents.isEmpty()) {
      toLevelOne = Vectors.addInPlace(Products.of(passages.pop(), toLevelOne), descents.pop());
      above = Math.max(above, Vectors.max(toLevelOne));
    }
    double most = Vectors.max(pi);
    int[] target = IntStream.range(0, pi.length).filter(i -> pi[i] == most).limit(1).toArray();
    int[] others = IntStream.range(0, pi.length).filter(i -> i != target[0]).toArray();
    int first = zeroDelays.length;
    double[] costs =
        Arrays.stream(others)
            .mapToDouble(i -> 1 + (i < first ? zeroDelays[i] : delays[i - first]))
            .toArray();
    Matrix visits =
        MMatrix.inverse(rest.select(others, others), rest.select(others, target).rowSums());
    longest = above + Vectors.max(Products.of(visits, costs));
  }
}
