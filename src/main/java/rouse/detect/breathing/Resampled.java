package rouse.detect.breathing;

import java.util.Arrays;
import rouse.signal.Quantile;
import rouse.study.Channel;
import rouse.study.Signal;

/**
 * A breathing channel at one common rate, and missing where it is stuck at the end of its range.
 */
record Resampled(Channel channel) implements Signal {
  static final int RATE_HZ = 10;
  private static final int NOISE_RATE_HZ = 25;

  /** The peak of a breath is often clipped, but not for this long. */
  private static final int STUCK_SAMPLES = 8 * RATE_HZ;

  @Override
  public double rateHz() {
    return RATE_HZ;
  }

  @Override
  public long length() {
    return (long) (channel.signal().durationSeconds() * RATE_HZ);
  }

  @Override
  public double[] read(long first, int count) {
    double[] values = resampled(RATE_HZ, first - STUCK_SAMPLES, count + 2 * STUCK_SAMPLES);
    double slack = 1e-7 * (channel.highestValue() - channel.lowestValue());
    for (int from = 0; from < values.length && slack > 0; from++) {
      int to = from;
      while (to < values.length
          && (Math.abs(values[to] - channel.lowestValue()) < slack
              || Math.abs(values[to] - channel.highestValue()) < slack)) {
        to++;
      }
      if (to - from >= STUCK_SAMPLES) {
        Arrays.fill(values, from, to, Double.NaN);
      }
      from = to;
    }
    return Arrays.copyOfRange(values, STUCK_SAMPLES, STUCK_SAMPLES + count);
  }

  /** The median change between samples, at a rate that leaves out mains hum. */
  double noiseIn(double fromSeconds, double toSeconds) {
    int count = (int) ((toSeconds - fromSeconds) * NOISE_RATE_HZ);
    double[] values = resampled(NOISE_RATE_HZ, (long) (fromSeconds * NOISE_RATE_HZ), count + 1);
    double[] changes = new double[count];
    Arrays.setAll(changes, i -> Math.abs(values[i + 1] - values[i]));
    return Quantile.median(changes, 0, count);
  }

  /** Means of a faster signal, and straight lines between the samples of a slower one. */
  private double[] resampled(int toRateHz, long first, int count) {
    double step = channel.signal().rateHz() / toRateHz;
    long origin = (long) Math.floor((double) (first - 1) * step);
    double[] samples = channel.signal().read(origin, (int) ((count + 2) * step) + 3);
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      double place = (double) (first + i) * step;
      if (step > 1) {
        int from = (int) ((long) Math.ceil(place - step / 2) - origin);
        int to = Math.max(from + 1, (int) ((long) Math.ceil(place + step / 2) - origin));
        double sum = 0;
        for (int j = from; j < to; j++) {
          sum += samples[j];
        }
        values[i] = sum / (to - from);
      } else {
        int at = (int) ((long) Math.floor(place) - origin);
        values[i] = samples[at] + (place - Math.floor(place)) * (samples[at + 1] - samples[at]);
      }
    }
    return values;
  }
}
