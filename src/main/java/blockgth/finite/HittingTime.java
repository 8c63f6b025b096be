package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.finite.elimination.Solver;
import blockgth.finite.iteration.Enclosure;
import blockgth.finite.iteration.ProvedIteration;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.DenseRates;
import blockgth.finite.rates.Rates;
import blockgth.input.Time;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Moments of the time, or of a reward r, until a set is reached. With A = -Q on the other states,
 * m_k = k A^-1 (r m_{k-1}); in discrete time, with A = I - P, m_k = A^-1 times the sum over j below
 * k of C(k, j) r^(k-j) P m_j (Kemeny and Snell, 1960). No term is negative.
 *
 * <p>Given that the set is reached, the same recursion starts from m_0 = h, the probability of
 * that, and each moment is divided by h.
 */
public final class HittingTime {
  private final Time time;
  private final Rates rates;
  private final double[] staying;
  private final double[] rewards;
  private final int moments;

  /** How many absorbing states come first: the target, and under a condition also failure. */
  private final int ends;

  /** The states from which no reward is gathered. */
  private final int[] unpaid;

  private HittingTime(
      FiniteModel model,
      List<int[]> exits,
      int[] states,
      BitSet paid,
      double[] allRewards,
      int moments) {
    this.moments = moments;
    time = model.time();
    ends = exits.size();
    unpaid =
        IntStream.range(0, states.length)
            .filter(k -> !paid.get(states[k]))
            .map(k -> k + ends)
            .toArray();
    Rates absorbed = model.rates().absorbed(exits, states);
    boolean isReadAgain = time == Time.DISCRETE && moments > 1 && absorbed instanceof DenseRates;
    rates = isReadAgain ? ((DenseRates) absorbed).preserved() : absorbed;
    staying = new double[states.length + ends];
    rewards = new double[staying.length];
    for (int k = 0; k < states.length; k++) {
      staying[k + ends] = model.staying(states[k]);
      rewards[k + ends] = allRewards[states[k]];
    }
  }

  /**
   * Returns one row per state, with the raw moments 1, 2, ... in its columns.
   *
   * @param target absent for all absorbing states
   * @param reward per step or unit of time in each state; absent for the time itself
   */
  public static Answer of(
      FiniteModel model,
      Optional<int[]> target,
      int moments,
      Optional<double[]> reward,
      SolveMethod method) {
    return of(model, target, moments, reward, false, method);
  }

  /** Returns those moments, or those given that the target is reached: NaN where it cannot be. */
  public static Answer of(
      FiniteModel model,
      Optional<int[]> target,
      int moments,
      Optional<double[]> reward,
      boolean isConditional,
      SolveMethod method) {
    Rates rates = model.rates();
    int n = rates.size();
    BitSet isTarget = StateSets.target(model, target);
    double[] rewards =
        reward
            .map(given -> Arrays.copyOf(checked(given, model.size()), n))
            .orElseGet(() -> Vectors.ones(n));
    Matrix result = Matrix.zeros(n, moments);
    BitSet stranded = StateSets.complement(ClosedClasses.reaching(rates, isTarget), n);
    BitSet undefined = isConditional ? stranded : ClosedClasses.reaching(rates, stranded, isTarget);
    undefined.stream()
        .forEach(
            i -> result.rows(i, 1).fill(isConditional ? Double.NaN : Double.POSITIVE_INFINITY));

    BitSet settled = (BitSet) undefined.clone();
    settled.or(isTarget);
    BitSet earning = Vectors.support(rewards);
    earning.andNot(settled);
    BitSet paid = ClosedClasses.reaching(rates, earning, settled);
    boolean mayFail = isConditional && !stranded.isEmpty() && !paid.isEmpty();
    int[] states = (mayFail ? StateSets.complement(settled, n) : paid).stream().toArray();
    List<int[]> exits =
        mayFail
            ? Arrays.asList(isTarget.stream().toArray(), stranded.stream().toArray())
            : Collections.singletonList(StateSets.complement(paid, n).stream().toArray());
    HittingTime solver = new HittingTime(model, exits, states, paid, rewards, moments);
    Answer answer =
        method.answer(
            solver.rates,
            solver.ends,
            moments + (mayFail ? 2 : 0),
            solver::byFactors,
            solver::bySweeps);
    for (int k = 0; k < states.length; k++) {
      for (int j = 0; j < moments; j++) {
        result.set(states[k], j, answer.values.get(k + solver.ends, j));
      }
    }
    return answer.with(result.rows(0, model.size()));
  }

