package rouse.detect.stages;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** One measure through the night. Its statistics pass over NaN, and are NaN if nothing is left. */
final class Series {
  private final double[] values;
  private final double[] sums;
  private final int[] counts;

  Series(int epochs, IntToDoubleFunction measure) {
    values = new double[epochs];
    sums = new double[epochs + 1];
    counts = new int[epochs + 1];
    for (int epoch = 0; epoch < epochs; epoch++) {
      double value = measure.applyAsDouble(epoch);
      boolean present = Double.isFinite(value);
      values[epoch] = present ? value : Double.NaN;
      sums[epoch + 1] = sums[epoch] + (present ? value : 0);
      counts[epoch + 1] = counts[epoch] + (present ? 1 : 0);
    }
  }

  double at(int epoch) {
    return epoch >= 0 && epoch < values.length ? values[epoch] : Double.NaN;
  }

  /** Both epochs count, and may lie outside the night. */
  double mean(int first, int last) {
    int from = Math.max(0, Math.min(values.length, first));
    int to = Math.max(0, Math.min(values.length, last + 1));
    return (sums[to] - sums[from]) / (counts[to] - counts[from]);
  }

  double mean() {
    return mean(0, values.length);
  }

  double variance() {
    double mean = mean();
    return new Series(values.length, epoch -> Math.pow(values[epoch] - mean, 2)).mean();
  }

  /** The values under which these shares of the epochs lie. */
  double[] quantiles(double... shares) {
    double[] sorted = values.clone();
    Arrays.sort(sorted); // NaN goes last.
    int last = Math.max(0, counts[values.length] - 1);
    return Arrays.stream(shares).map(share -> sorted[(int) Math.round(share * last)]).toArray();
  }

  /** How far it moves from each epoch's predecessor. */
  Series steps() {
    return new Series(values.length, epoch -> Math.abs(at(epoch) - at(epoch - 1)));
  }

  /** Pearson's, of each epoch with the one so many later in another series. */
  double correlation(Series other, int lag) {
    int epochs = values.length;
    // Adding 0 times the partner leaves out the epochs that either lacks.
    Series x = new Series(epochs, epoch -> at(epoch) + 0 * other.at(epoch + lag));
    Series y = new Series(epochs, epoch -> other.at(epoch + lag) + 0 * at(epoch));
    Series products = new Series(epochs, e -> (x.at(e) - x.mean()) * (y.at(e) - y.mean()));
    return products.mean() / Math.sqrt(x.variance() * y.variance());
  }
}
