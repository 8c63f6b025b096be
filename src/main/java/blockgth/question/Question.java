package blockgth.question;

import static blockgth.runtime.Messages.error;

import blockgth.events.EventChain;
import blockgth.events.EventCut;
import blockgth.events.EventTransient;
import blockgth.finite.Censoring;
import blockgth.finite.HittingProbability;
import blockgth.finite.HittingTime;
import blockgth.finite.LongRun;
import blockgth.finite.PassageTimes;
import blockgth.finite.QuasiStationary;
import blockgth.finite.RgFactorization;
import blockgth.finite.SolveMethod;
import blockgth.finite.StateSets;
import blockgth.finite.Stationary;
import blockgth.finite.TransientDistribution;
import blockgth.finite.TransitionMatrix;
import blockgth.finite.rates.ClosedClasses;
import blockgth.finite.rates.Rates;
import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.linalg.product.Kernels;
import blockgth.queues.QueueAnswers;
import blockgth.queues.laws.TimeLaw;
import blockgth.queues.waits.RenewalWait;
import blockgth.result.Solution;
import blockgth.runtime.Workers;
import blockgth.structured.dependent.BlockCut;
import blockgth.structured.dependent.EventuallyConstant;
import blockgth.structured.dependent.LevelDependentStationary;
import blockgth.structured.dependent.LevelRows;
import blockgth.structured.dependent.LevelSource;
import blockgth.structured.gig1.Gig1Model;
import blockgth.structured.gig1.Gig1Stationary;
import blockgth.structured.gim1.GeometricStationary;
import blockgth.structured.gim1.Gim1Model;
import blockgth.structured.gim1.Gim1Stationary;
import blockgth.structured.levels.DecayRate;
import blockgth.structured.levels.Extent;
import blockgth.structured.levels.LevelLimit;
import blockgth.structured.mg1.Lbca;
import blockgth.structured.mg1.Mg1Model;
import blockgth.structured.mg1.Mg1Stationary;
import blockgth.structured.mg1.OverflowTime;
import blockgth.structured.mg1.Racm;
import blockgth.structured.mg1.TruncationErrors;
import blockgth.structured.mg1.VacationBlocks;
import blockgth.structured.passage.GMatrix;
import blockgth.structured.passage.RMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** All that can be asked of a model, under the toolbox's names, and how each is answered. */
public enum Question {
  CHECK_FINITE(in -> checked(in.leaking())),
  MG1_CHAIN(in -> checked(in.mg1())),
  CHECK_GIM1(in -> checked(in.gim1(0))),
  CHECK_GIG1(in -> checked(in.gig1())),
  ABSORBING_STATES(Question::absorbingStates),
  BLOCK_GTH(Question::blockGth),
  HITTING_TIME(
      in ->
          HittingTime.of(
                  in.leaking(),
                  in.given.integers(Key.TARGET),
                  in.moments(),
                  in.given.row(Key.REWARD),
                  in.given.flag(Key.CONDITIONAL),
                  in.method())
              .as(Info.VALUES)),
  HITTING_PROBABILITY(Question::hittingProbability),
  QUASI_STATIONARY(
      in ->
          QuasiStationary.of(
              in.leaking(),
              in.given.integers(Key.TARGET),
              in.hasStart() ? Optional.of(in.start()) : Optional.empty(),
              in.method(),
              in.warnings)),
  PASSAGE_TIMES(
      in ->
          new Solution("recursive censoring")
              .with(Info.VALUES, PassageTimes.of(in.finite().rates()))),
  TRANSITION_MATRIX(
      in ->
          TransitionMatrix.of(
              in.leaking(), in.given.row(Key.TIMES).get(), in.given.flag(Key.CUMULATIVE))),
  TRANSIENT_DISTRIBUTION(
      in ->
          TransientDistribution.of(
              in.leaking(),
              in.start(),
              in.given.row(Key.TIMES).get(),
              in.given.integers(Key.UNTIL),
              in.given.flag(Key.CUMULATIVE))),
  CENSOR_CHAIN(
      in ->
          new Solution("block GTH")
              .with(Info.MATRIX, Censoring.of(in.finite(), in.given.integers(Key.WATCHED).get()))),
  RG_FACTOR(in -> RgFactorization.of(in.finite(), in.given.integers(Key.SIZES).get())),
  EVENT_CHAIN(in -> EventChain.of(in.events(), in.matrices() > 0, in.warnings)),
  EVENT_STATIONARY(
      in -> EventCut.stationary(in.events(), in.limit(), in.limitIfGiven(), in.warnings)),
  EVENT_TRANSIENT(
      in ->
          EventTransient.of(
              in.events(),
              in.given.row(Key.TIMES).get(),
              in.fraction(EventTransient.DEFAULT_TOLERANCE),
              in.warnings)),
  VACATION_QUEUE(Question::vacationQueue),
  TIME_LAW(Question::timeLaw),
  QUEUE_LENGTH(
      in ->
          QueueAnswers.lengths(
              in.queue(),
              in.limit(),
              in.limitIfGiven().isPresent(),
              in.given.flag(Key.WITH_INFO),
              in.warnings)),
  WAITING_TIME(Question::waitingTime),
  MG1_G(in -> in.passage().solution(in.given.flag(Key.WITH_INFO))),
  QBD_MATRICES(Question::qbdMatrices),
  MG1_FIRST_PASSAGE(in -> Racm.firstPassages(in.rows(), in.fixedDepth().get(), in.rate())),
  MG1_STATIONARY(
      in -> Mg1Stationary.of(in.mg1(), in.limit(), in.given.row(Key.PI_ZERO), in.warnings)),
  QBD_STATIONARY(
      in ->
          MG1_STATIONARY
              .answer(in)
              .with(in.mg1().stablePart().passage().quasiBirthDeath(), Info.R)),
  CENSOR_MG1(Question::censorMg1),
  RACM(
      in ->
          Racm.of(
              in.mg1(),
              in.lastLevel(),
              in.depth(),
              in.rate(),
              in.given.flag(Key.BOUND),
              in.matrices(),
              in.warnings)),
  LBCA(in -> Lbca.of(in.mg1(), in.lastLevel(), in.given.row(Key.FILL), in.matrices() > 0)),
  COMPARE_TRUNCATIONS(
      in ->
          TruncationErrors.of(
              in.mg1(),
              Arrays.stream(in.given.row(Key.N).get()).mapToLong(Arguments::asCount).toArray(),
              in.depth(),
              in.rate(),
              in.given.count(Key.REFERENCE),
              in.warnings)),
  OVERFLOW_TIME(
      in ->
          OverflowTime.of(
                  in.mg1(),
                  in.lastLevel(),
                  in.moments(),
                  in.given.row(Key.REWARD),
                  in.given.text(Key.METHOD).map(name -> in.method()))
              .as(Info.VALUES)),
  GIM1_R(Question::gim1R),
  GIM1_STATIONARY(in -> Gim1Stationary.of(in.gim1(0), in.limit(), in.warnings)),
  CENSOR_GIM1(Question::censorGim1),
  GEOMETRIC_STATIONARY(
      in ->
          GeometricStationary.of(
              in.gim1Input(),
              in.given.matrix(Key.R).get(),
              in.given.matrix(Key.BOUNDARY),
              in.limit())),
  GIG1_STATIONARY(in -> Gig1Stationary.of(in.gig1(), in.limit(), 0, in.warnings)),
  CENSOR_GIG1(Question::censorGig1),
  LEVEL_DEPENDENT_STATIONARY(Question::levelDependent),
  BLOCKGTH_SETTINGS(Question::settings);

