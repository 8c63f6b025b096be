package blockgth.structured.gig1;

import static blockgth.runtime.Messages.error;

import blockgth.input.RowTotals;
import blockgth.input.Time;
import blockgth.input.Validation;
import blockgth.linalg.Entries;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.BlockSequence;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.JumpLaw;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.mg1.Mg1Model;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A chain of GI/G/1 type that has passed its checks: from level d on its rows repeat, and step down
 * by at most d levels. In groups of d levels it has the form (5.2).
 */
public final class Gig1Model {
  final int depth;
  final int size;
  final Time time;
  final double largestRate;

  /** The blocks A(-d) to A(0), nonnegative and with the diagonal that solvers store. */
  private final BlockRow near;

  private final JumpLaw law;

  /** The rows of levels 0 to d - 1; absent if they follow A, and no move passes level 0. */
  private final Optional<Matrix> first;

  /** The phases in which a derived chain is entered, at any level; a user's starts at level 0. */
  private Optional<BitSet> entered = Optional.empty();

  private Supplier<String> cureForDrift = () -> "Lower the load.";

  /** Takes parts that were derived from checked input. */
  public Gig1Model(
      Time time, BlockRow near, JumpLaw law, Optional<Matrix> first, double largestRate) {
    this.time = time;
    this.near = near;
    this.law = law;
    this.first = first;
    this.largestRate = largestRate;
    size = near.width;
    depth = near.count() - 1;
  }

  /** Checks the blocks A(-d), A(-d + 1), ... and the rows of the first d levels. */
  public static Gig1Model of(
      BlockSequence given, Optional<Matrix> b, long longestStep, Validation validation) {
    int size = given.blocks.rows();
    given.requireLayout(size, size);
    if (longestStep < 1 || longestStep > given.blocks.cols() / size) {
      String key = longestStep < 1 ? "badInput.stepsDown" : "badSize.stepsDown";
      throw error(key, longestStep, given.blocks.cols() / size);
    }
    int width = (int) longestStep * size;
    BlockSequence a = given.with(widened(given.blocks, width + 2 * size));
    List<RowTotals> levels = new ArrayList<>();
    levels.add(a.addTo(new RowTotals(a.name, size), 0, width, size));
    if (b.isPresent() && (b.get().rows() != width || b.get().cols() % size != 0)) {

      throw error(
          "badSize.firstRows", b.get().rows(), b.get().cols(), width, longestStep - 1, size);
    }
    Optional<Matrix> rows = b.map(own -> widened(own, width));
    rows.ifPresent(own -> levels.add(new RowTotals("B", width).add(own, 0, "B")));
    Time time = validation.check(levels, new BlockRow(a.blocks, size)::sum);
    Matrix local = Validation.cleaned(a.blocks.columns(width, size), levels.get(0), time);
    Matrix near = Matrix.beside(BlockSequence.withoutNoise(a.blocks.columns(0, width)), local);
    Optional<Matrix> first = rows.map(own -> Validation.cleaned(own, levels.get(1), time));
    double rate = levels.stream().mapToDouble(RowTotals::largestLeaving).reduce(0, Math::max);
    Gig1Model model =
        new Gig1Model(time, new BlockRow(near, size), a.jumpsFrom(width + size, size), first, rate);
    model.cureForDrift = a.cureForDrift(width, model.cureForDrift);
    return model;
  }

  /** Says in which phases the chain is entered from the levels below it, and returns this. */
  public Gig1Model enteredIn(BitSet phases) {
    entered = Optional.of(phases);
    return this;
  }

  public RepeatingRows groupedRows() {
    Matrix stepAndLocal = rows(depth, 2 * depth, 0, 2L * depth, law.jumps(depth, 0));
    BlockRow blocks = new BlockRow(stepAndLocal, depth * size);
    return new RepeatingRows(
        time, blocks, lawAbove(depth, 2 * depth), largestRate, depth, cureForDrift);
  }

  public Mg1Model grouped() {
    return grouped(depth);
  }

