package rouse.io.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.Limits;
import rouse.io.Text;

/**
 * The one reader of text tables. It settles the encoding, the separator and the decimal mark, and
 * passes over titles, comments, empty rows and stray spaces.
 */
final class Table {
  static final List<Character> SEPARATORS = List.of('\t', ';', ',');
  private static final int MAX_TITLE_LINES = 500;
  private static final int MAX_TITLE_LENGTH = 200_000;
  static final int MAX_ROWS = 4_000_000;

  /** What is not taken for a heading, so that a spoilt first value is refused and not skipped. */
  private static final Pattern VALUES =
      Pattern.compile(
          String.join(
              "|",
              "(?=.*\\p{Nd})(?!#)[\\P{L}e]*+", // digits and no word
              "[\"\\s]*+[+-]?\\.?\\d\\S*+\\s*+", // 0.5x
              "\\p{L}++\\s*+[+-]?\\d++[.,]\\d++", // about 0.5
              "\\W*+(nan?|n/a|null|inf|infinity)\\W*+",
              "\"?#\\S+[!?]\"?"), // #DIV/0!
          Pattern.CASE_INSENSITIVE);

  private final Path file;
  private final List<String> heading;
  private final String text;
  private final int bodyStart;
  private final int linesBeforeBody;
  private final CSVFormat format;
  private List<Integer> numberColumns = List.of();
  private @Nullable DecimalMarks marks;
  private Predicate<Row> endsInFreeText = row -> false;

  /** Takes one row; it may refuse it with {@link Row#refuse}. */
  @FunctionalInterface
  interface RowReader {
    void read(Row row) throws BadFileException;
  }

  private Table(
      Path file,
      String text,
      int linesBeforeBody,
      List<String> heading,
      char separator,
      int mostRows)
      throws BadFileException {
    this.file = file;
    this.heading = heading;
    this.text = text;
    this.bodyStart = afterLines(text, linesBeforeBody);
    this.linesBeforeBody = linesBeforeBody;
    Text.checkLines(file, text, bodyStart, mostRows);
    CSVFormat quoted = format(separator);
    // Many programs write tab-separated text without quoting, so there a quote can be just a quote.
    boolean plain = separator == '\t' && bodyHas('"') && !parses(quoted);
    this.format = plain ? quoted.builder().setQuote(null).get() : quoted;
  }

  /** The table under the first line that passes for its heading; empty if none does. */
  static Optional<Table> under(Path file, Predicate<List<String>> isHeading, List<String> warnings)
      throws IOException {
    return under(file, Text.read(file, warnings), isHeading, MAX_ROWS);
  }

  static Optional<Table> under(
      Path file, String text, Predicate<List<String>> isHeading, int mostRows)
      throws BadFileException {
    List<String> lines = firstLines(text);
    for (int i = 0; i < lines.size(); i++) {
      // A whole line can pass for one name, as "beat,time_s" does, so the most cells win.
      List<String> heading = List.of();
      char separator = ',';
      for (char candidate : SEPARATORS) {
        List<String> cells = cellsOf(lines.get(i), candidate);
        if (cells.size() > heading.size() && isHeading.test(cells)) {
          heading = cells;
          separator = candidate;
        }
      }
      if (!heading.isEmpty()) {
        return Optional.of(new Table(file, text, i + 1, heading, separator, mostRows));
      }
    }
    return Optional.empty();
  }

  /** A table that begins after so many lines, under a heading that it does not have itself. */
  static Table headed(Path file, String text, int linesBefore, List<String> heading, char separator)
      throws BadFileException {
    return new Table(file, text, linesBefore, heading, separator, Limits.MAX_EVENTS);
  }

  /** A table that begins at its first line of numbers, under any heading or none. */
  static Table ofNumbers(Path file) throws IOException {
    return ofNumbers(file, Text.read(file, new ArrayList<>()));
  }

