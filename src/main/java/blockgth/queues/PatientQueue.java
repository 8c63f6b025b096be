package blockgth.queues;

import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.waits.PhaseWait;
import blockgth.queues.waits.Wait;
import blockgth.result.Solution;
import blockgth.runtime.Memory;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.JumpLaw;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.levels.BoundarySolver;
import blockgth.structured.mg1.Mg1Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Markovian arrivals at phase-type servers, where all enter and stay. Censored to the levels at
 * which nobody waits, the chain is finite. Those levels as one state leave a chain of M/G/1 type,
 * whose level is the number who wait.
 */
final class PatientQueue extends QueueModel {
  private final Arrivals arrivals;
  private final MarkovLevels levels;
  private final BlockRow blocks;
  private final Mg1Model waiting;
  private final Matrix g;

  /** Entry k: where the batches that overflow k free servers leave the chain when nobody waits. */
  private final List<Matrix> returns = new ArrayList<>();

  /** The probabilities of the levels at which nobody waits. */
  private final double[] pi;

  /** Block k is the flow from them to k + 1 who wait. */
  private final BlockRow entering;

  /** The same at the scale of the rates, which is known only after G. */
  private JumpBlocks entries;

  /** The chain of those who wait, with its moments; and what scales it to the whole. */
  private final Solution upper;

  private final double scale;

  PatientQueue(Arrivals arrivals, Station station) {
    super(station);
    this.arrivals = arrivals;
    levels = new MarkovLevels(arrivals, station, station.servers);
    blocks = levels.repeating();
    double rate = blocks.matrix.largestRowSum();
    RepeatingRows rows =
        new RepeatingRows(
            Time.CONTINUOUS,
            blocks.range(0, 2),
            JumpLaw.listed(blocks.from(2)),
            rate,
            1,
            () -> "Lower the load.");
    Matrix down = Matrix.column(blocks.block(0).rowSums());
    waiting =
        new Mg1Model(
            rows,
            Matrix.zeros(1, 1),
            (exact, margin) -> entries,
            down,
            rate,
            Vectors.support(Vectors.ones(1)));
    g = waiting.passage().g;
    Matrix later = Matrix.zeros(blocks.width, blocks.width);
    for (int batch = arrivals.largestBatch; batch >= 1; batch--) {
      later = Products.of(later.copy().addInPlace(blocks.block(batch + 1)), g);
      returns.add(later);
    }
    Collections.reverse(returns);
    pi = levels.stationary(Optional.of(returns));
    entering = BlockRow.zeros(1, blocks.width, arrivals.largestBatch);
    for (int level = levels.firstDelaying(); level <= levels.top; level++) {
      BlockRow overflowing = blocks.from(2L + levels.top - level);
      Matrix filled = levels.filled(pi, level).copy();
      Products.addTo(
          entering.range(0, overflowing.count()).matrix,
          Matrix.over(filled.data, 0, 1, blocks.width),
          overflowing.matrix);
    }
    double flow = entering.matrix.rowSum(0);
    boolean isNil = flow < Vectors.TINY * rate;
    Matrix shares =
        isNil
            ? blocks.block(2).rows(0, 1).copy()
            : entering.matrix.copy().normalizeRowsInPlace().scaleInPlace(rate);
    entries = JumpBlocks.bounded(new BlockRow(shares, blocks.width));
    upper = solved(waiting, 0, 0);
    double ratio = isNil ? 0 : flow / rate / upper.number(Info.PROBABILITIES);
    double total = 1 + ratio * upper.number(Info.TAIL_MASS);
    scale = ratio / total;
    Vectors.divideInPlace(pi, total);
    entering.matrix.scaleInPlace(1 / total);
  }

  @Override
  String method() {
    return "block GTH where nobody waits, and Ramaswami above";
  }

