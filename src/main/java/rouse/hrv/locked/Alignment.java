package rouse.hrv.locked;

import java.util.stream.IntStream;
import rouse.heart.HrvBands;
import rouse.heart.ResponseWindow;

/**
 * How each arousal is cut out and measured.
 *
 * @param baselineSeconds at the start of the window
 * @param seed decides the control times and the permutations
 */
public record Alignment(
    ResponseWindow window, int baselineSeconds, HrvBands bands, Anchor anchor, long seed) {
  /** Mendez et al. 2008, sections 2.4.2 and 2.4.4, but for HF's upper border. */
  public static final Alignment STANDARD =
      new Alignment(ResponseWindow.PAPER, 20, HrvBands.STANDARD);

  static final int RATE_HZ = 2;

  /** Room for the five beats of phase 0 and the ten of phase 3. */
  private static final int LEAST_BEFORE_SECONDS = 15;

  private static final int LEAST_AFTER_SECONDS = 20;
  private static final int MOST_SECONDS = 300;

  /**
   * Checks the lengths.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Alignment {
    if (window.beforeSeconds() < LEAST_BEFORE_SECONDS
        || window.afterSeconds() < LEAST_AFTER_SECONDS) {
      throw new IllegalArgumentException(
          "the phases need a window of at least 15 s before and 20 s after " + anchor.words());
    }
    if (Math.max(window.beforeSeconds(), window.afterSeconds()) > MOST_SECONDS) {
      throw new IllegalArgumentException("the window may reach at most 300 s to each side");
    }
    if (baselineSeconds < 1 || baselineSeconds >= window.beforeSeconds()) {
      throw new IllegalArgumentException(
          "the baseline must last 1 s or more, and end before " + anchor.words());
    }
  }

  /** On the RR minimum, and with seed 1. */
  public Alignment(ResponseWindow window, int baselineSeconds, HrvBands bands) {
    this(window, baselineSeconds, bands, Anchor.MINIMUM, 1);
  }

  public Alignment with(HrvBands others) {
    return new Alignment(window, baselineSeconds, others, anchor, seed);
  }

  public Alignment with(Anchor other) {
    return new Alignment(window, baselineSeconds, bands, other, seed);
  }

  /** The times of a curve's values, from the anchor. */
  public double[] seconds() {
    return IntStream.rangeClosed(-window.beforeSeconds() * RATE_HZ, window.afterSeconds() * RATE_HZ)
        .mapToDouble(step -> step / (double) RATE_HZ)
        .toArray();
  }

  /** The place in a curve of a time from the anchor. */
  int indexOf(int seconds) {
    return (window.beforeSeconds() + seconds) * RATE_HZ;
  }

  int curveValues() {
    return indexOf(window.afterSeconds()) + 1;
  }

  int baselineValues() {
    return baselineSeconds * RATE_HZ;
  }
}