  static Table ofNumbers(Path file, String text) throws BadFileException {
    List<String> lines = firstLines(text);
    String above = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (VALUES.matcher(line).matches()) {
        return new Table(file, text, i, List.of(), separatorOfNumbers(line, above), MAX_ROWS);
      }
      above = line.isBlank() ? above : line;
    }
    throw new BadFileException(file, "holds no column of numbers");
  }

  List<String> heading() {
    return heading;
  }

  /** The lines down to the heading. */
  String title() {
    return text.substring(0, bodyStart);
  }

  /** Says that all other columns are text, so that a label like "1,5" tells nothing of numbers. */
  void expectNumbersOnlyIn(List<Integer> columns) {
    numberColumns = columns;
  }

  /** Says in which rows surplus cells are the rest of the last, a text with the separator in it. */
  void joinSurplusIf(Predicate<Row> endsInFreeText) {
    this.endsInFreeText = endsInFreeText;
  }

  List<Row> firstRows(int most) throws BadFileException {
    List<Row> rows = new ArrayList<>();
    read(rows::add, () -> rows.size() < most);
    return rows;
  }

  void forEachRow(RowReader reader) throws BadFileException {
    read(reader, () -> true);
  }

  private void read(RowReader reader, BooleanSupplier goOn) throws BadFileException {
    long line = linesBeforeBody + 1L;
    try (CSVParser parser = parser(format)) {
      for (Iterator<CSVRecord> records = parser.iterator();
          goOn.getAsBoolean() && records.hasNext(); ) {
        Row row = new Row(this, line, cellsOf(records.next()));
        line = linesBeforeBody + parser.getCurrentLineNumber() + 1;
        if (!heading.isEmpty() && row.cells().size() > heading.size() && !row.isComment()) {
          row = withSurplusJoined(row);
        }
        if (!row.cells().isEmpty() && !row.isComment()) {
          reader.read(row);
        }
      }
    } catch (BadFileException refusal) {
      throw refusal;
    } catch (IOException | UncheckedIOException malformed) {
      throw refuse(line, "a quoted cell does not end in a quote");
    }
  }

  private Row withSurplusJoined(Row row) throws BadFileException {
    if (!endsInFreeText.test(row)) {
      throw row.refuse(
          "it has more cells than the heading; a cell that holds the separator needs quotes");
    }
    int last = heading.size() - 1;
    List<String> cells = new ArrayList<>(row.cells().subList(0, last));
    String between = format.getDelimiterString().strip() + " ";
    cells.add(String.join(between, row.cells().subList(last, row.cells().size())));
    return new Row(this, row.line(), cells);
  }

  BadFileException refuse(long line, String cause) {
    return new BadFileException(file, "line " + line + ": " + cause);
  }

  /** Takes a pass over the table, so it is worked out only when a number is in doubt. */
  DecimalMarks marks() throws BadFileException {
    if (marks == null) {
      DecimalMarks seen = new DecimalMarks(format.getDelimiterString().equals(";"));
      if (bodyHas(',')) {
        forEachRow(
            row -> {
              List<String> cells =
                  numberColumns.isEmpty()
                      ? row.cells()
                      : numberColumns.stream().map(row::text).toList();
              cells.forEach(seen::learnFrom);
            });
      }
      marks = seen;
    }
    return marks;
  }

  /** The lines in which a table may begin. */
  static List<String> firstLines(String text) {
    int end = Math.min(text.length(), MAX_TITLE_LENGTH);
    return text.substring(0, end).lines().limit(MAX_TITLE_LINES).toList();
  }

  private boolean bodyHas(char mark) {
    return text.indexOf(mark, bodyStart) >= 0;
  }

  private CSVParser parser(CSVFormat dialect) throws IOException {
    Reader body = new StringReader(text);
    long unused = body.skip(bodyStart);
    return CSVParser.parse(body, dialect);
  }

  /** Among numbers a comma is a decimal mark, unless the line or its heading shows otherwise. */
  private static char separatorOfNumbers(String line, String above) {
    if (line.contains(";")) {
      return ';';
    }
    int cells = cellsOf(line, ',').size();
    boolean commas =
        line.startsWith(",")
            || line.strip().endsWith(",")
            || (cells > 1 && cellsOf(above, ',').size() == cells && !above.contains(", "))
            || (cells > 1 && Double.isNaN(DecimalMarks.parse(line.strip())));
    return commas && !line.contains("\t") ? ',' : '\t';
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private boolean parses(CSVFormat dialect) {
    try (CSVParser parser = parser(dialect)) {
      parser.forEach(record -> {});
      return true;
    } catch (IOException | UncheckedIOException malformed) {
      return false;
    }
  }

  static List<String> cellsOf(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      Iterator<CSVRecord> records = parser.iterator();
      return records.hasNext() ? cellsOf(records.next()) : List.of();
    } catch (IOException | UncheckedIOException malformed) {
      return List.of();
    }
  }

  /** Without the empty cells that a spreadsheet leaves at the end of a row. */
  private static List<String> cellsOf(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      cells.add(trim(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Also takes off the no-break and zero-width spaces that come with pasted text. */
  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  private static int afterLines(String text, int count) {
    int at = 0;
    for (String line : text.lines().limit(count).toList()) {
      at += line.length();
      at += text.startsWith("\r\n", at) ? 2 : 1;
    }
    return Math.min(at, text.length());
  }
}
