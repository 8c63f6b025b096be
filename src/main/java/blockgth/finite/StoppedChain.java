package blockgth.finite;

import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Indices;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The part of a chain that a start can reach before it stops, followed by absorbing ends. An end is
 * a stopped state, or else, if those are more, what has left one moving state for them.
 */
final class StoppedChain {
  final Rates rates;
  final double[] start;

  private final int[] moving;
  private final double[] given;
  private final int[] stopped;

  /** Column k holds the rates from the moving states into the k-th stopped one. */
  private final SparseMatrix exits;

  private final double[] leaving;
  private final boolean isBySource;

  /** The end of each moving state or of each stopped one, if it has one. */
  private final int[] endOf;

  StoppedChain(SparseMatrix into, BitSet stops, double[] given) {
    this.given = given;
    stopped = stops.stream().toArray();
    int[] free = StateSets.complement(stops, given.length).stream().toArray();
    SparseMatrix all = into.select(free);
    int[] reached =
        ClosedClasses.reachedFrom(
            ChainRates.of(all), Vectors.support(Vectors.select(given, free)).stream().toArray());
    moving = Arrays.stream(reached).map(k -> free[k]).toArray();
    exits = exits(into, moving, stopped);
    leaving = exits.rowSums();
    BitSet sources = Vectors.support(leaving);
    int[] entered =
        IntStream.range(0, stopped.length).filter(k -> exits.end(k) > exits.start(k)).toArray();
    isBySource = sources.cardinality() < entered.length;
    int[] ends = isBySource ? sources.stream().toArray() : entered;
    endOf = Indices.placesIn(ends, isBySource ? moving.length : stopped.length);

    // What starts in a stopped state waits in one last state.
    double idle = Vectors.sum(Vectors.select(given, stopped));
    int size = moving.length + ends.length + (idle > 0 ? 1 : 0);
    start = Arrays.copyOf(Vectors.select(given, moving), size);
    start[size - 1] += idle;
    SparseMatrix within = all.select(reached);
    rates =
        ChainRates.of(
            size == moving.length
                ? within
                : SparseMatrix.collect(
                    size,
                    size,
                    sink -> {
                      within.forEach(sink);
                      exits.forEach((i, k, rate) -> sink.add(i, end(i, k), rate));
                    }));
  }

  private static SparseMatrix exits(SparseMatrix into, int[] moving, int[] stopped) {
    int[] placeOf = Indices.placesIn(moving, into.rows());
    return SparseMatrix.collect(
        moving.length,
        stopped.length,
        sink -> {
          for (int k = 0; k < stopped.length; k++) {
            for (int at = into.start(stopped[k]), end = into.end(stopped[k]); at < end; at++) {
              if (placeOf[into.rowAt(at)] >= 0) {
                sink.add(placeOf[into.rowAt(at)], k, into.valueAt(at));
              }
            }
          }
        });
  }

  double staying(FiniteModel model, int place) {
    return place < moving.length ? model.staying(moving[place]) : 1;
  }

  /** Returns rows over this chain's states as rows over all, given the total of each. */
  Matrix spread(Matrix rows, IntToDoubleFunction totals) {
    if (moving.length == given.length) {
      return rows;
    }
    Matrix all = Matrix.zeros(rows.rows(), given.length);
    for (int t = 0; t < all.rows(); t++) {
      for (int i = 0; i < moving.length; i++) {
        all.set(t, moving[i], rows.get(t, i));
      }
      double total = totals.applyAsDouble(t);
      for (int k = 0; k < stopped.length; k++) {
        double mass = given[stopped[k]] * total;
        for (int at = exits.start(k); at < exits.end(k); at++) {
          int i = exits.rowAt(at);
          mass +=
              rows.get(t, end(i, k))
                  * (isBySource ? exits.valueAt(at) / leaving[i] : at == exits.start(k) ? 1 : 0);
        }
        all.set(t, stopped[k], mass);
      }
    }
    return all;
  }

  private int end(int source, int stop) {
    return moving.length + endOf[isBySource ? source : stop];
  }
}
