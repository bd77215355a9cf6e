package rouse.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rouse.io.EventLabels;
import rouse.study.EventType;

/** Puts tabs between the cells of an event table that has only spaces there. */
final class SpacedText {
  private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}+");

  /**
   * A quoted text, or a word with what belongs to it: its date, AM or PM, or a unit in brackets.
   */
  private static final Pattern CELL =
      Pattern.compile(
          "\"[^\"]*+\"|(?:\\d{1,4}[./-]\\d\\d?[./-]\\d{1,4} (?=\\d\\d?:))?\\H++"
              + "(?: [AaPp][Mm]\\b| [(\\[]\\H*[)\\]])?");

  private final EventLabels labels = new EventLabels();
  private List<String> heading = List.of();

  private SpacedText() {}

  /** Line for line, so that a refusal names the right one. */
  static String withTabs(String text) {
    SpacedText table = new SpacedText();
    boolean headed =
        Table.firstLines(text).stream().anyMatch(line -> !headingIn(line.strip()).isEmpty());
    StringBuilder tabbed = new StringBuilder();
    text.lines()
        .map(String::strip)
        .forEach(
            line ->
                tabbed
                    .append(String.join("\t", headed ? table.underHeading(line) : bare(line)))
                    .append('\n'));
    return tabbed.toString();
  }

  private List<String> underHeading(String line) {
    if (heading.isEmpty()) {
      heading = headingIn(line);
      return heading.isEmpty() ? List.of(line) : heading;
    }
    List<String> aligned = List.of(WIDE_GAP.split(line, -1));
    if (aligned.size() == heading.size() || line.startsWith("#")) {
      return aligned;
    }
    List<String> cells = cellsOf(line);
    int named =
        IntStream.range(0, heading.size())
            .boxed()
            .min(Comparator.comparingInt(column -> EventColumns.rankAsName(heading.get(column))))
            .orElse(0);
    int end = named + 1 + cells.size() - heading.size();
    if (end <= named + 1) {
      return cells;
    }
    List<String> fewer = joined(cells, named, end);
    // A number in a name that is not known is more likely the cell of another column.
    boolean plausible =
        cells.subList(named, end).stream().noneMatch(TimeColumn::isTime)
            || labels.typeOf(fewer.get(named)) != EventType.OTHER;
    return plausible ? fewer : cells;
  }

  /** The times come first, and the rest is the label. */
  private static List<String> bare(String line) {
    List<String> cells = cellsOf(line);
    int times =
        (int) cells.stream().takeWhile(c -> TimeColumn.isTime(c) || TimeColumn.isNone(c)).count();
    return joined(cells, times, cells.size());
  }

  private static List<String> headingIn(String line) {
    String names = line.replaceFirst("^#\\h*", "");
    List<String> aligned = List.of(WIDE_GAP.split(names, -1));
    if (EventColumns.isHeading(aligned)) {
      return aligned;
    }
    List<String> words = new ArrayList<>();
    for (String word : cellsOf(names)) {
      String before = words.isEmpty() ? "" : words.get(words.size() - 1);
      if ((before + " " + word)
          .matches("(?i)(start|end|stop) time.*|sleep stage|event (type|name)")) {
        words.set(words.size() - 1, before + " " + word);
      } else {
        words.add(word);
      }
    }
    return EventColumns.isHeading(words) ? words : List.of();
  }

  private static List<String> cellsOf(String line) {
    return CELL.matcher(line).results().map(cell -> cell.group()).toList();
  }

  private static List<String> joined(List<String> cells, int from, int to) {
    if (to - from < 2) {
      return cells;
    }
    List<String> fewer = new ArrayList<>(cells.subList(0, from));
    fewer.add(String.join(" ", cells.subList(from, to)));
    fewer.addAll(cells.subList(to, cells.size()));
    return fewer;
  }
}
