package blockgth;

import blockgth.error.ErrorId;
import blockgth.linalg.Matrix;
import blockgth.runtime.Messages;
import blockgth.structured.gig1.Gig1Model;
import blockgth.structured.gig1.Gig1Stationary;
import blockgth.structured.levels.LevelLimit;
import java.util.List;
import java.util.Optional;

/** A chain of GI/G/1 type, which jumps up by any number of levels and down by at most d. */
public final class Gig1Chain {
  private final ModelSource<Gig1Model> source;

  private Gig1Chain(Optional<Matrix> b, Blocks a, int stepsDown) {
    if (stepsDown < 1) {
      throw Messages.error(
          ErrorId.BAD_INPUT, "The longest step down is {}. Give at least 1.", stepsDown);
    }
    Matrix near = Inputs.present("A", a).near("A", -stepsDown);
    source =
        new ModelSource<>(
            !a.isFunction(),
            (sampling, validation) ->
                Gig1Model.of(a.sequence("A", near, sampling), b, stepsDown, validation));
  }

  /** Checks the chain whose A starts at k = -d. A move that would pass level 0 ends there. */
  public static Gig1Chain of(Blocks a, int stepsDown) {
    return new Gig1Chain(Optional.empty(), a, stepsDown);
  }

  /** Checks the chain with its own rows for levels 0 to d - 1, as one matrix. */
  public static Gig1Chain of(double[][] firstRows, Blocks a, int stepsDown) {
    return new Gig1Chain(Optional.of(Inputs.matrix("B", firstRows)), a, stepsDown);
  }

  /** Returns the stationary probabilities of the given levels. */
  public Distribution stationary(Levels levels) {
    LevelLimit limit = Levels.limitOf(levels);
    return source.distribution(
        limit.moments, (model, found) -> Gig1Stationary.of(model, limit, found));
  }

  /** Returns the distribution of the chain censored to levels 0 to the given one. */
  public Distribution censored(int lastLevel) {
    return source.distribution(
        1, (model, found) -> Gig1Stationary.censored(model, lastLevel, false));
  }

  /** Returns the distribution of RA-CM. A generator is uniformized at its largest exit rate. */
  public Distribution racm(int lastLevel, int depth) {
    return source.distribution(
        1,
        (model, found) -> Gig1Stationary.approximated(model, lastLevel, depth, Double.NaN, false));
  }

  /** Returns the warnings about the input, each an id, a space and a text. */
  public List<String> warnings() {
    return source.warnings();
  }
}
