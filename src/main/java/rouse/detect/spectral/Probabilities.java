package rouse.detect.spectral;

import static rouse.detect.spectral.SpectralFeatures.WINDOW_SECONDS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.function.Sigmoid;
import rouse.detect.Confidence;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Suggestion;

/** What a classifier makes of each window of a recording. Immutable. */
public final class Probabilities {
  private static final Sigmoid SIGMOID = new Sigmoid();

  private final String version;
  private final double[] margins;

  /** Takes over the log odds of each window. */
  Probabilities(String detector, double[] margins) {
    version = detector + " 1";
    this.margins = margins;
  }

  /** Every second of a window has the same. */
  public float at(int second) {
    return (float) SIGMOID.value(margins[second / WINDOW_SECONDS]);
  }

  /**
   * Each run of windows that reach the threshold, and as doubtful suggestions the runs that only
   * come near it, by time. Each has the {@link Confidence} of its likeliest window.
   */
  public List<Suggestion> suggestions(double threshold, Hypnogram hypnogram) {
    List<Suggestion> found = runs(Confidence.logOdds(threshold), threshold);
    runs(Confidence.doubtfulLogOdds(threshold), threshold).stream()
        .filter(run -> run.confidence() < Suggestion.DEFAULT_THRESHOLD)
        .forEach(found::add);
    return found.stream()
        .filter(run -> !hypnogram.isAwakeBefore(run.onsetSeconds()))
        .sorted(Comparator.comparingDouble(Suggestion::onsetSeconds))
        .toList();
  }

  /** The likeliest of a run of windows, which must not be empty. */
  int peak(int fromWindow, int toWindow) {
    int peak = fromWindow;
    for (int window = fromWindow; window < toWindow; window++) {
      peak = margins[window] > margins[peak] ? window : peak;
    }
    return peak;
  }

  private List<Suggestion> runs(double floor, double threshold) {
    List<Suggestion> runs = new ArrayList<>();
    int from = 0;
    for (int to = 0; to <= margins.length; to++) {
      if (to == margins.length || margins[to] < floor) {
        if (from < to) {
          double confidence = Confidence.ofLogOdds(margins[peak(from, to)], threshold);
          double onset = (double) from * WINDOW_SECONDS;
          double duration = (double) (to - from) * WINDOW_SECONDS;
          runs.add(new Suggestion(onset, duration, EventType.AROUSAL, confidence, version));
        }
        from = to + 1;
      }
    }
    return runs;
  }
}
