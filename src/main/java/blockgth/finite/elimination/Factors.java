package blockgth.finite.elimination;

import blockgth.linalg.EntrySink;
import blockgth.linalg.wide.WideVector;
import blockgth.runtime.Progress;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The result of eliminating all but some kept states, ready for any number of solves. */
public final class Factors implements Solver {
  private final int[] states;
  private final int kept;
  private final List<CensoringStep> steps;
  private final Consumer<EntrySink> censored;

  Factors(int[] states, int kept, List<CensoringStep> steps, Consumer<EntrySink> censored) {
    this.states = states;
    this.kept = kept;
    this.steps = steps;
    this.censored = censored;
  }

  /** Returns the steps in the order in which they were taken. */
  public List<CensoringStep> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** Emits the chain on the kept states, by their place. Its diagonal holds only what was added. */
  public void emitCensored(EntrySink sink) {
    censored.accept(sink);
  }

  @Override
  public WideVector stationary() {
    WideVector x = new WideVector(states.length);
    x.set(states[0], 1, 0);
    backwards(steps, step -> step.backLeft(x));
    return x;
  }

  @Override
  public void solveLeft(WideVector x) {
    forwards(step -> step.forwardLeft(x));
    for (int k = 0; k < kept; k++) {
      x.set(states[k], 0, 0);
    }
    backwards(steps, step -> step.backLeft(x));
  }

  @Override
  public void solveRight(WideVector x) {
    forwards(step -> step.forwardRight(x));
    backwards(steps, step -> step.backRight(x));
  }

  private void forwards(Consumer<CensoringStep> action) {
    for (CensoringStep step : steps) {
      Progress.stopIfInterrupted();
      action.accept(step);
    }
  }

  static void backwards(List<CensoringStep> steps, Consumer<CensoringStep> action) {
    for (int k = steps.size() - 1; k >= 0; k--) {
      Progress.stopIfInterrupted();
      action.accept(steps.get(k));
    }
  }
}
