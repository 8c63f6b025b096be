package blockgth.structured.passage;

import static blockgth.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import blockgth.input.Validation;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.oracle.Chains;
import blockgth.oracle.Oracle;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.BlockSequence;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.gig1.Gig1Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method for G and R gives the oracle's minimal solution, or declines the equation. */
class MethodContractTest {
  private static final Map<String, MethodChoice.Method> METHODS =
      Map.of(
          "doubling", IntervalExits::solve,
          "cyclic", CyclicReduction::solve,
          "shifted", ShiftedIteration::solve,
          "firstRow", FirstRowIteration::solve,
          "newton", NewtonIteration::solve,
          "farJumps",
              equation ->
                  Optional.of(equation)
                      .filter(each -> !each.isForR)
                      .map(
                          each ->
                              FarJumpIteration.solve(
                                  each, Optional.empty(), MethodChoice::ofShortJumps)));

  @ParameterizedTest
  @CsvSource({"doubling,12", "cyclic,1", "shifted,0", "firstRow,2", "newton,12", "farJumps,6"})
  void solvesOrDeclines(String name, int expected) {
    int solved = 0;
    for (Equation equation : equations()) {
      Optional<Minimal> found = METHODS.get(name).solve(equation);
      if (found.isPresent()) {
        BlockRow all = equation.rows.moves(equation.jumps);
        List<double[][]> blocks =
            IntStream.range(0, all.count()).mapToObj(k -> all.block(k).toArrays()).toList();
        assertClose(
            equation.isForR ? Oracle.r(blocks) : Oracle.g(blocks),
            found.get().solution().toArrays(),
            1e-12);
        solved++;
      }
    }
    assertEquals(expected, solved);
  }

  /** These two stop early, so zeros, tiny entries and slow phases must not mislead them. */
  @ParameterizedTest
  @CsvSource({"cyclic,1,40", "firstRow,4,10"})
  void stopsOnlyWhenEveryEntryIsRight(String name, int longest, int fewestSolved) {
    Random random = new Random(5);
    int solved = 0;
    for (int trial = 0; trial < 60; trial++) {
      int size = 2 + trial % 3;
      double density = 0.2 + 0.8 * random.nextDouble();
      double decades = trial % 5 * 3;
      List<double[][]> blocks = new ArrayList<>();
      for (int k = 0; k < longest + 2; k++) {
        DoubleSupplier rate = () -> Math.pow(10, -decades * random.nextDouble());
        blocks.add(
            Chains.filled(
                size, size, () -> random.nextDouble() < density ? rate.getAsDouble() : 0));
      }
      for (double[] row : blocks.get(0)) {
        row[random.nextInt(size)] += longest * longest * size * random.nextDouble();
      }
      RepeatingRows rows = rowsOf(Chains.generator(blocks));
      Optional<Minimal> found = METHODS.get(name).solve(new Equation(rows, rows.jumps(0), false));
      if (found.isPresent()) {
        assertClose(Oracle.g(blocks), found.get().matrix.toArrays(), 1e-12);
        solved++;
      }
    }
    assertTrue(solved >= fewestSolved, solved + " solved");
  }

  /** The shift subtracts, so rare phases and entries far from their neighbours must keep digits. */
  @ParameterizedTest
  @CsvSource({"0,0,20", "60,0,20", "12,1e-30,5", "12,1e3,5"})
  void shiftedStartsCostNoDigits(double decades, double oddEntry, int fewestSolved) {
    Random random = new Random(6);
    int solved = 0;
    for (int trial = 0; trial < 20; trial++) {
      int size = 5;
      double[] weights = random.doubles(size).map(x -> Math.pow(10, -decades * x)).toArray();
      // Only blocks with the same noise keep a load as near to 1 as 1 - 1e-9.
      boolean isNearlyCritical = trial % 2 == 0;
      double[] scales = {1, 0.5, isNearlyCritical ? 1 - Math.pow(10, -1 - 0.4 * trial) : 0.8};
      List<double[][]> blocks = new ArrayList<>();
      for (double scale : scales) {
        Random noise = isNearlyCritical ? new Random(trial) : random;
        double[][] block = new double[size][size];
        for (int i = 0; i < size * size; i++) {
          block[i / size][i % size] = scale * weights[i % size] * (1 + noise.nextDouble() / 50);
        }
        blocks.add(block);
      }
      if (oddEntry > 0) {
        blocks.get(0)[trial % size][trial / size] *= oddEntry;
        blocks.get(2)[trial % size][trial / size] *= oddEntry;
      }
      RepeatingRows rows = rowsOf(Chains.generator(blocks));
      Optional<Minimal> found = ShiftedIteration.solve(new Equation(rows, rows.jumps(0), false));
      if (found.isPresent()) {
        assertClose(Oracle.g(blocks), found.get().matrix.toArrays(), 1e-14);
        solved++;
      }
    }
    assertTrue(solved >= fewestSolved, solved + " solved");
  }

  private static RepeatingRows rowsOf(List<double[][]> blocks) {
    Matrix[] each =
        blocks.stream()
            .map(rows -> Matrix.stacked(Stream.of(rows).map(Matrix::row).toArray(Matrix[]::new)))
            .toArray(Matrix[]::new);
    return RepeatingRows.of(
        BlockSequence.listed("A", Matrix.beside(each)),
        new Validation(Vectors.EPS, new Warnings()));
  }

  /**
   * A QBD, longer jumps and groups of levels; each recurrent and transient, and for G and for R.
   */
  private static List<Equation> equations() {
    List<Equation> all = new ArrayList<>();
    Validation validation = new Validation(Vectors.EPS, new Warnings());
    for (double load : new double[] {0.6, 1.8}) {
      double[] scalars = {0.2, 0.2, 0.6 - 0.3 * load, 0.1 * load, 0.1 * load, 0.1 * load};
      List<RepeatingRows> kinds = new ArrayList<>();
      kinds.add(
          Gig1Model.of(
                  BlockSequence.listed("A", Matrix.row(scalars)), Optional.empty(), 2, validation)
              .groupedRows());
      for (int longest : new int[] {1, 4}) {
        kinds.add(rowsOf(Chains.atLoad(3, longest, load, new Random(longest))));
      }
      for (RepeatingRows rows : kinds) {
        all.add(new Equation(rows, rows.jumps(0), false));
        all.add(new Equation(rows, rows.jumps(0), true));
      }
    }
    return all;
  }
}
