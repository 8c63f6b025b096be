package blockgth.structured;

import blockgth.finite.RowTotals;
import blockgth.finite.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A chain of GI/M/1 type that has passed its checks. Safe for concurrent use. */
public final class Gim1Model {
  /** A level whose way down differs from that of the repeating rows by less is one of them. */
  private static final double ROUNDING = 64 * Vectors.EPS;

  final Blocks blocks;
  final int firstSize;
  final int size;

  /** Level 0's own block. */
  final Matrix zero;

  /** The block from level 0 to level 1. */
  final Matrix boundary;

  /** Block k leads from level k + 1 to level 0. */
  final Strip toZero;

  /** The last level, at least 1, whose diagonal absorbs what its block of B is off by. */
  final int lastIrregular;

  final double largestRate;
  private final List<RowTotals> levels;
  private RateMatrix rate;

  private Gim1Model(Sequence a, Optional<Matrix> b, Optional<Matrix> up, Validation validation) {
    size = a.blocks.rows();
    firstSize = b.map(stack -> Sequence.requireStack("B", stack, stack.cols(), size)).orElse(size);
    Matrix rise = up.orElse(a.blocks.columns(0, size));
    Sequence.requireBoundary(rise, up.isPresent(), firstSize, size);
    Strip given = new Strip(a.blocks, size);
    Strip falls =
        b.map(stack -> stack.block(firstSize, 0, stack.rows() - firstSize, firstSize))
            .map(stack -> Strip.unstacked(stack, size))
            .orElseGet(() -> given.from(2).suffixSums());
    levels = new ArrayList<>();
    levels.add(levelZero(b, given, rise));
    addLevels(given, falls);
    blocks = Blocks.of(a, levels, validation);

    boundary = Sequence.withoutNoise(rise);
    toZero = new Strip(Sequence.withoutNoise(falls.matrix), firstSize);
    zero =
        b.map(stack -> stack.block(0, 0, firstSize, firstSize))
            .map(own -> Validation.cleaned(own, levels.get(0), blocks.time))
            .orElseGet(() -> blocks.givenJumps().sum().add(blocks.local));
    lastIrregular = findLastIrregular();
    largestRate = blocks.largestRate(levels);
  }

  /**
   * Checks a chain.
   *
   * @param b the blocks into level 0, stacked; absent if a jump that would pass level 0 ends there
   * @param boundary the block from level 0 to level 1; absent if it is the first of {@code a}
   */
  public static Gim1Model of(
      Sequence a, Optional<Matrix> b, Optional<Matrix> boundary, Validation validation) {
    return new Gim1Model(Blocks.padded(a), b, boundary, validation);
  }

  /** Returns R, which is solved for once. */
  public synchronized RateMatrix rate() {
    if (rate == null) {
      rate = RateMatrix.of(blocks);
    }
    return rate;
  }

  void requireStable() {
    new PhaseProcess(blocks, blocks.jumps(0)).requireStable(-1);
  }

  /** Returns the own block of a level above 0. */
  Matrix local(int level) {
    return level > lastIrregular
        ? blocks.local
        : Validation.cleaned(blocks.local, levels.get(level), blocks.time);
  }

  private RowTotals levelZero(Optional<Matrix> b, Strip given, Matrix rise) {
    RowTotals totals = new RowTotals("level 0, with its step up,", firstSize);
    if (b.isPresent()) {
      totals.add(b.get().block(0, 0, firstSize, firstSize), 0, place("block 1 of B"));
    } else {
      totals.add(given.from(1).matrix, 0, place("A"));
    }
    return totals.add(rise, RowTotals.NO_DIAGONAL, place("the boundary block"));
  }

  private void addLevels(Strip given, Strip falls) {
    Matrix kept = given.block(0).copy();
    for (int n = 1; n <= Math.max(given.count() - 2, falls.count()); n++) {
      String block = "block " + (n + 1) + " of B";
      levels.add(
          new RowTotals("level " + n + ", with " + block + ",", size)
              .add(given.block(1), 0, place("block 2 of A"))
              .add(kept, RowTotals.NO_DIAGONAL, place("a block of A"))
              .add(falls.range(n - 1, n).matrix, RowTotals.NO_DIAGONAL, place(block)));
      kept.add(given.blockOrZero(n + 1L));
    }
  }

  private int findLastIrregular() {
    Strip regular = blocks.givenJumps().suffixSums();
    double[] steps = blocks.step.rowSums();
    for (int n = levels.size() - 1; n > 1; n--) {
      double[] expected = regular.range(n - 1, n).matrix.rowSums();
      double[] found = toZero.range(n - 1, n).matrix.rowSums();
      for (int i = 0; i < size; i++) {
        // The second term lets sampled sequences end at different negligible blocks.
        double allowed = ROUNDING * (expected[i] + Vectors.EPS * steps[i]);
        if (Math.abs(found[i] - expected[i]) > allowed) {
          return n;
        }
      }
    }
    return 1;
  }

  private static IntFunction<String> place(String block) {
    return column -> Messages.fill("{}, column {},", block, column + 1);
  }
}
