package blockgth.structured.blocks;

import static blockgth.Checks.assertClose;

import blockgth.linalg.Matrix;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grouped sums against their definition, with blocks that end before or after the sums. */
class SlidingSumsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1,40,5,3", "1,700,650,90", "3,100,130,1", "5,333,257,41", "4,50,32,70", "2,9,64,64"})
  void agreeWithTheSumTermByTerm(int size, int length, int count, int terms) {
    BlockRow blocks = new BlockRow(drawn(size, size * length), size);
    for (int k = 0; size > 1 && k < length; k++) {
      blocks.block(k).columns(1, 1).fill(0);
      blocks.block(k).rows(size - 1, 1).fill(0);
    }
    Matrix stack = drawn(terms * size, 2);
    Matrix sources = drawn(terms, size);
    Matrix flows = drawn(count, size);
    double[][] expectedFlows = flows.toArrays();
    double[][] expectedSums = new double[size][2 * count];
    for (int k = 0; k < count; k++) {
      for (int s = 0; s < terms && k + s < length; s++) {
        for (int at = 0; at < size * size; at++) {
          int i = at / size;
          int j = at % size;
          double entry = blocks.block(k + s).get(i, j);
          expectedFlows[k][j] += sources.get(terms - 1 - s, i) * entry;
          expectedSums[i][2 * k] += entry * stack.get(s * size + j, 0);
          expectedSums[i][2 * k + 1] += entry * stack.get(s * size + j, 1);
        }
      }
    }
    SlidingSums.addFlows(flows, sources, blocks);
    assertClose(expectedFlows, flows.toArrays(), 1e-14);
    assertClose(
        expectedSums, SlidingSums.timesStack(blocks, count, stack).matrix.toArrays(), 1e-14);
  }

  private Matrix drawn(int rows, int cols) {
    return Matrix.over(
        random.doubles(rows * (long) cols).map(x -> Math.pow(10, -30 * x)).toArray(),
        0,
        rows,
        cols);
  }
}
