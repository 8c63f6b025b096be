package blockgth.structured.levels;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.Lift;
import blockgth.runtime.Progress;
import java.util.Arrays;

/** The probabilities of the levels found so far, each times {@link Lift#ONE}. */
public final class ScaledLevels {
  /** A level above this is scaled back to the lifted 1, before a rate can make it overflow. */
  private static final double CEILING = 0x1p600;

  final int firstSize;
  final int size;
  private double[] values;
  private int last;
  private int firstNonzero;

  /** Starts from whole levels, which add up to the given share, with room up to a level. */
  public ScaledLevels(double[] known, double share, int firstSize, int size, long expected) {
    this.firstSize = firstSize;
    this.size = size;
    last = (known.length - firstSize) / size;
    values = known;
    reserve(Math.max(last, expected));
    for (int at = 0; at < known.length; at++) {
      values[at] *= Lift.ONE * share;
    }
  }

  public static int start(int level, int firstSize, int size) {
    return level == 0 ? 0 : firstSize + (level - 1) * size;
  }

  public int last() {
    return last;
  }

  public double[] level(int n) {
    return Arrays.copyOfRange(values, start(n, firstSize, size), end(n));
  }

  /** Returns a view of the levels from one above 0 up to another, with a row for each. */
  public Matrix rows(int from, int to) {
    return Matrix.over(values, end(from - 1), to - from + 1, size);
  }

  public double mass(int from, int to) {
    return Vectors.sum(values, start(from, firstSize, size), end(to));
  }

  /** Returns an entry of a level above 0. */
  double get(int n, int phase) {
    return values[end(n - 1) + phase];
  }

  /**
   * Adds a level. If it has grown too large, scales it and all before it down.
   *
   * @return the factor of that scaling, which the caller must apply to flows that it holds
   */
  public double append(double[] level, long total) {
    Progress.report("level", last + 1, total);
    if (end(last) + size > values.length) {
      reserve(2L * last);
    }
    double largest = 0;
    for (int j = 0; j < size; j++) {
      level[j] = level[j] < Lift.FLOOR ? 0 : level[j];
      largest = level[j] > largest ? level[j] : largest;
    }
    System.arraycopy(level, 0, values, end(last++), size);
    if (largest <= CEILING) {
      return 1;
    }
    double factor = Math.scalb(1.0, Lift.BITS - Math.getExponent(largest));
    for (int at = firstNonzero; at < end(last); at++) {
      values[at] = values[at] < Lift.FLOOR / factor ? 0 : values[at] * factor;
    }
    while (values[firstNonzero] == 0) {
      firstNonzero++;
    }
    System.arraycopy(values, end(last - 1), level, 0, size);
    return factor;
  }

  /** Returns levels 0 to n divided by the total. The result may take over this storage. */
  public double[] finish(int n, double total) {
    return Vectors.divideInPlace(
        end(n) == values.length ? values : Arrays.copyOf(values, end(n)), total);
  }

  /** Throws unless the levels up to this one fit. */
  void expect(long level) {
    if (firstSize + (double) level * size > values.length) {
      LevelLimit.requireRoom(firstSize, size, level, 0);
    }
  }

  private void reserve(long level) {
    values = Arrays.copyOf(values, end(LevelLimit.requireRoom(firstSize, size, level, 0)));
  }

  private int end(int n) {
    return firstSize + n * size;
  }
}
