package rouse.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rouse.io.BadFileException;
import rouse.io.EventName;
import rouse.io.Text;
import rouse.io.events.Draft;
import rouse.io.events.Moment.After;
import rouse.io.events.Moment.Elapsed;

/** A hypnogram from Visbrain Sleep: settings after a star, then each stage and when it ends. */
final class VisbrainText {
  private static final Pattern ROW = Pattern.compile("(\\H.*?)[\\h,;]++([\\d.,eE+-]++)");

  private final Draft draft;
  private double seconds;

  VisbrainText(Draft draft) {
    this.draft = draft;
  }

  static boolean recognises(String text) {
    return Lines.first(text).stream()
        .limit(3)
        .anyMatch(line -> line.matches("(?i)\\*Duration_sec.*"));
  }

  /** A damaged row is refused, as the next stage would take its time. */
  void read(String text) throws BadFileException {
    Lines.forEach(
        text,
        draft,
        (number, line) -> {
          if (line.startsWith("*") || line.matches("(?i)sta[gt]e\\W+(time|duration)")) {
            return;
          }
          Matcher row = ROW.matcher(line);
          double end = row.matches() ? Draft.seconds(row.group(2)) : Double.NaN;
          if (!(end >= seconds)) {
            throw new BadFileException(
                draft.file(),
                "line " + number + ": " + Text.quote(line) + " is not a stage and a later time");
          }
          if (end > seconds) {
            EventName stage = draft.labels().stageNamed(row.group(1));
            draft.add(number, new Elapsed(seconds), new After(end - seconds), stage, "", "");
          }
          seconds = end;
        });
  }
}
