package rouse.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rouse.Internal;

/**
 * Finds the falls of SpO2 from a peak to a nadir. Each is judged by the minutes around its nadir
 * alone, so the result does not depend on the span that is asked for.
 */
@Internal
public final class DesaturationSearch {
  /** A smaller turn than this is the flicker of a value in whole per cent, and ends no fall. */
  private static final double TURN_PERCENT = 1.5;

  /** A value this near the baseline has not begun to fall, or has recovered. */
  private static final double LEVEL_PERCENT = 0.5;

  /** The earlier part of a slower fall is a drift of the baseline. */
  private static final int LONGEST_FALL_SECONDS = 70;

  private static final int LONGEST_RECOVERY_SECONDS = 60;

  /** From the peak to the recovery. A breathing event alone lasts 10 s. */
  private static final int SHORTEST_SECONDS = 12;

  /** A value that holds this long is a level, from which a fall starts or at which it ends. */
  private static final int PLATEAU_SECONDS = 20;

  private static final int BLOCK_SECONDS = 1800;

  private final long firstSecond;
  private final double[] percent;

  /** It lasts from the peak to the recovery. */
  public record Found(Desaturation desaturation, double endSeconds) {
    public double onsetSeconds() {
      return desaturation.peakSeconds();
    }
  }

  private DesaturationSearch(Oximetry oximetry, long fromSecond, int seconds) {
    firstSecond = fromSecond - LONGEST_FALL_SECONDS;
    percent =
        oximetry.bySecond(
            firstSecond, seconds + 2 * LONGEST_FALL_SECONDS + LONGEST_RECOVERY_SECONDS + 1);
  }

  /** The desaturations that start in a span of any length, by time. */
  public static List<Found> in(
      Oximetry oximetry, double fromSeconds, double toSeconds, double leastDropPercent) {
    List<Found> all = new ArrayList<>();
    long end = (long) Math.ceil(toSeconds);
    for (long from = (long) Math.ceil(fromSeconds); from < end; from += BLOCK_SECONDS) {
      int seconds = (int) Math.min(BLOCK_SECONDS, end - from);
      DesaturationSearch search = new DesaturationSearch(oximetry, from, seconds);
      double first = (double) from;
      for (int i = 0; i < seconds + LONGEST_FALL_SECONDS; i++) {
        search
            .withNadir(LONGEST_FALL_SECONDS + i)
            .filter(found -> found.desaturation.dropPercent() >= leastDropPercent)
            .filter(
                found -> found.onsetSeconds() >= first && found.onsetSeconds() < first + seconds)
            .ifPresent(all::add);
      }
    }
    return all;
  }

  private Optional<Found> withNadir(int nadir) {
    if (!(percent[nadir] < percent[nadir - 1] && percent[nadir] <= percent[nadir + 1])) {
      return Optional.empty();
    }
    int peak = peakBefore(nadir);
    if (percent[peak] - percent[nadir] < TURN_PERCENT) {
      return Optional.empty();
    }
    int end = recoveryAfter(nadir, percent[peak]);
    return end < nadir || end - peak < SHORTEST_SECONDS
        ? Optional.empty()
        : Optional.of(
            new Found(
                Desaturation.between(percent, firstSecond, peak, nadir),
                (double) (firstSecond + end)));
  }

  private int peakBefore(int nadir) {
    int top = nadir;
    int first = nadir;
    while (nadir - first < LONGEST_FALL_SECONDS
        && percent[first - 1] > Math.max(percent[nadir], percent[top] - TURN_PERCENT)) {
      first--;
      top = percent[first] > percent[top] ? first : top;
    }
    // On a long, noisy plateau the very highest value may lie well before the fall.
    int leaving = nadir;
    while (percent[leaving] < percent[top] - LEVEL_PERCENT) {
      leaving--;
    }
    int peak = leaving;
    for (int i = leaving; i >= Math.max(first, leaving - PLATEAU_SECONDS); i--) {
      peak = percent[i] > percent[peak] ? i : peak;
    }
    return peak;
  }

  /** Where SpO2 is back, or rises no further; -1 if it falls on, or is lost, before it turns. */
  private int recoveryAfter(int nadir, double baseline) {
    int top = nadir;
    for (int i = nadir + 1; i <= nadir + LONGEST_RECOVERY_SECONDS; i++) {
      boolean turned = percent[top] - percent[nadir] >= TURN_PERCENT;
      if (!(percent[i] >= (turned ? percent[top] - TURN_PERCENT + 1e-9 : percent[nadir]))) {
        return turned ? top : -1;
      }
      if (percent[i] >= baseline - LEVEL_PERCENT && percent[i] - percent[nadir] >= TURN_PERCENT) {
        return i;
      }
      if (turned && i - top > PLATEAU_SECONDS) {
        return top;
      }
      top = percent[i] > percent[top] ? i : top;
    }
    return percent[top] - percent[nadir] >= TURN_PERCENT ? top : -1;
  }
}
