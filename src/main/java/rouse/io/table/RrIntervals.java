package rouse.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.Limits;
import rouse.io.events.Moment;
import rouse.io.events.Moment.Clock;

/** The beats of a file of RR intervals, as heart-rate monitors and HRV programs write them. */
final class RrIntervals {
  private static final Pattern HEADING =
      Pattern.compile(
          "(rri?|nni?|ibi|ppi?)(intervals?|data)?(in)?(s|secs?|seconds|ms|msec|milliseconds)?");
  private static final Pattern POLAR_BEATS = Pattern.compile("(?im)^Interval=238\\h*$");

  /** A usual interval above this is in milliseconds. */
  private static final double LARGEST_SECONDS = 10;

  /** Stamps are often whole seconds; one later than its interval by more shows a gap. */
  private static final double LOOSEST_STAMP_SECONDS = 3;

  private static final double EXACT_STAMP_SECONDS = 0.005;

  private final List<Double> intervals = new ArrayList<>();
  private final List<Double> stamps = new ArrayList<>();
  private @Nullable LocalTime start;

  private RrIntervals() {}

  /** Empty if the file holds no intervals, or has the beats' exact times under a heading too. */
  static Optional<RrIntervals> in(Path file, String text) throws IOException {
    RrIntervals read = new RrIntervals();
    if (text.contains("[HRData]")) {
      read.readPolar(file, text);
      return Optional.of(read);
    }
    Optional<Table> headed = Table.under(file, text, cells -> columnIn(cells) >= 0, Table.MAX_ROWS);
    if (headed.isEmpty()) {
      return read.readBare(file, text) ? Optional.of(read) : Optional.empty();
    }
    read.readHeaded(headed.get());
    return BeatTable.namesTimes(headed.get().heading()) && read.stampsAreExact()
        ? Optional.empty()
        : Optional.of(read);
  }

  @Nullable LocalTime start() {
    return start;
  }

  /** The times of the beats, with one before the first interval. */
  double[] beats(List<String> warnings) {
    double scale = scale();
    DoubleStream.Builder beats = DoubleStream.builder();
    boolean stamped = stamps.stream().allMatch(Double::isFinite) && keepsPace();
    double first = intervals.isEmpty() ? 0 : scale * intervals.get(0);
    double time = stamped && start == null ? Math.max(0, stamps.get(0) - first) : 0;
    double lag = stamped ? stamps.get(0) - first - time : 0;
    beats.add(time);
    int gaps = 0;
    for (int i = 0; i < intervals.size(); i++) {
      double interval = scale * intervals.get(i);
      if (stamped && stamps.get(i) - lag - time - interval > LOOSEST_STAMP_SECONDS) {
        time = stamps.get(i) - lag - interval;
        beats.add(time);
        gaps++;
      }
      time += interval;
      beats.add(time);
    }
    if (gaps > 0) {
      warnings.add("Gaps, where the time stamps run ahead of the intervals: " + gaps + ".");
    }
    return beats.build().map(seconds -> Math.rint(seconds * 1e6) / 1e6).toArray();
  }

  /** Polar's .hrm holds intervals in ms, and not rates, if its "Interval" is 238. */
  private void readPolar(Path file, String text) throws BadFileException {
    if (!POLAR_BEATS.matcher(text).find()) {
      throw new BadFileException(file, "is a Polar file of heart rates, not of RR intervals");
    }
    int before = (int) text.substring(0, text.indexOf("[HRData]") + 1).lines().count();
    int end = text.indexOf('[', text.indexOf("[HRData]") + 1);
    Table.headed(file, end < 0 ? text : text.substring(0, end), before, List.of(), '\t')
        .forEachRow(row -> add(row, 0, Double.NaN));
  }

  private void readHeaded(Table table) throws BadFileException {
    List<String> heading = table.heading();
    int interval = columnIn(heading);
    int time =
        IntStream.range(0, heading.size())
            .filter(i -> EventColumns.spelling(heading.get(i)).matches(".*time.*|ts?|seconds"))
            .findFirst()
            .orElse(-1);
    TimeColumn times = TimeColumn.of(heading, time, "time");
    table.expectNumbersOnlyIn(List.of(interval));
    table.forEachRow(
        row -> {
          String cell = row.text(interval);
          if (!TimeColumn.isNone(cell) && !(intervals.isEmpty() && TimeColumn.isUnit(cell))) {
            add(row, interval, stampIn(row, times));
          }
        });
  }

