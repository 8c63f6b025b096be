package blockgth;

import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.question.Options;
import blockgth.question.Question;
import blockgth.runtime.Wording;
import blockgth.structured.dependent.LevelBlocks;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** An infinite chain whose blocks vary with the level. Each solve evaluates a block once. */
public final class LevelDependentChain {
  /** Stands for a longest jump that has no bound. Upwards the jumps must have a light tail. */
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  private final Arguments description;

  private LevelDependentChain(Supplier<Arguments> description) {
    this.description = Wording.JAVA.guard(description);
  }

  /** Returns the chain that moves at most so many levels down and up. Levels may differ in size. */
  public static LevelDependentChain of(BlockBetween block, int down, int up) {
    return new LevelDependentChain(
        () ->
            evaluating(Inputs.present("block", block), false)
                .with(Key.LONGEST_DOWN, down == UNBOUNDED ? Double.POSITIVE_INFINITY : down)
                .with(Key.LONGEST_UP, up == UNBOUNDED ? Double.POSITIVE_INFINITY : up));
  }

  /** Returns the QBD with these blocks out of each level. Level 0 has none down. */
  public static LevelDependentChain ofQbd(
      IntFunction<double[][]> down, IntFunction<double[][]> local, IntFunction<double[][]> up) {
    List<IntFunction<double[][]>> moves = Arrays.asList(down, local, up);
    moves.forEach(function -> Inputs.present("A function", function));
    return new LevelDependentChain(
        () -> evaluating((from, to) -> moves.get(to - from + 1).apply(from), true));
  }

  /** Promises that the rows of this level and those above it repeat, which makes the tail exact. */
  public LevelDependentChain constantFrom(int level) {
    return new LevelDependentChain(() -> description.with(Key.CONSTANT_FROM, level));
  }

  /** Declares the kind of time, so that diagonal entries may be left at zero. */
  public LevelDependentChain in(TimeKind time) {
    return new LevelDependentChain(() -> description.with(Inputs.declared(time)));
  }

  /** Declares that the blocks are good only to this error. */
  public LevelDependentChain withPrecision(double error) {
    return new LevelDependentChain(() -> description.with(Key.PRECISION, error));
  }

  /** Returns the infinite chain's stationary probabilities of the given levels. */
  public Distribution stationary(Levels levels) {
    return new Distribution(
        Result.of(
            Question.LEVEL_DEPENDENT_STATIONARY,
            () -> description.with(Options.argumentsOf(levels))));
  }

  private static Arguments evaluating(BlockBetween block, boolean isQbd) {
    return Arguments.NONE.with(
        new LevelBlocks(isQbd) {
          @Override
          protected Supplier<IntFunction<Entries>> request(
              int[] sources, int[] targets, boolean isProbe) {
            return () ->
                k -> {
                  double[][] rows = block.apply(sources[k], targets[k]);
                  return rows != null && rows.length == 0
                      ? Matrix.zeros(0, 0)
                      : Inputs.matrix(nameOf(sources[k], targets[k]), rows);
                };
          }
        });
  }

  /** The blocks of a chain. */
  @FunctionalInterface
  public interface BlockBetween {
    /** Returns the block from one level to another, or an array without rows for a zero block. */
    double[][] apply(int from, int to);
  }
}
