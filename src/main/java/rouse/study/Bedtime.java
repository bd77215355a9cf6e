package rouse.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rouse.Internal;

/**
 * The part of a night that measures of sleep are taken from: lights off to lights on. An end of the
 * staged span stands in for a mark that is missing.
 */
public record Bedtime(
    Hypnogram hypnogram,
    double fromSeconds,
    double toSeconds,
    boolean fromLightsOff,
    boolean toLightsOn) {

  /** Lights that go on before sleep, or go off again with sleep to come, do not end it. */
  public static Bedtime of(List<Event> events, Hypnogram hypnogram) {
    int[] staged = epochs(hypnogram, stage -> stage != EventType.UNSCORED).toArray();
    if (staged.length == 0) {
      return new Bedtime(hypnogram, 0, 0, false, false);
    }
    double first = Hypnogram.startSeconds(staged[0]);
    double last = Hypnogram.startSeconds(staged[staged.length - 1] + 1);
    int lastAsleep = epochs(hypnogram, EventType::isSleep).max().orElse(staged[staged.length - 1]);
    double[] offs =
        marks(events, EventType.LIGHTS_OFF)
            .filter(seconds -> seconds < Hypnogram.startSeconds(lastAsleep + 1))
            .sorted()
            .toArray();
    double asleep =
        Hypnogram.startSeconds(epochs(hypnogram, EventType::isSleep).min().orElse(staged[0]));
    double darkFrom = offs.length == 0 ? asleep : Math.max(asleep, offs[offs.length - 1]);
    OptionalDouble on = marks(events, EventType.LIGHTS_ON).filter(at -> at > darkFrom).max();
    return new Bedtime(
        hypnogram,
        offs.length == 0 ? first : offs[0],
        on.orElse(last),
        offs.length > 0,
        on.isPresent());
  }

  /** For a study without stages: all from lights off to lights on is taken to be sleep. */
  @Internal
  public static Bedtime monitored(List<Event> events, double recordingSeconds) {
    Event throughout =
        Event.manual(0, recordingSeconds + Hypnogram.EPOCH_SECONDS, EventType.N2, "");
    Bedtime dark = of(events, Hypnogram.of(List.of(throughout), recordingSeconds));
    double from = Math.max(0, Math.min(recordingSeconds, dark.fromSeconds));
    return new Bedtime(
        dark.hypnogram,
        from,
        Math.max(from, Math.min(recordingSeconds, dark.toSeconds)),
        dark.fromLightsOff,
        dark.toLightsOn);
  }

  public double seconds() {
    return toSeconds - fromSeconds;
  }

  /** The time in some stages. Of an epoch in which the lights change, only the dark part counts. */
  public double seconds(Predicate<EventType> stages) {
    return epochs(hypnogram, stages).mapToDouble(this::darkSeconds).sum();
  }

  /** When the first of some stages begins; empty if none occurs. */
  public OptionalDouble onsetOf(Predicate<EventType> stages) {
    return epochs(hypnogram, stages)
        .filter(epoch -> darkSeconds(epoch) > 0)
        .mapToDouble(epoch -> Math.max(fromSeconds, Hypnogram.startSeconds(epoch)))
        .findFirst();
  }

  public boolean holds(Event event) {
    return event.overlaps(fromSeconds, toSeconds);
  }

  /**
   * Whether an event counts, after the AASM manual: an arousal in any staged epoch, wake too, and
   * any other event if some of it lies in an epoch of sleep.
   */
  public boolean isInSleep(Event event) {
    return event.type() == EventType.AROUSAL ? isStaged(event) : firstSleepOf(event).isPresent();
  }

  /** When an event is first in sleep with the lights off; empty if it never is. */
  @Internal
  public OptionalDouble firstSleepOf(Event event) {
    if (!holds(event)) {
      return OptionalDouble.empty();
    }
    double from = Math.max(fromSeconds, event.onsetSeconds());
    double to = Math.max(from, Math.min(toSeconds, event.endSeconds()) - Spans.SLACK_SECONDS);
    return IntStream.rangeClosed(Hypnogram.epochAt(from), Hypnogram.epochAt(to))
        .filter(epoch -> hypnogram.stage(epoch).isSleep())
        .mapToDouble(epoch -> Math.max(from, Hypnogram.startSeconds(epoch)))
        .findFirst();
  }

  /** How much of a second, counted from the first sample, is sleep with the lights off. */
  @Internal
  public double sleepIn(int second) {
    return hypnogram.stageAt(second).isSleep()
        ? Math.max(0, Math.min(toSeconds, second + 1) - Math.max(fromSeconds, second))
        : 0;
  }

  /** The rule for an arousal, whether it is an event of its own or the end of a RERA. */
  boolean isStaged(Event arousal) {
    return holds(arousal)
        && (hypnogram.stageAt(arousal.onsetSeconds()) != EventType.UNSCORED
            || firstSleepOf(arousal).isPresent());
  }

  private double darkSeconds(int epoch) {
    double from = Math.max(fromSeconds, Hypnogram.startSeconds(epoch));
    return Math.max(0, Math.min(toSeconds, Hypnogram.startSeconds(epoch + 1)) - from);
  }

  private static IntStream epochs(Hypnogram hypnogram, Predicate<EventType> stages) {
    return IntStream.range(0, hypnogram.epochs()).filter(e -> stages.test(hypnogram.stage(e)));
  }

  private static DoubleStream marks(List<Event> events, EventType type) {
    return events.stream()
        .filter(event -> event.type() == type && event.status().isScored())
        .mapToDouble(Event::onsetSeconds);
  }
}
