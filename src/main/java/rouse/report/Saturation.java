package rouse.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rouse.study.DesaturationSearch;
import rouse.study.Hypnogram;
import rouse.study.Oximetry;
import rouse.study.Recording;

/**
 * A night's SpO2, read once.
 *
 * @param percent for each second; NaN where the signal is lost, and empty with no oximeter
 * @param falls the desaturations of 3% or more that are found in it
 * @param lack why there is no signal, if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // It is neither compared nor handed out.
record Saturation(double[] percent, List<DesaturationSearch.Found> falls, String lack) {
  private static final int SECONDS_AT_ONCE = 1800;
  private static final int LEAST_DROP_PERCENT = 3;

  static Saturation of(@Nullable Recording recording) {
    if (recording == null) {
      return new Saturation(new double[0], List.of(), "No recording was given.");
    }
    Oximetry oximetry = Oximetry.of(recording).orElse(null);
    if (oximetry == null) {
      return new Saturation(new double[0], List.of(), "The recording has no SpO2 channel.");
    }
    double[] percent = new double[(int) Math.ceil(recording.durationSeconds())];
    for (int from = 0; from < percent.length; from += SECONDS_AT_ONCE) {
      int count = Math.min(SECONDS_AT_ONCE, percent.length - from);
      System.arraycopy(oximetry.bySecond(from, count), 0, percent, from, count);
    }
    // A file's coarse steps make 90 into 89.998, which would count as under 90.
    Arrays.setAll(percent, i -> Math.min(100, Math.rint(percent[i] * 10) / 10));
    return new Saturation(
        percent, DesaturationSearch.in(oximetry, 0, percent.length, LEAST_DROP_PERCENT), "");
  }

  /** NaN outside the recording too. */
  double at(int second) {
    return second >= 0 && second < percent.length ? percent[second] : Double.NaN;
  }

  /** The lowest valid value of an epoch; NaN if it has none. */
  double lowestIn(int epoch) {
    int first = (int) Hypnogram.startSeconds(epoch);
    return IntStream.range(first, (int) Hypnogram.startSeconds(epoch + 1))
        .mapToDouble(this::at)
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }
}
