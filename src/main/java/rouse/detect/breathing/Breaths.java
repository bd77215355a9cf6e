package rouse.detect.breathing;

import static rouse.detect.breathing.Resampled.RATE_HZ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rouse.signal.Quantile;

/**
 * The size of one sensor's breaths over a span. A breath's size is its swing from trough to peak,
 * taken in a window that holds one breath and slides sample by sample. That needs no zero line, and
 * works as well where there is no breath to find.
 */
final class Breaths {
  static final int WINDOW = 4 * RATE_HZ;
  static final int LONGEST_SECONDS = 120;

  /** Where normal breaths are this small for the night, the sensor has come off. */
  private static final double LOST_SHARE = 0.08;

  /** A lull with more noise than this share of a breath is a fault of the sensor. */
  private static final double NOISIEST_SHARE = 0.15;

  /** How soon before and after a fall there must be real breaths. */
  private static final int BREATHS_WITHIN = 15 * RATE_HZ;

  private static final double LEAST_REAL_SHARE = 0.5;

  /** How much of a normal breath a window can hold and still be small. */
  private static final int FLANK = WINDOW / 2;

  /** A breath begins or ends where it is this share of the baseline from the middle line. */
  private static final double FLANK_SHARE = 0.2;

  private final Sensor sensor;
  private final long firstSample;
  private final double[] wave;

  /** Each is that of the window which starts at a sample. */
  private final double[] swings;

  private final double[] baseline;

  /** The swings over the baseline; NaN where the sensor is lost. */
  private final double[] shares;

  /**
   * A time of small breaths, in samples of this span.
   *
   * @param from where the last normal breath is over
   * @param to where the next one begins
   * @param firstWindow the windows from this one up to {@code endWindow} hold only small breaths
   * @param share the median size of those, over the baseline
   * @param leastShare that of the smallest
   */
  record Lull(int from, int to, int firstWindow, int endWindow, double share, double leastShare) {
    double seconds() {
      return (double) (to - from) / RATE_HZ;
    }

    boolean overlaps(Lull other) {
      return from < other.to && other.from < to;
    }
  }

  /** The span must start at a whole step of the baseline. */
  Breaths(Sensor sensor, int fromSecond, int seconds) {
    this.sensor = sensor;
    firstSample = (long) fromSecond * RATE_HZ;
    wave = sensor.signal().read(firstSample, seconds * RATE_HZ);
    Sensor.BREATHS.applyInPlace(wave);
    swings = swingsOf(wave);
    double[] bySecond = new double[seconds];
    Arrays.setAll(bySecond, i -> swings[i * RATE_HZ]);
    baseline = Baseline.of(bySecond);
    shares = new double[swings.length];
    double least = LOST_SHARE * sensor.usualSwing();
    Arrays.setAll(shares, i -> baselineAt(i) > least ? swings[i] / baselineAt(i) : Double.NaN);
  }

  /** NaN for a window with a gap. */
  static double[] swingsOf(double[] wave) {
    // The extremes from each sample to the end of its tile, and then those from the next tile's
    // start, cover any window in two passes. Math.max hands NaN on.
    double[] high = wave.clone();
    double[] low = wave.clone();
    for (int i = wave.length - 2; i >= 0; i--) {
      if ((i + 1) % WINDOW != 0) {
        high[i] = Math.max(high[i], high[i + 1]);
        low[i] = Math.min(low[i], low[i + 1]);
      }
    }
    double[] swings = new double[wave.length];
    Arrays.fill(swings, Double.NaN);
    double highest = 0;
    double lowest = 0;
    for (int i = 0; i < wave.length; i++) {
      highest = i % WINDOW == 0 ? wave[i] : Math.max(highest, wave[i]);
      lowest = i % WINDOW == 0 ? wave[i] : Math.min(lowest, wave[i]);
      int start = i - WINDOW + 1;
      if (start >= 0) {
        swings[start] = Math.max(highest, high[start]) - Math.min(lowest, low[start]);
      }
    }
    return swings;
  }

  Sensor sensor() {
    return sensor;
  }

