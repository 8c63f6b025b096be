package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.result.InfoField;
import blockgth.result.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The limit of the distribution given survival, and the rate of absorption from it.
 *
 * <p>A class of the surviving states carries such a distribution if it decays more slowly than all
 * that it leads to (van Doorn and Pollett, 2009). So there is just one if there is a single last
 * class, and no other outlasts it.
 */
public final class QuasiStationary {
  /** Decay rates that agree this well are taken for equal. */
  private static final double SAME_RATE = 1e-12;

  private QuasiStationary() {}

  /** Returns the fields PROBABILITIES and RATE. The default target is all absorbing states. */
  public static Solution of(Rates all, Optional<int[]> target) {
    int n = all.size();
    BitSet isTarget = StateSets.target(all, target);
    int[] living = StateSets.complement(isTarget, n).stream().toArray();
    if (living.length == 0) {
      throw error(
          ErrorId.BAD_INPUT,
          "The target holds every state, so nothing survives. Name a smaller one.");
    }
    Rates rates = all.select(living);
    int[] component = ClosedClasses.components(rates);
    double[] exits = exits(all, living, component);
    List<int[]> last = ClosedClasses.of(rates);
    if (last.size() > 1) {
      throw notUnique(last, living);
    }
    int[] states = last.get(0);
    double[] own = Arrays.stream(states).mapToDouble(i -> exits[i]).toArray();
    Optional<PerronVector> perron =
        Vectors.max(own) > 0
            ? Optional.of(PerronVector.of(rates.select(states), own))
            : Optional.empty();
    double rate = perron.map(PerronVector::rate).orElse(0.0);
    double[] shares =
        perron.map(PerronVector::distribution).orElseGet(() -> Stationary.of(rates.select(states)));
    slowerClass(rates, component, exits, component[states[0]], rate)
        .ifPresent(
            other -> {
              throw notUnique(Arrays.asList(other, states), living);
            });
    Matrix nu = Matrix.zeros(1, n);
    for (int k = 0; k < states.length; k++) {
      nu.set(0, living[states[k]], shares[k]);
    }
    return new Solution("inverse iteration on GTH factors")
        .with(InfoField.PROBABILITIES, nu)
        .with(InfoField.RATE, rate);
  }

  /** Returns each living state's rate of leaving its class. */
  private static double[] exits(Rates all, int[] living, int[] component) {
    int[] placeOf = new int[all.size()];
    Arrays.fill(placeOf, -1);
    for (int k = 0; k < living.length; k++) {
      placeOf[living[k]] = k;
    }
    double[] exits = new double[living.length];
    all.forEach(
        (i, j, rate) -> {
          if (placeOf[i] >= 0
              && (placeOf[j] < 0 || component[placeOf[i]] != component[placeOf[j]])) {
            exits[placeOf[i]] += rate;
          }
        });
    return exits;
  }

  private static Optional<int[]> slowerClass(
      Rates rates, int[] component, double[] exits, int last, double rate) {
    double limit = rate * (1 - SAME_RATE);
    return IntStream.range(0, exits.length)
        .filter(i -> component[i] != last)
        .boxed()
        .collect(Collectors.groupingBy(i -> component[i], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
        .filter(
            states -> {
              double[] own = Arrays.stream(states).mapToDouble(i -> exits[i]).toArray();
              // No class decays more slowly than its slowest exit.
              return Arrays.stream(own).anyMatch(exit -> exit < limit)
                  && PerronVector.of(rates.select(states), own).rate() < limit;
            })
        .findFirst();
  }

  private static BlockGthException notUnique(List<int[]> classes, int[] living) {
    List<int[]> named =
        classes.stream()
            .map(states -> Arrays.stream(states).map(i -> living[i]).toArray())
            .collect(Collectors.toList());
    return error(
        ErrorId.REDUCIBLE,
        "The quasi-stationary distribution is not unique: the limit depends on the start, since"
            + " each of the classes {} outlasts all that it leads to. Add all but one to the"
            + " target.",
        ClosedClasses.describe(named));
  }
}
