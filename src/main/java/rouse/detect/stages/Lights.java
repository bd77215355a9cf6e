package rouse.detect.stages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rouse.study.EventType;
import rouse.study.Hypnogram;
import rouse.study.Suggestion;

/**
 * Proposes lights off and on. No signal shows the lights, so they go where the EEG starts and ends,
 * unless that is so far from sleep that the sleeper cannot have been in bed.
 */
final class Lights {
  private static final int LASTING_SLEEP_EPOCHS = 10;
  private static final int LONGEST_WAKE_EPOCHS = 240;
  private static final int USUAL_WAKE_EPOCHS = 40;

  /** Neither is a probability: both say that a person should check. */
  private static final double AT_AN_END = 0.5;

  private static final double GUESSED = 0.25;

  private Lights() {}

  /** None if no epoch has a stage. */
  static List<Suggestion> of(int[] stages, double durationSeconds) {
    int[] staged =
        IntStream.range(0, stages.length).filter(e -> stages[e] != Stages.NONE).toArray();
    if (staged.length == 0) {
      return List.of();
    }
    int start = staged[0];
    int end = staged[staged.length - 1] + 1;
    int[] lasting =
        IntStream.rangeClosed(0, stages.length - LASTING_SLEEP_EPOCHS)
            .filter(
                e -> Arrays.stream(stages, e, e + LASTING_SLEEP_EPOCHS).allMatch(Lights::isSleep))
            .toArray();
    int asleep = lasting.length == 0 ? start : lasting[0];
    int awake = lasting.length == 0 ? end : lasting[lasting.length - 1] + LASTING_SLEEP_EPOCHS;
    int off = asleep - start > LONGEST_WAKE_EPOCHS ? asleep - USUAL_WAKE_EPOCHS : start;
    int on = end - awake > LONGEST_WAKE_EPOCHS ? awake + USUAL_WAKE_EPOCHS : end;
    // The very end of a recording lies in none of its stretches.
    double latest = durationSeconds - 0.001;
    return List.of(
        mark(EventType.LIGHTS_OFF, Hypnogram.startSeconds(off), off == start),
        mark(EventType.LIGHTS_ON, Math.min(latest, Hypnogram.startSeconds(on)), on == end));
  }

  private static boolean isSleep(int stage) {
    return stage > Stages.WAKE;
  }

  private static Suggestion mark(EventType type, double seconds, boolean atAnEnd) {
    return new Suggestion(seconds, 0, type, atAnEnd ? AT_AN_END : GUESSED, Stager.NAME);
  }
}
