package rouse.io.events;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rouse.io.BadFileException;
import rouse.io.Text;
import rouse.io.events.Draft.Entry;

/** Keeps apart the work of several people in one file. */
final class Scorers {
  private static final int MOST_NAMED = 8;

  private Scorers() {}

  /**
   * Leaves the chosen scorer's entries; with no choice, the first's if two staged the same time.
   */
  static void choose(List<Entry> entries, Draft draft) throws BadFileException {
    List<String> names =
        entries.stream().map(Entry::scorer).filter(name -> !name.isEmpty()).distinct().toList();
    String listed = String.join(", ", names.stream().limit(MOST_NAMED).map(Text::quote).toList());
    String chosen = draft.layout().scorer();
    if (!chosen.isEmpty() && !names.isEmpty()) {
      if (names.stream().noneMatch(chosen::equalsIgnoreCase)) {
        throw new BadFileException(
            draft.file(), "has nothing by " + Text.quote(chosen) + "; its scorers are " + listed);
      }
      keep(chosen, entries);
    } else if (names.size() > 1) {
      String several = "The file holds the work of several scorers: " + listed + ". ";
      if (stagedTwice(entries)) {
        draft.doubt(
            new Doubt(
                Doubt.Topic.SCORER,
                several
                    + "Their stages overlap and may disagree, so only the first scorer is read.",
                names));
        keep(names.get(0), entries);
      } else {
        String finding = several + "All are read, so an event may count twice.";
        draft.warnings().add(new Doubt(Doubt.Topic.SCORER, finding, names).warning());
      }
    }
  }

  private static void keep(String name, List<Entry> entries) {
    entries.removeIf(entry -> !entry.scorer().isEmpty() && !entry.scorer().equalsIgnoreCase(name));
  }

  private static boolean stagedTwice(List<Entry> entries) {
    Map<Moment, String> firstAt = new HashMap<>();
    for (Entry entry : entries) {
      if ((entry.name().type().isStage() || LabelMap.isNumber(entry.name().label()))
          && !firstAt.computeIfAbsent(entry.onset(), at -> entry.scorer()).equals(entry.scorer())) {
        return true;
      }
    }
    return false;
  }
}
