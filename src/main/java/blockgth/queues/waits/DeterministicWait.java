package blockgth.queues.waits;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.queues.laws.Poisson;
import blockgth.runtime.Memory;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import java.util.Arrays;
import java.util.function.LongFunction;

/**
 * The wait in M/D/c by Franx (2001). For (k - 1) D <= t < k D, it exceeds t if those who wait at a
 * random time, and the arrivals within k D - t, number at least k c.
 */
public final class DeterministicWait implements Wait {
  private final double rate;
  private final double service;
  private final int servers;
  private final LongFunction<double[]> queue;

  /** Entry n is the probability that at least n wait. */
  private double[] atLeast = {1};

  /**
   * Takes the law of the number who wait, up to a given number or underflow, with the rest last.
   */
  public DeterministicWait(double rate, double service, int servers, LongFunction<double[]> queue) {
    this.rate = rate;
    this.service = service;
    this.servers = servers;
    this.queue = queue;
  }

  @Override
  public double[] tails(double[] times) {
    double needed = (Math.floor(Vectors.max(times) / service) + 1) * servers;
    if (needed >= atLeast.length && atLeast[atLeast.length - 1] >= Vectors.SMALLEST_PROMISED) {
      double[] masses =
          queue.apply(
              (long) Math.min(Memory.LONGEST_ARRAY, Math.max(needed, 2.0 * atLeast.length)));
      atLeast = new BlockRow(Matrix.row(masses), 1).suffixSums().matrix.copyOfRow(0);
    }
    return Arrays.stream(times).map(this::tail).toArray();
  }

  private double tail(double time) {
    Progress.stopIfInterrupted();
    double rounds = Math.floor(time / service) + 1;
    double mean = rate * Math.max(0, Math.min(service, rounds * service - time));
    double[] arrivals = new double[(int) Poisson.reach(mean)];
    Poisson.addMasses(arrivals, 0, mean, 1);
    double tail = 0;
    for (int k = 0; k < arrivals.length; k++) {
      double waiting = Math.max(0, rounds * servers - k);
      tail += waiting < atLeast.length ? arrivals[k] * atLeast[(int) waiting] : 0;
    }
    return tail;
  }
}
