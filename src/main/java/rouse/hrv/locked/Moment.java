package rouse.hrv.locked;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/**
 * The window of an arousal or a control time in the {@link NightCourses}. Its values are natural
 * logarithms.
 */
final class Moment {
  private final double referenceSeconds;
  private final Map<Quantity, float[]> logs;
  private final int first;
  private final Alignment alignment;

  Moment(double referenceSeconds, Map<Quantity, float[]> logs, int first, Alignment alignment) {
    this.referenceSeconds = referenceSeconds;
    this.logs = logs;
    this.first = first;
    this.alignment = alignment;
  }

  /** The time of its anchor in the recording. */
  double referenceSeconds() {
    return referenceSeconds;
  }

  /** Whether the quantity is known throughout. */
  boolean has(Quantity quantity) {
    return Double.isFinite(mean(quantity, 0, alignment.curveValues()));
  }

  double baseline(Quantity quantity) {
    return mean(quantity, 0, alignment.baselineValues());
  }

  double response(Quantity quantity) {
    Anchor anchor = alignment.anchor();
    return mean(
        quantity,
        alignment.indexOf(anchor.responseFromSeconds()),
        alignment.indexOf(anchor.responseToSeconds()) + 1);
  }

  /** The log ratio of the response to the baseline. */
  double change(Quantity quantity) {
    return response(quantity) - baseline(quantity);
  }

  /** The log ratio to the baseline at each of {@link Alignment#seconds}. */
  double[] curve(Quantity quantity) {
    float[] course = Objects.requireNonNull(logs.get(quantity));
    double baseline = baseline(quantity);
    double[] curve = new double[alignment.curveValues()];
    Arrays.setAll(curve, i -> course[first + i] - baseline);
    return curve;
  }

  private double mean(Quantity quantity, int from, int to) {
    float[] course = logs.get(quantity);
    if (course == null) {
      return Double.NaN;
    }
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += course[first + i];
    }
    return sum / (to - from);
  }
}
