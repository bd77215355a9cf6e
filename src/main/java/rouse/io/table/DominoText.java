package rouse.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.EventName;
import rouse.io.Text;
import rouse.io.events.Draft;
import rouse.io.events.Moment;
import rouse.io.events.Moment.After;
import rouse.io.events.Moment.Clock;
import rouse.study.EventType;
import rouse.study.Hypnogram;

/** One analysis from Somnomedics Domino: keys and values, then epochs or events by the clock. */
final class DominoText {
  private static final int MOST_COLUMNS = 12;
  private static final Pattern KEY = Pattern.compile("(\\p{L}[\\p{L} ]{0,40}):(.*)");

  /** The hyphen that follows a time, and not one within a date. */
  private static final Pattern RANGE = Pattern.compile("([^:]*+:[^-]*+)-(.+)");

  /** A row's cells, of which the first is its time or its range of times. */
  private record Line(long number, List<String> cells) {
    boolean isEvent() {
      return RANGE.matcher(cells.get(0)).matches();
    }

    /** Without the time, and the rounded length that some analyses give after it. */
    List<String> texts() {
      boolean measured =
          isEvent() && cells.size() > 1 && !Double.isNaN(Decimals.parse(cells.get(1)));
      return cells.subList(measured ? 2 : 1, cells.size());
    }
  }

  private final Draft draft;
  private final List<Line> rows = new ArrayList<>();
  private String signal = "";
  private double epochSeconds = Hypnogram.EPOCH_SECONDS;

  DominoText(Draft draft) {
    this.draft = draft;
  }

  static boolean recognises(String text) {
    return Lines.first(text).stream()
        .anyMatch(line -> line.toLowerCase(Locale.ROOT).startsWith("signal id:"));
  }

  void read(String text) throws BadFileException {
    draft.rollsOverFrom("");
    Lines.forEach(
        text,
        draft,
        (number, line) -> {
          Matcher key = KEY.matcher(line);
          if (key.matches()) {
            setting(EventColumns.spelling(key.group(1)), Table.trim(key.group(2)));
          } else {
            rows.add(
                new Line(number, Arrays.stream(line.split("[;\t]", -1)).map(Table::trim).toList()));
          }
        });
    int named = namingColumn();
    for (Line row : rows) {
      add(row, named);
    }
  }

  private int namingColumn() throws BadFileException {
    List<List<String>> texts = rows.stream().map(Line::texts).toList();
    int width = texts.stream().mapToInt(List::size).max().orElse(0);
    if (width < 2
        || texts.stream().flatMap(List::stream).noneMatch(text -> text.matches("\\p{L}{2}.*"))) {
      return 0;
    }
    NamingColumn.Spacing spacing =
        rows.stream().anyMatch(Line::isEvent)
            ? NamingColumn.Spacing.SCATTERED
            : NamingColumn.Spacing.UNBROKEN;
    List<String> heading = Collections.nCopies(Math.min(width, MOST_COLUMNS), "");
    return NamingColumn.of(heading, texts, column -> true, spacing, draft).names();
  }

  private void setting(String key, String value) throws BadFileException {
    switch (key) {
      case "signalid" -> signal = value.toLowerCase(Locale.ROOT);
      case "starttime" -> draft.startsAt(value);
      case "rate" -> {
        epochSeconds = Draft.seconds(value.replaceFirst("(?i)\\h?s$", ""));
        if (!(epochSeconds > 0)) {
          throw new BadFileException(
              draft.file(), "its rate " + Text.quote(value) + " is not an epoch's length in s");
        }
      }
      case "signaltype" -> {
        if (value.equalsIgnoreCase("Analog")) {
          throw new BadFileException(draft.file(), "is a trend from Domino, not a scoring");
        }
      }
      default -> {}
    }
  }

  /** The number in the middle of an event's row is rounded, so its end is used. */
  private void add(Line row, int named) throws BadFileException {
    long number = row.number;
    String times = row.cells.get(0);
    Matcher range = RANGE.matcher(times);
    boolean event = range.matches();
    Clock onset = clock(event ? range.group(1) : times);
    Moment end = event ? clock(range.group(2)) : new After(epochSeconds);
    String label = named >= 0 && named < row.texts().size() ? row.texts().get(named) : "";
    if (onset == null || end == null) {
      draft.skip(number, Text.quote(times) + " is not a time");
    } else if (label.isEmpty()) {
      draft.skip(number, "the event has no name");
    } else {
      draft.add(number, onset, end, name(label, event), "", "");
    }
  }

  private @Nullable Clock clock(String text) {
    Optional<Clock> clock = Clock.parse(Table.trim(text));
    return clock.filter(time -> draft.faultOf(time).isEmpty()).orElse(null);
  }

  /** Labels follow the program's language, but the signal's name tells what the file is of. */
  private EventName name(String label, boolean event) {
    if (!event && signal.contains("profil")) {
      return draft.labels().stageNamed(label);
    }
    EventName name = draft.labels().named(label);
    boolean arousal =
        name.type() == EventType.OTHER
            && signal.startsWith("korrelationma")
            && label.toLowerCase(Locale.ROOT).contains("arousal");
    return arousal ? new EventName(EventType.AROUSAL, label) : name;
  }
}
