package blockgth.events;

import static blockgth.runtime.Messages.error;

import blockgth.finite.FiniteModel;
import blockgth.finite.StateSets;
import blockgth.finite.TransientDistribution;
import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.linalg.Indices;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.result.Solution;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import blockgth.structured.dependent.FiniteCut;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The distribution at given times of a model without bounds, by finite state projection (Munsky and
 * Khammash, 2006). The chain stops where it leaves the kept states, so no entry is too large, and
 * the stopped mass is all that they lack.
 *
 * <p>The states are kept within a range for each variable and for their sum, each measured from the
 * start. Only the sides through which mass is lost move out.
 */
public final class EventTransient {
  /** What a user gets who names no tolerance. */
  public static final double DEFAULT_TOLERANCE = 1e-12;

  /** The states of the first try, and how many times as many each further one has at most. */
  private static final int FIRST_STATES = 64;

  private static final double GROWTH = 3;

  /** So many steps per state of the longest side carry most of the mass out, if it drifts. */
  private static final int PILOT_STEPS = 3;

  /** A side stays if it loses less than this share of what the worst one does. */
  private static final double MINOR_LOSS = 1e-4;

  /** Covers the rounding of the stopped mass, which has its leading digits like any probability. */
  private static final double ROUNDED_UP = 1 + 1e-9;

  /**
   * A loss that no longer falls although the events have come to number this many may be an
   * explosion.
   */
  private static final double EXPLOSIVE_STEPS = 1e6;

  private final EventSystem system;
  private final double[] times;
  private final double tolerance;
  private StateSearch search;

  /**
   * How far each side lies from the start: below and above for each variable, then for their sum.
   */
  private final double[] sides;

  private EventTransient(EventSystem system, double[] times, double tolerance, Warnings warnings) {
    this.system = system;
    this.times = times;
    this.tolerance = tolerance;
    search = new StateSearch(system, false, warnings);
    sides = new double[2 * system.start.length + 2];
  }

  /** Returns the fields PROBABILITIES, with one row per time, STATES, LOST_MASS and RATE. */
  public static Solution of(
      EventSystem system, double[] times, double tolerance, Warnings warnings) {
    return new EventTransient(system, times, tolerance, warnings).solve();
  }

  private Solution solve() {
    double[] unknown = Vectors.ones(sides.length);
    widen(
        unknown,
        Arrays.stream(unknown).map(one -> Double.POSITIVE_INFINITY).toArray(),
        FIRST_STATES);
    double[] earlierSides = new double[sides.length];
    double[] earlier = unknown;
    double earlierLoss = 1;
    boolean mayExplode = true;
    for (; ; ) {
      int[] kept = search.expanded.stream().toArray();
      Solution solution = solveWithin(kept, earlierLoss > 0.5);
      Matrix stopped = solution.matrix(Info.PROBABILITIES).columns(kept.length, sides.length + 1);
      Matrix lost = Matrix.column(stopped.rowSums()).scaleInPlace(ROUNDED_UP);
      double loss = lost.largestRowSum();
      if (loss < tolerance) {
        return described(solution, kept).with(Info.LOST_MASS, lost);
      } else if (search.fault.isPresent()) {
        throw search.fault.get();
      }
      double[] losses = stopped.transposed().rowSums();
      double[] goals = new double[sides.length];
      // Where the loss would be small enough, if it went on falling as it has.
      for (int side = 0; side < sides.length; side++) {
        double slope = Math.log(earlier[side] / losses[side]) / (sides[side] - earlierSides[side]);
        goals[side] =
            slope > 0 && Double.isFinite(slope)
                ? sides[side] + 1 + Math.log(losses[side] * sides.length / tolerance) / slope
                : Double.POSITIVE_INFINITY;
      }
      if (mayExplode
          && loss > 0.98 * earlierLoss
          && solution.number(Info.RATE) * Vectors.max(times) > EXPLOSIVE_STEPS) {
        mayExplode = false;
        if (growsEverFaster()) {
          int side =
              IntStream.range(0, sides.length - 2).reduce(0, (j, k) -> sides[k] > sides[j] ? k : j);
          throw error(
              "noConvergence.explodes",
              system.variable(side / 2),
              kept.length,
              Messages.rounded(loss),
              Vectors.max(times));
        }
      }
      earlierLoss = loss;
      earlier = losses;
      earlierSides = sides.clone();
      widen(losses, goals, GROWTH * kept.length);
    }
  }