  /** One column that does not rise as times do, or Kubios's two: the time, then the interval. */
  private boolean readBare(Path file, String text) throws BadFileException {
    List<String> lines = Lines.first(text);
    if (lines.size() < 3
        || !lines.stream().limit(3).allMatch(line -> line.matches("[\\d.,;eE+\\h]+"))) {
      return false;
    }
    Table table =
        Table.ofNumbers(file, text.replaceAll("(?<=\\d) ++(?=\\d++[.,]|\\d++\\h*+(\\R|$))", "\t"));
    List<Row> first = table.firstRows(lines.size());
    int width = first.get(0).cells().size();
    double[] values =
        first.stream().mapToDouble(row -> DecimalMarks.parse(row.text(width - 1))).toArray();
    long falls = IntStream.range(1, values.length).filter(i -> values[i] <= values[i - 1]).count();
    boolean stages = Arrays.stream(values).allMatch(v -> v == Math.rint(v) && v <= LARGEST_SECONDS);
    if (width > 2 || stages || (width == 1 && 5 * falls < values.length)) {
      return false;
    }
    table.forEachRow(row -> add(row, width - 1, width == 1 ? Double.NaN : row.number(0, "time")));
    return width == 1 || keepsPace();
  }

  private void add(Row row, int column, double stamp) throws BadFileException {
    double interval = row.number(column, "interval");
    if (!(interval > 0)) {
      throw row.refuse(column, "interval", "is not above 0");
    }
    intervals.add(interval);
    stamps.add(stamp);
  }

  private double stampIn(Row row, TimeColumn times) {
    Optional<Clock> clock = Clock.parse(row.text(times.column()));
    if (clock.isEmpty()) {
      return times.lengthIn(row.text(times.column()));
    }
    double seconds = clock.get().seconds();
    if (stamps.isEmpty()) {
      start = LocalTime.MIDNIGHT.plusSeconds((long) seconds);
      return seconds;
    }
    double last = stamps.get(stamps.size() - 1);
    return last + Math.IEEEremainder(seconds - last, Moment.DAY_SECONDS);
  }

  /** Whether the stamps are seconds within a recording, and most follow their intervals. */
  private boolean keepsPace() {
    return !stamps.isEmpty()
        && stamps.get(stamps.size() - 1) <= Limits.MAX_SECONDS
        && mostStepsAreWithin(1.1, 0);
  }

  /** An interval may be the one before its row's beat, or the one after. */
  private boolean stampsAreExact() {
    return mostStepsAreWithin(EXACT_STAMP_SECONDS, 0) || mostStepsAreWithin(EXACT_STAMP_SECONDS, 1);
  }

  private boolean mostStepsAreWithin(double seconds, int back) {
    double scale = scale();
    long close =
        IntStream.range(1, stamps.size())
            .filter(
                i ->
                    Math.abs(stamps.get(i) - stamps.get(i - 1) - scale * intervals.get(i - back))
                        <= seconds)
            .count();
    return close >= 0.8 * (stamps.size() - 1);
  }

  private double scale() {
    long large = intervals.stream().filter(interval -> interval > LARGEST_SECONDS).count();
    return 2 * large > intervals.size() ? 1e-3 : 1;
  }

  /**
   * Polar Flow calls the intervals "duration". A cell with a separator was split by the wrong one.
   */
  private static int columnIn(List<String> heading) {
    if (heading.equals(List.of("duration", "offline"))) {
      return 0;
    }
    return IntStream.range(0, heading.size())
        .filter(i -> !heading.get(i).matches(".*[\\t;,].*"))
        .filter(i -> HEADING.matcher(EventColumns.spelling(heading.get(i))).matches())
        .findFirst()
        .orElse(-1);
  }
}
