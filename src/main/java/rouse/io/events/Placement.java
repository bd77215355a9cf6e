package rouse.io.events;

import static rouse.io.events.Moment.DAY_SECONDS;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.Limits;
import rouse.io.events.Draft.Entry;
import rouse.io.events.Draft.Placed;
import rouse.io.events.Moment.After;
import rouse.io.events.Moment.Clock;
import rouse.io.events.Moment.Elapsed;
import rouse.study.Event;
import rouse.study.Hypnogram;
import rouse.study.Recording;
import rouse.study.Status;

/** Turns the times of a file, whether seconds, times of day or dates, into the recording's. */
final class Placement {
  private static final double HOUR_SECONDS = 3600;

  /** Up to this length, a time of day falls in or near a recording only once. */
  private static final double ONE_NIGHT_SECONDS = 20 * HOUR_SECONDS;

  /** A row up to this much before the last is out of order; one still earlier is a day later. */
  private static final double BACKWARDS_SECONDS = 10 * HOUR_SECONDS;

  private final Path file;
  private final List<Entry> entries;
  private final @Nullable Recording recording;
  private final List<String> warnings;
  private @Nullable Start ownStart;
  private @Nullable Clock writtenStart;
  private @Nullable String firstDate;
  private double longestHoldSeconds = Double.POSITIVE_INFINITY;

  Placement(Path file, List<Entry> entries, @Nullable Recording recording, List<String> warnings) {
    this.file = file;
    this.entries = entries;
    this.recording = recording;
    this.warnings = warnings;
  }

  void countFrom(Start start) {
    ownStart = start;
  }

  void countFrom(Clock start) {
    writtenStart = start;
  }

  void rollOverFrom(String date) {
    firstDate = date;
  }

  void holdAtMost(double seconds) {
    longestHoldSeconds = seconds;
  }

  Optional<String> faultOf(Clock clock) {
    if (clock.isDated() && !Dates.isDate(clock.date())) {
      return Optional.of("has an impossible date");
    }
    boolean adrift = !clock.isDated() && firstDate == null;
    if (adrift && (recording == null || recording.startTime() == null)) {
      return Optional.of("is a time of day, which needs a recording with a start time");
    }
    if (clock.seconds() >= DAY_SECONDS || (adrift && isLongerThan(DAY_SECONDS))) {
      return Optional.of("does not tell the day; give seconds from the start");
    }
    return Optional.empty();
  }

  Placed place() throws BadFileException {
    Dates dates = dates();
    ClockChanges.undo(entries, dates, warnings);
    double[] onsets = new double[entries.size()];
    double[] durations = new double[entries.size()];
    for (int i = 0; i < onsets.length; i++) {
      Entry entry = entries.get(i);
      onsets[i] = entry.onset() instanceof Elapsed elapsed ? elapsed.seconds() : Double.NaN;
      durations[i] = entry.end() instanceof After after ? after.seconds() : 0;
    }
    int[] byClock =
        IntStream.range(0, onsets.length).filter(i -> Double.isNaN(onsets[i])).toArray();
    Start start =
        byClock.length == 0
            ? placeSeconds(onsets, durations, dates)
            : placeClocks(byClock, onsets, dates);
    List<Event> events = new ArrayList<>(onsets.length);
    for (int i = 0; i < onsets.length; i++) {
      events.add(event(entries.get(i), onsets[i], duration(i, onsets, dates, start)));
    }
    events.sort(Comparator.comparingDouble(Event::onsetSeconds));
    return new Placed(events, start);
  }

  private Dates dates() throws BadFileException {
    Set<String> texts = new LinkedHashSet<>();
    for (Entry entry : entries) {
      if (entry.onset() instanceof Clock clock) {
        texts.add(clock.date());
      }
      if (entry.end() instanceof Clock clock) {
        texts.add(clock.date());
      }
    }
    texts.remove("");
    // A heading's date need not be written as the rows' are, and adds nothing to them.
    if (texts.isEmpty()) {
      texts.add(headingDate());
      texts.remove("");
    }
    return Dates.settle(file, texts, recording == null ? null : recording.startDate());
  }

