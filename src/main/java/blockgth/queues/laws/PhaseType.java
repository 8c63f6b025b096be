package blockgth.queues.laws;

import static blockgth.runtime.Messages.error;

import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.input.RowTotals;
import blockgth.input.Time;
import blockgth.input.Tolerances;
import blockgth.input.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import java.util.BitSet;
import java.util.Collections;
import java.util.stream.IntStream;

/** The time until a finite chain leaves its phases, all of which it can enter and leave. */
public final class PhaseType {
  public final double[] start;

  /** The rates between the phases, without a diagonal. */
  public final SparseMatrix moves;

  public final double[] exits;

  private PhaseType(double[] start, SparseMatrix moves, double[] exits) {
    this.start = start;
    this.moves = moves;
    this.exits = exits;
  }

  public static PhaseType exponential(double rate) {
    return mixture(Vectors.ones(1), rate);
  }

  /** Returns the law of one exponential time out of several, each with its share. */
  static PhaseType mixture(double[] shares, double... rates) {
    return new PhaseType(shares, SparseMatrix.of(Matrix.zeros(rates.length, rates.length)), rates);
  }

  static PhaseType erlang(int phases, double rate) {
    double[] start = new double[phases];
    double[] exits = new double[phases];
    start[0] = 1;
    exits[phases - 1] = rate;
    return new PhaseType(
        start,
        SparseMatrix.collect(
            phases,
            phases,
            sink -> IntStream.range(1, phases).forEach(k -> sink.add(k - 1, k, rate))),
        exits);
  }

  /** Checks a user's alpha and T, and drops the phases that are never entered. */
  static PhaseType of(double[] alpha, Matrix t, Validation validation) {
    int size = alpha.length;
    if (t.rows() != size) {
      throw error("badSize.phaseType", size, t.rows(), t.cols());
    } else if (!Tolerances.isDistribution(alpha)) {
      throw error("badInput.alpha", Vectors.sum(alpha));
    }
    RowTotals rows = new RowTotals("T", size).alwaysRates().add(t, 0, "T");
    for (int i = 0; i < size; i++) {
      if (!(t.get(i, i) < 0)) {
        throw error("badInput.phaseDiagonal", i, "T", t.get(i, i));
      }
    }
    double[] exits = validation.addExits(rows, t, Time.CONTINUOUS);
    validation.checkAs(Collections.singletonList(rows), Time.CONTINUOUS);
    SparseMatrix all = SparseMatrix.of(t);
    all.keepTransitions();
    int[] entered =
        ClosedClasses.reachedFrom(ChainRates.of(all), Vectors.support(alpha).stream().toArray());
    BitSet leaving = ClosedClasses.reaching(ChainRates.of(all), Vectors.support(exits));
    for (int phase : entered) {
      if (!leaving.get(phase)) {
        throw error("badInput.neverEnds", phase);
      }
    }
    double[] start = Vectors.divideInPlace(Vectors.select(alpha, entered), Vectors.sum(alpha));
    return new PhaseType(start, all.select(entered), Vectors.select(exits, entered));
  }

  public int size() {
    return start.length;
  }

  /** Returns the mean, and the standard deviation over it. */
  double[] meanAndVariation() {
    Matrix visits = MMatrix.inverse(Matrix.of(moves), exits);
    double[] stays = Products.of(start, visits);
    double mean = Vectors.sum(stays);
    double half = Vectors.sum(Products.of(Vectors.divideInPlace(stays, mean), visits)) / mean;
    return new double[] {mean, Math.sqrt(2 * half - 1)};
  }
}
