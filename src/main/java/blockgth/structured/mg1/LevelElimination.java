package blockgth.structured.mg1;

import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import blockgth.runtime.Memory;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.SlidingSums;
import blockgth.structured.levels.BoundarySolver;
import blockgth.structured.levels.RamaswamiRecursion;
import blockgth.structured.levels.ScaledLevels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Block GTH, equation (2.7), on a truncation, without its matrix. Eliminating the last level
 * changes only the block column before it, so one column is carried down. Once that column stops
 * changing, all lower levels are eliminated alike, and Ramaswami's recursion finds them.
 *
 * <p>Under long jumps only the near end of the column is carried, which is all that the highest
 * levels depend on, and {@link FarColumn} vouches for the rest.
 */
final class LevelElimination {
  /** A column that settles sooner gains little from it. */
  private static final int FIRST_CHECK = 32;

  /** The near end is tried while the column is so many times as long, so a miss costs little. */
  private static final int NEAR_SHARE = 8;

  /** Objects and references that each eliminated level keeps, in doubles. */
  private static final int LEVEL_OVERHEAD = 16;

  private final AugmentedChain chain;
  private final Mg1Model model;
  private final Optional<LevelTimes> times;
  private final int size;

  /** Block k is the flow from level 0 to level k + 1, with the levels above that censored out. */
  private final BlockRow fromZero;

  /** The lowest level for which that holds so far. */
  private int foldedTo;

  // For each eliminated level from the last down: its G, and the visits before it is left down.
  private final List<Matrix> passages = new ArrayList<>();
  private final List<Matrix> visits = new ArrayList<>();

  /** Block k is the transpose of the flow into the highest remaining level from k levels below. */
  private BlockRow column;

  private int highest;

  // Once the levels are eliminated: the returns to each one that is left, and its flows upwards.
  private Matrix returning;
  private BlockRow flows;

  private LevelElimination(AugmentedChain chain, Optional<LevelTimes> times) {
    this.chain = chain;
    this.times = times;
    model = chain.model;
    size = model.size;
    fromZero = model.zeroJumps(chain.last).surrender().range(0, chain.last);
    foldedTo = fromZero.count();
    if (times.isPresent()) {
      requireRoom(chain.last); // The times need every level, so no settling cuts the work short.
    }
    if (fromZero.count() == chain.last) {
      fromZero.block(chain.last - 1).addInPlace(chain.zeroOverflow);
    }
  }

  /** Returns the stationary distribution, and tells the times about each step if they are given. */
  static double[] stationary(AugmentedChain chain, Optional<LevelTimes> times) {
    Optional<double[]> pi =
        chain.last > 0 ? new LevelElimination(chain, times).solve() : Optional.empty();
    if (pi.isPresent()) {
      return pi.get();
    }
    // Some phases never leave a level downwards, so the classes must be found first.
    SparseMatrix all = chain.sparse();
    double[] found = BoundarySolver.stationary(all);
    if (chain.last == 0) {
      times.ifPresent(each -> each.finish(Matrix.of(all)));
    }
    return found;
  }

  /** Tells the times about each step, and returns false if some phases never leave a level. */
  static boolean follow(AugmentedChain chain, LevelTimes times) {
    Optional<Matrix> firstTwo = new LevelElimination(chain, Optional.of(times)).firstTwoLevels();
    firstTwo.ifPresent(times::finish);
    return firstTwo.isPresent();
  }

  private Optional<Matrix> firstTwoLevels() {
    if (!eliminate()) {
      return Optional.empty();
    }
    return Optional.of(
        BoundarySolver.join(model.zero, arriving(1).block(0), model.boundary, returning));
  }

  /** Returns the flow from level 0 to a level, if there is any, with all above it censored out. */
  private BlockRow arriving(int level) {
    for (; foldedTo > level; foldedTo--) {
      Matrix g = passages.get(Math.min(chain.last - foldedTo, passages.size() - 1));
      Products.addTo(fromZero.block(foldedTo - 2), fromZero.block(foldedTo - 1), g)
          .dropBelow(Vectors.TINY);
    }
    return fromZero.range(level - 1, level);
  }

  private Optional<double[]> solve() {
    return firstTwoLevels().flatMap(this::substituted);
  }

  /** Returns the stationary distribution, or nothing if that overflows. */
  private Optional<double[]> substituted(Matrix firstTwo) {
    double[] known = BoundarySolver.stationary(firstTwo);
    ScaledLevels levels = new ScaledLevels(known, 1, model.firstSize, size, chain.last);
    if (highest > 1) {
      substituteAlike(levels);
    }
    if (highest < chain.last) {
      substituteUpwards(levels);
    }
    double total = levels.mass(0, chain.last);
    if (!Double.isFinite(total)) {
      return Optional.empty();
    }
    times.ifPresent(each -> each.finish(firstTwo));
    return Optional.of(levels.finish(chain.last, total));
  }

  /** Eliminates levels down to 2, or until the column settles. */
  private boolean eliminate() {
    JumpBlocks jumps = chain.jumps();
    if (!times.isPresent() && settlesFromNearEnd(jumps.blocks)) {
      Matrix g = passages.get(passages.size() - 1);
      flows = jumps.surrender().foldRightInPlace(g, true);
      returning = Products.addTo(model.blocks.local.copy(), flows.block(0), g);
    } else if (carry(jumps.blocks, chain.last)) {
      returning = column.block(0).transposed();
      flows = column.from(1).eachTransposed();
    } else {
      return false;
    }
    return true;
  }

