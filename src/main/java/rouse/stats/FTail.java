package rouse.stats;

import org.apache.commons.math3.special.Beta;

/** The upper tail of the F distribution, taken directly: 1 less the lower would round to 0. */
final class FTail {
  private FTail() {}

  /** NaN if any argument is. Never 0: what is too small for a double is given as the smallest. */
  static double of(double f, double numeratorDf, double denominatorDf) {
    double tail =
        Beta.regularizedBeta(
            denominatorDf / (denominatorDf + numeratorDf * f), denominatorDf / 2, numeratorDf / 2);
    return Math.max(Double.MIN_NORMAL, tail);
  }
}
