package blockgth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import blockgth.oracle.Errors;
import blockgth.oracle.Oracle;
import org.junit.jupiter.api.function.Executable;

/** Assertions that the tests share. */
public final class Checks {
  private Checks() {}

  public static void assertClose(double[] expected, double[] actual, double limit) {
    double worst = Errors.worst(expected, actual);
    assertTrue(worst <= limit, () -> "relative error " + worst + ", limit " + limit);
  }

  public static void assertClose(double[][] expected, double[][] actual, double limit) {
    assertClose(Errors.flat(expected), Errors.flat(actual), limit);
  }

  static void assertClose(Oracle.Levels expected, Distribution actual, double limit) {
    assertClose(expected.probabilities(), actual.probabilities(), limit);
    assertClose(
        new double[] {expected.tailMass(), expected.meanLevel()},
        new double[] {actual.tailMass(), actual.meanLevel()},
        limit);
  }

  /** Asserts that the call fails with the id, and returns the message. */
  public static String assertFails(ErrorId id, Executable call) {
    BlockGthException error = assertThrows(BlockGthException.class, call);
    assertEquals(id, error.errorId(), error.getMessage());
    return error.getMessage();
  }
}
