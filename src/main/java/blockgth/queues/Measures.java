package blockgth.queues;

import blockgth.info.Info;
import blockgth.result.Solution;
import org.apache.commons.numbers.core.Sum;

/** The means and shares of a queue in the long run. None is found as 1 minus another. */
final class Measures {
  private final double waiting;
  private final double busy;

  // The rates of the customers who enter, of those who then must wait, and of those who are lost.
  private final double entering;
  private final double delayed;
  private final double lost;

  Measures(double waiting, double busy, double entering, double delayed, double lost) {
    this.waiting = waiting;
    this.busy = busy;
    this.entering = entering;
    this.delayed = delayed;
    this.lost = lost;
  }

  /** Takes the mean numbers from the whole law of the number present. */
  static Measures of(double[] lengths, int servers, double entering, double delayed, double lost) {
    Sum waiting = Sum.create();
    Sum busy = Sum.create();
    for (int n = 1; n < lengths.length; n++) {
      waiting.add(Math.max(0, n - servers) * lengths[n]);
      busy.add(Math.min(n, servers) * lengths[n]);
    }
    return new Measures(waiting.getAsDouble(), busy.getAsDouble(), entering, delayed, lost);
  }

  double meanLevel() {
    return waiting + busy;
  }

  /** The mean wait follows by Little's law. */
  Solution addTo(Solution solution, Station station) {
    return solution
        .with(Info.MEAN_LEVEL, meanLevel())
        .with(Info.MEAN_WAIT, waiting / entering)
        .with(Info.DELAY_PROBABILITY, Math.min(1, delayed / entering))
        .with(Info.LOSS_PROBABILITY, lost / (entering + lost))
        .with(
            Info.ABANDON_PROBABILITY,
            station.abandonRate > 0 ? Math.min(1, station.abandonRate * waiting / entering) : 0)
        .with(Info.UTILIZATION, Math.min(1, busy / station.servers));
  }
}
