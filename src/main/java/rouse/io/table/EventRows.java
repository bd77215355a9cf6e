package rouse.io.table;

import static rouse.io.table.EventColumns.ABSENT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rouse.io.BadFileException;
import rouse.io.EventName;
import rouse.io.Limits;
import rouse.io.events.Draft;
import rouse.io.events.Escapes;
import rouse.io.events.LabelMap;
import rouse.io.events.Moment;
import rouse.study.EventType;

/** Turns the rows of an event table into events. */
final class EventRows implements Table.RowReader {
  /** A name that gives only the sort of event, and leaves the rest to another column. */
  private static final Pattern VAGUE =
      Pattern.compile("(?i)|-|n/a|none|epoch|(sleep.?)?stag(es?|ing)");

  private record Cells(String name, String label, String category) {}

  private final EventColumns columns;
  private final NamingColumn naming;
  private final EventTimes times;
  private final Draft draft;
  private final String typeHeading;
  private final boolean ofStages;
  private final boolean encoded;
  private final boolean ofEpochs;
  private final boolean unbroken;
  private final boolean mneChannels;
  private final Map<Cells, EventName> names = new HashMap<>();
  private @Nullable Map<String, String> levels;
  private int withoutOnset;

  EventRows(Table table, EventColumns columns, NamingColumn naming, EventTimes times, Draft draft) {
    this.columns = columns;
    this.naming = naming;
    this.times = times;
    this.draft = draft;
    typeHeading = naming.names() == ABSENT ? "" : table.heading().get(naming.names());
    ofStages = EventColumns.namesStages(typeHeading);
    encoded = table.title().contains(EventTable.ENCODED);
    ofEpochs = naming.stages() != ABSENT && times.firstRows().stream().anyMatch(this::isBareStage);
    unbroken = ofEpochs && times.spacing() == NamingColumn.Spacing.UNBROKEN;
    mneChannels =
        columns.channel() != ABSENT
            && EventColumns.spelling(table.heading().get(columns.channel())).equals("chnames");
    draft.numberedAs(EventColumns.spelling(typeHeading));
  }

  /** Whether the table is one of stages, which need no duration. */
  boolean areStages() {
    long stages =
        times.firstRows().stream()
            .map(row -> row.text(naming.names()))
            .filter(
                name -> LabelMap.isNumber(name) || draft.labels().stageNamed(name).type().isStage())
            .count();
    return ofStages
        || (!columns.hasLengths() && (ofEpochs || 2 * stages > times.firstRows().size()));
  }

  @Override
  public void read(Row row) throws BadFileException {
    if (times.isUnits(row)) {
      return;
    }
    if (times.lacksOnset(row)) {
      withoutOnset++;
      return;
    }
    Moment onset = times.onset(row);
    Moment end = times.end(row);
    EventName name = name(row);
    draft.scoredBy(isMissing(row.text(columns.scorer())) ? "" : row.text(columns.scorer()));
    // Where each row is an epoch, one that also names an event is an epoch still.
    if (ofEpochs
        && !isBareStage(row)
        && !name.type().isStage()
        && !row.text(naming.stages()).isEmpty()
        && (!columns.hasLengths() || (unbroken && times.lastsEpochs(row)))) {
      draft.add(
          row.line(), onset, end, draft.labels().stageNamed(row.text(naming.stages())), "", "");
    }
    draft.add(row.line(), onset, end, name, channels(row), "");
  }

  void finish() {
    if (withoutOnset > 0) {
      draft.warnings().add("Rows without an onset were left out: " + withoutOnset + ".");
    }
  }

  /** MNE parts channels by colons, and spells out a colon within a name. */
  private String channels(Row row) {
    String cell = SpreadsheetText.unguard(row.text(columns.channel()));
    if (isMissing(cell) || cell.equals("-")) {
      return "";
    }
    return mneChannels ? cell.replace(":", Draft.BETWEEN_CHANNELS).replace("{COLON}", ":") : cell;
  }

  private boolean isBareStage(Row row) {
    return !row.text(naming.stages()).isEmpty()
        && VAGUE.matcher(row.text(naming.names())).matches();
  }

  private EventName name(Row row) throws BadFileException {
    if (naming.names() == ABSENT) {
      return new EventName(EventType.OTHER, NamingColumn.UNNAMED);
    }
    String name = row.text(naming.names());
    String value = row.text(columns.value());
    if (!value.isEmpty() && standsIn(value, name)) {
      name = value;
    } else if (isBareStage(row) && times.couldBeEpoch(row)) {
      return draft.labels().stageNamed(row.text(naming.stages()));
    }
    Cells cells = new Cells(name, row.text(columns.label()), row.text(naming.category()));
    if (cells.name.isEmpty() && cells.label.isEmpty() && cells.category.isEmpty()) {
      throw row.refuse("the event has no name; write n/a if it is not known");
    }
    if (names.size() > Limits.LABELS_REMEMBERED) {
      names.clear();
    }
    return names.computeIfAbsent(cells, this::nameIn);
  }

  /** A stage does so only for a vague name: beside an event, it says where that lies. */
  private boolean standsIn(String value, String name) {
    if (LabelMap.isNumber(value)) {
      return VAGUE.matcher(name).matches() && EventColumns.namesStages(name);
    }
    EventType type = draft.labels().typeOf(value);
    return type != EventType.OTHER
        && (VAGUE.matcher(name).matches()
            || (!type.isStage() && draft.labels().typeOf(name) == EventType.OTHER));
  }

  private EventName nameIn(Cells cells) {
    String name = encoded ? Escapes.decode(cells.name) : SpreadsheetText.unguard(cells.name);
    String label = SpreadsheetText.unguard(cells.label);
    String text = isMissing(name) && !label.isEmpty() ? label : completed(name, cells.category);
    EventName named = ofStages ? draft.labels().stageNamed(text) : draft.labels().named(text);
    EventType type = named.type();
    if (LabelMap.isNumber(text)) {
      if (levels == null) {
        levels = BidsSidecar.levels(draft.file(), typeHeading);
      }
      type = draft.labels().stageNamed(levels.getOrDefault(text, "")).type();
    }
    boolean ownLabel =
        columns.label() != ABSENT
            && columns.label() != naming.names()
            && (!label.isEmpty() || name.equals(type.id()));
    return new EventName(type, ownLabel ? label : named.label());
  }

  /** "Central" in the category "Apnea" is a central apnea, and so is the reverse. */
  private String completed(String name, String category) {
    EventType alone = draft.labels().typeOf(name);
    if (category.isEmpty() || (alone != EventType.OTHER && alone != EventType.APNEA)) {
      return name;
    }
    return Stream.of((category + " " + name).strip(), name + " " + category)
        .filter(both -> !List.of(alone, EventType.OTHER).contains(draft.labels().typeOf(both)))
        .findFirst()
        .orElse(name.isEmpty() ? category : name);
  }

  static boolean isMissing(String cell) {
    return cell.isEmpty() || cell.equalsIgnoreCase("n/a");
  }
}
