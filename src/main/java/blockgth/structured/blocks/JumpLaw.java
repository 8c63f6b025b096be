package blockgth.structured.blocks;

import blockgth.linalg.Matrix;
import blockgth.runtime.Memory;
import java.util.Arrays;
import java.util.Optional;

/** The blocks of the jumps over 1, 2, ... levels, which may go on for ever. */
public interface JumpLaw {
  /** Copies of the blocks that a solver holds at once. */
  int COPIES = 6;

  /**
   * Returns the blocks as far as a solver needs them.
   *
   * @param exact the jumps up to this length keep their relative accuracy, as do sums from there on
   * @param margin by how much further a lump, if there is one, must lie
   */
  JumpBlocks jumps(long exact, long margin);

  /** Returns the blocks as far as doubles hold them, since the rate of decay depends on all. */
  default JumpBlocks farthest() {
    return jumps(0, 0);
  }

  /** Returns about the sum of the jumps over more than so many levels, to foresee the work by. */
  default Optional<Matrix> sumAbove(long levels) {
    return Optional.empty();
  }

  default JumpLaw withoutRows(int[] rows) {
    JumpLaw whole = this;
    return new JumpLaw() {
      @Override
      public JumpBlocks jumps(long exact, long margin) {
        return whole.jumps(exact, margin).withoutRows(rows);
      }

      @Override
      public JumpBlocks farthest() {
        return whole.farthest().withoutRows(rows);
      }

      @Override
      public Optional<Matrix> sumAbove(long levels) {
        Optional<Matrix> sum = whole.sumAbove(levels);
        sum.ifPresent(own -> Arrays.stream(rows).forEach(row -> own.scaleRowInPlace(row, 0)));
        return sum;
      }
    };
  }

  static JumpLaw listed(BlockRow blocks) {
    JumpBlocks all = JumpBlocks.bounded(blocks);
    return (exact, margin) -> all;
  }

  /** Throws {@code tooLarge} unless so many blocks of this shape can be worked with. */
  static void requireRoom(int rows, int cols, long count) {
    double entries = (double) rows * cols * (double) count;
    Memory.requireArray(entries, "Sampling the blocks of the long jumps");
    Memory.require(COPIES * entries, "Working with the blocks of the long jumps");
  }
}
