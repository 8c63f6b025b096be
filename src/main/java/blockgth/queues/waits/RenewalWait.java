package blockgth.queues.waits;

import blockgth.linalg.Vectors;
import blockgth.queues.laws.TimeLaw;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The wait of M/G/1, by Richardson's extrapolation from ever finer grids. */
public final class RenewalWait implements Wait {
  public static final double DEFAULT_TOLERANCE = 1e-6;

  // The coarsest grid has so many points up to its time, and so many finer ones follow.
  private static final int FEWEST_POINTS = 128;
  private static final int REFINEMENTS = 7;

  /** A grid goes on this far, since a fast decay is read further out. */
  private static final double OVERHANG = 1.5;

  /** A grid serves the times down to this share of its own. */
  private static final double SPAN = 4;

  /** After so many of the longest service, the corners have faded. Empirical. */
  private static final double CORNERS_FADE = 32;

  /** The estimate of the error must be this much smaller than what is aimed at. */
  private static final double CAUTION = 8;

  private final TimeLaw service;
  private final double load;
  private final boolean isSojourn;
  private final double tolerance;
  private final Warnings warnings;
  private final Map<List<Integer>, RenewalGrid> grids = new HashMap<>();

  public RenewalWait(
      TimeLaw service, double load, boolean isSojourn, double tolerance, Warnings warnings) {
    this.service = service;
    this.load = load;
    this.isSojourn = isSojourn;
    this.tolerance = tolerance;
    this.warnings = warnings;
  }

  @Override
  public double[] tails(double[] times) {
    return Arrays.stream(times).map(this::tail).toArray();
  }

  private double tail(double time) {
    // Closer to 0 the grids would leave the range of doubles, and no digit differs.
    double from = Math.min(1e100, Math.max(1e-100, time / service.mean)) * service.mean;
    boolean hasCorners =
        service.measured().filter(law -> from < CORNERS_FADE * Vectors.max(law.times)).isPresent();
    if (time == 0) {
      return isSojourn ? load + (1 - load) * service.general.get().above(0, 0).orElse(1) : load;
    }
    double[] best = extrapolated(from, hasCorners);
    if (hasCorners && best[1] > tolerance) {
      double[] other = extrapolated(from, false);
      best = Math.abs(other[0] - best[0]) < best[1] && other[1] < best[1] / CAUTION ? other : best;
    }
    if (!(best[1] <= tolerance)) {
      warnings.add("truncated.wait", time, Messages.rounded(best[1]), tolerance);
    }
    return Math.min(1, Math.exp(best[0]));
  }

  /** Returns the logarithm of the tail and its estimated error. */
  private double[] extrapolated(double time, boolean isLattice) {
    int group = (int) Math.ceil(Math.log(time / service.mean) / Math.log(SPAN));
    double[] best = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] before = {};
    for (int level = 0; level <= REFINEMENTS && !(best[1] * CAUTION <= tolerance); level++) {
      RenewalGrid grid = grid(group, level, isLattice);
      double[] row = new double[before.length + 1];
      row[0] = Math.log(onGrid(grid, time, isLattice));
      if (row[0] == Double.NEGATIVE_INFINITY) {
        return new double[] {row[0], 0};
      }
      best[0] = Double.isInfinite(best[1]) && Double.isFinite(row[0]) ? row[0] : best[0];
      for (int k = 1; k < row.length; k++) {
        row[k] = row[k - 1] + (row[k - 1] - before[k - 1]) / (Math.pow(isLattice ? 4 : 2, k) - 1);
      }
      // Two steps must agree, since the error near a corner is not regular.
      for (int k = 0; k + 1 < before.length; k++) {
        double error =
            Math.max(
                Math.abs(row[k + 1] - before[k + 1]),
                Math.abs(before[k + 1] - before[k]) / CAUTION / CAUTION);
        best = error < best[1] ? new double[] {row[k + 1], error} : best;
      }
      before = Double.isFinite(row[0]) ? row : new double[0];
    }
    return best;
  }

  private double onGrid(RenewalGrid grid, double time, boolean isLattice) {
    if (!isSojourn || !isLattice) {
      return exact(time) + Math.exp(grid.logAt(time));
    }
    return service
        .measured()
        .get()
        .average(own -> own > time ? 1 : firstTerm(time - own) + Math.exp(grid.logAt(time - own)));
  }

  /** Returns the term that the grids leave out. */
  private double exact(double time) {
    return isSojourn
        ? (1 - load) * service.general.get().above(time, 0).orElse(0)
        : firstTerm(time);
  }

  /** Returns the probability of finding just one customer, who keeps the server beyond the time. */
  private double firstTerm(double time) {
    return (1 - load) * load * service.general.get().above(time, 1).orElse(0) / service.mean;
  }

  private RenewalGrid grid(int group, int level, boolean isLattice) {
    int points = FEWEST_POINTS << level;
    double rate = points / (service.mean * Math.pow(SPAN, group));
    int count = isLattice ? points + FEWEST_POINTS : (int) (OVERHANG * points);
    return grids.computeIfAbsent(
        Arrays.asList(group, level, isLattice ? 1 : 0),
        key -> new RenewalGrid(service, load, isSojourn && !isLattice, isLattice, rate, count));
  }
}
