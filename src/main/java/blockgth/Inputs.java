package blockgth;

import blockgth.error.ErrorId;
import blockgth.input.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockSequence;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Copies a Java caller's arrays into the core's types. */
final class Inputs {
  private Inputs() {}

  static Validation validation(Warnings warnings) {
    return new Validation(Vectors.EPS, warnings);
  }

  static Matrix matrix(String name, double[][] rows) {
    if (Arrays.stream(present(name, rows)).anyMatch(row -> row == null)) {
      throw Messages.error(ErrorId.BAD_INPUT, "A row of {} is null. Give every row.", name);
    }
    if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
      throw Messages.error(ErrorId.BAD_SIZE, "{} must have rows, all of one length.", name);
    }
    return Matrix.stacked(Arrays.stream(rows).map(Matrix::row).toArray(Matrix[]::new));
  }

  /** Returns blocks side by side. All but the first have the given width, or are square for 0. */
  static BlockSequence sequence(String name, List<Matrix> blocks, int width) {
    return BlockSequence.listed(name, Matrix.beside(checked(name, blocks, width, false)));
  }

  /** Returns the blocks one below the other, or nothing if there are none. */
  static Optional<Matrix> stack(String name, List<Matrix> blocks, int height) {
    return blocks.isEmpty()
        ? Optional.empty()
        : Optional.of(Matrix.stacked(checked(name, blocks, height, true)));
  }

  static int[] wholeNumbers(double[] values) {
    return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
  }

  static <T> T present(String name, T value) {
    if (value == null) {
      throw Messages.error(ErrorId.BAD_INPUT, "{} is null. Give a value.", name);
    }
    return value;
  }

  private static Matrix[] checked(String name, List<Matrix> blocks, int size, boolean stacked) {
    if (blocks.isEmpty()) {
      throw Messages.error(ErrorId.BAD_SIZE, "{} is empty. Give at least one block.", name);
    }
    Matrix[] all = blocks.toArray(new Matrix[0]);
    int first = all[0].rows();
    for (int k = 0; k < all.length; k++) {
      int other = k == 0 || size == 0 ? first : size;
      int rows = stacked ? other : first;
      int cols = stacked ? first : other;
      if (all[k].rows() != rows || all[k].cols() != cols) {
        String text = "Block {} of {} is {} by {}, but must be {} by {}.";
        throw Messages.error(
            ErrorId.BAD_SIZE, text, k + 1, name, all[k].rows(), all[k].cols(), rows, cols);
      }
    }
    return all;
  }
}
