package blockgth.structured.dependent;

import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.result.Solution;
import blockgth.runtime.Warnings;
import blockgth.structured.levels.LevelLimit;
import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/** A distribution over some first levels, with what is known or estimated about the rest. */
public final class LevelMasses {
  private final double[] pi;
  private final int[] sizes;

  final double[] masses;

  /** Entry n is the mass above level n. */
  final double[] above;

  /** Takes the probabilities of whole levels, and the mass beyond them. */
  public LevelMasses(double[] pi, int[] sizes, double beyond) {
    this.pi = pi;
    this.sizes = sizes;
    masses = new double[sizes.length];
    above = new double[sizes.length];
    Sum tail = Sum.of(beyond);
    for (int n = sizes.length - 1, end = pi.length; n >= 0; end -= sizes[n--]) {
      masses[n] = Vectors.sum(pi, end - sizes[n], end);
      above[n] = tail.getAsDouble();
      tail.add(masses[n]);
    }
  }

  /** Returns the last level that the limit asks for, which may lie beyond these. */
  public long lastWanted(LevelLimit limit, long cap) {
    int n = 0;
    while (!limit.isFixed() && n < Math.min(cap, above.length) && !limit.extent.isMetBy(above[n])) {
      n++;
    }
    return limit.isFixed() ? cap : n;
  }

  /** Returns the sum of n^power times the mass, over the levels from one up to another. */
  double moment(int power, int from, int to) {
    Sum sum = Sum.create();
    for (int n = from; n < to; n++) {
      sum.add(masses[n] > 0 ? Math.pow(n, power) * masses[n] : 0);
    }
    return sum.getAsDouble();
  }

  /** Returns the levels up to the given one, with the moments 1, 2, ... of the level. */
  public Solution upTo(
      int last, String method, double[] moments, LevelLimit limit, Warnings warnings) {
    limit.warnIfTruncated(last, above[last], warnings);
    double[] kept = Arrays.stream(sizes, 0, last + 1).asDoubleStream().toArray();
    Solution solution =
        new Solution(method)
            .with(Info.PROBABILITIES, Matrix.row(pi).columns(0, (int) Vectors.sum(kept)))
            .with(Info.LEVEL_SIZES, Matrix.row(kept))
            .with(Info.TAIL_MASS, above[last])
            .with(Info.MEAN_LEVEL, moments[0]);
    return limit.moments > 0 ? solution.with(Info.LEVEL_MOMENTS, Matrix.row(moments)) : solution;
  }
}
