package rouse.signal;

import java.util.Arrays;
import rouse.Internal;

/** Quantiles of values among which NaN marks the missing ones. */
@Internal
public final class Quantile {
  private Quantile() {}

  /** The values from one index up to another, rising. Either may lie outside the array. */
  public static double[] sorted(double[] values, int from, int to) {
    int start = Math.max(0, from);
    int end = Math.min(values.length, to);
    double[] present = new double[Math.max(0, end - start)];
    int count = 0;
    for (int i = start; i < end; i++) {
      if (!Double.isNaN(values[i])) {
        present[count++] = values[i];
      }
    }
    Arrays.sort(present, 0, count);
    return count == present.length ? present : Arrays.copyOf(present, count);
  }

  /** The value below which a share of those lie, from 0 up to but not 1; NaN if there are none. */
  public static double of(double[] values, int from, int to, double share) {
    double[] sorted = sorted(values, from, to);
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
  }

  public static double median(double[] values, int from, int to) {
    return of(values, from, to, 0.5);
  }
}
