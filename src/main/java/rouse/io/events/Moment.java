package rouse.io.events;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rouse.Internal;
import rouse.io.Decimals;

/** A time as a scoring file gives it, before it is placed on the recording. */
public sealed interface Moment {
  double DAY_SECONDS = 86_400;

  /** Seconds from the scoring's start. */
  record Elapsed(double seconds) implements Moment {}

  /** As an end: so long after the event's onset. */
  record After(double seconds) implements Moment {}

  /** As an end: the onset of the next event in the file. */
  record Next() implements Moment {}

  /**
   * A time on the wall clock.
   *
   * @param date as written, since only all dates together tell day from month; may be empty
   * @param seconds from midnight
   * @param utcOffsetSeconds NaN if none is written
   */
  record Clock(String date, double seconds, @Internal double utcOffsetSeconds) implements Moment {

    private static final Pattern WRITTEN =
        Pattern.compile(
            "(?i)(?:("
                + Dates.WRITTEN
                + ")(?:[T-]|,?\\h++))?(\\d\\d?)([:.])([0-5]\\d)\\3([0-5]\\d(?:[.,]\\d{1,9}|:\\d{3})?)"
                + "\\h*+(?:([ap])\\.?\\h?m\\.?|(Z|UTC)|([+-]\\d\\d):?(\\d\\d)?)?");

    public Clock(String date, double seconds) {
      this(date, seconds, Double.NaN);
    }

    /** Reads 23:59:30.5, 23.59.30 or 11:59:30 PM, alone or after a date. Hours may pass 23. */
    public static Optional<Clock> parse(String text) {
      if (text.indexOf(':') < 0 && text.indexOf('.') == text.lastIndexOf('.')) {
        return Optional.empty();
      }
      Matcher parts = WRITTEN.matcher(text);
      if (!parts.matches()) {
        return Optional.empty();
      }
      int hours = Integer.parseInt(parts.group(2));
      if (parts.group(6) != null) {
        hours = hours % 12 + (parts.group(6).equalsIgnoreCase("p") ? 12 : 0);
      }
      double seconds =
          3600 * hours
              + 60 * Integer.parseInt(parts.group(4))
              + Decimals.parse(parts.group(5).replace(':', '.'));
      double offset = parts.group(7) != null ? 0 : Double.NaN;
      if (parts.group(8) != null) {
        int minutes = parts.group(9) == null ? 0 : Integer.parseInt(parts.group(9));
        offset =
            3600 * Integer.parseInt(parts.group(8))
                + (parts.group(8).startsWith("-") ? -60 : 60) * minutes;
      }
      return Optional.of(
          new Clock(parts.group(1) == null ? "" : parts.group(1).intern(), seconds, offset));
    }

    public boolean isDated() {
      return !date.isEmpty();
    }
  }
}
