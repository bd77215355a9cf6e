package rouse.detect.rera;

import static rouse.detect.rera.Wave.RATE_HZ;

/** Sums over each second of a wave, from which a sliding window's statistics follow cheaply. */
final class SumsBySecond {
  /** The sums over the known samples of some seconds. */
  record Sums(int count, double sum, double absolutes, double squares, double low, double high) {
    private static final Sums EMPTY =
        new Sums(0, 0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    private static final Sums UNKNOWN =
        new Sums(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    double mean() {
      return sum / count;
    }

    double meanAbsolute() {
      return absolutes / count;
    }

    double meanSquare() {
      return squares / count;
    }

    double variance() {
      return Math.max(0, meanSquare() - mean() * mean());
    }

    double range() {
      return high - low;
    }

    private Sums plus(Sums other) {
      return new Sums(
          count + other.count,
          sum + other.sum,
          absolutes + other.absolutes,
          squares + other.squares,
          Math.min(low, other.low),
          Math.max(high, other.high));
    }
  }

  private final Sums[] bySecond;

  SumsBySecond(double[] samples) {
    bySecond = new Sums[samples.length / RATE_HZ];
    for (int second = 0; second < bySecond.length; second++) {
      bySecond[second] = ofSecond(samples, second * RATE_HZ);
    }
  }

  /** Every statistic is NaN unless half the samples are known. */
  Sums over(int fromSecond, int seconds) {
    Sums total = Sums.EMPTY;
    for (int second = fromSecond; second < fromSecond + seconds; second++) {
      total = total.plus(bySecond[second]);
    }
    return 2 * total.count >= seconds * RATE_HZ ? total : Sums.UNKNOWN;
  }

  private static Sums ofSecond(double[] samples, int first) {
    int count = 0;
    double sum = 0;
    double absolutes = 0;
    double squares = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = first; i < first + RATE_HZ; i++) {
      double x = samples[i];
      if (!Double.isNaN(x)) {
        count++;
        sum += x;
        absolutes += Math.abs(x);
        squares += x * x;
        low = x < low ? x : low;
        high = x > high ? x : high;
      }
    }
    return new Sums(count, sum, absolutes, squares, low, high);
  }
}
