package rouse.study;

import java.util.List;
import java.util.OptionalDouble;
import rouse.Internal;

/** The scored arousals of a night and the sleep that they are counted against. */
public record ArousalIndex(int arousals, double sleepSeconds) {
  /** An arousal that starts during a breathing event, or this soon after, belongs to it. */
  private static final double RESPIRATORY_SECONDS = 5;

  private static final double INSTANT_SECONDS = 0.001;

  /** Counts the scored arousals between lights off and lights on, those in wake epochs too. */
  public static ArousalIndex of(List<Event> events, Hypnogram hypnogram) {
    Bedtime bedtime = Bedtime.of(events, hypnogram);
    List<Event> scored = events.stream().filter(event -> event.status().isScored()).toList();
    return new ArousalIndex(counted(scored, bedtime).size(), bedtime.seconds(EventType::isSleep));
  }

  /** The arousals that count among scored events. */
  @Internal
  public static List<Event> counted(List<Event> scored, Bedtime bedtime) {
    return arousalsAmong(
        Repeats.without(
            scored.stream()
                .filter(
                    event -> event.type() == EventType.AROUSAL || event.type() == EventType.RERA)
                .filter(bedtime::isStaged)
                .toList()));
  }

  /** The arousals, and each RERA whose arousal is not an event of its own. */
  public static List<Event> arousalsAmong(List<Event> events) {
    Spans onsets = new Spans();
    for (Event event : events) {
      if (event.type() == EventType.AROUSAL) {
        onsets.add(event.onsetSeconds(), event.onsetSeconds() + INSTANT_SECONDS);
      }
    }
    return events.stream()
        .filter(
            event ->
                event.type() == EventType.AROUSAL
                    || (event.type() == EventType.RERA
                        && !onsets.overlaps(
                            event.onsetSeconds(),
                            event.endSeconds() + RESPIRATORY_SECONDS + INSTANT_SECONDS)))
        .toList();
  }

  /** Per hour of sleep; empty while no epoch is staged as sleep. */
  public OptionalDouble perHour() {
    return sleepSeconds > 0
        ? OptionalDouble.of(arousals * 3600.0 / sleepSeconds)
        : OptionalDouble.empty();
  }
}
