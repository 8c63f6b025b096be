package blockgth.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reference answers that share no code or method with the product: plain elimination, and plain
 * logarithmic reduction on the chain regrouped into a QBD. Diagonals follow from the other entries.
 */
public final class Oracle {
  private static final int DIGITS = 130;

  /** At null recurrence each round halves the error, and it must fall far below rounding. */
  private static final int ROUNDS = 150;

  private Oracle() {}

  /** An infinite chain's first levels, the mass above them, and its mean level. */
  public record Levels(double[] probabilities, double tailMass, double meanLevel) {}

  /** Returns the distribution of a finite chain in which every state reaches the given one. */
  public static double[] stationary(double[][] matrix, int recurrentState, int digits) {
    Big x = Big.of(matrix, digits).asGenerator().nullVector(recurrentState);
    return x.times(BigDecimal.ONE.divide(x.sum(), x.digits())).doubles()[0];
  }

  /** Returns G of the blocks down, local, up 1, up 2, ... */
  public static double[][] g(List<double[][]> a) {
    int size = a.get(0).length;
    int wide = size * reach(a);
    Big g = Qbd.repeating(Dense.mg1(List.of(), a, a.get(0), 3 * reach(a)), size, wide).g();
    return g.block(0, wide - size, size, size).doubles();
  }

  /** Returns R of the blocks up, local, down 1, down 2, ... */
  public static double[][] r(List<double[][]> a) {
    int size = a.get(0).length;
    int wide = size * reach(a);
    Big r = Qbd.repeating(Dense.gim1(List.of(), a, a.get(0), 3 * reach(a)), size, wide).r();
    return r.block(wide - size, 0, size, size).doubles();
  }

  /** Returns the longest jump of a sequence that starts with the step and the local block. */
  public static int reach(List<double[][]> a) {
    return Math.max(1, a.size() - 2);
  }

  /**
   * Solves an infinite chain from its corner on level 0 and three groups of levels. No transition
   * may pass a whole group, and state 0 must be recurrent.
   */
  public static Levels levels(double[][] corner, int firstSize, int size, int last) {
    int wide = (corner.length - firstSize) / 3;
    Qbd qbd = Qbd.repeating(corner, firstSize, wide);
    Big r = qbd.r();
    Big head = Big.of(corner, DIGITS).asGenerator().block(0, 0, firstSize + wide, firstSize + wide);
    Big one = head.block(firstSize, firstSize, wide, wide).plus(r.times(qbd.down));
    for (int i = 0; i < wide; i++) {
      System.arraycopy(one.at()[i], 0, head.at()[firstSize + i], firstSize, wide);
    }
    Big x = head.nullVector(0);
    Big series = r.identity().plus(r.negated()).inverse();
    BigDecimal total =
        x.block(0, 0, 1, firstSize).sum().add(x.block(0, firstSize, 1, wide).times(series).sum());
    x = x.times(BigDecimal.ONE.divide(total, x.digits()));

    Big group = x.block(0, firstSize, 1, wide);
    Big above = group.times(series);
    int perGroup = wide / size;
    BigDecimal mean = above.times(series).times(r).sum().multiply(BigDecimal.valueOf(perGroup));
    for (int k = 0; k < perGroup; k++) {
      mean = mean.add(above.block(0, k * size, 1, size).sum().multiply(BigDecimal.valueOf(k + 1)));
    }
    List<double[]> parts = new ArrayList<>();
    parts.add(x.block(0, 0, 1, firstSize).doubles()[0]);
    for (int n = 0; n < last; n++) {
      parts.add(group.block(0, n % perGroup * size, 1, size).doubles()[0]);
      group = (n + 1) % perGroup == 0 ? group.times(r) : group;
    }
    int used = last % perGroup * size;
    BigDecimal tail =
        group.times(r).times(series).sum().add(group.block(0, used, 1, wide - used).sum());
    return new Levels(
        parts.stream().flatMapToDouble(Arrays::stream).toArray(),
        tail.doubleValue(),
        mean.doubleValue());
  }

  private record Qbd(Big down, Big local, Big up) {
    static Qbd repeating(double[][] corner, int firstSize, int wide) {
      Big rows =
          Big.of(corner, DIGITS).asGenerator().block(firstSize + wide, firstSize, wide, 3 * wide);
      return new Qbd(
          rows.block(0, 0, wide, wide),
          rows.block(0, wide, wide, wide),
          rows.block(0, 2 * wide, wide, wide));
    }

    Big g() {
      Big stay = local.negated().inverse();
      Big fall = stay.times(down);
      Big rise = stay.times(up);
      Big g = fall;
      Big path = rise;
      for (int round = 0; round < ROUNDS; round++) {
        Big again = fall.times(rise).plus(rise.times(fall));
        Big visits = again.identity().plus(again.negated()).inverse();
        fall = visits.times(fall.times(fall));
        rise = visits.times(rise.times(rise));
        Big gain = path.times(fall);
        g = g.plus(gain);
        path = path.times(rise);
        if (round > 8 && gain.sum().doubleValue() == 0) {
          break;
        }
      }
      return g;
    }

    Big r() {
      return up.times(local.plus(up.times(g())).negated().inverse());
    }
  }
}
