package blockgth.queues;

import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.queues.laws.GeneralLaw;
import blockgth.queues.laws.TimeLaw;
import blockgth.runtime.Memory;
import blockgth.runtime.Progress;
import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/**
 * How exponential servers empty within a gap between arrivals. Uniformized at the rate of all
 * servers, a step takes one customer while all are busy, and then each busy one with the same
 * chance.
 */
final class GapDepartures {
  // All servers are idle after so many steps each: up to rounding, and up to underflow.
  private static final double STEPS_TO_EMPTY = 64;
  private static final double STEPS_TO_UNDERFLOW = 750;

  private static final int FIRST_LENGTH = 256;

  private final GeneralLaw gaps;
  private final int servers;
  private final double rate;
  private final int steps;

  // The probability of each number of steps in a gap, and of more, as far as listed.
  private double[] masses = {};
  private double[] tails = {};

  GapDepartures(TimeLaw gaps, Station station) {
    this.gaps = gaps.general.get();
    servers = station.servers;
    rate = servers / station.service.mean;
    // At least half of the gaps are shorter than twice their mean.
    steps =
        (int)
            Math.min(
                Memory.LONGEST_ARRAY / 2.0,
                Math.min(
                    STEPS_TO_UNDERFLOW * servers, STEPS_TO_EMPTY * servers + 4 * rate * gaps.mean));
  }

  /** Returns the probabilities of the steps in a gap, with the rest in the last. */
  double[] listed(int length) {
    listTo(length);
    int count = Math.min(length, masses.length);
    double[] listed = Arrays.copyOf(masses, count + 1);
    listed[count] = tails[count - 1];
    return listed;
  }

  /**
   * Returns the weight of each number of busy servers at the end of a gap, and in a second row the
   * mean time with that number. Entry r of the starts weighs all busy and r more waiting.
   */
  Matrix after(double[] starts) {
    listTo((long) starts.length + steps);
    Matrix result = Matrix.zeros(2, servers + 1L);
    double[] busy = new double[servers + 1];
    busy[servers] = 1;
    int low = servers;
    int high = servers;
    for (int step = 0; step < Math.min(steps, masses.length); step++) {
      Progress.report("emptying the servers, step", step, 0);
      double ending = weighed(starts, masses, step);
      double lasting = weighed(starts, tails, step) / rate;
      for (int n = low; n <= high; n++) {
        result.add(0, n, ending * busy[n]);
        result.add(1, n, lasting * busy[n]);
      }
      low = Math.max(0, low - 1);
      for (int n = low; n <= high; n++) {
        double next = (busy[n] * (servers - n) + (n < high ? busy[n + 1] * (n + 1) : 0)) / servers;
        busy[n] = next < Vectors.TINY ? 0 : next;
      }
      low += busy[low] == 0 ? 1 : 0;
      high -= busy[high] == 0 ? 1 : 0;
    }
    Sum later = Sum.of(gaps.beyond(rate, tails.length, 1));
    for (int count = tails.length - 1; count >= steps; count--) {
      later.add(tails[count]);
      if (count - steps < starts.length) {
        result.add(0, 0, starts[count - steps] * (masses[count] + tails[count]));
        result.add(1, 0, starts[count - steps] * later.getAsDouble() / rate);
      }
    }
    return result;
  }

  /**
   * Passes on the same row for one busy server fewer at the start, and so on down to one. Servers
   * are independent, so that is the row without one that is picked at random.
   */
  static void thin(double[] row, EntrySink sink) {
    int low = Math.max(0, Vectors.support(row).nextSetBit(0));
    for (int start = row.length - 2; start >= 1; start--) {
      Progress.stopIfInterrupted();
      low = Math.max(0, low - 1);
      for (int n = low; n <= start; n++) {
        double next = (row[n] * (start + 1 - n) + row[n + 1] * (n + 1)) / (start + 1);
        row[n] = next < Vectors.TINY ? 0 : next;
        if (row[n] > 0) {
          sink.add(start, n, row[n]);
        }
      }
      low += row[low] == 0 ? 1 : 0;
    }
  }

  private void listTo(long length) {
    while (masses.length < length
        && (masses.length == 0 || tails[tails.length - 1] > Vectors.TINY)) {
      long longer = Math.min(length, Math.max(FIRST_LENGTH, 2L * masses.length));
      Memory.requireArray(3.0 * (double) longer, "Listing the departures within a gap");
      double[] more = gaps.masses(rate, masses.length, (int) longer - masses.length);
      masses = Matrix.beside(Matrix.row(masses), Matrix.row(more)).copyOfRow(0);
      tails = gaps.tails(rate, 0, masses);
    }
  }

  private static double weighed(double[] starts, double[] weights, int step) {
    double sum = 0;
    for (int r = Math.min(starts.length, weights.length - step) - 1; r >= 0; r--) {
      sum += starts[r] * weights[step + r];
    }
    return sum;
  }
}
