package blockgth.structured.sampling;

import blockgth.input.RowTotals;
import blockgth.linalg.Matrix;
import blockgth.structured.blocks.BlockSequence;
import java.util.Optional;

/** A sequence of blocks as a user's functions give it, before any jump has been sampled. */
public final class FunctionSequence {
  public final String name;

  /** The blocks up to k = 0, side by side. */
  public final Matrix near;

  public final BlockFunction function;
  final Optional<BlockFunction> tail;
  final Optional<Matrix> mean;
  Optional<Matrix> secondMoment = Optional.empty();

  /** Whether the solver that gets this sequence takes the sums of a heavy tail. */
  boolean takesTail = true;

  /** Takes the sums of the blocks above k and the sum of k times block k, where they are known. */
  public FunctionSequence(
      String name,
      Matrix near,
      BlockFunction function,
      Optional<BlockFunction> tail,
      Optional<Matrix> mean) {
    this.name = name;
    this.near = near;
    this.function = function;
    this.tail = tail;
    this.mean = mean;
  }

  /** Adds the sum of k^2 times block k, where it is known, and returns this. */
  public FunctionSequence withSecondMoment(Optional<Matrix> sum) {
    secondMoment = sum;
    return this;
  }

  public FunctionSequence lightOnly() {
    takesTail = false;
    return this;
  }

  /** Returns the index of the first block, when all after it have the given width. */
  int firstIndex(int width) {
    return -(near.cols() - near.rows()) / width;
  }

  public void requireFinite(int width) {
    BlockSequence.listed(name, near)
        .indexedFrom(firstIndex(width))
        .addTo(new RowTotals(name, near.rows()), 0, near.cols() - near.rows(), width);
  }
}
