package rouse.detect.hrv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.function.Sigmoid;
import rouse.detect.Confidence;
import rouse.detect.HeldBack;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Suggestion;

/**
 * Makes events of 3 to 15 s, the paper's limits, from the peaks of the log odds. An event depends
 * only on the seconds near it.
 *
 * @param margins the trees' log odds of any second; NaN where the heart tells nothing
 */
public record Peaks(IntToDoubleFunction margins) {
  private static final Sigmoid SIGMOID = new Sigmoid();
  private static final String VERSION = HrvDetector.NAME + " 1";
  private static final int HALF_SMOOTHING_SECONDS = 1;
  private static final int SHORTEST_SECONDS = 3;

  /** From the peak; an event is thus at most 15 s long. */
  private static final int REACH_SECONDS = 7;

  /** An event lasts while its odds stay over a third of the peak's. */
  private static final double EDGE_MARGIN = Math.log(3);

  float probability(int second) {
    return (float) SIGMOID.value(smoothed(second));
  }

  /** The events that start in a span, each with the {@link Confidence} of its peak. */
  public List<Suggestion> suggestions(int from, int to, double threshold, Hypnogram hypnogram) {
    double floor = Confidence.doubtfulLogOdds(threshold);
    List<Suggestion> found = new ArrayList<>();
    for (int peak = from; peak < to + REACH_SECONDS; peak++) {
      double height = smoothed(peak);
      if (height >= floor && standsOut(peak, height)) {
        int onset = edge(peak, -1, height);
        int length = edge(peak, 1, height) + 1 - onset;
        if (onset >= from
            && onset < to
            && length >= SHORTEST_SECONDS
            && !hypnogram.isAwakeBefore(onset)) {
          double confidence = Confidence.ofLogOdds(height, threshold);
          found.add(
              new Suggestion(
                  onset, length, EventType.AROUSAL, confidence, VERSION, Suggestion.AUTONOMIC));
        }
      }
    }
    return found;
  }

  /** Empty under a suggestion, and where the probability is under the threshold. */
  Optional<HeldBack> heldBack(int second, double threshold, Hypnogram hypnogram) {
    if (probability(second) < threshold) {
      return Optional.empty();
    }
    int peak = second;
    while (!standsOut(peak, smoothed(peak))) {
      peak = highest(peak - 2 * REACH_SECONDS, peak + 2 * REACH_SECONDS + 1);
    }
    int onset = edge(peak, -1, smoothed(peak));
    int last = edge(peak, 1, smoothed(peak));
    if (hypnogram.isAwakeBefore(onset)) {
      return Optional.of(HeldBack.AWAKE);
    } else if (last + 1 - onset < SHORTEST_SECONDS) {
      return Optional.of(HeldBack.TOO_SHORT);
    }
    return second < onset || second > last
        ? Optional.of(HeldBack.BESIDE_ANOTHER)
        : Optional.empty();
  }

  /** The likeliest second of a span. */
  int highest(int from, int to) {
    int best = from;
    for (int second = from; second < to; second++) {
      best = smoothed(second) > smoothed(best) ? second : best;
    }
    return best;
  }

  /** Peaks are so far apart that their events cannot overlap. Of equals, the first wins. */
  private boolean standsOut(int peak, double height) {
    for (int away = 1; away <= 2 * REACH_SECONDS; away++) {
      if (smoothed(peak - away) >= height || smoothed(peak + away) > height) {
        return false;
      }
    }
    return true;
  }

  private int edge(int peak, int direction, double height) {
    int away = 0;
    while (away < REACH_SECONDS
        && smoothed(peak + direction * (away + 1)) >= height - EDGE_MARGIN) {
      away++;
    }
    return peak + direction * away;
  }

  private double smoothed(int second) {
    if (Double.isNaN(margins.applyAsDouble(second))) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = 0;
    int known = 0;
    for (int away = -HALF_SMOOTHING_SECONDS; away <= HALF_SMOOTHING_SECONDS; away++) {
      double margin = margins.applyAsDouble(second + away);
      if (!Double.isNaN(margin)) {
        sum += margin;
        known++;
      }
    }
    return sum / known;
  }
}
