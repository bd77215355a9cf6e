package rouse.detect.hrv;

/** Gives one group's features, second after second. For one thread. */
interface SlidingFeatures {
  /**
   * Writes those that can be computed, and leaves the other cells as they are.
   *
   * @param second later than in the call before
   * @param column where in the row the group starts
   */
  void fill(int second, float[] row, int column);
}
