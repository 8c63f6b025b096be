package blockgth.structured.mg1;

import static blockgth.runtime.Messages.error;

import blockgth.finite.Answer;
import blockgth.finite.FiniteModel;
import blockgth.finite.HittingTime;
import blockgth.finite.SolveMethod;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.Optional;

/** The time until the level is N or more. */
public final class OverflowTime {
  private OverflowTime() {}

  /** Returns what {@link HittingTime} does, for the states below the level. */
  public static Answer of(
      Mg1Model model,
      long level,
      int moments,
      Optional<double[]> reward,
      Optional<SolveMethod> how) {
    if (level < 1) {
      throw error("badInput.overflowLevel", level);
    }
    int last = LevelLimit.requireRoom(model.firstSize, model.size, level, 0);
    int below = model.firstSize + (last - 1) * model.size;
    if (moments == 1 && !reward.isPresent() && !how.isPresent() && last > 2) {
      // The mean needs no matrix: the levels below N lose what would overflow.

      BlockRow fromZero = model.zeroJumps(last).blocks;

      BlockRow losses =
          model.blocks.jumps(last).blocks.times(Vectors.ones(model.size)).suffixSums();
      LevelTimes times = new LevelTimes(model, losses, fromZero.from(last - 1L).matrix.rowSums());
      if (LevelElimination.follow(AugmentedChain.cut(model, last - 1), times)) {
        return times.until(model.firstSize + model.size);
      }
    } else if (reward.isPresent() && reward.get().length != below) {
      throw error("badSize.reward", reward.get().length, below);
    }
    SparseMatrix matrix = Lbca.truncation(model, last, Optional.empty()).sparse();
    Answer answer =
        HittingTime.of(
            FiniteModel.derived(matrix, model.blocks.time),
            Optional.of(Vectors.range(below, matrix.rows())),
            moments,
            reward.map(own -> Arrays.copyOf(own, matrix.rows())),
            how.orElse(SolveMethod.DIRECT));
    return answer.with(answer.values.block(0, 0, below, answer.values.cols()));
  }
}
