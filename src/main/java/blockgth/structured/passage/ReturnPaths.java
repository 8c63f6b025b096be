package blockgth.structured.passage;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import java.util.ArrayList;
import java.util.List;

/**
 * The blocks G_s^(m) of Q^m D, equation (5.5): for each level s above a cut, the paths that come
 * back at step m. Their recursion sums the path expansion (5.4) of Theorem 5.1. Beside them it
 * carries 1 - r_s^(m), the probability of not having come back yet, which so needs no subtraction.
 *
 * <p>Levels are taken in groups, so that a step is a few large products even for small blocks.
 */
public final class ReturnPaths {
  /** The order from which the kernels run near full speed. */
  private static final int GROUP_ORDER = 48;

  /** Copies of the state that are alive while it grows. */
  private static final int COPIES = 8;

  private final BlockRow moves;

  /** Block k is the probability of a jump over more than k levels; none without survival. */
  private final BlockRow passing;

  private final int size;
  private final int width;
  private final int groupSize;

  /** Entry d holds the moves from a group to the one d - 1 groups above. */
  private final List<Matrix> groupMoves = new ArrayList<>();

  // Block g holds group g, its levels one below the other; the last column is the survival.
  private BlockRow latest;
  private BlockRow total;
  private int depth = -1;

  /**
   * Starts at depth 0.
   *
   * @param moves the probabilities of a step down, of staying, and of each jump up
   * @param start the block of D at the first level
   * @param survival whether the moves are stochastic, so that the survival means something
   */
  public ReturnPaths(BlockRow moves, Matrix start, boolean survival) {
    this.moves = moves;
    size = moves.width;
    width = start.cols() + 1;
    groupSize = Math.max(1, Math.min(moves.count() / 3, GROUP_ORDER / size));
    passing = moves.range(2, survival ? moves.count() : 2).times(Vectors.ones(size)).suffixSums();
    latest = BlockRow.zeros(groupSize * size, width, 0);
    total = latest;
    step();
    latest(0).assign(start);
    total(0).assign(start);
  }

  /** Returns a depth as an int, after throwing unless it is valid and its walk fits. */
  public static int requireRoom(long depth, int size, int width) {

    double entries = (depth + 2.0) * size * (width + 1);
    String what = Messages.fill("The recursion to depth {}", (double) depth);
    Memory.requireArray(entries, what);
    Memory.require(COPIES * entries, what);
    return (int) depth;
  }

  public int depth() {
    return depth;
  }

  /** Returns a view of block s of Q^m D, for the present depth m and s up to m. */
  public Matrix latest(int level) {
    return of(latest, level).columns(0, width - 1);
  }

  /** Returns a view of the sum of that block over all depths so far. */
  Matrix total(int level) {
    return of(total, level).columns(0, width - 1);
  }

  /** Returns the totals of the first levels, one below the other. */
  public Matrix totals(int levels) {
    Matrix stack = Matrix.zeros((long) levels * size, width - 1);
    for (int s = 0; s < levels; s++) {
      stack.block(s * size, 0, size, width - 1).assign(total(s));
    }
    return stack;
  }

  /** Returns the probability of not having come back yet from each state of the first levels. */
  public double[] survival(int levels) {
    double[] survival = new double[levels * size];
    int height = latest.rows();
    for (int at = 0; at < survival.length; at++) {
      survival[at] = latest.matrix.get(at % height, (at / height + 1) * width - 1);
    }
    return survival;
  }

  /** Returns whether every path has ended, in a walk without survival. */
  public boolean hasEnded() {
    return latest.matrix.isZero();
  }

  public void step() {
    Progress.report("depth", ++depth, 0);
    int groups = depth / groupSize + 1;
    if (groups > latest.count()) {
      addGroup();
    }
    BlockRow next = BlockRow.zeros(latest.rows(), width, groups);
    Products.addTo(next.from(1).matrix, groupMoves(0), latest.range(0, groups - 1).matrix);
    for (int d = 0; d < groups && (d - 1) * groupSize + 3 <= moves.count(); d++) {
      Products.addTo(next.range(0, groups - d).matrix, groupMoves(d + 1), latest.from(d).matrix);
    }
    int levels = groups * groupSize;
    for (int k = 0; k < Math.min(levels, passing.count()); k++) {
      of(next, levels - 1 - k).columns(width - 1, 1).addInPlace(passing.block(k));
    }
    next.matrix.dropBelow(Vectors.TINY);
    latest = next;
    total.matrix.addInPlace(next.matrix);
  }

  private void addGroup() {
    Matrix unreached = Matrix.zeros(latest.rows(), width);
    total = new BlockRow(Matrix.beside(total.matrix, unreached), width);
    unreached.columns(width - 1, 1).fill(passing.count() > 0 ? 1 : 0);
    latest = new BlockRow(Matrix.beside(latest.matrix, unreached), width);
  }

  private Matrix groupMoves(int index) {
    while (groupMoves.size() <= index) {
      BlockRow group = BlockRow.zeros(groupSize * size, size, groupSize);
      for (int from = 0; from < groupSize; from++) {
        for (int to = 0; to < groupSize; to++) {
          int move = (groupMoves.size() - 1) * groupSize + to - from + 1;
          if (move >= 0 && move < moves.count()) {
            group.block(to).block(from * size, 0, size, size).assign(moves.block(move));
          }
        }
      }
      groupMoves.add(group.matrix);
    }
    return groupMoves.get(index);
  }

  private Matrix of(BlockRow state, int level) {
    return state.block(level / groupSize).block(level % groupSize * size, 0, size, width);
  }

  /** Scales each row of a block to what it holds and lacks; an empty row spreads that evenly. */
  public static Matrix renormalized(Matrix captured, double[] lacking, int evenFrom) {
    return scaleInPlace(captured.copy(), Vectors.addInPlace(captured.rowSums(), lacking), evenFrom);
  }

  /** Scales each row to its mass in that way, and returns the block. */
  public static Matrix scaleInPlace(Matrix block, double[] masses, int evenFrom) {
    block.normalizeRowsInPlace();
    for (int i = 0; i < block.rows(); i++) {
      int phases = block.cols() - evenFrom;
      if (block.rowSum(i) == 0) {
        block.block(i, evenFrom, 1, phases).fill(1.0 / phases);
      }
      block.scaleRowInPlace(i, masses[i]);
    }
    return block;
  }
}
