package blockgth.structured.blocks;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sums of many successive blocks, each times a factor of its own, at every starting place. Term by
 * term these are tiny products. So the blocks are taken in groups, one row at a time, and the
 * factors are laid out as a Toeplitz matrix for the kernel. Columns in which that row is always
 * zero are left out, as most are where jumps keep the phase.
 */
public final class SlidingSums {
  // A product needs about this width and depth for the kernels to run near full speed.
  private static final int WIDTH = 64;
  private static final int DEPTH = 32;

  /** Fewer groups do not repay laying the factors out. Empirical. */
  private static final int FEWEST_GROUPS = 16;

  private SlidingSums() {}

  /**
   * Returns so many blocks, of which block k is the sum of block k + s times block s of a stack.
   */
  public static BlockRow timesStack(BlockRow blocks, int count, Matrix stack) {
    BlockRow sums = BlockRow.zeros(blocks.rows(), stack.cols(), count);
    if (count < 2 * FEWEST_GROUPS || stack.cols() > DEPTH) {
      for (int k = 0; k < count; k++) {
        sums.block(k).assign(blocks.from(k).timesStack(stack));
      }
      return sums;
    }
    BlockRow needed = blocks.range(0, count + stack.rows() / blocks.width - 1L);
    for (int i = 0; i < blocks.rows(); i++) {
      new Line(needed, i).timesStack(sums.line(i), stack);
    }
    return sums;
  }

  /** Adds to each row k of the sums the d-th row from the end of the sources times block k + d. */
  public static void addFlows(Matrix sums, Matrix sources, BlockRow blocks) {
    int count = Math.min(sums.rows(), blocks.count());
    int terms = Math.min(sources.rows(), blocks.count());
    BlockRow needed = blocks.range(0, count + terms - 1L);
    if (terms == 1) {
      double[] flows = Products.of(sources.copyOfRow(sources.rows() - 1), needed.matrix);
      sums.rows(0, count).addInPlace(Matrix.over(flows, 0, count, blocks.width));
    }
    for (int i = 0; i < blocks.rows() && terms > 1; i++) {
      new Line(needed, i)
          .addFlows(sums.rows(0, count), sources.block(sources.rows() - terms, i, terms, 1));
    }
  }

  /** One row of the blocks. */
  private static final class Line {
    private final Matrix entries;

    /** The columns that are not zero throughout. */
    private final int[] used;

    Line(BlockRow blocks, int row) {
      entries = blocks.line(row);
      used = IntStream.range(0, blocks.width).filter(this::isUsed).toArray();
    }

    private boolean isUsed(int col) {
      int k = 0;
      while (k < entries.rows() && entries.get(k, col) == 0) {
        k++;
      }
      return k < entries.rows();
    }

    void timesStack(Matrix sums, Matrix stack) {
      int cols = stack.cols();
      int terms = stack.rows() / entries.cols();
      int wanted = Math.max(WIDTH / cols, DEPTH / Math.max(1, used.length));
      int group = Math.min(sums.rows() / FEWEST_GROUPS, wanted);
      int groups = (sums.rows() + group - 1) / group;
      int pieces = piecesFor(terms, group);
      int[] rows = new int[terms * used.length];
      Arrays.setAll(rows, at -> at / used.length * entries.cols() + used[at % used.length]);
      Matrix own = stack.select(rows, Vectors.range(0, cols));
      int depth = group * used.length;
      Matrix factors = Matrix.zeros((long) pieces * depth, (long) group * cols);
      for (int k = 0; k < group; k++) {
        factors.block(k * used.length, k * cols, rows.length, cols).assign(own);
      }
      Matrix grouped = inGroups(groups + pieces - 1, group);
      Matrix all = Matrix.zeros(groups, factors.cols());
      for (int piece = 0; piece < pieces; piece++) {
        Products.addTo(all, grouped.rows(piece, groups), factors.rows(piece * depth, depth));
      }
      sums.assign(all.reshaped(0, sums.rows(), cols));
    }

    void addFlows(Matrix sums, Matrix sources) {
      int terms = sources.rows();
      int group = Math.min(Math.min(sums.rows(), terms), WIDTH);
      int groups = (terms + group - 1) / group;
      int pieces = piecesFor(sums.rows(), group);
      Matrix factors = Matrix.zeros(group, groups);
      for (int d = 0; d < terms; d++) {
        factors.set(d % group, d / group, sources.get(terms - 1 - d, 0));
      }
      Matrix grouped = inGroups(groups + pieces - 1, group);
      Matrix shifted = Matrix.zeros(group, (long) pieces * grouped.cols());
      for (int piece = 0; piece < pieces; piece++) {
        Matrix part = shifted.columns(piece * grouped.cols(), grouped.cols());
        Products.addTo(part, factors, grouped.rows(piece, groups));
      }
      for (int d = 0; d < group; d++) {
        for (int k = 0; k < sums.rows(); k++) {
          for (int j = 0; j < used.length; j++) {
            sums.add(k, used[j], shifted.get(d, (k + d) * used.length + j));
          }
        }
      }
    }

    /** Returns how many groups so many blocks touch, if they may start anywhere in the first. */
    private static int piecesFor(int blocks, int group) {
      return (blocks + 2 * group - 2) / group;
    }

    /** Returns the used columns with a group to a row, and zeros after the last block. */
    private Matrix inGroups(int groups, int group) {
      Matrix grouped = Matrix.zeros(groups, (long) group * used.length);
      for (int k = 0, at = 0; k < entries.rows(); k++) {
        for (int col : used) {
          grouped.data[at++] = entries.get(k, col);
        }
      }
      return grouped;
    }
  }
}
