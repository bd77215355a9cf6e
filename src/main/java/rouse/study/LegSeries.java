package rouse.study;

import java.util.ArrayList;
import java.util.List;
import rouse.Internal;

/** The periodic series among the leg movements of a scoring. Immutable. */
@Internal
public final class LegSeries {
  /** The label of a movement of both legs, which may last longer than one leg's. */
  public static final String BOTH_LEGS = "leg movement, both legs";

  public static final double SHORTEST_SECONDS = 0.5;
  public static final double LONGEST_SECONDS = 10;

  /** Movements that start closer together than this are one. */
  public static final double JOINED_SECONDS = 5;

  private static final double LONGEST_INTERVAL_SECONDS = 90;
  private static final int FEWEST_IN_SERIES = 4;
  private static final double TIED_SECONDS = 0.5;

  private final Spans nearBreathingEvents = new Spans();
  private final List<List<Event>> series = new ArrayList<>();

  private LegSeries(List<Event> events) {
    List<Event> sorted = events.stream().sorted(Event.BY_TIME).toList();
    double reach = TIED_SECONDS + 2 * Spans.SLACK_SECONDS;
    sorted.stream()
        .filter(event -> event.type().isBreathing())
        .forEach(e -> nearBreathingEvents.add(e.onsetSeconds() - reach, e.endSeconds() + reach));
    List<Event> run = new ArrayList<>();
    for (Event movement : joined(sorted.stream().filter(LegSeries::isMovement).toList())) {
      if (isTiedToBreathing(movement)) {
        continue;
      }
      if (!run.isEmpty()
          && interval(run.get(run.size() - 1), movement)
              > LONGEST_INTERVAL_SECONDS + Spans.SLACK_SECONDS) {
        close(run);
      }
      run.add(movement);
    }
    close(run);
  }

  /** Reads the leg movements and the breathing events among these, whatever their status. */
  public static LegSeries of(List<Event> events) {
    return new LegSeries(events);
  }

  /** Each has four or more movements that start 5 to 90 s apart. Joined movements are one event. */
  public List<List<Event>> series() {
    return List.copyOf(series);
  }

  /** The movements of all series, by time. */
  public List<Event> periodic() {
    return series.stream().flatMap(List::stream).toList();
  }

  /** Whether a movement lies within 0.5 s of a breathing event, and so is not counted. */
  public boolean isTiedToBreathing(Event movement) {
    return nearBreathingEvents.overlaps(movement.onsetSeconds(), movement.endSeconds());
  }

  /** Some systems mark only the instant at which a movement starts. */
  private static boolean isMovement(Event event) {
    double seconds = event.durationSeconds();
    double longest = LONGEST_SECONDS + (event.label().equals(BOTH_LEGS) ? JOINED_SECONDS : 0);
    return event.type() == EventType.LEG_MOVEMENT
        && (seconds == 0 || (seconds >= SHORTEST_SECONDS && seconds <= longest));
  }

  private static List<Event> joined(List<Event> movements) {
    List<Event> joined = new ArrayList<>();
    for (Event movement : movements) {
      int last = joined.size() - 1;
      if (last < 0
          || interval(joined.get(last), movement) >= JOINED_SECONDS - Spans.SLACK_SECONDS) {
        joined.add(movement);
      } else if (movement.endSeconds() > joined.get(last).endSeconds()) {
        Event first = joined.get(last);
        joined.set(last, first.spanning(first.onsetSeconds(), movement.endSeconds()));
      }
    }
    return joined;
  }

  private static double interval(Event earlier, Event later) {
    return later.onsetSeconds() - earlier.onsetSeconds();
  }

  private void close(List<Event> run) {
    if (run.size() >= FEWEST_IN_SERIES) {
      series.add(List.copyOf(run));
    }
    run.clear();
  }
}