  /** Eliminates ever more of the highest levels, until the lower half of them are alike. */
  private boolean settlesFromNearEnd(BlockRow jumps) {
    int most = Integer.highestOneBit(Math.min(jumps.count(), chain.last) / NEAR_SHARE);
    for (int levels = 2 * FIRST_CHECK; levels <= most && carry(jumps, levels + 1); levels *= 2) {
      Matrix g = passages.get(levels - 1);
      int span = levels;
      if (passages.subList(levels / 2 - 1, levels).stream().allMatch(own -> agree(g, own, span))) {
        FarColumn far = new FarColumn(chain, jumps);
        if (far.hasSettled(g, levels / 2)) {
          return true;
        } else if (!far.hasSettled(g, most / 2)) {
          break;
        }
      }
    }
    return false;
  }

  /**
   * Carries so many blocks of the column down from the last level, losing one with each level.
   * Returns false if some phases never leave a level.
   */
  private boolean carry(BlockRow jumps, int blocks) {
    highest = chain.last;
    passages.clear();
    visits.clear();
    BlockRow raw =
        new BlockRow(Matrix.beside(model.blocks.local, jumps.range(0, blocks - 1).matrix), size)
            .eachTransposed();
    column = raw.copy();
    BlockRow overflow = chain.overflow(jumps, blocks).eachTransposed();
    column.range(0, overflow.count()).matrix.addInPlace(overflow.matrix);
    double[] exits = model.blocks.step.rowSums();
    BlockRow earlier = column.copy();
    // Two columns take turns, since a fresh one for each level would cost more than its product.
    BlockRow previous = column.copy();
    for (int done = 1; done < blocks; done++) {
      Progress.report("eliminating level", done, chain.last);
      double[] lost = times.map(each -> Vectors.addInPlace(each.losses(), exits)).orElse(exits);
      Matrix stays = MMatrix.inverse(column.block(0).transposed(), lost);
      if (!stays.isFinite()) {
        return false;
      }
      BlockRow next = previous.range(0, blocks - done);
      next.matrix.assign(raw.range(0, blocks - done).matrix);
      previous = column;
      eliminateHighest(stays, next);
      if (done >= FIRST_CHECK && Integer.bitCount(done) == 1) {
        // A slow phase shows only over many levels, and a periodic G only between neighbours.
        boolean isWhole = blocks == chain.last && !times.isPresent();
        if (isWhole && agrees(earlier, done) && agrees(previous, done)) {
          break;
        }
        earlier.range(0, column.count()).matrix.assign(column.matrix);
        requireRoom(Math.min(done, highest));
      }
    }
    return true;
  }

  private void requireRoom(int levels) {
    double blocks = times.isPresent() ? 3 : 2;
    Memory.require(levels * (blocks * size * size + LEVEL_OVERHEAD), "Eliminating the levels");
  }

  /**
   * Takes the next column as the chain gives it, and adds what passes through the highest level.
   */
  private void eliminateHighest(Matrix stays, BlockRow next) {
    Matrix g = Products.of(stays, model.blocks.step);
    g.dropBelow(Vectors.TINY);
    passages.add(g);
    visits.add(stays);
    BlockRow passing = column.from(1);
    times.ifPresent(each -> each.eliminated(passing, arriving(highest), stays, g));
    highest--;
    column = next;
    Products.addTo(column.range(0, passing.count()).matrix, g.transposed(), passing.matrix);
  }

  private boolean agrees(BlockRow other, int levels) {
    return agree(column.matrix, other.range(0, column.count()).matrix, levels);
  }

  /** Returns whether a matrix has changed by no more than rounding over so many levels. */
  private static boolean agree(Matrix now, Matrix before, int levels) {
    return now.distances(before).isAtMost(levels * Vectors.EPS / 4, now);
  }

  /** Finds the levels that were not eliminated, and then lets go of the flows to make room. */
  private void substituteAlike(ScaledLevels levels) {
    Matrix stays = MMatrix.inverse(returning, model.blocks.step.rowSums());
    RamaswamiRecursion recursion =
        new RamaswamiRecursion(levels, fromZero, flows, Optional.of(stays), highest);
    flows = null;
    while (levels.last() < highest) {
      recursion.advance(chain.last);
    }
  }

  /** Finds the eliminated levels from the flows that pass them, which come down by their G. */
  private void substituteUpwards(ScaledLevels levels) {
    BlockRow up = chain.jumps().blocks;
    int reach = up.count();
    int eliminated = chain.last - highest;
    Matrix inflows = Matrix.zeros(eliminated, size);
    SlidingSums.addFlows(inflows, levels.rows(1, highest), up);
    chain.addOverflow(inflows.rows(eliminated - 1, 1), levels.rows(1, highest), up);
    BlockRow overflow = chain.overflow(up, eliminated);
    for (int n = highest + 1; n <= chain.last; n++) {
      int far = (int) Math.min(chain.last, n - 1L + reach);
      double[] flow = inflows.copyOfRow(far - highest - 1);
      for (int level = far; level > n; level--) {
        double[] lower = inflows.copyOfRow(level - highest - 2);
        Products.addTo(lower, 0, flow, passages.get(chain.last - level));
        flow = lower;
      }
      if (n <= fromZero.count()) {
        Products.addTo(flow, 0, levels.level(0), fromZero.block(n - 1));
      }
      double[] level = Products.of(flow, visits.get(chain.last - n));
      double factor = levels.append(level, chain.last);
      if (factor != 1) {
        inflows.block(n - highest, 0, far - n, size).scaleInPlace(factor);
      }
      Matrix source = Matrix.row(level);
      if (n < chain.last) {
        SlidingSums.addFlows(inflows.rows(n - highest, chain.last - n), source, up);
        SlidingSums.addFlows(
            inflows.rows(eliminated - 1, 1), source, overflow.from(chain.last - n));
      }
    }
  }
}
