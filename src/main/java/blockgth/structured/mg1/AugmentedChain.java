package blockgth.structured.mg1;

import blockgth.linalg.Entries;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.SlidingSums;
import blockgth.structured.levels.ScaledLevels;
import java.util.function.Supplier;

/**
 * A chain of M/G/1 type cut at a last level N: T_N + A~ of equation (3.6), where A~ has only a last
 * block column, as in Section 6. The truncations differ only in this overflow.
 *
 * <p>Under a heavy tail one copy of the jumps may fill half the heap. So the chain makes no second:
 * it has them written anew after they were overwritten, and finds the overflow of a stretch of
 * levels at a time.
 */
public final class AugmentedChain {
  /** A stretch holds about so many numbers, and so stays in the cache. */
  private static final int STRETCH_NUMBERS = 50_000;

  /** Shorter stretches would make the products of RA-CM's overflow too small. */
  private static final int SHORTEST_STRETCH = 256;

  /** Says where in the last level the jumps end that would pass it. */
  interface Overflow {
    /**
     * Returns the overflow from successive levels, the first of them so many below the last. Blocks
     * that are missing at the end are zero.
     *
     * @param passing for each of those levels, the sum of the jumps that pass the last
     */
    BlockRow from(int distance, BlockRow jumps, BlockRow passing);
  }

  final Mg1Model model;
  final int last;
  final Matrix zeroOverflow;
  private final Supplier<JumpBlocks> law;
  private final Overflow overflow;

  /** Positive wherever the overflow leads from a phase to one that no path above the cut does. */
  final Matrix shortcuts;

  AugmentedChain(Mg1Model model, int last, Overflow overflow, Matrix zeroOverflow) {
    this(
        model, last, JumpBlocks.inOneArray(() -> model.blocks.jumps(last)), overflow, zeroOverflow);
  }

  /** Takes the jumps from above level 0, for an overflow that tells the longer ones apart. */
  AugmentedChain(
      Mg1Model model, int last, Supplier<JumpBlocks> law, Overflow overflow, Matrix zeroOverflow) {
    this.law = law;
    shortcuts = Matrix.zeros(model.size, model.size);
    this.model = model;
    this.last = last;
    this.overflow = overflow;
    this.zeroOverflow = zeroOverflow;
  }

  /** Returns the chain that loses what would pass the last level. */
  static AugmentedChain cut(Mg1Model model, int last) {
    Matrix none = Matrix.zeros(model.firstSize, model.size);
    return new AugmentedChain(model, last, (distance, jumps, passing) -> passing.range(0, 0), none);
  }

  JumpBlocks jumps() {
    return law.get();
  }

  /** Returns the overflow from so many of the highest levels. Block k is that from k below. */
  BlockRow overflow(BlockRow jumps, int levels) {
    return overflow.from(0, jumps, jumps.range(0, levels).suffixSums(jumps.from(levels).sum()));
  }

  /** Adds the overflow from some levels, which start at level 1, to the flow into the last. */
  void addOverflow(Matrix inflow, Matrix sources, BlockRow jumps) {
    int length = Math.max(SHORTEST_STRETCH, STRETCH_NUMBERS / model.size / model.size);
    int nearest = last - sources.rows();
    Matrix beyond = jumps.from(last).sum();
    for (int end = Math.min(last, jumps.count()); end > nearest; end -= length) {
      Progress.report("overflow of level", last - end + 1, last);
      int distance = Math.max(nearest, end - length);
      BlockRow passing = jumps.range(distance, end).suffixSums(beyond);
      beyond = passing.blockOrZero(0);
      SlidingSums.addFlows(
          inflow, sources.rows(0, last - distance), overflow.from(distance, jumps, passing));
    }
  }

  SparseMatrix sparse() {
    double[] entries = {0};
    jumps()
        .blocks
        .range(0, last)
        .matrix
        .forEach((i, j, value) -> entries[0] += last - 1 - j / model.size);
    SparseMatrix.requireRoom(states(), entries[0]);
    return SparseMatrix.collect(states(), states(), this::emit);
  }

  Matrix matrix() {
    return matrix(new double[states()]);
  }

  /** Returns the matrix whose rows also lose the given amounts. */
  Matrix matrix(double[] lost) {
    Matrix matrix = Matrix.zeros(states(), states());
    emit(matrix);
    return model.blocks.time.completeInPlace(matrix, lost);
  }

  private int states() {
    return start(last + 1);
  }

  private int start(int level) {
    return ScaledLevels.start(level, model.firstSize, model.size);
  }

  private void emit(EntrySink sink) {
    BlockRow up = jumps().blocks;
    BlockRow above = overflow(up, last);
    Entries.place(sink, 0, 0, model.zero);
    Entries.place(sink, 0, start(1), model.zeroJumps(last).blocks.range(0, last).matrix);
    Entries.place(sink, 0, start(last), zeroOverflow);
    for (int n = 1; n <= last; n++) {
      Progress.report("building level", n, last);
      Entries.place(sink, start(n), start(n - 1), n == 1 ? model.boundary : model.blocks.step);
      Entries.place(sink, start(n), start(n), n == 1 ? model.one : model.blocks.local);
      Entries.place(sink, start(n), start(n + 1), up.range(0, last - n).matrix);
      if (last - n < above.count()) {
        Entries.place(sink, start(n), start(last), above.block(last - n));
      }
    }
  }
}
