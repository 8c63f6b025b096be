package blockgth.bridge;

import blockgth.finite.Answer;
import blockgth.finite.Censoring;
import blockgth.finite.FiniteModel;
import blockgth.finite.RgFactorization;
import blockgth.finite.SolveMethod;
import blockgth.finite.Stationary;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.result.InfoField;
import blockgth.result.Solution;

/** Decodes the calls on finite chains, and hands each to its solver. */
final class FiniteCalls {
  private static final String BLOCK_GTH = "block GTH";

  private FiniteCalls() {}

  static Solution blockGth(Request in) {
    SolveMethod method = method(in);
    Rates rates = model(in).rates();
    Answer pi =
        in.text("Classes").orElse("one").equals("all")
            ? Stationary.perClass(rates, ClosedClasses.of(rates), method)
            : Stationary.of(rates, method);
    return pi.as(InfoField.PROBABILITIES);
  }

  static Solution censorChain(Request in) {
    return new Solution(BLOCK_GTH).with(InfoField.MATRIX, Censoring.of(model(in), in.integers("E", -1)));
  }

  static Solution rgFactor(Request in) {
    RgFactorization factors = RgFactorization.of(model(in), in.integers("levels", 0));
    return new Solution(BLOCK_GTH).with(InfoField.R, factors.r()).with(InfoField.PHI, factors.phi()).with(InfoField.G, factors.g());
  }

  private static FiniteModel model(Request in) {
    return FiniteModel.of(in.entries("P").get(), "P", in.validation, true);
  }

  private static SolveMethod method(Request in) {
    return SolveMethod.named(in.text("Method").orElse("auto"), in.number("Tol", SolveMethod.DEFAULT_TOLERANCE));
  }
}