  double secondsAt(int sample) {
    return (double) (firstSample + sample) / RATE_HZ;
  }

  /** The size of the breath in the window from a sample on, over the baseline. */
  double shareAt(int window) {
    return shares[window];
  }

  boolean isNeverLost() {
    return Arrays.stream(shares, 0, shares.length - WINDOW).noneMatch(Double::isNaN);
  }

  boolean isLostIn(Lull lull) {
    int from = Math.max(0, lull.firstWindow - RATE_HZ);
    int to = Math.min(shares.length, lull.endWindow + RATE_HZ);
    return Arrays.stream(shares, from, to).anyMatch(Double::isNaN);
  }

  /** The times in which every breath is at most a share of the baseline, between real breaths. */
  List<Lull> lulls(double share, double shortestSeconds) {
    List<Lull> lulls = new ArrayList<>();
    for (int first = 1; first < shares.length; first++) {
      int end = first;
      while (end < shares.length && shares[end] <= share) {
        end++;
      }
      int samples = end - first + WINDOW;
      if (end > first
          && samples >= shortestSeconds * RATE_HZ
          && samples <= LONGEST_SECONDS * RATE_HZ
          && isBetweenBreaths(first, end, share)
          && !isNoisy(first, end)) {
        Lull lull = trimmed(first, end);
        if (lull.seconds() >= shortestSeconds) {
          lulls.add(lull);
        }
      }
      first = end;
    }
    return lulls;
  }

  /** The trough of the last normal breath before a lull, or its peak if that comes later. */
  int turnBefore(Lull lull) {
    int turn = lull.from;
    double slope = Math.signum(wave[turn] - wave[turn - 1]);
    while (turn > Math.max(1, lull.from - WINDOW / 2)
        && (wave[turn] - wave[turn - 1]) * slope > 0) {
      turn--;
    }
    return turn;
  }

  private double baselineAt(int window) {
    int step = Baseline.STEP_SECONDS * RATE_HZ;
    return baseline[Math.min(baseline.length - 1, (window + step / 2) / step)];
  }

  /** It is not if a gap, a lost sensor or a change of the baseline starts or ends it. */
  private boolean isBetweenBreaths(int first, int end, double share) {
    if (Double.isNaN(shares[first - 1] + shares[end])) {
      return false;
    }
    double least = Math.max(share, LEAST_REAL_SHARE) * baselineAt((first + end) / 2);
    return hasSwingOver(least, first - BREATHS_WITHIN, first)
        && hasSwingOver(least, end, end + BREATHS_WITHIN);
  }

  private boolean isNoisy(int first, int end) {
    return sensor.signal() instanceof Resampled recorded
        && recorded.noiseIn(secondsAt(first), secondsAt(end + WINDOW))
            > NOISIEST_SHARE * baselineAt((first + end) / 2);
  }

  private boolean hasSwingOver(double least, int from, int to) {
    return Arrays.stream(swings, Math.max(0, from), Math.min(swings.length, to))
        .anyMatch(swing -> swing > least);
  }

  /**
   * The outer windows take in the flanks of the normal breaths, which do not belong to the lull.
   */
  private Lull trimmed(int first, int end) {
    int innerFrom = first + FLANK;
    int innerTo = Math.max(innerFrom + 1, end + WINDOW - 1 - FLANK);
    double[] inner = Quantile.sorted(wave, innerFrom, innerTo);
    double middle = inner[inner.length / 2];
    double reach = FLANK_SHARE * baselineAt((first + end) / 2);
    double low = Math.min(inner[0], middle - reach);
    double high = Math.max(inner[inner.length - 1], middle + reach);
    int from = innerFrom;
    while (from > first && wave[from - 1] >= low && wave[from - 1] <= high) {
      from--;
    }
    int to = innerTo;
    while (to < end + WINDOW - 1 && wave[to] >= low && wave[to] <= high) {
      to++;
    }
    double[] sizes = Quantile.sorted(shares, first, end);
    return new Lull(from, to, first, end, sizes[sizes.length / 2], sizes[0]);
  }
}
