package blockgth.runtime;

import blockgth.error.ErrorId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Collects the warnings of one call: the first of each kind. */
public final class Warnings {
  private final Map<ErrorId, String> texts = new EnumMap<>(ErrorId.class);

  /** Records a warning, unless one of its kind is there already. */
  public void add(ErrorId id, String template, Object... values) {
    texts.putIfAbsent(id, Messages.fill(template, values));
  }

  /** Returns each warning as its id, a space and its text. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<ErrorId, String> warning : texts.entrySet()) {
      lines.add(warning.getKey().id() + " " + warning.getValue());
    }
    return Collections.unmodifiableList(lines);
  }
}
