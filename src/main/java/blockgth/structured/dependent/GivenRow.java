package blockgth.structured.dependent;

import blockgth.input.Time;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The blocks out of one level as the user's function gave them, from the longest jump down. */
final class GivenRow {
  static final Matrix ZERO = Matrix.zeros(0, 0);

  final int level;

  /** The place of the local block. */
  final int down;

  /** Each is empty if it is zero, or if the function failed. */
  final Entries[] blocks;

  /** The number of phases, or 0 if no block tells. */
  final int size;

  /** The first failure of the function, if any. */
  final Optional<RuntimeException> failure;

  /** Whether only blocks that lead up failed, as at the edge of a finite table. */
  final boolean failsOnlyUpwards;

  /** About how many doubles the row fills. */
  final double numbers;

  GivenRow(int level, int down, int count, IntFunction<Entries> function) {
    this.level = level;
    this.down = down;
    blocks = new Entries[count];
    int phases = 0;
    double filled = count;
    RuntimeException first = null;
    boolean upwards = false;
    for (int k = 0; k < count; k++) {
      blocks[k] = ZERO;
      try {
        Entries block = function.apply(k);
        boolean isLoneZero = block.rows() == 1 && block.cols() == 1 && block.rowSums()[0] == 0;
        if (!isLoneZero && block.rows() > 0 && block.cols() > 0) {
          blocks[k] = block;
          phases = phases == 0 || k == down ? block.rows() : phases;
          filled += block.numbers() + 8;
        }
      } catch (RuntimeException e) {
        Progress.stopIfInterrupted();
        upwards = first == null ? k > down : upwards;
        first = first == null ? e : first;
      }
    }
    size = phases;
    numbers = filled;
    failure = Optional.ofNullable(first);
    failsOnlyUpwards = upwards;
  }

  boolean isFinite() {
    return !failure.isPresent()
        && Arrays.stream(blocks).allMatch(block -> Double.isFinite(Vectors.sum(block.rowSums())));
  }

  /** Returns whether some row's sum falls short by more than a share, as if jumps were missing. */
  boolean fallsShort(Optional<Time> known, double share) {
    double[] diagonal = new double[size];
    double[] sums = new double[size];
    Arrays.stream(blocks)
        .filter(block -> block.rows() == size)
        .forEach(block -> Vectors.addInPlace(sums, block.rowSums()));
    if (blocks[down].rows() == size) {
      blocks[down].forEach((i, j, value) -> diagonal[i] += i == j ? value : 0);
    }
    Time time =
        known.orElse(
            Arrays.stream(diagonal).anyMatch(value -> value < -share)
                ? Time.CONTINUOUS
                : Time.DISCRETE);
    return (size == 0 && time == Time.DISCRETE)
        || IntStream.range(0, size)
            .anyMatch(
                i ->
                    time.rowSum() - sums[i] > share * (time == Time.DISCRETE ? 1 : -diagonal[i])
                        && (time == Time.DISCRETE || diagonal[i] < 0));
  }

  /** Returns the place of the first block that differs by more than a share from the other's. */
  OptionalInt firstDifference(GivenRow other, double share) {
    return IntStream.range(0, blocks.length)
        .filter(k -> !agree(Matrix.of(blocks[k]), Matrix.of(other.blocks[k]), share))
        .findFirst();
  }

  private static boolean agree(Matrix x, Matrix y, double share) {
    if (x.rows() != y.rows() || x.cols() != y.cols()) {
      return x.isZero() && y.isZero();
    }
    return x.distances(y).isAtMost(share, y.distances(Matrix.zeros(y.rows(), y.cols())));
  }
}
