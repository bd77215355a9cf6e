package rouse.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.EventLabels;
import rouse.io.Text;
import rouse.io.events.Draft;
import rouse.io.events.EpochLength;
import rouse.study.EventType;

/** A label a line and a line an epoch, as in Luna's {@code .eannot}. */
final class StageList {
  private static final Pattern CODE = Pattern.compile("-?(\\d|10)([.,]0+([eE]\\+0[01])?)?");
  private static final int MOST_TITLE_LINES = 5;

  private StageList() {}

  static boolean recognises(String text, EventLabels labels) {
    List<String> lines = Lines.first(text);
    long stages = lines.stream().filter(line -> isStage(line, labels)).count();
    return stages > 0 && 2 * stages >= lines.size();
  }

  static void read(String text, Draft draft) throws BadFileException {
    List<String> lines = new ArrayList<>();
    Lines.forEach(text, draft, (number, line) -> lines.add(line));
    int first = 0;
    while (first < MOST_TITLE_LINES && isTitle(lines, first, draft.labels())) {
      if (!EventColumns.namesStages(lines.get(first))) {
        draft.warnings().add(Text.quote(lines.get(first)) + " is taken for a title, not an epoch.");
      }
      first++;
    }
    double seconds = EpochLength.ofList(lines.size() - first, draft);
    for (int i = first; i < lines.size(); i++) {
      draft.add((i - first) * seconds, seconds, draft.labels().stageNamed(lines.get(i)));
    }
  }

  private static boolean isStage(String line, EventLabels labels) {
    return CODE.matcher(line).matches() || labels.stageNamed(line).type().isStage();
  }

  /** An unknown word that comes again further down is a label. */
  private static boolean isTitle(List<String> lines, int index, EventLabels labels) {
    String line = lines.get(index);
    return !isStage(line, labels)
        && Double.isNaN(Decimals.parse(line))
        && labels.typeOf(line) == EventType.OTHER
        && lines.lastIndexOf(line) == index;
  }
}
