package blockgth;

import blockgth.error.ErrorId;
import blockgth.finite.Censoring;
import blockgth.finite.FiniteModel;
import blockgth.finite.RgFactorization;
import blockgth.finite.SolveMethod;
import blockgth.finite.Stationary;
import blockgth.finite.rates.ClosedClasses;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.List;
import java.util.stream.IntStream;

/** A finite Markov chain, in discrete or continuous time. */
public final class FiniteChain {
  private final Warnings warnings = new Warnings();
  private final FiniteModel model;

  private FiniteChain(Entries matrix) {
    model = FiniteModel.of(matrix, "P", Inputs.validation(warnings), false);
  }

  /** Checks a stochastic matrix or a generator. */
  public static FiniteChain of(double[][] matrix) {
    return Memory.guard(() -> new FiniteChain(Inputs.matrix("P", matrix)));
  }

  /** Checks a sparse matrix given by its entries. Entries at one place are added. */
  public static FiniteChain ofSparse(int states, int[] rows, int[] cols, double[] values) {
    int count = Inputs.present("values", values).length;
    if (states < 1
        || Inputs.present("rows", rows).length != count
        || Inputs.present("cols", cols).length != count
        || IntStream.concat(IntStream.of(rows), IntStream.of(cols))
            .anyMatch(state -> state < 0 || state >= states)) {
      throw Messages.error(
          ErrorId.BAD_SIZE,
          "Give one row and one column for each value, all at least 0 and below the {} states.",
          states);
    }
    SparseMatrix.requireRoom(states, count);
    return Memory.guard(
        () ->
            new FiniteChain(
                SparseMatrix.collect(
                    states,
                    states,
                    sink ->
                        IntStream.range(0, count)
                            .forEach(k -> sink.add(rows[k], cols[k], values[k])))));
  }

  /** Returns the stationary distribution. The chain must have one closed class. */
  public double[] stationary() {
    return Memory.guard(() -> Stationary.of(model.rates(), SolveMethod.AUTO).values.copyOfRow(0));
  }

  /** Returns one stationary distribution per closed class, ordered by first state. */
  public double[][] stationaryPerClass() {
    return Memory.guard(
        () -> Stationary.perClass(model.rates(), ClosedClasses.of(model.rates()), SolveMethod.AUTO).values.toArrays());
  }

  /** Returns the matrix of the chain watched on the given states, in their order. */
  public double[][] censor(int... states) {
    return Memory.guard(
        () -> Matrix.of(Censoring.of(model, Inputs.present("states", states))).toArrays());
  }

  /** Returns the RG-factorization for levels of the given sizes. */
  public RgFactors rgFactors(int... levelSizes) {
    return Memory.guard(
        () -> new RgFactors(RgFactorization.of(model, Inputs.present("levelSizes", levelSizes))));
  }

  /** Returns the warnings about the input, each an id, a space and a text. */
  public List<String> warnings() {
    return warnings.lines();
  }
}
