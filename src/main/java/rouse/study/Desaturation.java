package rouse.study;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import rouse.Internal;

/**
 * A fall of SpO2, measured to a tenth of a per cent and to the second.
 *
 * @param baselinePercent the value at the peak from which it falls
 * @param peakSeconds from the first sample of the recording, as is {@code nadirSeconds}
 */
@Internal
public record Desaturation(
    double baselinePercent,
    double nadirPercent,
    double dropPercent,
    double peakSeconds,
    double nadirSeconds) {
  /** The names of a suggestion's measures. */
  public static final String DROP = "drop_percent";

  public static final String NADIR = "nadir_percent";

  private static final double LONGEST_SECONDS = 3600;

  /**
   * The deepest fall within a span, such as that of a drawn event. Its drop is 0 if SpO2 does not
   * fall there, and it is empty if the signal is lost throughout.
   */
  public static Optional<Desaturation> measure(
      Oximetry oximetry, double fromSeconds, double toSeconds) {
    long first = (long) Math.floor(fromSeconds);
    int count = (int) Math.max(0, Math.min(LONGEST_SECONDS, Math.ceil(toSeconds) - first)) + 1;
    double[] percent = oximetry.bySecond(first, count);
    Desaturation deepest = null;
    double drop = -1;
    int peak = -1;
    for (int i = 0; i < count; i++) {
      if (!Double.isNaN(percent[i])) {
        peak = peak < 0 || percent[i] >= percent[peak] ? i : peak;
        if (percent[peak] - percent[i] > drop) {
          drop = percent[peak] - percent[i];
          deepest = between(percent, first, peak, i);
        }
      }
    }
    return Optional.ofNullable(deepest);
  }

  /** For {@link Suggestion#withMeasures}. */
  public Map<String, Double> measures() {
    return Map.ofEntries(
        Map.entry("baseline_percent", baselinePercent),
        Map.entry(NADIR, nadirPercent),
        Map.entry(DROP, dropPercent),
        Map.entry("peak_s", peakSeconds),
        Map.entry("nadir_s", nadirSeconds));
  }

  /** Such as "SpO2 96 → 89%". */
  public String inWords() {
    return "SpO2 " + shown(baselinePercent) + " → " + shown(nadirPercent) + "%";
  }

  /** From values a second apart. Rounding undoes a file's coarse steps, which make 3 into 2.998. */
  static Desaturation between(double[] percent, long firstSecond, int peak, int nadir) {
    return new Desaturation(
        tenths(percent[peak]),
        tenths(percent[nadir]),
        tenths(percent[peak] - percent[nadir]),
        (double) (firstSecond + peak),
        (double) (firstSecond + nadir));
  }

  private static double tenths(double percent) {
    return Math.round(percent * 10) / 10.0;
  }

  private static String shown(double percent) {
    return String.format(Locale.ROOT, percent == Math.rint(percent) ? "%.0f" : "%.1f", percent);
  }
}
