package blockgth.bridge;

import blockgth.Settings;
import blockgth.finite.FiniteModel;
import blockgth.finite.Stationary;
import blockgth.info.Info;
import blockgth.input.ColumnOrder;
import blockgth.input.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.question.Model;
import blockgth.question.Question;
import blockgth.runtime.Fault;
import blockgth.runtime.Memory;
import blockgth.runtime.Warnings;
import java.util.Arrays;
import java.util.List;

/**
 * The one object that MATLAB and Octave keep. It holds no state of a call, since a timer may start
 * a second call while the first is waiting.
 */
public final class Host {
  private static final List<Question> SMALL =
      Arrays.asList(
          Question.HITTING_TIME, Question.HITTING_PROBABILITY, Question.TRANSIENT_DISTRIBUTION);

  public Host() {}

  public Call newCall() {
    return new Call();
  }

  /**
   * Solves a small full chain at once. Returns a lone -1 if there is anything to report, which the
   * ordinary call then does.
   */
  public double[] solveSmall(double[] entries) {
    int n = (int) Math.round(Math.sqrt(entries.length));
    Warnings warnings = new Warnings();
    try {
      Matrix matrix = Matrix.over(entries, 0, n, n).transposed();
      Validation validation = new Validation(Vectors.EPS, warnings);
      double[] pi = Stationary.of(FiniteModel.of(matrix, validation, true).rates());
      return warnings.isEmpty() ? pi : new double[] {-1};
    } catch (Fault e) {
      return new double[] {-1};
    }
  }

  /**
   * Answers another question about a small full chain likewise, in column-major order. Takes the
   * question's place in {@link #SMALL}, the number of states, that of the states which are named,
   * those, the times or the sizes of the sets, and the matrix.
   */
  public double[] askSmall(double[] packed) {
    Question question = SMALL.get((int) packed[0]);
    int n = (int) packed[1];
    int first = packed.length - n * n;
    double[] named = Arrays.copyOfRange(packed, 3, 3 + (int) packed[2]);
    double[] rest = Arrays.copyOfRange(packed, 3 + named.length, first);
    Arguments given = Arguments.NONE.with(Key.P, Matrix.over(packed, first, n, n).transposed());
    boolean isInTime = question == Question.TRANSIENT_DISTRIBUTION;
    if (isInTime && named.length != 1) {
      given = given.with(Key.START, named);
    } else if (named.length > 0) {
      Arrays.setAll(named, k -> named[k] == Math.rint(named[k]) ? named[k] - 1 : -1);
      given = given.with(isInTime ? Key.START_STATE : Key.TARGET, named);
    }
    Warnings warnings = new Warnings();
    try {
      Matrix values =
          Model.askOnce(question, given.with(isInTime ? Key.TIMES : Key.SIZES, rest), warnings)
              .matrix(isInTime ? Info.PROBABILITIES : Info.VALUES);
      return warnings.isEmpty()
          ? ColumnOrder.read(values, 0, values.rows() * values.cols())
          : new double[] {-1};
    } catch (Fault e) {
      return new double[] {-1};
    }
  }

  /** Returns lines: version, Java version, heap in MB, kernel, threads. */
  public String describe() {
    return String.join(
        "\n",
        Settings.version(),
        System.getProperty("java.version"),
        Double.toString(Memory.heapMegabytes()),
        Settings.kernel(),
        Integer.toString(Settings.threads()));
  }
}
