package blockgth.queues.waits;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.queues.laws.GeneralLaw;
import blockgth.queues.laws.MeasuredLaw;
import blockgth.queues.laws.TimeLaw;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import java.util.Arrays;

/**
 * The wait of M/G/1 on one grid. By Pollaczek and Khinchine it is a geometric sum of residual
 * service times. With those made whole numbers, its tail solves a renewal equation of positive
 * terms.
 *
 * <p>A time becomes a number in one of two ways. Counting the Poisson events within it suits every
 * scale (Asmussen, Avram and Usabel, 2002), but blurs corners. Rounding it at random to a lattice
 * keeps the corners of measured times, but must resolve a service.
 */
final class RenewalGrid {
  /** So many points interpolate a logarithm to about 1e-11 from the 32nd point on. */
  private static final int POINTS = 8;

  private final double rate;
  private final boolean isLattice;

  /** The logarithm of the tail, without the term that has the sharpest corners if that is known. */
  private final double[] logs;

  /** Takes the points per unit of time, and how many there are. */
  RenewalGrid(
      TimeLaw service, double load, boolean isSojourn, boolean isLattice, double rate, int count) {
    this.rate = rate;
    this.isLattice = isLattice;
    GeneralLaw law = service.general.get();
    double[] masses = isLattice ? new double[count] : law.masses(rate, 0, count);
    double[] tails = isLattice ? masses : law.tails(rate, 0, masses);
    double[] residual =
        isLattice
            ? rounded(service.measured().get(), rate, count)
            : Arrays.copyOf(tails, count + 1);
    residual[count] += isLattice ? 0 : law.beyond(rate, count, 1);
    Vectors.divideInPlace(residual, rate * service.mean);
    double[] above = new BlockRow(Matrix.row(residual), 1).from(1).suffixSums().matrix.copyOfRow(0);
    // Entry count - 1 - n is the tail at n, so that both factors of a convolution run forwards.
    double[] reversed = new double[count];
    boolean hasCorners = law.above(0, 0).isPresent();
    logs = new double[count];
    for (int n = 0; n < count; n++) {
      Progress.stopIfInterrupted();
      double later = convolved(residual, reversed, n);
      double wait = load * (above[n] + later) / (1 - load + load * above[0]);
      reversed[count - 1 - n] = wait < Vectors.TINY ? 0 : wait;
      if (isSojourn) {
        logs[n] = Math.log((hasCorners ? load : 1) * tails[n] + convolved(masses, reversed, n));
      } else {
        logs[n] =
            Math.log(hasCorners ? load * (load * above[n] + later + residual[0] * wait) : wait);
      }
    }
  }

  /** Returns the logarithm at a time, or NaN if this grid is too coarse for it. */
  double logAt(double time) {
    if (logs[(int) (time * rate)] < Math.log(Vectors.SMALLEST_PROMISED)) {
      return Double.NEGATIVE_INFINITY;
    } else if (isLattice) {
      return interpolated(time * rate - 0.5);
    }
    // The place at which the tail would be exact if it were exponential, with the slope that it
    // has.
    double place = time * rate;
    for (int round = 0; round < 2; round++) {
      double slope = interpolated(place - 1) - interpolated(place);
      place = time * rate * (slope == 0 ? 1 : Math.expm1(slope) / slope);
    }
    return interpolated(place - 1);
  }

  private double interpolated(double place) {
    int first = (int) Math.max(0, Math.floor(place) - POINTS / 2 + 1);
    if (!(place + POINTS < logs.length)) {
      return Double.NaN;
    }
    double sum = 0;
    for (int i = 1; i < POINTS; i++) {
      double above = logs[first + i] - logs[first];
      double below = 1;
      for (int j = 0; j < POINTS; j++) {
        above *= j == i ? 1 : place - (first + j);
        below *= j == i ? 1 : i - j;
      }
      sum += above / below;
    }
    return logs[first] + sum;
  }

  private static double convolved(double[] weights, double[] reversed, int n) {
    int from = reversed.length - 1 - n;
    double even = 0;
    double odd = n % 2 == 0 ? weights[n] * reversed[from + n] : 0;
    for (int k = 0; k < n; k += 2) {
      even += weights[k] * reversed[from + k];
      odd += weights[k + 1] * reversed[from + k + 1];
    }
    return even + odd;
  }

  /** Returns the integrals of P(S > x) against the hat at each point, in steps; the rest last. */
  private static double[] rounded(MeasuredLaw law, double rate, int count) {
    double[] hats = new double[count + 1];
    double[] ending = new double[count + 1];
    for (int k = 0; k < law.times.length; k++) {
      int cell = (int) Math.min(count, law.times[k] * rate);
      double part = law.times[k] * rate - cell;
      double upper = cell < count ? part * part / 2 : 0;
      ending[cell] += law.shares[k];
      hats[cell] += law.shares[k] * (part - upper);
      hats[Math.min(count, cell + 1)] += law.shares[k] * upper;
    }
    double covering = 0;
    for (int cell = count - 1; cell >= 0; cell--) {
      covering += ending[cell + 1];
      hats[cell] += covering / 2;
      hats[cell + 1] += covering / 2;
    }
    return hats;
  }
}
