package rouse.io.table;

import java.util.Optional;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.io.EventLabels;
import rouse.io.Limits;
import rouse.io.Text;
import rouse.io.events.Draft;
import rouse.io.events.ScoringFormat;

/** Reads a scoring that is rows of text, telling the formats apart by their first lines. */
public final class TextScoring {
  private TextScoring() {}

  public static boolean isStageList(String text) {
    return StageList.recognises(text, new EventLabels());
  }

  /** Whether tab-separated text is plainly a scoring. */
  @Internal
  public static boolean hasHeadingOrStages(String text) {
    return isStageList(text)
        || Table.firstLines(text).stream()
            .anyMatch(line -> EventColumns.isHeading(Table.cellsOf(line, '\t')));
  }

  public static ScoringFormat read(String text, Draft draft) throws BadFileException {
    if (DominoText.recognises(text)) {
      new DominoText(draft).read(text);
      return ScoringFormat.DOMINO;
    }
    if (VisbrainText.recognises(text)) {
      new VisbrainText(draft).read(text);
      return ScoringFormat.VISBRAIN;
    }
    if (UcddbEvents.recognises(text)) {
      UcddbEvents.read(text, draft);
      return ScoringFormat.UCDDB;
    }
    Optional<ScoringFormat> table =
        LunaAnnot.hasHeading(text) ? Optional.empty() : EventTable.read(text, draft);
    if (table.isPresent()) {
      return table.get();
    }
    if (LunaAnnot.recognises(text)) {
      new LunaAnnot(draft).read(text);
      return ScoringFormat.LUNA;
    }
    if (StageList.recognises(text, draft.labels())) {
      StageList.read(text, draft);
      return ScoringFormat.STAGE_LIST;
    }
    Text.checkLines(draft.file(), text, 0, Limits.MAX_EVENTS);
    Optional<Table> bare = BareTable.in(text, draft);
    if (bare.isEmpty()) {
      String tabbed = SpacedText.withTabs(text);
      table = EventTable.read(tabbed, draft);
      if (table.isPresent()) {
        return table.get();
      }
      bare = BareTable.in(tabbed, draft);
    }
    if (bare.isPresent()) {
      return EventTable.read(bare.get(), draft);
    }
    throw new BadFileException(
        draft.file(),
        "is not an event table or another scoring that Rouse reads: no line names the columns"
            + " onset, duration and trial_type");
  }
}
