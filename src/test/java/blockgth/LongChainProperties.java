package blockgth;

import static blockgth.Checks.assertClose;

import blockgth.oracle.Chains;
import blockgth.oracle.Dense;
import blockgth.oracle.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Chains that are long enough for the short cuts: a settled column, and geometric levels. */
class LongChainProperties {
  private static final double LIMIT = 1e-11;
  private static final double[] LOADS = {0.1, 0.6, 0.99, 3};

  @Property(tries = 20, seed = "6", shrinking = ShrinkingMode.OFF)
  void lbcaUnderLongJumpsIsTheDenseAugmentation(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int size, @ForAll boolean fills) {
    RandomRates draw = new RandomRates(seed);
    int last = 520 + draw.random.nextInt(40);
    List<double[][]> a = heavyTail(draw, size, last, LOADS[draw.random.nextInt(LOADS.length)]);
    double[] fill = new double[size];
    fill[draw.random.nextInt(size)] = 1;
    Overflow overflow =
        (block, phase, past) -> {
          double[] row = fills ? fill.clone() : block[phase];
          Arrays.setAll(row, j -> row[j] * (fills ? RandomRates.sum(block[phase]) : 1));
          return row;
        };
    Mg1Chain chain = Mg1Chain.of(levelZero(a), a);
    assertClose(
        truncated(a, last, overflow),
        (fills ? chain.lbca(last, fill) : chain.lbca(last)).probabilities(),
        LIMIT);
  }

  @Property(tries = 12, seed = "7", shrinking = ShrinkingMode.OFF)
  void racmUnderLongJumpsIsTheRenormalizedSumOfPaths(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int size,
      @ForAll @IntRange(max = 12) int depth) {
    RandomRates draw = new RandomRates(seed);
    int last = 520 + draw.random.nextInt(40);
    List<double[][]> a = heavyTail(draw, size, last, 0.6);
    Mg1Chain chain = Mg1Chain.of(levelZero(a), a);
    Assume.that(chain.drift() < 0);
    double[][] returns = returns(a, depth);
    Overflow paths =
        (block, phase, past) -> {
          double[] row = new double[size];
          for (int k = 0; k < size * size && past <= depth + 1; k++) {
            row[k % size] +=
                block[phase][k / size] * returns[(past - 1) * size + k / size][k % size];
          }
          return row;
        };
    assertClose(truncated(a, last, paths), chain.racm(last, depth).probabilities(), LIMIT);
  }

  @Property(tries = 25, seed = "8", shrinking = ShrinkingMode.OFF)
  void farLevelsAreRightWhetherOrNotTheyBecomeGeometric(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int size,
      @ForAll @IntRange(min = 1, max = 5) int reach) {
    RandomRates draw = new RandomRates(seed);
    List<double[][]> a = new ArrayList<>();
    for (int k = 0; k < reach + 2; k++) {
      a.add(draw.block(size, size));
    }
    a.get(reach + 1)[0][0] += draw.rate();
    atLoad(draw, a, draw.random.nextBoolean() ? 0.5 : 0.97);
    List<double[][]> b = levelZero(a);
    assertClose(
        Oracle.levels(Dense.mg1(b, a, a.get(0), 3 * reach), size, size, 1500),
        Mg1Chain.of(b, a).stationaryUpTo(1500),
        LIMIT);
  }

  /** Returns jumps that fall as a power, and end a little before or after the last level. */
  private static List<double[][]> heavyTail(RandomRates draw, int size, int last, double load) {
    List<double[][]> a = new ArrayList<>(List.of(draw.block(size, size), draw.block(size, size)));
    double[][][] patterns = {draw.block(size, size), draw.block(size, size)};
    patterns[0][0][0] += draw.rate();
    for (int k = 1, reach = last - 6 + draw.random.nextInt(40); k <= reach; k++) {
      double[][] block = new double[size][size];
      for (int at = 0; at < size * size; at++) {
        block[at / size][at % size] = patterns[k % 2][at / size][at % size] * Math.pow(k, -2.5);
      }
      a.add(block);
    }
    atLoad(draw, a, load);
    return a;
  }

  /** Adds steps down until no phase exceeds the load, and makes the blocks probabilities. */
  private static void atLoad(RandomRates draw, List<double[][]> a, double load) {
    double largest = 0;
    for (int i = 0; i < a.get(0).length; i++) {
      double rise = 0;
      for (int k = 2; k < a.size(); k++) {
        rise += (k - 1) * RandomRates.sum(a.get(k)[i]);
      }
      double[] step = a.get(0)[i];
      step[draw.random.nextInt(step.length)] += draw.rate();
      double factor = rise > 0 ? rise / load / RandomRates.sum(step) : 1;
      Arrays.setAll(step, j -> step[j] * factor);
      largest = Math.max(largest, rise + RandomRates.sum(step) + RandomRates.sum(a.get(1)[i]));
    }
    RandomRates.scale(a, -Math.getExponent(largest) - 2);
    Chains.balance(a.get(1), a, 1);
  }

  /** Level 0 jumps like the others, and turns its step down into one to phase 0. */
  private static List<double[][]> levelZero(List<double[][]> a) {
    List<double[][]> b = new ArrayList<>(a.subList(1, a.size()));
    b.set(0, Arrays.stream(a.get(1)).map(double[]::clone).toArray(double[][]::new));
    for (int i = 0; i < a.get(0).length; i++) {
      b.get(0)[i][0] += RandomRates.sum(a.get(0)[i]);
    }
    return b;
  }

  /** Returns the sum of Q^m D over m up to the depth, for the levels that can come back. */
  private static double[][] returns(List<double[][]> a, int depth) {
    int size = a.get(0).length;
    double[][] above = Dense.mg1(List.of(), a, a.get(0), depth + 1);
    double[][] sum = new double[above.length - size][size];
    for (int m = 0; m <= depth; m++) {
      double[][] next = new double[sum.length][];
      for (int i = 0; i < sum.length; i++) {
        next[i] = Arrays.copyOf(above[size + i], size);
        for (int k = 0; k < sum.length * size; k++) {
          next[i][k % size] += above[size + i][size + k / size] * sum[k / size][k % size];
        }
      }
      sum = next;
    }
    return sum;
  }

  /** Solves the full matrix, in which each row's overflow is scaled to the mass that passes. */
  private static double[] truncated(List<double[][]> a, int last, Overflow overflow) {
    int size = a.get(0).length;
    double[][] matrix = Dense.mg1(levelZero(a), a, a.get(0), last);
    for (int i = 0; i < matrix.length; i++) {
      double passing = 0;
      double[] back = new double[size];
      for (int k = a.size() - 1; i / size + k - 1 > last; k--) {
        passing += RandomRates.sum(a.get(k)[i % size]);
        double[] own = overflow.of(a.get(k), i % size, i / size + k - 1 - last);
        Arrays.setAll(back, j -> back[j] + own[j]);
      }
      double captured = RandomRates.sum(back);
      for (int j = 0; j < size; j++) {
        matrix[i][last * size + j] += passing * (captured > 0 ? back[j] / captured : 1.0 / size);
      }
    }
    return FiniteChain.of(Chains.generator(matrix)).stationary();
  }

  /** Where in the last level a block's jumps from a phase end, if they pass it by so many. */
  private interface Overflow {
    double[] of(double[][] block, int phase, int past);
  }
}
