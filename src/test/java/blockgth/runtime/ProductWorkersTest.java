package blockgth.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProductWorkersTest {
  @Test
  void eachPartRunsOnceWhenCallersShareTheHelpers() {
    IntStream.range(0, 4000)
        .parallel()
        .forEach(
            call -> {
              int[] runs = new int[4];
              ProductWorkers.runAll(4, part -> runs[part]++);
              assertArrayEquals(new int[] {1, 1, 1, 1}, runs);
            });
  }

  @Test
  void aFailureInAnyPartReachesTheCaller() {
    int[] two = new int[2];
    assertThrows(
        ArrayIndexOutOfBoundsException.class, () -> ProductWorkers.runAll(3, part -> two[part]++));
    assertArrayEquals(new int[] {1, 1}, two);
  }
}
