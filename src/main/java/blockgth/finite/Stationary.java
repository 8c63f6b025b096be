package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.finite.elimination.Analysis;
import blockgth.finite.elimination.Retention;
import blockgth.finite.iteration.Enclosure;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Stationary distributions of finite chains, by the block GTH of Section 2 or by proved sweeps. */
public final class Stationary {
  private Stationary() {}

  /** Returns the distribution by elimination, or throws {@code reducible}. */
  public static double[] of(Rates rates) {
    return rates.isPlainlyIrreducible()
        ? Analysis.keeping(rates).factor(Retention.VISITS).stationary().normalized()
        : of(rates, SolveMethod.DIRECT, "reducible.firstLevels").values.copyOfRow(0);
  }

  /** Returns the distribution as a row, or throws the error of the given key. */
  public static Answer of(Rates rates, SolveMethod method, String ifReducible) {
    List<int[]> classes = ClosedClasses.of(rates);
    if (classes.size() > 1) {
      throw error(ifReducible, classes.size(), ClosedClasses.describe(classes));
    }
    return perClass(rates, classes, method);
  }

  /** Returns one distribution per closed class, as the rows of a matrix. */
  public static Answer perClass(Rates rates, List<int[]> classes, SolveMethod method) {
    if (classes.get(0).length == rates.size()) {
      return ofIrreducible(rates, method);
    }
    Matrix result = Matrix.zeros(classes.size(), rates.size());
    List<Answer> parts = new ArrayList<>();
    for (int[] states : classes) {
      Answer part = ofClass(rates, states, classes.size() == 1, method);
      for (int i = 0; i < states.length; i++) {
        result.set(parts.size(), states[i], part.values.get(0, i));
      }
      parts.add(part);
    }
    return Answer.from(result, parts, Math::max);
  }

  /** Solves one closed class, and may overwrite the chain if no other is needed. */
  static Answer ofClass(Rates rates, int[] states, boolean isLast, SolveMethod method) {
    if (states.length == 1) {
      return method.exact(Matrix.row(1));
    }
    return ofIrreducible(isLast ? rates.narrow(states) : rates.select(states), method);
  }

  /**
   * Returns a multiple of an irreducible chain's vector, in which elimination lets nothing
   * underflow.
   */
  public static WideVector weights(Rates rates, SolveMethod method) {
    List<WideVector> exact = new ArrayList<>();
    Answer answer = ofIrreducible(rates, method, exact::add);
    return exact.isEmpty() ? WideVector.of(answer.values.copyOfRow(0)) : exact.get(0);
  }

  private static Answer ofIrreducible(Rates rates, SolveMethod method) {
    return ofIrreducible(rates, method, weights -> {});
  }

  private static Answer ofIrreducible(
      Rates rates, SolveMethod method, Consumer<WideVector> ifEliminated) {
    return method.answer(
        rates,
        0,
        1,
        factors -> {
          WideVector weights = factors.stationary();
          ifEliminated.accept(weights);
          return Matrix.row(weights.normalized());
        },
        sweeps -> {
          Enclosure pi = sweeps.stationary();
          double bound = sweeps.require(pi.errorAbove(Vectors.SMALLEST_PROMISED));
          return new Answer(Matrix.row(pi.values), bound, 0);
        });
  }
}
