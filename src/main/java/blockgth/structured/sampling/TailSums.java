package blockgth.structured.sampling;

import static blockgth.runtime.Messages.error;

import blockgth.input.Tolerances;
import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.runtime.Messages;
import blockgth.runtime.Warnings;
import blockgth.structured.blocks.BlockRow;
import blockgth.structured.blocks.BlockSequence;
import blockgth.structured.blocks.JumpBlocks;
import java.util.Arrays;
import java.util.Optional;

/** A user's sums of the blocks above k, and the moments that go with them, checked for slips. */
final class TailSums {
  /** A sum may cost time in proportion to k, so it is not probed beyond this. */
  private static final int FARTHEST_PROBE = 1 << 20;

  /** So many bracket the mean of a power law to about a tenth of what lies beyond the lump. */
  private static final int PROBES_PER_OCTAVE = 8;

  /** A sum this many times its noise shows an index that is off by one. */
  private static final double CLEAR_SIGNAL = 1e6;

  /** Numerical integration errs by up to 1e-10 a block, about this many times the noise. */
  private static final double QUADRATURE_SLACK = 1e5;

  private final Warnings warnings;
  private final BlockSamples sums;
  private final BlockSamples samples;
  private final double noise;

  /** Takes the sums and the blocks, whose absolute rounding error is at most the noise. */
  TailSums(BlockFunction function, BlockSamples samples, double noise, Warnings warnings) {
    this.warnings = warnings;
    sums = new BlockSamples("Tail" + samples.name, function, samples.rows, samples.width);
    this.samples = samples;
    this.noise = noise;
  }

  Matrix above(long k) {
    Matrix sum = sums.at(k);
    if (!sum.isFinite()) {
      throw sums.overflow(k, k);
    }
    sums.requireNonnegative(sum, k, noise);
    sum.dropBelow(0);
    return sum;
  }

  /** Returns the sum far out, unless the function fails there or has no digits left. */
  Optional<Matrix> probeAbove(long k) {
    return sums.probe(k)
        .map(sum -> BlockSequence.withoutNoise(sum.matrix))
        .filter(sum -> sum.isFinite() && !isFlatAt(k));
  }

  /** Returns whether what lies above k counts for nothing beside what lies above {@code exact}. */
  boolean isNegligible(long k, long exact) {
    Optional<BlockRow> both = sums.probe(Math.min(exact, k - 1), k);
    return both.isPresent()
        && both.get()
            .block(1)
            .scaleInPlace((double) k * k)
            .isAtMost(BlockDecay.NEGLIGIBLE, both.get().block(0));
  }

  /** Returns whether the sums stop falling at k, as 1 minus a distribution function does. */
  boolean isFlatAt(long k) {
    return sums.probe(k - 1, k).map(two -> two.block(0).isAtMost(1, two.block(1))).orElse(false);
  }

  /** Returns whether the sums at the last sample agree with the blocks to so many digits. */
  boolean hasDigits(long exact, double relative) {
    int end = samples.count();
    Matrix needed =
        samples.blocks().from(Math.min(end, Math.max(1, exact)) - 1).sum().addInPlace(above(end));
    Matrix error = drop(end - 8, end).distances(between(end - 8, end));
    return error.isAtMost(relative, needed);
  }

  /**
   * Throws if the sums contradict the blocks, as far out as that can be seen. A formula that holds
   * only for large k passes.
   *
   * @param byEntry false to compare only the sums of rows
   */
  void requireAgreement(boolean byEntry) {
    for (int end = Integer.highestOneBit(samples.count()); end > 0; end /= 2) {
      Matrix expected = between(end / 2, end);
      if (end == 1 && !sums.probe(0).filter(sum -> sum.matrix.isFinite()).isPresent()) {
        return;
      }
      Matrix found = drop(end / 2, end);
      Matrix gaps = byEntry ? found.distances(expected) : totals(found).distances(totals(expected));
      Matrix scales = byEntry ? expected : totals(expected);
      if (!isWithin(gaps, scales, noise)) {
        String gap =
            Messages.fill(
                "{}({}) - {}({}) adds up to {}", sums.name, end / 2, sums.name, end, total(found));
        String text =
            Messages.text(
                "cause.tail", sums.name, gap, samples.name, end / 2 + 1, end, total(expected));
        double slack =
            QUADRATURE_SLACK * Tolerances.ROUNDING * samples.blocks().matrix.largestRowSum();
        if (!isWithin(gaps, scales, Math.max(noise, slack))) {
          throw error(
              "badInput.tail", text, Messages.text("slip." + likelySlip(end / 2, end, found)));
        }
        warnings.add("rowSums.tail", text, Messages.text("cure.precision"));
      } else if (total(expected) > CLEAR_SIGNAL * noise) {
        return;
      }
    }
  }

  /** Returns the mean less what the jumps add to it as they are lumped. */
  Matrix excess(Matrix mean, BlockRow lumped) {
    return less(1, mean, JumpBlocks.moment(lumped));
  }

