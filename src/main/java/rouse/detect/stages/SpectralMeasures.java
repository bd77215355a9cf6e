package rouse.detect.stages;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * What the spectra of an epoch's 2 s windows show: the level of each band, how far its bursts rise
 * above that, and the marks of spindles and alpha rhythm. All are natural logarithms of power, so a
 * gain adds one number to the levels and changes nothing else.
 */
final class SpectralMeasures {
  static final int WINDOW_SAMPLES = 200;

  /** In bins of 0.5 Hz: each band runs from its edge up to the next one. */
  private static final int[] EDGES = {1, 3, 5, 8, 12, 16, 20, 23, 27, 31, 36, 44, 52, 64, 90};

  static final int BANDS = EDGES.length - 1;
  static final int FIRST_BURST = BANDS;
  static final int FIRST_MARK = 2 * BANDS;
  static final int COUNT = FIRST_MARK + 9;

  private static final int BINS = EDGES[BANDS];
  private static final DoubleFFT_1D FFT = new DoubleFFT_1D(WINDOW_SAMPLES);
  private static final double[] HANN = new double[WINDOW_SAMPLES];

  static {
    Arrays.setAll(HANN, i -> Math.pow(Math.sin(Math.PI * (i + 1) / (WINDOW_SAMPLES + 1)), 2));
  }

  private SpectralMeasures() {}

  /** The power in each bin of the window that starts at a sample. */
  static double[] power(double[] samples, int from) {
    double mean = StatUtils.mean(samples, from, WINDOW_SAMPLES);
    double[] window = new double[WINDOW_SAMPLES];
    Arrays.setAll(window, i -> (samples[from + i] - mean) * HANN[i]);
    FFT.realForward(window);
    double[] power = new double[BINS];
    for (int bin = 1; bin < BINS; bin++) {
      double real = window[2 * bin];
      double imaginary = window[2 * bin + 1];
      power[bin] = real * real + imaginary * imaginary + Double.MIN_NORMAL;
    }
    return power;
  }

  /** Takes the {@link #power} of three windows or more. */
  static float[] of(List<double[]> windows) {
    float[] measures = new float[COUNT];
    double[][] levels = new double[BANDS][];
    for (int band = 0; band < BANDS; band++) {
      int from = EDGES[band];
      int to = EDGES[band + 1];
      levels[band] = each(windows, power -> level(power, from, to));
      // The mean of logarithms is not carried off by a short artifact.
      double usual = StatUtils.mean(levels[band]);
      measures[band] = (float) usual;
      measures[FIRST_BURST + band] = (float) (meanOfHighest(levels[band], 3) - usual);
    }
    double[] spindles =
        each(windows, p -> level(p, 23, 31) - (level(p, 12, 20) + level(p, 34, 50)) / 2);
    double[] rises = risesOverBackground(windows);
    double[] fast = across(levels, 10, 13);
    double together = new PearsonsCorrelation().correlation(across(levels, 1, 4), fast);
    double[] marks = {
      meanOfHighest(spindles, 2),
      meanOfHighest(spindles, 2) - StatUtils.percentile(spindles, 50),
      spread(spindles),
      StatUtils.max(rises, 16, 7),
      StatUtils.max(rises, 24, 7),
      spread(across(levels, 0, 2)),
      spread(across(levels, 5, 7)),
      spread(fast),
      Double.isNaN(together) ? 0 : together
    };
    for (int i = 0; i < marks.length; i++) {
      measures[FIRST_MARK + i] = (float) marks[i];
    }
    return measures;
  }

  /** The mean level of the bands from one up to another. */
  static float level(float[] measures, int fromBand, int toBand) {
    float sum = 0;
    for (int band = fromBand; band < toBand; band++) {
      sum += measures[band];
    }
    return sum / (toBand - fromBand);
  }

  private static double level(double[] power, int fromBin, int toBin) {
    double sum = 0;
    for (int bin = fromBin; bin < toBin; bin++) {
      sum += power[bin];
    }
    return Math.log(sum / (toBin - fromBin));
  }

  /** How far each bin from 5.5 to 18 Hz stands above the power law that joins those two. */
  private static double[] risesOverBackground(List<double[]> windows) {
    int low = 11;
    int high = 36;
    double[] levels = new double[high + 1];
    for (double[] power : windows) {
      for (int bin = low; bin <= high; bin++) {
        levels[bin] += Math.log(power[bin - 1] * power[bin] * power[bin + 1]) / 3 / windows.size();
      }
    }
    double slope = (levels[high] - levels[low]) / Math.log(high / (double) low);
    double[] rises = new double[high + 1];
    for (int bin = low; bin <= high; bin++) {
      rises[bin] = levels[bin] - levels[low] - slope * Math.log(bin / (double) low);
    }
    return rises;
  }

  private static double[] each(List<double[]> windows, ToDoubleFunction<double[]> measure) {
    double[] values = new double[windows.size()];
    Arrays.setAll(values, window -> measure.applyAsDouble(windows.get(window)));
    return values;
  }

  private static double[] across(double[][] levels, int fromBand, int toBand) {
    double[] means = new double[levels[0].length];
    for (int band = fromBand; band < toBand; band++) {
      for (int window = 0; window < means.length; window++) {
        means[window] += levels[band][window] / (toBand - fromBand);
      }
    }
    return means;
  }

  private static double meanOfHighest(double[] values, int count) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return StatUtils.mean(sorted, sorted.length - count, count);
  }

  private static double spread(double[] values) {
    return Math.sqrt(StatUtils.populationVariance(values));
  }
}
