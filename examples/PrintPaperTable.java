import blockgth.Depth;
import blockgth.VacationQueue;
import java.util.Locale;

/** What is Table 1 of Bu and Zhao? Run: java -cp blockgth-*.jar PrintPaperTable.java */
public final class PrintPaperTable {
  private PrintPaperTable() {}

  /** Prints the l1 distances from the natural LBCA at level 3500. */
  public static void main(String[] args) {
    int[] levels = {10, 15, 20, 25, 30, 35, 40, 50, 100, 200};
    double[][] errors =
        new VacationQueue().chain().truncationErrors(levels, Depth.of(100).atRate(4.4), 3500);
    System.out.println("   N         LBCA        RA-CM    gain  gain %");
    for (int row = 0; row < levels.length; row++) {
      double lbca = errors[row][0];
      double racm = errors[row][1];
      System.out.printf(
          Locale.ROOT,
          "%4d  %.9f  %.9f  %.4f  %.4f%n",
          levels[row],
          lbca,
          racm,
          lbca - racm,
          100 * (lbca - racm) / lbca);
    }
  }
}
