package blockgth.structured;

import blockgth.linalg.MMatrix;
import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.Vectors;

/** G, the minimal solution of G = A(-1) + A0 G + A1 G^2 + ..., and what follows from it. */
public final class FirstPassage {
  /** Jumps that end further than this from a level are first tried as one lump. Empirical. */
  static final int FIRST_MARGIN = 128;

  /** The minimal solution. Callers must not change it. */
  public final Matrix g;

  final PhaseProcess phases;
  private final Blocks blocks;
  private final MinimalG minimal;

  private FirstPassage(Blocks blocks, PhaseProcess phases, MinimalG minimal) {
    this.blocks = blocks;
    this.phases = phases;
    this.minimal = minimal;
    g = minimal.g;
  }

  /** Solves for G, with no more of the long jumps than it takes. */
  public static FirstPassage of(Blocks blocks) {
    for (int margin = FIRST_MARGIN; ; margin *= 4) {
      Jumps all = blocks.law.jumps(0, margin);
      Jumps head = all.shortened(margin + 1);
      PhaseProcess phases = new PhaseProcess(blocks, head);
      int size = blocks.size;
      MinimalG found = new MinimalG(Matrix.zeros(size, size), Vectors.ones(size), 0, "none");
      if (!phases.lumpingTurnsDrift()) {
        found = MinimalG.of(blocks, head, phases);
        if (!head.lumped
            || found.settles(head.lastBlock(), head.blocks.foldedRight(found.g).block(0), margin)) {
          return new FirstPassage(blocks, phases, found);
        }
      }
      if (all.lumped) {
        return new FirstPassage(blocks, phases, HeavyTail.solve(blocks, found));
      }
    }
  }

  /** Returns the mean change of level, in the worst closed class of phases. */
  public double drift() {
    return phases.drift(1);
  }

  /** Returns G with its drift, iterations and residual. */
  public Solution solution() {
    Strip folded = fold(blocks.law, 0).blocks;
    Matrix inner = Products.addTo(blocks.localRates(blocks.jumps(0)), folded.block(0), g);
    return new Solution(minimal.method)
        .with(Field.G, g)
        .with(Field.DRIFT, drift())
        .with(Field.ITERATIONS, minimal.rounds)
        .with(Field.RESIDUAL, blocks.residual(Products.of(inner, g)));
  }

  /** Returns G, R and U of a chain whose jumps are over one level. */
  public Solution quasiBirthDeath() {
    Jumps jumps = blocks.jumps(0);
    double[] exits =
        Vectors.add(blocks.step.rowSums(), Vectors.times(jumps.blocks.matrix, minimal.escape));
    Matrix u = returning(jumps.blocks);
    Matrix r = Products.of(jumps.blocks.matrix, MMatrix.inverse(u, exits));
    if (!r.isFinite()) {
      throw RateMatrix.infinite();
    }
    return new Solution(minimal.method)
        .with(Field.G, g)
        .with(Field.R, r)
        .with(Field.U, blocks.time.complete(u, exits));
  }

  /** Returns U: the return to a level before the chain is below it, from the folded jumps. */
  Matrix returning(Strip folded) {
    return Products.addTo(blocks.local.copy(), folded.block(0), g);
  }

  /** Returns the jumps that reach the given level exactly, folded by G. */
  Folded fold(JumpLaw law, long level) {
    for (int margin = FIRST_MARGIN; margin <= HeavyTail.LAST_MARGIN; margin *= 4) {
      Jumps far = law.jumps(level, margin);
      Strip folded = far.blocks.foldedRight(g);
      if (!far.lumped) {
        return new Folded(far, folded, far.excess);
      } else if (minimal.settles(far.lastBlock(), folded.block((int) level), margin)) {
        return new Folded(far, folded, Products.of(far.excess, minimal.power(margin)));
      }
    }
    throw HeavyTail.unsettled();
  }
}
