package blockgth.structured.dependent;

import static blockgth.runtime.Messages.error;

import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import blockgth.runtime.Memory;
import blockgth.runtime.Messages;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The cut through a chain that is given by its blocks. Narrow or full levels are eliminated as they
 * arrive; large sparse ones, and jumps without a bound, go to the finite solver.
 */
public final class BlockCut implements Cut {
  /** Fewer levels show no trend, and cost no more to evaluate. Empirical. */
  private static final int FIRST_CUT = 48;

  /** Without 'MaxLevels', the factors fill at most so many doubles, and half of the heap. */
  private static final double MOST_STORED = 2.5e8;

  /** Jumps without a bound take calls by the square of the levels; so many take minutes. */
  private static final double MOST_CALLS = 2e7;

  /** A chain that rises up to the horizon is followed for so many states, in case it ends. */
  private static final int HOPELESS_STATES = 1 << 17;

  /** A phase that rises but has not been entered is watched for so many states. */
  private static final int WATCHED_STATES = 1 << 13;

  /** Beyond this, a function whose cost grows with the level could take minutes for one probe. */
  private static final int FARTHEST_HORIZON = 1 << 26;

  /** A probe of unbounded jumps down takes a call per level below it. */
  private static final int UNBOUNDED_HORIZON = 1 << 10;

  /** Once the levels that can be afforded are only so many times the cut, their end is foreseen. */
  private static final int FORESIGHT = 12;

  private final LevelRows rows;
  private final long cap;
  private final long first;
  private long patience;

  /** Absent once the finite solver has taken over. */
  Optional<UpwardElimination> elimination;

  private final BlockTransitions transitions;
  private Optional<WideVector> weights = Optional.empty();

  /** The latest probes, and the level that they say must be passed. */
  private Optional<FarDrift> far = Optional.empty();

  private long mustPass;
  private boolean hasForeseen;

  public BlockCut(LevelRows rows, LevelLimit limit) {
    this.rows = rows;
    LevelRow.raise(rows.row(0).firstFault());
    elimination =
        rows.source.isBounded() ? Optional.of(new UpwardElimination(rows)) : Optional.empty();
    transitions = new BlockTransitions(rows);
    cap = limit.last(rows.size(0), true);
    limit.requireRoom(rows.size(0), 1);
    patience = limit.isFixed() ? Math.max(cap, LevelLimit.defaultCap(rows.size(0), true)) : cap;
    first = FIRST_CUT + 2L * rows.reach() + (limit.isFixed() ? cap : 0);
  }

  @Override
  public Optional<RuntimeException> raise(Optional<Estimate> last) {
    for (long cut = last.map(this::nextCut).orElse(first); ; ) {
      Optional<RuntimeException> fault = advanceTo(cut);
      if (isClosed()) {
        return Optional.empty();
      } else if (fault.isPresent()) {
        LevelRow.raise(fault.filter(any -> level() <= 3 * rows.reach() || level() < mustPass));
        return fault;
      }
      boolean isLong = level() >= patience || rows.work() >= HOPELESS_STATES;
      if (isLong && !far.isPresent()) {
        probe();
      }
      boolean isEndless = far.filter(own -> own.isEndless).isPresent();
      if (isEndless && (isLong || isFull())) {
        String cure = far.get().isSlowing ? " " + Messages.text("cure.slowing") : "";
        throw error("noConvergence.rises", level(), drift(), horizon(), cure);
      }
      // Levels that shrink could fit after all, so the room must be short by half.
      if (isLong && far.get().lastRising > 2 * levelsThatFit()) {
        throw error("noConvergence.notFallen", level(), drift());
      }
      patience = isEndless ? patience : Math.max(patience, 2 * mustPass);
      // While the mass still grows, or will again, an estimate would be in vain.
      if (level() >= patience
          || isFull()
          || (level() >= mustPass
              && !Arrays.stream(driftByPhase()).allMatch(change -> change > 0))) {
        return Optional.empty();
      }
      cut =
          Math.min(
              patience,
              level() + Math.max(FIRST_CUT / 2, level() / (elimination.isPresent() ? 64 : 4)));
    }
  }

  /** Mass that falls is followed beyond the cap, since the levels below it need that. */
  private long nextCut(Estimate last) {
    int cut = level();
    double calls =
        rows.source.calls() * Math.pow(last.neededLevel() / cut, rows.source.isBounded() ? 0 : 2);
    boolean isOutOfReach =
        !rows.source.isBounded()
            && rows.source.calls() > MOST_CALLS / 64
            && calls > 4 * MOST_CALLS
            && last.growthBelow(cut / 2) - last.growthBelow(cut) < 1.0 / cut;
    if (isLast() || isOutOfReach || (cut >= patience && !last.falls()) || fallsTooSlowly(last)) {
      boolean falls = last.falls() && cut >= mustPass;
      throw error(falls ? "noConvergence.fallsSlowly" : "noConvergence.notFallen", cut, drift());
    }
    // The decay often quickens, so a step goes only part of the way. A new solve must repay its
    // cost.
    double step =
        elimination.isPresent()
            ? Math.max(
                Math.max(FIRST_CUT / 2.0, cut / 32.0),
                Math.min(cut / 6.0, 0.7 * (last.neededLevel() - cut)))
            : Math.max(
                cut * FiniteCut.GAP / (1 - FiniteCut.GAP) + 1,
                Math.min(cut * 0.6, last.neededLevel() - cut + 1));
    long further = cut + (transitions.isOutdated() ? 0 : (long) step);
    return cut < patience ? Math.min(further, patience) : further;
  }

