package blockgth;

import blockgth.structured.mg1.PathDepth;
import java.util.function.DoubleFunction;

/** How long the paths are that RA-CM follows above the last level. */
public final class Depth {
  private final DoubleFunction<PathDepth> atRate;
  private final double rate;
  private final boolean wantsBound;

  private Depth(DoubleFunction<PathDepth> atRate, double rate, boolean wantsBound) {
    this.atRate = atRate;
    this.rate = rate;
    this.wantsBound = wantsBound;
  }

  /** Returns paths of at most so many steps. */
  public static Depth of(int steps) {
    return new Depth(rate -> PathDepth.fixed(steps, rate), Double.NaN, false);
  }

  /** Returns the first depth, up to a cap, at which no row lacks more than so much mass. */
  public static Depth lacking(double tolerance, int mostSteps) {
    return new Depth(rate -> PathDepth.tolerance(tolerance, mostSteps, rate), Double.NaN, false);
  }

  /** Uniformizes a generator at this rate instead of its largest exit rate. */
  public Depth atRate(double uniformization) {
    return new Depth(atRate, uniformization, wantsBound);
  }

  /** Also asks for {@link Distribution#l1Bound}. */
  public Depth withL1Bound() {
    return new Depth(atRate, rate, true);
  }

  PathDepth paths() {
    return atRate.apply(rate);
  }

  boolean wantsBound() {
    return wantsBound;
  }
}
