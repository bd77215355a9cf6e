package rouse.demo;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Endless noise of a given spectrum, with an RMS of 1. Grains are cut from a table at random places
 * and faded into one another at constant power, so the noise has neither a period nor seams, and
 * any sample costs two look-ups.
 */
final class Noise {
  private static final int TABLE_SIZE = 1 << 14;
  private static final int HOP = 400;
  private static final double[] FADE_IN = new double[HOP];
  private static final double[] FADE_OUT = new double[HOP];

  /** Looking a count up is faster than converting it to a double. */
  private static final double[] RAMP = new double[HOP];

  static {
    for (int i = 0; i < HOP; i++) {
      RAMP[i] = i;
      FADE_IN[i] = StrictMath.sin(Math.PI / 2 * i / HOP);
      FADE_OUT[i] = StrictMath.cos(Math.PI / 2 * i / HOP);
    }
  }

  private final double[] table;

  private Noise(double[] table) {
    this.table = table;
  }

  /**
   * @param rateHz the only rate at which the noise is to be sampled
   * @param amplitudeAtHz the square root of the power spectrum, on any scale
   */
  static Noise shaped(SeededRandom dice, double rateHz, DoubleUnaryOperator amplitudeAtHz) {
    double[][] spectrum = new double[2][TABLE_SIZE];
    double power = 0;
    for (int k = 1; k < TABLE_SIZE / 2; k++) {
      double amplitude = amplitudeAtHz.applyAsDouble(k * rateHz / TABLE_SIZE);
      double real = dice.between(-1, 1);
      double imaginary = dice.between(-1, 1);
      double scale = amplitude / Math.sqrt(real * real + imaginary * imaginary);
      spectrum[0][k] = scale * real;
      spectrum[1][k] = scale * imaginary;
      power += amplitude * amplitude / 2;
    }
    // This transform has its roots of unity as constants, so it is the same on every machine.
    FastFourierTransformer.transformInPlace(
        spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
    double[] table = spectrum[0];
    double rms = Math.sqrt(power);
    for (int i = 0; i < TABLE_SIZE; i++) {
      table[i] /= rms;
    }
    return new Noise(table);
  }

  /** The amplitude response of a band-pass with edges of the given order. */
  static DoubleUnaryOperator band(double lowHz, double highHz, int order) {
    return hz -> {
      double below = 1;
      double above = 1;
      for (int i = 0; i < 2 * order; i++) {
        below *= lowHz / hz;
        above *= hz / highHz;
      }
      return 1 / Math.sqrt((1 + below) * (1 + above));
    };
  }

  /**
   * The noise as one of several electrodes sees it. Played with the same dice, each has the given
   * share of its power in common with the others.
   *
   * @param electrode from 0 to 6
   */
  Noise seenBy(int electrode, double share) {
    double common = Math.sqrt(share);
    double own = Math.sqrt(1 - share);
    int shift = (electrode + 1) * TABLE_SIZE / 8;
    double[] mixed = new double[TABLE_SIZE];
    for (int i = 0; i < TABLE_SIZE; i++) {
      mixed[i] = common * table[i] + own * table[(i + shift) % TABLE_SIZE];
    }
    return new Noise(mixed);
  }

  /**
   * @param rms the size of the noise over time
   * @param step how many samples apart {@code rms} is evaluated; a divisor of 400
   */
  Waveform play(SeededRandom dice, Waveform rms, int step) {
    return (samples, first, rateHz, gain) -> {
      long firstStep = first / step;
      int steps = (int) ((first + samples.length + step - 1) / step - firstStep);
      double[] sizes = rms.times(gain).sample(firstStep, steps + 1, rateHz / step);
      long grain = firstStep * step / HOP;
      int phase = (int) (firstStep * step % HOP);
      int waning = grainStart(dice, grain) + HOP;
      int waxing = grainStart(dice, ++grain);
      int offset = (int) (firstStep * step - first);
      for (int s = 0; s < steps; s++, phase += step, offset += step) {
        if (phase == HOP) {
          phase = 0;
          waning = waxing + HOP;
          waxing = grainStart(dice, ++grain);
        }
        if (sizes[s] == 0 && sizes[s + 1] == 0) {
          continue;
        }
        double growth = (sizes[s + 1] - sizes[s]) / step;
        double size = sizes[s] - growth * phase;
        int to = phase + Math.min(step, samples.length - offset);
        int shift = offset - phase;
        for (int k = phase + Math.max(0, -offset); k < to; k++) {
          samples[shift + k] +=
              (size + growth * RAMP[k])
                  * (table[waning + k] * FADE_OUT[k] + table[waxing + k] * FADE_IN[k]);
        }
      }
    };
  }

  private static int grainStart(SeededRandom dice, long grain) {
    return (int) (dice.at(grain) * (TABLE_SIZE - 2 * HOP));
  }
}
