package rouse.io.table;

import static rouse.io.table.EventColumns.ABSENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.EventLabels;
import rouse.io.Text;
import rouse.io.events.Doubt;
import rouse.io.events.Draft;
import rouse.study.EventType;

/**
 * Which column of a table names the events. The values decide, and the headings only weigh in: a
 * stage beside an event says where it lies, and a name counts before its category.
 *
 * @param names {@link EventColumns#ABSENT} if the rows are events that no column names
 * @param category a column that may complete a name, as "Apnea" does "Central"
 * @param stages a column of stages beside the names, for rows that have none
 */
record NamingColumn(int names, int category, int stages) {
  /** The label of events that no column names. */
  static final String UNNAMED = "Unnamed event";

  /** How a table's rows lie in time. */
  enum Spacing {
    /** Most begin where the one before ends, as stages do. */
    UNBROKEN,
    /** They have gaps, but last as long as stages could, or have no length. */
    WHOLE_EPOCHS,
    /** Only events lie so. */
    SCATTERED
  }

  /** How many of a column's cells are of each sort. */
  private record Tally(
      int column, String heading, int words, int numbers, int stages, int events, int types) {
    int known() {
      return stages + events;
    }

    boolean isHeaded() {
      return EventColumns.rankAsName(heading) < EventColumns.UNRANKED;
    }

    /** Stages, and hardly anything else; an artefact may stand among them. */
    boolean isOfStages() {
      return EventColumns.namesStages(heading)
          ? 2 * events <= words && words + numbers > 0
          : events == 0
              && stages > 0
              && 5 * stages >= 4 * words
              && !EventColumns.namesEvents(heading);
    }

    /** A category is often known where its names are not, so a name weighs more. */
    int weight() {
      return known() * (EventColumns.namesEvents(heading) ? 3 : 1);
    }
  }

  private static final Comparator<Tally> BEST_FIRST =
      Comparator.<Tally>comparingInt(tally -> -tally.weight())
          .thenComparingInt(tally -> -tally.types)
          .thenComparing(tally -> tally.words == 0)
          .thenComparingInt(tally -> EventColumns.rankAsName(tally.heading));

  /**
   * Chooses among the columns that do not tell when or where.
   *
   * @param heading empty texts for a table that has none
   * @param rows the first of the table, as cells
   */
  static NamingColumn of(
      List<String> heading,
      List<List<String>> rows,
      IntPredicate isFree,
      Spacing spacing,
      Draft draft)
      throws BadFileException {
    List<Tally> tallies =
        IntStream.range(0, heading.size())
            .filter(isFree)
            .mapToObj(column -> tally(column, heading.get(column), rows, draft.labels()))
            .sorted(BEST_FIRST)
            .toList();
    List<Tally> staging = tallies.stream().filter(Tally::isOfStages).toList();
    List<Tally> naming =
        tallies.stream()
            .filter(tally -> !tally.isOfStages())
            .filter(tally -> tally.words > 0 || tally.isHeaded())
            .toList();
    Tally best = chosen(heading, tallies, draft).orElse(null);
    if (best == null) {
      best = best(naming, staging, rows, spacing);
      if (best == null && staging.isEmpty()) {
        throw new BadFileException(draft.file(), "its heading has no trial_type column");
      }
      if (best == null) {
        draft
            .warnings()
            .add(
                "The rows are not epochs, so "
                    + Text.quote(nameOf(staging.get(0)))
                    + " only says where they lie, and no column names them. If they are stages, give"
                    + " --label-column.");
        return new NamingColumn(ABSENT, ABSENT, ABSENT);
      }
      explain(best, best.isOfStages() ? staging : naming, rows, draft);
    }
    int names = best.column;
    return new NamingColumn(
        names,
        firstOther(naming.stream().filter(t -> EventColumns.namesCategories(t.heading)), names),
        best.isOfStages() ? ABSENT : firstOther(staging.stream(), names));
  }

  private static Optional<Tally> chosen(List<String> heading, List<Tally> tallies, Draft draft)
      throws BadFileException {
    String wanted = draft.layout().labelColumn();
    Optional<Tally> chosen =
        tallies.stream()
            .filter(t -> wanted.equalsIgnoreCase(nameOf(t)) || wanted.equals("" + (t.column + 1)))
            .findFirst();
    if (chosen.isEmpty() && !wanted.isEmpty()) {
      throw new BadFileException(
          draft.file(),
          "has no column "
              + Text.quote(wanted)
              + " to name the events; among its "
              + heading.size()
              + " columns there is "
              + quoted(tallies));
    }
    return chosen;
  }

