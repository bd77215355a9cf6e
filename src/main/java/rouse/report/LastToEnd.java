package rouse.report;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rouse.study.Event;
import rouse.study.EventType;

/**
 * Of the events that start before a time, the one that ends last. If that one does not reach a span
 * which ends at this time, none does, so one look-up takes the place of a search through them all.
 */
final class LastToEnd {
  private final NavigableMap<Double, Event> byOnset = new TreeMap<>();

  LastToEnd(List<Event> events, Predicate<EventType> types) {
    Event last = null;
    for (Event event :
        events.stream().filter(e -> types.test(e.type())).sorted(Event.BY_TIME).toList()) {
      if (last == null || event.endSeconds() >= last.endSeconds()) {
        last = event;
        byOnset.put(event.onsetSeconds(), event);
      }
    }
  }

  /** One event, or none. */
  Stream<Event> before(double seconds) {
    return Stream.ofNullable(byOnset.lowerEntry(seconds)).map(Map.Entry::getValue);
  }
}
