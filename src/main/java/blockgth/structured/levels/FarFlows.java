package blockgth.structured.levels;

import blockgth.linalg.Matrix;
import blockgth.linalg.Vectors;
import blockgth.linalg.product.Spectrum;
import blockgth.runtime.Memory;
import blockgth.runtime.Progress;
import blockgth.structured.blocks.BlockRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The flows over long distances in Ramaswami's recursion, by relaxed multiplication (van der
 * Hoeven, 2002): each s levels, as soon as they are known, are convolved with the distances from s
 * up to 2s.
 *
 * <p>A Fourier transform errs in proportion to its largest term. Under a heavy tail the terms of
 * such a pair are alike, so that is harmless; and each result comes with its error, so that the
 * caller can sum directly where it is not.
 */
final class FarFlows {
  /** Shorter distances are summed directly. Empirical. */
  static final int NEAREST = 64;

  /** The error of a product, relative to a bound on its largest entry. Empirical, with room. */
  private static final double ROUNDING = 4 * Vectors.EPS;

  /** The transforms of the distances are kept while they fill at most so many numbers. */
  private static final int KEPT_NUMBERS = 1 << 21;

  private final ScaledLevels levels;
  private final BlockRow up;
  private final int size;
  private final int firstSource;
  private final long last;
  private final Spectrum.Roots roots = new Spectrum.Roots();
  private final List<Octave> octaves = new ArrayList<>();

  /** The flows into the coming levels, in a ring. */
  private final Matrix pending;

  /**
   * The power of two by which the levels have been scaled, and by which each of those flows has.
   */
  private long shift;

  private long[] shifts = {};

  private int keptNumbers;

  /** Takes the last known level as the first source. Block k is the flow over k + 1 levels. */
  FarFlows(ScaledLevels levels, BlockRow up, long last) {
    this.levels = levels;
    this.up = up;
    this.last = last;
    size = up.width;
    firstSource = levels.last();
    int longest = Integer.highestOneBit(up.count());

    pending = Matrix.zeros(size, Math.min(last + 1, 2L * longest));
    // The longest transforms come last, when most of the work is done.
    long transformed = Long.highestOneBit(Math.min(longest, last - firstSource));
    Memory.require((size + 2) * 2.0 * (double) transformed, "Transforming the long jumps");
    for (int length = NEAREST; length <= longest; length *= 2) {
      octaves.add(new Octave(length));
    }
  }

  /** Adds the far flows into the next level to the near ones, and returns their error bounds. */
  double[] addTo(double[] inflow) {
    int sources = levels.last() - firstSource + 1;
    double[] errors = new double[size];
    for (Octave octave : octaves) {
      if (sources % octave.length == 0) {
        octave.convolve();
      }
      for (int j = 0; j < size && sources >= octave.length; j++) {
        errors[j] += octave.errors[j] + octave.earlierErrors[j];
      }
    }
    int place = (levels.last() + 1) % pending.cols();
    catchUp(place);
    for (int j = 0; j < size; j++) {
      inflow[j] += pending.get(j, place);
      pending.set(j, place, 0);
    }
    return errors;
  }

  /** Follows a scaling of the levels by a power of two. Each flow does so when it is next used. */
  void scale(double factor) {
    shifts = shift == 0 ? new long[pending.cols()] : shifts;
    shift += Math.getExponent(factor);
    for (Octave octave : octaves) {
      Matrix.row(octave.errors).scaleInPlace(factor);
      Matrix.row(octave.earlierErrors).scaleInPlace(factor);
    }
  }

  private void catchUp(int place) {
    if (shift != 0 && shifts[place] != shift) {
      for (int j = 0; j < size; j++) {
        pending.set(j, place, Vectors.scalb(pending.get(j, place), shift - shifts[place]));
      }
      shifts[place] = shift;
    }
  }

  /** The distances from a length up to twice that. */
  private final class Octave {
    private final int length;
    private final Spectrum[][] kept = new Spectrum[size][size];
    private final Matrix sums = Matrix.zeros(size, size);
    private final Matrix peaks = Matrix.zeros(size, size);

    // A product reaches two lengths ahead, so the last two count.
    private double[] errors = new double[size];
    private double[] earlierErrors = new double[size];
    private Spectrum[] work;

    Octave(int length) {
      this.length = length;
      Matrix flows = up.range(length - 1L, 2L * length - 1).matrix;
      flows.forEach(
          (i, column, flow) -> {
            int j = column % size;
            sums.add(i, j, flow);
            peaks.set(i, j, Math.max(peaks.get(i, j), flow));
          });
    }

    void convolve() {
      int first = levels.last() + 1 - length;
      Spectrum[] spectra = work != null ? work : new Spectrum[size + 2];
      Arrays.setAll(spectra, k -> spectra[k] != null ? spectra[k] : new Spectrum(length));
      work = (size + 2L) * length < KEPT_NUMBERS / 16 ? spectra : null;
      earlierErrors = errors;
      errors = new double[size];
      for (int i = 0; i < size; i++) {
        Progress.stopIfInterrupted();
        int phase = i;
        spectra[i].assign(k -> levels.get(first + k, phase), roots);
        double sum = 0;
        double peak = 0;
        for (int k = 0; k < length; k++) {
          sum += levels.get(first + k, i);
          peak = Math.max(peak, levels.get(first + k, i));
        }
        for (int j = 0; j < size; j++) {
          errors[j] += ROUNDING * Math.min(sum * peaks.get(i, j), peak * sums.get(i, j));
        }
      }
      for (int j = 0; j < size; j++) {
        Spectrum product = spectra[size];
        product.clear();
        for (int i = 0; i < size; i++) {
          if (peaks.get(i, j) > 0) {
            product.addProduct(spectra[i], distances(i, j, spectra[size + 1]));
          }
        }
        product.invertInPlace(roots);
        int count = (int) Math.min(2L * length - 1, last - levels.last());
        for (int k = 0, place = (levels.last() + 1) % pending.cols(); k < count; k++) {
          catchUp(place);
          pending.add(j, place, product.coefficient(k));
          place = place + 1 == pending.cols() ? 0 : place + 1;
        }
      }
    }

    private Spectrum distances(int i, int j, Spectrum spare) {
      if (kept[i][j] != null) {
        return kept[i][j];
      }
      Progress.stopIfInterrupted();
      if (keptNumbers + 2L * length <= KEPT_NUMBERS) {
        keptNumbers += 2 * length;
        kept[i][j] = new Spectrum(length);
      }
      Spectrum spectrum = kept[i][j] != null ? kept[i][j] : spare;
      int count = up.count() - length + 1;
      spectrum.assign(k -> k < count ? up.matrix.get(i, (length - 1 + k) * size + j) : 0, roots);
      return spectrum;
    }
  }
}
