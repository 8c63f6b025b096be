package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.linalg.Indices;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import blockgth.result.Solution;
import blockgth.runtime.Fault;
import blockgth.runtime.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * The limit of the distribution given survival, and the rate of absorption from it (van Doorn and
 * Pollett, 2009).
 *
 * <p>The slowest classes that the start can reach set the rate. The mass behind k of them in a row
 * falls like t^(k - 1) times their exponential, so the limit lies on those with the highest such
 * order, and on all that they lead to. It is the same from every start if there is a single last
 * class, and no other outlasts it.
 */
public final class QuasiStationary {
  /** Decay rates that agree this well are taken for equal. */
  private static final double SAME_RATE = 1e-12;

  private final int[] living;
  private final Rates rates;
  private final int[] classOf;

  /** No transition leads to an earlier class. */
  private final List<DecayingClass> classes = new ArrayList<>();

  private final BitSet slowest = new BitSet();
  private DD rate;

  private QuasiStationary(FiniteModel model, int[] living, SolveMethod method) {
    this.living = living;
    rates = model.rates().select(living);
    classOf =
        rates.isPlainlyIrreducible() ? new int[living.length] : ClosedClasses.components(rates);
    List<int[]> groups = Indices.groups(classOf);
    groups.sort(Comparator.comparingInt(states -> classOf[states[0]]));
    DD[] exits = exits(model, groups);
    groups.forEach(states -> classes.add(new DecayingClass(rates, exits, states, method)));
  }

  /**
   * Returns the fields PROBABILITIES, RATE, ERROR_BOUND and SWEEPS.
   *
   * @param target absent for all absorbing states; the outside always belongs to it
   * @param start absent if the limit must be the same from every start
   */
  public static Solution of(
      FiniteModel model,
      Optional<int[]> target,
      Optional<double[]> start,
      SolveMethod method,
      Warnings warnings) {
    int n = model.size();
    int[] living =
        StateSets.complement(StateSets.target(model, target).get(0, n), n).stream().toArray();
    if (living.length == 0) {
      throw error("badInput.noSurvivor");
    }
    double[] shares =
        start.map(given -> StateSets.distribution(given, n)).orElseGet(() -> Vectors.ones(n));
    int[] starts = Vectors.support(Vectors.select(shares, living)).stream().toArray();
    if (starts.length == 0) {
      throw error("badInput.startOnTarget");
    }
    int[] reached =
        starts.length == living.length
            ? living
            : Arrays.stream(ClosedClasses.reachedFrom(model.rates().select(living), starts))
                .map(k -> living[k])
                .toArray();
    QuasiStationary solver = new QuasiStationary(model, reached, method);
    solver.findSlowest(!start.isPresent());
    Answer limit = solver.limit(Vectors.select(shares, reached), warnings);
    Matrix nu = Matrix.zeros(1, n);
    limit.values.forEach((row, k, share) -> nu.set(0, reached[k], share));
    return limit
        .with(nu)
        .as(Info.PROBABILITIES, "inverse iteration on GTH factors")
        .with(Info.RATE, solver.rate.doubleValue());
  }

  private void findSlowest(boolean mustBeUnique) {
    List<int[]> last = mustBeUnique ? ClosedClasses.of(rates) : Collections.emptyList();
    if (last.size() > 1) {
      throw notUnique(last);
    }
    // No class decays more slowly than its least exit, so most need no solve.
    List<DecayingClass> candidates = new ArrayList<>(classes);
    candidates.sort(Comparator.comparingDouble(own -> own.common.hi()));
    rate = candidates.get(0).rate();
    for (DecayingClass own : candidates) {
      if (own.common.hi() < rate.hi() && own.rate().subtract(rate).hi() < 0) {
        rate = own.rate();
      }
    }
    double limit = rate.hi() * (1 + SAME_RATE);
    IntStream.range(0, classes.size())
        .filter(c -> classes.get(c).common.hi() <= limit && classes.get(c).rate().hi() <= limit)
        .forEach(slowest::set);
    if (mustBeUnique && !slowest.get(classes.size() - 1)) {
      throw notUnique(Arrays.asList(classes.get(slowest.nextSetBit(0)).states, last.get(0)));
    }
  }

