package blockgth.queues.laws;

import blockgth.linalg.Vectors;
import blockgth.runtime.Progress;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/** Times that are each equally likely. With one value, the deterministic law. */
public final class MeasuredLaw implements GeneralLaw {
  /** The distinct times, in ascending order. */
  public final double[] times;

  public final double[] shares;

  // Entry k is the probability of time k or a later one, and their mean excess over time k.
  private final double[] atLeast;
  private final double[] excess;

  MeasuredLaw(double... samples) {
    times = Arrays.stream(samples).map(time -> time + 0.0).sorted().distinct().toArray();
    shares = new double[times.length];
    Arrays.stream(samples).forEach(time -> shares[Arrays.binarySearch(times, time + 0.0)]++);
    atLeast = new double[times.length + 1];
    excess = new double[times.length];
    for (int k = times.length - 1; k >= 0; k--) {
      atLeast[k] = atLeast[k + 1] + shares[k];
      if (k > 0) {
        excess[k - 1] = excess[k] + (times[k] - times[k - 1]) * atLeast[k] / samples.length;
      }
    }
    Vectors.divideInPlace(shares, samples.length);
    Vectors.divideInPlace(atLeast, samples.length);
  }

  @Override
  public double[] masses(double rate, long first, int count) {
    double[] masses = new double[count];
    for (int k = 0; k < times.length; k++) {
      Progress.stopIfInterrupted();
      Poisson.addMasses(masses, first, rate * times[k], shares[k]);
    }
    return masses;
  }

  @Override
  public double beyond(double rate, long n, int order) {
    Poisson poisson = new Poisson((double) n);
    return average(time -> Math.exp(poisson.logBeyond(order, rate * time)));
  }

  @Override
  public OptionalDouble above(double time, int order) {
    int found = Arrays.binarySearch(times, time + 0.0);
    int next = found >= 0 ? found + 1 : -found - 1;
    return OptionalDouble.of(
        order == 0 || next == times.length
            ? atLeast[next]
            : excess[next] + (times[next] - time) * atLeast[next]);
  }

  /** Returns the mean of a function of the time. */
  public double average(DoubleUnaryOperator function) {
    Sum sum = Sum.create();
    for (int k = 0; k < times.length; k++) {
      sum.add(shares[k] * function.applyAsDouble(times[k]));
    }
    return sum.getAsDouble();
  }
}
