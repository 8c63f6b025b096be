package blockgth.linalg.product;

import blockgth.linalg.Matrix;
import blockgth.runtime.Workers;

/**
 * The product in plain Java. The JIT vectorizes a loop only when all its arrays share one index, so
 * a tile of B and a panel of rows of C at a time are copied into arrays of their own.
 */
public final class JavaKernel implements Kernel {
  // A tile takes about 400 kB and so stays in the second-level cache. Both sizes are empirical.
  private static final int TILE_ROWS = 192;
  private static final int TILE_COLS = 256;

  // A panel of C and a slab of the tile stay in the first-level cache together. Empirical.
  private static final int PANEL_ROWS = 8;
  private static final int SLAB_ROWS = 6;

  /** A tile of so many entries is about the size of that cache, and so is one slab. */
  private static final int WHOLE_TILE = 1 << 13;

  /** Multiply-adds that repay handing a part to another thread. Empirical. */
  private static final double WORK_PER_THREAD = 2.5e5;

  /** Narrower products spend more time entering vector loops than in them. Empirical. */
  private static final int NARROWEST = 24;

  /** Each thread's tile of B, followed by its panel of C. */
  private static final ThreadLocal<double[][]> BUFFERS =
      ThreadLocal.withInitial(() -> new double[TILE_ROWS + PANEL_ROWS][TILE_COLS]);

  @Override
  public String name() {
    return "java";
  }

  @Override
  public void addProduct(Matrix c, Matrix a, Matrix b) {
    int m = c.rows();
    int n = c.cols();
    int parts = (int) Math.min(Workers.threads(), (double) m * n * a.cols() / WORK_PER_THREAD);
    if (parts < 2) {
      addOnThisThread(c, a, b);
      return;
    }
    boolean byColumns = n > m && n >= parts * TILE_COLS;
    Workers.runAll(
        parts,
        () ->
            part -> {
              int from = share(byColumns ? n : m, part, parts);
              int count = share(byColumns ? n : m, part + 1, parts) - from;
              if (byColumns) {
                addOnThisThread(c.columns(from, count), a, b.columns(from, count));
              } else {
                addOnThisThread(c.rows(from, count), a.rows(from, count), b);
              }
            });
  }

  private static int share(int total, int part, int parts) {
    return (int) ((long) total * part / parts);
  }

  public static void addOnThisThread(Matrix c, Matrix a, Matrix b) {
    int n = c.cols();
    if (n < NARROWEST) {
      SmallProduct.add(c, a, b);
      return;
    }
    double[][] buffers = BUFFERS.get();
    int tiles = (n + TILE_COLS - 1) / TILE_COLS;
    for (int tile = 0; tile < tiles; tile++) {
      int left = share(n, tile, tiles);
      int width = share(n, tile + 1, tiles) - left;
      for (int top = 0; top < b.rows(); top += TILE_ROWS) {
        int depth = Math.min(TILE_ROWS, b.rows() - top);
        for (int p = 0; p < depth; p++) {
          System.arraycopy(b.data, b.start(top + p) + left, buffers[p], 0, width);
        }
        addTile(c.columns(left, width), a.columns(top, depth), buffers);
      }
    }
  }

  private static void addTile(Matrix c, Matrix a, double[][] tile) {
    int width = c.cols();
    int depth = a.cols();
    int slab = width * depth <= WHOLE_TILE ? depth : SLAB_ROWS;
    int paired = c.rows() - c.rows() % 2;
    for (int first = 0; first < paired; first += PANEL_ROWS) {
      int height = Math.min(PANEL_ROWS, paired - first);
      for (int i = 0; i < height; i++) {
        System.arraycopy(c.data, c.start(first + i), tile[TILE_ROWS + i], 0, width);
      }
      for (int top = 0; top < depth; top += slab) {
        for (int i = 0; i < height; i += 2) {
          addPair(tile, i, width, a, first + i, top, Math.min(depth, top + slab));
        }
      }
      for (int i = 0; i < height; i++) {
        System.arraycopy(tile[TILE_ROWS + i], 0, c.data, c.start(first + i), width);
      }
    }
    int i = paired;
    double[] upper = tile[TILE_ROWS];
    if (i < c.rows()) {
      System.arraycopy(c.data, c.start(i), upper, 0, width);
      RowUpdates.addCombination(upper, width, a.copyOfRow(i), tile);
      System.arraycopy(upper, 0, c.data, c.start(i), width);
    }
  }

  private static void addPair(
      double[][] tile, int place, int width, Matrix a, int row, int top, int bottom) {
    double[] upper = tile[TILE_ROWS + place];
    double[] lower = tile[TILE_ROWS + place + 1];
    int p = top;
    for (; p + 2 < bottom; p += 3) {
      RowUpdates.twoByThree(upper, lower, width, a.data, a.start(row) + p, a.stride, tile, p);
    }
    for (; p < bottom; p++) {
      RowUpdates.twoByOne(upper, lower, width, a.get(row, p), a.get(row + 1, p), tile[p]);
    }
  }
}
