package rouse.io.events;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import rouse.io.events.Draft.Entry;
import rouse.io.events.Moment.Clock;

/**
 * A recording keeps the local time of its start, so times with a UTC offset are put on the clock of
 * the earliest among them.
 */
final class ClockChanges {
  private ClockChanges() {}

  static void undo(List<Entry> entries, Dates dates, List<String> warnings) {
    List<Clock> zoned =
        entries.stream()
            .flatMap(entry -> Stream.of(entry.onset(), entry.end()))
            .filter(Clock.class::isInstance)
            .map(Clock.class::cast)
            .filter(clock -> !Double.isNaN(clock.utcOffsetSeconds()))
            .toList();
    if (!zoned.isEmpty() && zoned.stream().allMatch(clock -> clock.utcOffsetSeconds() == 0)) {
      warnings.add("The times are in UTC, and the recording's clock is taken to be so too.");
    }
    if (zoned.stream().mapToDouble(Clock::utcOffsetSeconds).distinct().count() < 2) {
      return;
    }
    double offset =
        zoned.stream()
            .filter(Clock::isDated)
            .min(Comparator.comparingDouble(clock -> instantOf(clock, dates)))
            .orElse(zoned.get(0))
            .utcOffsetSeconds();
    entries.replaceAll(entry -> entry.at(at(offset, entry.onset()), at(offset, entry.end())));
    warnings.add("The clocks change during the night; the times are placed by their UTC offsets.");
  }

  private static double instantOf(Clock clock, Dates dates) {
    return dates.of(clock.date()).toEpochDay() * Moment.DAY_SECONDS
        + clock.seconds()
        - clock.utcOffsetSeconds();
  }

  private static Moment at(double offset, Moment time) {
    return time instanceof Clock clock && !Double.isNaN(clock.utcOffsetSeconds())
        ? new Clock(clock.date(), clock.seconds() - clock.utcOffsetSeconds() + offset, offset)
        : time;
  }
}
