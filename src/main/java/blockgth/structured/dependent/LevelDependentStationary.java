package blockgth.structured.dependent;

import blockgth.info.Info;
import blockgth.result.Solution;
import blockgth.runtime.Warnings;
import blockgth.structured.levels.Extent;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The distribution of a chain whose rows never repeat, whether blocks or events give it. The cut is
 * raised until it matters to no level that is returned, and the mass beyond it is negligible.
 */
public final class LevelDependentStationary {
  private LevelDependentStationary() {}

  /** Takes how many levels to return of an infinite chain, and of one that turns out finite. */
  public static Solution of(
      Cut cut, LevelLimit limit, Optional<LevelLimit> ifFinite, Warnings warnings) {

    for (Optional<Estimate> last = Optional.empty(); ; ) {
      Optional<RuntimeException> fault = cut.raise(last);
      if (cut.isClosed()) {
        return finite(
            cut,
            ifFinite.orElse(
                new LevelLimit(Extent.upTo(cut.level() - 1L), limit.moments, limit.wantsDecayRate)),
            warnings);
      }
      // A faulty level may lie so far out that nothing depends on it.
      int[] sizes = IntStream.range(0, cut.level()).map(cut::size).toArray();
      Estimate estimate =
          new Estimate(
              cut.weights(),
              sizes,
              cut.span(),
              cut.finite(),
              limit,
              !fault.isPresent() && cut.isLast());
      if (estimate.last < cut.level() - cut.span()
          && estimate.isTailNegligible()
          && cut.isHarmless(
              estimate, estimate.isLastChance ? Estimate.TOLERABLE : Estimate.NEGLIGIBLE)
          && (fault.isPresent() || !cut.hidesMore(estimate))) {
        return infinite(cut, estimate, limit, warnings);
      }
      LevelRow.raise(fault);
      last = Optional.of(estimate);
    }
  }

  private static Solution infinite(
      Cut cut, Estimate estimate, LevelLimit limit, Warnings warnings) {
    double[] moments = new double[Math.max(1, limit.moments)];
    Arrays.setAll(moments, k -> estimate.knownMoment(k + 1));
    String method = method(cut) + ", with the tail estimated from the levels seen";
    Solution solution =
        estimate
            .levels
            .upTo(estimate.last, method, moments, limit, warnings)
            .with(Info.DRIFT, cut.drift());
    return limit.wantsDecayRate
        ? solution.with(Info.DECAY_RATE, cut.decayRate(estimate))
        : solution;
  }

  static Solution finite(Cut cut, LevelLimit limit, Warnings warnings) {
    long cap = limit.last(1, true);
    int count = (int) Math.max(cut.level(), limit.isFixed() ? cap + 1 : 0);
    int[] sizes = IntStream.range(0, count).map(cut::size).toArray();
    LevelMasses levels =
        new LevelMasses(
            Arrays.copyOf(cut.weights().normalized(), Arrays.stream(sizes).sum()), sizes, 0);
    double[] moments = new double[Math.max(1, limit.moments)];
    Arrays.setAll(moments, k -> levels.moment(k + 1, 0, cut.level()));
    String method = method(cut) + " on a chain that is finite";
    Solution solution =
        levels.upTo((int) levels.lastWanted(limit, cap), method, moments, limit, warnings);
    return limit.wantsDecayRate ? solution.with(Info.DECAY_RATE, 0) : solution;
  }

  private static String method(Cut cut) {
    return cut.finite().isPresent() ? "the sparse solver" : "upward block GTH";
  }
}
