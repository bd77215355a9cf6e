package rouse.hrv.locked;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.Hypnogram;

/**
 * Where an arousal stands in its night's scoring. A distance is infinite if there is nothing to
 * measure it to.
 *
 * @param stage that of the epoch before, if the arousal has made its own epoch wake
 * @param causeKnown false if no breathing event or leg movement was scored all night; the cause
 *     then reads spontaneous only for want of them
 */
public record Context(
    EventType stage,
    double sinceLastSeconds,
    double toStageChangeSeconds,
    Cause cause,
    boolean causeKnown) {
  public static final double RESPIRATORY_SECONDS = 5;
  public static final double LEG_SECONDS = 0.5;

  /** What the scoring shows at the arousal's onset. */
  public enum Cause {
    SPONTANEOUS,
    RESPIRATORY,
    LEG_MOVEMENT
  }

  /** With a cause that is known. */
  public Context(
      EventType stage, double sinceLastSeconds, double toStageChangeSeconds, Cause cause) {
    this(stage, sinceLastSeconds, toStageChangeSeconds, cause, true);
  }

  /** The cause's name in tables. */
  String causeId() {
    return causeKnown ? cause.name().toLowerCase(Locale.ROOT) : "unknown";
  }

  static Context of(
      Event arousal, List<Event> arousals, List<Event> events, Hypnogram hypnogram, int epochs) {
    double onset = Arousal.onsetSeconds(arousal);
    EventType stage = hypnogram.stageAt(onset);
    if (stage == EventType.W && !hypnogram.isAwakeBefore(onset)) {
      stage = hypnogram.stageAt(onset - Hypnogram.EPOCH_SECONDS);
    }
    double sinceLast =
        arousals.stream()
            .filter(other -> Arousal.onsetSeconds(other) < onset)
            .mapToDouble(other -> Math.max(0, onset - other.endSeconds()))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double toChange =
        IntStream.range(1, epochs)
            .filter(epoch -> hypnogram.stage(epoch) != hypnogram.stage(epoch - 1))
            .mapToDouble(Hypnogram::startSeconds)
            .map(change -> Math.max(0, Math.max(onset - change, change - arousal.endSeconds())))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new Context(
        stage,
        sinceLast,
        toChange,
        causeOf(arousal, events, RESPIRATORY_SECONDS, LEG_SECONDS),
        events.stream()
            .anyMatch(e -> e.type().isBreathing() || e.type() == EventType.LEG_MOVEMENT));
  }

  /** Whether an arousal starts during a breathing event, or soon after it. */
  static boolean follows(Event arousal, Event breathing) {
    return follows(arousal, breathing, RESPIRATORY_SECONDS);
  }

  private static boolean follows(Event arousal, Event breathing, double withinSeconds) {
    double onset = Arousal.onsetSeconds(arousal);
    return onset >= breathing.onsetSeconds() && onset <= breathing.endSeconds() + withinSeconds;
  }

  /** Breathing prevails over the legs. The times say how near each kind of event must be. */
  public static Cause causeOf(
      Event arousal, List<Event> events, double respiratorySeconds, double legSeconds) {
    Set<EventType> breathing = EnumSet.range(EventType.RERA, EventType.HYPOPNEA);
    if (events.stream()
        .anyMatch(e -> breathing.contains(e.type()) && follows(arousal, e, respiratorySeconds))) {
      return Cause.RESPIRATORY;
    }
    double from = arousal.onsetSeconds() - legSeconds;
    double to = arousal.endSeconds() + legSeconds;
    return events.stream().anyMatch(e -> e.type() == EventType.LEG_MOVEMENT && e.overlaps(from, to))
        ? Cause.LEG_MOVEMENT
        : Cause.SPONTANEOUS;
  }
}
