package blockgth.bridge;

import blockgth.error.ErrorId;
import blockgth.input.Upload;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.question.Question;
import blockgth.runtime.Fault;
import blockgth.structured.sampling.BlockFunction;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Function;

/** Named values from the host: the arguments of a call, or the answer to a question. */
final class Values {
  /** Marks a function handle, whose values Java may ask for. */
  private static final String HANDLE = "Handle";

  private static final Map<String, Key> KEYS = bySpelling(Key.values());
  private static final Map<String, Question> QUESTIONS = bySpelling(Question.values());

  final Map<String, Upload> uploads = new HashMap<>();
  final Map<String, String> texts = new HashMap<>();
  final Queue<Matrix> blocks = new ArrayDeque<>();

  Optional<Entries> entries(String name) {
    return Optional.ofNullable(uploads.get(name)).map(Upload::finish);
  }

  /** Returns the error with which a user's function failed, if it did. */
  Optional<RuntimeException> failure() {
    ErrorId id =
        ErrorId.BAD_SIZE.id().equals(texts.get("id")) ? ErrorId.BAD_SIZE : ErrorId.BAD_INPUT;
    return Optional.ofNullable(texts.get("failure")).map(text -> new Fault(id, text));
  }

  /** Returns these as the arguments of a question, with the states counted from 0. */
  Arguments asArguments(Function<String, BlockFunction> handles) {
    Arguments all = Arguments.NONE;
    for (String name : uploads.keySet()) {
      Key key = named(KEYS, name);
      Entries value = entries(name).get();
      if (key.holdsStates()) {
        double[] states = Matrix.of(value).copyOfRow(0);
        value = Matrix.row(Arrays.stream(states).map(state -> state - 1).toArray());
      }
      all = all.with(key, value);
    }
    for (String name : texts.keySet()) {
      String owner = name.replace(HANDLE, "");
      Key key = named(KEYS, owner);
      all =
          name.endsWith(HANDLE)
              ? all.with(key, handles.apply(owner))
              : all.with(key, texts.get(name));
    }
    return all;
  }

  static Question question(String name) {
    return named(QUESTIONS, name);
  }

  /** A wrapper spells the constants without underscores, in any case. */
  private static <E extends Enum<E>> Map<String, E> bySpelling(E[] constants) {
    Map<String, E> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (E each : constants) {
      names.put(each.name().replace("_", ""), each);
    }
    return names;
  }

  private static <E> E named(Map<String, E> names, String name) {
    E found = names.get(name);
    if (found == null) {
      throw new IllegalArgumentException("Nothing is called " + name);
    }
    return found;
  }
}
