package blockgth.structured.passage;

import static blockgth.runtime.Messages.error;

import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import blockgth.result.Solution;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.JumpLaw;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.drift.PhaseProcess;

/**
 * G, the minimal solution of G = A(-1) + A0 G + A1 G^2 + ... (Neuts, 1989), which by Corollary 5.1
 * is the sum of G_0^(m) over all m; and what follows from it.
 */
public final class GMatrix {
  /** The minimal solution. Callers must not change it. */
  public final Matrix g;

  public final PhaseProcess phases;
  public final RepeatingRows blocks;
  private final Minimal minimal;

  public GMatrix(RepeatingRows blocks) {
    this.blocks = blocks;
    minimal = MethodChoice.solve(blocks, false);
    phases = minimal.equation.phases;
    g = minimal.matrix;
  }

  /** Returns G with its drift and iterations, and if wanted its residual, which costs more. */
  public Solution solution(boolean withResidual) {
    Solution solution =
        new Solution(minimal.method)
            .with(Info.G, g)
            .with(Info.DRIFT, phases.drift(1))
            .with(Info.ITERATIONS, minimal.rounds);
    if (withResidual) {
      Matrix inner =
          Products.addTo(
              blocks.localRates(blocks.jumps(0)), fold(blocks.law, 0).blocks.block(0), g);
      solution.with(Info.RESIDUAL, blocks.residual(Products.of(inner, g)));
    }
    return solution;
  }

  /** Returns G, R and U of a chain whose jumps are over one level. */
  public Solution quasiBirthDeath() {
    JumpBlocks jumps = blocks.jumps(0);
    double[] exits =
        Vectors.addInPlace(blocks.step.rowSums(), Products.of(jumps.blocks.matrix, minimal.escape));
    Matrix u = minimal.returns.map(Matrix::copy).orElseGet(() -> returning(jumps.blocks));
    Matrix r =
        Products.of(jumps.blocks.matrix, minimal.visits.orElseGet(() -> MMatrix.inverse(u, exits)));
    if (!r.isFinite()) {
      throw error("unstable.trap");
    }
    return new Solution(minimal.method)
        .with(Info.G, g)
        .with(Info.R, r)
        .with(Info.U, blocks.time.completeInPlace(u, exits));
  }

  /** Returns U: the return to a level before the chain is below it, from the folded jumps. */
  public Matrix returning(BlockRow folded) {
    return Products.addTo(blocks.local.copy(), folded.block(0), g);
  }

  /** Returns the visits to a level before a recurrent chain is below it. */
  public Matrix visits(BlockRow folded) {
    return MMatrix.inverse(returning(folded), blocks.step.rowSums());
  }

  /** Returns all that doubles hold of a light tail, folded by G. */
  public UpwardFlows foldFarthest(JumpLaw law) {
    JumpBlocks far = law.farthest();
    return new UpwardFlows(
        far, far.surrender().foldRightInPlace(g, minimal.isStochastic()), far.excess);
  }

  /** Returns the jumps that reach the given level exactly, folded by G. */
  public UpwardFlows fold(JumpLaw law, long level) {
    for (int margin = MethodChoice.FIRST_MARGIN; ; ) {
      JumpBlocks far = law.jumps(level, margin);
      BlockRow folded = far.surrender().foldRightInPlace(g, minimal.isStochastic());
      if (!far.lumped) {
        return new UpwardFlows(far, folded, far.excess);
      } else if (minimal.settles(far.lastBlock(), folded.block((int) level), margin)) {
        return new UpwardFlows(far, folded, Products.of(far.excess, minimal.power(margin)));
      }
      margin =
          FarJumpIteration.widened(
              margin, law, level, minimal, far.lastBlock(), folded.block((int) level));
    }
  }
}
