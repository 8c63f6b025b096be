package blockgth;

import blockgth.linalg.Matrix;
import blockgth.runtime.Memory;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockSequence;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.mg1.Lbca;
import blockgth.structured.mg1.Mg1Model;
import blockgth.structured.mg1.Mg1Stationary;
import blockgth.structured.mg1.PathDepth;
import blockgth.structured.mg1.Racm;
import java.util.List;
import java.util.Optional;

/**
 * A chain of M/G/1 type with bounded jumps; with three blocks in A, a QBD.
 *
 * <pre>
 * B0  B1     B2  B3 ...
 * C   A0     A1  A2 ...
 *     A(-1)  A0  A1 ...
 * </pre>
 */
public final class Mg1Chain {
  private final Warnings warnings = new Warnings();
  private final Mg1Model model;

  private Mg1Chain(List<double[][]> b, List<double[][]> a, Optional<Matrix> boundary) {
    BlockSequence repeating = Inputs.sequence("A", a, 0);
    Optional<BlockSequence> first =
        Inputs.present("B", b).isEmpty()
            ? Optional.empty()
            : Optional.of(Inputs.sequence("B", b, a.get(0).length));
    model = Mg1Model.of(repeating, first, boundary, Inputs.validation(warnings));
  }

  /** Checks the chain with C = A(-1). An empty B makes level 0 reflect: B0 = A(-1) + A0. */
  public static Mg1Chain of(List<double[][]> b, List<double[][]> a) {
    return Memory.guard(() -> new Mg1Chain(b, a, Optional.empty()));
  }

  /** Checks the chain with the given C, so that level 0 may have a size of its own. */
  public static Mg1Chain of(List<double[][]> b, List<double[][]> a, double[][] boundary) {
    return Memory.guard(() -> new Mg1Chain(b, a, Optional.of(Inputs.matrix("C", boundary))));
  }

  /** Returns the minimal G, also for a chain that is null recurrent or transient. */
  public double[][] g() {
    return Memory.guard(() -> model.passage().g.toArrays());
  }

  /** Returns the mean change of level per step or unit of time, which is negative when stable. */
  public double drift() {
    return Memory.guard(() -> model.passage().drift());
  }

  /** Returns the stationary probabilities of as many levels as leave less than so much beyond. */
  public Distribution stationary(double tolerance) {
    return stationary(LevelLimit.tolerance(tolerance, LevelLimit.DEFAULT_CAP));
  }

  private Distribution stationary(LevelLimit extent) {
    return new Distribution(found -> Mg1Stationary.of(model, extent, Optional.empty(), found));
  }

  /** Returns the stationary probabilities of levels 0 to the given one, not renormalized. */
  public Distribution stationaryUpTo(int lastLevel) {
    return stationary(LevelLimit.levels(lastLevel));
  }

  /** Returns the distribution of the chain censored to levels 0 to the given one. */
  public Distribution censored(int lastLevel) {
    return new Distribution(found -> Mg1Stationary.censored(model, lastLevel, false));
  }

  /** Returns the distribution of RA-CM. A generator is uniformized at its largest exit rate. */
  public Distribution racm(int lastLevel, int depth) {
    return new Distribution(
        found -> Racm.of(model, lastLevel, PathDepth.fixed(depth, Double.NaN), false, 0, found));
  }

  /** Returns the distribution of the natural last-block-column augmentation. */
  public Distribution lbca(int lastLevel) {
    return new Distribution(found -> Lbca.of(model, lastLevel, Optional.empty(), false));
  }

  /** Returns the warnings about the input, each an id, a space and a text. */
  public List<String> warnings() {
    return warnings.lines();
  }
}
