package blockgth.bridge;

import blockgth.finite.Censoring;
import blockgth.finite.ClosedClasses;
import blockgth.finite.FiniteModel;
import blockgth.finite.RgFactorization;
import blockgth.finite.Stationary;
import blockgth.finite.elimination.InputConsumedException;
import blockgth.finite.elimination.Rates;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.result.InfoField;
import blockgth.result.Solution;
import java.util.function.Function;

/** Decodes the calls on finite chains, and hands each to its solver. */
final class FiniteCalls {
  private static final String BLOCK_GTH = "block GTH";

  /** A smaller matrix is cheaper to copy than to send again after an overwriting solve. */
  private static final int SMALLEST_EXPENDABLE = 300;

  private FiniteCalls() {}

  static Solution blockGth(Request in) {
    boolean all = in.text("Classes").orElse("one").equals("all");
    return onModel(
        in,
        model -> {
          Rates rates = model.rates();
          Matrix pi =
              all
                  ? Stationary.perClass(rates, ClosedClasses.of(rates))
                  : Matrix.row(Stationary.of(rates));
          return new Solution(BLOCK_GTH).with(InfoField.PROBABILITIES, pi);
        });
  }

  static Solution censorChain(Request in) {
    int[] watched = in.integers("E", -1);
    return onModel(
        in, model -> new Solution(BLOCK_GTH).with(InfoField.MATRIX, Censoring.of(model, watched)));
  }

  static Solution rgFactor(Request in) {
    return onModel(
        in,
        model -> {
          RgFactorization factors = RgFactorization.of(model, in.integers("levels", 0));
          return new Solution(BLOCK_GTH)
              .with(InfoField.R, factors.r())
              .with(InfoField.PHI, factors.phi())
              .with(InfoField.G, factors.g());
        });
  }

  private static Solution onModel(Request in, Function<FiniteModel, Solution> solver) {
    Entries matrix = in.entries("P").get();
    try {
      return solver.apply(
          FiniteModel.of(matrix, "P", in.validation, matrix.rows() >= SMALLEST_EXPENDABLE));
    } catch (InputConsumedException e) {
      Entries again = in.ask(Reply.question("P")).entries("P").get();
      return solver.apply(FiniteModel.of(again, "P", in.validation, false));
    }
  }
}
