package blockgth.finite.iteration;

import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * The quasi-stationary distribution of one class and its decay rate, by sweeps, with a proof of
 * both. State 0 is absorbing, and takes the exits e.
 *
 * <p>With one reference state fixed, Newton's method solves x A = t x, where t = x e / x 1. The
 * largest ratio r of a residual to its entry of x bounds the error of t (Collatz and Wielandt). So
 * the true vector solves the same equations up to 2 r x, and as in {@link ProvedSolver}, a positive
 * z with z (A - t - r) at least 2 r x bounds its error. Where two wells exchange too little mass to
 * settle the vector, no such z is found.
 */
public final class ProvedDecay {
  /** The residual, as a share of each state's flow, from which the rate is near enough for z. */
  private static final double FIRST_RESIDUAL = 1e-12;

  /** Sums to 1, and is 0 in state 0. Callers may take it over. */
  public final double[] distribution;

  public final double rate;

  /** The proved relative error of the rate and of each entry. */
  public final double errorBound;

  private final SweepSystem system;
  private final DD[] exits;
  private final int reference;
  private final Eigenvector x;
  private final double[] fed;

  /** Takes each state's exit, of which the chain holds the nearest double. */
  public ProvedDecay(Sweeps sweeps, DD[] exits) {
    this.exits = exits;
    int n = exits.length;
    fed = new double[n];
    system = new SweepSystem(sweeps.into, sweeps.outOf);
    IntStream.range(1, n).forEach(i -> system.addRemainder(i, exits[i].lo()));
    Clusters clusters = Clusters.slow(system);
    Gmres gmres = sweeps.accelerator(2);
    double[] rough = sweeps.roughDistribution(system, clusters);
    reference = Sweeps.busiest(Vectors.range(1, n), rough, system.diagonal);
    system.fix(reference);
    Vectors.divideInPlace(rough, rough[reference] / Lift.ONE)[reference] = 0;
    Iterate.Shared shared =
        new Iterate.Shared(
            system, ClusterBalance.fromLeft(system, clusters, new double[n]), sweeps.budget, gmres);
    x = new Eigenvector(shared, sweeps.flowsFrom(reference), rough);
    errorBound = sweeps.require(prove(shared, Math.min(sweeps.tolerance, 1e-6)));
    rate = system.shift.doubleValue();
    distribution = x.high;
    distribution[reference] = Lift.ONE;
    Vectors.divideInPlace(distribution, Sum.of(distribution).getAsDouble());
  }

  private double prove(Iterate.Shared shared, double tolerance) {
    double[] high = x.high;
    shared.budget.startSolve();
    if (!x.settleRoughly()
        || !x.refine(
            () ->
                x.excessOver(i -> FIRST_RESIDUAL * (high[i] + Iterate.FLOOR) * system.diagonal[i]))
        || free().anyMatch(i -> high[i] < Iterate.RELATIVE_FROM)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] load = Arrays.stream(high).map(own -> own * system.diagonal[reference]).toArray();
    Iterate z = new Shifted(shared, load, new double[high.length], high);
    z.sweepPlainly(1);
    DoubleSupplier excessOfZ = () -> z.excessOver(i -> load[i] / 2);
    if (!z.refine(excessOfZ)) {
      return Double.POSITIVE_INFINITY;
    }
    double longest = largest(i -> z.high[i] / load[i]);
    x.refine(
        () ->
            (20 * x.largestRatio() * longest) / Math.max(Vectors.EPS, tolerance - 8 * Vectors.EPS));
    double ratio = x.largestRatio();
    // The rate has moved, so the image of z is checked again.
    z.refine(excessOfZ);
    double multiple =
        largest(i -> 2 * ratio * high[i] / Math.max(0, z.leastImage(i) - ratio * z.high[i]));
    double relative = multiple * largest(i -> z.high[i] / high[i]);
    // Normalizing doubles the error, and so does the ratio of two sums that is the rate.
    return relative < 1e-4 ? 2.002 * (relative + 2 * Vectors.EPS) : Double.POSITIVE_INFINITY;
  }

  private IntStream free() {
    return IntStream.range(0, exits.length).filter(i -> !system.isFixed(i));
  }

  private double largest(IntToDoubleFunction value) {
    return free().mapToDouble(value).reduce(0, Math::max);
  }

  /** An iterate of y (A - t) = b, whose sweeps take t y from the round before. */
  private class Shifted extends Iterate {
    Shifted(Shared shared, double[] b, double[] high, double[] shape) {
      super(shared, b, high, shape);
    }

    @Override
    double[] source() {
      return plusMultiple(b, system.shift.hi(), high);
    }

    @Override
    double[] source(double[] rightSide, double[] correction) {
      return plusMultiple(rightSide, system.shift.hi(), correction);
    }

    final double[] plusMultiple(double[] vector, double factor, double[] other) {
      for (int i = 0; i < fed.length; i++) {
        fed[i] = vector[i] + factor * other[i];
      }
      return fed;
    }
  }

  /** The iterate that t follows. */
  private final class Eigenvector extends Shifted {
    /** By how much t rises with each entry. */
    private final double[] slopes;

    Eigenvector(Shared shared, double[] b, double[] high) {
      super(shared, b, high, high);
      slopes = new double[b.length];
    }

    @Override
    double[] source() {
      followRate();
      return super.source();
    }

    @Override
    double[] source(double[] rightSide, double[] correction) {
      return plusMultiple(
          super.source(rightSide, correction), Vectors.dot(slopes, correction), high);
    }

    @Override
    void findResidual() {
      followRate();
      super.findResidual();
    }

    private void followRate() {
      DD mass = DD.of(Lift.ONE);
      DD lost = exits[reference].multiply(Lift.ONE);
      for (int i = 1; i < high.length; i++) {
        DD own = DD.ofSum(high[i], low[i]);
        mass = mass.add(own);
        lost = exits[i].hi() > 0 ? lost.add(own.multiply(exits[i])) : lost;
      }
      system.shift = lost.divide(mass);
      for (int i = 1; i < high.length; i++) {
        slopes[i] = (exits[i].hi() - system.shift.hi()) / mass.hi();
      }
    }

    /**
     * Returns the largest ratio of a residual to its entry, that of the reference state included.
     */
    double largestRatio() {
      high[reference] = Lift.ONE;
      double own = system.residual(reference, 0, high, low);
      high[reference] = 0;
      return Math.max(
          excessOver(i -> high[i]),
          (Math.abs(own) + system.roundingOf(reference, own, Lift.ONE)) / Lift.ONE);
    }
  }
}
