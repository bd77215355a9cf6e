package rouse.io.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rouse.io.BadFileException;
import rouse.io.events.Draft;
import rouse.io.events.Moment.After;
import rouse.io.events.Moment.Clock;

/**
 * The respiratory events of the University College Dublin database, {@code *_respevt.txt}. Its
 * columns of desaturations and arousals give no times, and are not read.
 */
final class UcddbEvents {
  /** The time, the type, perhaps a mark of periodic breathing, and the duration. */
  private static final Pattern ROW =
      Pattern.compile("(\\S++)\\s++(\\p{L}\\S*+(?: EVENT)?)\\s++(?:\\p{L}\\S*+\\s++)?(\\d\\S*+).*");

  private UcddbEvents() {}

  static boolean recognises(String text) {
    return Lines.first(text).stream()
        .limit(5)
        .anyMatch(line -> line.matches("Time\\h+Type\\h+PB/CS\\h.*"));
  }

  static void read(String text, Draft draft) throws BadFileException {
    draft.rollsOverFrom("");
    Lines.forEach(
        text,
        draft,
        (number, line) -> {
          if (!Character.isDigit(line.charAt(0))) {
            return;
          }
          Matcher row = ROW.matcher(line);
          Optional<Clock> onset = row.matches() ? Clock.parse(row.group(1)) : Optional.empty();
          if (onset.filter(time -> draft.faultOf(time).isEmpty()).isEmpty()
              || Double.isNaN(Draft.seconds(row.group(3)))) {
            draft.skip(number, "it is not a time, a type and a duration");
          } else {
            After end = new After(Draft.seconds(row.group(3)));
            draft.add(number, onset.orElseThrow(), end, draft.labels().named(row.group(2)), "", "");
          }
        });
  }
}
