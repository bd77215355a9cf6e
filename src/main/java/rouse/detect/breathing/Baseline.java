package rouse.detect.breathing;

import java.util.Arrays;
import rouse.signal.Quantile;

/**
 * The size of a normal breath, from the two minutes before a time and the two after it. The smaller
 * of the two counts, so that neither a change of position nor a burst of movement makes an event.
 */
final class Baseline {
  static final int SIDE_SECONDS = 120;

  /** It changes slowly, so it is worked out only this often. */
  static final int STEP_SECONDS = 10;

  private static final int FEWEST_SECONDS = 5;

  /** Back-to-back events leave at least this share of the time to the breaths between them. */
  private static final double SHARE_BREATHING = 0.15;

  /** A breath under this share of the large ones is part of an event, not of the baseline. */
  private static final double NORMAL_SHARE = 0.7;

  private Baseline() {}

  /** A value for each step, from a swing for each second; NaN where there are too few. */
  static double[] of(double[] swings) {
    int steps = swings.length / STEP_SECONDS + 1;
    int side = SIDE_SECONDS / STEP_SECONDS;
    double[] before = new double[steps + side];
    Arrays.setAll(before, i -> normalSwing(swings, (i - side) * STEP_SECONDS, i * STEP_SECONDS));
    double[] baseline = new double[steps];
    Arrays.setAll(baseline, i -> smaller(before[i], before[i + side]));
    return baseline;
  }

  private static double normalSwing(double[] swings, int from, int to) {
    double[] sorted = Quantile.sorted(swings, from, to);
    if (sorted.length < FEWEST_SECONDS) {
      return Double.NaN;
    }
    double least = NORMAL_SHARE * sorted[(int) ((1 - SHARE_BREATHING) * sorted.length)];
    int first = 0;
    while (sorted[first] < least) {
      first++;
    }
    return sorted[(first + sorted.length) / 2];
  }

  private static double smaller(double a, double b) {
    return a < b || Double.isNaN(b) ? a : b;
  }
}
