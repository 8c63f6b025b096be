package blockgth.finite;

import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.result.Solution;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** The values that answer a question about a finite chain, and how they were found. */
public final class Answer {
  /** Callers may take it over. */
  public final Matrix values;

  /** The proved relative error of each entry after iteration, and NaN after elimination. */
  public final double errorBound;

  private final long sweeps;

  Answer(Matrix values, double errorBound, long sweeps) {
    this.values = values;
    this.errorBound = errorBound;
    this.sweeps = sweeps;
  }

  /** Returns other values that follow from the given answers, whose bounds add up. */
  static Answer from(Matrix values, List<Answer> parts, DoubleBinaryOperator combined) {
    double bound =
        parts.stream()
            .mapToDouble(part -> part.errorBound)
            .filter(own -> !Double.isNaN(own))
            .reduce(combined)
            .orElse(Double.NaN);
    return new Answer(values, bound, parts.stream().mapToLong(part -> part.sweeps).sum());
  }

  public Answer with(Matrix others) {
    return new Answer(others, errorBound, sweeps);
  }

  public Solution as(Info field) {
    return as(field, "block GTH");
  }

  Solution as(Info field, String directMethod) {
    return new Solution(Double.isNaN(errorBound) ? directMethod : "proved Gauss-Seidel")
        .with(field, values)
        .with(Info.ERROR_BOUND, errorBound)
        .with(Info.SWEEPS, (double) sweeps);
  }
}