  /** Returns whether the trend and the probes agree that the mass outlasts the last cut by far. */
  private boolean fallsTooSlowly(Estimate last) {
    if (hasForeseen || !elimination.isPresent() || !last.falls()) {
      return false;
    }
    double end = Math.min((double) lastCut(), levelsThatFit());
    // Half the decay per level that would just suffice.
    double needed = Math.log(Estimate.TOLERABLE / Math.min(1, last.beyond)) / (end - level()) / 2;
    if (end > (double) FORESIGHT * level()
        || end <= rows.unread()
        || last.growthBelow(level()) <= needed) {
      return false;
    }
    probe();
    // A rise further out moves the last cut, and with it the time to look again.
    hasForeseen = 2 * mustPass <= patience;
    return hasForeseen && FarDecay.staysAbove(rows, reachedPhases(), (int) end, Math.exp(needed));
  }

  private Optional<RuntimeException> advanceTo(long level) {
    weights = Optional.empty();
    if (elimination.isPresent()) {
      Optional<RuntimeException> fault = elimination.get().advanceTo(level, rows::isSparse);
      if (fault.isPresent() || isClosed() || !rows.isSparse()) {
        return fault;
      }
      elimination = Optional.empty();
    }
    return transitions.advanceTo(level);
  }

  @Override
  public int level() {
    return elimination
        .map(own -> own.next() + (own.isClosed() ? 1 : 0))
        .orElse(transitions.level());
  }

  @Override
  public boolean isClosed() {
    return elimination.map(UpwardElimination::isClosed).orElseGet(transitions::isClosed);
  }

  @Override
  public boolean isLast() {
    return level() >= lastCut() || isFull();
  }

  private long lastCut() {
    return 2 * patience + 1000;
  }

  /** Returns how many levels the room holds, if the later ones are like those so far. */
  private double levelsThatFit() {
    return elimination
        .map(own -> level() * room() / own.front.stored())
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double room() {
    return Math.min(MOST_STORED, Memory.heapMegabytes() * (1 << 20) / Double.BYTES / 2);
  }

  private boolean isFull() {
    return elimination.map(own -> own.front.stored()).orElse(rows.numbers()) > room()
        || (!rows.source.isBounded() && rows.source.calls() > MOST_CALLS);
  }

  @Override
  public int size(int level) {
    return rows.size(Math.min(level, Math.max(0, level() - 1)));
  }

  @Override
  public int span() {
    return rows.reach();
  }

  @Override
  public Optional<FiniteCut> finite() {
    return elimination.isPresent() ? Optional.empty() : Optional.of(transitions.finite());
  }

  @Override
  public WideVector weights() {
    if (!weights.isPresent()) {
      int count = rows.start(level());
      weights =
          Optional.of(
              elimination
                  .map(UpwardElimination::weights)
                  .orElseGet(() -> transitions.finite().weights())
                  .gather(Vectors.range(0, count), 0, count));
    }
    return weights.get();
  }

  @Override
  public boolean isHarmless(Estimate estimate, double allowed) {
    return level() >= mustPass
        && elimination
            .map(own -> own.forgetsReentry(estimate, allowed))
            .orElseGet(() -> transitions.finite().isHarmless(estimate.last, allowed));
  }

  @Override
  public boolean hidesMore(Estimate estimate) {
    if (transitions.lengthensJumps(estimate.last)) {
      return true;
    }
    probe();
    return mustPass > level();
  }

  @Override
  public double drift() {
    int cut = level();
    int size = rows.size(cut);
    double[] shares = Vectors.divideInPlace(Vectors.ones(size), size);
    if (rows.row(cut).down > 0 && size > 1 && size == rows.size(cut - 1)) {
      WideVector top =
          weights().gather(Vectors.range(rows.start(cut - 1), rows.start(cut)), 0, size);
      shares = top.hasPositiveEntry() ? top.normalized() : shares;
    }
    return Vectors.dot(shares, driftByPhase());
  }

  @Override
  public double decayRate(Estimate estimate) {
    if (!elimination.isPresent() || far.filter(own -> own.grows).isPresent()) {
      return estimate.decayRate();
    }
    return far.filter(own -> own.seesHorizon).isPresent()
        ? FarDecay.ofRows(rows, reachedPhases(), horizon())
        : Double.NaN;
  }

  private double[] driftByPhase() {
    return rows.row(level()).jumpMoment(1);
  }

  private void probe() {
    far = Optional.of(new FarDrift(rows, reachedPhases(), horizon()));
    mustPass =
        Math.max(far.get().end, far.get().risesUnreached ? WATCHED_STATES / rows.size(level()) : 0);
  }

  private BitSet reachedPhases() {
    return elimination
        .map(own -> own.reachability.phases(level() - rows.reach(), level()))
        .orElseGet(transitions::reachedPhases);
  }

  private int horizon() {
    long least =
        rows.source.isDownUnbounded
            ? UNBOUNDED_HORIZON
            : Math.max(Probes.HORIZON, Math.min(FARTHEST_HORIZON, cap));
    return (int) Math.max(2L * rows.unread(), least);
  }
}
