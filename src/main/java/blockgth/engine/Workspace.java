package blockgth.engine;

import blockgth.error.ErrorId;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import java.util.Arrays;
import java.util.Optional;

/** Reads values from a session, whatever types the engine gives them. It changes nothing there. */
final class Workspace {
  private final MatlabSession session;

  Workspace(MatlabSession session) {
    this.session = session;
  }

  boolean holds(String condition) {
    return number(condition) != 0;
  }

  double number(String expression) {
    return numbers(expression, 1)[0];
  }

  /** Returns a matrix, or nothing if it is empty. */
  Optional<Entries> matrix(String name) {
    if (!holds("(isnumeric(X) || islogical(X)) && isreal(X) && ismatrix(X)".replace("X", name))) {
      throw Messages.error(
          ErrorId.BAD_INPUT,
          "{} is not a real matrix. Give one, or a chain from mg1Chain without function handles.",
          name);
    }
    double[] size = numbers("size(" + name + ")", 2);
    if (size[0] * size[1] == 0) {
      return Optional.empty();
    }
    int rows = (int) size[0];
    int cols = (int) size[1];
    if (!holds("issparse(" + name + ")")) {
      Memory.requireArray(size[0] * size[1], name);
      return Optional.of(Matrix.over(numbers(name, rows * cols), 0, rows, cols));
    }
    // The engine cannot pass a sparse matrix.
    double stored = number("nnz(" + name + ")");
    SparseMatrix.requireRoom(Math.max(size[0], size[1]), stored);
    double[] places = numbers("find(" + name + ") - 1", (int) stored);
    double[] values = numbers("nonzeros(" + name + ")", (int) stored);
    return Optional.of(
        SparseMatrix.collect(
            rows,
            cols,
            sink -> {
              for (int k = 0; k < values.length; k++) {
                sink.add((int) (places[k] % rows), (int) (places[k] / rows), values[k]);
              }
            }));
  }

  /** Returns so many numbers, row by row. */
  private double[] numbers(String expression, int count) {
    Object value = count == 0 ? new double[0] : session.evaluate("double(" + expression + ")");
    double[] numbers = null;
    if (value instanceof Double) {
      numbers = new double[] {(Double) value};
    } else if (value instanceof double[]) {
      numbers = (double[]) value;
    } else if (value instanceof double[][]) {
      numbers = Arrays.stream((double[][]) value).flatMapToDouble(Arrays::stream).toArray();
    }
    if (numbers == null || numbers.length != count) {
      throw Messages.error(
          ErrorId.ENGINE,
          "MATLAB did not return the {} numbers of {}. Leave the variable alone while it is read.",
          count,
          expression);
    }
    return numbers;
  }
}
