package blockgth.structured.mg1;

import static blockgth.runtime.Messages.error;

import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.gth.MMatrix;
import blockgth.linalg.product.Products;
import blockgth.result.Solution;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.JumpLaw;
import blockgth.structured.levels.BoundarySolver;
import blockgth.structured.levels.DecayRate;
import blockgth.structured.levels.Extent;
import blockgth.structured.levels.InfiniteLevels;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.passage.GMatrix;
import blockgth.structured.passage.LevelSums;
import blockgth.structured.passage.UpwardFlows;
import java.util.Arrays;
import java.util.Optional;

/**
 * The stationary distribution of M/G/1 type (Ramaswami, 1988), and the exact censored chain P^(N) =
 * T_N + U_N Qhat D_N of equation (3.4). Block s of Qhat D is G^(s+1), by Corollary 5.1, and by
 * Theorem 3.1 no augmentation is closer in l1.
 */
public final class Mg1Stationary {
  /** With unbounded jumps and a tolerance, this many levels are tried first. */
  private static final int FIRST_TRY = 128;

  /** From so many levels on, the next try costs far more than foreseeing whether any can fit. */
  private static final int FORESEEN_TRY = 8192;

  /** So many probes, two to an octave, find most of the mean excess of a power law. */
  private static final int FAR_PROBES = 16;

  private final Mg1Model model;
  private final GMatrix passage;
  private final UpwardFlows up;
  private final UpwardFlows fromZero;
  private final Matrix returning;

  private Mg1Stationary(Mg1Model model, long last) {
    this.model = model;
    passage = model.passage();
    up = passage.fold(model.blocks.law, last + 1);
    fromZero = passage.fold(model.zeroLaw, last + 1);
    returning = passage.returning(up.blocks);
  }

  /**
   * Returns the infinite chain's own probabilities.
   *
   * @param levelZero its probabilities at level 0, where the caller knows them
   */
  public static Solution of(
      Mg1Model model, LevelLimit limit, Optional<double[]> levelZero, Warnings warnings) {
    limit.requireRoom(model.firstSize, model.size);
    requireMean(model.blocks.jumps(0).excess, "MeanA");
    requireMean(model.zeroJumps(0).excess, "MeanB");
    Mg1Model stable = model.stablePart();
    // The blocks that are needed depend on the levels, which a tolerance leaves open at first.
    long exact = limit.isFixed() ? limit.last(model.size, true) : 0;
    for (; ; ) {
      Mg1Stationary solver = new Mg1Stationary(stable, exact);
      requireMean(solver.up.beyond, "MeanA");
      requireMean(solver.fromZero.beyond, "MeanB");
      boolean lumped = solver.up.lumped || solver.fromZero.lumped;
      long cap = limit.last(model.size, !lumped);
      long last = lumped ? Math.min(exact, cap) : cap;
      double[] known = levelZero.map(solver::fromLevelZero).orElseGet(solver::firstLevels);
      InfiniteLevels levels = solver.levels(known);
      Optional<Warnings> lastTry = last == cap ? Optional.of(warnings) : Optional.empty();
      Optional<Solution> solution =
          levels.probabilities("Ramaswami", limit, last, !levelZero.isPresent(), lastTry);
      if (!solution.isPresent()) {
        if (exact == FORESEEN_TRY) {
          solver.requireRoomToMeet(limit.extent, cap, levels);
        }
        exact = Math.min(cap, Math.max(FIRST_TRY, 4 * exact));
        continue;
      }
      long reached =
          (solution.get().matrix(Info.PROBABILITIES).cols() - (long) model.firstSize) / model.size;
      if (reached <= exact || solver.hasAllJumpsFor(reached)) {
        if (limit.wantsDecayRate) {
          solution.get().with(Info.DECAY_RATE, lumped ? Double.NaN : solver.decayRate(known));
        }
        return described(model, solution.get());
      }
      exact = reached;
    }
  }

  public static Solution censored(Mg1Model model, long last, boolean withMatrix) {
    int n = LevelLimit.requireRoom(model.firstSize, model.size, last, withMatrix ? 1 : 0);

    Mg1Stationary solver = new Mg1Stationary(model.stablePart(), n);
    Solution solution = solver.levels(solver.firstLevels()).censored("exact censoring", n);
    if (withMatrix) {
      Mg1Stationary whole = solver.model == model ? solver : new Mg1Stationary(model, n);
      solution.with(Info.MATRIX, whole.censoredMatrix(n));
    }
    return described(model, solution);
  }

  /** Returns the rate of decay of the repeating rows, in the phases that the chain starts in. */
  public static double decayRate(Mg1Model model) {
    double[] entering = new double[model.size];
    model.starts.get(model.firstSize, model.firstSize + model.size).stream()
        .forEach(phase -> entering[phase] = 1);
    UpwardFlows none = UpwardFlows.bounded(BlockRow.zeros(1, model.size, 0));
    return DecayRate.of(model.stablePart().passage(), entering, none, new double[1]);
  }

  /** Returns the probability of each phase, over all levels above 0. */
  public static double[] phaseMasses(Mg1Model model) {
    Mg1Stationary solver = new Mg1Stationary(model.stablePart(), 1);
    return solver.levels(solver.firstLevels()).phaseMasses();
  }