  @Override
  double[] lengths(double tolerance, long last) {
    Solution above =
        solved(waiting, tolerance == 0 ? 0 : tolerance / scale, Math.max(0, last - levels.top));
    double[] own = above.row(Info.PROBABILITIES);
    int size = blocks.width;
    double[] lengths = Arrays.copyOf(levels.masses(pi), levels.top + 2 + (own.length - 1) / size);
    for (int n = levels.top + 1, at = 1; at < own.length; n++, at += size) {
      lengths[n] = scale * Vectors.sum(own, at, at + size);
    }
    lengths[lengths.length - 1] = scale * above.number(Info.TAIL_MASS);
    return lengths;
  }

  @Override
  Measures measures() {
    double[] phases = arrivalPhaseMasses(waiting, arrivals.size);
    double delayed =
        JumpBlocks.moment(entering).rowSum(0) + scale * Vectors.dot(phases, arrivals.rates);
    return new Measures(
        scale * upper.number(Info.MEAN_LEVEL),
        arrivals.rate * station.service.mean,
        arrivals.rate,
        delayed,
        0);
  }

  @Override
  void addChain(Solution solution) {
    if (station.servers == 1) {
      levels.addTo(solution);
    }
  }

  /**
   * The time that the first in line has waited has a density f exp(K t) (Sengupta, 1989), over how
   * many of that batch still wait and the phases. Reversed in time by its free-running weights y, K
   * is a subgenerator whose exits are known without subtraction, apart from the drift.
   */
  @Override
  Wait wait(boolean isSojourn, double tolerance, Warnings warnings) {
    int size = blocks.width;
    Matrix serving = Matrix.of(levels.changes).addInPlace(Matrix.of(levels.turns));
    double[] servers = BoundarySolver.stationary(serving);
    double[] turning = levels.turns.rowSums();
    double gap = station.spare(arrivals.rate) / arrivals.rate;
    Matrix between = returns.get(0).copy();
    levels.addPhaseMoves(between);
    double[] leaks = Products.of(BoundarySolver.stationary(between), blocks.from(2).matrix);
    double[] y = new double[leaks.length];
    for (int place = 0; place < arrivals.largestBatch; place++) {
      Matrix shares =
          Products.of(Matrix.column(servers), Matrix.row(arrivals.phasesAfter(place + 1)));
      Matrix.over(y, place * size, servers.length, arrivals.size)
          .assign(shares.scaleInPlace(station.service.mean / station.servers / arrivals.rate));
    }
    double least = Vectors.SMALLEST_PROMISED * Vectors.max(y);
    int[] kept = IntStream.range(0, y.length).filter(state -> y[state] > least).toArray();
    Matrix k = age(kept);
    Matrix moves = Matrix.zeros(kept.length, kept.length);
    k.forEach((a, b, rate) -> moves.set(b, a, a == b ? 0 : rate * (y[kept[a]] / y[kept[b]])));
    double[] exits =
        Arrays.stream(kept).mapToDouble(state -> gap * leaks[state] / y[state]).toArray();
    double[] start =
        Arrays.stream(kept)
            .mapToDouble(state -> y[state] * turning[state % size / arrivals.size])
            .toArray();
    double[] fresh =
        Arrays.stream(kept)
            .mapToDouble(state -> entering.matrix.get(0, state) / y[state] / arrivals.rate)
            .toArray();
    return PhaseWait.weighted(
        moves,
        exits,
        start,
        Products.of(MMatrix.inverse(moves, exits), fresh),
        station.ownService(isSojourn));
  }

  /** Returns K off its diagonal. The k still waiting of a batch leave the line empty by G^k. */
  private Matrix age(int[] kept) {
    int size = blocks.width;
    long order = (long) size * arrivals.largestBatch;
    Memory.require(4.0 * (double) order * (double) order, "The law of the wait");
    Matrix k = Matrix.zeros(order, order);
    Matrix power = g;
    for (int top = 0; top < order; top += size) {
      Products.addTo(k.rows(top, size), power, blocks.from(2).matrix);
      levels.addServerMoves(k.block(top, top, size, size));
      if (top > 0) {
        k.block(top, top - size, size, size).addInPlace(blocks.block(0));
      }
      power = top + size < order ? Products.of(power, g) : power;
    }
    return k.select(kept, kept);
  }
}
