package rouse.study;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import rouse.Internal;

/** Reads a signal as one value for each step of time; NaN for a step without samples. */
@Internal
public record SlowSignal(Signal signal) {
  private static final int SAMPLES_AT_ONCE = 1 << 16;

  /** Slower than this, a channel cannot hold a sound, and holds its loudness instead. */
  private static final double SLOWEST_SOUND_HZ = 20;

  public float[] medians(double fromSeconds, double stepSeconds, int steps) {
    return reduced(fromSeconds, stepSeconds, steps, SlowSignal::median);
  }

  /** The standard deviation of a sound; for a channel that holds a loudness already, its mean. */
  public float[] loudness(double fromSeconds, double stepSeconds, int steps) {
    return reduced(
        fromSeconds,
        stepSeconds,
        steps,
        signal.rateHz() < SLOWEST_SOUND_HZ
            ? StatUtils::mean
            : samples -> Math.sqrt(StatUtils.populationVariance(samples)));
  }

  private float[] reduced(
      double fromSeconds, double stepSeconds, int steps, ToDoubleFunction<double[]> reduction) {
    double perStep = stepSeconds * signal.rateHz();
    double start = fromSeconds * signal.rateHz() + 1e-6;
    int atOnce = (int) Math.max(1, Math.min(steps, SAMPLES_AT_ONCE / perStep));
    float[] values = new float[steps];
    for (int block = 0; block < steps; block += atOnce) {
      long first = (long) (start + block * perStep);
      double[] samples = signal.read(first, (int) Math.ceil(atOnce * perStep) + 2);
      for (int step = block; step < Math.min(steps, block + atOnce); step++) {
        int from = (int) ((long) (start + step * perStep) - first);
        int to = Math.max(from + 1, (int) ((long) (start + (step + 1) * perStep) - first));
        double[] present = Arrays.stream(samples, from, to).filter(Double::isFinite).toArray();
        values[step] = present.length == 0 ? Float.NaN : (float) reduction.applyAsDouble(present);
      }
    }
    return values;
  }

  /** Always one of the samples: halfway between two codes lies a third. */
  private static double median(double[] samples) {
    Arrays.sort(samples);
    return samples[samples.length / 2];
  }
}