  /** Returns the raw moments of the level as a row; NaN where a heavy tail leaves them open. */
  public static Matrix moments(Mg1Model model, LevelLimit limit) {
    if (model.blocks.jumps(0).secondExcess().isPresent()
        && model.zeroJumps(0).secondExcess().isPresent()) {
      return of(model, limit, Optional.empty(), new Warnings()).matrix(Info.LEVEL_MOMENTS);
    }
    return Matrix.zeros(1, limit.moments).scaleInPlace(Double.NaN);
  }

  /** Throws if the far jumps alone leave too much mass above all the levels that the heap holds. */
  private void requireRoomToMeet(Extent extent, long cap, InfiniteLevels levels) {
    // Each level needs a block of the jumps that have no end.
    double numbers = (double) (up.lumped ? model.size : model.firstSize) * model.size;
    long room = (long) (Memory.heapMegabytes() / Memory.megabytes(1e6 * numbers) * 1e6);
    if (cap <= room) {
      return;
    }
    Solution first = levels.censored("", FORESEEN_TRY);
    Matrix pi = first.matrix(Info.PROBABILITIES);
    double[] zero = pi.columns(0, model.firstSize).copyOfRow(0);
    double[] repeating =
        new BlockRow(pi.columns(model.firstSize, FORESEEN_TRY * model.size), model.size)
            .sum()
            .copyOfRow(0);
    // Each level that a jump passes must be come down again.
    double descents =
        passedAbove(room, model.zeroLaw, zero) + passedAbove(room, model.blocks.law, repeating);
    double mass = descents * (1 - first.number(Info.TAIL_MASS)) / model.blocks.step.largestRowSum();
    if (mass > 0 && !extent.isMetBy(mass)) {
      throw Memory.shortage(Messages.fill("Meeting the tolerance needs more than {} levels", room));
    }
  }

  /** Returns a lower bound on the rate at which jumps pass levels beyond a distance. */
  private static double passedAbove(long distance, JumpLaw law, double[] sources) {
    double rate = 0;
    long near = distance;
    for (int probe = 0; probe < FAR_PROBES; probe++) {
      long far = near + near / 2;
      rate +=
          (double) (far - near)
              * law.sumAbove(far).map(sum -> Vectors.dot(sources, sum.rowSums())).orElse(0.0);
      near = far;
    }
    return rate;
  }

  private boolean hasAllJumpsFor(long level) {
    return model.blocks.jumps(level + 1).longest() == up.blocks.count()
        && model.zeroJumps(level + 1).longest() == fromZero.blocks.count();
  }

  private static void requireMean(Matrix excess, String name) {
    if (Double.isNaN(excess.get(0, 0))) {
      throw error("needsTail.mean", name);
    }
  }

  private static Solution described(Mg1Model model, Solution solution) {
    return solution.with(Info.G, model.passage().g).with(Info.DRIFT, model.drift());
  }

  /** Only the phases that have probability count, and those that the flows from them lead to. */
  private double decayRate(double[] known) {
    double[] zero = Arrays.copyOf(known, model.firstSize);
    double[] entering = Products.of(zero, fromZero.blocks.sum());
    return DecayRate.of(passage, entering, passage.foldFarthest(model.zeroLaw), zero);
  }

  private Matrix firstTwoLevels() {
    Matrix one = Products.addTo(model.one.copy(), up.blocks.block(0), passage.g);
    return BoundarySolver.join(model.zero, fromZero.blocks.block(0), model.boundary, one);
  }

  private double[] firstLevels() {
    return BoundarySolver.stationary(firstTwoLevels());
  }

  private double[] fromLevelZero(double[] zero) {
    if (zero.length != model.firstSize || Arrays.stream(zero).anyMatch(p -> !(p >= 0 && p <= 1))) {
      throw error("badOption.piZero", model.firstSize);
    }
    double[] known = Arrays.copyOf(zero, zero.length + model.size);
    double[] inflow = Products.of(zero, fromZero.blocks.block(0));
    Products.addTo(
        known, zero.length, inflow, MMatrix.inverse(returning, model.boundary.rowSums()));
    return known;
  }

  private InfiniteLevels levels(double[] known) {
    Matrix visits = passage.visits(up.blocks);
    Matrix above = up.totalAbove(0);
    Matrix sums = above;
    if (above.isFinite()) {
      Matrix weights = above.copy().addInPlace(returning);
      sums =
          LevelSums.inverse(
              weights, passage.g, Vectors.ones(model.size), passage.phases, above, visits);
    }
    return new InfiniteLevels(known, fromZero, up, Optional.of(visits), sums)
        .foldedBy(passage.g)
        .inGroupsOf(model.blocks.levelsPerGroup);
  }

  private Matrix censoredMatrix(int last) {
    if (last == 0) {
      return BoundarySolver.censored(firstTwoLevels(), model.blocks.time, model.firstSize);
    }
    BlockRow above = up.blocks.range(0, last);
    BlockRow overflow = BlockRow.zeros(model.size, model.size, above.count());
    for (int k = 0; k < above.count(); k++) {
      Products.addTo(overflow.block(k), above.block(k), passage.g);
    }
    Matrix zeroOverflow = Products.of(fromZero.blocks.blockOrZero(last), passage.g);
    AugmentedChain.Overflow returns =
        (distance, jumps, passing) -> overflow.range(distance, (long) distance + passing.count());
    return new AugmentedChain(model, last, returns, zeroOverflow).matrix();
  }
}
