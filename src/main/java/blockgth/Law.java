package blockgth;

import blockgth.info.Info;
import blockgth.linalg.Matrix;
import blockgth.question.Arguments;
import blockgth.question.Key;
import blockgth.question.Question;
import blockgth.runtime.Wording;
import java.util.List;

/**
 * The law of a service time, or of the gaps between arrivals. Immutable, and checked when built.
 */
public final class Law {
  private final String name;
  private final Matrix numbers;
  private final Result checked;

  private Law(String name, Matrix numbers) {
    this.name = name;
    this.numbers = numbers;
    checked = Result.of(Question.TIME_LAW, () -> as(Key.SERVICE_LAW, Key.SERVICE));
  }

  /** Returns the exponential law of a rate; as the gaps, Poisson arrivals. */
  public static Law ofRate(double rate) {
    return new Law("rate", Matrix.row(rate));
  }

  public static Law exponential(double mean) {
    return new Law("exponential", Matrix.row(mean));
  }

  public static Law deterministic(double time) {
    return new Law("deterministic", Matrix.row(time));
  }

  public static Law erlang(double mean, int shape) {
    return new Law("erlang", Matrix.row(mean, shape));
  }

  public static Law weibull(double mean, double shape) {
    return new Law("weibull", Matrix.row(mean, shape));
  }

  /** Returns the law with P(S &gt; x) = (x0 / x)^shape from x0 on, for a shape above 1. */
  public static Law pareto(double mean, double shape) {
    return new Law("pareto", Matrix.row(mean, shape));
  }

  /** Takes the mean, and the standard deviation over it. */
  public static Law gamma(double mean, double variation) {
    return new Law("gamma", Matrix.row(mean, variation));
  }

  /** Takes the mean, and the standard deviation over it. */
  public static Law lognormal(double mean, double variation) {
    return new Law("lognormal", Matrix.row(mean, variation));
  }

  /** Returns two phases, each with half of the mean, for a variation of at least 1. */
  public static Law hyperexponential(double mean, double variation) {
    return new Law("hyperexponential", Matrix.row(mean, variation));
  }

  /** Returns the time until a chain that starts by alpha and moves by T leaves its phases. */
  public static Law phaseType(double[] alpha, double[][] t) {
    Matrix rates = Inputs.matrix("T", t);
    if (Inputs.present("alpha", alpha).length != rates.cols()) {
      throw Wording.JAVA.error("badSize.phaseType", alpha.length, rates.rows(), rates.cols());
    }
    return new Law("phase type", Matrix.stacked(Matrix.row(alpha), rates));
  }

  /** Returns the law of measured times, each equally likely. */
  public static Law measured(double... samples) {
    if (Inputs.present("samples", samples).length == 0) {
      throw Wording.JAVA.error("badInput.none", "samples");
    }
    return new Law("measured", Matrix.row(samples.clone()));
  }

  public double mean() {
    return checked.solution.row(Info.VALUES)[0];
  }

  /** Returns the standard deviation over the mean, which may be infinite. */
  public double variation() {
    return checked.solution.row(Info.VALUES)[1];
  }

  /** Returns the warnings about the input, each an id, a space and a text. */
  public List<String> warnings() {
    return checked.warnings();
  }

  Arguments as(Key nameKey, Key numbersKey) {
    return Arguments.NONE.with(nameKey, name).with(numbersKey, numbers);
  }
}
