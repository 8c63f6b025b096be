package blockgth.structured.mg1;

import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.levels.BoundarySolver;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.levels.ScaledLevels;
import java.util.Optional;

/**
 * A chain of M/G/1 type cut at a last level, which takes in the jumps that would pass it. The
 * truncations differ only in this overflow.
 */
public final class AugmentedChain {
  final Mg1Model model;
  final int last;
  final BlockRow up;
  final BlockRow fromZero;

  /** Block k is the overflow from the level k below the last, for levels above 0. */
  final BlockRow overflow;

  final Matrix zeroOverflow;

  /** Takes the jumps from above level 0 and from it, which must be exact up to the last level. */
  AugmentedChain(
      Mg1Model model,
      int last,
      BlockRow up,
      BlockRow fromZero,
      BlockRow overflow,
      Matrix zeroOverflow) {
    this.model = model;
    this.last = last;
    this.overflow = overflow.range(0, last);
    this.zeroOverflow = zeroOverflow;
    this.up = up.range(0, Math.max(1, last));
    this.fromZero = fromZero.range(0, last);
  }

  /** Returns the last level as an int, after throwing unless the result and its matrices fit. */
  public static int requireRoom(int firstSize, int size, long last, int matrices) {
    int level = LevelLimit.requireRoom(last, firstSize, size);
    double states = firstSize + (double) level * size;
    if (matrices > 0) {
      String what = Messages.fill("The full matrix of {} states, which a later output is,", states);
      Memory.requireArray(states * states, what);
      Memory.require(matrices * states * states, what);
    }
    return level;
  }

  public static int requireRoom(Mg1Model model, long last, int matrices) {
    return requireRoom(model.firstSize, model.size, last, matrices);
  }

  /** Returns the stationary distribution, and tells the times about each step if they are given. */
  double[] stationary(Optional<HittingTimeBound> times) {
    Optional<double[]> pi =
        last == 0 ? Optional.empty() : new LevelElimination(this, times).solve();
    return pi.orElseGet(
        () -> {
          // Some phases never leave a level downwards, so the classes must be found first.
          SparseMatrix all = SparseMatrix.collect(states(), states(), this::emit);
          double[] found = BoundarySolver.stationary(all);
          if (last == 0) {
            times.ifPresent(each -> each.finish(all.dense(), found));
          }
          return found;
        });
  }

  Matrix matrix() {
    return matrix(new double[states()]);
  }

  /** Returns the matrix whose rows also lose the given amounts. */
  Matrix matrix(double[] lost) {
    Matrix matrix = Matrix.zeros(states(), states());
    emit(matrix);
    return model.blocks.time.complete(matrix, lost);
  }

  private int states() {
    return start(last + 1);
  }

  private int start(int level) {
    return ScaledLevels.start(level, model.firstSize, model.size);
  }

  private void emit(EntrySink sink) {
    sink.addBlock(0, 0, model.zero);
    sink.addBlock(0, start(1), fromZero.matrix);
    sink.addBlock(0, start(last), zeroOverflow);
    for (int n = 1; n <= last; n++) {
      Progress.report("building level", n, last);
      sink.addBlock(start(n), start(n - 1), n == 1 ? model.boundary : model.blocks.step);
      sink.addBlock(start(n), start(n), n == 1 ? model.one : model.blocks.local);
      sink.addBlock(start(n), start(n + 1), up.range(0, last - n).matrix);
      if (last - n < overflow.count()) {
        sink.addBlock(start(n), start(last), overflow.block(last - n));
      }
    }
  }
}
