package blockgth.queues;

import blockgth.finite.FiniteModel;
import blockgth.finite.SolveMethod;
import blockgth.finite.Stationary;
import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.linalg.Entries;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.laws.ServerPhases;
import blockgth.result.Solution;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The generator of Markovian arrivals at phase-type servers, up to a last number of customers. A
 * level's states are the servers' phases, and within each the phases of the arrivals.
 */
final class MarkovLevels {
  final int top;
  final int servers;

  /** While all servers are busy: their changes of phase, and their turns to the next customer. */
  final SparseMatrix changes;

  final SparseMatrix turns;

  private final Arrivals arrivals;
  private final double abandonRate;
  private final ServerPhases phases;
  private final Matrix same;
  private final SparseMatrix unchanged;
  private final SparseMatrix[] starts;

  /** Entry k takes the servers with k free to all busy, as far as a batch can. */
  private final SparseMatrix[] filling;

  private final int[] first;

  MarkovLevels(Arrivals arrivals, Station station, int top) {
    this.arrivals = arrivals;
    this.top = top;
    servers = station.servers;
    abandonRate = station.abandonRate;
    phases = new ServerPhases(station.service.phaseType(), servers);
    changes = phases.changes(servers);
    turns = phases.turns(servers);
    same = Matrix.identity(arrivals.size);
    unchanged = identity(servers);
    starts = IntStream.range(0, servers).mapToObj(phases::starts).toArray(SparseMatrix[]::new);
    filling = new SparseMatrix[Math.min(servers + 1, arrivals.largestBatch)];
    Arrays.setAll(
        filling,
        free ->
            free == 0
                ? unchanged
                : ServerPhases.product(starts[servers - free], filling[free - 1]));
    first = new int[top + 2];
    for (int n = 0; n <= top; n++) {
      first[n + 1] = first[n] + phases.size(Math.min(n, servers)) * arrivals.size;
    }
  }

  /**
   * Returns the stationary distribution.
   *
   * @param overflow where the batches that pass the top level come back to it, by the number of
   *     free servers that they find; if absent, those who do not fit are lost
   */
  double[] stationary(Optional<List<Matrix>> overflow) {
    int size = first[top + 1];
    List<Matrix> returns = overflow.orElse(Collections.emptyList());
    SparseMatrix rates =
        SparseMatrix.collect(
            size,
            size,
            sink -> {
              IntStream.rangeClosed(0, top)
                  .forEach(level -> emit(level, !overflow.isPresent(), sink));
              for (int free = 0; free < Math.min(returns.size(), filling.length); free++) {
                Matrix filled =
                    Matrix.zeros(
                        (long) filling[free].rows() * arrivals.size, returns.get(free).rows());
                place(filled, 0, 0, filling[free], same);
                Entries.place(
                    sink,
                    first[top - free],
                    first[top],
                    free == 0 ? returns.get(0) : Products.of(filled, returns.get(free)));
              }
            });
    SolveMethod method = new SolveMethod("auto", SolveMethod.DEFAULT_TOLERANCE);
    return Stationary.of(
            FiniteModel.derived(rates, Time.CONTINUOUS).rates(), method, "reducible.firstLevels")
        .values
        .copyOfRow(0);
  }

  /** Returns the mass of each level, and a zero for what lies beyond. */
  double[] masses(double[] pi) {
    return IntStream.rangeClosed(0, top + 1)
        .mapToDouble(n -> n > top ? 0 : Vectors.sum(pi, first[n], first[n + 1]))
        .toArray();
  }

  /** Returns the lowest level at which a customer may have to wait. */
  int firstDelaying() {
    return servers - filling.length + 1;
  }

  /**
   * Returns such a level's probabilities after its free servers start, in a row for their phases.
   */
  Matrix filled(double[] pi, int level) {
    Matrix own =
        Matrix.over(
            pi, first[level], (first[level + 1] - first[level]) / arrivals.size, arrivals.size);
    if (level >= servers) {
      return own;
    }
    Matrix filled = Matrix.zeros(unchanged.rows(), arrivals.size);
    filling[servers - level].forEach(
        (i, j, share) -> filled.rows(j, 1).addInPlace(own.rows(i, 1).copy().scaleInPlace(share)));
    return filled;
  }

