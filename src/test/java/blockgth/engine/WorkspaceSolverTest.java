package blockgth.engine;

import static blockgth.Checks.assertClose;
import static blockgth.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.startsWith;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import blockgth.Algorithm;
import blockgth.Levels;
import blockgth.error.BlockGthException;
import blockgth.error.ErrorId;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

class WorkspaceSolverTest {
  private static final BlockGthException LOST = new BlockGthException(ErrorId.ENGINE, "lost");

  private final MatlabSession session = mock(MatlabSession.class);

  @BeforeEach
  void onlyPExists() {
    when(session.evaluate(anyString())).thenReturn(0.0);
    when(session.evaluate("double(exist('P', 'var'))")).thenReturn(1.0);
  }

  @Test
  void solvesAMatrixAndReportsItsWarnings() {
    define("P", 2, 2).answer("P", new double[][] {{0.499, 0.5}, {0.25, 0.75}});
    assertTrue(solve().get(0).startsWith("blockgth:rowSums"));
    assertClose(new double[] {1.0 / 3, 2.0 / 3}, stored(), 1e-15);
  }

  @Test
  void aScalarComesAsADouble() {
    define("P", 1, 1).answer("P", 1.0);
    assertEquals(List.of(), solve());
    assertClose(new double[] {1}, stored(), 0);
  }

  @Test
  void aSparseMatrixComesAsItsEntries() {
    define("P", 2, 2).answer("issparse(P)", 1.0).answer("nnz(P)", 2.0);
    answer("find(P) - 1", new double[] {0, 2}).answer("nonzeros(P)", new double[] {-1, 1});
    solve();
    assertClose(new double[] {0, 1}, stored(), 0);
  }

  @Test
  void aLargeMatrixComesInPieces() {
    int n = 1500;
    define("P", n, n);
    // Every row is proportional to 1, 2, ..., n, which so is the distribution.
    double[] row = IntStream.rangeClosed(1, n).mapToDouble(j -> 2.0 * j / n / (n + 1)).toArray();
    when(session.evaluate(startsWith("double(P(")))
        .thenAnswer(
            call -> {
              String[] range = call.<String>getArgument(0).replaceAll("[^0-9:]", "").split(":");
              double[] piece =
                  IntStream.range(Integer.parseInt(range[0]) - 1, Integer.parseInt(range[1]))
                      .mapToDouble(at -> row[at / n])
                      .toArray();
              assertTrue(piece.length < n * n / 2);
              return piece;
            });
    solve();
    assertClose(row, stored(), 1e-13);
  }

  @Test
  void aLargeSparseMatrixComesSomeColumnsAtATime() {
    int n = 600_000;
    define("P", n, n).answer("issparse(P)", 1.0).answer("nnz(P)", 2.0 * n);
    // A ring: column j holds the flow from state j - 1, and the diagonal.
    when(session.evaluate(contains("P(:, ")))
        .thenAnswer(
            call -> {
              String text = call.getArgument(0);
              String[] range = text.replaceAll(".*:, |\\).*", "").split(":");
              int first = Integer.parseInt(range[0]) - 1;
              int count = 2 * (Integer.parseInt(range[1]) - first);
              IntToDoubleFunction rowAt =
                  at -> first + at / 2 == 0 ? at * (n - 1.0) : first + at / 2 - 1 + at % 2;
              return text.contains("nnz")
                  ? (Object) (double) count
                  : IntStream.range(0, count)
                      .mapToDouble(
                          at ->
                              text.contains("find")
                                  ? (double) (at / 2) * n + rowAt.applyAsDouble(at)
                                  : rowAt.applyAsDouble(at) == first + at / 2 ? -1 : 1)
                      .toArray();
            });
    solve();
    assertClose(DoubleStream.generate(() -> 1.0 / n).limit(n).toArray(), stored(), 1e-13);
  }

  @Test
  void rowsAndColumnsOfAChainComeAlikeAsArrays() {
    defineChain();
    define("P.A", 2, 6).answer("P.A", new double[][] {{2, 0, -3, 0, 1, 0}, {0, 2, 0, -3, 0, 1}});
    define("P.B", 1, 3).answer("P.B", new double[] {-1, 0.25, 0.75});
    define("P.Boundary", 2, 1).answer("P.Boundary", new double[] {2, 2});
    solve();
    assertClose(new double[] {0.5, 0.0625, 0.1875}, Arrays.copyOf(stored(), 3), 1e-15);
  }

