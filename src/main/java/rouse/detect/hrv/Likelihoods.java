package rouse.detect.hrv;

import java.util.List;
import rouse.detect.hrv.Intervals.Window;

/** Statistics of how probably each beat of a window starts an arousal. */
final class Likelihoods implements SlidingFeatures {
  static final List<String> NAMES =
      List.of("likelihood_mean", "likelihood_median", "likelihood_min", "likelihood_max");

  private final Intervals intervals;
  private final SortedWindow sorted;

  Likelihoods(Intervals intervals, LikelihoodTable table) {
    this.intervals = intervals;
    sorted = new SortedWindow(table.probabilities(intervals));
  }

  @Override
  public void fill(int second, float[] row, int column) {
    Window window = intervals.around(second, TimeDomain.WINDOW_SECONDS);
    if (window.size() == 0) {
      return;
    }
    sorted.slideTo(window.from(), window.to());
    if (sorted.size() >= TimeDomain.FEWEST) {
      row[column] = (float) sorted.mean();
      row[column + 1] = (float) sorted.quantile(0.5);
      row[column + 2] = (float) sorted.quantile(0);
      row[column + 3] = (float) sorted.quantile(1);
    }
  }
}
