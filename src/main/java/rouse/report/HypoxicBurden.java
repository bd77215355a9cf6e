package rouse.report;

import java.util.List;
import java.util.stream.IntStream;
import rouse.study.Event;

/**
 * The area of the falls of SpO2 that follow apneas and hypopneas, after Azarbarzin et al. (Eur
 * Heart J 40:1149, 2019). Departures: the mean curve is not filtered, the window has bounds, and a
 * second that lies in two windows counts once.
 */
record HypoxicBurden(Saturation saturation, List<Event> events) {
  private static final int BASELINE_SECONDS = 100;

  /** From an event's end. */
  private static final int EARLIEST_SECONDS = -60;

  private static final int LATEST_NADIR_SECONDS = 60;
  private static final int LATEST_SECONDS = 120;

  /** A smaller turn of the mean curve is noise, and no peak. */
  private static final double TURN_PERCENT = 0.25;

  double percentMinutes() {
    double[] mean =
        IntStream.rangeClosed(EARLIEST_SECONDS, LATEST_SECONDS).mapToDouble(this::meanAt).toArray();
    int nadir = -EARLIEST_SECONDS;
    for (int i = nadir; i <= LATEST_NADIR_SECONDS - EARLIEST_SECONDS; i++) {
      nadir = mean[i] < mean[nadir] || Double.isNaN(mean[nadir]) ? i : nadir;
    }
    int from = peak(mean, nadir, -1) + EARLIEST_SECONDS;
    int to = peak(mean, nadir, 1) + EARLIEST_SECONDS;
    double percentSeconds = 0;
    int countedTo = Integer.MIN_VALUE;
    for (int end : events.stream().mapToInt(HypoxicBurden::endOf).sorted().toArray()) {
      double baseline =
          IntStream.rangeClosed(end - BASELINE_SECONDS, end)
              .mapToDouble(saturation::at)
              .filter(Double::isFinite)
              .max()
              .orElse(Double.NaN);
      percentSeconds +=
          IntStream.rangeClosed(Math.max(countedTo, end + from), end + to)
              .mapToDouble(second -> baseline - saturation.at(second))
              .filter(depth -> depth > 0)
              .sum();
      countedTo = end + to + 1;
    }
    return percentSeconds / 60;
  }

  private double meanAt(int afterEnd) {
    return events.stream()
        .mapToDouble(event -> saturation.at(endOf(event) + afterEnd))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** The nearest peak on one side of the nadir. */
  private static int peak(double[] curve, int nadir, int step) {
    int top = nadir;
    for (int i = nadir;
        i >= 0 && i < curve.length && curve[i] > curve[top] - TURN_PERCENT;
        i += step) {
      top = curve[i] > curve[top] ? i : top;
    }
    return top;
  }

  private static int endOf(Event event) {
    return (int) Math.round(event.endSeconds());
  }
}