  private static double[] checked(double[] rewards, int size) {
    if (rewards.length != size) {
      throw error("badSize.reward", rewards.length, size);
    }
    for (int i = 0; i < size; i++) {
      if (!(rewards[i] >= 0 && Double.isFinite(rewards[i]))) {

        throw error("badInput.reward", i, rewards[i]);
      }
    }
    return rewards;
  }

  private Matrix byFactors(Solver factors) {
    WideVector success =
        WideVector.of(
            ends == 1 ? Vectors.ones(rewards.length) : StateSets.startAt(0, rewards.length));
    if (ends > 1) {
      factors.solveRight(success);
    }
    return solve(
        success,
        b -> {
          factors.solveRight(b);
          return b;
        });
  }

  private Answer bySweeps(ProvedIteration sweeps) {
    // Forming a right-hand side rounds once per term.
    int terms =
        time == Time.DISCRETE && moments > 1 ? rates.sparse().longestRow() + 2 * moments : 2;
    double[] growth = {1};
    double[] success = Vectors.ones(rewards.length);
    if (ends > 1) {
      Enclosure h = sweeps.solveRight(StateSets.startAt(0, rewards.length));
      success = h.values;
      growth[0] = Math.pow(1 + sweeps.require(h.errorAbove(0)) + Vectors.EPS, 2);
    }
    Matrix values =
        solve(
            WideVector.of(success),
            b -> {
              long exponent = b.largestExponent();
              Enclosure m = sweeps.solveRight(b.toDoubles(exponent));
              Arrays.stream(unpaid).forEach(i -> m.values[i] = 0);
              growth[0] *= (1 + m.errorAbove(0)) * (1 + terms * Vectors.EPS);
              sweeps.require(growth[0] - 1);
              return WideVector.of(m.values, exponent);
            });
    return new Answer(values, growth[0] - 1, 0);
  }

  private Matrix solve(WideVector success, UnaryOperator<WideVector> inverse) {
    int n = rewards.length;
    Matrix values = Matrix.zeros(n, moments);
    WideVector wideRewards = WideVector.of(rewards);
    // Entry j is m_j, or in discrete time P m_j, times the reward to the power of k - j.
    List<WideVector> terms = new ArrayList<>();
    terms.add(success);
    for (int k = 1; k <= moments; k++) {
      WideVector b = new WideVector(n);
      for (int j = time == Time.DISCRETE ? 0 : k - 1; j < k; j++) {
        WideVector term = terms.get(j).times(wideRewards);
        terms.set(j, term);
        double ways = Vectors.binomial(k, j);
        for (int i = 0; i < n; i++) {

          b.add(i, ways * term.mantissa(i), term.exponent(i));
        }
      }
      WideVector m = inverse.apply(b);
      for (int i = ends; i < n; i++) {
        values.set(i, k - 1, m.ratio(i, success, i));
      }
      terms.add(time == Time.DISCRETE && k < moments ? afterOneStep(m) : m);
    }
    return values;
  }

  private WideVector afterOneStep(WideVector m) {
    WideVector next = rates.times(m);
    for (int i = 0; i < staying.length; i++) {
      next.add(i, staying[i] * m.mantissa(i), m.exponent(i));
    }
    return next;
  }
}
