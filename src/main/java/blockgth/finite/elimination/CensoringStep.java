package blockgth.finite.elimination;

import blockgth.linalg.MMatrix;
import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.runtime.Progress;

/**
 * One step of block GTH, equation (2.7): P{n-1}(i,j) = P{n}(i,j) + P{n}(i,n) (I - P{n}(n,n))^-1
 * P{n}(n,j).
 */
public final class CensoringStep {
  /** The first eliminated state. */
  public final int start;

  /** The lower states along the rows of {@link #visits}. */
  public final int[] sources;

  /** The lower states along the columns of {@link #down}. */
  public final int[] targets;

  /** Phi: transitions within the panel, of the chain censored to it and the states below. */
  public final Matrix local;

  /** That chain's transitions from the panel to the states below. */
  public final Matrix down;

  /** The inverse of I - Phi. */
  public final Matrix inverse;

  /** Each state's rate to the states before it. */
  public final double[] pivots;

  /** R: the expected visits to the panel before the chain is next below it. */
  public final Matrix visits;

  private CensoringStep(int start, int[] sources, int[] targets, Matrix front, boolean inPlace) {
    this.start = start;
    this.sources = sources;
    this.targets = targets;
    int size = front.rows() - sources.length;
    local = front.block(sources.length, targets.length, size, size);
    down = front.block(sources.length, 0, size, targets.length);
    pivots = new double[size];
    inverse = MMatrix.inverse(local, down.rowSums(), pivots);
    Matrix up = front.block(0, targets.length, sources.length, size);
    Matrix product = Products.of(up, inverse);
    Products.addTo(front.block(0, 0, sources.length, targets.length), product, down);
    if (inPlace) {
      up.assign(product);
    }
    visits = inPlace ? up : product;
  }

  /**
   * Eliminates the last rows and columns of the front, and updates the rest of it.
   *
   * @param inPlace whether the front's storage lasts, so that R can be kept in it
   */
  static CensoringStep eliminate(
      int start, int states, int[] sources, int[] targets, Matrix front, boolean inPlace) {
    Progress.report("eliminating state", states - start, states);
    return new CensoringStep(start, sources, targets, front, inPlace);
  }
}
