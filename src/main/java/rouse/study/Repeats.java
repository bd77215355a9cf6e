package rouse.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import rouse.Internal;

/**
 * Finds the events that are scored twice, as when a file marks one on each channel. Two events of a
 * family are at one place if they share more than half of the shorter one.
 */
@Internal
public final class Repeats {
  private Repeats() {}

  /** Keeps one event at each place: an apnea before a hypopnea before a RERA, else the first. */
  public static List<Event> without(List<Event> events) {
    List<Event> kept = new ArrayList<>();
    Map<Family, Integer> latest = new EnumMap<>(Family.class);
    for (Event event : events.stream().sorted(Event.BY_TIME).toList()) {
      // The two legs move at once, and LegSeries joins them by a rule of its own.
      Family family =
          Family.of(event.type()).filter(f -> f != Family.STAGES && f != Family.LEGS).orElse(null);
      Integer last = family == null ? null : latest.get(family);
      if (last != null && atOnePlace(kept.get(last), event)) {
        if (severity(event.type()) > severity(kept.get(last).type())) {
          kept.set(last, event);
        }
      } else {
        if (family != null) {
          latest.put(family, kept.size());
        }
        kept.add(event);
      }
    }
    return kept;
  }

  private static boolean atOnePlace(Event one, Event other) {
    double shared =
        Math.min(one.reachSeconds(), other.reachSeconds())
            - Math.max(one.onsetSeconds(), other.onsetSeconds());
    double shorter =
        Math.min(
            one.reachSeconds() - one.onsetSeconds(), other.reachSeconds() - other.onsetSeconds());
    return shared > shorter / 2;
  }

  private static int severity(EventType type) {
    return switch (type) {
      case RERA -> 0;
      case HYPOPNEA -> 1;
      case APNEA -> 2;
      default -> 3;
    };
  }
}
