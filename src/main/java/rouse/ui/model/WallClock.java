package rouse.ui.model;

import java.time.LocalTime;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rouse.io.Decimals;
import rouse.study.Hypnogram;

/** Writes and reads the times of a night. */
public final class WallClock {
  private static final int DAY_SECONDS = 86_400;
  private static final Pattern TIME =
      Pattern.compile("(\\+?)(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,3})?))?");

  private final @Nullable LocalTime recorded;
  private volatile boolean hidden;

  /** Takes the time of the first sample; without it, clock times are elapsed times. */
  public WallClock(@Nullable LocalTime start) {
    recorded = start;
  }

  /** While hidden, the clock behaves as if the recording gave no start. */
  public void setHidden(boolean hide) {
    hidden = hide;
  }

  public boolean isKnown() {
    return start() != null;
  }

  /** Seconds from midnight to the first sample. */
  public double startSeconds() {
    LocalTime start = start();
    return start == null ? 0 : start.toNanoOfDay() / 1e9;
  }

  /** As 23:41:07. */
  public String clock(double seconds) {
    return start() == null
        ? elapsed(seconds)
        : digits(Math.floorMod(whole(startSeconds() + seconds), DAY_SECONDS), true);
  }

  /** As 23:41:07.2. */
  public String precise(double seconds) {
    return clock(seconds) + "." + Math.floorMod(whole((startSeconds() + seconds) * 10), 10);
  }

  /** As 1:11:07. */
  public static String elapsed(double seconds) {
    return (seconds < 0 ? "−" : "") + digits(whole(Math.abs(seconds)), false);
  }

  /**
   * Reads an epoch number, a clock time (the first such, or the next one after {@code nowSeconds}
   * in a recording of several days), or an elapsed time after a plus sign. Empty unless it lies in
   * the recording.
   */
  public OptionalDouble parse(String text, double nowSeconds, double durationSeconds) {
    String typed = text.strip();
    Matcher time = TIME.matcher(typed);
    double seconds = -1;
    if (typed.matches("\\d{1,6}")) {
      seconds = Hypnogram.startSeconds(Integer.parseInt(typed) - 1);
    } else if (time.matches()) {
      seconds =
          Integer.parseInt(time.group(2)) * 3600.0
              + Integer.parseInt(time.group(3)) * 60.0
              + (time.group(4) == null ? 0 : Decimals.parse(time.group(4)));
      LocalTime start = start();
      if (time.group(1).isEmpty() && start != null) {
        if (seconds > DAY_SECONDS) {
          return OptionalDouble.empty();
        }
        // A whole second stands for itself in a recording that starts part of the way through one.
        double zero = seconds == start.toSecondOfDay() ? seconds : startSeconds();
        double first = (seconds - zero + DAY_SECONDS) % DAY_SECONDS;
        double next =
            first + DAY_SECONDS * Math.max(0, Math.ceil((nowSeconds - first) / DAY_SECONDS));
        seconds = next < durationSeconds ? next : first;
      }
    }
    return seconds >= 0 && seconds < durationSeconds
        ? OptionalDouble.of(seconds)
        : OptionalDouble.empty();
  }

  private @Nullable LocalTime start() {
    return hidden ? null : recorded;
  }

  private static long whole(double value) {
    return (long) Math.floor(value + 1e-6);
  }

  private static String digits(long seconds, boolean padHours) {
    return (padHours ? two(seconds / 3600) : Long.toString(seconds / 3600))
        + ":"
        + two(seconds / 60 % 60)
        + ":"
        + two(seconds % 60);
  }

  private static String two(long value) {
    return value < 10 ? "0" + value : Long.toString(value);
  }
}
