package rouse.detect;

import java.util.List;
import java.util.stream.IntStream;
import rouse.Internal;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Suggestion;

/** What the detectors that apply scoring rules share. They have events, but no probabilities. */
@Internal
public final class RuleDetection {
  /** The confidence of what looks like an event but, by the rules, does not count. */
  public static final double DOUBTFUL = 0.4;

  private RuleDetection() {}

  /**
   * Gives each second the confidence of the event that covers it.
   *
   * @param near the suggestions that start in the stretch, and the earlier ones that reach into it
   */
  public static Detection of(int fromSecond, int toSecond, List<Suggestion> near) {
    float[] probabilities = new float[toSecond - fromSecond];
    for (Suggestion event : near) {
      int end = Math.min(toSecond, (int) Math.ceil(event.endSeconds())) - fromSecond;
      for (int i = Math.max(0, (int) event.onsetSeconds() - fromSecond); i < end; i++) {
        probabilities[i] = Math.max(probabilities[i], (float) event.confidence());
      }
    }
    return new Detection(
        fromSecond,
        probabilities,
        near.stream()
            .filter(event -> event.onsetSeconds() >= fromSecond && event.onsetSeconds() < toSecond)
            .toList());
  }

  /**
   * The default threshold for a measure that just meets its rule, and towards 1 as it exceeds it.
   *
   * @param ratio the measure over the least that the rule asks for
   */
  public static double confidence(double ratio) {
    double power = Math.pow(ratio, 3);
    return Math.floor(1000 * power / (1 + power)) / 1000;
  }

  /** Whether every epoch that a span touches is staged wake. */
  public static boolean isInWake(Hypnogram stages, double fromSeconds, double toSeconds) {
    return IntStream.rangeClosed(Hypnogram.epochAt(fromSeconds), Hypnogram.epochAt(toSeconds))
        .allMatch(epoch -> stages.stage(epoch) == EventType.W);
  }
}
