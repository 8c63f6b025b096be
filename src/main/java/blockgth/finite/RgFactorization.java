package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.finite.elimination.Analysis;
import blockgth.finite.elimination.CensoringStep;
import blockgth.finite.elimination.Factors;
import blockgth.finite.elimination.Retention;
import blockgth.finite.rates.ClosedClasses;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The RG-factorization of Corollary 4.1, equation (4.6): I - P = (I - R_U)(I - Phi_D)(I - G_L), or
 * Q = (I - R_U) Phi_D (I - G_L) for a generator. By Lemma 4.1 its blocks are those of block GTH.
 */
public final class RgFactorization {
  private final FiniteModel model;
  private final Factor visits = new Factor();
  private final Factor local = new Factor();
  private final Factor returns = new Factor();

  private RgFactorization(FiniteModel model) {
    this.model = model;
  }

  /** Factors the chain by eliminating its levels from the last. */
  public static RgFactorization of(FiniteModel model, int[] levelSizes) {
    int[] cuts = new int[levelSizes.length + 1];
    Arrays.setAll(cuts, k -> k == 0 ? 0 : cuts[k - 1] + levelSizes[k - 1]);
    int n = model.rates().size();
    if (Arrays.stream(levelSizes).anyMatch(size -> size < 1 || size > n)
        || cuts[levelSizes.length] != n) {
      throw error(ErrorId.BAD_SIZE, "The level sizes must be positive and add up to {}.", n);
    }
    int stranded = ClosedClasses.reaching(model.rates(), Vectors.range(0, cuts[1])).nextClearBit(0);
    if (stranded < n) {
      throw error(
          ErrorId.REDUCIBLE,
          "State {} never reaches level 0, so the chain has no RG-factorization in this order. Put"
              + " a state of each closed class into level 0; blockGTH with 'Classes' finds them.",
          stranded + 1);
    }
    RgFactorization factors = new RgFactorization(model);
    Factors steps =
        Analysis.byLevel(model.rates(), Arrays.copyOfRange(cuts, 1, cuts.length))
            .factor(Retention.BY_LEVEL);
    steps.steps().forEach(factors::record);
    Matrix first = Matrix.zeros(cuts[1], cuts[1]);
    steps.emitCensored(first);
    factors.recordLocal(0, first, new double[first.rows()]);
    return factors;
  }

  /** Returns R, which is strictly block upper triangular. */
  public Entries r() {
    return visits.assemble();
  }

  /** Returns Phi, which is block diagonal. */
  public Entries phi() {
    return local.assemble();
  }

  /** Returns G, which is strictly block lower triangular. */
  public Entries g() {
    return returns.assemble();
  }

  private void record(CensoringStep step) {
    int[] states = step.states();
    Matrix r = step.r();
    if (!r.isFinite()) {
      throw error(
          ErrorId.BAD_INPUT,
          "R overflows at the level that starts with state {}. Use smaller levels, or blockGTH,"
              + " which has no such limit.",
          states[0] + 1);
    }
    visits.blocks.add(new Block(step.sources(), states, r));
    returns.blocks.add(new Block(states, step.targets(), step.g()));
    recordLocal(states[0], step.phi(), step.exits());
  }

  private void recordLocal(int start, Matrix block, double[] down) {
    Matrix phi = block.copy();
    for (int i = 0; i < phi.rows(); i++) {
      phi.add(i, i, model.staying(start + i));
    }
    model.time().completeInPlace(phi, down);
    int[] states = Vectors.range(start, start + phi.rows());
    local.blocks.add(new Block(states, states, phi));
  }

  private final class Factor {
    private final List<Block> blocks = new ArrayList<>();

    Entries assemble() {
      int n = model.rates().size();
      return SparseMatrix.collect(
          n,
          n,
          sink -> {
            for (Block block : blocks) {
              block.values.forEach((i, j, value) -> sink.add(block.rows[i], block.cols[j], value));
            }
          });
    }
  }

  private static final class Block {
    private final int[] rows;
    private final int[] cols;
    private final Matrix values;

    Block(int[] rows, int[] cols, Matrix values) {
      this.rows = rows;
      this.cols = cols;
      this.values = values;
    }
  }
}
