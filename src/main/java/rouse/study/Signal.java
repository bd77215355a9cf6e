package rouse.study;

import rouse.Internal;

/**
 * Evenly spaced samples in physical units, read by position. Sample {@code n} lies {@code n /
 * rateHz} seconds after the start of the recording. Any thread may read at any time.
 */
public interface Signal {
  double rateHz();

  /** The number of samples from the first to the last, missing ones included. */
  long length();

  /**
   * Returns a new array of {@code count} samples. Missing samples are NaN: those in a gap, those
   * marked invalid, and those before the start ({@code first} may be negative) or past the end.
   *
   * @throws java.io.UncheckedIOException if the file can no longer be read
   */
  double[] read(long first, int count);

  default double durationSeconds() {
    return length() / rateHz();
  }

  /** False only if a span is known, without reading it, to lie wholly in a gap. */
  @Internal
  default boolean mayHaveSamples(double fromSeconds, double toSeconds) {
    return true;
  }

  /** Samples held in memory. The array is not copied. */
  static Signal of(double rateHz, double[] samples) {
    return new ArraySignal(rateHz, samples);
  }
}
