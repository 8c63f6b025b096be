package blockgth.structured.dependent;

import static blockgth.runtime.Messages.error;

import blockgth.finite.LongRun;
import blockgth.finite.SolveMethod;
import blockgth.finite.Stationary;
import blockgth.finite.rates.ChainRates;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.linalg.Indices;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.wide.WideVector;
import blockgth.runtime.Fault;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The chain below a cut, handed to the finite solver. A transition that would pass the cut is left
 * out, which changes no ratio of a reversible chain and few of most others. Whether it matters
 * shows beside a lower cut: the bracket of Courtois and Semal (1984) would take a solve per state
 * of re-entry, and a cut ten times as high where a level's states differ by hundreds of decades.
 */
public final class FiniteCut {
  /** So many states are read before a tail is believed, since nothing looks beyond them. */
  public static final int FEWEST_STATES = 100_000;

  /** The lower cut lies this share below, and so each cut that far above the last. */
  public static final double GAP = 1.0 / 8;

  /** Two cuts must agree this well, which leaves room for the rounding of a million states. */
  private static final double AGREED = 2e-11;

  /** A flow this far below every result is lost in rounding, however slowly the chain mixes. */
  private static final double UNNOTICED = 1e-40;

  /** Levels of so many states on average lie in three dimensions or more. */
  private static final int WIDE_LEVEL = 500;

  private static final SolveMethod METHOD = new SolveMethod("auto", SolveMethod.DEFAULT_TOLERANCE);

  private final LevelledChain chain;
  private final int[] levels;
  private final int level;

  /** The states that the chain can get to below the cut, in ascending order. */
  private int[] states;

  /** Each state's rate of passing the cut. */
  private final double[] overflow;

  private final boolean isClosed;

  // The rates make way for the weights, once those are asked for.
  private Rates rates;
  private WideVector weights;

  /** The probability of passing the cut for good, as far as can be told. */
  private double escaped;

  private Optional<FiniteCut> lower;

  /** Takes an earlier cut of the same chain, which may save a solve. */
  public FiniteCut(LevelledChain chain, int level, Optional<FiniteCut> earlier) {
    this.chain = chain;
    this.level = level;
    lower = earlier.filter(own -> own.weights != null);
    lower.ifPresent(own -> own.lower = Optional.empty());
    levels = chain.levels();
    overflow = new double[levels.length];
    states = IntStream.range(0, levels.length).filter(i -> levels[i] < level).toArray();
    int[] placeOf = Indices.placesIn(states, levels.length);
    rates =
        ChainRates.of(
            SparseMatrix.collect(
                states.length,
                states.length,
                sink -> {
                  Arrays.fill(overflow, 0);
                  chain.emit(
                      level,
                      (i, j, rate) -> {
                        if (placeOf[i] >= 0 && (j < 0 || placeOf[j] < 0)) {
                          overflow[i] += rate;
                        } else if (placeOf[i] >= 0 && i != j) {
                          sink.add(placeOf[i], placeOf[j], rate);
                        }
                      });
                }));
    keep(
        ClosedClasses.reaching(
            ChainRates.of(rates.sparse().transposed()), Vectors.range(0, chain.starts())));
    isClosed = Arrays.stream(states).allMatch(i -> overflow[i] == 0);
  }

  public boolean isClosed() {
    return isClosed;
  }

  /** Returns the states that the chain can get to. Callers must not change them. */
  public int[] states() {
    return states;
  }

  /** Returns a multiple of the long-run distribution, over all known states. */
  public WideVector weights() {
    if (weights == null) {
      BitSet edge = isClosed ? new BitSet() : dropDeadEnds();
      weights = new WideVector(levels.length);
      weights.scatter(solve(), states, 0);
      rates = null;
      if (!edge.isEmpty()) {
        // Mass that stops short of the dead ends, with nothing above it, would in truth go on.
        double[] pi = weights.normalized();
        boolean isStuck =
            Arrays.stream(states).noneMatch(i -> levels[i] > level / 2 && weights.mantissa(i) > 0);
        escaped += isStuck ? edge.stream().mapToDouble(i -> pi[i]).sum() : 0;
      }
    }
    return weights;
  }

  /** Returns whether raising the cut to twice its level would cost seconds. */
  boolean isLarge() {
    return levels.length > Math.min(3 * FEWEST_STATES, WIDE_LEVEL * (double) level);
  }

