package blockgth;

import blockgth.info.Info;
import blockgth.linalg.Entries;
import blockgth.linalg.EntrySink;
import blockgth.linalg.Matrix;
import blockgth.linalg.SparseMatrix;
import blockgth.linalg.Vectors;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.question.Options;
import blockgth.question.Question;
import blockgth.runtime.Wording;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A finite Markov chain, in discrete or continuous time. */
public final class FiniteChain extends Chain {
  private final int size;
  private final boolean isSubstochastic;
  private final Optional<Matrix> states;

  FiniteChain(Entries matrix, Arguments declared, Optional<Matrix> states) {
    super(Question.CHECK_FINITE, () -> declared.with(Key.P, matrix));
    size = matrix.rows();
    isSubstochastic = declared.has(Key.SUBSTOCHASTIC);
    this.states = states;
  }

  /** Checks a stochastic matrix or a generator. */
  public static FiniteChain of(double[][] matrix) {
    return new FiniteChain(Inputs.matrix("P", matrix), Arguments.NONE, Optional.empty());
  }

  /** Checks a matrix of the given kind, whose diagonal may be left at zero. */
  public static FiniteChain of(double[][] matrix, TimeKind time) {
    return new FiniteChain(Inputs.matrix("P", matrix), Inputs.declared(time), Optional.empty());
  }

  /** Checks a sparse matrix given by its entries. Entries at one place are added. */
  public static FiniteChain ofSparse(int states, int[] rows, int[] cols, double[] values) {
    return new FiniteChain(sparse(states, rows, cols, values), Arguments.NONE, Optional.empty());
  }

  /** Checks such a matrix of the given kind, whose diagonal may be left out. */
  public static FiniteChain ofSparse(
      int states, int[] rows, int[] cols, double[] values, TimeKind time) {
    return new FiniteChain(
        sparse(states, rows, cols, values), Inputs.declared(time), Optional.empty());
  }

  /**
   * Checks a matrix whose rows may fall short, such as the T of a phase-type law. What they lack
   * flows to an outside state that no result shows. An empty target then stands for the outside and
   * the absorbing states.
   */
  public static FiniteChain ofSubstochastic(double[][] matrix, TimeKind time) {
    return substochastic(Inputs.matrix("P", matrix), time);
  }

  /** Checks such a matrix given by its entries. */
  public static FiniteChain ofSubstochastic(
      int states, int[] rows, int[] cols, double[] values, TimeKind time) {
    return substochastic(sparse(states, rows, cols, values), time);
  }

  /** Returns the stationary distribution. The chain must have one closed class. */
  public double[] stationary() {
    return stationary(Algorithm.AUTO).values();
  }

  /** Returns the stationary distribution by the given method, with its error bound. */
  public StateValues stationary(Algorithm method) {
    return values(Question.BLOCK_GTH, method, given -> given);
  }

  /** Returns one stationary distribution per closed class, ordered by first state. */
  public double[][] stationaryPerClass() {
    return stationaryPerClass(Algorithm.AUTO).matrix(Info.PROBABILITIES);
  }

  /** Returns those distributions by the given method. */
  public StateValues stationaryPerClass(Algorithm method) {
    return values(Question.BLOCK_GTH, method, given -> given.with(Key.CLASSES, "all"));
  }

  /** Returns the share of time in each state in the long run, from a distribution to start with. */
  public StateValues longRun(double[] start, Algorithm method) {
    return values(
        Question.BLOCK_GTH, method, given -> given.with(Key.START, Inputs.present("start", start)));
  }

  /** Returns the mean time from each state to the target, which is infinite if it may be missed. */
  public double[] hittingTime(int... target) {
    return hittingTime(target, 1, Algorithm.AUTO).values();
  }

  /** Returns the first raw moments of that time. */
  public StateValues hittingTime(int[] target, int moments, Algorithm method) {
    return values(
        Question.HITTING_TIME, method, given -> given.with(to(target)).with(Key.MOMENTS, moments));
  }

