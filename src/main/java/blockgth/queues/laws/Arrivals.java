package blockgth.queues.laws;

import static blockgth.runtime.Messages.error;

import blockgth.finite.Stationary;
import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.input.RowTotals;
import blockgth.input.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.BlockSequence;
import blockgth.structured.blocks.JumpBlocks;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A Markovian arrival process with batches (Lucantoni, 1991), on the phases of its long run. */
public final class Arrivals {
  /** Block k brings k customers. The first has no diagonal, and the last is not zero. */
  public final BlockRow blocks;

  public final int size;
  public final int largestBatch;

  /** The batch sizes that occur. */
  public final int[] batches;

  /** Row k - 1 holds each phase's rate of batches with a k-th customer. */
  public final Matrix atLeast;

  /** Each phase's rate of customers. */
  public final double[] rates;

  /** The long-run distribution of the phase. */
  public final double[] shares;

  public final double rate;

  private Arrivals(BlockRow given) {
    blocks = JumpBlocks.bounded(given).blocks;
    size = blocks.width;
    largestBatch = blocks.count() - 1;
    batches =
        IntStream.rangeClosed(1, largestBatch).filter(k -> !blocks.block(k).isZero()).toArray();
    if (largestBatch == 0) {
      throw error("badInput.noArrivals");
    }
    atLeast = blocks.from(1).suffixSums().times(Vectors.ones(size)).matrix.transposed();
    rates = atLeast.transposed().rowSums();
    shares = Stationary.of(ChainRates.of(blocks.sum()));
    rate = Vectors.dot(shares, rates);
  }

  /** Returns the renewal process with these gaps. */
  public static Arrivals of(PhaseType gaps) {
    Matrix restarts = Products.of(Matrix.column(gaps.exits), Matrix.row(gaps.start));
    return new Arrivals(new BlockRow(Matrix.beside(Matrix.of(gaps.moves), restarts), gaps.size()));
  }

  /** Checks D0, D1, ... side by side. */
  public static Arrivals of(Matrix given, Validation validation) {
    int size = given.rows();
    if (size == 0 || given.cols() % size != 0 || given.cols() < 2 * size) {
      throw error("badSize.arrivals");
    }
    BlockRow blocks = new BlockRow(given, size);
    RowTotals rows =
        new RowTotals("D0 + D1" + (blocks.count() > 2 ? " + ..." : ""), size).alwaysRates();
    for (int k = 0; k < blocks.count(); k++) {
      rows.add(blocks.block(k), k == 0 ? 0 : RowTotals.NO_DIAGONAL, "D" + k);
    }
    for (int i = 0; i < size; i++) {
      if (!(given.get(i, i) < 0)) {
        throw error("badInput.phaseDiagonal", i, "D0", given.get(i, i));
      }
    }
    validation.check(Collections.singletonList(rows), blocks::sum);
    BlockRow clean = new BlockRow(BlockSequence.withoutNoise(given), size);
    List<int[]> classes = ClosedClasses.of(ChainRates.of(clean.sum()));
    if (classes.size() > 1) {
      throw error("reducible.arrivals", classes.size(), ClosedClasses.describe(classes));
    }
    int[] kept = classes.get(0);
    int[] columns =
        IntStream.range(0, clean.count() * kept.length)
            .map(at -> at / kept.length * size + kept[at % kept.length])
            .toArray();
    return new Arrivals(new BlockRow(clean.matrix.select(kept, columns), kept.length));
  }

  public boolean isPoisson() {
    return size == 1 && largestBatch == 1;
  }

  /**
   * Returns the rate of the batches of at least so many customers, by the phase that they leave.
   */
  public double[] phasesAfter(int batch) {
    return Products.of(shares, blocks.from(batch).sum());
  }

  /** Returns the mean time in each phase until the next batch. */
  public Matrix idleTimes() {
    return MMatrix.inverse(blocks.block(0), atLeast.copyOfRow(0));
  }
}
