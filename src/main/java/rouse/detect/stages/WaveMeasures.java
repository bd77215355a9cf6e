package rouse.detect.stages;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Ten measures of an epoch's waveform at 100 Hz. They are those of the Sleep-EDF tables that the
 * stager learns from, which docs/staging.md defines.
 */
public final class WaveMeasures {
  public static final List<String> NAMES =
      List.of(
          "sd",
          "iqr",
          "skew",
          "kurtosis",
          "crossings",
          "mobility",
          "complexity",
          "higuchi",
          "turns",
          "entropy");
  static final int SD = 0;
  static final int IQR = 1;
  static final int SKEW = 2;
  static final int KURTOSIS = 3;
  public static final int CROSSINGS = 4;
  public static final int MOBILITY = 5;
  public static final int COMPLEXITY = 6;
  public static final int HIGUCHI = 7;
  public static final int TURNS = 8;
  static final int ENTROPY = 9;

  private static final int EPOCH_SAMPLES = 3000;
  private static final int LONGEST_STEP = 10;
  private static final int HISTOGRAM_BINS = 30;

  private WaveMeasures() {}

  /** Of fewer samples than an epoch has, the counts are scaled up to a whole one. */
  static float[] of(double[] samples) {
    double[] slopes = differences(samples);
    double sd = Math.sqrt(moment(samples, 2));
    double slopeSd = Math.sqrt(moment(slopes, 2));
    double bendSd = Math.sqrt(moment(differences(slopes), 2));
    double toWhole = EPOCH_SAMPLES / (double) samples.length;
    Percentile quartiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    quartiles.setData(samples);
    float[] measures = new float[NAMES.size()];
    measures[SD] = (float) sd;
    measures[IQR] = (float) (quartiles.evaluate(75) - quartiles.evaluate(25));
    measures[SKEW] = (float) (moment(samples, 3) / Math.pow(sd, 3));
    measures[KURTOSIS] = (float) (moment(samples, 4) / Math.pow(sd, 4) - 3);
    measures[CROSSINGS] = (float) (signChanges(samples) * toWhole);
    measures[MOBILITY] = (float) (slopeSd / sd);
    measures[COMPLEXITY] = (float) (bendSd * sd / (slopeSd * slopeSd));
    measures[HIGUCHI] = (float) higuchi(samples);
    measures[TURNS] = (float) (signChanges(slopes) * toWhole);
    measures[ENTROPY] = (float) entropyBits(samples);
    return measures;
  }

  private static double[] differences(double[] values) {
    double[] steps = new double[values.length - 1];
    Arrays.setAll(steps, i -> values[i + 1] - values[i]);
    return steps;
  }

  private static double moment(double[] values, int order) {
    double mean = 0;
    for (double value : values) {
      mean += value;
    }
    mean /= values.length;
    double sum = 0;
    for (double value : values) {
      double deviation = value - mean;
      sum += deviation * deviation * (order > 2 ? deviation : 1) * (order > 3 ? deviation : 1);
    }
    return sum / values.length;
  }

  private static int signChanges(double[] values) {
    int changes = 0;
    for (int i = 1; i < values.length; i++) {
      changes += values[i - 1] * values[i] < 0 ? 1 : 0;
    }
    return changes;
  }

  /** Higuchi's dimension less 1. One mean over all offsets stands for the mean of their means. */
  private static double higuchi(double[] samples) {
    SimpleRegression line = new SimpleRegression();
    for (int step = 1; step <= LONGEST_STEP; step++) {
      double length = 0;
      for (int i = step; i < samples.length; i++) {
        length += Math.abs(samples[i] - samples[i - step]);
      }
      line.addData(-Math.log(step), Math.log(length / (samples.length - step) / step));
    }
    return line.getSlope();
  }

  private static double entropyBits(double[] samples) {
    double low = samples[0];
    double high = low;
    for (double sample : samples) {
      low = sample < low ? sample : low;
      high = sample > high ? sample : high;
    }
    int[] counts = new int[HISTOGRAM_BINS];
    double perUnit = HISTOGRAM_BINS / (high - low);
    for (double sample : samples) {
      counts[Math.min(HISTOGRAM_BINS - 1, (int) ((sample - low) * perUnit))]++;
    }
    return Arrays.stream(counts)
        .filter(count -> count > 0)
        .mapToDouble(count -> count / (double) samples.length)
        .map(share -> -share * Math.log(share) / Math.log(2))
        .sum();
  }
}
