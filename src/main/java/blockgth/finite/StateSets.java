package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.finite.rates.Rates;
import blockgth.input.Tolerances;
import blockgth.linalg.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Checks the sets of states and the starts that questions about a finite chain name. */
public final class StateSets {
  private StateSets() {}

  /** Returns the set, after throwing unless it is a nonempty part of the chain. */
  static BitSet checked(String name, int[] states, int size) {
    if (states.length == 0) {
      throw error("badSize.emptySet", name);
    }
    BitSet set = new BitSet(size);
    for (int k = 0; k < states.length; k++) {
      if (states[k] < 0 || states[k] >= size) {

        throw error("badInput.noState", k, name.replace("The ", "the "), size);
      }
      set.set(states[k]);
    }
    return set;
  }

  /** Returns the given set, or else all absorbing states, the outside among them. */
  public static BitSet target(FiniteModel model, Optional<int[]> given) {
    if (given.isPresent()) {
      return checked("The target", given.get(), model.size());
    }
    BitSet absorbing = absorbing(model.rates());
    if (absorbing.isEmpty()) {
      throw error("badInput.noAbsorbing");
    }
    return absorbing;
  }

  static BitSet absorbing(Rates rates) {
    boolean[] moves = new boolean[rates.size()];
    rates.forEach((i, j, rate) -> moves[i] = true);
    BitSet absorbing = new BitSet(moves.length);
    for (int i = 0; i < moves.length; i++) {
      if (!moves[i]) {
        absorbing.set(i);
      }
    }
    return absorbing;
  }

  public static double[] startAt(int state, int size) {
    double[] start = new double[size];
    start[checked("The start", new int[] {state}, size).nextSetBit(0)] = 1;
    return start;
  }

  /** Returns a copy of a start that sums to 1, after throwing unless it nearly does. */
  public static double[] distribution(double[] start, int size) {
    if (start.length != size) {

      throw error("badSize.start", start.length, size);
    } else if (!Tolerances.isDistribution(start)) {
      throw error("badInput.start", Vectors.sum(start), Arrays.stream(start).min().orElse(0));
    }
    return Vectors.divideInPlace(start.clone(), Vectors.sum(start));
  }

  static BitSet complement(BitSet set, int size) {
    BitSet others = (BitSet) set.clone();
    others.flip(0, size);
    return others;
  }
}
