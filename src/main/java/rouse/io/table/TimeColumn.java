package rouse.io.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rouse.io.BadFileException;
import rouse.io.Decimals;
import rouse.io.Limits;
import rouse.io.events.Moment.Clock;

/**
 * A column of times or lengths, as people write them: numbers in a unit, h:mm:ss or m:ss.
 *
 * @param meaning names a cell in a refusal
 * @param unit as the heading or a row of units spells it
 */
record TimeColumn(int column, String meaning, String unit) {
  private static final String MILLISECONDS = "ms|msecs?|millis|milliseconds?";
  private static final String MINUTES = "mins?|minutes?";
  private static final String HOURS = "hrs?|hours?";
  private static final String FRACTION = "(x+|f+|s+|ms|mmm|0+)?";

  static final String IN_SECONDS = "(s|secs?|seconds?|sek|h?hmmss" + FRACTION + ")?";
  static final String IN_OTHER_UNITS =
      "(" + String.join("|", MILLISECONDS, MINUTES, HOURS, "h|h?hmm|m?mss" + FRACTION) + ")";

  private static final Pattern UNIT = Pattern.compile(IN_SECONDS + "|" + IN_OTHER_UNITS);
  private static final Pattern UNIT_AT_END =
      Pattern.compile(
          ".*?(h?hmm(?:ss"
              + FRACTION
              + ")?|m?mss"
              + FRACTION
              + "|"
              + MILLISECONDS
              + "|"
              + MINUTES
              + "|"
              + HOURS
              + "|(?<!lengt)h)");
  private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]++)\\h?(s|sec|ms|min)");
  private static final Pattern TWO_PARTS =
      Pattern.compile("(\\d{1,4}):([0-5]\\d(?:[.,]\\d{1,9})?)");
  private static final Pattern NO_SECONDS =
      Pattern.compile("(?i)((?:\\S+[T\\h]+)?\\d\\d?:[0-5]\\d)(\\h*[ap]\\.?m\\.?)?");
  private static final Pattern NONE = Pattern.compile("(?i)|n/a|na|nan|null|none|[-\u2013\u2014]+");

  static TimeColumn of(List<String> heading, int column, String meaning) {
    Matcher unit =
        UNIT_AT_END.matcher(column < 0 ? "" : EventColumns.spelling(heading.get(column)));
    return new TimeColumn(column, meaning, unit.matches() ? unit.group(1) : "");
  }

  static boolean isUnit(String cell) {
    return UNIT.matcher(EventColumns.spelling(cell)).matches();
  }

  /** R writes a missing number as NA, MATLAB as NaN, and people as a dash. */
  static boolean isNone(String cell) {
    return (cell.isEmpty() || !Character.isDigit(cell.charAt(0))) && NONE.matcher(cell).matches();
  }

  /** Whether a cell is a time or a length in any of the ways. */
  static boolean isTime(String cell) {
    return !Double.isNaN(DecimalMarks.parse(cell))
        || TWO_PARTS.matcher(cell).matches()
        || clockIn(cell).isPresent();
  }

  /** With the unit that a row of units gives, if it does. */
  TimeColumn inUnitOf(Row units) {
    String given = EventColumns.spelling(units.text(column));
    return given.isEmpty() ? this : new TimeColumn(column, meaning, given);
  }

  boolean isGiven(Row row) {
    return !isNone(row.text(column));
  }

  boolean saysMinutesAndSeconds() {
    return unit.matches("m?mss.*");
  }

  /** The cell as a time of day, with or without its seconds and a date. */
  static Optional<Clock> clockIn(String cell) {
    Optional<Clock> clock = Clock.parse(cell);
    if (clock.isPresent() || cell.indexOf(':') < 0) {
      return clock;
    }
    Matcher parts = NO_SECONDS.matcher(cell);
    return parts.matches()
        ? Clock.parse(parts.group(1) + ":00" + Objects.requireNonNullElse(parts.group(2), ""))
        : Optional.empty();
  }

  /** The cell as a length of time; NaN if it is none. */
  double lengthIn(String cell) {
    double number = DecimalMarks.parse(cell);
    if (!Double.isNaN(number)) {
      return inSeconds(number, unit);
    }
    Matcher parts = TWO_PARTS.matcher(cell);
    if (parts.matches()) {
      double seconds = 60 * Decimals.parse(parts.group(1)) + Decimals.parse(parts.group(2));
      return unit.matches("h?hmm") ? 60 * seconds : seconds;
    }
    Matcher counted = WITH_UNIT.matcher(cell);
    if (counted.matches()) {
      return inSeconds(DecimalMarks.parse(counted.group(1)), counted.group(2));
    }
    return Clock.parse(cell)
        .filter(clock -> !clock.isDated() && Character.isDigit(cell.charAt(cell.length() - 1)))
        .map(Clock::seconds)
        .orElse(Double.NaN);
  }

  /** The row's cell as a length of time, which it must be. */
  double seconds(Row row) throws BadFileException {
    String cell = row.text(column);
    double seconds = DecimalMarks.isInDoubt(cell) ? Double.NaN : lengthIn(cell);
    if (Double.isNaN(seconds)) {
      seconds = inSeconds(row.number(column, meaning), unit);
    }
    if (Math.abs(seconds) > Limits.MAX_SECONDS) {
      throw row.refuse(
          column,
          meaning,
          "is more seconds than any recording lasts; if it is in ms, say so in the heading");
    }
    return seconds;
  }

  private static double inSeconds(double number, String unit) {
    if (unit.isEmpty()) {
      return number;
    }
    if (unit.matches(MILLISECONDS)) {
      return number / 1000;
    }
    return number * (unit.matches(MINUTES) ? 60 : unit.matches("h|" + HOURS) ? 3600 : 1);
  }
}
