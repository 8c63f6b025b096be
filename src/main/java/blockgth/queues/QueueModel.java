package blockgth.queues;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.queues.waits.Wait;
import blockgth.result.Solution;
import blockgth.runtime.Progress;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.levels.Extent;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.mg1.Mg1Model;
import blockgth.structured.mg1.Mg1Stationary;
import java.util.Optional;

/** A queue as the chain of one row of the table that {@link Queue} chooses from. */
abstract class QueueModel {
  final Station station;

  QueueModel(Station station) {
    this.station = station;
  }

  abstract String method();

  abstract Measures measures();

  /**
   * Returns the probabilities of 0, 1, ... customers at a random time, and last the mass beyond
   * them. They go on to about where that is below the tolerance, or to the given level.
   */
  abstract double[] lengths(double tolerance, long last);

  /** Takes the relative error to aim at, where the tail is not exact. */
  abstract Wait wait(boolean isSojourn, double tolerance, Warnings warnings);

  /** Returns the last level that a tolerance may reach. */
  long defaultCap(Extent extent) {
    return Double.isFinite(station.capacity)
        ? (long) station.capacity
        : station.servers - 1 + LevelLimit.defaultCap(1, true);
  }

  /** Adds the blocks of the M/G/1-type chain, if this queue has one. */
  void addChain(Solution solution) {}

  /** Solves a chain for {@link #lengths}. A tolerance of 0 asks for all levels. */
  static Solution solved(Mg1Model model, double tolerance, long last) {
    Extent extent = tolerance > 0 ? Extent.until(tolerance, Optional.of(last)) : Extent.upTo(last);
    return Mg1Stationary.of(
        model, new LevelLimit(extent, 0, false), Optional.empty(), new Warnings());
  }

  /** Returns the probability of each phase of the arrivals, over a chain's levels above 0. */
  static double[] arrivalPhaseMasses(Mg1Model model, int phases) {
    return new BlockRow(Matrix.row(Mg1Stationary.phaseMasses(model)), phases).sum().copyOfRow(0);
  }

  /**
   * Returns the weights of each total of a level and the arrivals that are added to it, and last
   * the weight of all larger totals.
   *
   * @param levels a row of phases for each level
   */
  static double[] withArrivals(Matrix levels, JumpBlocks counts) {
    BlockRow exactly = counts.blocks.times(Vectors.ones(levels.cols()));
    BlockRow more = exactly.suffixSums();
    int count = levels.rows();
    double[] totals = new double[count + 1];
    for (int phase = 0; phase < levels.cols(); phase++) {
      double[] kernel = exactly.matrix.copyOfRow(phase);
      for (int level = 0; level < count; level++) {
        Progress.report("adding the arrivals to level", level, count);
        double weight = levels.get(level, phase);
        int reach = weight == 0 ? 0 : Math.min(kernel.length, count - level);
        for (int k = 0; k < reach; k++) {
          totals[level + k] += weight * kernel[k];
        }
        totals[count] += reach < kernel.length ? weight * more.matrix.get(phase, reach) : 0;
      }
    }
    return totals;
  }
}
