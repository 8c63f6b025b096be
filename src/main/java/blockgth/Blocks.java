package blockgth;

import static blockgth.runtime.Messages.error;

import blockgth.linalg.Matrix;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.runtime.Wording;
import blockgth.structured.sampling.BlockFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/**
 * A sequence of blocks: a list, or a function of the index k for one without end. A function must
 * be safe to call from any thread that solves, and is evaluated as far as each result needs.
 */
public final class Blocks {
  private final List<Matrix> listed;
  private final Optional<LongFunction<double[][]>> function;

  /** What else is known of the sequence, for when it is A and for when it is B. */
  private final Function<Key, Arguments> further;

  private Blocks(
      List<Matrix> listed,
      Optional<LongFunction<double[][]>> function,
      Function<Key, Arguments> further) {
    this.listed = listed;
    this.function = function;
    this.further = further;
  }

  /** Returns the blocks in this order. Without any, it stands for a chain's default B. */
  public static Blocks listed(double[][]... blocks) {
    return ofList("A block", Arrays.asList(Inputs.present("blocks", blocks)));
  }

  /** Returns the blocks of a function of k, which counts as in the chain's description. */
  public static Blocks of(LongFunction<double[][]> block) {
    return new Blocks(
        Collections.emptyList(),
        Optional.of(Inputs.present("block", block)),
        key -> Arguments.NONE);
  }

  /** Adds the sum of the blocks above k, which a heavy tail needs. */
  public Blocks withTail(LongFunction<double[][]> sumAbove) {
    requireFunction("A tail");
    Inputs.present("sumAbove", sumAbove);
    return with(
        key -> Arguments.NONE.with(Key.valueOf("TAIL_" + key), sampler("Tail" + key, sumAbove)));
  }

  /** Adds the sum of k times block k from k = 1, for true probabilities under a heavy tail. */
  public Blocks withMean(double[][] weightedSum) {
    requireFunction("A mean");
    Matrix mean = Inputs.matrix("The mean", weightedSum);
    return with(key -> Arguments.NONE.with(Key.valueOf("MEAN_" + key), mean));
  }

  /** Adds that sum with k squared, for the mean level under a heavy tail. */
  public Blocks withSecondMoment(double[][] weightedSum) {
    requireFunction("A second moment");
    Matrix moment = Inputs.matrix("The second moment", weightedSum);
    return with(key -> Arguments.NONE.with(Key.valueOf("SECOND_MOMENT_" + key), moment));
  }

  /** Declares that the blocks of the chain are good only to this error, as from quadrature. */
  public Blocks withPrecision(double error) {
    return with(key -> Arguments.NONE.with(Key.PRECISION, error));
  }

  /** Declares the chain's kind of time. A function must still give its own diagonal. */
  public Blocks in(TimeKind time) {
    return with(key -> Inputs.declared(time));
  }

  static Blocks ofList(String name, List<double[][]> blocks) {
    List<Matrix> copies =
        Inputs.present(name, blocks).stream()
            .map(block -> Inputs.matrix(name, block))
            .collect(Collectors.toList());
    return new Blocks(copies, Optional.empty(), key -> Arguments.NONE);
  }

  /** Returns these as the A of a chain, whose first block has the given index. */
  static Arguments asA(Blocks a, int firstIndex) {
    return Inputs.present("A", a).as(Key.A, firstIndex, 0, false);
  }

  Arguments asArrivals() {
    return as(Key.ARRIVALS, 0, 0, false);
  }

  /** Returns these as the B for levels of the given size, side by side or one below the other. */
  static Arguments asB(Blocks b, int size, boolean isStacked) {
    boolean isDefault = Inputs.present("B", b).listed.isEmpty() && !b.function.isPresent();
    return isDefault ? b.further.apply(Key.B) : b.as(Key.B, 0, size, isStacked);
  }

  /** Returns the description of a chain whose A starts at k = -1. */
  static Arguments describe(Blocks b, Blocks a, boolean isStacked) {
    Arguments rows = asA(a, -1);
    return rows.with(asB(b, rows.entries(Key.A).rows(), isStacked));
  }

  /** All blocks but the first have the given size along the list, or are square for 0. */
  private Arguments as(Key key, int firstIndex, int size, boolean isStacked) {
    String name = key.name();
    List<Matrix> near = new ArrayList<>(listed);
    for (int k = firstIndex; function.isPresent() && k <= 0; k++) {
      near.add(Inputs.matrix(name, function.get().apply(k)));
    }
    Matrix[] blocks = near.toArray(new Matrix[0]);
    if (blocks.length == 0) {
      throw error("badSize.noBlocks", name);
    }
    for (int k = 0, first = blocks[0].rows(); k < blocks.length; k++) {
      int other = k == 0 || size == 0 ? first : size;
      String place = "Block " + k + " of " + name;
      requireShape(place, blocks[k], isStacked ? other : first, isStacked ? first : other);
    }
    Arguments given =
        further.apply(key).with(key, isStacked ? Matrix.stacked(blocks) : Matrix.beside(blocks));
    return function.map(block -> given.with(key, sampler(name, block))).orElse(given);
  }

  private Blocks with(Function<Key, Arguments> more) {
    return new Blocks(listed, function, key -> further.apply(key).with(more.apply(key)));
  }

  private void requireFunction(String what) {
    if (!function.isPresent()) {
      throw Wording.JAVA.error("badOption.notAFunction", what);
    }
  }

  private static Matrix requireShape(String name, Matrix block, int rows, int cols) {
    if (block.rows() != rows || block.cols() != cols) {
      throw error("badSize.block", name, block.rows(), block.cols(), rows, cols);
    }
    return block;
  }

  private static BlockFunction sampler(String name, LongFunction<double[][]> block) {
    return (indices, rows, cols, isProbe) -> {
      Matrix values = Matrix.zeros(rows, (long) cols * indices.length);
      int at = 0;
      try {
        for (; at < indices.length; at++) {
          String call = name + "(" + indices[at] + ")";
          Matrix value = Inputs.matrix(call, block.apply(indices[at]));
          values.columns(at * cols, cols).assign(requireShape(call, value, rows, cols));
        }
      } catch (RuntimeException e) {
        return new BlockFunction.Answer(values.columns(0, at * cols), Optional.of(e));
      }
      return new BlockFunction.Answer(values, Optional.empty());
    };
  }
}
