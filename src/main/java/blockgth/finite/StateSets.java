package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.finite.rates.Rates;
import blockgth.input.Tolerances;
import blockgth.linalg.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks the sets of states and the starts that questions about a finite chain name. */
public final class StateSets {
  private StateSets() {}

  /** Returns the set, after throwing unless it is a nonempty part of the chain. */
  static BitSet checked(String name, int[] states, int size) {
    if (states.length == 0) {
      throw error(ErrorId.BAD_SIZE, "{} is empty. Name at least one state.", name);
    }
    BitSet set = new BitSet(size);
    for (int k = 0; k < states.length; k++) {
      if (states[k] < 0 || states[k] >= size) {
        String text = "Entry {} of {} is not one of the {} states. Name states of the chain.";
        throw error(ErrorId.BAD_INPUT, text, k + 1, name.toLowerCase(Locale.ROOT), size);
      }
      set.set(states[k]);
    }
    return set;
  }

  /** Returns the given target, or else all absorbing states. */
  static BitSet target(Rates rates, Optional<int[]> given) {
    if (given.isPresent()) {
      return checked("The target", given.get(), rates.size());
    }
    BitSet absorbing = new BitSet(rates.size());
    absorbing.set(0, rates.size());
    rates.forEach((i, j, rate) -> absorbing.clear(i));
    if (absorbing.isEmpty()) {
      throw error(
          ErrorId.BAD_INPUT,
          "The chain has no absorbing state. Name a target: a list of states, or a mask.");
    }
    return absorbing;
  }

  /** Returns the distribution that starts in one state. */
  public static double[] startAt(int state, int size) {
    double[] start = new double[size];
    start[checked("The start", new int[] {state}, size).nextSetBit(0)] = 1;
    return start;
  }

  /** Returns a copy of a start that sums to 1, after throwing unless it nearly does. */
  public static double[] distribution(double[] start, int size) {
    if (start.length != size) {
      String text =
          "The start has {} entries. Give one state, or a probability for each of the {}.";
      throw error(ErrorId.BAD_SIZE, text, start.length, size);
    } else if (!Tolerances.isDistribution(start)) {
      throw error(
          ErrorId.BAD_INPUT,
          "The start is no distribution: its entries sum to {}, and the least is {}. Give one"
              + " state, or probabilities that sum to 1.",
          Vectors.sum(start),
          Arrays.stream(start).min().orElse(0));
    }
    return Vectors.divideInPlace(start.clone(), Vectors.sum(start));
  }

  /** Returns the states at which the values are positive. */
  static int[] support(double[] values) {
    return IntStream.range(0, values.length).filter(i -> values[i] > 0).toArray();
  }

  static BitSet complement(BitSet set, int size) {
    BitSet others = (BitSet) set.clone();
    others.flip(0, size);
    return others;
  }
}
