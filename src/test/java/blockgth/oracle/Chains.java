package blockgth.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;

/** The chains that the tests and the accuracy table are about. */
public final class Chains {
  private Chains() {}

  /** Returns a matrix of the supplied values. */
  public static double[][] filled(int rows, int cols, DoubleSupplier value) {
    double[][] matrix = new double[rows][cols];
    Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, j -> value.getAsDouble()));
    return matrix;
  }

  /** Returns a diagonal matrix. */
  public static double[][] diagonal(double... values) {
    double[][] matrix = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      matrix[i][i] = values[i];
    }
    return matrix;
  }

  /** Returns a block diagonal matrix of copies of a square block. */
  public static double[][] repeated(double[][] block, int copies) {
    int size = block.length;
    double[][] matrix = new double[size * copies][size * copies];
    for (int i = 0; i < matrix.length; i++) {
      System.arraycopy(block[i % size], 0, matrix[i], i - i % size, size);
    }
    return matrix;
  }

  /** Sets the diagonal of one block so that the rows of all sum to the given value. */
  public static void balance(double[][] own, List<double[][]> row, double sum) {
    for (int i = 0; i < own.length; i++) {
      int phase = i;
      own[i][i] = 0;
      own[i][i] = sum - row.stream().mapToDouble(block -> Arrays.stream(block[phase]).sum()).sum();
    }
  }

  /** Makes the matrix a generator, and returns it. */
  public static double[][] generator(double[][] rates) {
    balance(rates, List.<double[][]>of(rates), 0);
    return rates;
  }

  /** Makes the blocks step, local, jumps a generator's, and returns them. */
  public static List<double[][]> generator(List<double[][]> blocks) {
    balance(blocks.get(1), blocks, 0);
    return blocks;
  }

  /** Returns a birth-death generator with the given rates from each state. */
  public static double[][] birthDeath(
      int states, IntToDoubleFunction up, IntToDoubleFunction down) {
    double[][] rates = new double[states][states];
    for (int i = 0; i + 1 < states; i++) {
      rates[i][i + 1] = up.applyAsDouble(i);
      rates[i + 1][i] = down.applyAsDouble(i + 1);
    }
    return generator(rates);
  }

  /** Returns a generator of dense clusters that are joined at the given rate. */
  public static double[][] clusters(int count, int size, double coupling, Random random) {
    double[][] rates = filled(count * size, count * size, random::nextDouble);
    for (int i = 0; i < rates.length; i++) {
      for (int j = 0; j < rates.length; j++) {
        rates[i][j] *= i / size == j / size ? 1 : coupling;
      }
    }
    return generator(rates);
  }

  /** Returns a dense generator whose rates, and whose rows, spread over the given decades. */
  public static double[][] spread(int states, double decades, Random random) {
    double[][] rates =
        filled(states, states, () -> Math.pow(10, -decades / 2 * random.nextDouble()));
    for (double[] row : rates) {
      double scale = Math.pow(10, decades / 2 * random.nextDouble());
      Arrays.setAll(row, j -> row[j] * scale);
    }
    return generator(rates);
  }

  /** Returns random blocks in which every phase jumps at this share of the rate that it steps. */
  public static List<double[][]> atLoad(int size, int reach, double load, Random random) {
    List<double[][]> blocks = new ArrayList<>();
    for (int k = 0; k < reach + 2; k++) {
      blocks.add(filled(size, size, random::nextDouble));
    }
    for (int i = 0; i < size; i++) {
      double rise = 0;
      for (int k = 1; k <= reach; k++) {
        rise += k * Arrays.stream(blocks.get(k + 1)[i]).sum();
      }
      double[] step = blocks.get(0)[i];
      double factor = rise / load / Arrays.stream(step).sum();
      Arrays.setAll(step, j -> step[j] * factor);
    }
    return generator(blocks);
  }

  /** Returns two phases that switch at the given rate, with these loads by themselves. */
  public static List<double[][]> slowPhases(double rate, int reach, double... loads) {
    List<double[][]> blocks = new ArrayList<>();
    blocks.add(diagonal(0.3, 0.7));
    blocks.add(new double[][] {{0, 3 * rate}, {rate, 0}});
    for (int k = 1; k <= reach; k++) {
      double share = 2.0 / (reach * (reach + 1));
      blocks.add(diagonal(0.3 * loads[0] * share, 0.7 * loads[1] * share));
    }
    return generator(blocks);
  }

  /** Returns the teletraffic QBD with the given population, whose G has entries near 1e-58. */
  public static List<double[][]> teletraffic(int population) {
    double[] down = new double[24];
    Arrays.setAll(down, j -> 192 * (1 - j / 24.0));
    double[] up = new double[24];
    Arrays.fill(up, 192 * 0.28);
    double[][] local =
        birthDeath(24, j -> 18.244 * (population - j) / (300.0 * population), j -> j / 300.0);
    return generator(List.of(diagonal(down), local, diagonal(up)));
  }
}
