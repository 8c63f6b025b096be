package blockgth.finite.transients;

import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.Rates;
import blockgth.input.Time;
import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Products;
import blockgth.linalg.wide.Lift;
import blockgth.runtime.Workers;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** One step of a chain in discrete time, or of a generator uniformized at a rate (Jensen, 1953). */
public final class JumpChain {
  /** States per piece. A piece that no probability has reached is not swept. */
  private static final int PIECE = 128;

  /** Larger tasks would share a narrow wave of probability unevenly. Empirical. */
  private static final int PIECES_PER_TASK = 64;

  /** Nanoseconds of one multiply-add in the kernel. Empirical. */
  private static final double PRODUCT_NANOS = 0.04;

  // Steps that never stay put may be periodic, and then have no limit. If they are many, the rate
  // is raised by this factor.
  private static final double MANY_STEPS = 4000;
  private static final double LAZY = 1.0625;

  /** Steps per unit of time; 1 in discrete time. */
  final double rate;

  final Time time;
  final Rates rates;

  /** The states from this one on are never left. */
  private final int moving;

  private final double[] stays;

  /** What turns a state's rates into probabilities. */
  private final double perRate;

  /** The power of two by which the rates are divided. */
  private final int exponent;

  // For stepping, found at need: the transitions, and the range of pieces that each piece draws on.
  private SparseMatrix into;
  private int[] firstSources;
  private int[] lastSources;

  private final double transitions;

  /** Takes the transitions, and each state's probability of staying in discrete time. */
  public JumpChain(Rates given, Time time, IntToDoubleFunction staying) {
    this(given, time, staying, 0);
  }

  /** Also takes a time by which the steps may reach their limit. */
  public JumpChain(Rates given, Time time, IntToDoubleFunction staying, double horizon) {
    this.time = time;
    double[] leaving = new double[given.size()];
    long[] count = {0};
    given.forEach(
        (i, j, value) -> {
          leaving[i] += value;
          count[0]++;
        });
    transitions = (double) count[0];
    double largest = Vectors.max(leaving);
    moving = Vectors.support(leaving).length();
    // Typed decimals can exceed 1 in a row whose diagonal has nothing to absorb that with.
    rates =
        time == Time.DISCRETE && largest > 1 + Tolerances.ROUNDING
            ? ChainRates.of(given.sparse().map((i, j, value) -> value / Math.max(1, leaving[i])))
            : given;
    boolean mayCycle =
        horizon * largest > MANY_STEPS
            && Double.isFinite(LAZY * largest)
            && Arrays.stream(leaving).allMatch(own -> own == 0 || LAZY * own > largest);
    rate = time == Time.CONTINUOUS && largest > 0 ? largest * (mayCycle ? LAZY : 1) : 1;
    // Rates far from 1 would take the lifted probabilities out of the range of doubles.
    exponent = Math.abs(Math.getExponent(rate)) > Long.SIZE ? Math.getExponent(rate) : 0;
    perRate = 1 / Math.scalb(rate, -exponent);
    stays = new double[leaving.length];
    Arrays.setAll(
        stays, i -> time == Time.DISCRETE ? staying.applyAsDouble(i) : (rate - leaving[i]) / rate);
  }

  /** Must come first if several threads are to take steps. */
  void prepareSteps() {
    into =
        exponent == 0
            ? rates.sparse()
            : rates.sparse().map((i, j, value) -> Math.scalb(value, -exponent));
    firstSources = Vectors.range(0, (size() + PIECE - 1) / PIECE);
    lastSources = firstSources.clone();
    into.forEach(
        (i, j, value) -> {
          firstSources[j / PIECE] = Math.min(firstSources[j / PIECE], i / PIECE);
          lastSources[j / PIECE] = Math.max(lastSources[j / PIECE], i / PIECE);
        });
  }

  int size() {
    return stays.length;
  }

  /** Returns about how long a step takes. Empirical. */
  double stepNanos() {
    return 0.6 * transitions + 1.5 * size() + 100;
  }

  /** Returns about how long a product of two of its matrices takes, with the passes over it. */
  double productNanos() {
    return (PRODUCT_NANOS * moving * moving + 4.0 * size()) * size() + 1e3;
  }

  /**
   * Adds a product of two mixtures of this chain's powers, without its rows that are never left.
   */
  Matrix addProduct(Matrix sum, Matrix a, Matrix b) {
    Products.addTo(sum.rows(0, moving), a.block(0, 0, moving, moving), b.rows(0, moving));
    for (int i = 0; i < size(); i++) {
      for (int j = Math.max(i, moving); j < size(); j++) {
        sum.add(i, j, a.get(i, j) * b.get(j, j));
      }
    }
    return sum;
  }

  /** Takes the second lift off a product, in place. */
  static Matrix unlifted(Matrix product) {
    product.scaleInPlace(1 / Lift.ONE).dropBelow(Lift.FLOOR);
    return product;
  }

  Matrix zeros() {
    return Matrix.zeros(size(), size());
  }

  /** Returns the lifted matrix of one step. */
  Matrix matrix() {
    Matrix matrix = rates.full();
    if (exponent != 0) {
      matrix.scaleInPlace(Math.scalb(1.0, -exponent));
    }
    matrix.scaleInPlace(perRate * Lift.ONE);
    for (int i = 0; i < size(); i++) {
      matrix.set(i, i, Lift.ONE * stays[i]);
    }
    return matrix;
  }

  /** Returns the marks that {@link #step} keeps on the pieces, for a vector that may fill all. */
  boolean[] allPieces() {
    if (into == null) {
      prepareSteps();
    }
    boolean[] holds = new boolean[firstSources.length];
    Arrays.fill(holds, true);
    return holds;
  }

  /** Writes x P into y, and updates which pieces hold any probability. */
  void step(double[] x, double[] y, boolean[] holds) {
    int[] before = new int[holds.length + 1];
    for (int piece = 0; piece < holds.length; piece++) {
      before[piece + 1] = before[piece] + (holds[piece] ? 1 : 0);
    }
    Workers.forRanges(
        holds.length,
        (int) Math.max(1, Math.min(PIECES_PER_TASK, 4e4 * holds.length / stepNanos())),
        (from, to) -> {
          for (int piece = from; piece < to; piece++) {
            int end = Math.min(size(), (piece + 1) * PIECE);
            if (before[lastSources[piece] + 1] > before[firstSources[piece]]) {
              holds[piece] = sweep(x, y, piece * PIECE, end);
            } else {
              Arrays.fill(y, piece * PIECE, end, 0);
            }
          }
        });
  }

  private boolean sweep(double[] x, double[] y, int from, int to) {
    double total = 0;
    for (int j = from; j < to; j++) {
      double value = stays[j] * x[j] + perRate * into.columnTimes(j, x);
      y[j] = value < Lift.FLOOR ? 0 : value;
      total += y[j];
    }
    return total > 0;
  }
}
