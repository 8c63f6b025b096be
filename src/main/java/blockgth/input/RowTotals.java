package blockgth.input;

import static blockgth.runtime.Messages.error;

import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import blockgth.runtime.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** What the rows of one level add up to, gathered block by block for {@link Validation}. */
public final class RowTotals {
  /** Marks a block that holds no diagonal entries. */
  public static final int NO_DIAGONAL = Integer.MIN_VALUE / 2;

  final String name;
  public final double[] diagonal;
  final double[] leaving;
  final int[] counts;
  Optional<Supplier<String>> shortfallHint = Optional.empty();

  /** Whether a function of k gives the rows, so that only their diagonal shows where they end. */
  boolean isUnbounded;

  /** Whether the caller could declare a kind of time, which a cure may then suggest. */
  boolean takesTime = true;

  /** Whether these are all rows of a finite chain, which could be declared substochastic. */
  boolean isWholeChain;

  private int firstRow;
  private final List<Entries> blocks = new ArrayList<>();

  // The most negative off-diagonal entry of each row, allocated when the first one is met.
  private double[] lowest;
  private String[] lowestPlace;

  /** Starts the totals of rows that messages will call by the given name. */
  public RowTotals(String name, int rows) {
    this.name = name;
    diagonal = new double[rows];
    leaving = new double[rows];
    counts = new int[rows];
  }

  /**
   * Adds a block, and returns this.
   *
   * @param diagonalColumn the column of the first row's diagonal entry, or {@link #NO_DIAGONAL}
   * @param place describes a column of the block to the user
   */
  public RowTotals add(Entries block, int diagonalColumn, IntFunction<String> place) {
    blocks.add(block);
    if (block instanceof Matrix) {
      for (int i = 0; i < block.rows(); i++) {
        Progress.stopIfInterrupted();
        addRow((Matrix) block, i, i + diagonalColumn, place);
      }
    } else {
      block.forEach((i, j, value) -> addEntry(i, j, value, i + diagonalColumn, place));
    }
    return this;
  }

  public RowTotals add(Entries block, int diagonalColumn, String blockName) {
    return add(block, diagonalColumn, column -> place(blockName, column));
  }

  public static String place(String blockName, int column) {
    return blockName + ", column " + Messages.index(column) + ",";
  }

  public RowTotals wholeChain() {
    isWholeChain = true;
    return this;
  }

  public RowTotals alwaysRates() {
    takesTime = false;
    return this;
  }

  public RowTotals unbounded() {
    isUnbounded = true;
    return this;
  }

  /** Makes messages count these rows from the given one of their level, and returns this. */
  public RowTotals from(int row) {
    firstRow = row;
    return this;
  }

  /** Returns the number by which messages call a row. */
  int number(int row) {
    return firstRow + row;
  }

  /** Adds a sentence to the error for a row that falls short, and returns this. */
  public RowTotals hintingAtShortfall(Supplier<String> sentence) {
    shortfallHint = Optional.of(sentence);
    return this;
  }

  public double sum(int row) {
    return diagonal[row] + leaving[row];
  }

  boolean holdsOnlyWholeNumbers() {
    boolean[] whole = {true};
    blocks.forEach(block -> block.forEach((i, j, value) -> whole[0] &= value == Math.rint(value)));
    return whole[0];
  }

  /** Returns the largest total of a row's entries off the diagonal. */
  public double largestLeaving() {
    return Vectors.max(leaving);
  }

  /** Returns the number of nonzero entries off the diagonal. */
  public long transitions() {
    long total = 0;
    for (int count : counts) {
      total += count;
    }
    return total;
  }

  public boolean hasNegatives() {
    return lowest != null;
  }

  /** Throws unless the row's negative entries are within the noise. */
  void requireNonnegative(int row, double noise) {
    if (lowest != null && lowest[row] < -noise) {
      throw error("badInput.negative", number(row), lowestPlace[row], lowest[row]);
    }
  }

  private void addRow(Matrix block, int i, int diagonalAt, IntFunction<String> place) {
    double sum = 0;
    int count = 0;
    for (int j = 0; j < block.cols(); j++) {
      double value = block.get(i, j);
      if (value > 0 && value <= Double.MAX_VALUE && j != diagonalAt) {
        sum += value;
        count++;
      } else if (value != 0) {
        addEntry(i, j, value, diagonalAt, place);
      }
    }
    leaving[i] += sum;
    counts[i] += count;
  }

  private void addEntry(int i, int j, double value, int diagonalAt, IntFunction<String> place) {
    if (!Double.isFinite(value)) {
      throw error("badInput.notFinite", number(i), place.apply(j), value);
    } else if (j == diagonalAt) {
      diagonal[i] += value;
    } else if (value > 0) {
      leaving[i] += value;
      counts[i]++;
    } else {
      if (lowest == null) {
        lowest = new double[leaving.length];
        lowestPlace = new String[leaving.length];
      }
      if (value < lowest[i]) {
        lowest[i] = value;
        lowestPlace[i] = place.apply(j);
      }
    }
  }
}
