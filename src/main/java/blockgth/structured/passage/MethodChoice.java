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

  /** With fewer phases, the products that a shift saves are a small part of the call. */
  private static final int SMALLEST_FOR_SHIFT = 128;

  /** A step of Newton's method takes the sixth power of the phases in time. */
  private static final int MOST_PHASES_FOR_NEWTON = 48;

  /**
   * Doubling is quick enough for shorter jumps, with as many phases as Newton's method can beat.
   */
  private static final int SHORTEST_FOR_NEWTON = 64;

  /**
   * The precise residuals cost as much per block as the derivative of so many phases. Empirical.
   */
  private static final int PRECISE_COST = 30;

  /** An algorithm, which returns nothing if it is not for the equation or does not settle. */
  interface Method {
    Optional<Minimal> solve(Equation equation);
  }

  private MethodChoice() {}

  /** Solves with no more of the long jumps than it takes. */
  static Minimal solve(RepeatingRows rows, boolean isForR) {
    boolean triedNewton = false;
    for (int margin = FIRST_MARGIN; ; margin *= 4) {
      JumpBlocks all = rows.law.jumps(0, margin);
      if (!triedNewton && !all.lumped && suitsNewton(rows, all, isForR, margin)) {
        triedNewton = true;
        Optional<Minimal> found = NewtonIteration.solve(new Equation(rows, all, isForR));
        if (found.isPresent()) {
          return found.get();
        }
      }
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
    }
  }

  /** Newton's method is linear in the jumps, where doubling up to the margin takes their square. */
  private static boolean suitsNewton(
      RepeatingRows rows, JumpBlocks all, boolean isForR, int margin) {
    double size = rows.size;
    double doubled = Math.min(all.longest(), margin);
    if (size > MOST_PHASES_FOR_NEWTON || (margin == FIRST_MARGIN && !isForR)) {
      return false;
    } else if (margin > FIRST_MARGIN && 2 * doubled > margin && size <= margin / 64.0) {
      return true;
    }
    // It finds what never comes back only as a difference, which a smaller gain is not worth.
    double newton = size * size * size + all.longest() * (size + PRECISE_COST);
    return doubled >= SHORTEST_FOR_NEWTON
        && newton < doubled * doubled * (isForR ? 2 : 0.5)
        && new Equation(rows, all, isForR).returnsSurely();
  }

  static Minimal ofShortJumps(Equation equation) {
    boolean isLarge = equation.rows.size >= LARGE_BLOCKS;
    Optional<Minimal> found =
        isLarge || equation.rows.levelsPerGroup == 1
            ? FirstRowIteration.solve(equation)
            : Optional.empty();
    if (equation.rows.size >= SMALLEST_FOR_SHIFT && !found.isPresent()) {
      found = ShiftedIteration.solve(equation);
    }
    if (isLarge && !found.isPresent()) {
      found = CyclicReduction.solve(equation);
    }
    return found.orElseGet(() -> IntervalExits.solve(equation).get());
  }
}
