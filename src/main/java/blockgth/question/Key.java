package blockgth.question;

import static blockgth.runtime.Messages.error;

import blockgth.linalg.Entries;
import blockgth.linalg.Matrix;
import blockgth.runtime.Messages;

/** The names of all arguments, each with the values that it admits. */
public enum Key {
  // What describes a model.
  P,
  A,
  B,
  R,
  BOUNDARY,
  TAIL_A,
  TAIL_B,
  MEAN_A,
  MEAN_B,
  SECOND_MOMENT_A,
  SECOND_MOMENT_B,
  ALPHA(Range.POSITIVE),
  DOWN,
  LOCAL,
  UP,
  STEPS_DOWN,
  LONGEST_DOWN,
  LONGEST_UP,
  CONSTANT_FROM,
  QBD,
  REFLECTS,
  SUBSTOCHASTIC,
  ORIGIN,
  NAMES,
  HAS_LEVEL,
  CHANGES,
  VECTORIZED,
  MAX_STATES(Range.NONNEGATIVE),
  LAMBDA(Range.POSITIVE),
  MU(Range.POSITIVE),
  THETA(Range.POSITIVE),
  NU(Range.RATES),
  BATCH,
  ARRIVALS,
  ARRIVAL_LAW,
  SERVICE,
  SERVICE_LAW,
  SERVERS(Range.COUNT),
  CAPACITY,
  ABANDON_RATE(Range.RATES),
  // How to read it: the spacing of its numbers, what the user declares, and whether it has warned.
  SPACING(Range.FRACTION),
  PRECISION(Range.FRACTION),
  TIME,
  CHECKED,
  // What is asked.
  START,
  START_STATE(Range.STATES),
  TARGET(Range.STATES),
  UNTIL(Range.STATES),
  WATCHED(Range.STATES),
  SIZES,
  TIMES,
  REWARD,
  CLASSES,
  CUMULATIVE,
  CONDITIONAL,
  SOJOURN,
  INVERSE,
  METHOD,
  TOL(Range.POSITIVE),
  MOMENTS(Range.MOMENTS),
  LEVELS(Range.LEVEL),
  MAX_LEVELS(Range.NONNEGATIVE),
  PI_ZERO,
  N(Range.LEVEL),
  REFERENCE(Range.LEVEL),
  DEPTH(Range.LEVEL),
  MAX_DEPTH(Range.NONNEGATIVE),
  RATE(Range.POSITIVE),
  BOUND,
  FILL,
  MATRICES,
  WITH_INFO,
  KERNEL,
  THREADS;

  /** Beyond this, k! overflows, and so do the moments of nearly every law. */
  private static final int MOST_MOMENTS = 170;

  private final Range range;

  Key() {
    this(Range.ANY);
  }

  Key(Range range) {
    this.range = range;
  }

  /** Returns whether the values are the numbers of states, counted from 0. */
  public boolean holdsStates() {
    return range == Range.STATES;
  }

  void require(Entries values) {
    if (range == Range.ANY || range == Range.STATES) {
      return;
    }
    Matrix row = Matrix.of(values);
    for (int k = 0; k < row.cols(); k++) {
      double value = row.get(0, k);
      if (!admits(value)) {
        String name = Messages.text("name." + this);
        throw error(
            range == Range.LEVEL ? "badInput.range" : "badOption.range",
            name,
            value,
            Messages.text("range." + range));
      }
    }
  }

  private boolean admits(double value) {
    switch (range) {
      case POSITIVE:
        return value > 0 && Double.isFinite(value);
      case FRACTION:
        return value > 0 && value < 1;
      case COUNT:
        return value >= 1;
      case MOMENTS:
        return value >= 1 && value <= MOST_MOMENTS;
      default:
        return value >= 0 && (range != Range.RATES || Double.isFinite(value));
    }
  }

  private enum Range {
    ANY,
    STATES,
    LEVEL,
    COUNT,
    NONNEGATIVE,
    RATES,
    POSITIVE,
    FRACTION,
    MOMENTS
  }
}
