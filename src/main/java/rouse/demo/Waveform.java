package rouse.demo;

import java.util.List;

/**
 * A function of time, evaluated a stretch at once.
 *
 * <p>A sample's value depends on its position alone, to the last bit, and never on where the
 * stretch begins or ends. Waveforms use only arithmetic and square roots, which Java defines
 * exactly; {@code Math.sin} and its like may differ between machines.
 */
@FunctionalInterface
interface Waveform {
  /** Adds {@code gain} times the value at {@code (first + i) / rateHz} to {@code samples[i]}. */
  void addTo(double[] samples, long first, double rateHz, double gain);

  default double[] sample(long first, int count, double rateHz) {
    double[] samples = new double[count];
    addTo(samples, first, rateHz, 1);
    return samples;
  }

  default Waveform plus(Waveform other) {
    return sum(List.of(this, other));
  }

  default Waveform plus(double offset) {
    return plus(constant(offset));
  }

  default Waveform times(double factor) {
    return (samples, first, rateHz, gain) -> addTo(samples, first, rateHz, gain * factor);
  }

  default Waveform times(Waveform other) {
    return (samples, first, rateHz, gain) -> {
      double[] left = sample(first, samples.length, rateHz);
      double[] right = other.sample(first, samples.length, rateHz);
      for (int i = 0; i < samples.length; i++) {
        samples[i] += gain * left[i] * right[i];
      }
    };
  }

  default Waveform rounded() {
    return (samples, first, rateHz, gain) -> {
      double[] exact = sample(first, samples.length, rateHz);
      for (int i = 0; i < samples.length; i++) {
        samples[i] += gain * Math.rint(exact[i]);
      }
    };
  }

  static Waveform constant(double value) {
    return (samples, first, rateHz, gain) -> {
      for (int i = 0; i < samples.length; i++) {
        samples[i] += gain * value;
      }
    };
  }

  static Waveform sum(List<Waveform> parts) {
    return (samples, first, rateHz, gain) -> {
      for (Waveform part : parts) {
        part.addTo(samples, first, rateHz, gain);
      }
    };
  }

  /** Drifts smoothly within {@code reach} of zero, to a new value every {@code stepSeconds}. */
  static Waveform drift(SeededRandom dice, double stepSeconds, double reach) {
    return (samples, first, rateHz, gain) -> {
      double stepsPerSample = 1 / (stepSeconds * rateHz);
      double step = Double.NEGATIVE_INFINITY;
      double from = 0;
      double to = 0;
      for (int i = 0; i < samples.length; i++) {
        double position = (first + i) * stepsPerSample;
        if (position >= step + 1) {
          step = Math.floor(position);
          from = gain * reach * (2 * dice.at((long) step) - 1);
          to = gain * reach * (2 * dice.at((long) step + 1) - 1);
        }
        double u = position - step;
        samples[i] += from + (to - from) * u * u * (3 - 2 * u);
      }
    };
  }

  /** This waveform waxing and waning by up to {@code depth} times its size. */
  default Waveform waxing(SeededRandom dice, double stepSeconds, double depth) {
    return times(drift(dice, stepSeconds, depth).plus(1));
  }
}
