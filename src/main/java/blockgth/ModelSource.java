package blockgth;

import blockgth.input.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.result.InfoField;
import blockgth.result.Solution;
import blockgth.runtime.Memory;
import blockgth.runtime.Warnings;
import blockgth.structured.sampling.Sampling;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** An infinite chain's model: built once from lists, and for each solve from functions. */
final class ModelSource<M> {
  private final Warnings warnings = new Warnings();
  private final BiFunction<Sampling, Validation, M> builder;
  private final Optional<M> shared;

  ModelSource(boolean isListed, BiFunction<Sampling, Validation, M> builder) {
    this.builder = builder;
    M checked =
        Memory.guard(
            () ->
                builder.apply(new Sampling(Vectors.EPS, 1, warnings), Inputs.validation(warnings)));
    shared = isListed ? Optional.of(checked) : Optional.empty();
  }

  Distribution distribution(int moments, BiFunction<M, Warnings, Solution> solver) {
    return new Distribution(
        found -> {
          if (shared.isPresent()) {
            return solver.apply(shared.get(), found);
          }
          Sampling sampling = new Sampling(Vectors.EPS, moments, found);
          return sampling.solve(
              () -> solver.apply(builder.apply(sampling, Inputs.validation(found)), found));
        });
  }

  double[][] matrix(Function<M, Matrix> solver) {
    Distribution holder =
        distribution(
            1,
            (model, found) -> new Solution("matrix").with(InfoField.MATRIX, solver.apply(model)));
    return holder.matrix();
  }

  double number(ToDoubleFunction<M> solver) {
    return matrix(model -> Matrix.row(solver.applyAsDouble(model)))[0][0];
  }

  List<String> warnings() {
    return warnings.lines();
  }
}
