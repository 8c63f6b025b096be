package blockgth;

import static blockgth.Checks.assertClose;
import static blockgth.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import blockgth.error.ErrorId;
import blockgth.oracle.Chains;
import blockgth.oracle.Dense;
import blockgth.oracle.Errors;
import blockgth.oracle.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sequence serves as M/G/1 type, and with its drift mirrored as GI/M/1 type. */
class StructuredAccuracyTest extends OnBothKernels {
  private static final double MATRIX_LIMIT = 1e-12;
  private static final double LIMIT = 1e-11;

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.99, 1 - 1e-6, 1 - 1e-10, 1, 1 + 1e-10, 1.01, 3})
  void gAndRFromStableThroughNullToTransient(double load) {
    assertMatrices(Chains.atLoad(9, 1, load, new Random(1)), MATRIX_LIMIT);
    assertMatrices(Chains.atLoad(2, 5, load, new Random(2)), MATRIX_LIMIT);
  }

  @ParameterizedTest
  @CsvSource({"16,0.1", "16,1e-4", "16,1e-8", "16,1e-10", "16,0", "100,0.1", "100,1e-10", "100,0"})
  void gNearNullRecurrenceAgainstItsClosedForm(int n, double d) {
    double w = (1 - d) / (3 * (n - 1));
    double g = 2 * (d - w) / (1 + w + Math.sqrt((1 + w) * (1 + w) + 4 * w * (d - w)));
    List<double[][]> a = new ArrayList<>();
    double[][] expected = Chains.filled(n, n, () -> (1 - g) / n);
    for (int k = 0; k < 3; k++) {
      a.add(Chains.filled(n, n, () -> w));
      for (int i = 0; i < n; i++) {
        a.get(k)[i][i] = k == 0 ? d : 0;
        expected[i][i] = g + (1 - g) / n;
      }
    }
    assertClose(expected, Mg1Chain.of(List.of(), a).g(), MATRIX_LIMIT);
  }

  @ParameterizedTest
  @CsvSource({"1e-12,0.5,0.8", "1e-12,1.5,0.4", "0.01,1,1", "1e-3,0.99,1.5"})
  void largeBlocksThatRepeatTwoPhases(double rate, double first, double second) {
    // The copies never meet, so G is block diagonal with exact zeros.
    List<double[][]> small = Chains.slowPhases(rate, 1, first, second);
    List<double[][]> a = small.stream().map(block -> Chains.repeated(block, 33)).toList();
    assertClose(Chains.repeated(Oracle.g(small), 33), Mg1Chain.of(List.of(), a).g(), LIMIT);
  }

  @ParameterizedTest
  @CsvSource({"64,6.3860e-59", "65536,5.2533e-57"})
  void teletrafficEntriesNearTenToTheMinusSixty(int population, double smallest) {
    List<double[][]> a = Chains.teletraffic(population);
    double[][] g = Mg1Chain.of(List.of(), a).g();
    assertClose(Oracle.g(a), g, MATRIX_LIMIT);
    assertEquals(1, Arrays.stream(Errors.flat(g)).min().orElseThrow() / smallest, 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "1,0.5,0.8",
    "1,1.5,0.4",
    "1,1,0.5",
    "3,0.5,0.8",
    "3,1.5,0.4",
    "3,1,0.5",
    "1,1.000001,0.5"
  })
  void phasesThatSwitchOnceInATrillionSteps(int reach, double first, double second) {
    List<double[][]> a = Chains.slowPhases(1e-12, reach, first, second);
    assertMatrices(a, LIMIT);
    assertMg1Levels(a, 300, LIMIT);
    assertGim1Levels(Chains.slowPhases(1e-12, reach, 1 / first, 1 / second), 300, LIMIT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1, 2.5})
  void periodicG(double load) {
    double[][] forward = {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}};
    double[][] back = {{0, 0, load}, {load, 0, 0}, {0, load, 0}};
    assertAll(Chains.generator(List.of(forward, new double[3][3], back)), load);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1, 2.5})
  void aPhaseThatIsOverloadedButTransient(double load) {
    double[][] local = {{0, 1e-12, 0}, {0, 0, 0.5}, {0, 0.25, 0}};
    List<double[][]> a =
        Chains.generator(
            List.of(Chains.diagonal(1, 2, 1), local, Chains.diagonal(1 / load, 2 * load, load)));
    assertMatrices(a, LIMIT);
    double[][] restart = {{1, 0, 0}, {2, 0, 0}, {1, 0, 0}};
    double[][] own = {{0, 0, 0}, {1, 0, 0}, {1, 0, 0}};
    List<double[][]> b = List.of(own, a.get(2));
    Chains.balance(own, b, 0);
    if (load < 1) {
      Oracle.Levels expected = Oracle.levels(Dense.mg1(b, a, restart, 3), 3, 3, 200);
      assertClose(expected, Mg1Chain.of(b, a, restart).stationaryUpTo(200), LIMIT);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5,0.9", "0.5,1", "0.5,2", "1,2"})
  void twoClosedClassesOfPhases(double first, double second) {
    double[][] local = {{0, 0.3, 0.2}, {0, 0, 0}, {0, 0, 0}};
    List<double[][]> a =
        Chains.generator(
            List.of(Chains.diagonal(1, 1, 1), local, Chains.diagonal(2, first, second)));
    assertMatrices(a, LIMIT);
    List<double[][]> b = List.of(new double[][] {{-1}}, new double[][] {{1, 0, 0}});
    double[][] c = {{1}, {1}, {1}};
    Mg1Chain chain = Mg1Chain.of(b, a, c);
    assertEquals(second - 1, chain.drift(), 1e-15);
    if (second < 1) {
      assertClose(Oracle.levels(Dense.mg1(b, a, c, 3), 1, 3, 99), chain.stationaryUpTo(99), LIMIT);
    } else {
      assertFails(ErrorId.UNSTABLE, () -> chain.stationary(1e-9));
    }
  }

  @Test
  void aClassWhoseLevelIsBoundedNeverGetsBelowItsFloor() {
    double[][] down = {{0, 0, 0}, {0.5, 0, 0}, {0, 0, 0.5}};
    double[][] local = {{0.5, 0, 0}, {0, 0.5, 0}, {0, 0.5, 0}};
    double[][] up = {{0, 0.5, 0}, {0, 0, 0}, {0, 0, 0}};
    double[][] expected = {{0, 0, 0}, {1, 0, 0}, {0.5, 0, 0.5}};
    assertClose(expected, Mg1Chain.of(List.of(), List.of(down, local, up)).g(), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({"0.3,800", "0.7,3000", "0.99,9000", "0.999999,2000"})
  void tailsDownToTenToTheMinus250(double load, int last) {
    double limit = load < 0.9 ? LIMIT : LIMIT / (1 - load);
    assertMg1Levels(Chains.atLoad(3, 3, load, new Random(3)), last, limit);
    assertGim1Levels(Chains.atLoad(3, 3, 1 / load, new Random(4)), last, limit);
  }

  @Test
  void phasesWhoseShareUnderflows() {
    double[][] local = Chains.birthDeath(5, i -> 1e-90, i -> 1);
    List<double[][]> a =
        Chains.generator(
            List.of(Chains.diagonal(1, 1, 1, 1, 1), local, Chains.diagonal(0.5, 1, 1, 2, 3)));
    List<double[][]> b = List.of(new double[][] {{-1}}, new double[][] {{0, 0, 0, 0, 1}});
    double[][] c = Chains.filled(5, 1, () -> 1);
    assertClose(
        Oracle.levels(Dense.mg1(b, a, c, 3), 1, 5, 50),
        Mg1Chain.of(b, a, c).stationaryUpTo(50),
        LIMIT);
  }

  private static void assertAll(List<double[][]> a, double load) {
    assertMatrices(a, LIMIT);
    if (load < 1) {
      double[][] own = {{0, 1, 1}, {1, 0, 0}, {1, 0, 0}};
      List<double[][]> b = List.of(own, a.get(2));
      Chains.balance(own, b, 0);
      Oracle.Levels expected = Oracle.levels(Dense.mg1(b, a, a.get(0), 3), 3, 3, 200);
      assertClose(expected, Mg1Chain.of(b, a).stationaryUpTo(200), LIMIT);
    }
  }

  private static void assertMatrices(List<double[][]> a, double limit) {
    assertClose(Oracle.g(a), Mg1Chain.of(List.of(), a).g(), limit);
    assertClose(Oracle.r(a), Gim1Chain.of(List.of(), a).r(), limit);
  }

  private static void assertMg1Levels(List<double[][]> a, int last, double limit) {
    int size = a.get(0).length;
    double[][] corner = Dense.mg1(List.of(), a, a.get(0), 3 * Oracle.reach(a));
    assertClose(
        Oracle.levels(corner, size, size, last),
        Mg1Chain.of(List.of(), a).stationaryUpTo(last),
        limit);
  }

  private static void assertGim1Levels(List<double[][]> a, int last, double limit) {
    int size = a.get(0).length;
    double[][] corner = Dense.gim1(List.of(), a, a.get(0), 3 * Oracle.reach(a));
    assertClose(
        Oracle.levels(corner, size, size, last),
        Gim1Chain.of(List.of(), a).stationaryUpTo(last),
        limit);
  }
}
