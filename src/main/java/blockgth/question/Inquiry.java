package blockgth.question;

import static blockgth.runtime.Messages.error;

import blockgth.events.EventSystem;
import blockgth.finite.FiniteModel;
import blockgth.finite.SolveMethod;
import blockgth.finite.StateSets;
import blockgth.info.Info;
import blockgth.input.Time;
import blockgth.input.Tolerances;
import blockgth.input.Validation;
import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.queues.DepartureChain;
import blockgth.queues.Queue;
import blockgth.queues.Station;
import blockgth.queues.laws.Arrivals;
import blockgth.queues.laws.TimeLaw;
import blockgth.result.Solution;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockSequence;
import blockgth.structured.blocks.RepeatingRows;
import blockgth.structured.gig1.Gig1Model;
import blockgth.structured.gim1.Gim1Input;
import blockgth.structured.gim1.Gim1Model;
import blockgth.structured.levels.Extent;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.mg1.Mg1Model;
import blockgth.structured.passage.GMatrix;
import blockgth.structured.sampling.BlockFunction;
import blockgth.structured.sampling.FunctionSequence;
import blockgth.structured.sampling.Sampling;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One question at work: builds each kind of checked model, and each option, from the arguments. */
final class Inquiry {
  final Arguments given;
  final boolean isKept;
  final Warnings warnings;
  final Validation validation;
  final Sampling sampling;
  private final Map<Class<?>, Object> checked;

  Inquiry(Arguments given, boolean isKept, Map<Class<?>, Object> checked, Warnings warnings) {
    this.given = given;
    this.isKept = isKept;
    this.checked = checked;
    this.warnings = warnings;
    validation =
        new Validation(
                given.number(Key.SPACING).orElse(Vectors.EPS),
                declaredTime(),
                // A chain struct gave its warnings when it was built.
                given.flag(Key.CHECKED) ? new Warnings() : warnings)
            .atLeast(given.number(Key.PRECISION).orElse(0.0) / Tolerances.ROUNDING_UNITS);
    sampling = new Sampling(validation, moments());
  }

  FiniteModel finite() {
    if (given.flag(Key.SUBSTOCHASTIC)) {
      throw error("badInput.substochastic");
    }
    return leaking();
  }

  /** Returns the finite chain for a question that also takes rows that fall short. */
  FiniteModel leaking() {
    Entries matrix = given.entries(Key.P);
    return once(
        FiniteModel.class,
        () ->
            given.flag(Key.SUBSTOCHASTIC)
                ? FiniteModel.substochastic(matrix, validation, !isKept)
                : FiniteModel.of(matrix, validation, !isKept));
  }

  boolean hasStart() {
    return given.has(Key.START) || given.has(Key.START_STATE);
  }

  Mg1Model mg1() {
    return once(Mg1Model.class, this::checkMg1);
  }

  private Mg1Model checkMg1() {
    BlockSequence a = sequence(Key.A);
    Optional<BlockSequence> b = Optional.of(Key.B).filter(given::has).map(this::sequence);
    return new Mg1Model(a, b, given.matrix(Key.BOUNDARY), given.flag(Key.REFLECTS), validation);
  }

  /** Returns the repeating rows of M/G/1 type, which need no B. */
  RepeatingRows rows() {
    return isKept ? mg1().blocks : RepeatingRows.of(sequence(Key.A), validation);
  }

  GMatrix passage() {
    if (given.has(Key.STEPS_DOWN)) {
      return new GMatrix(gig1().groupedRows());
    }
    return isKept ? mg1().passage() : new GMatrix(rows());
  }

  Gig1Model gig1() {
    long stepsDown = given.count(Key.STEPS_DOWN).get();
    return once(
        Gig1Model.class,
        () -> Gig1Model.of(sequence(Key.A), given.matrix(Key.B), stepsDown, validation));
  }

  /** Takes the last level whose own row of the matrix the results depend on. */
  Gim1Model gim1(long exact) {
    return once(Gim1Model.class, () -> gim1Input().model(given.matrix(Key.BOUNDARY), exact));
  }

  Gim1Input gim1Input() {
    return new Gim1Input(
        sampling, given.matrix(Key.A), function(Key.A), given.matrix(Key.B), function(Key.B));
  }

  EventSystem events() {
    return new EventSystem(
        given.row(Key.ORIGIN).get(),
        given.text(Key.NAMES),
        given.matrix(Key.CHANGES).get(),
        given.events,
        given.flag(Key.HAS_LEVEL),
        given.number(Key.VECTORIZED).orElse(1.0) != 0,
        declaredTime().orElse(Time.CONTINUOUS),
        given.count(Key.MAX_STATES));
  }

  Queue queue() {
    double capacity = given.number(Key.CAPACITY).orElse(Double.POSITIVE_INFINITY);
    // A law gave its warnings when it was built.
    Station station =
        new Station(
            law(Key.SERVICE_LAW, Key.SERVICE, validation.quiet()),
            given.count(Key.SERVERS).orElse(1L),
            capacity,
            given.number(Key.ABANDON_RATE).orElse(0.0));
    return given.has(Key.ARRIVAL_LAW)
        ? new Queue(law(Key.ARRIVAL_LAW, Key.ARRIVALS, validation.quiet()), station)
        : new Queue(Arrivals.of(given.matrix(Key.ARRIVALS).get(), validation), station);
  }

