package blockgth.structured;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.linalg.Matrix;
import blockgth.linalg.Products;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;

/**
 * R of a GI/M/1-type chain. Turned upside down the chain is of M/G/1 type, and R is the step times
 * the visits to the top of an infinitely long {@link Interval}. Unlike time reversal, this needs no
 * stationary phase distribution, so a reducible sum of blocks is no special case.
 */
public final class RateMatrix {
  /** The minimal solution. Callers must not change it. */
  public final Matrix r;

  final PhaseProcess phases;

  /** Block k is the flow to k + 1 levels down, when all higher levels are censored out. */
  final Strip ladder;

  private final Blocks blocks;
  private final Jumps jumps;
  private final Matrix visits;
  private final int doublings;

  private RateMatrix(Blocks blocks, Jumps jumps, Jumps head, PhaseProcess phases) {
    this.blocks = blocks;
    this.jumps = jumps;
    this.phases = phases;
    boolean stable = phases.alwaysDrifts(1);
    Interval interval =
        Interval.until(blocks, head, new int[0], each -> each.topHasSettled(stable));
    doublings = interval.doublings();
    visits = interval.visitsOnTop();
    r = Products.of(blocks.step, visits);
    ladder = jumps.blocks.foldedLeft(r);
  }

  /** Solves for R, with no more of the long jumps than it takes. */
  public static RateMatrix of(Blocks blocks) {
    Jumps all = blocks.jumps(0);
    PhaseProcess phases = new PhaseProcess(blocks, all);
    if (phases.trapEnds().length > 0) {
      throw infinite();
    }
    for (int margin = FirstPassage.FIRST_MARGIN; ; margin *= 4) {
      Jumps head = all.shortened(margin + 1);
      if (head.lumped && !new PhaseProcess(blocks, head).alwaysDrifts(1)) {
        continue;
      }
      RateMatrix rate = new RateMatrix(blocks, all, head, phases);
      if (!head.lumped
          || Products.of(Products.power(rate.r, margin), head.lastBlock())
              .isAtMost(Vectors.EPS, rate.ladder.block(0))) {
        return rate;
      }
    }
  }

  /** Returns the mean change of level, in the worst closed class of phases. */
  public double drift() {
    return phases.drift(-1);
  }

  /** Returns the probabilities of reaching the next lower level before any below that. */
  Matrix g() {
    return Products.of(visits, ladder.block(0));
  }

  /** Returns R with its drift, iterations and residual. */
  public Solution solution() {
    Matrix inner = Products.addTo(blocks.localRates(jumps), r, ladder.block(0));
    return new Solution(Interval.METHOD)
        .with(Field.RESIDUAL, blocks.residual(Products.of(r, inner)))
        .with(Field.R, r)
        .with(Field.DRIFT, drift())
        .with(Field.ITERATIONS, doublings + 1);
  }

  static BlockGthException infinite() {
    return Messages.error(
        ErrorId.UNSTABLE,
        "In some phases the level stays in a bounded range forever, with drift 0, so R is not"
            + " defined. Remove those phases, or give them a way out.");
  }
}
