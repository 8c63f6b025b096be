package blockgth.finite;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;
import blockgth.finite.elimination.BackSubstitution;
import blockgth.finite.elimination.ChainRates;
import blockgth.finite.elimination.DenseRates;
import blockgth.finite.elimination.Rates;
import blockgth.finite.elimination.WideElimination;
import blockgth.finite.ordering.BandOrder;
import blockgth.finite.ordering.Profile;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import java.util.List;

/** Stationary distributions of finite chains, by the block GTH of Section 2. */
public final class Stationary {
  private Stationary() {}

  /** Returns the distribution of a user's chain, or throws {@code reducible}. */
  public static double[] of(Rates rates) {
    return of(rates, "The chain", "Pass 'Classes', 'all' to get one distribution per class.");
  }

  /** Returns the distribution, or throws {@code reducible} with the given subject and cure. */
  public static double[] of(Rates rates, String subject, String cure) {
    List<int[]> classes = ClosedClasses.of(rates);
    if (classes.size() > 1) {
      throw error(
          ErrorId.REDUCIBLE,
          "{} has {} closed classes, and so no single stationary distribution: {}. {}",
          subject,
          classes.size(),
          ClosedClasses.describe(classes),
          cure);
    }
    return ofOnlyClass(rates, classes.get(0));
  }

  /** Returns one distribution per closed class, as the rows of a matrix. */
  public static Matrix perClass(Rates rates, List<int[]> classes) {
    if (classes.size() == 1) {
      return Matrix.row(ofOnlyClass(rates, classes.get(0)));
    }
    Matrix result = Matrix.zeros(classes.size(), rates.size());
    for (int c = 0; c < classes.size(); c++) {
      int[] states = classes.get(c);
      double[] pi = spread(ofIrreducible(rates.select(states)), states, rates.size());
      result.block(c, 0, 1, pi.length).assign(Matrix.row(pi));
    }
    return result;
  }

  private static double[] ofOnlyClass(Rates rates, int[] states) {
    return states.length == rates.size()
        ? ofIrreducible(rates)
        : spread(ofIrreducible(rates.narrow(states)), states, rates.size());
  }

  private static double[] ofIrreducible(Rates rates) {
    if (rates instanceof DenseRates) {
      return eliminate(rates, rates.cuts(1));
    }
    SparseMatrix given = rates.sparse();
    Profile profile = new Profile(given);
    if (!profile.isTight()) {
      int[] order = BandOrder.of(given);
      SparseMatrix reordered = given.select(order);
      Profile narrower = new Profile(reordered);
      if (narrower.work() < profile.work()) {
        return spread(eliminate(ChainRates.of(reordered), narrower.cuts(1)), order, order.length);
      }
    }
    return eliminate(rates, profile.cuts(1));
  }

  private static double[] eliminate(Rates rates, int[] cuts) {
    BackSubstitution substitution = new BackSubstitution(rates.size());
    rates.eliminate(cuts, substitution);
    return substitution.solve().orElseGet(() -> WideElimination.stationary(rates.sparse()));
  }

  private static double[] spread(double[] values, int[] states, int size) {
    double[] all = new double[size];
    for (int i = 0; i < states.length; i++) {
      all[states[i]] = values[i];
    }
    return all;
  }
}
