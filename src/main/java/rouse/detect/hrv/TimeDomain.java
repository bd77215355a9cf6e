package rouse.detect.hrv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import rouse.detect.hrv.Intervals.Window;

/** Means, deviations, ranges and percentiles of intervals and heart rates, and pNN50. */
final class TimeDomain implements SlidingFeatures {
  /** The longest arousal, by the paper; it holds ten beats at 40 a minute. */
  static final int WINDOW_SECONDS = 15;

  /** With fewer, the five percentiles would be drawn from fewer values than they are. */
  static final int FEWEST = 5;

  private static final int TREND_INTERVALS = 15;
  private static final double TREND_SECONDS = 30;

  /** Beat times on a sample grid give differences of exactly 50 ms, give or take rounding. */
  private static final double NN50_MILLIS = 50 + 1e-4;

  private enum Series {
    RR("rr_%s_ms"),
    HR("hr_%s_bpm"),
    DETRENDED_RR("rr_detrended_%s_ms"),
    DETRENDED_HR("hr_detrended_%s_bpm");

    private final String pattern;

    Series(String pattern) {
      this.pattern = pattern;
    }
  }

  private record Column(Series series, String name, ToDoubleFunction<SortedWindow> measure) {}

  private static final List<Column> COLUMNS = columns();

  static final List<String> NAMES = names();

  private final Intervals intervals;
  private final List<SortedWindow> windows;

  TimeDomain(Intervals intervals) {
    this.intervals = intervals;
    double[] rates = intervals.rates();
    windows =
        List.of(
            new SortedWindow(intervals.millis),
            new SortedWindow(rates),
            new SortedWindow(detrended(intervals.millis)),
            new SortedWindow(detrended(rates)));
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The windows stand in the order of the series.
  public void fill(int second, float[] row, int column) {
    Window window = intervals.around(second, WINDOW_SECONDS);
    if (window.size() < FEWEST) {
      return;
    }
    windows.forEach(sorted -> sorted.slideTo(window.from(), window.to()));
    for (int i = 0; i < COLUMNS.size(); i++) {
      SortedWindow sorted = windows.get(COLUMNS.get(i).series.ordinal());
      if (sorted.size() >= FEWEST) {
        row[column + i] = (float) COLUMNS.get(i).measure.applyAsDouble(sorted);
      }
    }
    row[column + COLUMNS.size()] = pnn50(window);
  }

  private static List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (Series series : List.of(Series.RR, Series.HR, Series.DETRENDED_RR)) {
      columns.add(new Column(series, "mean", SortedWindow::mean));
    }
    for (Series series : List.of(Series.RR, Series.DETRENDED_HR)) {
      columns.add(new Column(series, "sd", TimeDomain::standardDeviation));
      columns.add(new Column(series, "range", w -> w.value(w.size() - 1) - w.value(0)));
    }
    for (Series series : Series.values()) {
      for (int percent : List.of(10, 25, 50, 75, 90)) {
        columns.add(new Column(series, "p" + percent, w -> w.quantile(percent / 100.0)));
      }
    }
    for (Series series : Series.values()) {
      columns.add(new Column(series, "mad", TimeDomain::meanAbsoluteDeviation));
    }
    return List.copyOf(columns);
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    COLUMNS.forEach(column -> names.add(column.series.pattern.replace("%s", column.name)));
    names.add("pnn50_percent");
    return List.copyOf(names);
  }

  /** Each value less the mean of those just before it. */
  private double[] detrended(double[] values) {
    double[] detrended = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int from =
          Math.max(i - TREND_INTERVALS, intervals.firstFrom(intervals.seconds[i] - TREND_SECONDS));
      double sum = 0;
      for (int before = from; before < i; before++) {
        sum += values[before];
      }
      detrended[i] = i - from < FEWEST ? Double.NaN : values[i] - sum / (i - from);
    }
    return detrended;
  }

  private float pnn50(Window window) {
    int pairs = 0;
    int large = 0;
    for (int i = window.from() + 1; i < window.to(); i++) {
      if (intervals.adjoining.get(i)) {
        pairs++;
        large += Math.abs(intervals.millis[i] - intervals.millis[i - 1]) > NN50_MILLIS ? 1 : 0;
      }
    }
    return pairs < FEWEST - 1 ? Float.NaN : 100f * large / pairs;
  }

  private static double standardDeviation(SortedWindow window) {
    double mean = window.mean();
    double sum = 0;
    for (int rank = 0; rank < window.size(); rank++) {
      sum += (window.value(rank) - mean) * (window.value(rank) - mean);
    }
    return Math.sqrt(sum / (window.size() - 1));
  }

  private static double meanAbsoluteDeviation(SortedWindow window) {
    double mean = window.mean();
    double sum = 0;
    for (int rank = 0; rank < window.size(); rank++) {
      sum += Math.abs(window.value(rank) - mean);
    }
    return sum / window.size();
  }
}
