package blockgth.linalg;

/** Products too small or too narrow to repay copying or a native call. */
final class SmallProduct {
  private SmallProduct() {}

  /** Adds A B to C, four entries of a row at a time so that their sums overlap in the CPU. */
  static void add(Matrix c, Matrix a, Matrix b) {
    int depth = a.cols();
    int cols = c.cols();
    double[] left = a.data;
    double[] right = b.data;
    for (int i = 0; i < c.rows(); i++) {
      int from = a.start(i);
      int to = c.start(i);
      int j = 0;
      for (; j + 3 < cols; j += 4) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int p = 0, at = b.offset + j; p < depth; p++, at += b.stride) {
          double factor = left[from + p];
          sum0 += factor * right[at];
          sum1 += factor * right[at + 1];
          sum2 += factor * right[at + 2];
          sum3 += factor * right[at + 3];
        }
        c.data[to + j] += sum0;
        c.data[to + j + 1] += sum1;
        c.data[to + j + 2] += sum2;
        c.data[to + j + 3] += sum3;
      }
      for (; j < cols; j++) {
        double sum = 0;
        for (int p = 0, at = b.offset + j; p < depth; p++, at += b.stride) {
          sum += left[from + p] * right[at];
        }
        c.data[to + j] += sum;
      }
    }
  }
}