  /** Returns whether the cut moves no result on the levels up to the last by the given share. */
  public boolean isHarmless(int last, double allowed) {
    double[] pi = weights().normalized();
    double[] results = results(last, levels.length);
    double[] leaving = new double[levels.length];
    chain.emit(level, (i, j, rate) -> leaving[i] += i == j ? 0 : rate);
    double least =
        IntStream.range(0, pi.length)
            .filter(i -> levels[i] <= last && pi[i] > 0 && leaving[i] > 0)
            .mapToDouble(i -> Math.max(pi[i], Vectors.SMALLEST_PROMISED) * leaving[i])
            .min()
            .orElse(0);
    double rarest = Math.min(least, Matrix.row(chain.measures(pi)).smallestPositive());
    int below = level - (int) Math.max(1, GAP * level);
    if (!(escaped <= allowed)) {
      return false;
    } else if (flowOver(level, pi) <= UNNOTICED * rarest && escaped <= UNNOTICED * rarest) {
      return true;
    } else if (last >= below || !(flowOver(below, pi) <= allowed * least)) {
      return false; // Jumps over both cuts are missing from both.
    }
    Predicate<FiniteCut> agrees =
        other ->
            last < other.level
                && Matrix.row(results)
                        .largestRelativeDistance(Matrix.row(other.results(last, levels.length)))
                    <= AGREED;
    lower = lower.filter(other -> other.level <= below);
    if (lower.filter(agrees).isPresent()) {
      return true;
    }
    return !lower.filter(other -> other.level > (1 - GAP) * below).isPresent()
        && agrees.test(new FiniteCut(chain, below, Optional.empty()));
  }

  /** Returns the measures, then the probabilities up to the last level relative to their sum. */
  private double[] results(int last, int known) {
    double[] pi = weights().normalized();
    double[] measures = chain.measures(pi);
    Arrays.setAll(pi, i -> levels[i] <= last ? pi[i] : 0);
    return Arrays.copyOf(
        Matrix.beside(Matrix.row(measures), Matrix.row(pi).normalizeRowsInPlace()).data,
        measures.length + known);
  }

  /** Returns the flow that passes the cut from below a level. */
  private double flowOver(int below, double[] pi) {
    return Arrays.stream(states)
        .filter(i -> levels[i] < below)
        .mapToDouble(i -> pi[i] * overflow[i])
        .sum();
  }

  /**
   * Cuts off the high states that lead down only by way of the cut, and so would trap all mass.
   * Returns the states that lead to them.
   */
  private BitSet dropDeadEnds() {
    BitSet edge = new BitSet();
    int[] low =
        IntStream.range(0, states.length)
            .filter(k -> k < chain.starts() || levels[states[k]] <= level / 2)
            .toArray();
    BitSet leadDown = ClosedClasses.reaching(rates, low);
    if (leadDown.cardinality() < states.length) {
      rates.forEach(
          (i, j, rate) -> {
            if (!leadDown.get(j)) {
              overflow[states[i]] += rate;
              edge.set(states[i]);
            }
          });
      keep(leadDown);
    }
    return edge;
  }

  private void keep(BitSet places) {
    int[] kept = places.stream().toArray();
    int[] all = states;
    rates = rates.select(kept);
    states = Arrays.stream(kept).map(k -> all[k]).toArray();
  }

  private WideVector solve() {
    int n = states.length;
    List<int[]> classes = ClosedClasses.of(rates);
    if (classes.size() > 1 && chain.starts() > 1) {
      throw reducible(classes);
    }
    double[] escapes = Vectors.select(overflow, states);
    classes.forEach(members -> Arrays.stream(members).forEach(k -> escapes[k] = 0));
    WideVector x = new WideVector(n);
    if (classes.size() == 1 && Vectors.max(escapes) == 0) {
      x.scatter(Stationary.weights(rates.select(classes.get(0)), METHOD), classes.get(0), 0);
      return x;
    }
    // A transient state that passes the cut may never come back, as in a population that grows.
    Rates leaking =
        rates.similar(
            n + 1,
            sink -> {
              rates.forEach(sink);
              Vectors.support(escapes).stream().forEach(k -> sink.add(k, n, escapes[k]));
            });
    double[] start = new double[n + 1];
    Arrays.fill(start, 0, chain.starts(), 1.0 / chain.starts());
    double[] pi = LongRun.of(leaking, start, METHOD).values.copyOfRow(0);
    escaped = pi[n];
    return WideVector.of(Arrays.copyOf(pi, n));
  }

  public double escaped() {
    return escaped;
  }

  private Fault reducible(List<int[]> classes) {
    List<int[]> named =
        classes.stream()
            .map(members -> Arrays.stream(members).map(k -> states[k]).toArray())
            .collect(Collectors.toList());
    return error("reducible.firstLevels", classes.size(), ClosedClasses.describe(named));
  }
}