  /** Returns whether, far beyond the kept states, the drift still outgrows the level itself. */
  private boolean growsEverFaster() {
    StateSearch scout = new StateSearch(system, false, new Warnings());
    for (int bound = 1;
        scout.states.count() < FiniteCut.FEWEST_STATES
            && scout.lowestBeyond().isPresent()
            && !scout.fault.isPresent(); ) {
      int higher =
          (int)
              Math.min(
                  Integer.MAX_VALUE, Math.max(bound * 1.25, scout.lowestBeyond().getAsInt()) + 1);
      scout = scout.widenedTo((state, level) -> level < higher);
      bound = higher;
    }
    StateSearch far = scout;
    double[] drifts = far.drifts();
    int top = far.expanded.stream().map(far::level).max().orElse(0);
    IntToDoubleFunction steepest =
        highest ->
            far.expanded.stream()
                .filter(i -> far.level(i) > highest / 2 && far.level(i) <= highest)
                .mapToDouble(i -> drifts[i] / far.level(i))
                .max()
                .orElse(Double.NaN);
    return far.expanded.cardinality() < far.states.count()
        && steepest.applyAsDouble(top) > 1.5 * Math.max(0, steepest.applyAsDouble(top / 4));
  }

  /**
   * Moves the sides that lose mass towards their goals, in steps, until about so many states are
   * kept.
   */
  private void widen(double[] losses, double[] goals, double states) {
    double least = Math.max(MINOR_LOSS * Vectors.max(losses), tolerance / sides.length / 2);
    int[] moving = IntStream.range(0, sides.length).filter(side -> losses[side] >= least).toArray();
    int first = search.expanded.cardinality();
    // Each step adds about a fifth to the states. One that adds none has met another side, or a
    // long jump.
    double share = 1.0 / 4 / Math.min(moving.length, system.start.length);
    for (int count = first, before = -1;
        (count > before || count == first)
            && count < states
            && !search.fault.isPresent()
            && Arrays.stream(moving).anyMatch(side -> sides[side] < goals[side]); ) {
      before = count;
      Arrays.stream(moving)
          .forEach(
              side ->
                  sides[side] = Math.ceil(Math.min(goals[side], sides[side] * (1 + share) + 1)));
      search = search.widenedTo((state, level) -> sidePassed(state) == sides.length);
      count = search.expanded.cardinality();
      if (count == first && !waitsBeyond(moving)) {
        return;
      }
    }
  }

  /** Returns whether some state still waits beyond one of the given sides. */
  private boolean waitsBeyond(int[] moving) {
    int[] state = new int[system.start.length];
    return IntStream.range(0, search.states.count())
        .filter(i -> !search.expanded.get(i))
        .anyMatch(i -> Arrays.binarySearch(moving, sidePassed(search.states.read(i, state))) >= 0);
  }

  /** Returns the first side that a state lies beyond, or their number if there is none. */
  private int sidePassed(int[] state) {
    long sum = 0;
    // The sum of one variable would only stand in that variable's way.
    for (int k = 0; k < state.length + (state.length > 1 ? 1 : 0); k++) {
      long offset = k < state.length ? (long) state[k] - system.start[k] : sum;
      sum += offset;
      if (Math.abs(offset) > sides[2 * k + (offset > 0 ? 1 : 0)]) {
        return 2 * k + (offset > 0 ? 1 : 0);
      }
    }
    return sides.length;
  }

  /** After the kept states come one absorbing state per side, and one for those with a fault. */
  private Solution solveWithin(int[] kept, boolean isDoubtful) {
    int[] placeOf = Indices.placesIn(kept, search.states.count());
    int[] state = new int[system.start.length];
    Arrays.setAll(
        placeOf,
        i -> placeOf[i] >= 0 ? placeOf[i] : kept.length + sidePassed(search.states.read(i, state)));
    int size = kept.length + sides.length + 1;
    FiniteModel model = FiniteModel.derived(EventChain.matrix(search, placeOf, size), system.time);
    Function<double[], Solution> at =
        own ->
            TransientDistribution.of(
                model, StateSets.startAt(placeOf[0], size), own, Optional.empty(), false);
    // Where the mass runs straight out, a short time shows that, and saves the steps of the long
    // one.
    double rate = system.time == Time.DISCRETE ? 1 : Vectors.max(model.rates().sparse().rowSums());
    double early = PILOT_STEPS * Vectors.max(sides) / rate;
    if (isDoubtful && 2 * early < Vectors.max(times)) {
      Solution pilot = at.apply(new double[] {early});
      if (pilot.matrix(Info.PROBABILITIES).columns(0, kept.length).rowSum(0)
          < Math.min(0.5, 1 - tolerance) / 2) {
        return pilot;
      }
    }
    return at.apply(times);
  }

  /** The states stay in the order in which they were found, so that the start is the first. */
  private Solution described(Solution solution, int[] kept) {
    Matrix x = solution.matrix(Info.PROBABILITIES).columns(0, kept.length);
    return solution.with(Info.PROBABILITIES, x).with(Info.STATES, search.states.toMatrix(kept));
  }
}
