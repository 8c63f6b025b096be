package blockgth.structured.dependent;

import blockgth.linalg.wide.WideVector;
import java.util.Optional;

/**
 * A chain without a last level, of which the levels below a cut have been read. It knows how to
 * raise that cut and to solve what lies below; {@link LevelDependentStationary} decides when that
 * suffices.
 */
public interface Cut {
  /**
   * Reads further, by as much as the last estimate asks for and is affordable. Throws if that is
   * hopeless. Returns a fault that stopped it, which counts only if the result depends on that
   * level.
   */
  Optional<RuntimeException> raise(Optional<Estimate> last);

  /** Returns the lowest level that is cut off. */
  int level();

  /** Returns whether the chain has turned out never to reach the cut. */
  boolean isClosed();

  /** Returns whether the cut cannot be raised again. */
  boolean isLast();

  int size(int level);

  /** Returns the fewest levels over which the masses show their trend. */
  int span();

  /** Returns the finite chain below the cut, unless the levels are eliminated one by one. */
  Optional<FiniteCut> finite();

  /** Returns a multiple of the stationary vector below the cut, in order of level. */
  WideVector weights();

  /**
   * Returns whether what happens above the cut moves no returned probability by the given share.
   */
  boolean isHarmless(Estimate estimate, double allowed);

  /**
   * Looks beyond a cut that seems to suffice, and returns whether it found something that counts.
   */
  boolean hidesMore(Estimate estimate);

  /** Returns the mean change of level at the cut. */
  double drift();

  double decayRate(Estimate estimate);
}