  private String headingDate() {
    return writtenStart != null ? writtenStart.date() : firstDate != null ? firstDate : "";
  }

  private Start placeSeconds(double[] onsets, double[] durations, Dates dates) {
    Start own = ownStart;
    if (writtenStart != null) {
      own = start(dates.byText().get(writtenStart.date()), writtenStart.seconds(), dates);
    }
    if (recording == null) {
      return own == null ? Start.UNKNOWN : own;
    }
    double shift =
        own == null ? 0 : new Alignment(onsets, durations, recording, warnings).ofOwnStart(own);
    if (shift != 0) {
      Arrays.setAll(onsets, i -> onsets[i] + shift);
      warnings.add(
          "The scoring starts "
              + Decimals.seconds(Math.abs(shift))
              + (shift > 0 ? " s after" : " s before")
              + " the recording; its events are moved to match.");
    }
    return Start.of(recording);
  }

  private Start placeClocks(int[] rows, double[] onsets, Dates dates) throws BadFileException {
    Clock[] clocks =
        Arrays.stream(rows).mapToObj(i -> (Clock) entries.get(i).onset()).toArray(Clock[]::new);
    LocalDate day = dates.byText().values().stream().min(Comparator.naturalOrder()).orElse(null);
    boolean dated = Arrays.stream(clocks).anyMatch(Clock::isDated);
    LocalTime recorded = recording == null ? null : recording.startTime();
    if (recorded == null && rows.length < onsets.length) {
      throw refuse(
          entries.get(rows[0]), "times of day among seconds need a recording with a start time");
    }
    if (recording != null
        && recorded != null
        && !dated
        && (firstDate == null || !isLongerThan(ONE_NIGHT_SECONDS))) {
      for (int n = 0; n < rows.length; n++) {
        onsets[rows[n]] = nearest(clocks[n], recorded, recording.durationSeconds() / 2);
      }
      Alignment.checkDay(day, dates.certain(), recording, warnings);
      return Start.of(recording);
    }
    double[] seconds = sinceMidnight(clocks, day, dates);
    double earliest = Arrays.stream(seconds).min().orElseThrow();
    // MNE counts from the first instant of 1970 when it has no start.
    boolean fromZero = dated && LocalDate.EPOCH.equals(day);
    double zero =
        fromZero
            ? 0
            : writtenStart == null
                ? earliest
                : earliest - forward(earliest - writtenStart.seconds(), HOUR_SECONDS);
    Arrays.setAll(seconds, n -> seconds[n] - zero);
    Start own = fromZero ? Start.UNKNOWN : start(day, zero, dates);
    double shift = 0;
    if (recording != null && !fromZero) {
      // A heading gives the recording's date, although the first row may come after midnight.
      boolean loose = !dated && writtenStart == null;
      Start told =
          loose && Objects.equals(day, recording.startDate()) ? new Start(null, own.time()) : own;
      shift = new Alignment(seconds, new double[rows.length], recording, warnings).ofClock(told);
    } else if (!fromZero) {
      warnings.add(
          "Without the recording, times count from the scoring's start, " + own.time() + ".");
    }
    for (int n = 0; n < rows.length; n++) {
      onsets[rows[n]] = seconds[n] + shift;
    }
    return recording == null ? own : Start.of(recording);
  }

  private double[] sinceMidnight(Clock[] clocks, @Nullable LocalDate day, Dates dates) {
    double[] seconds = new double[clocks.length];
    double last = writtenStart == null ? clocks[0].seconds() : writtenStart.seconds();
    for (int n = 0; n < clocks.length; n++) {
      Clock clock = clocks[n];
      if (clock.isDated() && day != null) {
        last = daysBetween(day, dates.of(clock.date())) + clock.seconds();
      } else {
        double step = forward(clock.seconds() - last, n == 0 ? HOUR_SECONDS : BACKWARDS_SECONDS);
        last =
            clock.seconds()
                + DAY_SECONDS * Math.rint((last + step - clock.seconds()) / DAY_SECONDS);
      }
      seconds[n] = last;
    }
    return seconds;
  }

