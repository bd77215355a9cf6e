package rouse.detect.hrv;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rouse.detect.hrv.Intervals.Window;

/**
 * Multiscale sample entropy, for templates of one and two points.
 *
 * <p>The tolerance changes with each window, so counts of matches cannot slide; the order of the
 * values can. In that order the points near one point are a run, and one sweep gives each point the
 * set of its neighbours as bits. Templates then match where shifted sets intersect, 64 at a time.
 */
final class Entropy implements SlidingFeatures {
  private static final int SCALES = 10;

  static final List<String> NAMES =
      IntStream.range(0, 2 * SCALES)
          .mapToObj(i -> "sampen" + (i / SCALES + 1) + "_scale" + (i % SCALES + 1))
          .toList();

  private static final int SHORTEST_WINDOW_SECONDS = 300;

  /** About 60 points at every scale; with fewer, three points in a row seldom match at all. */
  private static final int SECONDS_A_SCALE = 60;

  private static final int FEWEST_POINTS = 20;

  /** Of the standard deviation of the window's intervals, at every scale. */
  private static final double TOLERANCE = 0.2;

  private final Intervals intervals;
  private final double[] sums;
  private final double[] squares;

  /** By scale, and by where in the intervals the first mean starts. */
  private final SortedWindow[][] coarse = new SortedWindow[SCALES][];

  private final double[] sorted;
  private long[] neighbours = new long[0];

  Entropy(Intervals intervals) {
    this.intervals = intervals;
    double[] millis = intervals.millis;
    sums = new double[millis.length + 1];
    squares = new double[millis.length + 1];
    for (int i = 0; i < millis.length; i++) {
      double offset = millis[i] - millis[0];
      sums[i + 1] = sums[i] + offset;
      squares[i + 1] = squares[i] + offset * offset;
    }
    for (int scale = 1; scale <= SCALES; scale++) {
      coarse[scale - 1] = new SortedWindow[scale];
      for (int phase = 0; phase < scale; phase++) {
        coarse[scale - 1][phase] = new SortedWindow(means(scale, phase));
      }
    }
    sorted = new double[millis.length + 1];
  }

  @Override
  public void fill(int second, float[] row, int column) {
    for (int scale = 1; scale <= SCALES; scale++) {
      Window window =
          intervals.around(second, Math.max(SHORTEST_WINDOW_SECONDS, SECONDS_A_SCALE * scale));
      int points = window.size() / scale;
      double variance = points < FEWEST_POINTS ? 0 : variance(window);
      if (variance > Spectra.LEAST_VARIANCE_MS2) {
        SortedWindow series = coarse[scale - 1][window.from() % scale];
        int first = window.from() / scale;
        series.slideTo(first, first + points);
        int words = points / Long.SIZE + 2;
        findNeighbours(series, first, words, TOLERANCE * Math.sqrt(variance));
        count(points, words, row, column + scale - 1);
      }
    }
  }

  private double[] means(int scale, int phase) {
    double[] means = new double[Math.max(0, intervals.millis.length - phase) / scale];
    Arrays.setAll(means, i -> (sums[phase + (i + 1) * scale] - sums[phase + i * scale]) / scale);
    return means;
  }

  private double variance(Window window) {
    double sum = sums[window.to()] - sums[window.from()];
    return (squares[window.to()] - squares[window.from()] - sum * sum / window.size())
        / (window.size() - 1);
  }

  /** Each point's set takes so many words, of which the last stays empty for shifting. */
  private void findNeighbours(SortedWindow series, int first, int words, double tolerance) {
    int points = series.size();
    int length = (points + 2) * words;
    if (neighbours.length < length) {
      neighbours = new long[2 * length];
    }
    Arrays.fill(neighbours, points * words, length, 0);
    for (int rank = 0; rank < points; rank++) {
      sorted[rank] = series.value(rank);
    }
    sorted[points] = Double.POSITIVE_INFINITY;
    long[] run = new long[words];
    for (int rank = 0, low = 0, high = 0; rank < points; rank++) {
      while (sorted[high] - sorted[rank] <= tolerance) {
        flip(run, series.index(high++) - first);
      }
      while (sorted[rank] - sorted[low] > tolerance) {
        flip(run, series.index(low++) - first);
      }
      System.arraycopy(run, 0, neighbours, (series.index(rank) - first) * words, words);
    }
  }

  private static void flip(long[] set, int bit) {
    set[bit / Long.SIZE] ^= 1L << bit;
  }

  private void count(int points, int words, float[] row, int column) {
    // Ordered pairs of templates of one, two and three points, each with itself too.
    long ones = 0;
    long twos = 0;
    long threes = 0;
    for (int point = 0; point < points; point++) {
      for (int at = point * words, end = at + words - 1; at < end; at++) {
        long two = neighbours[at] & shifted(at + words, 1);
        ones += Long.bitCount(neighbours[at]);
        twos += Long.bitCount(two);
        threes += Long.bitCount(two & shifted(at + 2 * words, 2));
      }
    }
    // The last template of a length cannot be extended, so it does not count as a chance.
    long lastOnes = -1;
    long lastTwos = -1;
    for (int at = (points - 2) * words, end = at + words - 1; at < end; at++) {
      lastOnes += Long.bitCount(neighbours[at + words]);
      lastTwos += Long.bitCount(neighbours[at] & shifted(at + words, 1));
    }
    long pairsOfTwo = (twos - (points - 1)) / 2;
    row[column] = entropy((ones - points) / 2 - lastOnes, pairsOfTwo);
    row[column + SCALES] = entropy(pairsOfTwo - lastTwos, (threes - (points - 2)) / 2);
  }

  private long shifted(int word, int bits) {
    return (neighbours[word] >>> bits) | (neighbours[word + 1] << (Long.SIZE - bits));
  }

  private static float entropy(long chances, long matches) {
    return matches == 0 ? Float.NaN : (float) Math.log(chances / (double) matches);
  }
}