  private static @Nullable Tally best(
      List<Tally> naming, List<Tally> staging, List<List<String>> rows, Spacing spacing) {
    for (Tally tally : naming) {
      if (EventColumns.rankAsName(tally.heading) == 0
          && rows.stream().allMatch(row -> isTypeId(cell(row, tally.column)))) {
        return tally;
      }
    }
    // A remark that happens to be a label must not outweigh a column that is headed as the names.
    boolean anyHeaded = naming.stream().anyMatch(tally -> tally.isHeaded() && tally.words > 0);
    // In BIDS, "value" only stands in for a name, row by row.
    boolean anyNames = naming.stream().anyMatch(tally -> EventColumns.namesEvents(tally.heading));
    Tally named =
        naming.stream()
            .filter(tally -> !anyNames || !tally.heading.equalsIgnoreCase("value"))
            .filter(tally -> tally.isHeaded() || !anyHeaded || 2 * tally.known() > rows.size())
            .findFirst()
            .orElse(null);
    if (staging.isEmpty()) {
      return named;
    }
    if (spacing == Spacing.SCATTERED) {
      return named != null
          ? named
          : EventColumns.namesStages(staging.get(0).heading) ? null : staging.get(0);
    }
    return named != null && countsBeforeStages(named, rows.size(), spacing)
        ? named
        : staging.get(0);
  }

  /** Unknown names on every row of a hypnogram are remarks; anywhere else they are events. */
  private static boolean countsBeforeStages(Tally named, int rows, Spacing spacing) {
    if (named.known() > 0) {
      return named.isHeaded() || 2 * named.known() > rows;
    }
    return named.words > 0
        && EventColumns.namesEvents(named.heading)
        && (spacing != Spacing.UNBROKEN
            || 2 * named.words < rows
            || EventColumns.rankAsName(named.heading) == 0);
  }

  /** Says what was chosen if no heading did, and asks if another column tells another story. */
  private static void explain(Tally best, List<Tally> alike, List<List<String>> rows, Draft draft) {
    List<Tally> rivals = new ArrayList<>(List.of(best));
    alike.stream()
        .filter(other -> other.column != best.column && isRival(other, best, rows, draft.labels()))
        .forEach(rivals::add);
    String name = Text.quote(nameOf(best));
    if (rivals.size() > 1) {
      draft.doubt(
          new Doubt(
              Doubt.Topic.LABEL_COLUMN,
              "The columns "
                  + quoted(rivals)
                  + " could each name the events; "
                  + name
                  + " is read.",
              rivals.stream().map(NamingColumn::nameOf).toList()));
    } else if (!best.isHeaded() && !best.heading.isEmpty()) {
      draft.warnings().add("There is no trial_type column, so " + name + " names the events.");
    }
  }

  private static boolean isRival(
      Tally other, Tally best, List<List<String>> rows, EventLabels labels) {
    if (best.known() == 0 && best.words > 0) {
      return !best.isHeaded() && other.words > 0;
    }
    if (best.words == 0) {
      return best.isOfStages()
          && rows.stream().anyMatch(row -> !cell(row, best.column).equals(cell(row, other.column)));
    }
    if (EventColumns.rankAsName(best.heading) == 0
        || 2 * other.known() < best.known()
        || (best.isHeaded() && !other.isHeaded() && other.types < 2)
        || (EventColumns.namesCategories(other.heading)
            && EventColumns.namesEvents(best.heading))) {
      return false;
    }
    return rows.stream()
        .anyMatch(
            row -> {
              EventType ours = labels.typeOf(cell(row, best.column));
              EventType theirs = labels.typeOf(cell(row, other.column));
              return ours != theirs
                  && ours != EventType.OTHER
                  && theirs != EventType.OTHER
                  && !(theirs == EventType.APNEA && ours.isBreathing());
            });
  }

  private static Tally tally(
      int column, String heading, List<List<String>> rows, EventLabels labels) {
    int words = 0;
    int numbers = 0;
    int stages = 0;
    int events = 0;
    Set<EventType> types = EnumSet.noneOf(EventType.class);
    for (List<String> row : rows) {
      String cell = cell(row, column);
      if (!Double.isNaN(Decimals.parse(cell))) {
        numbers++;
      } else if (!EventRows.isMissing(cell)
          && (cell.equals("?") || cell.chars().anyMatch(Character::isLetter))) {
        EventType type = labels.typeOf(cell);
        words++;
        stages += type.isStage() ? 1 : 0;
        events += type.isStage() || type == EventType.OTHER ? 0 : 1;
        types.add(type);
      }
    }
    // A bare apnea is the category of the three kinds.
    types.removeAll(List.of(EventType.OTHER, EventType.APNEA));
    return new Tally(column, heading, words, numbers, stages, events, types.size());
  }

  private static boolean isTypeId(String cell) {
    return EventType.withId(cell).filter(type -> type.id().equals(cell)).isPresent();
  }

  private static int firstOther(Stream<Tally> tallies, int column) {
    return tallies
        .mapToInt(Tally::column)
        .filter(other -> other != column)
        .findFirst()
        .orElse(ABSENT);
  }

  private static String nameOf(Tally tally) {
    return tally.heading.isEmpty() ? Integer.toString(tally.column + 1) : tally.heading;
  }

  private static String quoted(List<Tally> tallies) {
    return String.join(", ", tallies.stream().limit(10).map(t -> Text.quote(nameOf(t))).toList());
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