  /** Returns the chain in which a group ends after so many levels. Level 0 has d to 2d - 1. */
  Mg1Model grouped(int levels) {
    int firstLevels = depth + levels % depth;
    JumpBlocks jumps = law.jumps(firstLevels, 0);
    Matrix boundary = rows(firstLevels, firstLevels + depth, 0, firstLevels, jumps);
    BitSet starts = new BitSet();
    IntStream.range(0, (firstLevels + depth) * size)
        .filter(state -> entered.map(phases -> phases.get(state % size)).orElse(state < size))
        .forEach(starts::set);
    Matrix zero = rows(0, firstLevels, 0, firstLevels, jumps);
    return new Mg1Model(
        groupedRows(), zero, lawAbove(0, firstLevels), boundary, largestRate, starts);
  }

  /** Returns the chain on so many levels, the last of which takes all that would pass it. */
  SparseMatrix corner(int levels) {
    JumpBlocks jumps = law.jumps(levels, 0);
    int top = (levels - 1) * size;
    UnaryOperator<EntrySink> capped =
        sink -> (i, j, value) -> sink.add(i, j < top ? j : top + j % size, value);
    return SparseMatrix.collect(
        top + size, top + size, sink -> emit(0, levels, jumps, capped.apply(sink)));
  }

  /** Returns the law of the jumps from some levels to each group of d levels after them. */
  private JumpLaw lawAbove(int from, int to) {
    return new JumpLaw() {
      @Override
      public JumpBlocks jumps(long exact, long margin) {
        return inGroups(
            law.jumps(exact == 0 ? 0 : (exact + 2) * depth, (margin + 2) * depth), from, to);
      }

      @Override
      public JumpBlocks farthest() {
        return inGroups(law.farthest(), from, to);
      }

      @Override
      public Optional<Matrix> sumAbove(long groups) {
        return law.sumAbove((groups + 2) * depth).map(sum -> farOut(sum, from, to));
      }
    };
  }

  private JumpBlocks inGroups(JumpBlocks jumps, int from, int to) {
    long listed = from < depth && first.isPresent() ? first.get().cols() / size - to : 0;
    long groups = Math.max(1, (Math.max(jumps.longest(), listed) + depth - 1) / depth);
    BlockRow blocks = new BlockRow(rows(from, to, to, to + groups * depth, jumps), depth * size);
    if (!jumps.lumped || firstRepeating(from) == to) {
      return JumpBlocks.bounded(blocks).cut(jumps.isCut()).disposable();
    }
    Matrix excess =
        farOut(jumps.excess, from, to).scaleInPlace(jumps.hasMean() ? 1.0 / depth : Double.NaN);
    return JumpBlocks.lumped(blocks, excess, jumps.excessNoise).disposable();
  }

  private int firstRepeating(int from) {
    return first.isPresent() ? Math.max(from, depth) : from;
  }

  /** Returns a block for each repeating level, of jumps so long that only their phase matters. */
  private Matrix farOut(Matrix block, int from, int to) {
    Matrix all = Matrix.zeros((long) (to - from) * size, (long) depth * size);
    for (int level = firstRepeating(from); level < to; level++) {
      all.block((level - from) * size, 0, size, size).assign(block);
    }
    return all;
  }

  /** Returns the blocks from some levels into others. */
  private Matrix rows(int from, int to, long firstTarget, long endTarget, JumpBlocks jumps) {
    Matrix part = Matrix.zeros((long) (to - from) * size, (endTarget - firstTarget) * size);
    int left = (int) firstTarget * size;
    EntrySink within =
        (i, j, value) -> {
          if (j >= left && j - left < part.cols()) {
            part.add(i - from * size, j - left, value);
          }
        };
    emit(from, to, jumps, within);
    return part;
  }

  private void emit(int from, int to, JumpBlocks jumps, EntrySink sink) {
    for (int level = from; level < to; level++) {
      Progress.stopIfInterrupted();
      int top = level * size;
      if (level < depth && first.isPresent()) {
        Entries.place(sink, top, 0, first.get().block(top, 0, size, first.get().cols()));
      } else {
        for (int k = 0; k <= depth; k++) {
          Entries.place(sink, top, Math.max(0, level + k - depth) * size, near.block(k));
        }
        Entries.place(sink, top, top + size, jumps.blocks.matrix);
      }
    }
  }

  private static Matrix widened(Matrix blocks, int columns) {
    return Matrix.beside(blocks, Matrix.zeros(blocks.rows(), Math.max(0, columns - blocks.cols())));
  }
}