  /** Returns the rate of batches with a first customer, a second, and so on, that find a level. */
  double[] reaching(double[] pi, int level) {
    Matrix own = Matrix.over(pi, first[level], 1, first[level + 1] - first[level]);
    return Products.of(arrivals.atLeast, new BlockRow(own, arrivals.size).sum().copyOfRow(0));
  }

  /** Returns the blocks down, local and up of the levels at which all servers stay busy. */
  BlockRow repeating() {
    int size = unchanged.rows() * arrivals.size;
    BlockRow blocks = BlockRow.zeros(size, size, arrivals.largestBatch + 2L);
    place(blocks.matrix, 0, 0, turns, same);
    addServerMoves(blocks.block(1));
    addPhaseMoves(blocks.block(1));
    for (int k : arrivals.batches) {
      place(blocks.matrix, 0, (k + 1) * size, unchanged, arrivals.blocks.block(k));
    }
    return blocks;
  }

  /** Adds to a block of those levels what the servers do without finishing. */
  void addServerMoves(Matrix block) {
    place(block, 0, 0, changes, same);
  }

  /** Adds to such a block what the arrivals do without bringing anyone. */
  void addPhaseMoves(Matrix block) {
    place(block, 0, 0, unchanged, arrivals.blocks.block(0));
  }

  /** Adds the fields A, B and BOUNDARY of a single server's generator. */
  void addTo(Solution solution) {
    BlockRow a = repeating();
    int size = arrivals.size;
    Time.CONTINUOUS.completeInPlace(
        a.block(1), Vectors.addInPlace(a.block(0).rowSums(), a.from(2).matrix.rowSums()));
    Matrix b = Matrix.zeros(size, size + (long) arrivals.largestBatch * a.width);
    b.columns(0, size)
        .assign(
            Time.CONTINUOUS.completeInPlace(
                arrivals.blocks.block(0).copy(), arrivals.atLeast.copyOfRow(0)));
    for (int k : arrivals.batches) {
      place(b, 0, size + (k - 1) * a.width, starts[0], arrivals.blocks.block(k));
    }
    Matrix boundary = Matrix.zeros(a.width, size);
    place(boundary, 0, 0, phases.finishes(1), same);
    solution.with(Info.A, a.matrix).with(Info.B, b).with(Info.BOUNDARY, boundary);
  }

  private void emit(int level, boolean loses, EntrySink sink) {
    Progress.report("building level", level, top);
    int from = first[level];
    SparseMatrix started = level >= servers ? unchanged : identity(level);
    place(sink, from, from, started, arrivals.blocks.block(0));
    place(sink, from, from, level >= servers ? changes : phases.changes(level), same);
    if (level > 0) {
      place(sink, from, first[level - 1], level > servers ? turns : phases.finishes(level), same);
    }
    for (int k = 0; level > servers && abandonRate > 0 && k < first[level + 1] - from; k++) {
      sink.add(from + k, first[level - 1] + k, (level - servers) * abandonRate);
    }
    int busy = level;
    for (int batch : arrivals.batches) {
      for (; busy < Math.min(servers, level + batch); busy++) {
        started = busy == level ? starts[busy] : ServerPhases.product(started, starts[busy]);
      }
      if (loses || level + batch <= top) {
        place(
            sink, from, first[Math.min(top, level + batch)], started, arrivals.blocks.block(batch));
      }
    }
  }

  private SparseMatrix identity(int busy) {
    int size = phases.size(busy);
    return new SparseMatrix(
        size, Vectors.range(0, size + 1), Vectors.range(0, size), Vectors.ones(size));
  }

  /** Places a Kronecker product. */
  private static void place(EntrySink sink, int row, int col, Entries outer, Matrix inner) {
    int size = inner.rows();
    inner.forEach(
        (a, b, factor) ->
            outer.forEach(
                (i, j, value) -> sink.add(row + i * size + a, col + j * size + b, value * factor)));
  }
}
