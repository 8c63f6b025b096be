package blockgth.engine;

import static blockgth.runtime.Messages.error;

import blockgth.input.Upload;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.runtime.Messages;
import blockgth.runtime.Wording;
import java.util.Arrays;
import java.util.Optional;

/** Reads values from a session, whatever types the engine gives them. It changes nothing there. */
final class Workspace {
  /** The engine passes at most 2 GB in an array, and a piece is held beside the whole. */
  private static final int PIECE = 1 << 20;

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

  String text(String name) {
    int[] codes =
        Arrays.stream(numbers(name, (int) number("numel(" + name + ")")))
            .mapToInt(code -> (char) code)
            .toArray();
    return new String(codes, 0, codes.length);
  }

  /** Returns a matrix, or nothing if it is empty. */
  Optional<Entries> matrix(String name) {
    if (!holds("(isnumeric(X) || islogical(X)) && isreal(X) && ismatrix(X)".replace("X", name))) {
      throw error("badInput.notAMatrix", name);
    }
    double[] size = numbers("size(" + name + ")", 2);
    if (size[0] * size[1] == 0) {
      return Optional.empty();
    }
    int rows = (int) size[0];
    int cols = (int) size[1];
    return Optional.of(
        holds("issparse(" + name + ")") ? sparse(name, rows, cols) : full(name, rows, cols));
  }

  private Entries full(String name, int rows, int cols) {
    long count = (long) rows * cols;
    if (count <= PIECE) {
      return Matrix.over(numbers(name, rows * cols), 0, rows, cols);
    }
    Upload.Full matrix = new Upload.Full(name, rows, cols);
    for (long done = 0; done < count; done += PIECE) {
      int length = (int) Math.min(PIECE, count - done);
      matrix.append(numbers(Messages.fill("{}({}:{})", name, done + 1, done + length), length));
    }
    return matrix.finish();
  }

  /** The engine cannot pass a sparse matrix, so it sends the entries of some columns at a time. */
  private Entries sparse(String name, int rows, int cols) {
    double stored = number("nnz(" + name + ")");
    Upload.Sparse matrix = new Upload.Sparse(rows, cols, stored);
    int step = (int) Math.min(cols, Math.ceil((double) PIECE * cols / Math.max(1, stored)));
    for (int done = 0, width = step; done < cols; ) {
      width = Math.min(width, cols - done);
      String part =
          width == cols ? name : Messages.fill("{}(:, {}:{})", name, done + 1, done + width);
      int count = (int) (width == cols ? stored : number("nnz(" + part + ")"));
      if (count > 2 * PIECE && width > 1) {
        width /= 2;
      } else {
        double[] places = numbers("find(" + part + ") - 1", count);
        matrix.append(
            Arrays.stream(places).map(place -> place % rows + 1).toArray(),
            Arrays.stream(places).map(place -> Math.floor(place / rows) + 1).toArray(),
            numbers("nonzeros(" + part + ")", count),
            done);
        done += width;
        width = step;
      }
    }
    return matrix.finish();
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
      throw Wording.ENGINE.error("engine.numbers", count, expression);
    }
    return numbers;
  }
}
