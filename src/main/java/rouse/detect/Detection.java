package rouse.detect;

import java.util.ArrayList;
import java.util.List;
import rouse.study.Suggestion;

/** A detector's result for a run of whole seconds. Immutable. */
public final class Detection {
  /** Long enough that a detector's margins cost little, short enough to be done in a moment. */
  public static final int STRETCH_SECONDS = 300;

  private final int fromSecond;
  private final float[] probabilities;
  private final List<Suggestion> suggestions;

  /**
   * Takes a probability for each second, and the suggestions that start in those seconds, including
   * doubtful ones under {@link Suggestion#DEFAULT_THRESHOLD}.
   */
  public Detection(int fromSecond, float[] probabilities, List<Suggestion> suggestions) {
    this.fromSecond = fromSecond;
    this.probabilities = probabilities.clone();
    this.suggestions = List.copyOf(suggestions);
  }

  /** How many seconds get a probability: an incomplete last one does. */
  public static int secondsIn(double durationSeconds) {
    return stepsIn(durationSeconds, 1);
  }

  /** Likewise for parts of seconds. */
  public static int stepsIn(double durationSeconds, int stepsPerSecond) {
    return (int) Math.ceil((durationSeconds - 1e-6) * stepsPerSecond);
  }

  /** Goes through a whole recording, stretch by stretch, on all cores. */
  public static Detection ofWhole(Detector.Analysis analysis, double durationSeconds) {
    Pass pass = new Pass(analysis, durationSeconds);
    List<Detection> parts = new ArrayList<>();
    while (!pass.isDone()) {
      parts.addAll(pass.step(0, Integer.MAX_VALUE));
    }
    return joined(parts, durationSeconds);
  }

  /** The parts must be in the order of time. */
  static Detection joined(List<Detection> parts, double durationSeconds) {
    float[] all = new float[secondsIn(durationSeconds)];
    List<Suggestion> found = new ArrayList<>();
    for (Detection part : parts) {
      System.arraycopy(part.probabilities, 0, all, part.fromSecond, part.probabilities.length);
      found.addAll(part.suggestions);
    }
    return new Detection(0, all, found);
  }

  public int fromSecond() {
    return fromSecond;
  }

  public int toSecond() {
    return fromSecond + probabilities.length;
  }

  /** From 0 to 1, for a second counted from the start of the recording. */
  public float probability(int second) {
    return probabilities[second - fromSecond];
  }

  public List<Suggestion> suggestions() {
    return suggestions;
  }

  /** The suggestions that reach {@link Suggestion#DEFAULT_THRESHOLD}. */
  public List<Suggestion> likely() {
    return suggestions.stream()
        .filter(s -> s.confidence() >= Suggestion.DEFAULT_THRESHOLD)
        .toList();
  }
}
