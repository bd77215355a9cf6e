package rouse.io.table;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.io.Decimals;

/**
 * A table with the columns {@code recording}, {@code scoring}, {@code subject} and {@code fold}.
 */
public final class CohortTable {
  /** The fold of every entry of a table that has none. */
  public static final int NO_FOLD = 0;

  /**
   * One row.
   *
   * @param scoring the recording itself if the row names none
   * @param person the subject, or the recording's path if the row names none
   */
  public record Entry(Path recording, Path scoring, String person, int fold) {}

  private final Path file;
  private final List<String> heading;
  private final String source;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Path> recordings = new HashSet<>();
  private final Map<String, Integer> foldOfPerson = new HashMap<>();

  private CohortTable(Path file, List<String> heading) {
    this.file = file;
    this.heading = lowerCase(heading);
    source = this.heading.contains("recording") ? "recording" : "table";
  }

  /** At least one entry. Paths in the table count from its own folder. */
  public static List<Entry> read(Path file) throws IOException {
    Table table =
        Table.under(
                file,
                cells ->
                    lowerCase(cells).contains("recording") && lowerCase(cells).contains("scoring"),
                new ArrayList<>())
            .orElseThrow(
                () ->
                    new BadFileException(
                        file, "is not a cohort table: it needs the columns recording and scoring"));
    return entriesOf(file, table);
  }

  /**
   * The entries of a cohort that has the column {@code table} in place of a recording and its
   * scoring, each a {@link MeasureTable}. Empty for any other file.
   */
  @Internal
  public static List<Entry> readTables(Path file) throws IOException {
    Optional<Table> table =
        Table.under(
            file,
            cells -> lowerCase(cells).contains("table") && !lowerCase(cells).contains("recording"),
            new ArrayList<>());
    return table.isPresent() ? entriesOf(file, table.get()) : List.of();
  }

  private static List<Entry> entriesOf(Path file, Table table) throws BadFileException {
    CohortTable cohort = new CohortTable(file, table.heading());
    table.forEachRow(cohort::add);
    if (cohort.entries.isEmpty()) {
      throw new BadFileException(file, "lists no recordings");
    }
    return List.copyOf(cohort.entries);
  }

  private void add(Row row) throws BadFileException {
    Path recording = path(row, source);
    if (!recordings.add(recording.toAbsolutePath().normalize())) {
      throw row.refuse(heading.indexOf(source), source, "is listed twice");
    }
    Path scoring = cell(row, "scoring").isEmpty() ? recording : path(row, "scoring");
    String person = cell(row, "subject").isEmpty() ? recording.toString() : cell(row, "subject");
    int fold = fold(row);
    if (!entries.isEmpty() && (fold == NO_FOLD) != (entries.get(0).fold() == NO_FOLD)) {
      throw row.refuse("some rows have a fold and others have none");
    }
    if (foldOfPerson.computeIfAbsent(person, first -> fold) != fold) {
      throw row.refuse(heading.indexOf("subject"), "subject", "is in more than one fold");
    }
    entries.add(new Entry(recording, scoring, person, fold));
  }

  private int fold(Row row) throws BadFileException {
    // A column with gaps comes out of pandas as 1.0, 2.0.
    String text = cell(row, "fold").replaceFirst("(?<=\\d)[.,]0+$", "");
    if (text.isEmpty()) {
      return NO_FOLD;
    }
    double fold = Decimals.parse(text);
    if (!(fold >= 1 && fold < 1e6 && fold == Math.rint(fold))) {
      throw row.refuse(heading.indexOf("fold"), "fold", "is not a whole number from 1");
    }
    return (int) fold;
  }

  private Path path(Row row, String column) throws BadFileException {
    if (cell(row, column).isEmpty()) {
      throw row.refuse("the " + column + " is empty");
    }
    try {
      return TypedPaths.beside(file, cell(row, column));
    } catch (InvalidPathException invalid) {
      throw row.refuse(heading.indexOf(column), column, "is not a file name");
    }
  }

  private String cell(Row row, String column) {
    String text = row.text(heading.indexOf(column));
    return text.equalsIgnoreCase("n/a") ? "" : text;
  }

  private static List<String> lowerCase(List<String> cells) {
    return cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
  }
}