  @SuppressWarnings("ImmutableEnumChecker") // Each is a function without state.
  private final Function<Inquiry, Solution> solver;

  Question(Function<Inquiry, Solution> solver) {
    this.solver = solver;
  }

  Solution answer(Inquiry inquiry) {
    return solver.apply(inquiry);
  }

  private static <M> Solution checked(M model) {
    return new Solution("check of " + model.getClass().getSimpleName());
  }

  private static Solution absorbingStates(Inquiry in) {
    BitSet states = StateSets.target(in.leaking(), Optional.empty()).get(0, in.leaking().size());
    return new Solution("search")
        .with(Info.STATES, Matrix.row(states.stream().asDoubleStream().toArray()));
  }

  private static Solution blockGth(Inquiry in) {
    SolveMethod method = in.method();
    Rates rates = in.finite().rates();
    if (in.hasStart()) {
      return LongRun.of(rates, in.start(), method).as(Info.PROBABILITIES);
    } else if (in.given.text(Key.CLASSES).equals(Optional.of("all"))) {
      return Stationary.perClass(rates, ClosedClasses.of(rates), method).as(Info.PROBABILITIES);
    }
    return Stationary.of(rates, method, "reducible.classes").as(Info.PROBABILITIES);
  }

  private static Solution hittingProbability(Inquiry in) {
    int[] states = in.given.integers(Key.TARGET).orElse(new int[0]);
    List<int[]> sets = new ArrayList<>();
    int from = 0;
    for (int size : in.given.integers(Key.SIZES).orElse(new int[0])) {
      sets.add(Arrays.copyOfRange(states, from, from + size));
      from += size;
    }
    return HittingProbability.of(in.leaking(), sets, in.method()).as(Info.VALUES);
  }

