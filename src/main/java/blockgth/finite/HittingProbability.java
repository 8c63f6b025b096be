package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.finite.iteration.Enclosure;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import blockgth.runtime.Messages;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The probability of entering each of some sets first: A^-1 times the rates into it. */
public final class HittingProbability {

  private HittingProbability() {}

  /** Returns one row per state, with a column per set. No set at all is the default target. */
  public static Answer of(FiniteModel model, List<int[]> sets, SolveMethod method) {
    Rates rates = model.rates();
    int n = rates.size();
    Matrix result = Matrix.zeros(n, Math.max(1, sets.size()));
    List<int[]> exits = new ArrayList<>();
    BitSet taken = new BitSet(n);
    if (sets.isEmpty()) {
      taken.or(StateSets.target(model, Optional.empty()));
      exits.add(taken.stream().toArray());
    }
    for (int[] given : sets) {
      int column = exits.size();
      String name = sets.size() == 1 ? "The target" : "Set " + Messages.index(column);
      BitSet set = StateSets.checked(name, given, model.size());
      if (set.intersects(taken)) {
        set.and(taken);

        throw error("badInput.overlap", set.nextSetBit(0), column);
      }
      taken.or(set);
      exits.add(set.stream().toArray());
    }
    for (int set = 0; set < exits.size(); set++) {
      for (int state : exits.get(set)) {
        result.set(state, set, 1);
      }
    }
    BitSet open = ClosedClasses.reaching(rates, taken);
    if (open.cardinality() < n) {
      exits.add(StateSets.complement(open, n).stream().toArray());
    }
    open.andNot(taken);
    int[] states = open.stream().toArray();
    Rates absorbed = rates.absorbed(exits, states);
    int[] onlyExit = ClosedClasses.onlyEnds(absorbed, Vectors.range(0, exits.size()));
    Answer answer = solve(absorbed, exits.size(), result.cols(), method);
    for (int k = 0; k < states.length; k++) {
      for (int set = 0; set < result.cols(); set++) {
        double found = answer.values.get(exits.size() + k, set);
        result.set(states[k], set, onlyExit[exits.size() + k] == set ? 1 : Math.min(1, found));
      }
    }
    return answer.with(result.rows(0, model.size()));
  }

  private static Answer solve(Rates rates, int exits, int sets, SolveMethod method) {
    int n = rates.size();
    Matrix h = Matrix.zeros(n, sets);
    return method.answer(
        rates,
        exits,
        sets,
        factors -> {
          for (int set = 0; set < sets; set++) {
            WideVector x = WideVector.of(StateSets.startAt(set, n));
            factors.solveRight(x);
            h.columns(set, 1).assignTransposed(Matrix.row(x.toDoubles(0)));
          }
          return h;
        },
        sweeps -> {
          double bound = 0;
          for (int set = 0; set < sets; set++) {
            Enclosure x = sweeps.solveRight(StateSets.startAt(set, n));
            bound = Math.max(bound, sweeps.require(x.errorAbove(Vectors.SMALLEST_PROMISED)));
            for (int i : ClosedClasses.reaching(rates, set).stream().toArray()) {
              h.set(i, set, x.values[i]);
            }
          }
          return new Answer(h, bound, 0);
        });
  }
}
