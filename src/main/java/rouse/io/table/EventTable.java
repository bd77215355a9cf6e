package rouse.io.table;

import static rouse.io.table.EventColumns.ABSENT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.Limits;
import rouse.io.Text;
import rouse.io.events.Draft;
import rouse.io.events.ScoringFormat;
import rouse.study.Annotation;

/** Events as a table in the manner of BIDS: onset, duration, trial_type and the source's label. */
public final class EventTable {
  /** Stands above an MNE table whose labels Rouse has had to encode. */
  static final String ENCODED = "# Descriptions are percent-encoded.";

  private static final Pattern MNE_START =
      Pattern.compile("(?im)^\\W*orig_time\\h*:\\h*(\\d[^\\r\\n\",;\\t]*)");
  private static final Pattern REMLOGIC_DATE =
      Pattern.compile(
          "(?im)^[^:\\r\\n]{0,40}(?:record|enregistr|aufzeich)[^:\\r\\n]{0,40}:\\W{0,9}(\\d[\\w./-]*)");

  /** So many rows settle what the columns hold. */
  private static final int ROWS_LOOKED_AT = 5000;

  private EventTable() {}

  /** Reads a table of events under any heading that Rouse knows; empty if the text has none. */
  static Optional<ScoringFormat> read(String text, Draft draft) throws BadFileException {
    Path file = draft.file();
    Optional<Table> found = Table.under(file, text, EventColumns::isHeading, Limits.MAX_EVENTS);
    return found.isEmpty() ? Optional.empty() : Optional.of(read(found.get(), draft));
  }

  static ScoringFormat read(Table table, Draft draft) throws BadFileException {
    List<String> heading = table.heading();
    table.joinSurplusIf(row -> endsInFreeText(row, heading));
    List<Row> first = table.firstRows(ROWS_LOOKED_AT);
    EventColumns columns = columnsOf(table, first, draft.file());
    table.expectNumbersOnlyIn(List.of(columns.onset(), columns.duration(), columns.end()));
    ScoringFormat format = readTitle(table.title(), draft);
    if (!first.isEmpty() && first.get(0).text(columns.onset()).equals("[]")) {
      format = ScoringFormat.NOXTURNAL;
    }
    EventTimes times = new EventTimes(table, columns, first, format != ScoringFormat.TABLE, draft);
    List<List<String>> cells = times.firstRows().stream().map(Row::cells).toList();
    NamingColumn naming = NamingColumn.of(heading, cells, columns::mayName, times.spacing(), draft);
    refuseTwice(naming.names(), heading, draft.file());
    EventRows rows = new EventRows(table, columns, naming, times, draft);
    if (rows.areStages()) {
      draft.listsStages();
    } else if (!columns.hasLengths() && columns.onset() != ABSENT) {
      throw new BadFileException(draft.file(), "its heading has no duration column");
    }
    table.forEachRow(rows);
    rows.finish();
    return format;
  }

  private static ScoringFormat readTitle(String title, Draft draft) {
    String lowerCase = title.toLowerCase(Locale.ROOT);
    if (lowerCase.contains("remlogic")) {
      Matcher date = REMLOGIC_DATE.matcher(title);
      draft.rollsOverFrom(date.find() ? date.group(1) : "");
      return ScoringFormat.REMLOGIC;
    }
    if (lowerCase.contains("mne-annotations")) {
      Matcher start = MNE_START.matcher(title);
      if (start.find()) {
        draft.startsAt(start.group(1).strip());
      }
      return ScoringFormat.MNE;
    }
    return ScoringFormat.TABLE;
  }

  /** Writes tab-separated rows, which read back alike but for spaces around a label. */
  public static void write(List<Annotation> annotations, Appendable out) throws IOException {
    out.append("onset\tduration\ttrial_type\tlabel\n");
    for (Annotation annotation : annotations) {
      out.append(
          String.join(
              "\t",
              Decimals.seconds(annotation.onsetSeconds()),
              Decimals.seconds(annotation.durationSeconds()),
              annotation.type().id(),
              cell(annotation.label(), '\t')));
      out.append('\n');
    }
  }

  /** A number where a name belongs shows that a decimal comma has shifted the cells instead. */
  private static boolean endsInFreeText(Row row, List<String> heading) {
    return EventColumns.holdsFreeText(heading.get(heading.size() - 1))
        && IntStream.range(0, heading.size())
            .filter(column -> EventColumns.holdsFreeText(heading.get(column)))
            .noneMatch(column -> TimeColumn.isTime(row.text(column)));
  }

  private static EventColumns columnsOf(Table table, List<Row> first, Path file)
      throws BadFileException {
    List<String> heading = table.heading();
    EventColumns columns = EventColumns.in(heading);
    if (columns.onset() == ABSENT && columns.epoch() == ABSENT) {
      columns = columns.indexed(BareTable.counts(first.stream().map(row -> row.text(0)).toList()));
    }
    for (String name : heading) {
      if (!columns.hasLengths() && EventColumns.spelling(name).startsWith("duration")) {
        throw new BadFileException(
            file, "its column " + Text.quote(name) + " is not in s, ms, min or hours");
      }
    }
    if (columns.onset() == ABSENT && columns.hasLengths()) {
      throw new BadFileException(file, "its heading has no onset column in s, ms, min or hours");
    }
    refuseTwice(columns.onset(), heading, file);
    refuseTwice(columns.duration(), heading, file);
    return columns;
  }

  private static void refuseTwice(int column, List<String> heading, Path file)
      throws BadFileException {
    List<String> names = heading.stream().map(EventColumns::spelling).toList();
    if (column != ABSENT
        && !names.get(column).isEmpty()
        && Collections.frequency(names, names.get(column)) > 1) {
      throw new BadFileException(
          file, "its heading has the column " + Text.quote(heading.get(column)) + " twice");
    }
  }

  /** Quotes only where it must, unlike Commons CSV, so that plain tools can cut the columns. */
  static String cell(String label, char separator) {
    String text = SpreadsheetText.guard(Table.trim(label.replace('\0', ' ')));
    boolean plain =
        text.chars()
            .noneMatch(c -> c == separator || c == '\t' || c == '\n' || c == '\r' || c == '"');
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