  private static Solution vacationQueue(Inquiry in) {
    Arguments given = in.given;
    return VacationBlocks.of(
        given.number(Key.LAMBDA).get(),
        given.number(Key.MU).get(),
        given.number(Key.THETA).get(),
        given.row(Key.NU).get(),
        given.row(Key.P).get(),
        given.row(Key.BATCH).get());
  }

  private static Solution timeLaw(Inquiry in) {
    TimeLaw law = in.law(Key.SERVICE_LAW, Key.SERVICE, in.validation);
    return new Solution(law.name).with(Info.VALUES, Matrix.row(law.mean, law.variation));
  }

  private static Solution waitingTime(Inquiry in) {
    LevelLimit usual =
        new LevelLimit(Extent.until(LevelLimit.DEFAULT_TOLERANCE, Optional.empty()), 0, false);
    return QueueAnswers.waits(
        in.queue(),
        in.given.row(Key.TIMES).get(),
        in.given.flag(Key.SOJOURN),
        in.given.flag(Key.INVERSE),
        in.fraction(RenewalWait.DEFAULT_TOLERANCE),
        Optional.of(usual).filter(any -> in.given.flag(Key.WITH_INFO)),
        in.warnings);
  }

  private static Solution qbdMatrices(Inquiry in) {
    Matrix a = in.given.matrix(Key.A).get();
    if (in.given.hasFunctions() || in.given.has(Key.ALPHA) || a.cols() != 3 * a.rows()) {
      throw error("badSize.notQbd");
    }
    GMatrix passage = in.passage();
    return passage
        .solution(in.given.flag(Key.WITH_INFO))
        .with(passage.quasiBirthDeath(), Info.R, Info.U);
  }

  private static Solution censorMg1(Inquiry in) {
    Mg1Model model = in.mg1();
    Solution solution = Mg1Stationary.censored(model, in.lastLevel(), in.matrices() > 0);
    return in.withMoments(solution, limit -> Mg1Stationary.moments(model, limit));
  }

  private static Solution gim1R(Inquiry in) {
    boolean fallsShort = in.given.flag(Key.SUBSTOCHASTIC);
    RMatrix rate =
        in.isKept && !fallsShort ? in.gim1(0).rate() : new RMatrix(in.gim1Input().rows(fallsShort));
    Solution solution = rate.solution();
    return in.given.flag(Key.WITH_INFO)
        ? solution.with(Info.DECAY_RATE, DecayRate.spectralRadius(rate.r))
        : solution;
  }

  private static Solution censorGim1(Inquiry in) {
    long last = in.lastLevel();
    boolean withMatrix = in.matrices() > 0;
    Gim1Model model = in.gim1(withMatrix || in.fixedDepth().isPresent() ? last : 0);
    Solution solution =
        in.fixedDepth()
            .map(depth -> Gim1Stationary.approximated(model, last, depth, in.rate(), withMatrix))
            .orElseGet(() -> Gim1Stationary.censored(model, last, withMatrix));
    return in.withMoments(
        solution, limit -> Gim1Stationary.of(model, limit, in.warnings).matrix(Info.LEVEL_MOMENTS));
  }

  private static Solution censorGig1(Inquiry in) {
    Gig1Model model = in.gig1();
    boolean withMatrix = in.matrices() > 0;
    long last = in.lastLevel();
    Solution solution =
        in.fixedDepth()
            .map(depth -> Gig1Stationary.approximated(model, last, depth, in.rate(), withMatrix))
            .orElseGet(() -> Gig1Stationary.censored(model, last, withMatrix));
    return in.withMoments(solution, limit -> Mg1Stationary.moments(model.grouped(), limit));
  }

  private static Solution levelDependent(Inquiry in) {
    double down = in.given.number(Key.LONGEST_DOWN).orElse(1.0);
    double up = in.given.number(Key.LONGEST_UP).orElse(1.0);
    LevelRows rows = new LevelRows(new LevelSource(in.given.levelBlocks, down, up), in.validation);
    return in.given
        .count(Key.CONSTANT_FROM)
        .map(level -> EventuallyConstant.of(rows, level, in.limit(), in.warnings))
        .orElseGet(
            () ->
                LevelDependentStationary.of(
                    new BlockCut(rows, in.limit()),
                    in.limit(),
                    Optional.of(in.limit()),
                    in.warnings));
  }

  private static Solution settings(Inquiry in) {
    in.given.text(Key.KERNEL).ifPresent(Kernels::choose);
    in.given.number(Key.THREADS).ifPresent(count -> Workers.setThreads(count.intValue()));
    return new Solution("settings");
  }
}
