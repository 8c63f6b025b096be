package blockgth.structured.blocks;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.runtime.Progress;
import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/** Blocks of one shape, side by side in one matrix and counted from 0. */
public final class BlockRow {
  /** Halving shorter sums would only allocate. */
  private static final int LONGEST_PLAIN_SUM = 32;

  /** The rounding in the row sums of G is undone before it is raised to a higher power. */
  private static final int RESCALED_EVERY = 64;

  public final Matrix matrix;

  public final int width;

  public BlockRow(Matrix matrix, int width) {
    this.matrix = matrix;
    this.width = width;
  }

  public static BlockRow zeros(int rows, int width, long count) {
    return new BlockRow(Matrix.zeros(rows, width * count), width);
  }

  /** Returns a copy of blocks of the given height that lie one below the other. */
  public static BlockRow unstacked(Matrix stack, int height) {
    return new BlockRow(stack.transposed(), height).eachTransposed();
  }

  public int count() {
    return matrix.cols() / width;
  }

  public int rows() {
    return matrix.rows();
  }

  /** Returns a view of one block. */
  public Matrix block(int index) {
    return matrix.columns(index * width, width);
  }

  /** Returns a copy of one block, or a zero block past the last. */
  public Matrix blockOrZero(long index) {
    return index < count() ? block((int) index).copy() : Matrix.zeros(rows(), width);
  }

  /** Returns a view of the blocks from {@code from} up to, but without, {@code to}, if present. */
  public BlockRow range(long from, long to) {
    int first = (int) Math.min(from, count());
    int end = (int) Math.max(first, Math.min(to, count()));
    return new BlockRow(matrix.columns(first * width, (end - first) * width), width);
  }

  public BlockRow from(long first) {
    return range(first, count());
  }

  /** Returns a view of one row of the blocks, with a row for each block. */
  public Matrix line(int row) {
    return Matrix.over(matrix.data, matrix.start(row), count(), width);
  }

  public BlockRow copy() {
    return new BlockRow(matrix.copy(), width);
  }

  public BlockRow eachTransposed() {
    BlockRow result = zeros(width, rows(), count());
    for (int k = 0; k < count(); k++) {
      result.block(k).assignTransposed(block(k));
    }
    return result;
  }

  /** Returns a copy with a zero row and a zero column after each block's last. */
  BlockRow withOneMorePhase() {
    BlockRow larger = zeros(rows() + 1, width + 1, count());
    for (int k = 0; k < count(); k++) {
      larger.block(k).block(0, 0, rows(), width).assign(block(k));
    }
    return larger;
  }

  /** Returns the sum of the blocks. */
  public Matrix sum() {
    return weightedSum(1, 0);
  }

  /** Takes the first block's weight and its rise per block. Halving keeps a long sum's digits. */
  Matrix weightedSum(double first, double rise) {
    int count = count();
    if (count > LONGEST_PLAIN_SUM) {
      int half = count / 2;
      Matrix head = range(0, half).weightedSum(first, rise);
      return head.addInPlace(from(half).weightedSum(first + half * rise, rise));
    }
    Matrix sum = Matrix.zeros(rows(), width);
    for (int i = 0; i < rows(); i++) {
      for (int k = 0, to = sum.start(i); k < count; k++) {
        double weight = first + k * rise;
        for (int j = 0, from = matrix.start(i) + k * width; j < width; j++) {
          sum.data[to + j] += weight * matrix.data[from + j];
        }
      }
    }
    return sum;
  }

  /** Returns the strip whose block k is the sum of the blocks from k on. */
  public BlockRow suffixSums() {
    return suffixSums(Matrix.zeros(rows(), width));
  }

  /** Returns those sums for blocks that are followed by others with the given sum. */
  public BlockRow suffixSums(Matrix beyond) {
    BlockRow sums = copy();
    double[] data = sums.matrix.data;
    if (count() > 0) {
      sums.block(count() - 1).addInPlace(beyond);
    }
    for (int i = 0; i < rows(); i++) {
      int first = sums.matrix.start(i);
      for (int at = first + sums.matrix.cols() - width - 1; at >= first; at--) {
        data[at] += data[at + width];
      }
    }
    return sums;
  }

  public BlockRow times(double[] vector) {
    BlockRow result = zeros(rows(), 1, count());
    for (int i = 0; i < rows(); i++) {
      result.matrix.rows(i, 1).assign(Matrix.row(Products.of(line(i), vector)));
    }
    return result;
  }

  /** Returns the sum of each block times the same block of a stack, as far as both go. */
  public Matrix timesStack(Matrix stack) {
    int common = Math.min(matrix.cols(), stack.rows());
    return Products.of(matrix.columns(0, common), stack.block(0, 0, common, stack.cols()));
  }

  /** Returns the strip whose block k is the sum over j of block k + j times G^j. */
  public BlockRow foldedRight(Matrix g) {
    return copy().foldRightInPlace(g, false);
  }

  /** Overwrites these blocks with those of {@link #foldedRight}, and returns them. */
  public BlockRow foldRightInPlace(Matrix g, boolean isStochastic) {
    Sum[] masses = new Sum[rows()];
    Arrays.setAll(masses, i -> Sum.create());
    boolean rescales = isStochastic && count() > RESCALED_EVERY;
    for (int k = count() - 1; k >= 0; k--) {
      Progress.stopIfInterrupted();
      Matrix block = block(k);
      for (int i = 0; rescales && i < masses.length; i++) {
        masses[i].add(block.rowSum(i));
      }
      if (k + 1 < count()) {
        Products.addTo(block, block(k + 1), g).dropBelow(Vectors.TINY);
      }
      for (int i = 0; rescales && k % RESCALED_EVERY == 0 && i < masses.length; i++) {
        double sum = block.rowSum(i);
        block.scaleRowInPlace(
            i, sum > Vectors.SMALLEST_PROMISED ? masses[i].getAsDouble() / sum : 1);
      }
    }
    return this;
  }

  /** Returns the strip whose block k is the sum over j of R^j times block k + j. */
  public BlockRow foldedLeft(Matrix r) {
    BlockRow folded = copy();
    for (int k = count() - 2; k >= 0; k--) {
      Progress.stopIfInterrupted();
      Products.addTo(folded.block(k), r, folded.block(k + 1)).dropBelow(Vectors.TINY);
    }
    return folded;
  }
}
