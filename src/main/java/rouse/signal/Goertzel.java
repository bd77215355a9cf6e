package rouse.signal;

import rouse.Internal;

/** The power at one frequency, by Goertzel's recurrence: cheaper than a whole spectrum. */
@Internal
public final class Goertzel {
  private Goertzel() {}

  /** The squared size of the samples' Fourier sum, neither tapered nor scaled. */
  public static double power(double[] samples, double hz, double rateHz) {
    double coefficient = 2 * Math.cos(2 * Math.PI * hz / rateHz);
    double last = 0;
    double beforeLast = 0;
    for (double sample : samples) {
      double next = (sample - beforeLast) + coefficient * last;
      beforeLast = last;
      last = next;
    }
    return last * last + beforeLast * beforeLast - coefficient * last * beforeLast;
  }
}
