package rouse.io.table;

import static rouse.io.table.EventColumns.ABSENT;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.events.Doubt;
import rouse.io.events.Draft;
import rouse.io.events.EpochLength;
import rouse.io.events.Layout.Times;
import rouse.io.events.Moment;
import rouse.io.events.Moment.After;
import rouse.io.events.Moment.Clock;
import rouse.io.events.Moment.Elapsed;
import rouse.io.table.NamingColumn.Spacing;
import rouse.study.Hypnogram;
import rouse.study.Recording;

/** When the rows of an event table begin and end. */
final class EventTimes {
  /** Epochs are of 20, 30 or 60 s, and runs of them are multiples of this. */
  private static final double EPOCH_GRID_SECONDS = 10;

  private static final double ROUNDING_SECONDS = 0.1;

  /** Without a recording, times that begin within the first minutes are taken as elapsed. */
  private static final double EARLY_SECONDS = 600;

  private final EventColumns columns;
  private final Draft draft;
  private final List<Row> first;
  private final TimeColumn onset;
  private final TimeColumn duration;
  private final TimeColumn end;
  private final @Nullable Row units;
  private final boolean elapsed;
  private double firstEpoch = 1;
  private double epochSeconds = Hypnogram.EPOCH_SECONDS;

  /**
   * Settles from the table's first rows how its times are written.
   *
   * @param byClock whether the program that wrote it is known to give times of day
   */
  EventTimes(Table table, EventColumns columns, List<Row> rows, boolean byClock, Draft draft)
      throws BadFileException {
    this.columns = columns;
    this.draft = draft;
    units = !rows.isEmpty() && givesUnits(rows.get(0), columns) ? rows.get(0) : null;
    first = units == null ? rows : rows.subList(1, rows.size());
    onset = column(table, columns.onset(), "onset", units);
    duration = column(table, columns.duration(), "duration", units);
    end = column(table, columns.end(), "end", units);
    if (columns.onset() == ABSENT) {
      elapsed = true;
      countEpochs(table);
    } else {
      Times said = draft.layout().times();
      String heading = EventColumns.spelling(table.heading().get(columns.onset()));
      elapsed =
          said != null
              ? said == Times.ELAPSED
              : heading.matches(".*(elapsed|relative|fromstart).*")
                  || onset.saysMinutesAndSeconds()
                  || (!byClock
                      && columns.date() == ABSENT
                      && !heading.matches("clock.*|uhrzeit.*|timeofday.*")
                      && fitsAsElapsed());
    }
  }

  /** The first rows, without that of units. */
  List<Row> firstRows() {
    return first;
  }

  boolean isUnits(Row row) {
    return units != null && row.line() == units.line();
  }

  boolean lacksOnset(Row row) {
    return !row.text(columns.onset()).isEmpty() && !onset.isGiven(row);
  }

  /** How the first rows lie in time. */
  Spacing spacing() {
    int whole = 0;
    int meeting = 0;
    double step = Double.NaN;
    for (int i = 0; i < first.size(); i++) {
      Row row = first.get(i);
      double length = lengthOf(row);
      // A table may give an epoch's last second as its end.
      length += !duration.isGiven(row) && isNearly(length + 1, Hypnogram.EPOCH_SECONDS) ? 1 : 0;
      whole += isWholeEpochs(length) ? 1 : 0;
      if (i + 1 < first.size()) {
        double untilNext = roughly(onset, first.get(i + 1)) - roughly(onset, row);
        double expected = length > 0 ? length : i == 0 ? Hypnogram.EPOCH_SECONDS : step;
        meeting +=
            isNearly(Math.IEEEremainder(untilNext - expected, Moment.DAY_SECONDS), 0) ? 1 : 0;
        step = untilNext;
      }
    }
    if (columns.onset() == ABSENT
        || first.isEmpty()
        || (meeting > 0 && 2 * meeting >= first.size() - 1)) {
      return Spacing.UNBROKEN;
    }
    return 2 * whole > first.size() ? Spacing.WHOLE_EPOCHS : Spacing.SCATTERED;
  }

  /** Whether a row lasts as a stage could, or has no length. */
  boolean couldBeEpoch(Row row) {
    return isWholeEpochs(lengthOf(row));
  }

  boolean lastsEpochs(Row row) {
    return lengthOf(row) > 1
        && isNearly(Math.IEEEremainder(lengthOf(row), Hypnogram.EPOCH_SECONDS), 0);
  }

  private double lengthOf(Row row) {
    if (duration.isGiven(row)) {
      return duration.lengthIn(row.text(duration.column()));
    }
    double length = end.isGiven(row) ? roughly(end, row) - roughly(onset, row) : 0;
    return length < 0 ? length + Moment.DAY_SECONDS : length;
  }

  Moment onset(Row row) throws BadFileException {
    if (columns.onset() == ABSENT) {
      double number = row.number(columns.epoch(), "epoch");
      if (number < firstEpoch || number != Math.rint(number)) {
        throw row.refuse(
            columns.epoch(), "epoch", "is not a whole number from " + (int) firstEpoch);
      }
      return new Elapsed((number - firstEpoch) * epochSeconds);
    }
    String date = row.text(columns.date());
    String cell = row.text(columns.onset());
    Optional<Clock> clock =
        (date.isEmpty() || elapsed
                ? Optional.<Clock>empty()
                : TimeColumn.clockIn(date + " " + cell))
            .or(() -> clockIn(cell));
    if (clock.isEmpty()) {
      return new Elapsed(onset.seconds(row));
    }
    Optional<String> fault = draft.faultOf(clock.get());
    if (fault.isPresent()) {
      String remedy = clock.get().isDated() ? "" : ", or --times elapsed if it is time elapsed";
      throw row.refuse(columns.onset(), "onset", fault.get() + remedy);
    }
    return clock.get();
  }

