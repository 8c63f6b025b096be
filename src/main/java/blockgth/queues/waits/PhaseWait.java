package blockgth.queues.waits;

import blockgth.finite.FiniteModel;
import blockgth.finite.TransientDistribution;
import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.linalg.Entries;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.queues.laws.PhaseType;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A wait that lasts until a finite chain is absorbed, solved as its transient distribution. */
public final class PhaseWait implements Wait {
  /** A chain with more states is advanced in stages, so that states drop out as they empty. */
  private static final int MOST_STATES_AT_ONCE = 400;

  /** A stage has at least so many steps, beside which its start costs little. */
  private static final double STAGE_STEPS = 4096;

  /** A stage returns at most so many numbers. */
  private static final int STAGE_NUMBERS = 1 << 22;

  private final FiniteModel chain;
  private final double fastest;
  private final double[] start;

  /** What each state adds to the tail. The last state absorbs, and adds nothing. */
  private final double[] weights;

  private PhaseWait(Consumer<EntrySink> moves, double[] start, double[] weights) {
    SparseMatrix rates = SparseMatrix.collect(start.length, start.length, moves);
    chain = FiniteModel.derived(rates, Time.CONTINUOUS);
    fastest = Vectors.max(rates.rowSums());
    this.start = start;
    this.weights = weights;
  }

  /**
   * Returns the wait whose tail is start exp(T t) weights, for the T with these moves and exits.
   *
   * @param service is added for a sojourn; it may come first, since it is independent
   */
  public static Wait weighted(
      Matrix moves, double[] exits, double[] start, double[] weights, Optional<PhaseType> service) {
    int size = start.length;
    int end = size + service.map(PhaseType::size).orElse(0);
    double[] first = Arrays.copyOf(start, end + 1);
    double[] all = Arrays.copyOf(weights, end + 1);
    Arrays.fill(all, size, end, 1);
    service.ifPresent(
        law -> {
          Arrays.fill(first, 0);
          System.arraycopy(law.start, 0, first, size, law.size());
        });
    return new PhaseWait(
        sink -> {
          moves.forEach(sink);
          Entries.place(sink, 0, end, Matrix.column(exits));
          service.ifPresent(
              law -> {
                Entries.place(sink, size, size, law.moves);
                Entries.place(
                    sink, size, 0, Products.of(Matrix.column(law.exits), Matrix.row(start)));
              });
        },
        first,
        all);
  }

  /**
   * Returns the wait of a tagged customer, whose state is the number waiting ahead and the phases
   * of the servers. Those ahead leave by service or abandonment.
   *
   * @param seen row a holds the probabilities of entering behind a others who wait
   * @param atOnce the probability of being served at once
   */
  public static Wait inLine(
      Matrix seen,
      double atOnce,
      Entries changes,
      Entries turns,
      double abandonRate,
      Optional<PhaseType> service) {
    int size = seen.cols();
    int places =
        IntStream.range(0, seen.rows()).filter(ahead -> seen.rowSum(ahead) > 0).max().orElse(-1)
            + 1;
    int waiting = places * size;
    double[] served = service.map(law -> law.start).orElse(Vectors.ones(1));
    int end = waiting + service.map(PhaseType::size).orElse(0);
    double[] start = new double[end + 1];
    Matrix.over(start, 0, places, size).assign(seen.rows(0, places));
    Products.addTo(start, waiting, new double[] {atOnce}, Matrix.row(served));
    double[] weights = Vectors.ones(end + 1);
    weights[end] = 0;
    return new PhaseWait(
        sink -> {
          for (int ahead = 0; ahead < places; ahead++) {
            int top = ahead * size;
            Entries.place(sink, top, top, changes);
            Entries.place(
                sink,
                top,
                ahead > 0 ? top - size : waiting,
                ahead > 0
                    ? turns
                    : Products.of(Matrix.column(turns.rowSums()), Matrix.row(served)));
            for (int state = top; abandonRate > 0 && state < top + size; state++) {
              sink.add(state, end, abandonRate);
              sink.add(state, Math.max(0, state - size), ahead * abandonRate);
            }
          }
          service.ifPresent(
              law -> {
                Entries.place(sink, waiting, waiting, law.moves);
                Entries.place(sink, waiting, end, Matrix.column(law.exits));
              });
        },
        start,
        weights);
  }

  @Override
  public double[] tails(double[] asked) {
    double[] times = Arrays.stream(asked).sorted().distinct().toArray();
    double[] tails = new double[times.length];
    double[] state = start;
    int size = start.length;
    double now = 0;
    for (int done = 0; done < times.length && Vectors.dot(state, weights) > Vectors.TINY; ) {
      double until =
          size <= MOST_STATES_AT_ONCE
              ? Double.POSITIVE_INFINITY
              : Math.max(2 * now, STAGE_STEPS / fastest);
      int count = 0;
      while (done + count < times.length
          && times[done + count] <= until
          && count <= STAGE_NUMBERS / size) {
        count++;
      }
      double[] stage =
          count == 0 ? new double[] {until} : Arrays.copyOfRange(times, done, done + count);
      double from = now;
      Matrix rows =
          TransientDistribution.of(
                  chain,
                  state,
                  Arrays.stream(stage).map(time -> time - from).toArray(),
                  Optional.empty(),
                  false)
              .matrix(Info.PROBABILITIES);
      System.arraycopy(Products.of(rows, weights), 0, tails, done, count);
      done += count;
      now = stage[stage.length - 1];
      state = rows.copyOfRow(stage.length - 1);
      Matrix.row(state).dropBelow(Vectors.TINY);
    }
    return Arrays.stream(asked)
        .map(time -> Math.min(1, tails[Arrays.binarySearch(times, time)]))
        .toArray();
  }
}
