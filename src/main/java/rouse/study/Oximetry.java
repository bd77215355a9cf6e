package rouse.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rouse.Internal;

/** Reads SpO2 without the values that an oximeter gives while its probe is off. */
public record Oximetry(Channel channel) {
  /** At a high rate a second's value is the median of this much, which takes out the noise. */
  private static final double MEDIAN_SECONDS = 0.2;

  private static final int PROBES = 16;

  /** The first oximeter of a recording that gives any values, else its first one. */
  @Internal
  public static Optional<Oximetry> of(Recording recording) {
    List<Oximetry> all = recording.channels(ChannelKind.SPO2).stream().map(Oximetry::new).toList();
    return all.stream().filter(Oximetry::isAlive).findFirst().or(() -> all.stream().findFirst());
  }

  /** Whether it has a value to trust at any of a few times spread over the night. */
  @Internal
  public boolean isAlive() {
    long length = channel.signal().length();
    return IntStream.range(0, PROBES)
        .anyMatch(i -> !Double.isNaN(trusted(length * (2L * i + 1) / (2L * PROBES), 1)[0]));
  }

  /** The lowest saturation of each step, in per cent; NaN where there is none to trust. */
  public float[] lowest(double fromSeconds, double stepSeconds, int steps) {
    double rateHz = channel.signal().rateHz();
    long first = (long) (fromSeconds * rateHz);
    double[] percent = trusted(first, (int) Math.ceil(steps * stepSeconds * rateHz) + 2);
    float[] lowest = new float[steps];
    for (int step = 0; step < steps; step++) {
      int from = (int) ((long) ((fromSeconds + step * stepSeconds) * rateHz) - first);
      int to = (int) ((long) ((fromSeconds + (step + 1) * stepSeconds) * rateHz) - first);
      double low = percent[from];
      for (int i = from + 1; i < to; i++) {
        low = percent[i] < low || Double.isNaN(low) ? percent[i] : low;
      }
      lowest[step] = (float) low;
    }
    return lowest;
  }

  /** Reads like {@link Signal#read}, but in per cent, and with NaN where the signal is lost. */
  @Internal
  public double[] trusted(long firstSample, int count) {
    LostSaturation lost = new LostSaturation(channel.signal().rateHz());
    int margin = lost.marginSamples();
    double[] percent = channel.signal().read(firstSample - margin, count + 2 * margin);
    // Some files hold a fraction.
    if (channel.highestValue() <= 2) {
      Arrays.setAll(percent, i -> percent[i] * 100);
    }
    lost.blank(percent);
    return Arrays.copyOfRange(percent, margin, margin + count);
  }

  /** The trusted saturation at each whole second, in per cent; NaN where the signal is lost. */
  @Internal
  public double[] bySecond(long fromSecond, int seconds) {
    double rateHz = channel.signal().rateHz();
    int reach = (int) (MEDIAN_SECONDS / 2 * rateHz);
    long first = sampleAt(fromSecond) - reach;
    double[] percent = trusted(first, (int) (sampleAt(fromSecond + seconds) - first) + reach + 1);
    double[] values = new double[seconds];
    double[] near = new double[2 * reach + 1];
    for (int i = 0; i < seconds; i++) {
      int at = (int) (sampleAt(fromSecond + i) - first);
      System.arraycopy(percent, at - reach, near, 0, near.length);
      Arrays.sort(near);
      values[i] = Double.isNaN(near[2 * reach]) ? Double.NaN : near[reach];
    }
    return values;
  }

  private long sampleAt(long second) {
    return (long) Math.floor((double) second * channel.signal().rateHz() + 1e-6);
  }
}
