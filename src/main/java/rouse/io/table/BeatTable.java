package rouse.io.table;

import static rouse.io.events.Moment.DAY_SECONDS;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.Limits;
import rouse.io.Text;
import rouse.io.events.Moment.Clock;
import rouse.study.BeatTrain;
import rouse.study.Channel;
import rouse.study.ChannelKind;
import rouse.study.Recording;

/**
 * A table of beat times, with or without their labels, or of RR intervals, as a recording of one
 * lead.
 */
public final class BeatTable {
  private static final Pattern TIME =
      Pattern.compile("((r|beat|peak|rpeak)?times?|t)(s|secs?|seconds|ms)?|seconds");
  private static final Pattern LABEL = Pattern.compile("beat|(beat)?(label|type)|symbol");

  /**
   * Sinus beats in PhysioNet's codes; a bundle branch block does not change their timing. Its rare
   * "n", an escape beat, is far more often an N in lower case.
   */
  private static final Pattern NORMAL = Pattern.compile("[LRB.]?|(?i:n|normal)");

  /** PhysioNet's codes for what is not a beat: rhythm changes, noise, waves and comments. */
  private static final Pattern NO_BEAT = Pattern.compile("[\\[\\]()!xptu`'^|~+sT*D=\"@]");

  private static final double SHORTEST_USUAL_SECONDS = 0.2;
  private static final double LONGEST_USUAL_SECONDS = 3;

  private final DoubleStream.Builder times = DoubleStream.builder();
  private final BitSet ectopic = new BitSet();
  private TimeColumn timing = new TimeColumn(0, "time", "");
  private @Nullable LocalTime start;
  private int count;
  private int repeated;
  private double latest = Double.NEGATIVE_INFINITY;

  private BeatTable() {}

  /**
   * Reads the column {@code time_s} and, if it is there, {@code beat}; or one column of times with
   * no heading; or RR intervals. Empty if the file is none of these.
   */
  public static Optional<Recording> open(Path file) throws IOException {
    List<String> warnings = new ArrayList<>();
    String text = Text.read(file, warnings);
    BeatTable beats = new BeatTable();
    Optional<RrIntervals> intervals = RrIntervals.in(file, text);
    if (intervals.isPresent()) {
      for (double seconds : intervals.get().beats(warnings)) {
        beats.add(seconds, false);
      }
      beats.start = intervals.get().start();
      Limits.checkDuration(file, beats.latest);
      return Optional.of(beats.toRecording(file, warnings));
    }
    Optional<Table> headed = Table.under(file, text, BeatTable::namesTimes, Table.MAX_ROWS);
    if (headed.isPresent()) {
      beats.read(headed.get(), warnings);
    } else if (isBareColumn(text)) {
      Table.ofNumbers(file, text).forEachRow(row -> beats.add(row, ""));
    } else {
      return Optional.empty();
    }
    return Optional.of(beats.toRecording(file, warnings));
  }

  static boolean namesTimes(List<String> heading) {
    return column(heading, TIME) >= 0;
  }

  private static boolean isBareColumn(String text) {
    return text.lines()
        .map(Table::trim)
        .filter(line -> !line.isEmpty())
        .limit(2)
        .noneMatch(line -> Double.isNaN(Decimals.parse(line)));
  }

  private void read(Table table, List<String> warnings) throws BadFileException {
    List<String> heading = table.heading();
    int time = column(heading, TIME);
    int label = column(heading, LABEL);
    for (int i = 0; i < heading.size(); i++) {
      if (i != time && i != label && !heading.get(i).isEmpty()) {
        warnings.add(
            "Each row is taken for a heartbeat; the column "
                + Text.quote(heading.get(i))
                + " is not used.");
        break;
      }
    }
    table.expectNumbersOnlyIn(List.of(time));
    timing = TimeColumn.of(heading, time, "time");
    table.forEachRow(
        row -> {
          if (count == 0
              && row.text(time).matches("\\W*\\p{L}+\\W*")
              && TimeColumn.isUnit(row.text(time))) {
            timing = timing.inUnitOf(row);
          } else {
            add(row, row.text(label));
          }
        });
  }

  private void add(Row row, String label) throws BadFileException {
    int column = timing.column();
    if (NO_BEAT.matcher(label).matches()) {
      return;
    }
    if (!Double.isNaN(Decimals.parse(label))) {
      throw row.refuse("a beat's label must be a letter such as N or V, not " + Text.quote(label));
    }
    Optional<Clock> clock = Clock.parse(row.text(column));
    if (count > 0 && clock.isPresent() != (start != null)) {
      throw row.refuse(
          column,
          "time",
          clock.isPresent()
              ? "is a clock time among seconds"
              : "is not a clock time like those before");
    }
    double seconds = clock.isPresent() ? sinceStart(clock.get()) : timing.seconds(row);
    if (seconds < 0 || seconds > Limits.MAX_SECONDS) {
      throw row.refuse(column, "time", "is not in seconds from the start of the recording");
    }
    if (seconds < latest) {
      throw row.refuse(
          column,
          "time",
          "is earlier than the one before; give the beats' times in order, or intervals under rr_ms");
    }
    add(seconds, !NORMAL.matcher(label).matches());
  }

  private void add(double seconds, boolean isEctopic) {
    if (seconds == latest) {
      repeated++;
      return;
    }
    ectopic.set(count++, isEctopic);
    times.add(seconds);
    latest = seconds;
  }

  /** The recording starts with the first beat's minute, so that times elapsed from 0:00:00 hold. */
  private double sinceStart(Clock clock) {
    if (start == null) {
      start = LocalTime.MIDNIGHT.plusMinutes((long) (clock.seconds() / 60));
    }
    double seconds = clock.seconds() - start.toSecondOfDay();
    double days =
        count == 0
            ? -Math.floor(seconds / DAY_SECONDS)
            : Math.rint((latest - seconds) / DAY_SECONDS);
    return Math.rint((seconds + days * DAY_SECONDS) * 1e6) / 1e6;
  }

  private Recording toRecording(Path file, List<String> warnings) throws BadFileException {
    if (count < 2) {
      throw new BadFileException(file, "lists fewer than two beats");
    }
    double[] seconds = times.build().toArray();
    double[] intervals = new double[count - 1];
    Arrays.setAll(intervals, i -> seconds[i + 1] - seconds[i]);
    Arrays.sort(intervals);
    double usual = intervals[(intervals.length - 1) / 2];
    if (usual < SHORTEST_USUAL_SECONDS || usual > LONGEST_USUAL_SECONDS) {
      throw new BadFileException(
          file,
          "its times are typically "
              + Decimals.significant(usual, 3)
              + " apart, so they are not heartbeats in seconds");
    }
    if (repeated > 0) {
      warnings.add("Beats listed twice, and counted once: " + repeated + ".");
    }
    BeatTrain train = new BeatTrain(seconds, ectopic);
    Channel lead = new Channel("Beats", ChannelKind.ECG, "", -2, 2, train);
    return new Recording(
        null, start, train.durationSeconds(), List.of(lead), List.of(), warnings, () -> {});
  }

  /** A cell that still holds a separator was split by the wrong one. */
  private static int column(List<String> heading, Pattern name) {
    return IntStream.range(0, heading.size())
        .filter(i -> !heading.get(i).matches(".*[\\t;,].*"))
        .filter(i -> name.matcher(EventColumns.spelling(heading.get(i))).matches())
        .findFirst()
        .orElse(-1);
  }
}