  private double duration(int i, double[] onsets, Dates dates, Start start)
      throws BadFileException {
    Entry entry = entries.get(i);
    if (entry.end() instanceof After after) {
      return after.seconds();
    }
    if (entry.end() instanceof Elapsed end && entry.onset() instanceof Elapsed onset) {
      return end.seconds() - onset.seconds();
    }
    if (entry.end() instanceof Elapsed end) {
      return end.seconds() - onsets[i];
    }
    if (entry.end() instanceof Clock end && entry.onset() instanceof Clock onset) {
      return end.isDated() && onset.isDated()
          ? daysBetween(dates.of(onset.date()), dates.of(end.date()))
              + (end.seconds() - onset.seconds())
          : forward(end.seconds() - onset.seconds(), HOUR_SECONDS);
    }
    if (entry.end() instanceof Clock end) {
      if (start.time() == null) {
        throw refuse(entry, "times of day among seconds need a recording with a start time");
      }
      return forward(end.seconds() - Start.secondsOf(start.time()) - onsets[i], HOUR_SECONDS);
    }
    double rest = recording == null ? 0 : recording.durationSeconds() - onsets[i];
    double last = rest > 0 ? rest : Hypnogram.EPOCH_SECONDS;
    return Math.min(longestHoldSeconds, i + 1 < onsets.length ? onsets[i + 1] - onsets[i] : last);
  }

  private Event event(Entry entry, double onset, double duration) throws BadFileException {
    if (toMicrosecond(duration) < 0) {
      throw refuse(entry, "the event ends before it begins");
    }
    if (!(Math.abs(onset) <= Limits.MAX_SECONDS && duration <= Limits.MAX_SECONDS)) {
      throw refuse(entry, "an event lies farther from the start than any recording lasts");
    }
    return new Event(
        toMicrosecond(onset),
        toMicrosecond(duration),
        entry.name().type(),
        entry.name().label(),
        entry.channels(),
        entry.note(),
        Status.IMPORTED,
        null);
  }

  private BadFileException refuse(Entry entry, String cause) {
    return new BadFileException(
        file, (entry.line() > 0 ? "line " + entry.line() + ": " : "") + cause);
  }

  private boolean isLongerThan(double seconds) {
    return recording != null && recording.durationSeconds() > seconds;
  }

  private static Start start(@Nullable LocalDate day, double secondsFromMidnight, Dates dates) {
    long micros = Math.round(secondsFromMidnight * 1e6);
    long microsPerDay = Math.round(DAY_SECONDS * 1e6);
    return new Start(
        day != null && dates.certain() ? day.plusDays(Math.floorDiv(micros, microsPerDay)) : null,
        LocalTime.ofNanoOfDay(Math.floorMod(micros, microsPerDay) * 1000));
  }

  private static double nearest(Clock clock, LocalTime start, double toSeconds) {
    double seconds = clock.seconds() - Start.secondsOf(start);
    return seconds + DAY_SECONDS * Math.rint((toSeconds - seconds) / DAY_SECONDS);
  }

  /** A step round the clock, taken forwards unless it goes back by no more than so much. */
  private static double forward(double seconds, double mostBackSeconds) {
    return seconds - DAY_SECONDS * Math.floor((seconds + mostBackSeconds) / DAY_SECONDS);
  }

  private static double daysBetween(LocalDate from, LocalDate to) {
    return (to.toEpochDay() - from.toEpochDay()) * DAY_SECONDS;
  }

  private static double toMicrosecond(double seconds) {
    return Math.round(seconds * 1e6) / 1e6;
  }
}
