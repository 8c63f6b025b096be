package blockgth.queues;

import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.linalg.Matrix;
import blockgth.linalg.product.Products;
import blockgth.queues.laws.ArrivalCounts;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.laws.TimeLaw;
import blockgth.result.Solution;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.JumpLaw;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.mg1.Mg1Model;
import java.util.BitSet;
import java.util.Optional;

/**
 * The M/G/1-type chain of the number that a departure leaves behind at one server, with the phase
 * of the arrivals (Lucantoni, 1991).
 */
public final class DepartureChain {
  final Arrivals arrivals;
  final ArrivalCounts counts;

  /** The mean time in each phase until a batch ends an idle period. */
  final Matrix idle;

  /** The jumps from the levels above 0, and those from level 0. */
  public final JumpLaw law;

  public final JumpLaw zeroLaw;

  DepartureChain(Arrivals arrivals, TimeLaw service) {
    this.arrivals = arrivals;
    counts = new ArrivalCounts(arrivals, service);
    idle = arrivals.idleTimes();
    law =
        new JumpLaw() {
          @Override
          public JumpBlocks jumps(long exact, long margin) {
            return counts.during(exact + margin + 2).from(2);
          }

          @Override
          public Optional<Matrix> sumAbove(long levels) {
            return Optional.of(counts.roughlyBeyond(levels + 2));
          }
        };
    zeroLaw = (exact, margin) -> fromZero(exact + margin + 1).from(1);
  }

  Mg1Model model() {
    BlockRow near = near();
    RepeatingRows rows = new RepeatingRows(Time.DISCRETE, near, law, 1, 1, () -> "Lower the load.");
    BitSet starts = new BitSet();
    starts.set(0, arrivals.size);
    return new Mg1Model(rows, fromZero(1).blocks.block(0), zeroLaw, near.block(0), 1, starts);
  }

  /** Adds the fields A and B, in which the last block holds all longer jumps. */
  void addTo(Solution solution) {
    solution
        .with(Info.A, Matrix.beside(near().matrix, law.jumps(0, 0).blocks.matrix))
        .with(
            Info.B, Matrix.beside(fromZero(1).blocks.block(0), zeroLaw.jumps(0, 0).blocks.matrix));
  }

  private BlockRow near() {
    BlockRow all = counts.during(2).blocks;
    return new BlockRow(Matrix.beside(all.blockOrZero(0), all.blockOrZero(1)), arrivals.size);
  }

  /** The first batch is followed by the arrivals during one service. */
  private JumpBlocks fromZero(long exact) {
    int size = arrivals.size;
    JumpBlocks all = counts.during(exact + arrivals.largestBatch);
    int length = all.longest() + (all.lumped ? 0 : arrivals.largestBatch);
    BlockRow blocks = BlockRow.zeros(size, size, length);
    Matrix excess = Matrix.zeros(size, size);
    Matrix second = Matrix.zeros(size, size);
    for (int batch : arrivals.batches) {
      Matrix first = Products.of(idle, arrivals.blocks.block(batch));
      JumpBlocks rest = all.shortened(length - batch + 1);
      Products.addTo(
          blocks.range(batch - 1, batch - 1L + rest.longest()).matrix, first, rest.blocks.matrix);
      Products.addTo(excess, first, rest.excess);
      Matrix own = rest.secondExcess().get();
      first.forEach(
          (i, k, share) -> second.rows(i, 1).addInPlace(own.rows(k, 1).copy().scaleInPlace(share)));
    }
    return all.lumped
        ? JumpBlocks.lumped(blocks, excess, 0).withSecondExcess(Optional.of(second))
        : JumpBlocks.bounded(blocks).cut(true);
  }
}
