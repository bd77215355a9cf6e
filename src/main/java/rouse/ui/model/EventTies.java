package rouse.ui.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import rouse.Internal;
import rouse.study.BreathingLinks;
import rouse.study.Desaturation;
import rouse.study.Event;
import rouse.study.EventType;
import rouse.study.LegSeries;
import rouse.study.Status;

/** How the events of a night hang together, and the words for that. */
@Internal
public final class EventTies {
  public final BreathingLinks links;
  private final LegSeries legs;

  /** Each periodic movement's onset, with the length of its series. */
  private final Map<Double, Integer> periodic = new HashMap<>();

  EventTies(List<Event> events) {
    List<Event> live = events.stream().filter(event -> event.status() != Status.REJECTED).toList();
    links = BreathingLinks.of(live);
    legs = LegSeries.of(live);
    legs.series()
        .forEach(series -> series.forEach(e -> periodic.put(e.onsetSeconds(), series.size())));
  }

  public boolean isPeriodic(Event event) {
    return event.type() == EventType.LEG_MOVEMENT
        && event.status() != Status.REJECTED
        && periodic.containsKey(event.onsetSeconds());
  }

  /** What an event is tied to as the scoring now stands, or how deep it is; mostly empty. */
  public String describe(Event event, Map<Event, Desaturation> falls) {
    List<String> words = new ArrayList<>();
    Optional.ofNullable(falls.get(event)).ifPresent(fall -> words.add(depthOf(fall)));
    links
        .desaturationOf(event)
        .ifPresent(
            linked ->
                words.add(
                    Optional.ofNullable(falls.get(linked))
                        .map(EventTies::depthOf)
                        .orElse(Texts.get("ties.desaturation"))));
    links.arousalOf(event).ifPresent(linked -> words.add(Texts.get("ties.arousal")));
    links
        .causeOf(event)
        .ifPresent(
            cause ->
                words.add(
                    Texts.get("ties.cause", EventStyle.nameOf(cause).toLowerCase(Locale.ROOT))));
    if (isPeriodic(event)) {
      words.add(Texts.get("ties.series", periodic.getOrDefault(event.onsetSeconds(), 0)));
    } else if (event.type() == EventType.LEG_MOVEMENT && legs.isTiedToBreathing(event)) {
      words.add(Texts.get("ties.breathing"));
    }
    return String.join(" ", words);
  }

  private static String depthOf(Desaturation fall) {
    return Texts.get(
        "ties.depth",
        Texts.number(fall.baselinePercent()),
        Texts.number(fall.nadirPercent()),
        Texts.number(fall.dropPercent()));
  }
}