  @Test
  void aChainTakesLevelsAndDoesNotWarnAgain() {
    defineChain();
    define("P.A", 1, 3).answer("P.A", new double[] {2, -3.001, 1});
    define("P.B", 0, 0).define("P.Boundary", 0, 0);
    assertEquals(List.of(), WorkspaceSolver.solve(() -> session, "P", "pi", Levels.upTo(1)));
    assertClose(new double[] {0.5, 0.25}, stored(), 1e-15);
    assertFails(
        ErrorId.BAD_OPTION,
        () -> WorkspaceSolver.solve(() -> session, "P", "pi", Algorithm.DIRECT));
  }

  @Test
  void aQueuesChainGetsItsJumpsFromItsLaws() {
    defineChain();
    answer("P.formatVersion", 3.0).define("P.Precision", 0, 0).define("P.Boundary", 0, 0);
    when(session.evaluate(contains("strcmpi"))).thenReturn(0.0);
    double none = Math.exp(-0.5);
    define("P.A", 1, 3).answer("P.A", new double[] {none, none / 2, 1 - 1.5 * none});
    define("P.B", 1, 2).answer("P.B", new double[] {none, 1 - none});
    define("P.Arrivals", 1, 2).answer("P.Arrivals", new double[] {-0.5, 0.5});
    define("P.Service", 1, 1).answer("P.Service", 1.0).answer("numel(P.ArrivalLaw)", 0.0);
    answer("numel(P.ServiceLaw)", 13.0)
        .answer("P.ServiceLaw", "deterministic".chars().asDoubleStream().toArray());
    solve();
    assertClose(new double[] {0.5, Math.expm1(0.5) / 2}, Arrays.copyOf(stored(), 2), 1e-14);
  }

  @Test
  void aFunctionHandleCannotBeRead() {
    defineChain();
    assertTrue(assertLeavesWorkspace(ErrorId.BAD_INPUT).contains("P.A is not a real matrix"));
  }

  @Test
  void aMissingVariableIsNamed() {
    answer("exist('P', 'var')", 0.0);
    assertTrue(assertLeavesWorkspace(ErrorId.BAD_INPUT).contains("no variable P"));
  }

  @Test
  void anEngineFailureClosesTheSessionAndIsNotHiddenByOneInClosing() {
    define("P", 1, 1);
    when(session.evaluate("double(P)")).thenThrow(LOST);
    doThrow(new BlockGthException(ErrorId.ENGINE, "cannot close")).when(session).close();
    assertEquals("lost", assertLeavesWorkspace(ErrorId.ENGINE));
  }

  @Test
  void anUnexpectedTypeIsAnEngineError() {
    define("P", 1, 1).answer("P", "text");
    assertLeavesWorkspace(ErrorId.ENGINE);
  }

  @Test
  void aChainWithoutAnAnswerWritesNothing() {
    define("P", 2, 2).answer("P", new double[][] {{1, 0}, {0, 1}});
    assertLeavesWorkspace(ErrorId.REDUCIBLE);
  }

  @Test
  void anExpressionIsNoName() {
    MatlabSession unopened = mock(MatlabSession.class);
    assertFails(ErrorId.BAD_INPUT, () -> WorkspaceSolver.solve(() -> unopened, "P(1)", "pi"));
    verifyNoInteractions(unopened);
  }

  private List<String> solve() {
    return WorkspaceSolver.solve(() -> session, "P", "pi");
  }

  private double[] stored() {
    ArgumentCaptor<double[]> row = ArgumentCaptor.forClass(double[].class);
    verify(session).put(eq("pi"), row.capture());
    verify(session).close();
    return row.getValue();
  }

  private String assertLeavesWorkspace(ErrorId id) {
    String message = assertFails(id, this::solve);
    verify(session, never()).put(any(), any());
    verify(session).close();
    return message;
  }

  private void defineChain() {
    when(session.evaluate(contains("formatVersion"))).thenReturn(1.0);
    answer("isstruct(P)", 1.0).answer("P.precision", Math.ulp(1.0)).define("P.Alpha", 0, 0);
  }

  private WorkspaceSolverTest define(String name, int rows, int cols) {
    when(session.evaluate(contains("isnumeric(" + name + ")"))).thenReturn(1.0);
    return answer("size(" + name + ")", new double[] {rows, cols});
  }

  private <T> WorkspaceSolverTest answer(String expression, T value) {
    when(session.evaluate("double(" + expression + ")")).thenReturn(value);
    return this;
  }
}
