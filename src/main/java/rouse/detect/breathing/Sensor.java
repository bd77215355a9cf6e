package rouse.detect.breathing;

import static rouse.detect.breathing.Resampled.RATE_HZ;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import rouse.signal.Quantile;
import rouse.signal.ZeroPhaseFilter;
import rouse.study.Signal;

/**
 * A signal that follows the breathing.
 *
 * @param label that of its trace; empty for the sum of the belts
 * @param signal at {@link Resampled#RATE_HZ}
 * @param usualSwing the size of a usual breath in this night; NaN if it shows none
 */
record Sensor(String label, Kind kind, Signal signal, double usualSwing) {
  /** Keeps the breaths, and takes out snoring, a PAP device's ripple and most of the heartbeat. */
  static final ZeroPhaseFilter BREATHS = ZeroPhaseFilter.at(RATE_HZ).lowPass(0.5, 2);

  private static final int PROBES = 31;
  private static final int PROBE_SAMPLES = 30 * RATE_HZ;

  /** Of white noise the filter keeps about a tenth. */
  private static final double LEAST_SHARE_KEPT = 0.3;

  /** In the order in which they are trusted to show an apnea. */
  enum Kind {
    THERMAL,
    FLOW,
    PRESSURE,
    FLOW_FROM_BELTS,
    SUM_OF_BELTS,
    BELT
  }

  static Sensor of(String label, Kind kind, Signal signal) {
    double[] swings = probes(signal).stream().mapToDouble(Sensor::swingOf).toArray();
    return new Sensor(label, kind, signal, Quantile.of(swings, 0, swings.length, 0.7));
  }

  /** Half minutes spread over the night. */
  static List<double[]> probes(Signal signal) {
    int count = (int) Math.min(signal.length(), PROBE_SAMPLES);
    int probes = (int) Math.min(PROBES, signal.length() / PROBE_SAMPLES + 1);
    return IntStream.range(0, probes)
        .mapToObj(i -> signal.read((signal.length() - count) * (2L * i + 1) / (2L * probes), count))
        .toList();
  }

  boolean isAlive() {
    return usualSwing > 0;
  }

  boolean isBelts() {
    return kind.compareTo(Kind.FLOW_FROM_BELTS) >= 0;
  }

  /** NaN for a flat line or mere noise. */
  private static double swingOf(double[] probe) {
    double[] present = Quantile.sorted(probe, 0, probe.length);
    if (present.length == 0
        || present[present.length - 1] - present[0] <= 1e-9 * Math.abs(present[0])) {
      return Double.NaN;
    }
    BREATHS.applyInPlace(probe);
    double kept = StatUtils.variance(Quantile.sorted(probe, 0, probe.length));
    return kept > LEAST_SHARE_KEPT * StatUtils.variance(present)
        ? Quantile.median(Breaths.swingsOf(probe), 0, probe.length)
        : Double.NaN;
  }
}
