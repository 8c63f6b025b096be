package blockgth.bridge;

import blockgth.input.ColumnOrder;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.result.Solution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Named values for the host, which leave in order and in pieces: a result, or a question. */
final class Reply {
  /** Half a megabyte: larger arrays get regions of their own in the heap, which is slow. */
  static final int PIECE = 60_000;

  private final String method;
  private final List<String> names = new ArrayList<>();
  private final Deque<Entries> unread = new ArrayDeque<>();
  private final List<String> warnings;
  private final boolean isQuestion;
  private long position;
  private int column;

  private Reply(String method, List<String> warnings, boolean isQuestion) {
    this.method = method;
    this.warnings = warnings;
    this.isQuestion = isQuestion;
  }

  /** Starts a question to the host's handler of the given name. */
  static Reply question(String handler) {
    return new Reply(handler, Collections.emptyList(), true);
  }

  static Reply of(Solution solution, List<String> warnings) {
    Reply reply = new Reply(solution.method(), warnings, false);
    solution.fields().forEach((field, value) -> reply.with(field.label(), value));
    return reply;
  }

  Reply with(String name, Entries value) {
    names.add(name);
    unread.add(value);
    return this;
  }

  boolean isQuestion() {
    return isQuestion;
  }

  String text() {
    List<String> lines = new ArrayList<>();
    lines.add(method);
    lines.add(String.join(" ", names));
    lines.addAll(warnings);
    return String.join("\n", lines);
  }

  double[] shapes() {
    double[] shapes = new double[3 * unread.size()];
    int at = 0;
    for (Entries value : unread) {
      boolean isNumber = isNumber(value);
      shapes[at++] = isNumber ? -1 : value.rows();
      shapes[at++] = isNumber ? -1 : value.cols();
      shapes[at++] =
          isNumber
              ? Matrix.of(value).get(0, 0)
              : value instanceof Matrix ? -1 : SparseMatrix.of(value).stored();
    }
    return shapes;
  }

  /**
   * Returns the next entries in column-major order, those of a sparse value as rows, columns and
   * values.
   */
  double[] read() {
    while (position == length(unread.getFirst()) || isNumber(unread.getFirst())) {
      unread.removeFirst();
      position = 0;
      column = 0;
    }
    Entries value = unread.getFirst();
    boolean full = value instanceof Matrix;
    int count = (int) Math.min(full ? PIECE : PIECE / 3, length(value) - position);
    double[] piece =
        full
            ? ColumnOrder.read(Matrix.of(value), position, count)
            : triplets(SparseMatrix.of(value), count);
    position += count;
    return piece;
  }

  private double[] triplets(SparseMatrix matrix, int count) {
    double[] piece = new double[3 * count];
    for (int k = 0; k < count; k++) {
      int at = (int) position + k;
      while (matrix.end(column) <= at) {
        column++;
      }
      piece[k] = matrix.rowAt(at) + 1;
      piece[count + k] = column + 1;
      piece[2 * count + k] = matrix.valueAt(at);
    }
    return piece;
  }

  private static boolean isNumber(Entries value) {
    return value instanceof Matrix && length(value) == 1;
  }

  private static long length(Entries value) {
    return value instanceof Matrix
        ? (long) value.rows() * value.cols()
        : SparseMatrix.of(value).stored();
  }
}