  TimeLaw law(Key name, Key numbers, Validation check) {
    return TimeLaw.of(given.text(name).get(), given.matrix(numbers).get(), check);
  }

  private Optional<Time> declaredTime() {
    return given.text(Key.TIME).map(name -> Time.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  double[] start() {
    return given.has(Key.START)
        ? given.row(Key.START).get()
        : StateSets.startAt(given.integers(Key.START_STATE).get()[0], leaking().size());
  }

  SolveMethod method() {
    return new SolveMethod(
        given.text(Key.METHOD).orElse("auto"), fraction(SolveMethod.DEFAULT_TOLERANCE));
  }

  LevelLimit limit() {
    Extent extent = extent(Key.LEVELS, fraction(LevelLimit.DEFAULT_TOLERANCE), Key.MAX_LEVELS);
    return new LevelLimit(
        extent, given.has(Key.MOMENTS) ? moments() : 0, given.flag(Key.WITH_INFO));
  }

  /** Returns the limit if the user has set one. Otherwise all of a finite chain is wanted. */
  Optional<LevelLimit> limitIfGiven() {
    return Optional.of(limit())
        .filter(any -> Stream.of(Key.LEVELS, Key.TOL, Key.MAX_LEVELS).anyMatch(given::has));
  }

  Extent depth() {
    return extent(Key.DEPTH, given.number(Key.TOL).orElse(0.0), Key.MAX_DEPTH);
  }

  private Extent extent(Key fixed, double tolerance, Key cap) {
    return given.count(fixed).map(Extent::upTo).orElse(Extent.until(tolerance, given.count(cap)));
  }

  /** Returns the depth for a solver that cannot choose one, if the paths are cut at all. */
  Optional<Long> fixedDepth() {
    if (given.has(Key.TOL)) {
      throw error("badOption.fixedDepth");
    }
    return given.count(Key.DEPTH);
  }

  Optional<Double> rate() {
    return given.number(Key.RATE);
  }

  long lastLevel() {
    return given.count(Key.N).get();
  }

  /** Returns how many of a truncation's matrices are asked for. */
  int matrices() {
    return given.count(Key.MATRICES).orElse(0L).intValue();
  }

  int moments() {
    return given.count(Key.MOMENTS).orElse(1L).intValue();
  }

  /** Adds the moments of the whole chain's level, if they are asked for. */
  Solution withMoments(Solution solution, Function<LevelLimit, Matrix> moments) {
    return given.has(Key.MOMENTS)
        ? solution.with(
            Info.LEVEL_MOMENTS, moments.apply(new LevelLimit(Extent.upTo(0), moments(), false)))
        : solution;
  }

  double fraction(double otherwise) {
    double tolerance = given.number(Key.TOL).orElse(otherwise);
    if (tolerance >= 1) {
      throw error(
          "badOption.range", Messages.text("name.TOL"), tolerance, Messages.text("range.FRACTION"));
    }
    return tolerance;
  }

  private BlockSequence sequence(Key key) {
    if (given.has(Key.SERVICE)) {
      DepartureChain chain = once(DepartureChain.class, () -> queue().departures());
      return BlockSequence.continued(
          key.name(), given.matrix(key).get(), key == Key.A ? chain.law : chain.zeroLaw);
    }
    Matrix a = given.matrix(Key.A).get();
    int diagonal = given.function(Key.A).isPresent() ? a.cols() - a.rows() : a.rows();
    String name =
        given.flag(Key.QBD) ? (key == Key.A ? "[down local up]" : "[Level0 Up0]") : key.name();
    return function(key)
        .map(function -> sampling.sequence(function, a.rows(), validation.timeOf(a, diagonal)))
        .orElseGet(
            () -> BlockSequence.stored(name, given.matrix(key).get(), given.number(Key.ALPHA)));
  }

  private Optional<FunctionSequence> function(Key key) {
    Optional<BlockFunction> tail = given.function(key == Key.A ? Key.TAIL_A : Key.TAIL_B);
    Optional<Matrix> mean = given.matrix(key == Key.A ? Key.MEAN_A : Key.MEAN_B);
    Optional<Matrix> second =
        given.matrix(key == Key.A ? Key.SECOND_MOMENT_A : Key.SECOND_MOMENT_B);
    return given
        .function(key)
        .map(
            blocks ->
                new FunctionSequence(key.name(), given.matrix(key).get(), blocks, tail, mean)
                    .withSecondMoment(second));
  }

  private <M> M once(Class<M> kind, Supplier<M> check) {
    if (given.hasFunctions()) {
      return check.get();
    }
    // One check may ask for another, which the map's own locks do not allow.
    synchronized (checked) {
      if (!checked.containsKey(kind)) {
        checked.put(kind, check.get());
      }
      return kind.cast(checked.get(kind));
    }
  }
}