  /** Returns the first raw moments of the reward until then, given its rate in each state. */
  public StateValues rewardUntil(int[] target, double[] reward, int moments, Algorithm method) {
    return gathered(to(target), reward, moments, method);
  }

  /** Returns those moments given that the target is reached, and NaN where it cannot be. */
  public StateValues conditionalRewardUntil(
      int[] target, double[] reward, int moments, Algorithm method) {
    return gathered(to(target).with(Key.CONDITIONAL, 1), reward, moments, method);
  }

  /** Returns the moments of the time likewise. */
  public StateValues conditionalHittingTime(int[] target, int moments, Algorithm method) {
    return conditionalRewardUntil(target, Vectors.ones(size), moments, method);
  }

  /**
   * Returns the mean time from each state to each other, which is infinite if that may be missed.
   */
  public double[][] passageTimes() {
    return ask(Question.PASSAGE_TIMES, () -> Arguments.NONE).matrix(Info.VALUES);
  }

  /** Returns the probability to end in an absorbing state or outside. */
  public StateValues hittingProbability(Algorithm method) {
    return values(Question.HITTING_PROBABILITY, method, given -> given);
  }

  /** Returns for each of some disjoint targets the probability to reach it before the others. */
  public StateValues hittingProbability(List<int[]> targets, Algorithm method) {
    double[] sizes =
        Inputs.present("targets", targets).stream()
            .mapToDouble(set -> Inputs.present("A target", set).length)
            .toArray();
    Arguments sets =
        Arguments.NONE
            .with(
                Key.TARGET, targets.stream().flatMapToInt(IntStream::of).asDoubleStream().toArray())
            .with(Key.SIZES, sizes);
    if (targets.isEmpty()) {
      throw Wording.JAVA.error("badInput.none", "targets");
    }
    return values(Question.HITTING_PROBABILITY, method, sets::with);
  }

  /** Returns the quasi-stationary distribution and its decay rate. */
  public Survival quasiStationary(int... target) {
    return quasiStationary(target, Algorithm.AUTO);
  }

  /** Returns them by the given method. */
  public Survival quasiStationary(int[] target, Algorithm method) {
    return new Survival(values(Question.QUASI_STATIONARY, method, to(target)::with));
  }

  /**
   * Returns the limit given survival from a distribution to start with, where it depends on that.
   */
  public Survival quasiStationary(int[] target, double[] start, Algorithm method) {
    Arguments given = to(target).with(Key.START, Inputs.present("start", start));
    return new Survival(values(Question.QUASI_STATIONARY, method, given::with));
  }

  /**
   * Returns P^t or exp(Q t) for each time, or the mean time in each state before it. An infinite
   * time gives the long-run average, or the fundamental matrix.
   */
  public double[][][] transitionMatrix(double[] times, boolean isCumulative) {
    Arguments given =
        Arguments.NONE
            .with(Key.TIMES, Inputs.present("times", times))
            .with(Key.CUMULATIVE, isCumulative ? 1 : 0);
    Matrix all = ask(Question.TRANSITION_MATRIX, () -> given).solution.matrix(Info.PROBABILITIES);
    return Wording.JAVA.guard(
        () ->
            IntStream.range(0, times.length)
                .mapToObj(k -> all.columns(k * size, size).toArrays())
                .toArray(double[][][]::new));
  }

  /** Returns the distribution at each time, with the chain stopped in the given states, if any. */
  public double[][] transientDistribution(double[] start, double[] times, int... until) {
    return inTime(start, times, false, until).matrix(Info.PROBABILITIES);
  }

  /** Returns the expected time in each state up to each time, likewise. */
  public double[][] timeSpent(double[] start, double[] times, int... until) {
    return inTime(start, times, true, until).matrix(Info.PROBABILITIES);
  }

