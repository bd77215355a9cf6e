package rouse.detect.hrv;

import java.util.Arrays;
import java.util.List;
import rouse.detect.hrv.Intervals.Window;

/**
 * Detrended fluctuation analysis with a straight line in each box, and a box from every beat. What
 * the line leaves of the summed intervals depends on nothing outside the box, so each box is fitted
 * once and windows only add them up.
 */
final class Fluctuation implements SlidingFeatures {
  static final List<String> NAMES =
      List.of("dfa_alpha1", "dfa_alpha2", "dfa_alpha", "dfa_alpha_all", "dfa_windowed");

  /** In beats, three to a doubling. */
  private static final int[] BOXES = {4, 5, 6, 8, 10, 13, 16, 20, 25, 32, 40, 51, 64, 81, 102, 128};

  private static final double[] LOG_BOXES = Arrays.stream(BOXES).mapToDouble(Math::log).toArray();

  private record Exponent(int windowSeconds, int smallestBox, int largestBox) {}

  private static final List<Exponent> EXPONENTS =
      List.of(
          new Exponent(300, 4, 16),
          new Exponent(300, 16, 64),
          new Exponent(300, 4, 64),
          new Exponent(600, 4, 128));

  private static final int WINDOWED_SECONDS = 30;
  private static final int WINDOWED_BOX = 16;

  private final Intervals intervals;

  /** By size of box, the sum of the mean squared residuals of all boxes before an interval. */
  private final double[][] residualsBefore = new double[BOXES.length][];

  Fluctuation(Intervals intervals) {
    this.intervals = intervals;
    Arrays.setAll(residualsBefore, size -> residualsBefore(intervals.millis, BOXES[size]));
  }

  @Override
  public void fill(int second, float[] row, int column) {
    for (int i = 0; i < EXPONENTS.size(); i++) {
      Exponent exponent = EXPONENTS.get(i);
      Window window = intervals.around(second, exponent.windowSeconds);
      if (window.size() >= 2 * exponent.largestBox) {
        row[column + i] = (float) slope(window, exponent);
      }
    }
    Window window = intervals.around(second, WINDOWED_SECONDS);
    if (window.size() >= WINDOWED_BOX) {
      double log = logFluctuation(window, Arrays.binarySearch(BOXES, WINDOWED_BOX));
      row[column + EXPONENTS.size()] = (float) (log / Math.log(10));
    }
  }

  private double slope(Window window, Exponent exponent) {
    int from = Arrays.binarySearch(BOXES, exponent.smallestBox);
    int to = Arrays.binarySearch(BOXES, exponent.largestBox) + 1;
    double mean = 0;
    for (int size = from; size < to; size++) {
      mean += LOG_BOXES[size] / (to - from);
    }
    double products = 0;
    double squares = 0;
    for (int size = from; size < to; size++) {
      double centred = LOG_BOXES[size] - mean;
      products += centred * logFluctuation(window, size);
      squares += centred * centred;
    }
    return products / squares;
  }

  /** NaN for a rhythm that does not vary. */
  private double logFluctuation(Window window, int size) {
    int boxes = window.size() - BOXES[size] + 1;
    double[] before = residualsBefore[size];
    double squared = (before[window.from() + boxes] - before[window.from()]) / boxes;
    return squared > Spectra.LEAST_VARIANCE_MS2 ? Math.log(squared) / 2 : Double.NaN;
  }

  private static double[] residualsBefore(double[] millis, int box) {
    double[] before = new double[Math.max(0, millis.length - box + 1) + 1];
    double middle = (box - 1) / 2.0;
    double spread = box * (box * box - 1) / 12.0;
    for (int first = 0; first + box <= millis.length; first++) {
      double profile = 0;
      double sum = 0;
      double moment = 0;
      double squares = 0;
      for (int i = 0; i < box; i++) {
        profile += millis[first + i] - millis[first];
        sum += profile;
        moment += (i - middle) * profile;
        squares += profile * profile;
      }
      before[first + 1] =
          before[first] + (squares - sum * sum / box - moment * moment / spread) / box;
    }
    return before;
  }
}
