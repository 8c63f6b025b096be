package blockgth.structured.passage;

import blockgth.structured.blocks.JumpBlocks;
import blockgth.structured.blocks.RepeatingRows;
import java.util.Optional;

/**
 * Chooses how to find G or R. Doubling solves every equation; each other method takes over where it
 * is quicker, by the factor that its class gives.
 */
public final class MethodChoice {
  /** Longer jumps are first tried as one lump, since most powers of G have settled by then. */
  public static final int FIRST_MARGIN = 128;

  /** Smaller blocks gain little, and can afford the care that doubling takes of critical phases. */
  private static final int LARGE_BLOCKS = 64;

  /** A step of Newton's method takes the sixth power of the phases in time. */
  private static final int MOST_PHASES_FOR_NEWTON = 48;

  /** An algorithm, which returns nothing if it is not for the equation or does not settle. */
  interface Method {
    Optional<Minimal> solve(Equation equation);
  }

  private MethodChoice() {}

  /** Solves with no more of the long jumps than it takes. */
  static Minimal solve(RepeatingRows rows, boolean isForR) {
    for (int margin = FIRST_MARGIN; ; margin *= 4) {
      JumpBlocks all = rows.law.jumps(0, margin);
      Optional<Minimal> found =
          Optional.of(new Equation(rows, all.shortened(margin + 1), isForR))
              .filter(Equation::keepsDrift)
              .map(MethodChoice::ofShortJumps);
      if (found.isPresent() && found.get().isExact(margin)) {
        return found.get();
      } else if (all.lumped) {
        return FarJumpIteration.solve(
            new Equation(rows, all, false), found, MethodChoice::ofShortJumps);
      }
      // Newton's method is linear in the jumps, and the next doubling has four times as many.
      if (all.longest() > 2 * margin
          && rows.size <= Math.min(MOST_PHASES_FOR_NEWTON, margin / 16)) {
        found = NewtonIteration.solve(new Equation(rows, all, isForR));
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
  }

  static Minimal ofShortJumps(Equation equation) {
    boolean isLarge = equation.rows.size >= LARGE_BLOCKS;
    Optional<Minimal> found =
        isLarge || equation.rows.levelsPerGroup == 1
            ? FirstRowIteration.solve(equation)
            : Optional.empty();
    if (isLarge && !found.isPresent()) {
      found = CyclicReduction.solve(equation);
    }
    return found.orElseGet(() -> IntervalExits.solve(equation).get());
  }
}
