package blockgth.engine;

import static blockgth.runtime.Messages.error;

import blockgth.Algorithm;
import blockgth.Levels;
import blockgth.TimeKind;
import blockgth.info.Info;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.question.Model;
import blockgth.question.Options;
import blockgth.question.Question;
import blockgth.result.Solution;
import blockgth.runtime.Warnings;
import blockgth.runtime.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Solves a chain from a MATLAB workspace in this JVM, whose heap is then the one that counts. */
public final class WorkspaceSolver {
  private static final String KNOWN_FORMAT =
      "isscalar(X) && all(isfield(X, {'formatVersion', 'A', 'B', 'Boundary', 'Alpha',"
          + " 'precision'})) && (isequal(X.formatVersion, 1) || all(isfield(X, {'Time',"
          + " 'Precision'})) && (isequal(X.formatVersion, 2) || isequal(X.formatVersion, 3) &&"
          + " all(isfield(X, {'Arrivals', 'ArrivalLaw', 'Service', 'ServiceLaw'}))))";

  /** The fields that hold numbers, by the format that brought them. */
  private static final List<List<String>> FIELDS =
      Arrays.asList(
          Arrays.asList("A", "B", "Boundary", "Alpha"),
          Arrays.asList("Precision"),
          Arrays.asList("Arrivals", "Service"));

  private WorkspaceSolver() {}

  /**
   * Opens a session, stores the stationary distribution of one variable in another, and closes the
   * session whatever happens. After an error the workspace is as it was.
   *
   * @param chain a matrix, solved as blockGTH does, or a chain struct, solved as mg1Stationary does
   * @return the warnings, each an id, a space and a text
   */
  public static List<String> solve(Supplier<MatlabSession> opener, String chain, String result) {
    return solve(opener, chain, result, Optional.empty(), Arguments.NONE);
  }

  /** Does so for a matrix, by the given method. */
  public static List<String> solve(
      Supplier<MatlabSession> opener, String matrix, String result, Algorithm method) {
    return solve(
        opener, matrix, result, Optional.of(Question.BLOCK_GTH), Options.argumentsOf(method));
  }

  /** Does so for a chain struct, on the given levels. */
  public static List<String> solve(
      Supplier<MatlabSession> opener, String chain, String result, Levels levels) {
    return solve(
        opener, chain, result, Optional.of(Question.MG1_STATIONARY), Options.argumentsOf(levels));
  }

  private static List<String> solve(
      Supplier<MatlabSession> opener,
      String chain,
      String result,
      Optional<Question> expected,
      Arguments options) {
    for (String name : new String[] {chain, result}) {
      if (name == null || !name.matches("[A-Za-z]\\w*")) {
        throw Wording.ENGINE.error("badInput.variableName", name);
      }
    }
    try (MatlabSession session = opener.get()) {
      Workspace workspace = new Workspace(session);
      if (!workspace.holds("exist('" + chain + "', 'var')")) {
        throw Wording.ENGINE.error("badInput.noVariable", chain);
      }
      boolean isStruct = workspace.holds("isstruct(" + chain + ")");
      Question question = isStruct ? Question.MG1_STATIONARY : Question.BLOCK_GTH;
      if (expected.orElse(question) != question) {
        throw Wording.ENGINE.error("badOption.otherKind", chain);
      }
      Supplier<Arguments> model =
          () -> isStruct ? struct(workspace, chain) : matrix(workspace, chain);
      Warnings warnings = new Warnings();
      Solution solution =
          Wording.ENGINE.guard(() -> Model.askOnce(question, model.get().with(options), warnings));
      session.put(result, solution.row(Info.PROBABILITIES));
      return warnings.lines(Wording.ENGINE);
    }
  }

  private static Arguments matrix(Workspace workspace, String name) {
    boolean isSingle = workspace.holds("isa(" + name + ", 'single')");
    return Arguments.NONE
        .with(Key.P, workspace.matrix(name).orElse(Matrix.zeros(0, 0)))
        .with(Key.SPACING, isSingle ? Math.ulp(1f) : Vectors.EPS);
  }

  private static Arguments struct(Workspace workspace, String name) {
    if (!workspace.holds(KNOWN_FORMAT.replace("X", name))) {
      throw error("badInput.chainFormat", name);
    }
    Arguments model =
        Arguments.NONE
            .with(Key.A, Matrix.zeros(0, 0))
            .with(Key.CHECKED, 1)
            .with(Key.SPACING, workspace.number(name + ".precision"));
    int version = (int) workspace.number(name + ".formatVersion");
    for (List<String> fields : FIELDS.subList(0, version)) {
      for (String field : fields) {
        Optional<Entries> value = workspace.matrix(name + "." + field);
        model =
            value.isPresent()
                ? model.with(Key.valueOf(field.toUpperCase(Locale.ROOT)), value.get())
                : model;
      }
    }
    if (model.has(Key.SERVICE)) {
      String gaps = workspace.text(name + ".ArrivalLaw");
      model = model.with(Key.SERVICE_LAW, workspace.text(name + ".ServiceLaw"));
      model = gaps.isEmpty() ? model : model.with(Key.ARRIVAL_LAW, gaps);
    }
    for (TimeKind time : TimeKind.values()) {
      boolean isDeclared =
          version > 1 && workspace.holds("strcmpi(" + name + ".Time, '" + time + "')");
      model = isDeclared ? model.with(Key.TIME, time.name()) : model;
    }
    return model;
  }
}
