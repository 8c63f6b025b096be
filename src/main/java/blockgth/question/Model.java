package blockgth.question;

import blockgth.result.Solution;
import blockgth.runtime.Warnings;
import java.util.HashMap;
import java.util.Map;

/** A model as a front door describes it, which can be asked questions. Safe for concurrent use. */
public final class Model {
  private final Arguments description;

  /** Whether further questions may follow, so that no solver may overwrite what it was given. */
  private final boolean isKept;

  /** What has passed its checks, unless it was sampled from functions for one question. */
  private final Map<Class<?>, Object> checked = new HashMap<>();

  public Model(Arguments description) {
    this(description, true);
  }

  private Model(Arguments description, boolean isKept) {
    this.description = description;
    this.isKept = isKept;
  }

  /** Answers the only question about a model, whose matrices it may overwrite to save a copy. */
  public static Solution askOnce(Question question, Arguments all, Warnings warnings) {
    return new Model(all, false).ask(question, Arguments.NONE, warnings);
  }

  /** Validates the model as far as the question needs, and answers it. */
  public Solution ask(Question question, Arguments options, Warnings warnings) {
    Inquiry inquiry = new Inquiry(description.with(options), isKept, checked, warnings);
    return inquiry.sampling.solve(() -> question.answer(inquiry));
  }
}
