package blockgth.linalg.wide;

import blockgth.linalg.Vectors;
import java.util.Arrays;

/** Nonnegative numbers with an exponent of their own each, which neither overflow nor underflow. */
public final class WideVector {
  /** The exponent of zero: below every other, and still safe to add to one. */
  static final long ZERO_EXPONENT = Long.MIN_VALUE / 4;

  /** So many bits make any denormal number a normal one. */
  static final int DENORMAL_LIFT = 64;

  /** Each is 0, or lies in [1, 2). */
  final double[] mantissas;

  final long[] exponents;

  public WideVector(int length) {
    mantissas = new double[length];
    exponents = new long[length];
    Arrays.fill(exponents, ZERO_EXPONENT);
  }

  public static WideVector of(double[] values) {
    return of(values, 0);
  }

  public static WideVector of(double[] values, long exponent) {
    WideVector wide = new WideVector(values.length);
    for (int i = 0; i < values.length; i++) {
      wide.set(i, values[i], exponent);
    }
    return wide;
  }

  public int length() {
    return mantissas.length;
  }

  public double mantissa(int i) {
    return mantissas[i];
  }

  public long exponent(int i) {
    return exponents[i];
  }

  public double scaledDown(int i, long exponent) {
    return Vectors.scalb(mantissas[i], exponents[i] - exponent);
  }

  /** Sets an entry to a finite value times two to the exponent. */
  public void set(int i, double value, long exponent) {
    if (value >= Double.MIN_NORMAL) {
      mantissas[i] = Vectors.mantissa(value);
      exponents[i] = exponent + Math.getExponent(value);
    } else if (value == 0) {
      mantissas[i] = 0;
      exponents[i] = ZERO_EXPONENT;
    } else {
      set(i, Math.scalb(value, DENORMAL_LIFT), exponent - DENORMAL_LIFT);
    }
  }

  /** Adds a finite value, times two to the exponent, to an entry. */
  public void add(int i, double value, long exponent) {
    if (mantissas[i] == 0) {
      set(i, value, exponent);
    } else if (value < Double.MIN_NORMAL) {
      if (value > 0) {
        add(i, Math.scalb(value, DENORMAL_LIFT), exponent - DENORMAL_LIFT);
      }
    } else {
      long own = exponent + Math.getExponent(value);
      long common = Math.max(exponents[i], own);
      double sum =
          mantissas[i] * Vectors.share(exponents[i] - common)
              + Vectors.mantissa(value) * Vectors.share(own - common);
      set(i, sum, common);
    }
  }

  /** Returns the entries at so many of the places, from the given one on. */
  public WideVector gather(int[] places, int from, int count) {
    WideVector part = new WideVector(count);
    for (int k = 0; k < count; k++) {
      part.mantissas[k] = mantissas[places[from + k]];
      part.exponents[k] = exponents[places[from + k]];
    }
    return part;
  }

  /** Overwrites the entries at the places, from the given one on, with those of a part. */
  public void scatter(WideVector part, int[] places, int from) {
    for (int k = 0; k < part.length(); k++) {
      mantissas[places[from + k]] = part.mantissas[k];
      exponents[places[from + k]] = part.exponents[k];
    }
  }

  /** Adds a part to the entries at the places, from the given one on. */
  public void scatterAdd(WideVector part, int[] places, int from) {
    for (int k = 0; k < part.length(); k++) {
      add(places[from + k], part.mantissas[k], part.exponents[k]);
    }
  }

  /** Returns the products entry by entry. */
  public WideVector times(WideVector other) {
    WideVector products = new WideVector(length());
    for (int i = 0; i < length(); i++) {
      products.set(i, mantissas[i] * other.mantissas[i], exponents[i] + other.exponents[i]);
    }
    return products;
  }

  /** Returns the ratios to a positive vector, entry by entry. */
  public WideVector over(WideVector other) {
    WideVector ratios = new WideVector(length());
    for (int i = 0; i < length(); i++) {
      ratios.set(i, mantissas[i] / other.mantissas[i], exponents[i] - other.exponents[i]);
    }
    return ratios;
  }

  /** Returns an entry of this vector over a positive entry of another. */
  public double ratio(int i, WideVector other, int j) {
    return Vectors.scalb(mantissas[i] / other.mantissas[j], exponents[i] - other.exponents[j]);
  }

  public long largestExponent() {
    long largest = ZERO_EXPONENT;
    for (long exponent : exponents) {
      largest = Math.max(largest, exponent);
    }
    return largest;
  }

  /** Returns the entries divided by two to the given power; those out of range as 0 or Inf. */
  public double[] toDoubles(long exponent) {
    double[] values = new double[length()];
    Arrays.setAll(values, i -> scaledDown(i, exponent));
    return values;
  }

  /** Returns the sum of the entries from one up to another, as a vector of one entry. */
  public WideVector total(int from, int to) {
    WideVector total = new WideVector(1);
    for (int i = from; i < to; i++) {
      total.add(0, mantissas[i], exponents[i]);
    }
    return total;
  }

  public boolean hasPositiveEntry() {
    return largestExponent() > ZERO_EXPONENT;
  }

  public double[] normalized() {
    double[] values = toDoubles(largestExponent());
    return Vectors.divideInPlace(values, Vectors.sum(values));
  }
}
