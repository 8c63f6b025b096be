package blockgth.input;

import static blockgth.runtime.Messages.error;

import blockgth.error.ErrorId;

/** What the raw moments of a time and of a level have in common. */
public final class Moments {
  /** Beyond this, k! overflows, and so do the moments of nearly every law. */
  private static final int MOST = 170;

  private Moments() {}

  /** Returns a number of moments as an int, after throwing unless it is valid. */
  public static int require(long count) {
    if (count < 1 || count > MOST) {
      throw error(
          ErrorId.BAD_OPTION, "'Moments' is {}. Give a whole number from 1 to {}.", count, MOST);
    }
    return (int) count;
  }

  /** Returns the binomial coefficient, which is exact up to n = 50. */
  public static double binomial(int n, int k) {
    double ways = 1;
    for (int j = 1; j <= Math.min(k, n - k); j++) {
      ways = ways * (n - j + 1) / j;
    }
    return ways;
  }
}