  /** Carries the leading term of the mass from class to class. */
  private Answer limit(double[] start, Warnings warnings) {
    int[] orders = orders();
    int highest = Arrays.stream(orders).max().getAsInt();
    int[] leaders = slowest.stream().filter(c -> orders[c] == highest).toArray();
    WideVector x = new WideVector(living.length);
    if (leaders.length == 1) {
      // The way into a single leader only decides a factor.
      DecayingClass leader = classes.get(leaders[0]);
      Answer own = leader.limit(warnings);
      rate = leader.rate();
      x.scatter(WideVector.of(own.values.copyOfRow(0)), leader.states, 0);
      if (Arrays.stream(orders).filter(order -> order == highest).count() == 1) {
        return own.with(Matrix.row(x.toDoubles(0)));
      }
    }
    SparseMatrix into = rates.sparse();
    for (int c = 0; c < orders.length; c++) {
      if (leaders.length == 1 && (c == leaders[0] || orders[c] < highest)) {
        continue;
      }
      DecayingClass own = classes.get(c);
      int before = orders[c] - (slowest.get(c) ? 1 : 0);
      WideVector inflow =
          WideVector.of(
              before == 0 ? Vectors.select(start, own.states) : new double[own.states.length]);
      for (int k = 0; k < own.states.length; k++) {
        for (int at = into.start(own.states[k]); at < into.end(own.states[k]); at++) {
          int source = into.rowAt(at);
          if (classOf[source] != c && orders[classOf[source]] == before) {
            inflow.add(k, into.valueAt(at) * x.mantissa(source), x.exponent(source));
          }
        }
      }
      x.scatter(
          slowest.get(c) ? own.projection(inflow, warnings) : own.sustained(inflow, rate),
          own.states,
          0);
    }
    IntStream.range(0, living.length)
        .filter(i -> orders[classOf[i]] < highest)
        .forEach(i -> x.set(i, 0, 0));
    return new Answer(Matrix.row(x.normalized()), Double.NaN, 0);
  }

  /**
   * Returns for each class the most of the slowest classes on one way up to it, itself included.
   */
  private int[] orders() {
    int[] orders = new int[classes.size()];
    for (int c = 0; c < orders.length; c++) {
      for (int state : classes.get(c).states) {
        for (int slot = 0; c > 0 && slot < rates.sourceSlots(state); slot++) {
          int source = rates.source(state, slot);
          orders[c] = source < 0 ? orders[c] : Math.max(orders[c], orders[classOf[source]]);
        }
      }
      orders[c] += slowest.get(c) ? 1 : 0;
    }
    return orders;
  }

  /** Returns each living state's rate of leaving its class, summed without rounding. */
  private DD[] exits(FiniteModel model, List<int[]> groups) {
    int[] placeOf = Indices.placesIn(living, model.rates().size());
    DD[] exits = new DD[living.length];
    Arrays.fill(exits, DD.ZERO);
    model
        .rates()
        .forEach(
            (i, j, value) -> {
              int from = placeOf[i];
              if (from >= 0 && (placeOf[j] < 0 || classOf[from] != classOf[placeOf[j]])) {
                exits[from] = exits[from].add(value);
              }
            });
    for (int[] states : groups) {
      // A lone state that is seldom kept for a step has more digits on its diagonal.
      double staying = model.staying(living[states[0]]);
      if (states.length == 1 && model.time() == Time.DISCRETE && staying < 0.5) {
        exits[states[0]] = DD.ofDifference(1, staying);
      }
    }
    return exits;
  }

  private Fault notUnique(List<int[]> rivals) {
    List<int[]> named =
        rivals.stream()
            .map(states -> Arrays.stream(states).map(i -> living[i]).toArray())
            .collect(Collectors.toList());
    return error("reducible.survival", ClosedClasses.describe(named));
  }
}
