package blockgth.queues;

import static blockgth.runtime.Messages.error;

import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.queues.waits.Quantiles;
import blockgth.result.Solution;
import blockgth.runtime.Warnings;
import blockgth.structured.dependent.LevelMasses;
import blockgth.structured.levels.Extent;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.Sum;

/** The two questions about a queue: how many are present, and how long they wait. */
public final class QueueAnswers {
  /** Where a level's tail is not that of the solved chain, it is sought with this much to spare. */
  private static final double SPARE = 0.25;

  /** A moment is known when what lies beyond the levels would add about this share. */
  private static final double NEGLIGIBLE = 1e-15;

  private QueueAnswers() {}

  /**
   * Returns the law of the number present, with the measures.
   *
   * @param isLimited whether the user set the limit; if not, all of a finite queue is wanted
   */
  public static Solution lengths(
      Queue queue, LevelLimit limit, boolean isLimited, boolean withChain, Warnings warnings) {
    limit.requireRoom(1, 1);
    return queue.solve(false, model -> described(model, limit, isLimited, withChain, warnings));
  }

  /**
   * Returns the tails at the given times, or the times of the given tails, as the field VALUES.
   *
   * @param info the levels to describe beside them, if any
   */
  public static Solution waits(
      Queue queue,
      double[] asked,
      boolean isSojourn,
      boolean isInverse,
      double tolerance,
      Optional<LevelLimit> info,
      Warnings warnings) {
    for (double value : asked) {
      if (!(value >= 0) || (isInverse && value > 1)) {
        throw error(isInverse ? "badInput.tailValue" : "badInput.time", value);
      }
    }
    return queue.solve(
        true,
        model -> {
          double[] values;
          if (isInverse) {
            Warnings search = new Warnings();
            values =
                Quantiles.of(
                    model.wait(isSojourn, tolerance, search),
                    asked,
                    queue.station.service.mean / queue.station.servers);
            if (!search.isEmpty()) {
              // Only the tails at the times that were found count.
              model
                  .wait(isSojourn, tolerance, warnings)
                  .tails(Arrays.stream(values).filter(Double::isFinite).toArray());
            }
          } else {
            values =
                model
                    .wait(isSojourn, tolerance, warnings)
                    .tails(
                        Arrays.stream(asked)
                            .map(time -> Double.isFinite(time) ? time + 0.0 : 0)
                            .toArray());
            Arrays.setAll(values, k -> Double.isFinite(asked[k]) ? values[k] : 0);
          }
          return info.map(limit -> described(model, limit, false, true, new Warnings()))
              .orElseGet(() -> new Solution(model.method()))
              .with(Info.VALUES, Matrix.row(values));
        });
  }

  private static Solution described(
      QueueModel model, LevelLimit limit, boolean isLimited, boolean withChain, Warnings warnings) {
    Station station = model.station;
    boolean isFinite = Double.isFinite(station.capacity);
    LevelLimit own =
        isFinite && !isLimited
            ? new LevelLimit(Extent.upTo((long) station.capacity), limit.moments, false)
            : limit;
    own.requireRoom(1, 1);
    long cap = own.extent.last(model.defaultCap(own.extent));
    double[] lengths = lengths(model, own.extent.tolerance.orElse(0.0), cap);
    // What a model leaves out of a fixed number of levels is zero.
    int count = (int) Math.max(lengths.length - 1, own.isFixed() ? cap + 1 : 0);
    int[] sizes = new int[count];
    Arrays.fill(sizes, 1);
    LevelMasses levels =
        new LevelMasses(Arrays.copyOf(lengths, count), sizes, lengths[lengths.length - 1]);
    Measures measures = model.measures();
    double[] moments = moments(model, measures.meanLevel(), Math.max(1, limit.moments));
    int last = (int) Math.min(levels.lastWanted(own, cap), count - 1L);
    Solution solution =
        measures.addTo(levels.upTo(last, model.method(), moments, own, warnings), station);
    if (withChain) {
      model.addChain(solution);
    }
    return solution.with(Info.LEVEL_SIZES, Matrix.row(1, 1));
  }

  private static double[] lengths(QueueModel model, double tolerance, long last) {
    for (double own = SPARE * tolerance; ; ) {
      double[] lengths = model.lengths(own, last);
      double tail = lengths[lengths.length - 1];
      if (own == 0 || tail < tolerance || lengths.length - 2 >= last) {
        return lengths;
      }
      own *= Math.min(SPARE, tolerance / tail) * SPARE;
    }
  }

  /** Sums the higher moments over the levels, and leaves NaN where those do not end soon enough. */
  private static double[] moments(QueueModel model, double mean, int count) {
    double[] moments = new double[count];
    Arrays.fill(moments, Double.isInfinite(mean) ? mean : Double.NaN);
    moments[0] = mean;
    if (count > 1 && Double.isFinite(mean)) {
      long cap = model.defaultCap(Extent.upTo(0));
      double[] lengths =
          lengths(
              model,
              Math.max(
                  Vectors.TINY, NEGLIGIBLE * Math.min(1, mean) * Math.pow((double) cap, -count)),
              cap);
      int last = lengths.length - 1;
      for (int k = 2; k <= count; k++) {
        Sum sum = Sum.create();
        for (int n = 1; n < last; n++) {
          sum.add(Math.exp(k * Math.log(n) + Math.log(lengths[n])));
        }
        double beyond = Math.exp(k * Math.log(last) + Math.log(lengths[last]));
        moments[k - 1] = beyond <= NEGLIGIBLE * sum.getAsDouble() ? sum.getAsDouble() : Double.NaN;
      }
    }
    return moments;
  }
}
