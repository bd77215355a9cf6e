package rouse.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.events.Draft;
import rouse.io.events.LabelMap;
import rouse.io.events.Moment;

/** An event table without a heading, whose columns are told from their values. */
final class BareTable {
  private static final int MOST_TITLE_LINES = 5;
  private static final int MOST_COLUMNS = 12;
  private static final int LARGEST_STAGE_NUMBER = 10;

  private BareTable() {}

  /** The table under a made-up heading, with a warning that gives it; empty if it is none. */
  static Optional<Table> in(String text, Draft draft) throws BadFileException {
    List<String> lines = Table.firstLines(text);
    for (int first = 0, titles = 0; first < lines.size() && titles <= MOST_TITLE_LINES; first++) {
      if (lines.get(first).isBlank() || lines.get(first).startsWith("#")) {
        continue;
      }
      titles++;
      for (char separator : Table.SEPARATORS) {
        List<String> cells = Table.cellsOf(lines.get(first), separator);
        if (cells.size() < 2
            || cells.size() > MOST_COLUMNS
            || cells.get(0).isEmpty()
            || cells.stream().noneMatch(TimeColumn::isTime)) {
          continue;
        }
        List<List<String>> rows =
            lines.stream()
                .skip(first)
                .filter(line -> !line.startsWith("#"))
                .map(line -> Table.cellsOf(line, separator))
                .filter(row -> !row.isEmpty())
                .toList();
        List<String> heading = headingOf(rows, cells.size());
        // A heading that Rouse does not know may give other units, so only an index may have one.
        boolean headed =
            first > 0
                && !lines.get(first - 1).startsWith("#")
                && Table.cellsOf(lines.get(first - 1), separator).size() == cells.size();
        if (heading.contains("epoch") || (heading.contains("onset") && !headed)) {
          draft
              .warnings()
              .add(
                  "The table has no heading that Rouse knows; its columns are read as "
                      + String.join(
                          ", ", heading.stream().map(n -> n.isEmpty() ? "text" : n).toList())
                      + ". If that is wrong, add a heading.");
          return Optional.of(Table.headed(draft.file(), text, first, heading, separator));
        }
        if (headed || !heading.isEmpty()) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /** Empty if the rows are not those of events. */
  private static List<String> headingOf(List<List<String>> rows, int width) {
    List<String> heading = new ArrayList<>(Collections.nCopies(width, ""));
    List<Integer> timed = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      List<String> cells = cells(rows, column);
      if (cells.stream().allMatch(cell -> TimeColumn.isTime(cell) || TimeColumn.isNone(cell))
          && cells.stream().anyMatch(TimeColumn::isTime)) {
        timed.add(column);
      }
    }
    if (timed.size() == width) {
      if (!cells(rows, width - 1).stream().allMatch(BareTable::isStageNumber)) {
        return List.of();
      }
      heading.set(timed.remove(width - 1), "stage");
    }
    if (!timed.isEmpty() && rows.size() > 1 && counts(cells(rows, timed.get(0)))) {
      heading.set(timed.remove(0), timed.isEmpty() ? "epoch" : "number");
    }
    if (!timed.isEmpty()) {
      double[] onsets = seconds(cells(rows, timed.get(0)));
      // Stage numbers beside other codes are not times.
      if (heading.contains("stage") && Arrays.stream(onsets).distinct().count() < onsets.length) {
        return List.of();
      }
      heading.set(timed.get(0), "onset");
      for (int column : timed.subList(1, Math.min(timed.size(), 3))) {
        String name = areEnds(cells(rows, timed.get(0)), cells(rows, column)) ? "end" : "duration";
        heading.set(column, heading.contains(name) ? "number" : name);
      }
    }
    return heading;
  }

  /** Whether the cells number the rows. */
  static boolean counts(List<String> cells) {
    return !cells.isEmpty()
        && LabelMap.isNumber(cells.get(0))
        && IntStream.range(0, cells.size())
            .allMatch(i -> Decimals.parse(cells.get(i)) == Decimals.parse(cells.get(0)) + i);
  }

  /** An end never comes before its onset, but for midnight; a duration soon does. */
  private static boolean areEnds(List<String> onsets, List<String> others) {
    double[] from = seconds(onsets);
    double[] to = seconds(others);
    boolean byClock = onsets.get(0).contains(":");
    if (byClock != others.get(0).contains(":")) {
      return false;
    }
    long later = IntStream.range(0, from.length).filter(i -> to[i] >= from[i]).count();
    return later >= from.length - (byClock && from.length > 2 ? 1 : 0)
        && (from.length == 1 || Arrays.stream(to).distinct().count() > 1);
  }

  private static double[] seconds(List<String> cells) {
    TimeColumn column = new TimeColumn(0, "time", "");
    return cells.stream()
        .mapToDouble(
            cell ->
                Moment.Clock.parse(cell)
                    .map(Moment.Clock::seconds)
                    .orElseGet(() -> column.lengthIn(cell)))
        .toArray();
  }

  private static boolean isStageNumber(String cell) {
    return LabelMap.isNumber(cell) && Math.abs(Decimals.parse(cell)) <= LARGEST_STAGE_NUMBER;
  }

  private static List<String> cells(List<List<String>> rows, int column) {
    return rows.stream().map(row -> column < row.size() ? row.get(column) : "").toList();
  }
}
