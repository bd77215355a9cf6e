package rouse.study;

import java.util.Arrays;
import java.util.List;

/** The stage of each 30 s epoch, counted from 0 at the first sample. Immutable. */
public final class Hypnogram {
  public static final double EPOCH_SECONDS = 30;
  public static final Hypnogram UNSTAGED = new Hypnogram(new EventType[0]);

  private final EventType[] stages;

  private Hypnogram(EventType[] stages) {
    this.stages = stages;
  }

  /** Gives each epoch of a recording the stage that holds at its middle. */
  public static Hypnogram of(List<Event> events, double recordingSeconds) {
    EventType[] stages = new EventType[epochsIn(recordingSeconds)];
    Arrays.fill(stages, EventType.UNSCORED);
    for (Event run : events) {
      if (isRun(run)) {
        int from = firstEpochCentredFrom(run.onsetSeconds(), stages.length);
        int to = firstEpochCentredFrom(endSeconds(run), stages.length);
        Arrays.fill(stages, from, to, run.type());
      }
    }
    return new Hypnogram(stages);
  }

  /** The same, with the suggested stages in the epochs that have none. */
  public Hypnogram filledWith(List<Event> pending) {
    EventType[] filled = stages.clone();
    for (Event run : pending) {
      if (run.type().isStage()) {
        int to = Math.min(filled.length, epochsIn(run.endSeconds()));
        for (int epoch = Math.max(0, epochAt(run.onsetSeconds())); epoch < to; epoch++) {
          filled[epoch] = stages[epoch] == EventType.UNSCORED ? run.type() : stages[epoch];
        }
      }
    }
    return new Hypnogram(filled);
  }

  public static int epochAt(double seconds) {
    return (int) Math.floor(seconds / EPOCH_SECONDS);
  }

  public static double startSeconds(int epoch) {
    return epoch * EPOCH_SECONDS;
  }

  /** How many epochs a recording has, counting an incomplete last one. */
  public static int epochsIn(double recordingSeconds) {
    return (int) Math.ceil(recordingSeconds / EPOCH_SECONDS - 1e-9);
  }

  public EventType stage(int epoch) {
    return epoch >= 0 && epoch < stages.length ? stages[epoch] : EventType.UNSCORED;
  }

  public EventType stageAt(double seconds) {
    return stage(epochAt(seconds));
  }

  public int stagedEpochs() {
    return (int) Arrays.stream(stages).filter(stage -> stage != EventType.UNSCORED).count();
  }

  public double seconds(EventType stage) {
    return EPOCH_SECONDS * (double) Arrays.stream(stages).filter(stage::equals).count();
  }

  public double sleepSeconds() {
    return EPOCH_SECONDS * (double) Arrays.stream(stages).filter(EventType::isSleep).count();
  }

  /**
   * Whether the sleeper is known to have been awake before this time. An arousal may lie in an
   * epoch staged wake, so that takes the epoch before it as well.
   */
  public boolean isAwakeBefore(double seconds) {
    return stageAt(seconds) == EventType.W && !stageAt(seconds - EPOCH_SECONDS).isSleep();
  }

  int epochs() {
    return stages.length;
  }

  static boolean isRun(Event event) {
    return event.type().isStage() && event.status().isScored();
  }

  /** Some systems mark a stage by an instant at the start of its epoch. */
  static double endSeconds(Event run) {
    return run.durationSeconds() > 0 ? run.endSeconds() : run.onsetSeconds() + EPOCH_SECONDS;
  }

  private static int firstEpochCentredFrom(double seconds, int epochs) {
    return (int) Math.max(0, Math.min(epochs, Math.ceil(seconds / EPOCH_SECONDS - 0.5)));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Hypnogram that && Arrays.equals(stages, that.stages);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(stages);
  }
}
