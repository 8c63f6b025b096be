package blockgth.structured.passage;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import blockgth.runtime.Progress;
import java.util.Optional;

/**
 * G of a large recurrent QBD whose phases mix within a step or two, by the iteration on U
 * (Latouche, 1993). Its slowest error lies along the Perron vector u of R, where the answer is
 * known: u A1 G = eta u A(-1), since A1 G = R A(-1). Setting that part right shifts eta away (He,
 * Meini and Rhee, 2001). The shift subtracts, so it only improves the start of later rounds: the
 * last has none. For 400 phases it takes 15 products where {@link CyclicReduction} takes 27.
 */
final class ShiftedIteration {
  private static final String METHOD = "iteration on U, from shifted starts";

  /** About the rounding error of one round, and what cyclic reduction leaves open. */
  private static final double LAST_CHANGE = GBracket.WIDTH;

  /** Below this change, the next is so small that the rounding errors of a shift would show. */
  private static final double LAST_SHIFT = 1e-12;

  // What a step for u, and a round, must gain for the whole to beat cyclic reduction.
  private static final double STEP_GAIN = 10;
  private static final double ROUND_GAIN = 100;

  private final Equation equation;
  private final Matrix down;
  private final Matrix local;
  private final Matrix up;
  private final double[] falling;
  private final double[] rising;

  private ShiftedIteration(Equation equation) {
    this.equation = equation;
    down = equation.rows.step;
    local = equation.rows.local;
    up = equation.jumps.lastBlock();
    falling = down.rowSums();
    rising = up.rowSums();
  }

  /** Returns nothing if the phases mix slowly, which a few products with vectors mostly show. */
  static Optional<Minimal> solve(Equation equation) {
    if (!equation.isForStochasticG() || equation.jumps.longest() != 1) {
      return Optional.empty();
    }
    ShiftedIteration iteration = new ShiftedIteration(equation);
    return iteration
        .perronVector()
        .flatMap(iteration::iterate)
        .filter(found -> FirstRowIteration.mixesQuickly(found.matrix));
  }

  private double eta(double[] u) {
    return Vectors.dot(u, rising) / Vectors.dot(u, falling);
  }

  /** Returns u (A0 + eta A(-1)), which for the Perron vector is u U. */
  private double[] returning(double[] u, double eta) {
    double[] flow = Products.of(u, local);
    Products.addTo(flow, 0, Vectors.divideInPlace(u.clone(), 1 / eta), down);
    return flow;
  }

  /** Solves u (A1 / eta + A0 + eta A(-1)) = 0, for the blocks of a generator, by Jacobi's steps. */
  private Optional<double[]> perronVector() {
    double[] moving = Vectors.addInPlace(Vectors.addInPlace(local.rowSums(), falling), rising);
    double[] u = Vectors.divideInPlace(Vectors.ones(moving.length), moving.length);
    for (double allowed = STEP_GAIN; ; allowed /= STEP_GAIN) {
      double eta = eta(u);
      double[] next = returning(u, eta);
      Products.addTo(next, 0, Vectors.divideInPlace(u.clone(), eta), up);
      for (int j = 0; j < next.length; j++) {
        next[j] /= moving[j];
      }
      Vectors.divideInPlace(next, Vectors.sum(next));
      double change = Matrix.row(next).largestRelativeDistance(Matrix.row(u));
      if (!(change <= allowed && Matrix.row(next).isFinite())) {
        return Optional.empty();
      } else if (change <= LAST_SHIFT) {
        return Optional.of(next);
      }
      u = next;
    }
  }

  private Optional<Minimal> iterate(double[] u) {
    double[] known = returning(u, eta(u));
    // All rounds share these, since fresh memory can cost as much as the product that fills it.
    Matrix returns = local.copy();
    Matrix visits = Matrix.zeros(u.length, u.length);
    Matrix g = Matrix.zeros(u.length, u.length);
    Matrix next = Matrix.zeros(u.length, u.length);
    double change = 1;
    for (int round = 1; change <= Math.pow(ROUND_GAIN, 2 - round); round++) {
      Progress.report("returning to the level, round", round, 0);
      boolean isShifted = change > LAST_SHIFT;
      if (isShifted) {
        shift(returns, u, known);
      }
      visits.assign(returns);
      Products.into(g, MMatrix.invertInPlace(visits, falling), down).dropBelow(Vectors.TINY);
      next.assign(local);
      change = Products.addTo(next, up, g).largestRelativeDistance(returns);
      if (change <= LAST_CHANGE && !isShifted) {
        Minimal found = new Minimal(equation, g, round, METHOD).withReturns(next, visits);
        return Optional.of(found).filter(any -> g.isFinite());
      }
      returns.assign(next);
    }
    return Optional.empty();
  }

  /** Gives u U its known value, by a change to each row in proportion to what it sends up. */
  private void shift(Matrix returns, double[] u, double[] known) {
    double[] lacking = Products.of(u, returns);
    double flow = Vectors.dot(u, rising);
    for (int j = 0; j < u.length; j++) {
      lacking[j] = (known[j] - lacking[j]) / flow;
    }
    Products.addTo(returns, Matrix.column(rising), Matrix.row(lacking)).dropBelow(0);
  }
}
