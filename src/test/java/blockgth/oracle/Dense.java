package blockgth.oracle;

import java.util.List;

/** The northwest corners of structured chains, built block by block from their definitions. */
public final class Dense {
  private Dense() {}

  /** Returns levels 0 to {@code last} of an M/G/1-type chain; an empty B reflects. */
  public static double[][] mg1(List<double[][]> b, List<double[][]> a, double[][] c, int last) {
    Corner corner = new Corner(c[0].length, c.length, last);
    for (int k = 0; k < (b.isEmpty() ? a : b).size(); k++) {
      corner.add(0, b.isEmpty() ? Math.max(0, k - 1) : k, (b.isEmpty() ? a : b).get(k));
    }
    for (int n = 1; n <= last; n++) {
      for (int k = 0; k < a.size(); k++) {
        corner.add(n, n + k - 1, n == 1 && k == 0 ? c : a.get(k));
      }
    }
    return corner.matrix;
  }

  /** Returns levels 0 to {@code last} of a GI/M/1-type chain; an empty B catches every jump. */
  public static double[][] gim1(List<double[][]> b, List<double[][]> a, double[][] f, int last) {
    Corner corner = new Corner(f.length, f[0].length, last);
    for (int n = 0; n <= last; n++) {
      if (n < b.size()) {
        corner.add(n, 0, b.get(n));
      }
      for (int k = 0; k < a.size(); k++) {
        if (n + 1 - k > 0 || b.isEmpty()) {
          corner.add(n, Math.max(0, n + 1 - k), n == 0 && k == 0 ? f : a.get(k));
        }
      }
    }
    return corner.matrix;
  }

  private static final class Corner {
    private final int firstSize;
    private final int size;
    private final double[][] matrix;

    Corner(int firstSize, int size, int last) {
      this.firstSize = firstSize;
      this.size = size;
      matrix = new double[start(last + 1)][start(last + 1)];
    }

    void add(int from, int to, double[][] block) {
      for (int i = 0; start(to) < matrix.length && i < block.length; i++) {
        for (int j = 0; j < block[i].length; j++) {
          matrix[start(from) + i][start(to) + j] += block[i][j];
        }
      }
    }

    private int start(int level) {
      return level == 0 ? 0 : firstSize + (level - 1) * size;
    }
  }
}
