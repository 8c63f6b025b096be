package blockgth.finite.elimination;

import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.Vectors;
import blockgth.linalg.WideVector;
import blockgth.runtime.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Keeps each panel's R and turns them into the stationary vector, which may span any range.
 *
 * <p>It also certifies that underflow during elimination did no harm. An underflow, at worst in an
 * inverse, misplaces a flow of 2^-1074 times a state's probability, a rate in and a rate out. That
 * is negligible unless some state of the same front carries a flow nearly that small.
 */
public final class BackSubstitution implements Consumer<CensoringStep> {
  /** The 1074 bits down to the smallest double, less 53 of precision and 21 for repeats. */
  private static final int WIDEST_SAFE_SPAN = 1000;

  private final Deque<Step> steps = new ArrayDeque<>();
  private final double[] pivots;
  private double largestRate = 1;

  public BackSubstitution(int states) {
    pivots = new double[states];
  }

  @Override
  public void accept(CensoringStep panel) {
    steps.push(new Step(panel));
    System.arraycopy(panel.pivots, 0, pivots, panel.start, panel.pivots.length);
    double rate = Vectors.max(panel.local.rowSums()) + Vectors.max(panel.pivots);
    largestRate = Math.max(largestRate, rate);
  }

  /** Returns the stationary vector, or nothing if the range of doubles may have spoiled it. */
  public Optional<double[]> solve() {
    WideVector x = new WideVector(pivots.length);
    x.set(0, 1, 0);
    while (!steps.isEmpty()) {
      Progress.stopIfInterrupted();
      if (!substitute(steps.pop(), x)) {
        return Optional.empty();
      }
    }
    return Optional.of(x.normalized());
  }

  private boolean substitute(Step step, WideVector x) {
    long largest = Long.MIN_VALUE;
    for (int source : step.sources) {
      largest = Math.max(largest, x.exponent(source));
    }
    double[] known = new double[step.sources.length];
    for (int i = 0; i < known.length; i++) {
      known[i] = x.scaledDown(step.sources[i], largest);
    }
    double[] found = Products.of(known, step.visits);
    int[] states = Vectors.range(step.start, step.start + found.length);
    long common = largest;
    for (int j = 0; j < found.length; j++) {
      if (!isNormal(found[j]) || !isNormal(pivots[states[j]])) {
        return false;
      }
      x.set(states[j], found[j], common);
      largest = Math.max(largest, x.exponent(states[j]));
    }
    long floor = largest + 2L * Math.getExponent(largestRate) - WIDEST_SAFE_SPAN;
    return flowsExceed(floor, states, x)
        && flowsExceed(floor, step.sources, x)
        && flowsExceed(floor, step.targets, x);
  }

  private boolean flowsExceed(long floor, int[] states, WideVector x) {
    for (int state : states) {
      int rate = Math.getExponent(state == 0 ? largestRate : pivots[state]);
      if (x.exponent(state) + rate < floor) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNormal(double value) {
    return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE;
  }

  /** The part of a panel that outlives elimination. */
  private static final class Step {
    private final int start;
    private final int[] sources;
    private final int[] targets;
    private final Matrix visits;

    Step(CensoringStep panel) {
      start = panel.start;
      sources = panel.sources;
      targets = panel.targets;
      visits = panel.visits;
    }
  }
}
