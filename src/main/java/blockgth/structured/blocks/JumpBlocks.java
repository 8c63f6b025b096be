package blockgth.structured.blocks;

import blockgth.linalg.Matrix;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The blocks of the jumps over 1, 2, ... levels, as far as a solver needs them. Longer jumps are
 * lumped into the last block, and how much further they go is kept as the excess.
 */
public final class JumpBlocks {
  /** Block k is the jump over k + 1 levels. There is at least one. */
  public final BlockRow blocks;

  public final boolean lumped;

  /** The sum of the lumped blocks, each times the levels cut off its jump; NaN if unknown. */
  public final Matrix excess;

  /** The same sum with e (e + 1) / 2 for the e levels cut off, if it is known. */
  private Optional<Matrix> secondExcess = Optional.empty();

  /** A bound on the rounding error of the excess, where a subtraction gave it. */
  public final double excessNoise;

  /** Whether the blocks were made for one caller, who may overwrite them. */
  private boolean isDisposable;

  /** Writes the blocks anew, where their law can; and whether that is due. */
  private Optional<Runnable> refill = Optional.empty();

  private boolean isSpoilt;

  /** Whether the blocks are the head of a sequence whose rest is negligible, but not zero. */
  private boolean isCut;

  private JumpBlocks(BlockRow blocks, boolean lumped, Matrix excess, double excessNoise) {
    this.blocks = blocks;
    this.lumped = lumped;
    this.excess = excess;
    this.excessNoise = excessNoise;
  }

  /** Returns jumps that end with the last of these blocks that is not zero. */
  public static JumpBlocks bounded(BlockRow blocks) {
    int count = blocks.count();
    while (count > 0 && blocks.block(count - 1).isZero()) {
      count--;
    }
    Matrix none = Matrix.zeros(blocks.rows(), blocks.width);
    return new JumpBlocks(
        count == 0 ? new BlockRow(none, blocks.width) : blocks.range(0, count), false, none, 0);
  }

  public static JumpBlocks lumped(BlockRow blocks, Matrix excess, double excessNoise) {
    return new JumpBlocks(blocks, true, excess, excessNoise);
  }

  /** Adds what the mean level needs to know of a lump, and returns this. */
  public JumpBlocks withSecondExcess(Optional<Matrix> sum) {
    secondExcess = sum;
    return this;
  }

  public Optional<Matrix> secondExcess() {
    return lumped ? secondExcess : Optional.of(excess);
  }

  public JumpBlocks disposable() {
    isDisposable = true;
    return this;
  }

  JumpBlocks refilledBy(Runnable writer) {
    refill = Optional.of(writer);
    return disposable();
  }

  /**
   * Returns a source that gives the same jumps again and again, in one array where it can. A second
   * array of half the heap may find no gap, even after the first has been collected.
   */
  public static Supplier<JumpBlocks> inOneArray(Supplier<JumpBlocks> law) {
    JumpBlocks[] kept = {null};
    return () -> {
      JumpBlocks jumps = kept[0] != null ? kept[0] : law.get();
      if (jumps.refill.isPresent()) {
        kept[0] = jumps;
        if (jumps.isSpoilt) {
          jumps.refill.get().run();
          jumps.isSpoilt = false;
        }
      }
      return jumps;
    };
  }

  public JumpBlocks cut(boolean goesOn) {
    isCut = goesOn;
    return this;
  }

  public boolean isCut() {
    return isCut;
  }

  /** Returns the blocks for overwriting: a copy, unless they are disposable. */
  public BlockRow surrender() {
    isSpoilt = isDisposable;
    return isDisposable ? blocks : blocks.copy();
  }

  public int longest() {
    return blocks.count();
  }

  public Matrix lastBlock() {
    return blocks.block(longest() - 1);
  }

  public boolean hasMean() {
    return !Double.isNaN(excess.get(0, 0));
  }

  /** Returns these jumps with those beyond the given length lumped at it. */
  public JumpBlocks shortened(int length) {
    if (longest() <= length) {
      return this;
    }
    BlockRow head = blocks.range(0, length).copy();
    BlockRow cut = blocks.from(length);
    head.block(length - 1).addInPlace(cut.sum());
    Optional<Matrix> second =
        secondExcess().map(own -> excess.copy().scaleInPlace(cut.count()).addInPlace(own));
    second.ifPresent(
        sum ->
            cut.matrix.forEach(
                (i, at, value) -> {
                  int levels = at / cut.width + 1;
                  sum.add(i, at % cut.width, value * levels * (levels + 1.0) / 2);
                }));
    return lumped(head, moment(cut).addInPlace(excess), excessNoise).withSecondExcess(second);
  }

  /** Returns these without so many first blocks, and so with all jumps that much shorter. */
  public JumpBlocks from(int first) {
    return lumped
        ? lumped(blocks.from(first), excess, excessNoise).withSecondExcess(secondExcess)
        : bounded(blocks.from(first)).cut(isCut);
  }

  JumpBlocks withoutRows(int[] rows) {
    JumpBlocks rest = new JumpBlocks(blocks.copy(), lumped, excess.copy(), excessNoise);
    rest.secondExcess = secondExcess.map(Matrix::copy);
    for (int row : rows) {
      rest.secondExcess.ifPresent(sum -> sum.rows(row, 1).fill(0));
      rest.blocks.matrix.scaleRowInPlace(row, 0);
      rest.excess.block(row, 0, 1, excess.cols()).fill(hasMean() ? 0 : Double.NaN);
    }
    return rest.cut(isCut).disposable();
  }

  /** Returns the sum of each block times its place, counted from 1. */
  public static Matrix moment(BlockRow blocks) {
    return blocks.weightedSum(1, 1);
  }
}
