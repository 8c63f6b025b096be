package blockgth.structured.dependent;

import static blockgth.runtime.Messages.error;

import blockgth.input.RowTotals;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The checked blocks out of one level. A state whose row is faulty has no transitions here, and its
 * fault is raised only if the chain can get there.
 */
final class LevelRow {
  final GivenRow given;
  final int level;
  final int size;

  /** From the longest jump down; each is empty if it is zero. */
  final Entries[] blocks;

  /** The place of the local block. */
  final int down;

  /** The error of each phase whose row is faulty. */
  final Map<Integer, RuntimeException> faults = new TreeMap<>();

  /** The largest rate of this level or the one below it, against which rounding is judged. */
  double scale;

  /** The sums of the rows, or nothing if some were faulty. */
  Optional<RowTotals> totals = Optional.empty();

  private final LevelSource source;

  LevelRow(GivenRow given, int size, LevelSource source) {
    this.given = given;
    this.size = size;
    this.source = source;
    level = given.level;
    down = given.down;
    blocks = given.blocks.clone();
  }

  RowTotals totals(int first, int count) {
    String place = "level " + level + ", made by " + name(down) + " and its neighbours,";
    RowTotals sums = new RowTotals(place, count).from(first);
    if (source.isUpUnbounded) {
      sums.unbounded();
    } else if (!source.blocks.isQbd && !source.isDownUnbounded) {
      sums.hintingAtShortfall(() -> Messages.text("cure.longerJumps", source.down, source.up));
    }
    for (int k = 0; k < blocks.length; k++) {
      int at = k;
      if (blocks[k].rows() > 0) {
        sums.add(
            count == size ? blocks[k] : full(k).rows(first, count),
            k == down ? first : RowTotals.NO_DIAGONAL,
            j -> name(at) + ", at level " + level + ", column " + Messages.index(j) + ",");
      }
    }
    return sums;
  }

  /** Returns the error for a block that does not have this level's rows and the given columns. */
  Optional<RuntimeException> misfit(int k, int cols) {
    Entries block = blocks[k];
    if (block.rows() == 0 || (block.rows() == size && block.cols() == cols)) {
      return Optional.empty();
    }
    int target = level + k - down;
    return Optional.of(
        error(
            "badSize.levelBlock", name(k), block.rows(), block.cols(), level, target, size, cols));
  }

  void fail(RuntimeException fault) {
    Arrays.fill(blocks, GivenRow.ZERO);
    IntStream.range(0, size).forEach(phase -> faults.put(phase, fault));
  }

  /** Makes the blocks full and this row's own, since a constant one is shared by all levels. */
  void copyBlocks() {
    Arrays.setAll(blocks, k -> full(k).copy());
  }

  Matrix full(int k) {
    return Matrix.of(blocks[k]);
  }

  /** Returns the block to a level within the row's range. */
  Entries to(int target) {
    return blocks[target - level + down];
  }

  /** Returns the highest level to which a block is not zero, and at least this one. */
  int highestTarget() {
    int k = blocks.length - 1;
    while (k > down && Vectors.sum(blocks[k].rowSums()) == 0) {
      k--;
    }
    return level + k - down;
  }

  /** Sets the entries of a phase's row to zero, unless they exceed the given size. */
  void dropUpTo(int phase, double largest) {
    for (int k = 0; k < blocks.length; k++) {
      Matrix block = full(k);
      for (int j = 0; j < block.cols(); j++) {
        if (Math.abs(block.get(phase, j)) <= largest || Double.isInfinite(largest)) {
          block.set(phase, j, 0);
        }
      }
    }
  }

  /** Returns the mean of a power of the change of level, from each phase. */
  double[] jumpMoment(int power) {
    double[] moments = new double[size];
    for (int k = 0; k < blocks.length; k++) {
      double weight = Math.pow(k - down, power);
      double[] sums = k == down ? new double[0] : blocks[k].rowSums();
      for (int i = 0; i < sums.length; i++) {
        moments[i] += weight * sums[i];
      }
    }
    return moments;
  }

  private String name(int k) {
    return source.blocks.nameOf(level, level + k - down);
  }

  Optional<RuntimeException> firstFault() {
    return faults.values().stream().findFirst();
  }

  static void raise(Optional<RuntimeException> fault) {
    if (fault.isPresent()) {
      throw fault.get();
    }
  }
}
