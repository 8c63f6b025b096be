package blockgth.structured.blocks;

import static blockgth.runtime.Messages.error;

import blockgth.input.RowTotals;
import blockgth.linalg.Matrix;
import blockgth.runtime.Messages;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A sequence of blocks as a user gave it: side by side, with its tail and its name. */
public final class BlockSequence {
  public final String name;
  public final Matrix blocks;

  /** The index by which the user calls the first block, if a function gave it. */
  final OptionalInt firstIndex;

  /** Turns the given blocks of the jumps into their whole law. */
  private final Function<BlockRow, JumpLaw> continuation;

  private BlockSequence(
      String name,
      Matrix blocks,
      OptionalInt firstIndex,
      Function<BlockRow, JumpLaw> continuation) {
    this.name = name;
    this.blocks = blocks;
    this.firstIndex = firstIndex;
    this.continuation = continuation;
  }

  /** Wraps a finite list of blocks, which messages will call by the given name. */
  public static BlockSequence listed(String name, Matrix blocks) {
    return new BlockSequence(name, blocks, OptionalInt.empty(), JumpLaw::listed);
  }

  /** Wraps a chain struct's blocks. An alpha spreads their jump with P(X >= k) = k^-alpha. */
  public static BlockSequence stored(String name, Matrix blocks, Optional<Double> alpha) {
    return alpha.isPresent()
        ? new BlockSequence(
            name, blocks, OptionalInt.empty(), given -> new ParetoJumps(given, alpha.get()))
        : listed(name, blocks);
  }

  /** Wraps a chain struct's blocks, whose jumps only stand for those of the given law. */
  public static BlockSequence continued(String name, Matrix blocks, JumpLaw law) {
    return new BlockSequence(name, blocks, OptionalInt.empty(), given -> law);
  }

  public static BlockSequence sampled(String name, Matrix near, int firstIndex, JumpLaw law) {
    Matrix blocks = Matrix.beside(near, law.jumps(0, 0).blocks.matrix);
    return new BlockSequence(name, blocks, OptionalInt.of(firstIndex), given -> law);
  }

  /** Returns this sequence with its blocks named as calls, the first one at the given index. */
  public BlockSequence indexedFrom(int index) {
    return new BlockSequence(name, blocks, OptionalInt.of(index), continuation);
  }

  public BlockSequence with(Matrix others) {
    return new BlockSequence(name, others, firstIndex, continuation);
  }

  /** Returns the finite list that ends where the jumps are negligible beside the given one. */
  public BlockSequence listedUpTo(long exact) {
    int size = blocks.rows();
    Matrix jumps = jumpsFrom(2 * size, size).jumps(exact, 0).blocks.matrix;
    Matrix all = Matrix.beside(blocks.columns(0, 2 * size), jumps);
    return new BlockSequence(name, all, firstIndex, JumpLaw::listed);
  }

  /** Returns the cure for an upward drift, given the columns of the blocks that lead down. */
  public Supplier<String> cureForDrift(int columnsDown, Supplier<String> usual) {
    return firstIndex.isPresent() && blocks.columns(0, columnsDown).isZero()
        ? () -> Messages.text("cure.firstIndex", name, firstIndex.getAsInt())
        : usual;
  }

  /** Returns what the user calls a block, counted from 0. */
  public String nameOfBlock(int place) {
    return firstIndex.isPresent()
        ? name + "(" + (firstIndex.getAsInt() + place) + ")"
        : "block " + Messages.index(place) + " of " + name;
  }

  /** Throws unless a first block of the given width is followed by whole blocks of the other. */
  public void requireLayout(int firstWidth, int width) {
    int rest = blocks.cols() - firstWidth;
    if (rest < 0 && blocks.cols() > 0 && blocks.rows() % blocks.cols() == 0) {
      throw error("badSize.stacked", name, blocks.rows(), blocks.cols());
    } else if (blocks.rows() == 0 || rest < 0 || rest % width != 0) {
      throw error("badSize.sideBySide", name, blocks.rows(), blocks.cols(), firstWidth, width);
    }
  }

  /** Adds the blocks from the given column on to the totals, and returns those. */
  public RowTotals addTo(RowTotals totals, int firstColumn, int diagonalColumn, int width) {
    int firstWidth = blocks.rows();
    IntFunction<String> place =
        shifted -> {
          int past = shifted + firstColumn - firstWidth;
          return RowTotals.place(
              nameOfBlock(past < 0 ? 0 : past / width + 1),
              past < 0 ? past + firstWidth : past % width);
        };
    Matrix part = blocks.columns(firstColumn, blocks.cols() - firstColumn);
    return (firstIndex.isPresent() ? totals.unbounded() : totals)
        .add(part, diagonalColumn - firstColumn, place);
  }

  /** Returns the law of the jumps, whose blocks start at the given column. */
  public JumpLaw jumpsFrom(int column, int width) {
    Matrix given = withoutNoise(blocks.columns(column, blocks.cols() - column));
    return continuation.apply(new BlockRow(given, width));
  }

  /** Returns a copy of a checked block without its slightly negative entries. */
  public static Matrix withoutNoise(Matrix block) {
    Matrix clean = block.copy();
    clean.dropBelow(0);
    return clean;
  }

  /** Throws unless whole blocks follow that of level 0, one below the other. */
  public static void requireStack(String name, Matrix stack, int firstSize, int size) {
    int rest = stack.rows() - firstSize;
    if (firstSize == 0 || rest < 0 || rest % size != 0) {
      throw error("badSize.stack", name, stack.rows(), stack.cols(), firstSize, size);
    }
  }

  /** Throws unless the block between levels 0 and 1 has the given shape. */
  public static void requireBoundary(Matrix boundary, boolean given, int rows, int cols) {
    if (boundary.rows() != rows || boundary.cols() != cols) {
      String key = given ? "badSize.boundary" : "badSize.noBoundary";
      throw error(key, boundary.rows(), boundary.cols(), rows, cols);
    }
  }
}