  /** Returns the sum of e (e + 1) / 2 over the jumps that go e levels beyond the lump. */
  Matrix secondExcess(Matrix secondMoment, BlockRow lumped, Matrix excess) {
    Matrix head = JumpBlocks.moment(lumped.suffixSums()).scaleInPlace(2);
    head.addInPlace(JumpBlocks.moment(lumped).scaleInPlace(-1));
    head.addInPlace(excess.copy().scaleInPlace(2.0 * lumped.count() - 1));
    return less(2, secondMoment, head).scaleInPlace(0.5);
  }

  private Matrix less(int order, Matrix given, Matrix head) {
    if (given.rows() != head.rows() || given.cols() != head.cols()) {
      throw error(
          "badSize.moment", nameOf(order), given.rows(), given.cols(), head.rows(), head.cols());
    }
    return head.scaleInPlace(-1).addInPlace(given);
  }

  private String nameOf(int order) {
    return Messages.text(order == 1 ? "name.mean" : "name.secondMoment", samples.name);
  }

  /** Throws or warns unless an excess lies within what falling sums can add beyond the lump. */
  void requireMoment(int order, Matrix moment, Matrix excess) {
    long first = samples.count() + 1L;
    int octaves = Math.max(2, Math.getExponent((double) FARTHEST_PROBE / (double) first) + 1);
    long[] at = new long[octaves * PROBES_PER_OCTAVE + 1];
    Arrays.setAll(
        at, p -> Math.round((double) first * Math.pow(2, (double) p / PROBES_PER_OCTAVE)));
    Optional<BlockRow> values = sums.probe(at).filter(found -> found.matrix.isFinite());
    for (int i = 0; i < moment.rows(); i++) {
      for (int j = 0; j < moment.cols(); j++) {
        double[] range =
            values.isPresent()
                ? bracket(order, at, values.get(), i, j)
                : new double[] {0, Double.POSITIVE_INFINITY};
        double given = moment.get(i, j);
        double off = Math.max(range[0] - excess.get(i, j), excess.get(i, j) - range[1]);
        // An infinite mean is refused as unstable, and no probe can refute an infinite moment.
        if (!Double.isInfinite(given)
            && !(off <= Tolerances.QUADRATURE * given + noise * Math.pow(FARTHEST_PROBE, order))) {
          double head = given - order * excess.get(i, j);
          report(order, i, j, given, head + order * range[0], head + order * range[1]);
        }
      }
    }
  }

  private void report(int order, int i, int j, double given, double low, double high) {
    String text =
        Messages.text(
            "cause.moment", nameOf(order), i, j, given, low, high, order == 1 ? "k" : "k^2");
    if (Math.max(low - given, given - high) > Tolerances.TYPING / 2 * given) {
      throw error("badInput.mean", text);
    }
    warnings.add("rowSums.mean", text);
  }

  /**
   * Bounds the sum of an entry over all k from the first probe on, since it never rises. For the
   * second order each term counts as often as its place.
   */
  private static double[] bracket(int order, long[] at, BlockRow values, int i, int j) {
    int last = at.length - 1;
    double low = 0;
    double high = 0;
    for (int p = 0; p < last; p++) {
      double place = order == 1 ? 1 : (at[p] + at[p + 1] + 1) / 2.0 - (double) at[0];
      low += place * (double) (at[p + 1] - at[p]) * values.block(p + 1).get(i, j);
      high += place * (double) (at[p + 1] - at[p]) * values.block(p).get(i, j);
    }
    double end = values.block(last).get(i, j);
    if (end > 0) {
      // Beyond the probes, allow twice what the last octave's power law would add.
      double exponent =
          Math.log(values.block(last - PROBES_PER_OCTAVE).get(i, j) / end) / Math.log(2);
      high +=
          exponent > order + 0.05
              ? 2 * end * Math.pow((double) at[last], order) / (exponent - order)
              : Double.POSITIVE_INFINITY;
    }
    return new double[] {low, high};
  }

  private String likelySlip(int from, int end, Matrix found) {
    if (from > 0 && agree(found, between(from - 1, end - 1))) {
      return "includes";
    } else if (agree(found, between(from + 1, end).addInPlace(samples.at(end + 1L)))) {
      return "omits";
    }
    return total(found) < 0
        ? "rises"
        : agree(totals(found), totals(between(from, end))) ? "places" : "factor";
  }

  private boolean agree(Matrix found, Matrix expected) {
    return isWithin(found.distances(expected), expected, noise);
  }

  private static boolean isWithin(Matrix gaps, Matrix expected, double slack) {
    Matrix allowed = Matrix.zeros(gaps.rows(), gaps.cols());
    allowed.fill(slack);
    return gaps.isAtMost(
        1, allowed.addInPlace(expected.copy().scaleInPlace(Tolerances.QUADRATURE)));
  }

  private Matrix drop(int from, int end) {
    return above(end).scaleInPlace(-1).addInPlace(above(from));
  }

  private Matrix between(int from, int end) {
    return samples.blocks().range(from, end).sum();
  }

  private static Matrix totals(Matrix block) {
    return Matrix.column(block.rowSums());
  }

  private static double total(Matrix block) {
    return Vectors.sum(block.rowSums());
  }
}
