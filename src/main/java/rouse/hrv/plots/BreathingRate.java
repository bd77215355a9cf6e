package rouse.hrv.plots;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import rouse.figure.Tone;
import rouse.figure.Words;
import rouse.heart.Stretch;
import rouse.signal.DominantFrequency;
import rouse.study.Signal;

/** The rate of breathing, which tells where in a map the heart's respiratory rhythm must lie. */
final class BreathingRate {
  /** Three or four breaths. */
  private static final double WINDOW_SECONDS = 16;

  private static final double THINNED_HZ = 4;
  private static final int MOST_POINTS = 360;

  /** Outside 6 to 42 a minute the strongest wave is drift or noise, as in an apnea. */
  private static final double SLOWEST_HZ = 0.1;

  private static final double FASTEST_HZ = 0.7;

  private BreathingRate() {}

  /** The strongest frequency around each second, or around fewer times of a long span. */
  static Strip over(Signal breathing, Stretch span) {
    double step = Math.max(1, span.seconds() / MOST_POINTS);
    double[] hz =
        IntStream.rangeClosed(0, (int) (span.seconds() / step))
            .mapToDouble(i -> at(breathing, span.fromSeconds() + i * step))
            .toArray();
    return Strip.even(
        Words.get("closeup.breathing_rate"),
        "Hz",
        Tone.ON_MAP,
        false,
        span.fromSeconds(),
        1 / step,
        hz);
  }

  private static double at(Signal breathing, double seconds) {
    double rateHz = breathing.rateHz();
    int group = (int) Math.max(1, rateHz / THINNED_HZ);
    double[] samples =
        breathing.read(
            Math.round((seconds - WINDOW_SECONDS / 2) * rateHz), (int) (WINDOW_SECONDS * rateHz));
    double[] thinned =
        IntStream.range(0, samples.length / group)
            .mapToDouble(i -> StatUtils.mean(samples, i * group, group))
            .toArray();
    double hz = DominantFrequency.hz(thinned, rateHz / group).orElse(Double.NaN);
    return hz >= SLOWEST_HZ && hz <= FASTEST_HZ ? hz : Double.NaN;
  }
}
