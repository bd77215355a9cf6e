package rouse.detect.rera;

import static rouse.detect.rera.Feature.HALF_WINDOW;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The waves around some seconds of a recording, and their features. For one thread. */
final class Excerpt {
  /** Half a window, and the time in which the delta filter settles. */
  private static final int MARGIN_SECONDS = HALF_WINDOW + 15;

  private final Hookup hookup;
  private final double mainsHz;
  private final Pulse pulse;
  private final int firstSecond;
  private final int rows;
  private final Map<Sensor, double[]> waves = new EnumMap<>(Sensor.class);
  private final Map<Series, SumsBySecond> bySeries = new HashMap<>();

  /** A band of a wave, differenced so many times. */
  private record Series(Sensor sensor, Band band, int differences) {}

  /** A measure of the seconds from {@code from}, which counts from the start of the margin. */
  private interface Gauge {
    double of(int from, int seconds);
  }

  Excerpt(Hookup hookup, double mainsHz, Pulse pulse, int fromSecond, int toSecond) {
    this.hookup = hookup;
    this.mainsHz = mainsHz;
    this.pulse = pulse;
    firstSecond = fromSecond - MARGIN_SECONDS;
    rows = toSecond - fromSecond;
  }

  /** The value for each second; not finite where it cannot be computed. */
  double[] column(Feature feature) {
    Gauge gauge = gauge(feature);
    int start = MARGIN_SECONDS - HALF_WINDOW;
    return switch (feature.span()) {
      case WINDOW -> each(rows, row -> gauge.of(start + row, 2 * HALF_WINDOW));
      case RATIO10 -> {
        double[] halves = each(rows + HALF_WINDOW, row -> gauge.of(start + row, HALF_WINDOW));
        yield each(rows, row -> halves[row + HALF_WINDOW] / halves[row]);
      }
      case RATIO3 ->
          each(rows, row -> gauge.of(MARGIN_SECONDS + row, 3) / gauge.of(start + row, HALF_WINDOW));
    };
  }

  private Gauge gauge(Feature feature) {
    return switch (feature.measure()) {
      case MEAN -> (from, n) -> sums(feature, 0, from, n).mean();
      case MEAN_ABS -> (from, n) -> sums(feature, 0, from, n).meanAbsolute();
      case SD -> (from, n) -> Math.sqrt(sums(feature, 0, from, n).variance());
      case RANGE -> (from, n) -> sums(feature, 0, from, n).range();
      case MOVEMENT -> (from, n) -> Wave.RATE_HZ * sums(feature, 1, from, n).meanAbsolute();
      case ENERGY -> (from, n) -> sums(feature, 0, from, n).meanSquare();
      case ACTIVITY -> (from, n) -> sums(feature, 0, from, n).variance();
      case MOBILITY -> (from, n) -> mobility(feature, 0, from, n);
      case COMPLEXITY -> (from, n) -> mobility(feature, 1, from, n) / mobility(feature, 0, from, n);
      case HEART_RATE -> (from, n) -> pulse.perMinute(firstSecond + from, n);
      case AIRFLOW_CONVOLUTION -> {
        Convolution convolution = new Convolution();
        yield (from, n) -> convolution.size(wave(Sensor.AIRFLOW), wave(feature.sensor()), from, n);
      }
    };
  }

  /** Hjorth, Electroencephalogr Clin Neurophysiol 29:306, 1970; in radians a sample. */
  private double mobility(Feature feature, int differences, int from, int seconds) {
    return Math.sqrt(
        sums(feature, differences + 1, from, seconds).variance()
            / sums(feature, differences, from, seconds).variance());
  }

  private SumsBySecond.Sums sums(Feature feature, int differences, int from, int seconds) {
    return bySeries
        .computeIfAbsent(new Series(feature.sensor(), feature.band(), differences), this::count)
        .over(from, seconds);
  }

  private SumsBySecond count(Series series) {
    double[] samples = series.band.of(wave(series.sensor));
    for (int pass = 0; pass < series.differences; pass++) {
      for (int i = samples.length - 1; i > 0; i--) {
        samples[i] -= samples[i - 1];
      }
    }
    return new SumsBySecond(samples);
  }

  private double[] wave(Sensor sensor) {
    return waves.computeIfAbsent(
        sensor,
        s -> Wave.read(hookup.signal(s), s, mainsHz, firstSecond, rows + 2 * MARGIN_SECONDS));
  }

  private static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
