package blockgth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import blockgth.error.BlockGthException;
import blockgth.info.Info;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Queues by name, as a Java caller states them. */
class NamedQueueTest {
  private static final NamedQueue MM1 = NamedQueue.of(Law.ofRate(1), Law.exponential(0.5));

  @Test
  void everyLawGivesTheMeanWaitOfPollaczekAndKhinchine() {
    Law[] laws = {
      Law.deterministic(2),
      Law.erlang(2, 4),
      Law.weibull(2, 0.5),
      Law.pareto(2, 3),
      Law.gamma(2, 3),
      Law.lognormal(2, 2),
      Law.hyperexponential(2, 5),
      Law.measured(1, 3),
      Law.phaseType(new double[] {1, 0}, new double[][] {{-1, 1}, {0, -1}})
    };
    double[] squares = {0, 0.25, 5, 1 / 3.0, 9, 4, 25, 0.25, 0.5};
    for (int k = 0; k < laws.length; k++) {
      assertEquals(2, laws[k].mean(), 1e-15);
      assertEquals(Math.sqrt(squares[k]), laws[k].variation(), 1e-14);
      NamedQueue queue = NamedQueue.of(Law.ofRate(0.25), laws[k]);
      assertEquals(1 + squares[k], queue.length(Levels.upTo(0)).number(Info.MEAN_WAIT), 1e-12);
      assertEquals(0.5, queue.chain().stationaryUpTo(0).probabilities()[0], 1e-14);
    }
  }

  @Test
  void optionsAndWaits() {
    assertArrayEquals(
        new double[] {4 / 7.0, 2 / 7.0, 1 / 7.0}, MM1.capacity(2).length().probabilities(), 1e-15);
    assertEquals(0.5, MM1.servers(2).abandonRate(2).length().meanLevel(), 1e-14);
    assertEquals(1, 2 * Math.exp(300) * MM1.waitTails(300).matrix(Info.VALUES)[0][0], 1e-12);
    assertEquals(Math.log(20), MM1.sojourn().waitQuantiles(0.05).matrix(Info.VALUES)[0][0], 1e-11);
    NamedQueue pairs =
        NamedQueue.of(
            List.of(new double[][] {{-1}}, new double[][] {{0}}, new double[][] {{1}}),
            Law.ofRate(4));
    assertEquals(0.75, pairs.length().number(Info.DELAY_PROBABILITY), 1e-15);
    NamedQueue gamma = NamedQueue.of(Law.ofRate(0.8), Law.gamma(1, 1.5));
    assertEquals(
        0.0708081363308268,
        gamma.waitTails(new double[] {20}, 1e-11).matrix(Info.VALUES)[0][0],
        1e-12);
    assertEquals(
        20,
        gamma.waitQuantiles(new double[] {0.0708081363308268}, 1e-10).matrix(Info.VALUES)[0][0],
        1e-8);
  }

  @Test
  void errorsSpeakJava() {
    assertFails(
        "unsupported",
        "EventModel",
        () -> NamedQueue.of(Law.ofRate(1), Law.pareto(1, 2)).servers(2).length());
    assertFails("unsupported", "one server", () -> MM1.servers(2).chain());
    assertFails("badInput", "Sample 1 is NaN", () -> Law.measured(1, Double.NaN));
    assertFails("badInput", "null", () -> NamedQueue.of(Law.ofRate(1), null));
    assertFails("badOption", "The number of servers", () -> MM1.servers(0));
    assertFails("badOption", "The variation", () -> Law.gamma(1, Double.NaN));
    assertFails(
        "badSize",
        "D1",
        () -> NamedQueue.of(List.<double[][]>of(new double[][] {{-1}}), Law.ofRate(4)).length());
  }

  private static void assertFails(String id, String text, Executable call) {
    BlockGthException failure = assertThrows(BlockGthException.class, call);
    assertEquals("blockgth:" + id, failure.errorId().id());
    assertTrue(failure.getMessage().contains(text), failure.getMessage());
  }
}
