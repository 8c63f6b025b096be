package blockgth.structured.passage;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import blockgth.structured.blocks.JumpBlocks;
import java.util.Optional;

/** The minimal solution of an {@link Equation}. */
final class Minimal {
  /** The relative error that lumping may leave in an entry: some tens of roundings. */
  static final double LUMPING_ERROR = 1e-14;

  final Equation equation;

  /**
   * G; or for R the visits to a level before the chain is below it, which the step turns into R.
   */
  final Matrix matrix;

  /** The probability of never stepping below the starting level, 1 - G 1; zero for R. */
  final double[] escape;

  final int rounds;
  final String method;

  // U and the visits to a level before the chain is below it, where the method passes through them.
  Optional<Matrix> returns = Optional.empty();
  Optional<Matrix> visits = Optional.empty();

  Minimal(Equation equation, Matrix matrix, double[] escape, int rounds, String method) {
    this.equation = equation;
    this.matrix = matrix;
    this.escape = escape;
    this.rounds = rounds;
    this.method = method;
  }

  Minimal(Equation equation, Matrix matrix, int rounds, String method) {
    this(equation, matrix, new double[matrix.rows()], rounds, method);
  }

  /** Returns the stochastic G that follows from U. */
  static Minimal ofReturns(Equation equation, Matrix u, int rounds, String method) {
    Matrix visits = MMatrix.inverse(u, equation.rows.step.rowSums());
    return new Minimal(equation, Products.of(visits, equation.rows.step), rounds, method)
        .withReturns(u, visits);
  }

  Minimal withReturns(Matrix u, Matrix visitsOfU) {
    returns = Optional.of(u);
    visits = Optional.of(visitsOfU);
    return this;
  }

  Matrix solution() {
    return equation.isForR ? Products.of(equation.rows.step, matrix) : matrix;
  }

  boolean isStochastic() {
    return Vectors.max(escape) == 0;
  }

  /** Returns whether the equation's lump, if any, lies so far out that it harms no entry. */
  boolean isExact(int margin) {
    JumpBlocks jumps = equation.jumps;
    if (!jumps.lumped || !equation.isForR) {
      return !jumps.lumped
          || settles(jumps.lastBlock(), jumps.blocks.foldedRight(matrix).block(0), margin);
    }
    int size = equation.rows.size - (equation.rows.hasSink ? 1 : 0);
    Matrix far = Products.of(Products.power(solution(), margin), jumps.lastBlock());
    return far.block(0, 0, size, size)
        .isAtMost(
            Vectors.EPS, jumps.blocks.foldedLeft(solution()).block(0).block(0, 0, size, size));
  }

  /**
   * Returns whether the powers of G have settled so far that a lump does not harm a folded block.
   *
   * @param margin a power of two, by which the lump at least lies beyond that block
   */
  boolean settles(Matrix lump, Matrix folded, int margin) {
    Matrix power = power(margin);
    Matrix change =
        power
            .distances(Products.of(power, matrix))
            .addInPlace(power.distances(Products.of(power, power)));
    return Products.of(lump, change).isAtMost(LUMPING_ERROR, folded);
  }

  Matrix power(int exponent) {
    Matrix power = matrix;
    for (int k = 1; k < exponent; k *= 2) {
      power = Products.of(power, power);
      power = isStochastic() ? power.normalizeRowsInPlace() : power;
    }
    return power;
  }
}
