package blockgth.structured.mg1;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.finite.Answer;
import blockgth.finite.FiniteModel;
import blockgth.finite.HittingTime;
import blockgth.finite.SolveMethod;
import blockgth.input.Time;
import blockgth.linalg.MMatrix;
import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.Optional;

/**
 * The mean time until the level is N or more. Block GTH, equation (2.7), eliminates the levels from
 * N - 1 down and carries one block column, as {@link LevelElimination} does, and with it each lower
 * state's rate of overflow and the time that it spends in the eliminated levels.
 */
public final class OverflowTime {
  private final Mg1Model model;
  private final int last;
  private final BlockRow up;
  private final BlockRow fromZero;

  private OverflowTime(Mg1Model model, int last) {
    this.model = model;
    this.last = last;
    up = model.blocks.jumps(last).blocks;
    fromZero = model.zeroJumps(last).blocks;
  }

  /** Returns what {@link HittingTime} does, for the states below the level. */
  public static Answer of(
      Mg1Model model,
      long level,
      long moments,
      Optional<double[]> reward,
      Optional<SolveMethod> method) {
    if (level < 1) {
      throw error(ErrorId.BAD_INPUT, "N is {}, and no state lies below it. Give 1 or more.", level);
    }
    OverflowTime solver =
        new OverflowTime(model, LevelLimit.requireRoom(level, model.firstSize, model.size));
    boolean isPlain = moments == 1 && !reward.isPresent() && !method.isPresent() && level > 2;
    Optional<Answer> times = isPlain ? solver.byLevels() : Optional.empty();
    return times.orElseGet(
        () -> solver.byMatrix(moments, reward, method.orElse(SolveMethod.DIRECT)));
  }

  private Answer byMatrix(long moments, Optional<double[]> reward, SolveMethod method) {
    int below = model.firstSize + (last - 1) * model.size;
    if (reward.isPresent() && reward.get().length != below) {
      throw error(
          ErrorId.BAD_SIZE,
          "'Reward' has {} entries. Give one for each of the {} states below level N.",
          reward.get().length,
          below);
    }
    SparseMatrix matrix = Lbca.truncation(model, last, Optional.empty()).sparse();
    Answer answer =
        HittingTime.of(
            FiniteModel.derived(matrix, model.blocks.time),
            Optional.of(Vectors.range(below, matrix.rows())),
            moments,
            reward.map(own -> Arrays.copyOf(own, matrix.rows())),
            method);
    return answer.with(answer.values.block(0, 0, below, answer.values.cols()));
  }

  /** Returns nothing if some phases are trapped in the levels above 1. */
  private Optional<Answer> byLevels() {
    int size = model.size;
    // Each level's G, beside its mean time until the chain is lower or has overflowed.
    Matrix descents = Matrix.zeros((long) last * size, size + 1L);
    BlockRow raw =
        new BlockRow(Matrix.beside(model.blocks.local, up.matrix), size)
            .range(0, last - 1L)
            .eachTransposed();
    // Column k r + i belongs to phase i, k levels below the highest: its flows into the highest
    // level, then its delay, then its rate of overflow.
    Matrix carried = Matrix.zeros(size + 2L, raw.matrix.cols());
    carried.block(0, 0, size, carried.cols()).assign(raw.matrix);
    BlockRow passing =
        up.suffixSums().range(0, raw.count()).times(Vectors.ones(size)).eachTransposed();
    carried.block(size + 1, 0, 1, passing.matrix.cols()).assign(passing.matrix);
    Matrix zero =
        Matrix.beside(
            fromZero.blockOrZero(last - 2L),
            Matrix.zeros(model.firstSize, 1),
            Matrix.column(fromZero.from(last - 1L).matrix.rowSums()));
    Matrix spare = carried.copy();
    for (int level = last - 1; level > 1; level--) {
      Progress.report("eliminating level", last - level, last);
      Matrix top = carried.columns(0, size).transposed();
      Matrix leaving = Matrix.beside(model.blocks.step, top.columns(size, 2));
      double[] exits =
          Vectors.addInPlace(model.blocks.step.rowSums(), top.columns(size + 1, 1).rowSums());
      leaving.columns(size, 1).addInPlace(Matrix.column(Vectors.ones(size)));
      Matrix outcome = Products.of(MMatrix.inverse(top.columns(0, size), exits), leaving);
      if (!outcome.isFinite()) {
        return Optional.empty();
      }
      outcome.dropBelow(Double.MIN_NORMAL);
      descents.block(level * size, 0, size, size + 1).assign(outcome.columns(0, size + 1));
      zero =
          Products.addTo(
              Matrix.beside(fromZero.blockOrZero(level - 2L), zero.columns(size, 2)),
              zero.columns(0, size),
              outcome);
      int moved = (Math.min(raw.count(), level) - 1) * size;
      int kept = Math.min(carried.cols(), moved + size);
      spare.block(0, 0, size, kept).assign(raw.matrix.columns(0, kept));
      spare.block(size, moved, 2, kept - moved).fill(0);
      spare.block(size, 0, 2, moved).assign(carried.block(size, size, 2, moved));
      Products.addTo(
          spare.columns(0, moved), outcome.transposed(), carried.block(0, size, size, moved));
      Matrix swapped = carried;
      carried = spare;
      spare = swapped;
    }
    return Optional.of(substitute(zero, carried.columns(0, size).transposed(), descents));
  }

  /** Solves levels 0 and 1, given their flows into level 1, delays and overflow; then the rest. */
  private Answer substitute(Matrix zero, Matrix one, Matrix descents) {
    int size = model.size;
    int known = model.firstSize + size;
    Matrix both =
        Matrix.stacked(Matrix.beside(model.zero, zero), Matrix.beside(model.boundary, one));
    Matrix chain =
        Matrix.stacked(
            Matrix.beside(both.columns(0, known), both.columns(known + 1, 1)),
            Matrix.zeros(1, known + 1L));
    double[] costs =
        Vectors.addInPlace(
            Arrays.copyOf(both.columns(known, 1).rowSums(), known + 1), Vectors.ones(known + 1));
    Answer first =
        HittingTime.of(
            FiniteModel.derived(chain, Time.CONTINUOUS),
            Optional.of(new int[] {known}),
            1,
            Optional.of(costs),
            SolveMethod.DIRECT);
    double[] times =
        Arrays.copyOf(
            first.values.block(0, 0, known, 1).rowSums(), model.firstSize + (last - 1) * size);
    for (int state = known; state < times.length; state++) {
      int row = state - model.firstSize + size;
      int lower = state - row % size - size;
      times[state] = descents.get(row, size);
      for (int j = 0; j < size; j++) {
        times[state] += descents.get(row, j) > 0 ? descents.get(row, j) * times[lower + j] : 0;
      }
    }
    return first.with(Matrix.column(times));
  }
}
