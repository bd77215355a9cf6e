package rouse.io.open;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import rouse.study.Event;
import rouse.study.EventType;

/** Some programs list a series of periodic leg movements beside the movements themselves. */
final class LegSeries {
  private static final Pattern PERIODIC = Pattern.compile("(?i).*(plm|periodi).*");

  /** The AASM's limit for one movement. */
  private static final double LONGEST_MOVEMENT_SECONDS = 10;

  /** Noxturnal gives onsets in whole seconds. */
  private static final double ROUNDING_SECONDS = 1;

  private LegSeries() {}

  /** The events, in time order, with each series that spans two or more movements as "other". */
  static List<Event> setApart(List<Event> events, List<String> warnings) {
    double[] movements =
        events.stream()
            .filter(event -> event.type() == EventType.LEG_MOVEMENT && !mayBeSeries(event))
            .mapToDouble(Event::onsetSeconds)
            .toArray();
    List<Event> result = new ArrayList<>(events);
    int next = 0;
    int series = 0;
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      while (next < movements.length && movements[next] < event.onsetSeconds() - ROUNDING_SECONDS) {
        next++;
      }
      if (mayBeSeries(event)
          && next + 1 < movements.length
          && movements[next + 1] < event.endSeconds()) {
        result.set(i, event.typed(EventType.OTHER, event.label()));
        series++;
      }
    }
    if (series > 0) {
      warnings.add(
          "PLM events that span their movements are series, and are kept as \"other\": "
              + series
              + ".");
    }
    return result;
  }

  private static boolean mayBeSeries(Event event) {
    return event.type() == EventType.LEG_MOVEMENT
        && event.durationSeconds() > LONGEST_MOVEMENT_SECONDS
        && PERIODIC.matcher(event.label()).matches();
  }
}
