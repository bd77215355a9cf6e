package rouse.study;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the values of an oximeter that cannot be true. */
record LostSaturation(double rateHz) {
  /** Oximeters signal a lost probe by 0, or by a code over 100 such as 127. */
  private static final double LOWEST_PERCENT = 50;

  private static final double HIGHEST_PERCENT = 101;

  /** A recorder that resamples turns the jump to such a value into a slope. */
  private static final double SLOPE_SECONDS = 2;

  /**
   * Some oximeters renew their value only every few seconds, and then step by 20% in a deep
   * desaturation. A smaller jump than this is therefore false only if another soon undoes it.
   */
  private static final double IMPOSSIBLE_JUMP_PERCENT = 25;

  private static final double SPIKE_PERCENT = 2.5;
  private static final double SPIKE_SECONDS = 2;
  private static final double SPIKE_PERCENT_PER_SECOND = 2;
  private static final double DROPOUT_PERCENT = 15;
  private static final double DROPOUT_SECONDS = 60;

  /** How far from a sample the evidence against it can lie. */
  int marginSamples() {
    return samplesIn(DROPOUT_SECONDS + 2 * SLOPE_SECONDS) + 3 * samplesIn(1);
  }

  /** Puts NaN in their place. */
  void blank(double[] percent) {
    BitSet lost = new BitSet(percent.length);
    int slope = (int) (SLOPE_SECONDS * rateHz);
    int lostTo = 0;
    for (int i = 0; i < percent.length; i++) {
      if (percent[i] < LOWEST_PERCENT || percent[i] > HIGHEST_PERCENT) {
        percent[i] = Double.NaN;
        lost.set(Math.max(lostTo, i - slope), i + slope + 1);
        lostTo = i + slope + 1;
      }
    }
    int lag = samplesIn(1);
    double before = 0;
    for (int i = lag; i < percent.length; i++) {
      double jump = percent[i] - percent[i - lag];
      if (Math.abs(jump) > IMPOSSIBLE_JUMP_PERCENT) {
        lost.set(i - lag, i + slope + 1);
      }
      if (Math.abs(jump) >= SPIKE_PERCENT && Math.abs(jump - before) >= SPIKE_PERCENT) {
        lost.set(i, endOfSpike(percent, i, lag));
      }
      before = Double.isNaN(jump) ? 0 : jump;
    }
    for (int from = lost.nextSetBit(0); from >= 0 && from < percent.length; ) {
      int to = Math.min(percent.length, lost.nextClearBit(from));
      Arrays.fill(percent, from, to, Double.NaN);
      from = lost.nextSetBit(to);
    }
  }

  /** Where a jump is undone by another; its own place if none comes soon enough. */
  private int endOfSpike(double[] percent, int at, int lag) {
    double level = percent[at - lag];
    double jump = percent[at] - level;
    double size = Math.abs(jump);
    double seconds =
        jump < -DROPOUT_PERCENT
            ? DROPOUT_SECONDS
            : jump > 0 ? SPIKE_SECONDS : Math.max(SPIKE_SECONDS, size / SPIKE_PERCENT_PER_SECOND);
    int last = Math.min(percent.length - 1, at + (int) (seconds * rateHz));
    for (int i = at + 1; i <= last; i++) {
      if (Math.abs(percent[i] - level) <= size / 4) {
        boolean abrupt = Math.abs(percent[i] - percent[Math.max(at, i - lag)]) >= size * 3 / 4;
        return abrupt ? i : at;
      }
    }
    return at;
  }

  private int samplesIn(double seconds) {
    return (int) Math.ceil(seconds * rateHz);
  }
}
