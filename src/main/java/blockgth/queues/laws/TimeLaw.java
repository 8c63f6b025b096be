package blockgth.queues.laws;

import static blockgth.runtime.Messages.error;

import blockgth.input.Tolerances;
import blockgth.input.Validation;
import blockgth.linalg.Matrix;
import blockgth.runtime.Messages;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.LogGamma;

/** A checked law of a time, in each of the forms that it has. */
public final class TimeLaw {
  /** Beyond this factor from 1, a shape or a variation leaves the quadrature without digits. */
  private static final double WIDEST_PARAMETER = 1e4;

  /** A Weibull law of a smaller shape has a variation above that. */
  private static final double LEAST_WEIBULL_SHAPE = 0.04;

  /** Products of a few times and rates must stay within the range of doubles. */
  private static final double WIDEST_MEAN = 1e90;

  public final String name;
  public final double mean;

  /** The standard deviation over the mean. */
  public final double variation;

  /** Absent for a law that is known only by its phases. */
  public final Optional<GeneralLaw> general;

  /** The number of phases, or 0 if it is not of phase type. */
  public final int phases;

  private final Supplier<PhaseType> phaseType;
  private boolean isHeavy;

  private TimeLaw(
      String name,
      double mean,
      double variation,
      Optional<GeneralLaw> general,
      int phases,
      Supplier<PhaseType> phaseType) {
    this.name = name;
    this.mean = mean;
    this.variation = variation;
    this.general = general;
    this.phases = phases;
    this.phaseType = phaseType;
    if (!(mean > 1 / WIDEST_MEAN && mean < WIDEST_MEAN)) {
      throw error("badInput.meanTime", mean, 1 / WIDEST_MEAN, WIDEST_MEAN);
    }
  }

  /**
   * Checks a law as the front doors describe it.
   *
   * @param numbers a rate; the samples; alpha above T; or the mean and the law's one parameter
   */
  public static TimeLaw of(String name, Matrix numbers, Validation validation) {
    double[] first = numbers.copyOfRow(0);
    switch (name) {
      case "rate":
        if (!(first[0] > 0 && Double.isFinite(first[0]))) {
          throw error("badInput.queueRate", first[0]);
        }
        return phased("exponential", PhaseType.exponential(first[0]));
      case "measured":
        return measured(name, first);
      case "phase type":
        return phased(name, PhaseType.of(first, numbers.rows(1, numbers.rows() - 1), validation));
      default:
        if (!(first[0] > 0 && Double.isFinite(first[0]))) {
          throw error(
              "badOption.range",
              Messages.text("name.meanTime"),
              first[0],
              Messages.text("range.POSITIVE"));
        }
        return named(name, first[0], first[first.length - 1]);
    }
  }

  public PhaseType phaseType() {
    return phaseType.get();
  }

  /** Returns whether the tail falls more slowly than any exponential. */
  public boolean isHeavy() {
    return isHeavy;
  }

  public Optional<MeasuredLaw> measured() {
    return general.filter(MeasuredLaw.class::isInstance).map(MeasuredLaw.class::cast);
  }

  public boolean isDeterministic() {
    return measured().filter(law -> law.times.length == 1).isPresent();
  }

  private static TimeLaw named(String name, double mean, double parameter) {
    switch (name) {
      case "exponential":
        return gamma(name, mean, 1);
      case "deterministic":
        return measured(name, mean);
      case "erlang":
        require(name, "shape", parameter, parameter == Math.rint(parameter), 1);
        return gamma(name, mean, parameter);
      case "gamma":
        require(name, "cv", parameter, true, 1 / WIDEST_PARAMETER);
        return gamma(name, mean, Tolerances.nearlyWhole(1 / (parameter * parameter)));
      case "lognormal":
        require(name, "cv", parameter, true, 1 / WIDEST_PARAMETER);
        return unphased(name, mean, parameter, SmoothLaw.lognormal(mean, parameter), true);
      case "hyperexponential":
        require(name, "cv", parameter, true, 1);
        return parameter == 1 ? gamma(name, mean, 1) : balanced(name, mean, parameter * parameter);
      case "weibull":
        require(name, "shape", parameter, true, LEAST_WEIBULL_SHAPE);
        double spread = LogGamma.value(1 + 2 / parameter) - 2 * LogGamma.value(1 + 1 / parameter);
        return parameter == 1
            ? gamma(name, mean, 1)
            : unphased(
                name,
                mean,
                Math.sqrt(Math.expm1(spread)),
                SmoothLaw.weibull(mean, parameter),
                parameter < 1);
      case "pareto":
        require(name, "shape", parameter, parameter > 1, 1);
        double variation = 1 / Math.sqrt(parameter * Math.max(0, parameter - 2));
        return unphased(
            name,
            mean,
            variation,
            new ParetoLaw(mean * (parameter - 1) / parameter, parameter),
            true);
      default:
        throw error("badInput.lawName", name);
    }
  }

  private static void require(
      String law, String parameter, double value, boolean holds, double least) {
    if (!(holds && value >= least && value <= WIDEST_PARAMETER)) {
      String range =
          law.equals("erlang")
              ? "range.erlangLaw"
              : law.equals("pareto") ? "range.paretoLaw" : "range.otherLaw";
      throw error(
          "badOption.lawParameter",
          Messages.text("name." + parameter),
          law,
          value,
          Messages.text(range, least, WIDEST_PARAMETER));
    }
  }

  private static TimeLaw gamma(String name, double mean, double shape) {
    int phases = shape == Math.rint(shape) && shape <= WIDEST_PARAMETER ? (int) shape : 0;
    return new TimeLaw(
        name,
        mean,
        1 / Math.sqrt(shape),
        Optional.of(SmoothLaw.gamma(mean, shape)),
        phases,
        () -> PhaseType.erlang(phases, shape / mean));
  }

  /** Each of the two phases has half of the mean. */
  private static TimeLaw balanced(String name, double mean, double squaredVariation) {
    double root = Math.sqrt((squaredVariation - 1) / (squaredVariation + 1));
    double[] shares = {(1 + root) / 2, 1 / ((squaredVariation + 1) * (1 + root))};
    return phased(name, PhaseType.mixture(shares, 2 * shares[0] / mean, 2 * shares[1] / mean));
  }

  private static TimeLaw phased(String name, PhaseType law) {
    double[] moments = law.meanAndVariation();
    return new TimeLaw(name, moments[0], moments[1], Optional.empty(), law.size(), () -> law);
  }

  private static TimeLaw measured(String name, double... samples) {
    for (int k = 0; k < samples.length; k++) {
      if (!(samples[k] >= 0 && Double.isFinite(samples[k]))) {
        throw error("badInput.sample", k, samples[k]);
      }
    }
    MeasuredLaw law = new MeasuredLaw(samples);
    double mean = law.average(time -> time);
    return unphased(
        name, mean, Math.sqrt(law.average(time -> Math.pow(time / mean - 1, 2))), law, false);
  }

  private static TimeLaw unphased(
      String name, double mean, double variation, GeneralLaw form, boolean isHeavy) {
    Supplier<PhaseType> none =
        () -> {
          throw new IllegalStateException(name + " has no phases");
        };
    TimeLaw law = new TimeLaw(name, mean, variation, Optional.of(form), 0, none);
    law.isHeavy = isHeavy;
    return law;
  }
}
