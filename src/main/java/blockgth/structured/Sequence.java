package blockgth.structured;

import blockgth.error.ErrorId;
import blockgth.finite.RowTotals;
import blockgth.linalg.Matrix;
import blockgth.runtime.Messages;

/** A sequence of blocks as a user gave it: side by side, with its tail and its name. */
public final class Sequence {
  final String name;
  final Matrix blocks;
  final Tail tail;

  /** Wraps the blocks, which messages will call by the given name. */
  public Sequence(String name, Matrix blocks, Tail tail) {
    this.name = name;
    this.blocks = blocks;
    this.tail = tail;
  }

  /** Throws unless a first block of the given width is followed by whole blocks of the other. */
  void requireLayout(int firstWidth, int width) {
    int rest = blocks.cols() - firstWidth;
    if (blocks.rows() == 0 || rest < 0 || rest % width != 0) {
      throw Messages.error(
          ErrorId.BAD_SIZE,
          "{} is {} by {}. Put its blocks side by side: a first one of {} columns, then others of"
              + " {}.",
          name,
          blocks.rows(),
          blocks.cols(),
          firstWidth,
          width);
    }
  }

  /** Adds the blocks from the given column on to the totals, and returns those. */
  RowTotals addTo(RowTotals totals, int firstColumn, int diagonalColumn, int width) {
    int firstWidth = blocks.rows();
    return totals.add(
        blocks.columns(firstColumn, blocks.cols() - firstColumn),
        diagonalColumn - firstColumn,
        shifted -> {
          int past = shifted + firstColumn - firstWidth;
          return Messages.fill(
              "block {} of {}, column {},",
              past < 0 ? 1 : past / width + 2,
              name,
              (past < 0 ? past + firstWidth : past % width) + 1);
        });
  }

  /** Returns the jump blocks from the given column on, without rounding noise. */
  Strip jumpsFrom(int column, int width) {
    return new Strip(withoutNoise(blocks.columns(column, blocks.cols() - column)), width);
  }

  /** Returns a copy of a checked block without its slightly negative entries. */
  static Matrix withoutNoise(Matrix block) {
    Matrix clean = block.copy();
    clean.dropBelow(0);
    return clean;
  }

  /** Returns the size of level 0, after throwing unless whole blocks follow its own below it. */
  static int requireStack(String name, Matrix stack, int firstSize, int size) {
    int rest = stack.rows() - firstSize;
    if (firstSize == 0 || rest < 0 || rest % size != 0) {
      throw Messages.error(
          ErrorId.BAD_SIZE,
          "{} is {} by {}. Put its blocks one below the other: a first one of {} rows, then others"
              + " of {}.",
          name,
          stack.rows(),
          stack.cols(),
          firstSize,
          size);
    }
    return firstSize;
  }

  /** Throws unless the block between levels 0 and 1 has the given shape. */
  static void requireBoundary(Matrix boundary, boolean given, int rows, int cols) {
    if (boundary.rows() == rows && boundary.cols() == cols) {
      return;
    }
    throw Messages.error(
        ErrorId.BAD_SIZE,
        given
            ? "The block between levels 0 and 1 is {} by {}, but the levels make it {} by {}."
            : "Level 0 has a size of its own, so the first block of A, {} by {}, cannot join it to"
                + " level 1. Give that block, {} by {}, as 'Boundary'.",
        boundary.rows(),
        boundary.cols(),
        rows,
        cols);
  }
}