  Moment end(Row row) throws BadFileException {
    if (columns.onset() == ABSENT) {
      return new After(epochSeconds);
    }
    if (duration.isGiven(row)) {
      return new After(duration.seconds(row));
    }
    if (!end.isGiven(row)) {
      return new After(0);
    }
    Optional<Clock> clock = clockIn(row.text(end.column()));
    return clock.isPresent() ? clock.get() : new Elapsed(end.seconds(row));
  }

  private Optional<Clock> clockIn(String cell) {
    return TimeColumn.clockIn(cell).filter(clock -> !elapsed || clock.isDated());
  }

  /** Epochs count from 1, unless the first row has the number 0. */
  private void countEpochs(Table table) throws BadFileException {
    firstEpoch =
        !first.isEmpty() && Decimals.parse(first.get(0).text(columns.epoch())) == 0 ? 0 : 1;
    Set<Double> numbers = new HashSet<>();
    table.forEachRow(row -> numbers.add(Decimals.parse(row.text(columns.epoch()))));
    double last = numbers.stream().filter(Double::isFinite).reduce(0.0, Math::max);
    epochSeconds = EpochLength.ofList(last - firstEpoch + 1, draft);
  }

  /**
   * Takes the reading that puts more rows within the recording, and says so if there is a doubt.
   */
  private boolean fitsAsElapsed() {
    List<String> cells =
        first.stream()
            .map(row -> row.text(columns.onset()))
            .filter(cell -> Double.isNaN(DecimalMarks.parse(cell)) && TimeColumn.isTime(cell))
            .toList();
    double[] lengths = cells.stream().mapToDouble(onset::lengthIn).toArray();
    if (cells.isEmpty() || Arrays.stream(lengths).anyMatch(Double::isNaN)) {
      return false;
    }
    double[] clocks =
        cells.stream()
            .mapToDouble(cell -> TimeColumn.clockIn(cell).map(Clock::seconds).orElse(Double.NaN))
            .toArray();
    if (!Arrays.stream(clocks).allMatch(seconds -> seconds < Moment.DAY_SECONDS)) {
      // Some programs count the hours of the clock on past midnight.
      return lengths[0] < Moment.DAY_SECONDS / 2;
    }
    String like = "Times like " + cells.get(0) + " were read as ";
    String asElapsed = like + "time elapsed, not as times of day.";
    Recording recording = draft.recording().orElse(null);
    LocalTime start = recording == null ? null : recording.startTime();
    if (recording == null || start == null) {
      boolean early = lengths[0] <= EARLY_SECONDS;
      if (early) {
        draft.doubt(doubt(asElapsed, Times.ELAPSED));
      }
      return early;
    }
    double half = recording.durationSeconds() / 2;
    long byLength = Arrays.stream(lengths).filter(seconds -> seconds <= 2 * half).count();
    long byClock =
        Arrays.stream(clocks)
            .map(
                seconds ->
                    Math.IEEEremainder(seconds - start.toSecondOfDay() - half, Moment.DAY_SECONDS))
            .filter(fromMiddle -> Math.abs(fromMiddle) <= half + Hypnogram.EPOCH_SECONDS)
            .count();
    if (byLength > byClock) {
      draft.doubt(doubt(asElapsed, Times.ELAPSED));
    } else if (byLength == byClock) {
      draft.doubt(doubt(like + "times of day, not as time elapsed.", Times.CLOCK));
    }
    return byLength > byClock;
  }

  private static Doubt doubt(String finding, Times taken) {
    return new Doubt(
        Doubt.Topic.TIMES,
        finding,
        Stream.of(taken, Times.CLOCK, Times.ELAPSED).map(Times::name).toList());
  }

  /** Good for differences within a day. */
  private double roughly(TimeColumn column, Row row) {
    String cell = row.text(column.column());
    return clockIn(cell).map(Clock::seconds).orElseGet(() -> column.lengthIn(cell));
  }

  private static boolean isWholeEpochs(double seconds) {
    return seconds == 0
        || (seconds > 1 && isNearly(Math.IEEEremainder(seconds, EPOCH_GRID_SECONDS), 0));
  }

  private static boolean isNearly(double seconds, double other) {
    return Math.abs(seconds - other) < ROUNDING_SECONDS;
  }

  private static boolean givesUnits(Row row, EventColumns columns) {
    String onset = row.text(columns.onset());
    return !(onset + row.text(columns.duration())).isEmpty()
        && TimeColumn.isUnit(onset)
        && TimeColumn.isUnit(row.text(columns.duration()));
  }

  private static TimeColumn column(Table table, int index, String meaning, @Nullable Row units) {
    TimeColumn column = TimeColumn.of(table.heading(), index, meaning);
    return units == null ? column : column.inUnitOf(units);
  }
}
