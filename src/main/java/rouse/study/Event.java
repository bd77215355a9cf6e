package rouse.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An event, or a run of one stage, in a scoring.
 *
 * @param label the source's own text, or the name of a laboratory's own type; may be empty
 * @param channels labels of the traces that it is tied to; empty for none in particular
 * @param suggestion what the detector first proposed, if it did
 */
public record Event(
    double onsetSeconds,
    double durationSeconds,
    EventType type,
    String label,
    List<String> channels,
    String note,
    Status status,
    @Nullable Suggestion suggestion) {

  /** Only equal events tie, so that an undo restores the order as well. */
  public static final Comparator<Event> BY_TIME = Event::compareByTime;

  private static final double INSTANT_SECONDS = 1;

  private static final Comparator<Event> AT_ONE_ONSET =
      Comparator.comparingDouble(Event::durationSeconds)
          .thenComparing(Event::type)
          .thenComparing(Event::status)
          .thenComparing(Event::label)
          .thenComparing(Event::note)
          .thenComparing(e -> e.channels.toArray(String[]::new), Arrays::compare)
          .thenComparing((a, b) -> compareOrigins(a.suggestion, b.suggestion));

  public Event {
    if (!Double.isFinite(onsetSeconds + durationSeconds) || durationSeconds < 0) {
      throw new IllegalArgumentException("an event needs an onset and a duration of 0 or more");
    }
    channels = List.copyOf(channels);
  }

  public static Event manual(double fromSeconds, double toSeconds, EventType type, String label) {
    double onset = toMillisecond(fromSeconds);
    double duration = toMillisecond(toMillisecond(toSeconds) - onset);
    return new Event(onset, duration, type, label, List.of(), "", Status.MANUAL, null);
  }

  public static Event imported(Annotation a) {
    return new Event(
        a.onsetSeconds(),
        a.durationSeconds(),
        a.type(),
        a.label(),
        List.of(),
        "",
        Status.IMPORTED,
        null);
  }

  static Event pending(Suggestion s) {
    return new Event(
        s.onsetSeconds(),
        s.durationSeconds(),
        s.type(),
        s.label(),
        s.channel().isEmpty() ? List.of() : List.of(s.channel()),
        "",
        Status.PENDING,
        s);
  }

  public double endSeconds() {
    return onsetSeconds + durationSeconds;
  }

  /** Where it ends when it is matched with another event. Some systems mark only an instant. */
  public double reachSeconds() {
    return durationSeconds > 0 ? endSeconds() : onsetSeconds + INSTANT_SECONDS;
  }

  public double middleSeconds() {
    return onsetSeconds + durationSeconds / 2;
  }

  /** An event without duration overlaps the span that holds its instant. */
  public boolean overlaps(double fromSeconds, double toSeconds) {
    return onsetSeconds < toSeconds && (endSeconds() > fromSeconds || onsetSeconds >= fromSeconds);
  }

  /** Whether it is an arousal that was seen in the heartbeat, and need not be cortical. */
  public boolean isAutonomic() {
    return type == EventType.AROUSAL && label.equalsIgnoreCase(Suggestion.AUTONOMIC);
  }

  public Annotation toAnnotation() {
    return new Annotation(onsetSeconds, durationSeconds, type, label.isEmpty() ? type.id() : label);
  }

  /** Moves the edges. To move a suggestion is to accept it as corrected. */
  public Event spanning(double fromSeconds, double toSeconds) {
    double onset = toMillisecond(fromSeconds);
    double duration = toMillisecond(toMillisecond(toSeconds) - onset);
    return new Event(onset, duration, type, label, channels, note, status, suggestion).accepted();
  }

  /** Changes the type, which likewise accepts a suggestion as corrected. */
  public Event typed(EventType newType, String newLabel) {
    return new Event(
            onsetSeconds, durationSeconds, newType, newLabel, channels, note, status, suggestion)
        .accepted();
  }

  /** Sets the channels and the note. To describe a pending suggestion is to accept it. */
  public Event described(List<String> newChannels, String newNote) {
    Event event =
        new Event(
            onsetSeconds, durationSeconds, type, label, newChannels, newNote, status, suggestion);
    return status == Status.PENDING ? event.accepted() : event;
  }

  /** A suggestion becomes accepted, or corrected if it differs from what was proposed. */
  public Event accepted() {
    if (suggestion == null) {
      return this;
    }
    boolean asProposed =
        type == suggestion.type()
            && Math.abs(onsetSeconds - suggestion.onsetSeconds()) < 0.001
            && Math.abs(durationSeconds - suggestion.durationSeconds()) < 0.001;
    return with(asProposed ? Status.ACCEPTED : Status.CORRECTED);
  }

  /** Only a suggestion can be rejected; any other event is returned as it is. */
  public Event rejected() {
    return suggestion == null ? this : with(Status.REJECTED);
  }

  Event with(Status newStatus) {
    return new Event(
        onsetSeconds, durationSeconds, type, label, channels, note, newStatus, suggestion);
  }

  private static int compareByTime(Event a, Event b) {
    int order = Double.compare(a.onsetSeconds, b.onsetSeconds);
    return order != 0 ? order : AT_ONE_ONSET.compare(a, b);
  }

  private static int compareOrigins(@Nullable Suggestion a, @Nullable Suggestion b) {
    return Objects.equals(a, b) ? 0 : String.valueOf(a).compareTo(String.valueOf(b));
  }

  private static double toMillisecond(double seconds) {
    return Math.round(seconds * 1000) / 1000.0;
  }
}
