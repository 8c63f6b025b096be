package blockgth;

import static blockgth.Checks.assertClose;

import blockgth.oracle.Chains;
import blockgth.oracle.Dense;
import blockgth.oracle.Oracle;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StructuredProperties {
  private static final double LIMIT = 1e-11;

  @Property(tries = 200, seed = "3")
  void gAndRAreMinimalWhateverThePatternAndDrift(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int size,
      @ForAll @IntRange(min = 1, max = 3) int reach) {
    RandomRates draw = new RandomRates(seed);
    List<double[][]> a = blocks(draw, size, reach);
    for (int i = 0; i < size; i++) {
      a.get(draw.random.nextBoolean() ? 0 : 2)[i][i] += draw.rate();
    }
    Chains.generator(a);
    assertClose(Oracle.g(a), Mg1Chain.of(List.of(), a).g(), LIMIT);
    assertClose(Oracle.r(a), Gim1Chain.of(List.of(), a).r(), LIMIT);
  }

  @Property(tries = 200, seed = "4")
  void mg1SolversAgreeWithTheDenseChain(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int firstSize,
      @ForAll @IntRange(min = 1, max = 3) int size,
      @ForAll @IntRange(min = 1, max = 3) int reach,
      @ForAll boolean discrete) {
    RandomRates draw = new RandomRates(seed);
    List<double[][]> a = blocks(draw, size, reach);
    double[][] c = new double[size][firstSize];
    for (int i = 0; i < size; i++) {
      a.get(0)[i][draw.random.nextInt(size)] += 4 * draw.rate();
      c[i][draw.random.nextInt(firstSize)] = RandomRates.sum(a.get(0)[i]);
    }
    List<double[][]> b = new ArrayList<>(List.<double[][]>of(levelZero(draw, firstSize)));
    for (int k = 0; k < reach; k++) {
      b.add(draw.block(firstSize, size));
    }
    b.get(reach)[0][0] += draw.rate();
    List<double[][]> all = new ArrayList<>(a);
    all.addAll(b);
    all.add(c);
    RandomRates.scale(all, discrete ? -6 : draw.random.nextInt(60) - 30);
    Chains.balance(a.get(1), a, discrete ? 1 : 0);
    Chains.balance(b.get(0), b, discrete ? 1 : 0);
    Mg1Chain chain = Mg1Chain.of(b, a, c);

    int last = 1 + draw.random.nextInt(150);
    double[][] cut = Dense.mg1(b, a, c, last + reach);
    int states = firstSize + last * size;
    double[][] augmented = new double[states][states];
    for (int i = 0; i < states; i++) {
      for (int j = 0; j < cut.length; j++) {
        augmented[i][j < states ? j : states - size + (j - states) % size] += cut[i][j];
      }
    }
    assertClose(
        FiniteChain.of(Chains.generator(augmented)).stationary(),
        chain.lbca(last).probabilities(),
        LIMIT);
    Assume.that(chain.drift() < 0);
    Oracle.Levels expected = Oracle.levels(Dense.mg1(b, a, c, 3 * reach), firstSize, size, last);
    assertClose(expected, chain.stationaryUpTo(last), LIMIT);
  }

  @Property(tries = 200, seed = "5")
  void gim1SolversAgreeWithTheDenseChain(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int firstSize,
      @ForAll @IntRange(min = 1, max = 3) int size,
      @ForAll @IntRange(min = 1, max = 3) int reach) {
    RandomRates draw = new RandomRates(seed);
    List<double[][]> a = blocks(draw, size, reach);
    double[][] rise = draw.block(firstSize, size);
    rise[0][0] += draw.rate();
    List<double[][]> b = new ArrayList<>(List.<double[][]>of(levelZero(draw, firstSize)));
    Chains.balance(b.get(0), List.of(b.get(0), rise), 0);
    for (int i = 0; i < size; i++) {
      a.get(2)[i][draw.random.nextInt(size)] += draw.rate();
    }
    for (int n = 1; n <= reach; n++) {
      b.add(new double[size][firstSize]);
      for (int i = 0; i < size; i++) {
        for (int k = n; k <= reach; k++) {
          b.get(n)[i][draw.random.nextInt(firstSize)] += RandomRates.sum(a.get(k + 1)[i]);
        }
      }
    }
    Gim1Chain chain = Gim1Chain.of(b, Chains.generator(a), rise);
    Assume.that(chain.drift() < 0);
    int last = draw.random.nextInt(60);
    Oracle.Levels expected =
        Oracle.levels(Dense.gim1(b, a, rise, 3 * reach), firstSize, size, last);
    assertClose(expected, chain.stationaryUpTo(last), LIMIT);
  }

  private static List<double[][]> blocks(RandomRates draw, int size, int reach) {
    List<double[][]> blocks = new ArrayList<>();
    for (int k = 0; k < reach + 2; k++) {
      blocks.add(draw.block(size, size));
    }
    return blocks;
  }

  /** Returns a block in which every phase leads to phase 0, which so is recurrent. */
  private static double[][] levelZero(RandomRates draw, int size) {
    double[][] own = draw.block(size, size);
    for (int i = 1; i < size; i++) {
      own[i][0] += draw.rate();
    }
    return own;
  }
}
