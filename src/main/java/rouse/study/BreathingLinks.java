package rouse.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import rouse.Internal;

/**
 * Which desaturation and which arousal belong to each breathing event. Each belongs to one at most.
 * The links follow from the events alone, so they stay true through any edit.
 */
@Internal
public final class BreathingLinks {
  /** Blood takes about this long from the lungs to a finger, where SpO2 is then at its lowest. */
  private static final double USUAL_DELAY_SECONDS = 22;

  private static final double LONGEST_DELAY_SECONDS = 60;

  /** An ear probe has almost no delay, and an event's end is not exact. */
  private static final double EARLIEST_SECONDS = -5;

  private static final double AROUSAL_SECONDS = 5;

  /** A desaturation recovers faster than it falls. */
  private static final double USUAL_SHARE_TO_NADIR = 0.7;

  private record Pair(Event breathing, Event other, double misfitSeconds) {}

  private final Map<Event, Event> desaturations;
  private final Map<Event, Event> arousals;

  private BreathingLinks(Map<Event, Event> desaturations, Map<Event, Event> arousals) {
    this.desaturations = desaturations;
    this.arousals = arousals;
  }

  /** Among the scored and the pending ones of these events. */
  public static BreathingLinks of(List<Event> events) {
    List<Event> live =
        events.stream().filter(e -> e.status().isScored() || e.status() == Status.PENDING).toList();
    NavigableMap<Double, Event> nadirs = new TreeMap<>();
    NavigableMap<Double, Event> onsets = new TreeMap<>();
    for (Event event : live) {
      if (event.type() == EventType.DESATURATION) {
        nadirs.put(nadirSeconds(event), event);
      } else if (event.type() == EventType.AROUSAL && !event.isAutonomic()) {
        onsets.put(event.onsetSeconds(), event);
      }
    }
    List<Pair> falls = new ArrayList<>();
    List<Pair> wakings = new ArrayList<>();
    for (Event event : live) {
      if (event.type().isBreathing()) {
        double end = event.endSeconds();
        nadirs
            .subMap(end + EARLIEST_SECONDS, true, end + LONGEST_DELAY_SECONDS, true)
            .forEach(
                (at, fall) ->
                    falls.add(new Pair(event, fall, Math.abs(at - end - USUAL_DELAY_SECONDS))));
        onsets
            .subMap(event.onsetSeconds(), true, end + AROUSAL_SECONDS + Spans.SLACK_SECONDS, true)
            .forEach((at, arousal) -> wakings.add(new Pair(event, arousal, Math.abs(at - end))));
      }
    }
    return new BreathingLinks(bestFirst(falls), bestFirst(wakings));
  }

  public Optional<Event> desaturationOf(Event breathing) {
    return Optional.ofNullable(desaturations.get(breathing));
  }

  public Optional<Event> arousalOf(Event breathing) {
    return Optional.ofNullable(arousals.get(breathing));
  }

  /** The breathing event that a desaturation or an arousal belongs to. */
  public Optional<Event> causeOf(Event other) {
    return Stream.concat(desaturations.entrySet().stream(), arousals.entrySet().stream())
        .filter(link -> link.getValue().equals(other))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static double nadirSeconds(Event fall) {
    Suggestion origin = fall.suggestion();
    double measured =
        origin == null ? Double.NaN : origin.measures().getOrDefault("nadir_s", Double.NaN);
    return measured >= fall.onsetSeconds() && measured <= fall.endSeconds()
        ? measured
        : fall.onsetSeconds() + USUAL_SHARE_TO_NADIR * fall.durationSeconds();
  }

  private static Map<Event, Event> bestFirst(List<Pair> pairs) {
    // A RERA gets only what no apnea or hypopnea can claim.
    pairs.sort(
        Comparator.comparing((Pair pair) -> pair.breathing.type() == EventType.RERA)
            .thenComparingDouble(Pair::misfitSeconds));
    Map<Event, Event> links = new HashMap<>();
    Set<Event> taken = new HashSet<>();
    for (Pair pair : pairs) {
      if (!links.containsKey(pair.breathing) && taken.add(pair.other)) {
        links.put(pair.breathing, pair.other);
      }
    }
    return links;
  }
}
