package blockgth.linalg;

import java.util.Arrays;

/** Nonnegative numbers with an exponent of their own each, which neither overflow nor underflow. */
public final class WideVector {
  /** The exponent of zero: below every other, and still safe to add to one. */
  private static final long ZERO_EXPONENT = Long.MIN_VALUE / 4;

  private static final int DENORMAL_LIFT = 64;

  private double[] mantissas;
  private long[] exponents;

  /** Creates a vector of zeros. */
  public WideVector(int length) {
    mantissas = new double[length];
    exponents = new long[length];
    Arrays.fill(exponents, ZERO_EXPONENT);
  }

  /** Returns an entry's mantissa, which is 0 or lies in [1, 2). */
  public double mantissa(int i) {
    return mantissas[i];
  }

  /** Returns an entry's power of two. */
  public long exponent(int i) {
    return exponents[i];
  }

  /** Returns an entry divided by two to the given power. */
  public double scaledDown(int i, long exponent) {
    return Vectors.scalb(mantissas[i], exponents[i] - exponent);
  }

  /** Sets an entry to a finite value times two to the exponent. */
  public void set(int i, double value, long exponent) {
    if (value == 0) {
      mantissas[i] = 0;
      exponents[i] = ZERO_EXPONENT;
    } else if (value < Double.MIN_NORMAL) {
      set(i, Math.scalb(value, DENORMAL_LIFT), exponent - DENORMAL_LIFT);
    } else {
      int own = Math.getExponent(value);
      mantissas[i] = Vectors.scalb(value, -own);
      exponents[i] = exponent + own;
    }
  }

  /** Adds a value of the order of 1, times two to the exponent, to an entry. */
  public void add(int i, double value, long exponent) {
    long common = Math.max(exponents[i], exponent);
    set(i, scaledDown(i, common) + Vectors.scalb(value, exponent - common), common);
  }

  /** Makes room for a zero at position i among the first {@code used} entries. */
  public void insertZero(int i, int used) {
    if (used == mantissas.length) {
      mantissas = Arrays.copyOf(mantissas, used + used / 2 + 1);
      exponents = Arrays.copyOf(exponents, mantissas.length);
    }
    System.arraycopy(mantissas, i, mantissas, i + 1, used - i);
    System.arraycopy(exponents, i, exponents, i + 1, used - i);
    set(i, 0, 0);
  }

  /** Returns the entries divided by their sum. The result takes over this vector's storage. */
  public double[] normalized() {
    long largest = ZERO_EXPONENT;
    for (long exponent : exponents) {
      largest = Math.max(largest, exponent);
    }
    for (int i = 0; i < mantissas.length; i++) {
      mantissas[i] = scaledDown(i, largest);
    }
    return Vectors.divideInPlace(mantissas, Vectors.sum(mantissas));
  }
}
