package blockgth.linalg.product;

import blockgth.linalg.Matrix;
import blockgth.runtime.Workers;

/**
 * The product in plain Java. The JIT vectorizes a loop only when all its arrays share one index, so
 * a tile of B and three rows of C at a time are copied into arrays of their own.
 */
public final class JavaKernel implements Kernel {
  /** A tile takes about 400 kB and so stays in the second-level cache. Empirical. */
  private static final int TILE_ROWS = 96;

  /** With its header a row fills whole cache lines, so all are aligned alike, which gains 15%. */
  private static final int TILE_COLS = 518;

  /** The rows of C that {@link RowUpdates} serves at once. */
  private static final int PANEL_ROWS = 3;

  /** Multiply-adds that repay handing a part to another thread. Empirical. */
  private static final double WORK_PER_THREAD = 2.5e5;

  /** Narrower products spend more time entering vector loops than in them. Empirical. */
  private static final int NARROWEST = 16;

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
    boolean byColumns = n > m && n >= parts * TILE_COLS / 2;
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

  /** Parts hold whole panels, so that no result depends on the number of threads. */
  private static int share(int total, int part, int parts) {
    return part == parts ? total : (int) ((long) total * part / parts) / PANEL_ROWS * PANEL_ROWS;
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
      int left = (int) ((long) n * tile / tiles);
      int width = (int) (n * (tile + 1L) / tiles) - left;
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
    for (int first = 0; first < c.rows(); ) {
      int height = c.rows() - first < PANEL_ROWS ? 1 : PANEL_ROWS;
      for (int i = 0; i < height; i++) {
        System.arraycopy(c.data, c.start(first + i), tile[TILE_ROWS + i], 0, width);
      }
      if (height == 1) {
        RowUpdates.addCombination(tile[TILE_ROWS], width, a.copyOfRow(first), tile);
      } else {
        RowUpdates.addThreeCombinations(tile, TILE_ROWS, width, a, first);
      }
      for (int i = 0; i < height; i++) {
        System.arraycopy(tile[TILE_ROWS + i], 0, c.data, c.start(first++), width);
      }
    }
  }
}
