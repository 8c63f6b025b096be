package blockgth;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Memory;
import blockgth.runtime.Warnings;
import blockgth.structured.gim1.Gim1Input;
import blockgth.structured.gim1.Gim1Model;
import blockgth.structured.gim1.Gim1Stationary;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.sampling.Sampling;
import java.util.List;
import java.util.Optional;

/**
 * A chain of GI/M/1 type. A lists the block one level up, the local one, then those one, two, ...
 * levels down. B lists the blocks from level 0, 1, 2, ... into level 0.
 */
public final class Gim1Chain {
  private final Warnings warnings = new Warnings();
  private final Gim1Model model;

  private Gim1Chain(List<double[][]> b, List<double[][]> a, Optional<Matrix> boundary) {
    Gim1Input input =
        new Gim1Input(new Sampling(Vectors.EPS, 1, warnings), Inputs.validation(warnings));
    input.listA(Inputs.sequence("A", a, 0));
    Inputs.stack("B", b, a.get(0).length).ifPresent(input::listB);
    model = input.model(boundary, 0);
  }

  /** Checks the chain. With an empty B, a jump that would pass level 0 ends there. */
  public static Gim1Chain of(List<double[][]> b, List<double[][]> a) {
    return Memory.guard(() -> new Gim1Chain(b, a, Optional.empty()));
  }

  /** Checks the chain with its own block from level 0, which may so have any size, to level 1. */
  public static Gim1Chain of(List<double[][]> b, List<double[][]> a, double[][] boundary) {
    return Memory.guard(
        () -> new Gim1Chain(b, a, Optional.of(Inputs.matrix("The boundary block", boundary))));
  }

  /** Returns the minimal R, also for a chain that is null recurrent or transient. */
  public double[][] r() {
    return Memory.guard(() -> model.rate().r.toArrays());
  }

  /** Returns the mean change of level per step or unit of time, which is negative when stable. */
  public double drift() {
    return Memory.guard(() -> model.rate().drift());
  }

  /** Returns the stationary probabilities of as many levels as leave less than so much beyond. */
  public Distribution stationary(double tolerance) {
    return new Distribution(
        found ->
            Gim1Stationary.of(
                model, LevelLimit.tolerance(tolerance, LevelLimit.DEFAULT_CAP), found));
  }

  /** Returns the stationary probabilities of levels 0 to the given one, not renormalized. */
  public Distribution stationaryUpTo(int lastLevel) {
    return new Distribution(found -> Gim1Stationary.of(model, LevelLimit.levels(lastLevel), found));
  }

  /** Returns the distribution of the chain censored to levels 0 to the given one. */
  public Distribution censored(int lastLevel) {
    return new Distribution(found -> Gim1Stationary.censored(model, lastLevel, false));
  }

  /** Returns the warnings about the input, each an id, a space and a text. */
  public List<String> warnings() {
    return warnings.lines();
  }
}