  /** Returns one of these two, with the method and its rate of uniformization. */
  public StateValues inTime(double[] start, double[] times, boolean isCumulative, int... until) {
    Arguments given =
        Arguments.NONE
            .with(Key.START, Inputs.present("start", start))
            .with(Key.TIMES, Inputs.present("times", times))
            .with(Key.CUMULATIVE, isCumulative ? 1 : 0);
    double[] stops = Inputs.numbers("until", until);
    return new StateValues(
        ask(
            Question.TRANSIENT_DISTRIBUTION,
            () -> stops.length > 0 ? given.with(Key.UNTIL, stops) : given));
  }

  /** Returns the number of states. */
  public int size() {
    return size;
  }

  /** Returns a state of an {@link EventModel} by its index, and the index for other chains. */
  public int[] state(int index) {
    Inputs.requireIndex("state", index, size);
    return states.map(all -> Inputs.wholeNumbers(all.copyOfRow(index))).orElse(new int[] {index});
  }

  /** Returns the indices of the states that meet a condition, as a target. */
  public int[] statesWhere(Predicate<int[]> condition) {
    Inputs.present("condition", condition);
    return IntStream.range(0, size).filter(index -> condition.test(state(index))).toArray();
  }

  /** Returns the states that are never left, as a target. */
  public int[] absorbingStates() {
    return Inputs.wholeNumbers(
        ask(Question.ABSORBING_STATES, () -> Arguments.NONE).solution.row(Info.STATES));
  }

  /** Returns the matrix of the chain watched on the given states, in their order. */
  public double[][] censor(int... watched) {
    return censored(watched).matrix(Info.MATRIX);
  }

  /** Returns the nonzero entries of that matrix. */
  public SparseEntries censorSparse(int... watched) {
    return censored(watched).sparse(Info.MATRIX);
  }

  /** Returns the nonzero entries of the chain's own matrix, such as an event model's generator. */
  public SparseEntries entries() {
    return censorSparse(Vectors.range(0, size));
  }

  /** Returns the RG-factorization for levels of the given sizes. */
  public RgFactors rgFactors(int... levelSizes) {
    return new RgFactors(
        ask(
            Question.RG_FACTOR,
            () -> Arguments.NONE.with(Key.SIZES, Inputs.numbers("levelSizes", levelSizes))));
  }

  private Result censored(int[] watched) {
    return ask(
        Question.CENSOR_CHAIN,
        () -> Arguments.NONE.with(Key.WATCHED, Inputs.numbers("states", watched)));
  }

  private StateValues values(Question question, Algorithm method, UnaryOperator<Arguments> more) {
    return new StateValues(ask(question, () -> more.apply(Options.argumentsOf(method))));
  }

  private StateValues gathered(Arguments asked, double[] reward, int moments, Algorithm method) {
    Arguments paid = asked.with(Key.REWARD, Inputs.present("reward", reward));
    return values(
        Question.HITTING_TIME, method, given -> given.with(paid).with(Key.MOMENTS, moments));
  }

  private Arguments to(int[] target) {
    double[] named = Inputs.numbers("target", target);
    return isSubstochastic && named.length == 0
        ? Arguments.NONE
        : Arguments.NONE.with(Key.TARGET, named);
  }

  private static FiniteChain substochastic(Entries matrix, TimeKind time) {
    return new FiniteChain(
        matrix, Inputs.declared(time).with(Key.SUBSTOCHASTIC, 1), Optional.empty());
  }

  private static Entries sparse(int states, int[] rows, int[] cols, double[] values) {
    int count = Inputs.present("values", values).length;
    if (states < 1
        || Inputs.present("rows", rows).length != count
        || Inputs.present("cols", cols).length != count
        || IntStream.concat(IntStream.of(rows), IntStream.of(cols))
            .anyMatch(state -> state < 0 || state >= states)) {
      throw Wording.JAVA.error("badSize.entries", states);
    }
    Consumer<EntrySink> source =
        sink -> IntStream.range(0, count).forEach(k -> sink.add(rows[k], cols[k], values[k]));
    return Wording.JAVA.guard(() -> SparseMatrix.collect(states, states, source));
  }
}
